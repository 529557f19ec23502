//! A run that learns its model during work and reads the workload index, with its log.

use std::fs;

use mindpace_runlog::{Account, LogReader};
use mindpace_wire::{Event, SimulatedEffort, Workload, event::What};

use crate::common::{json, mindpace};

const SCENARIO: &str = "
[detector]
learn = true
[synthetic]
channels = 6
work_suppression = 0.7
[operator]
dprime = 6
[pacing]
min_interval_s = 18
lead_in_s = 50
";

#[test]
fn a_run_with_a_workload_index_leaves_time_to_find_the_operators_rest() {
    let folder = tempfile::tempdir().unwrap();
    let scenario = SCENARIO.replace("lead_in_s = 50", "");
    fs::write(folder.path().join("s.toml"), scenario).unwrap();
    let words = "run s.toml --headless --speed 40 --tasks 1 --out run --json";
    json(mindpace(folder.path()).args(words.split(' ')));
    let account = Account::read(&folder.path().join("run")).unwrap();
    assert!(account.summary().messages[0].onset > 40.0);
}

#[test]
fn a_run_with_no_model_learns_one_and_its_log_replays_with_the_workload_index() {
    let folder = tempfile::tempdir().unwrap();
    let run = |words: &str| json(mindpace(folder.path()).args(words.split(' ')).arg("--json"));
    fs::write(folder.path().join("s.toml"), SCENARIO).unwrap();
    run("run s.toml --headless --speed 40 --tasks 45 --out run");

    let mut log = LogReader::open(&folder.path().join("run")).unwrap();
    let (mut verdicts, mut reasons, mut efforts) = (Vec::new(), Vec::new(), Vec::new());
    let mut indices = [Vec::new(), Vec::new()];
    while let Some(record) = log.next_record().unwrap() {
        efforts.extend(record.decode::<SimulatedEffort>());
        if let Some(Workload {
            time_s,
            index: Some(index),
            ..
        }) = record.decode()
        {
            let effort = efforts.iter().rfind(|it| it.time_s <= time_s - 2.0);
            indices[usize::from(effort.is_some_and(|it| it.busy))].push(index);
        }
        match record.decode::<Event>().and_then(|event| event.what) {
            Some(What::Verdict(verdict)) => verdicts.push(verdict),
            Some(What::Decision(decision)) => reasons.push(decision.reason),
            _ => {}
        }
    }
    let first_scored = verdicts.iter().position(|it| it.score.is_some()).unwrap();
    assert!(
        verdicts[..first_scored]
            .iter()
            .filter(|it| it.learning)
            .count()
            >= 10
    );
    assert!(reasons.iter().any(|it| it.contains("is being learned")));
    assert!(!reasons.last().unwrap().contains("is being learned"));
    assert!(mindpace_decode::auc(&indices[1], &indices[0]) > 0.75);
    assert!(!folder.path().join("run/model.json").exists());

    let replayed = run("replay run");
    assert_eq!(replayed["identical"], true, "{replayed}");
    assert!(replayed["verdicts_compared"].as_u64() > Some(0));
    assert!(replayed["workloads_compared"].as_u64() > Some(100));

    let exported = run("export run");
    let events = folder
        .path()
        .join(exported["runs"][0]["events"].as_str().unwrap());
    let table = fs::read_to_string(events.with_file_name("workload.csv")).unwrap();
    assert!(table.starts_with("time_s,index,unusable,simulated\n") && table.lines().count() > 100);
}
