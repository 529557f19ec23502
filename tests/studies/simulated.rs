//! Studies with simulated participants, shortened so that they are quick.

use std::{fs, path::Path};

use mindpace_analysis::study::Manifest;
use serde_json::Value;

use crate::common::{json, mindpace, repository, succeed};

/// A report has dozens of tests, and one in twenty is significant by chance. None is to be at this level.
const BEYOND_CHANCE: f64 = 0.001;

/// Few blocks of a quiet head stand in for many of the usual one.
fn simulate(folder: &Path, study: &str, channels: usize, flags: &[&str]) -> Value {
    let head = "sample_rate_hz = 100\nbackground_uv = 3\nalpha_uv = 3\nblinks_per_minute = 0";
    fs::write(
        folder.join("head.toml"),
        format!("[synthetic]\nchannels = {channels}\n{head}"),
    )
    .expect("the folder is writable");
    json(
        mindpace(folder)
            .args([
                "study",
                study,
                "--headless",
                "--scenario",
                "head.toml",
                "--json",
            ])
            .args(flags),
    )
}

fn finding<'a>(outcome: &'a Value, name: &str) -> &'a Value {
    let findings = outcome["findings"]
        .as_array()
        .expect("a report has findings");
    let names = || Vec::from_iter(findings.iter().map(|finding| &finding["name"]));
    findings
        .iter()
        .find(|finding| finding["name"] == name)
        .unwrap_or_else(|| panic!("no {name} in {:?}", names()))
}

/// The `planted` findings are significant and positive, and the `unplanted` ones are not there.
fn assert_recovered(outcome: &Value, planted: &[&str], unplanted: &[&str]) {
    for finding in planted.iter().map(|name| finding(outcome, name)) {
        assert!(
            finding["significant"] == true && finding["effect"].as_f64() > Some(0.0),
            "{finding}"
        );
    }
    for finding in unplanted.iter().map(|name| finding(outcome, name)) {
        assert!(
            finding["p_holm"].as_f64() > Some(BEYOND_CHANCE),
            "{finding}"
        );
    }
}

#[test]
#[ignore = "needs about ten seconds"]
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
#[ignore = "needs about ten seconds"]
fn the_dual_task_adds_a_late_positivity_to_targets_only() {
    let folder = tempfile::tempdir().unwrap();
    let outcome = simulate(
        folder.path(),
        "kirchner2018",
        8,
        &["--blocks", "1", "--participants", "6"],
    );
    let planted = [
        "early: oddball-target - deviant",
        "early: deviant - standard",
        "late: class x condition",
    ];
    assert_recovered(
        &outcome,
        &planted,
        &["late: single - dual, deviant", "early: class x condition"],
    );
}

#[test]
#[ignore = "needs about ten seconds"]
fn the_dual_task_costs_the_auditory_p300_and_not_the_visual_one() {
    let folder = tempfile::tempdir().unwrap();
    let outcome = simulate(
        folder.path(),
        "cecotti2011",
        4,
        &["--blocks", "3", "--participants", "6"],
    );
    let planted = [
        "visual P300: class",
        "auditory P300: class",
        "auditory P300: auditory - dual, auditory-target",
    ];
    assert_recovered(
        &outcome,
        &planted,
        &["visual P300: class x condition", "visual: visual - dual"],
    );
}

#[test]
#[ignore = "needs about ten seconds"]
fn a_p300_is_found_alike_in_three_tasks_and_nothing_once_it_is_taken_out() {
    let folder = tempfile::tempdir().unwrap();
    let flags = ["--blocks", "2", "--participants", "4", "--no-effects"];
    let planted = [
        "P300: class",
        "target against distractor: above chance, memory",
    ];
    let unplanted = [
        "P300: class x condition",
        "target against distractor: condition",
    ];
    assert_recovered(
        &simulate(folder.path(), "wenzel2016", 12, &flags[..4]),
        &planted,
        &unplanted,
    );
    let control = simulate(folder.path(), "wenzel2016", 12, &flags);
    let all = Vec::from_iter(
        control["findings"]
            .as_array()
            .unwrap()
            .iter()
            .filter_map(|finding| finding["name"].as_str()),
    );
    assert_recovered(&control, &[], &[&planted[..], &all].concat());
}

#[test]
#[ignore = "needs about ten seconds"]
fn depth_raises_the_p300_and_lowers_the_rhythms() {
    let folder = tempfile::tempdir().unwrap();
    // One contrast in one domain, since each fold of each has an ICA to fit.
    let shipped = succeed(mindpace(folder.path()).args(["study", "--print", "nicolae2017"]));
    let (study, _) = shipped.split_once("[[analysis.contrasts]]").unwrap();
    let contrast = "[[analysis.contrasts]]\nname = 'deep'\ntarget = ['deep']\nnontarget = ['none']\nconditions = ['memory']";
    fs::write(folder.path().join("s.toml"), study.to_owned() + contrast).unwrap();
    let outcome = simulate(
        folder.path(),
        "s.toml",
        16,
        &["--blocks", "1", "--participants", "4"],
    );
    let planted = [
        "P300: deep - shallow",
        "P300: shallow - none",
        "alpha: class",
        "beta: class",
        "deep: above chance, memory",
    ];
    assert_recovered(
        &outcome,
        &planted,
        &["P300: class x condition", "alpha: class x condition"],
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
