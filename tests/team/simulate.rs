//! `simulate team`.

use std::{fs, path::Path, process::Command};

use serde_json::Value;

use crate::common::{data, json, mindpace, refusal, succeed};

pub(crate) fn simulate_team(folder: &Path, flags: &str) -> Command {
    let mut command = mindpace(folder);
    command.args(["simulate", "team"]).args(flags.split(' '));
    command
}

pub(crate) fn figure(results: &Value, row: usize, key: &str) -> f64 {
    results["results"][row][key].as_f64().expect("a figure")
}

#[test]
#[ignore = "needs the table of thirty operators"]
fn the_reference_team_waits_as_long_as_in_an_independent_implementation() {
    let folder = tempfile::tempdir().unwrap();
    let flags = "--seeds 10 --dispatch own --dispatch pooled --json --operators";
    let results = json(simulate_team(folder.path(), flags).arg(data("operators-thirty.csv")));
    let [own_s, pooled_s] = [0, 1].map(|row| figure(&results, row, "mean_wait_s"));
    assert!(
        (own_s - 18.5).abs() <= 3.0 && pooled_s <= 9.0,
        "{results:#}"
    );
}

#[test]
fn pooling_shortens_the_wait_where_there_is_side_work() {
    let folder = tempfile::tempdir().unwrap();
    let flags =
        "--seeds 4 --dispatch own --dispatch pooled --vary operator.side_work_share=0.3,0 --json";
    let results = json(&mut simulate_team(folder.path(), flags));
    let waits_s = [0, 1, 2, 3].map(|row| figure(&results, row, "mean_wait_s"));
    assert!(waits_s[2] < 0.7 * waits_s[0], "{waits_s:?}");
    assert!(waits_s[1] < 5.0 && waits_s[3] < 5.0, "{waits_s:?}");

    let (own, pooled) = (&results["results"][0], &results["results"][2]);
    assert_eq!(pooled["dispatch"], "pooled");
    assert!(pooled["mean_wait_s_difference"][1].as_f64().unwrap() < 0.0);
    assert!(own["unanswered"] == 0 && pooled["unanswered"] == 0);
    assert!(own["taken_back_per_request"] == 0.0 && pooled["taken_back_per_request"] != 0.0);
    assert!((figure(&results, 0, "largest_share") - 1.0 / 3.0).abs() < 1e-9);
    assert!(figure(&results, 2, "p95_wait_s") > waits_s[2]);
}

#[test]
fn promise_8_a_teams_figures_follow_from_the_seed_and_are_called_a_simulation() {
    let folder = tempfile::tempdir().unwrap();
    let run = |more: &str| {
        let flags = format!("--seeds 2 --tasks 30 {more}");
        succeed(&mut simulate_team(folder.path(), &flags))
    };
    let first = run("--jobs 1");
    assert!(first.contains("A simulation"), "{first}");
    assert_eq!(first, run("--jobs 2"));
    assert_ne!(first, run("--seed 9"));
}

#[test]
fn promise_15_requests_that_nobody_answers_are_counted() {
    let folder = tempfile::tempdir().unwrap();
    let flags = "--seeds 1 --tasks 2 --vary operator.resting_lapse=1 --json";
    let results = json(&mut simulate_team(folder.path(), flags));
    assert_eq!(results["results"][0]["unanswered"], 2);
    assert!(results["results"][0]["mean_wait_s"].is_null());
}

#[test]
fn a_mistake_is_named_with_its_remedy() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("alone.toml"), "").unwrap();
    for (flags, remedy) in [
        ("alone.toml", "[team]"),
        ("--dispatch fair", "own, pooled"),
        ("--gap nan", "--gap"),
        ("--vary team.rule.pooled.take_back_s=0", "take_back_s"),
        ("--dispatch own --vary team.dispatch=own", "--dispatch"),
    ] {
        let told = refusal(&mut simulate_team(folder.path(), flags));
        assert!(told.contains(remedy), "{told}");
    }
}
