//! A figure says what it rests on.

use std::{fs, path::Path};

use mindpace_wire::event::What;
use serde_json::{Value, json};
use tempfile::tempdir;

use crate::{
    common::{self, mindpace},
    page::{Page, report},
    script::Script,
};

/// The report on a run of a person with measured EEG, who does what `script` says.
fn run_report(folder: &Path, script: impl FnOnce(&mut Script)) -> Page {
    let mut run = Script::begin(&folder.join("run"), "fixed:10", false);
    script(&mut run);
    run.end();
    Page::of(&mut report(folder, "run --no-detector"))
}

/// A run of a study: its condition, its policy, and what happens in it.
type Run<'a> = (&'a str, &'a str, &'a dyn Fn(&mut Script));

/// The report on a study of people, each of whom has done these runs.
fn study_report(folder: &Path, people: &[&[Run]], simulated_eeg: bool) -> Page {
    let participant = |(number, runs): (usize, &&[Run])| {
        let record = |(place, (condition, policy, script)): (usize, &Run)| {
            let run = format!("p{number}/run{place}");
            let mut log = Script::begin(&folder.join("study").join(&run), policy, simulated_eeg);
            script(&mut log);
            log.end();
            json!({ "name": format!("run{place}"), "condition": condition, "folder": run })
        };
        let runs = Value::from_iter(runs.iter().enumerate().map(record));
        json!({ "name": format!("p{number}"), "runs": runs })
    };
    let manifest = json!({
        "version": 1,
        "title": "A study",
        "participants": Value::from_iter(people.iter().enumerate().map(participant)),
        "analysis": {
            "contrasts": [{ "name": "none", "target": ["absent"], "nontarget": ["lacking"] }],
            "published": [{ "measure": "reaction_time_s", "of": "long", "value": 2.0 }],
            "published_findings": [{ "name": "runtime: long - short", "significant": true }],
        },
    });
    fs::write(folder.join("study/study.json"), manifest.to_string()).expect("it can be written");
    Page::of(&mut report(folder, "study"))
}

fn result(page: &Page, measure: &str) -> f64 {
    page.number("results-under", &[measure], "value")
}

fn warnings(page: &Page) -> String {
    page.printed["warnings"].to_string()
}

#[test]
fn promise_15_a_persons_study_on_synthetic_eeg_is_marked_as_simulated() {
    for simulated_eeg in [true, false] {
        let folder = tempdir().unwrap();
        let run: Run = ("long", "fixed:20", &|run| run.tasks(4, 20, 2));
        let page = study_report(folder.path(), &[&[run]], simulated_eeg);
        for table in ["every-run", "means-over-participants"] {
            assert_eq!(page.table(table)[0]["simulated"], simulated_eeg.to_string());
        }
        assert_eq!(page.html.contains("Simulated data"), simulated_eeg);
    }
}

#[test]
fn a_calibration_is_neither_task_messages_nor_the_operators_slowness() {
    let folder = tempdir().unwrap();
    let page = run_report(folder.path(), |run| {
        run.tasks(6, 10, 2);
        run.calibration();
        run.tasks(6, 10, 2);
    });
    assert_eq!(
        page.number("peaks", &["Pz", "task message"], "epochs"),
        12.0
    );
    assert_eq!(result(&page, "Tasks done"), 13.0);
    assert_eq!(result(&page, "Late or missed (%)"), 0.0);
    assert_eq!(result(&page, "Its upper 95 % limit (s)"), 2.0);
    // Ten gaps of 10 s, and one of 7 s before the calibration.
    assert_eq!(result(&page, "Seconds a task"), 9.73);
    assert_eq!(page.number("stretches", &["calibration"], "to_s"), 366.0);
}

#[test]
fn the_simulated_operators_work_is_not_pooled_with_the_persons() {
    let folder = tempdir().unwrap();
    let page = run_report(folder.path(), |run| {
        run.tasks(6, 20, 4);
        run.hand_over();
        run.tasks(5, 10, 1);
    });
    assert_eq!(result(&page, "Seconds a task"), 20.0);
    assert_eq!(result(&page, "Median reaction time (s)"), 4.0);
    assert_eq!(page.table("results-under")[0]["simulated"], "false");
    assert_eq!(page.number("peaks", &["Pz", "task message"], "epochs"), 6.0);
    assert!(page.html.contains("Work of the simulated operator"));

    common::succeed(mindpace(folder.path()).args(["export", "run", "--subject", "x"]));
    let table = folder.path().join("run/export/sub-x/ses-run/messages.csv");
    let text = fs::read_to_string(table).unwrap();
    let stand_ins = text.lines().filter(|line| line.ends_with(",operator"));
    assert_eq!(stand_ins.count(), 5);
    let sidecar = "run/export/sub-x/ses-run/eeg/sub-x_ses-run_task-mindpace_eeg.json";
    let text = fs::read_to_string(folder.path().join(sidecar)).unwrap();
    assert!(text.contains("Simulated: operator."), "{text}");
}

#[test]
fn promise_15_a_hole_in_the_log_is_named_and_stretches_no_interval() {
    let folder = tempdir().unwrap();
    let page = run_report(folder.path(), |run| {
        run.tasks(10, 10, 2);
        run.is_recorded = false;
        run.tasks(19, 10, 2);
        run.is_recorded = true;
        run.tasks(11, 10, 2);
    });
    assert_eq!(result(&page, "Seconds a task"), 10.0);
    assert_eq!(result(&page, "Mean interval (s)"), 10.0);
    assert!(warnings(&page).contains("76 events are missing between 100.0 s and 298.0 s"));
    assert!(page.svg("interval-over").contains("The log is incomplete"));
}

#[test]
fn promise_15_a_run_that_departed_from_its_condition_does_not_count_for_it() {
    let folder = tempdir().unwrap();
    let runs: [Run; 5] = [
        ("long", "fixed:20", &|run| run.tasks(4, 20, 2)),
        ("long", "fixed:20", &|run| {
            run.happens(What::PolicyStarted("fixed:5".into()));
            run.tasks(4, 5, 2);
        }),
        ("long", "fixed:20", &|run| {
            run.tasks(2, 20, 2);
            run.hand_over();
            run.tasks(2, 20, 9);
        }),
        ("long", "fixed:20", &|run| {
            run.is_recorded = false;
            run.tasks(2, 20, 2);
            run.is_recorded = true;
            run.tasks(2, 20, 2);
        }),
        ("adaptive", "staircase", &|run| run.tasks(4, 25, 2)),
    ];
    let page = study_report(folder.path(), &[&runs], false);
    let runtime_s = page.number("means-over", &["Runtime (s)", "long"], "mean");
    assert_eq!((runtime_s, page.table("every-run").len()), (60.0, 1));
    for reason in [
        "run1 of p0: left out, since its policy was switched from fixed:20 to fixed:5",
        "run2 of p0: left out, since the simulated operator had the controls for 2 messages",
        "run3 of p0: left out of the rover work, since its log is incomplete",
        "run4 of p0: left out, since staircase had no model",
    ] {
        assert!(warnings(&page).contains(reason), "{}", warnings(&page));
    }
    assert_eq!(page.table("runs-that-are-left-out").len(), 5);
}

#[test]
fn a_test_that_could_not_be_significant_does_not_differ_from_the_paper() {
    let folder = tempdir().unwrap();
    let long: Run = ("long", "fixed:20", &|run| run.tasks(4, 20, 2));
    let short: Run = ("short", "fixed:10", &|run| run.tasks(4, 10, 2));
    let page = study_report(folder.path(), &[&[long, short, long, short]], false);
    assert_eq!(page.printed["differences"], json!([]));
    assert_eq!(page.table("findings")[0]["ours"], "too few to tell");
}

#[test]
fn limits_of_times_and_shares_stay_within_what_they_can_be() {
    let folder = tempdir().unwrap();
    let quick: Run = ("long", "fixed:20", &|run| run.tasks(4, 20, 1));
    let slow: Run = ("long", "fixed:20", &|run| run.tasks(4, 20, 16));
    let page = study_report(folder.path(), &[&[quick], &[slow]], false);
    assert_eq!(page.printed["comparisons"][0]["low"], 0.0);
    for measure in ["Median reaction time (s)", "Late or missed messages"] {
        assert_eq!(page.number("means-over", &[measure], "low"), 0.0);
    }
    assert_eq!(
        page.number("throughput", &["long"], "late_percent_high"),
        100.0
    );

    let words =
        "simulate --policy fixed:20 --policy engagement --seeds 2 --tasks 20 --out s.json --json";
    let sweep = common::json(mindpace(folder.path()).args(words.split(' ')));
    let lows = sweep["results"].as_array().unwrap().iter();
    let lows = Vec::from_iter(lows.map(|row| row["late_share_interval"][0].as_f64().unwrap()));
    assert!(lows.iter().all(|low| *low >= 0.0), "{lows:?}");
    let page = Page::of(&mut report(folder.path(), "s.json"));
    for row in page.table("means-with") {
        assert!(!row["low"].starts_with('-'), "{row:?}");
    }
}
