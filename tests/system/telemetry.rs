//! What outside tools see of a running site.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    common::{Running, free_port, mindpace, python, repository, succeed, wait_for},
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
#[ignore = "needs Python's grpcio and opentelemetry-proto"]
fn an_https_collector_gets_metrics_if_the_system_or_a_variable_names_its_authority() {
    let folder = tempfile::tempdir().unwrap();
    succeed(mindpace(folder.path()).args(["credentials", "site", "--host", "collector"]));
    let keys = folder.path().join("site/hosts/collector");
    // The second variable stands in for the system's own list of authorities.
    for trust in ["OTEL_EXPORTER_OTLP_CERTIFICATE", "SSL_CERT_FILE"] {
        let mut receiver = Running::start(python("tests/system/otlp_peer.py").arg(&keys));
        let endpoint = receiver
            .wait_for_line("listening")
            .replace("listening ", "");
        let mut run = Running::start(
            mindpace(folder.path())
                .args(["run", "--eeg", "none", "--port", "0"])
                .env("OTEL_EXPORTER_OTLP_ENDPOINT", endpoint)
                .env(trust, keys.join("authority.pem"))
                .env(
                    "OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE",
                    keys.join("certificate.pem"),
                )
                .env("OTEL_EXPORTER_OTLP_CLIENT_KEY", keys.join("key.pem"))
                .env("OTEL_METRIC_EXPORT_INTERVAL", "200"),
        );
        run.gateway_address();
        receiver.wait_for_line("metric mindpace.");
    }
}

#[test]
fn a_bad_telemetry_endpoint_ends_no_command() {
    let closed = format!("127.0.0.1:{}", free_port());
    let cases = [
        (format!("http://{closed} /x"), "", "invalid endpoint"),
        (format!("ftp://{closed}"), "", "must begin with"),
        (format!("https://{closed}"), "missing.pem", "missing.pem"),
        (format!("https://{closed}"), "", ""),
    ];
    for (endpoint, authority, complaint) in cases {
        let mut command = Running::start(
            mindpace(&repository("."))
                .args(["schema", "scenario"])
                .env("OTEL_EXPORTER_OTLP_ENDPOINT", endpoint)
                .env("OTEL_EXPORTER_OTLP_CERTIFICATE", authority),
        );
        assert!(command.succeed().contains("properties"));
        assert!(command.stderr().contains(complaint), "{}", command.stderr());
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
