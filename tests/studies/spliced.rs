//! The loop on a person's recorded EEG.

use crate::common::{data, json, mindpace};

#[test]
#[ignore = "needs the public P300 recordings"]
fn a_model_from_the_start_of_a_recording_paces_a_run_on_the_rest() {
    let folder = tempfile::tempdir().unwrap();
    let recording = data("p300/brain-invaders-2012/subject01.vhdr");
    let labels = ["--target", "S  2", "--nontarget", "S  1", "--json"];
    json(
        mindpace(folder.path())
            .arg("train")
            .arg(&recording)
            .args(["--until", "219", "--out", "m.json"])
            .args(labels),
    );
    let mut run = mindpace(folder.path());
    run.args([
        "run",
        "--headless",
        "--tasks",
        "12",
        "--speed",
        "40",
        "--model",
        "m.json",
        "--from",
        "220",
    ]);
    let outcome = json(
        run.args(["--eeg", &format!("spliced:{}", recording.display())])
            .args(labels),
    );
    assert_eq!(outcome["tasks_done"], 12);
    let messages = outcome["messages"].as_array().unwrap();
    assert!(
        messages
            .iter()
            .any(|message| message["verdict"] == "detected"),
        "{outcome}"
    );
    assert!(
        messages
            .iter()
            .any(|message| message["interval"].as_f64() != Some(25.0)),
        "{outcome}"
    );
}
