//! Reports on what `run` and `simulate` leave behind.

use std::fs;

use tempfile::tempdir;

use crate::{
    common::{json, mindpace},
    page::{Page, report},
};

#[test]
fn a_runs_report_gives_the_runs_own_figures_and_calls_them_simulated() {
    let folder = tempdir().unwrap();
    let words = "run --headless --policy fixed:15 --tasks 6 --speed 40 --out shift --json";
    let run = json(mindpace(folder.path()).args(words.split(' ')));
    let page = Page::of(&mut report(folder.path(), "shift"));
    let result = |measure| page.number("results-under", &[measure], "value");
    assert_eq!(run["tasks_done"], result("Tasks done") as u64);
    assert!((result("Seconds a task") - run["seconds_per_task"].as_f64().unwrap()).abs() < 0.006);
    assert!((0.0..=100.0).contains(&result("Rover idle time (%)")));
    assert_eq!(
        page.table("every-message").len(),
        run["messages"].as_array().unwrap().len()
    );
    assert!(page.number("peaks", &["Pz", "quiet stretch"], "epochs") > 0.0);
    for path in &page.files {
        let text = fs::read_to_string(path).unwrap();
        assert!(
            text.contains("Simulated data") || text.trim_end().ends_with(",true"),
            "{path:?}"
        );
    }
}

#[test]
fn a_sweeps_report_gives_the_sweeps_own_means_and_tells_policies_apart() {
    let folder = tempdir().unwrap();
    let words = "simulate --policy fixed:25 --policy fixed:15 --policy staircase --seeds 8 --out sweep.json --json";
    let sweep = json(mindpace(folder.path()).args(words.split(' ')));
    let page = Page::of(&mut report(folder.path(), "sweep.json"));
    for result in sweep["results"].as_array().unwrap() {
        let policy = result["policy"].as_str().unwrap();
        let [low, rate, high] = [
            "tasks_a_minute_low",
            "tasks_a_minute",
            "tasks_a_minute_high",
        ]
        .map(|column| page.number("throughput", &[policy], column));
        assert!((60.0 / rate - result["seconds_per_task"].as_f64().unwrap()).abs() < 0.01);
        assert!(low < rate && rate < high);
    }
    let findings = page.printed["findings"].as_array().unwrap();
    let slower = findings
        .iter()
        .find(|finding| finding["name"] == "seconds a task: fixed:25 - fixed:15")
        .unwrap();
    assert!(
        slower["significant"] == true && slower["effect"].as_f64().unwrap() > 3.0,
        "{slower}"
    );
}
