//! A replay says what it could not check.

use std::{fs, path::Path};

use serde_json::Value;

use crate::common::{Running, free_port, mindpace, succeed};

/// Makes a short run in `folder/out`, with `more` in its scenario.
fn run(folder: &Path, more: &str) {
    let scenario = "synthetic = { channels = 4, sample_rate_hz = 100 }\n\
                    detector = { pipeline = 'kirchner2016', late_s = 20 }";
    fs::write(folder.join("s.toml"), format!("{scenario}\n{more}")).expect("it can be written");
    let flags = "run s.toml --operator simulated --headless --tasks 2 --speed 40 --out out";
    succeed(mindpace(folder).args(flags.split(' ')));
}

/// Whether the replay succeeded, its result, and what it told besides.
fn replay(folder: &Path, flags: &[&str]) -> (bool, Value, String) {
    let mut running = Running::start(
        mindpace(folder)
            .args(["replay", "out", "--json"])
            .args(flags),
    );
    let succeeded = running.wait().success();
    let result = serde_json::from_str(&running.stdout()).expect("it prints JSON");
    (succeeded, result, running.stderr())
}

#[test]
fn promise_15_a_replay_fails_without_the_model_or_the_policy_that_it_needs() {
    let folder = tempfile::tempdir().unwrap();
    run(folder.path(), "");
    let dead = format!("grpc:127.0.0.1:{}", free_port());
    let (succeeded, _, told) = replay(folder.path(), &["--policy", &dead]);
    assert!(!succeeded && told.contains("nothing answers at"), "{told}");

    fs::rename(
        folder.path().join("out/model.json"),
        folder.path().join("moved.json"),
    )
    .unwrap();
    let (succeeded, result, told) = replay(folder.path(), &[]);
    assert!(!succeeded && told.contains("--model"), "{told}");
    assert!(
        result["identical"] == false && result["verdicts_compared"] == 0,
        "{result}"
    );

    let (succeeded, result, told) = replay(folder.path(), &["--model", "moved.json"]);
    assert!(succeeded && result["identical"] == true, "{told}");
    assert!(replay(folder.path(), &["--policy", "fixed:10"]).0);
}

#[test]
fn promise_15_a_replay_of_a_run_that_kept_no_eeg_says_that_it_compared_no_score() {
    let folder = tempfile::tempdir().unwrap();
    run(folder.path(), "log.eeg = false");
    let text = succeed(mindpace(folder.path()).args(["replay", "out"]));
    assert!(text.contains("No score was compared."), "{text}");
    let (_, result, told) = replay(folder.path(), &[]);
    assert!(
        result["verdicts_not_compared"].as_u64() > Some(0),
        "{result}"
    );
    assert!(told.contains("the run kept no EEG"), "{told}");
}
