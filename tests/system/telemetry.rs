//! What outside tools see of a running site.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    common::{Running, python, repository, wait_for},
    site::{CLEAR_EEG, ROLES, Site},
};

const FLAGS: [&str; 4] = ["--speed", "20", "--operator", "simulated"];

#[test]
#[ignore = "needs Python's grpcio and opentelemetry-proto"]
fn one_trace_follows_a_task_across_four_processes() {
    let mut receiver = Running::start(&mut python("tests/system/otlp_peer.py"));
    let endpoint = receiver
        .wait_for_line("listening")
        .replace("listening ", "");
    let _site = Site::new(CLEAR_EEG, &FLAGS)
        .with_variable("OTEL_EXPORTER_OTLP_ENDPOINT", endpoint)
        .with_variable("OTEL_BSP_SCHEDULE_DELAY", "200".into())
        .with_variable("OTEL_METRIC_EXPORT_INTERVAL", "500".into())
        .with(&ROLES);

    wait_for("a whole trace", || {
        let printed = receiver.stdout();
        let mut traces: BTreeMap<&str, (BTreeSet<&str>, BTreeSet<&str>)> = BTreeMap::new();
        for line in printed.lines() {
            if let ["span", trace, process, name] = line.splitn(4, ' ').collect::<Vec<_>>()[..] {
                let (processes, names) = traces.entry(trace).or_default();
                processes.insert(process);
                names.insert(name);
            }
        }
        let steps = BTreeSet::from([
            "release", "drawn", "verdict", "decision", "command", "fleet",
        ]);
        traces
            .values()
            .any(|(processes, names)| processes.len() >= 4 && names.is_superset(&steps))
            .then_some(())
    });
    for metric in [
        "latency",
        "interval",
        "queue.length",
        "signal.bad_channels",
        "node.total",
    ] {
        receiver.wait_for_line(&format!("metric mindpace.{metric}"));
    }
}

#[test]
#[ignore = "needs Python's eclipse-zenoh and grpcio-tools"]
fn a_python_client_decodes_verdicts_from_the_proto_files_alone() {
    let site = Site::new(CLEAR_EEG, &FLAGS).with(&ROLES);
    let mut client = Running::start(
        python("tests/system/zenoh_peer.py")
            .arg(&site.hub)
            .arg(repository("proto")),
    );
    let line = client.wait_for_line("OUTCOME_DETECTED");
    let words: Vec<&str> = line.split(' ').collect();
    let score = site.console.wait_for("the same verdict", |view| {
        view.verdicts()
            .find(|verdict| verdict.showing_id.to_string() == words[1])
            .map(|verdict| verdict.score)
    });
    assert_eq!(score, words[3].parse().ok());
}
