//! `simulate`, as a researcher calls it.

use std::{fs, path::Path, process::Command};

use mindpace_pacing::Sweep;
use serde_json::Value;

use crate::common::{Running, json, mindpace, refusal, repository, succeed};

pub(crate) fn simulate(folder: &Path, flags: &str) -> Command {
    let mut command = mindpace(folder);
    command
        .args(["simulate", "--json"])
        .args(flags.split_whitespace());
    command
}

/// One figure of every row.
pub(crate) fn column(result: &Value, key: &str) -> Vec<f64> {
    let rows = result["results"].as_array().expect("there are results");
    rows.iter()
        .map(|row| row[key].as_f64().expect("it is a number"))
        .collect()
}

#[test]
fn promise_8_one_seed_gives_one_result_on_any_number_of_threads() {
    let folder = tempfile::tempdir().unwrap();
    let result = |flags: &str| {
        let policies = "--policy staircase --policy fixed:15.0 --policy weighted --policy console --policy engagement";
        succeed(&mut simulate(
            folder.path(),
            &format!("{policies} --tasks 10 --seeds 2 {flags}"),
        ))
    };
    let first = result("--jobs 1");
    assert_eq!(first, result("--jobs 3"));
    assert_ne!(first, result("--seed 2"));
    assert!(
        first.contains(r#""policy":"fixed:15.0""#) && first.contains(r#""simulated":true"#),
        "{first}"
    );
}

#[test]
fn a_grid_with_controls_is_paired_and_makes_a_report() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("two.csv"),
        "Name;Pace;Dprime;Lapse;Distracted_Share\nAda;0,7;2;0,1;0\nBo;1,2;1;0,1;0,2\n",
    )
    .unwrap();
    let flags = "--operators two.csv --tasks 12 --seeds 2 --vary pacing.staircase.step_s=0,5 \
                 --control shuffled --control perfect --out sweep.json";
    let result = json(&mut simulate(folder.path(), flags));
    assert_eq!(
        result["results"][4]["variant"],
        "pacing.staircase.step_s=5, control=shuffled"
    );
    // With no step, verdicts change nothing; with one, a perfect detector makes it quickest.
    let seconds = column(&result, "seconds_per_task");
    assert!(
        seconds[0] >= 25.0 && seconds[0] == seconds[1] && seconds[0] == seconds[2],
        "{seconds:?}"
    );
    assert!(
        seconds[5] < seconds[3] && seconds[3] < seconds[0],
        "{seconds:?}"
    );

    let sweep: Sweep =
        serde_json::from_slice(&fs::read(folder.path().join("sweep.json")).unwrap()).unwrap();
    assert_eq!(sweep.runs.len(), 6 * 2 * 2);
    assert!(sweep.runs.iter().all(|run| run.tasks_done == 12));
    succeed(mindpace(folder.path()).args(["report", "sweep.json", "--out", "sweep.html"]));
}

#[test]
fn a_sweep_of_version_1_opens() {
    let sweep: Sweep = serde_json::from_slice(
        &fs::read(repository("tests/policies/fixtures/sweep-1.json")).unwrap(),
    )
    .unwrap();
    assert_eq!(
        (
            sweep.mindpace_sweep,
            sweep.runs.len(),
            sweep.runs[3].policy.as_str()
        ),
        (1, 4, "console")
    );
    assert!(
        sweep
            .runs
            .iter()
            .all(|run| run.tasks_done == 5 && run.seconds_per_task > Some(5.0))
    );
}

#[test]
fn signals_pass_through_the_real_detector() {
    let folder = tempfile::tempdir().unwrap();
    let scenario = "[synthetic]\nchannels = 4\nsample_rate_hz = 100\n[operator]\ndprime = 6\n[detector]\npipeline = 'kirchner2016'";
    fs::write(folder.path().join("clear.toml"), scenario).unwrap();
    let result = json(&mut simulate(
        folder.path(),
        "clear.toml --eeg synthetic --tasks 16 --seeds 1",
    ));
    assert!(
        column(&result, "auc")[0] > 0.8 && column(&result, "seconds_per_task")[0] < 20.0,
        "{result}"
    );
}

#[test]
fn promise_4_without_eeg_pacing_falls_back_and_says_so() {
    let folder = tempfile::tempdir().unwrap();
    let mut running = Running::start(&mut simulate(
        folder.path(),
        "--eeg none --policy staircase --policy console --policy engagement --seeds 1",
    ));
    let shares = column(
        &serde_json::from_str(&running.succeed()).unwrap(),
        "fallback_share",
    );
    assert!(shares[0] > 0.8 && shares[1..] == [0.0; 2], "{shares:?}");
    assert!(
        running
            .stderr()
            .contains("staircase fell back to a fixed interval: EEG is unusable")
    );
}

#[test]
fn a_shift_ends_even_if_the_operator_notices_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut running = Running::start(&mut simulate(
        folder.path(),
        "--vary operator.resting_lapse=1 --seeds 1",
    ));
    assert_eq!(
        column(
            &serde_json::from_str(&running.succeed()).unwrap(),
            "late_share"
        ),
        [1.0]
    );
    assert!(running.stderr().contains("cut short"));
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let folder = tempfile::tempdir().unwrap();
    let tables: [(&str, &[u8]); 3] = [
        ("bad.csv", b"Ada,1,2,10,0"),
        ("summed.csv", b"Ada,1,2,0,0\nBo,1,2,0,0\nTotal,2,4,0,0"),
        ("cp1251.csv", b"\xc8\xe2\xe0\xed,1,2,0,0"),
    ];
    for (name, rows) in tables {
        let header: &[u8] = b"name,pace,dprime,lapse,distracted_share\n";
        fs::write(folder.path().join(name), [header, rows].concat()).unwrap();
    }
    fs::copy(
        repository("simulations/reference.toml"),
        folder.path().join("mine.toml"),
    )
    .unwrap();
    for (flags, cause) in [
        ("--operators bad.csv", "bad.csv, line 2"),
        ("--operators summed.csv", "may sum up the other rows"),
        (
            "--operators cp1251.csv",
            "line 2: the text is in a code page",
        ),
        ("--operators missing.csv", "missing.csv"),
        ("--policy fixed", "as in fixed:15"),
        ("--vary pacing.staircase.step=1", "step_s"),
        (
            "--vary pacing.min_interval_s=-1",
            "pacing.min_interval_s is -1",
        ),
        ("--seeds 2000000", "at most 1000000"),
        ("--eeg lsl", "virtual time takes"),
        ("--from 10", "give --eeg"),
        ("--out mine.toml", "is not a sweep"),
    ] {
        let told = refusal(&mut simulate(folder.path(), flags));
        assert!(told.contains(cause), "{flags}: {told}");
    }
}
