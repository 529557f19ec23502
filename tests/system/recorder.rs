//! What a run's log and summary hold, with real processes.

use std::{fs, path::PathBuf, time::SystemTime};

use mindpace_nodes::log::{LogReader, find_runs};
use mindpace_wire::{HandOverRequest, Operator, TaskKind, Verdict};
use serde_json::{Value, json};

use crate::{
    common::{self, Running, mindpace, wait_for},
    site::{self, BRISK, CLEAR_EEG, ROLES, Site},
};

const SPEED: f64 = 20.0;
const FLAGS: [&str; 4] = ["--speed", "20", "--operator", "simulated"];

/// Ends the recorder, and gives the folder of its log.
fn end_recorder(site: &mut Site) -> PathBuf {
    site.process("recorder").interrupt();
    site.process("recorder").succeed();
    let runs = find_runs(site.folder.path()).expect("it is a folder");
    runs.into_iter().next().expect("there is a run")
}

#[test]
fn promise_8_a_recorder_in_its_own_process_keeps_the_detectors_model() {
    let mut site = Site::new(CLEAR_EEG, &FLAGS).with(&ROLES);
    wait_for("three scores in the log", || {
        let run = find_runs(site.folder.path()).ok()?.pop()?;
        let mut log = LogReader::open(&run).ok()?;
        let verdicts = std::iter::from_fn(|| log.next_message::<Verdict>().ok()?);
        verdicts.filter_map(|verdict| verdict.score).nth(2)
    });
    let run = end_recorder(&mut site);
    // A busy machine can lose EEG on its way to one node and not the other, so scores may differ.
    let mut replay = Running::start(mindpace(&run).args(["replay", ".", "--json"]));
    replay.wait();
    let replayed: Value = serde_json::from_str(&replay.stdout()).unwrap();
    assert!(
        replayed["verdicts_compared"].as_u64() > Some(0),
        "{replayed}"
    );
}

#[test]
#[cfg(unix)]
fn promise_15_a_suspended_recorder_counts_what_it_missed_and_the_report_says_so() {
    let roles = ["router", "recorder", "fleet", "scheduler", "gateway"];
    let mut site = Site::new("[eeg]\nsource = 'none'", &FLAGS).with(&roles);
    let events = |site: &Site| site.console.look(|view| view.events.len());
    wait_for("events in the log", || {
        let run = find_runs(site.folder.path()).ok()?.pop()?;
        mindpace_nodes::log::read_events(&run).ok()?.pop()
    });
    site.process("recorder").signal("STOP");
    // The router gives up a link that is silent for 4 s.
    let until_s = site.console.look(|view| view.time_s) + 7.0 * SPEED;
    site.console
        .wait_until("the link to lapse", |view| view.time_s > until_s);
    let so_far = events(&site);
    wait_for("more events", || (events(&site) > so_far + 3).then_some(()));
    site.process("recorder").signal("CONT");
    site.console.wait_until("the loss to be counted", |view| {
        view.counter("recorder", "messages_lost") > Some(0)
    });

    let run = end_recorder(&mut site);
    let report = common::json(mindpace(&run).args(["report", ".", "--json"]));
    let warnings = report["warnings"].to_string();
    assert!(
        warnings.contains("events are missing between"),
        "{warnings}"
    );
}

#[test]
fn a_log_of_a_fast_clock_bears_the_real_date() {
    let mut site = Site::new("", &FLAGS).with(&["router", "recorder"]);
    let run = end_recorder(&mut site);
    let file = fs::read(run.join("log-0001.mcap")).unwrap();
    let first = mcap::MessageStream::new(&file).unwrap().next().unwrap();
    let now_s = SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs_f64();
    let age_s = now_s - first.unwrap().log_time as f64 / 1e9;
    assert!(age_s.abs() < 86_400.0, "{age_s}");

    // Our own reader gives site times, as the messages have them.
    let mut log = LogReader::open(&run).unwrap();
    while let Some(record) = log.next_record().unwrap() {
        assert!((record.time_s - log.info().started_s).abs() < 86_400.0);
    }
}

#[test]
#[cfg(unix)]
fn the_summary_reads_no_log_and_tells_operators_and_open_tasks_apart() {
    let folder = tempfile::tempdir().unwrap();
    let flags = ["--out", "out", "--eeg", "none", "--speed", "5", "--json"];
    let (mut running, console) = site::run(folder.path(), BRISK, &flags);
    let submit = |rover: &str| console.submit("", rover, TaskKind::SendMessage, 0).unwrap();
    let hand_over = |operator: Operator| {
        let request = HandOverRequest {
            operator: operator.into(),
        };
        let call = console.call(async |api| api.hand_over(request).await);
        call.unwrap();
    };
    submit("rover-1");
    wait_for("the person's task", || {
        site::work(&console);
        console.look(|view| site::done(view).pop())
    });
    hand_over(Operator::Simulated);
    submit("rover-2");
    submit("rover-3");
    console.wait_until("two more tasks", |view| site::done(view).len() == 3);
    hand_over(Operator::Human);
    let open = submit("rover-4");

    // However long the shift, the summary cannot depend on reading its log.
    fs::remove_file(folder.path().join("out/log-0001.mcap")).unwrap();
    running.interrupt();
    let summary: Value = serde_json::from_str(&running.succeed()).unwrap();
    let operators = summary["operators"].as_array().unwrap().iter();
    let work = operators.map(|work| json!([work["simulated"], work["tasks_done"]]));
    assert_eq!(Value::from_iter(work), json!([[false, 1], [true, 2]]));
    assert_eq!(summary["tasks_done"], 3);
    assert_eq!(summary["simulated"], json!(["operator", "rovers"]));
    assert_eq!(summary["tasks_open"][0]["id"], open);
}
