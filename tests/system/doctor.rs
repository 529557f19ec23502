//! `doctor`, on a sound set-up and on faulty ones.

use serde_json::Value;

use crate::{
    common::{Running, free_port, json, mindpace},
    site::{BRISK, Site},
};

fn faults(result: &Value) -> String {
    let findings = result["findings"]
        .as_array()
        .expect("they are a list")
        .iter();
    findings
        .filter(|finding| finding["grade"] == "fault")
        .map(ToString::to_string)
        .collect()
}

fn examine(command: &mut std::process::Command) -> Value {
    let mut running = Running::start(command.arg("--json"));
    assert_eq!(running.wait().code(), Some(1));
    serde_json::from_str(&running.stdout()).expect("it prints JSON")
}

#[test]
fn the_default_set_up_is_ready() {
    let folder = tempfile::tempdir().unwrap();
    let result = json(mindpace(folder.path()).args(["doctor", "--json"]));
    assert_eq!(result["ready"], true);
    assert!(
        result.to_string().contains("rover-6 (simulated) is at"),
        "{result}"
    );
}

#[test]
fn an_amplifier_that_does_not_answer_is_a_fault() {
    let folder = tempfile::tempdir().unwrap();
    let source = format!("rda:127.0.0.1:{}", free_port());
    let result = examine(mindpace(folder.path()).args(["doctor", "--eeg", &source]));
    assert!(
        faults(&result).contains(r#""area":"amplifier""#),
        "{result}"
    );
}

#[test]
fn a_site_that_has_no_eeg_on_purpose_is_ready() {
    let roles = ["router", "recorder", "fleet", "scheduler", "gateway"];
    let site = Site::new(BRISK, &["--eeg", "none"]).with(&roles);
    for flags in [["--connect", &site.hub], ["--eeg", "none"]] {
        let result = json(
            mindpace(site.folder.path())
                .args(["doctor", "--json"])
                .args(flags),
        );
        assert_eq!(result["ready"], true);
        assert!(
            result.to_string().contains("set to have no EEG"),
            "{result}"
        );
    }
}

#[test]
fn a_role_that_is_missing_from_a_site_is_named() {
    let site = Site::new(BRISK, &[]).with(&["router", "scheduler"]);
    let result = examine(mindpace(site.folder.path()).args(["doctor", "--connect", &site.hub]));
    let faults = faults(&result);
    assert!(
        faults.contains("mindpace node detector") && !faults.contains("mindpace node scheduler"),
        "{result}"
    );
}
