//! `run` and `replay`, as a user calls them.

use std::{fs, path::Path};

use mindpace_nodes::log::LogReader;
use mindpace_wire::{Activity, EegBlock, FollowPath, Heartbeat, Point, RoverState, order::Kind};
use serde_json::{Value, json};

use crate::{
    common::{Running, data, json, mindpace, succeed},
    site::{self, CLEAR_EEG},
};

fn simulated_run(folder: &Path, flags: &[&str]) -> (Value, String) {
    let mut command = mindpace(folder);
    command.args([
        "run",
        "--operator",
        "simulated",
        "--headless",
        "--speed",
        "20",
        "--out",
        "out",
        "--json",
    ]);
    let mut running = Running::start(command.args(flags));
    (
        serde_json::from_str(&running.succeed()).expect("it prints JSON"),
        running.stderr(),
    )
}

fn messages<M: prost::Message + Default>(run: &Path) -> Vec<M> {
    let mut log = LogReader::open(run).expect("it is a run");
    std::iter::from_fn(|| log.next_message().expect("it is whole")).collect()
}

#[test]
fn promises_8_9_11_a_simulated_run_is_labelled_loses_no_sample_and_replays_exactly() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("light.toml"), CLEAR_EEG).unwrap();
    let (result, told) = simulated_run(folder.path(), &["light.toml", "--tasks", "6"]);
    assert_eq!(result["tasks_done"], 6);
    assert!(
        told.contains("P300 detected") && told.contains("interval"),
        "{told}"
    );
    let run = folder.path().join("out");

    assert_eq!(result["simulated"], json!(["operator", "eeg", "rovers"]));
    let blocks: Vec<EegBlock> = messages(&run);
    assert!(blocks.iter().all(|block| block.simulated));
    assert!(
        messages::<RoverState>(&run)
            .iter()
            .all(|rover| rover.simulated)
    );

    let heartbeats: Vec<Heartbeat> = messages(&run);
    let total = |role: &str, name: &str| {
        heartbeats
            .iter()
            .rfind(|beat| beat.role == role)
            .unwrap()
            .counters[name]
    };
    let sent = total("acquisition", "samples_sent");
    assert_eq!(
        sent,
        total("detector", "samples_received") + total("detector", "samples_lost")
    );
    assert_eq!(
        sent,
        blocks
            .iter()
            .map(|block| block.n_samples() as u64)
            .sum::<u64>()
    );

    let replayed = json(mindpace(folder.path()).args(["replay", "out", "--json"]));
    let scored = result["messages"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|message| message["score"].is_f64())
        .count();
    assert!(scored >= 3);
    assert_eq!(
        (&replayed["identical"], &replayed["verdicts_compared"]),
        (&json!(true), &json!(scored)),
        "{replayed}"
    );
    let other =
        json(mindpace(folder.path()).args(["replay", "out", "--policy", "fixed:10", "--json"]));
    assert_eq!(other["identical"], false);
}

#[test]
fn a_second_run_leaves_the_first_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let flags = ["--tasks", "1", "--eeg", "none"];
    let log = || fs::read(folder.path().join("out/log-0001.mcap")).unwrap();
    let (first, _) = simulated_run(folder.path(), &flags);
    let before = log();
    let (second, _) = simulated_run(folder.path(), &flags);
    assert_ne!(first["folder"], second["folder"]);
    assert_eq!(log(), before);
}

#[test]
#[cfg(unix)]
fn ctrl_c_stops_the_rovers_and_closes_the_log() {
    let folder = tempfile::tempdir().unwrap();
    let (mut running, console) =
        site::run(folder.path(), CLEAR_EEG, &["--out", "out", "--eeg", "none"]);
    let waypoints = vec![Point {
        x_m: -25.0,
        y_m: -9.0,
    }];
    console
        .order("rover-1", Kind::FollowPath(FollowPath { waypoints }))
        .unwrap();
    console.wait_until("it to drive", |view| {
        view.rovers["rover-1"].speed_m_per_s > 0.1
    });
    running.interrupt();
    assert!(running.succeed().contains("0 done"));

    let run = folder.path().join("out");
    let last = messages::<RoverState>(&run)
        .into_iter()
        .rfind(|rover| rover.id == "rover-1")
        .unwrap();
    assert!(
        last.path.is_empty() && last.activity() != Activity::FollowingPath,
        "{last:?}"
    );
    assert!(
        fs::read(run.join("log-0001.mcap"))
            .unwrap()
            .ends_with(b"\x89MCAP0\r\n")
    );
}

#[test]
#[cfg(target_os = "linux")]
fn promise_10_a_run_listens_on_loopback_alone_and_sends_no_datagrams() {
    let folder = tempfile::tempdir().unwrap();
    let (running, _console) = site::run(folder.path(), CLEAR_EEG, &[]);
    let process = Path::new("/proc").join(running.id().to_string());
    let descriptors = fs::read_dir(process.join("fd")).unwrap().flatten();
    let open: Vec<_> = descriptors
        .filter_map(|entry| fs::read_link(entry.path()).ok())
        .collect();
    let local_addresses = |table: &str| -> Vec<String> {
        let text = fs::read_to_string(process.join("net").join(table)).unwrap_or_default();
        let rows = text
            .lines()
            .skip(1)
            .map(|line| line.split_whitespace().collect::<Vec<_>>());
        let own = rows.filter(|row| open.contains(&format!("socket:[{}]", row[9]).into()));
        own.map(|row| row[1].to_owned()).collect()
    };
    let tcp = local_addresses("tcp");
    assert!(
        !tcp.is_empty() && tcp.iter().all(|address| address.starts_with("0100007F:")),
        "{tcp:?}"
    );
    assert_eq!(
        ["tcp6", "udp", "udp6"].map(local_addresses).concat(),
        [""; 0]
    );
}

#[test]
#[ignore = "needs the public P300 recordings"]
fn a_real_persons_eeg_shortens_the_interval() {
    let folder = tempfile::tempdir().unwrap();
    let recording = data("p300/brain-invaders-2012/subject01.vhdr");
    let labels = ["--target", "S2", "--nontarget", "S1"];
    let train = [
        "train",
        recording.to_str().unwrap(),
        "--until",
        "219",
        "--out",
        "model.json",
    ];
    succeed(mindpace(folder.path()).args(train).args(labels));
    let source = format!("spliced:{}", recording.display());
    let flags = [
        "--tasks",
        "15",
        "--model",
        "model.json",
        "--eeg",
        &source,
        "--from",
        "220",
    ];
    let (result, _) = simulated_run(folder.path(), &[&flags[..], &labels].concat());
    assert_eq!(result["tasks_done"], 15);
    let intervals = result["messages"]
        .as_array()
        .unwrap()
        .iter()
        .map(|message| message["interval"].as_f64().unwrap());
    assert!(intervals.fold(f64::INFINITY, f64::min) < 25.0, "{result}");
}
