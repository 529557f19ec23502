//! Studies with simulated participants, shortened so that they are quick.

use std::{fs, path::Path};

use mindpace_analysis::study::Manifest;
use serde_json::Value;

use crate::common::{json, mindpace, repository};

/// A report has dozens of tests, so one in twenty is significant by chance. Below this level, none is to be.
const BEYOND_CHANCE: f64 = 0.001;

fn simulate(folder: &Path, study: &str, channels: usize, flags: &[&str]) -> Value {
    let scenario = format!("[synthetic]\nchannels = {channels}\nsample_rate_hz = 100");
    fs::write(folder.join("cap.toml"), scenario).unwrap();
    json(
        mindpace(folder)
            .args([
                "study",
                study,
                "--operator",
                "simulated",
                "--scenario",
                "cap.toml",
                "--json",
            ])
            .args(flags),
    )
}

fn finding<'a>(outcome: &'a Value, name: &str) -> &'a Value {
    let findings = outcome["findings"].as_array().unwrap();
    let names = || Vec::from_iter(findings.iter().map(|finding| &finding["name"]));
    findings
        .iter()
        .find(|finding| finding["name"] == name)
        .unwrap_or_else(|| panic!("no {name} in {:?}", names()))
}

/// The `planted` findings are significant and positive, and the `unplanted` ones are not there.
/// With nothing planted, nothing is found.
fn assert_recovered(
    study: &str,
    channels: usize,
    flags: &[&str],
    planted: &[&str],
    unplanted: &[&str],
) {
    let folder = tempfile::tempdir().unwrap();
    let outcome = simulate(folder.path(), study, channels, flags);
    for finding in planted.iter().map(|name| finding(&outcome, name)) {
        assert!(
            finding["significant"] == true && finding["effect"].as_f64() > Some(0.0),
            "{finding}"
        );
    }
    let control = simulate(
        folder.path(),
        study,
        channels,
        &[flags, &["--no-effects"]].concat(),
    );
    let of_eeg = |finding: &&Value| !finding["name"].as_str().unwrap().contains("sensitivity");
    let absent = unplanted.iter().map(|name| finding(&outcome, name));
    for finding in absent.chain(
        control["findings"]
            .as_array()
            .unwrap()
            .iter()
            .filter(of_eeg),
    ) {
        assert!(
            finding["p_holm"].as_f64() > Some(BEYOND_CHANCE),
            "{finding}"
        );
    }
}

#[test]
#[ignore = "needs half a minute"]
fn the_study_of_2016_trains_its_detectors_and_is_set_beside_the_paper() {
    let folder = tempfile::tempdir().unwrap();
    let outcome = simulate(
        folder.path(),
        "kirchner2016",
        4,
        &["--tasks", "15", "--out", "s"],
    );
    assert_eq!(outcome["runs"], 36);
    assert!(folder.path().join("s/report.html").is_file());
    let comparisons = outcome["comparisons"].as_array().unwrap();
    let online = Vec::from_iter(
        comparisons
            .iter()
            .filter(|row| row["measure"] == "online_auc"),
    );
    assert_eq!(
        (online.len(), &online[0]["published"]),
        (2, &0.857.into()),
        "{comparisons:?}"
    );
    assert!(
        online.iter().all(|row| row["ours"].as_f64() > Some(0.65)),
        "{online:?}"
    );
    assert_eq!(
        finding(&outcome, "runtime: long - short")["significant"],
        true
    );
}

#[test]
#[ignore = "needs half a minute"]
fn the_dual_task_adds_a_late_positivity_to_targets_only() {
    let planted = [
        "early: oddball-target - deviant",
        "early: deviant - standard",
        "late: class x condition",
    ];
    assert_recovered(
        "kirchner2018",
        8,
        &["--blocks", "2", "--participants", "6"],
        &planted,
        &["late: single - dual, standard"],
    );
}

#[test]
#[ignore = "needs half a minute"]
fn the_dual_task_costs_the_auditory_p300_and_not_the_visual_one() {
    let planted = [
        "visual P300: class",
        "auditory P300: class",
        "auditory P300: auditory - dual, auditory-target",
    ];
    assert_recovered(
        "cecotti2011",
        4,
        &["--blocks", "5", "--participants", "6"],
        &planted,
        &["visual: visual - dual"],
    );
}

#[test]
#[ignore = "needs half a minute"]
fn a_p300_that_is_alike_in_three_tasks_is_found_in_each() {
    let planted = [
        "P300: class",
        "target against distractor: above chance, memory",
    ];
    let unplanted = [
        "P300: class x condition",
        "target against distractor: condition",
    ];
    assert_recovered(
        "wenzel2016",
        12,
        &["--blocks", "3", "--participants", "5"],
        &planted,
        &unplanted,
    );
}

#[test]
#[ignore = "needs half a minute"]
fn depth_raises_the_p300_and_lowers_the_rhythms() {
    let planted = ["P300: deep - none", "alpha: class", "beta: class"];
    assert_recovered(
        "nicolae2017",
        16,
        &["--blocks", "1", "--participants", "4"],
        &planted,
        &["alpha: class x condition"],
    );
}

#[test]
fn promise_8_one_seed_gives_one_study_on_any_number_of_cores() {
    let folder = tempfile::tempdir().unwrap();
    let study = |flags: &[&str]| {
        let mut command = mindpace(folder.path());
        command
            .arg("study")
            .arg(repository("tests/studies/fixtures/pilot.toml"));
        let outcome = json(
            command
                .args(["--participants", "2", "--no-report", "--json"])
                .args(flags),
        );
        let root = folder.path().join(outcome["folder"].as_str().unwrap());
        (
            Manifest::load(&root).unwrap(),
            fs::read(root.join("s02/adaptive/model.json")).unwrap(),
        )
    };
    let first = study(&["--jobs", "1"]);
    assert!(first.0.simulated && first == study(&["--jobs", "2"]));
    assert!(first.1 != study(&["--seed", "2"]).1);
}
