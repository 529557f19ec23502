//! `mindpace status`: the nodes of a running site, with their rates and clocks.

use anyhow::ensure;
use mindpace_nodes::{Process, Survey, Surveyed};
use serde_json::{Value, json};

use crate::{
    flags::bus::BusFlags,
    output::{Output, explain, printable},
};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    bus: BusFlags,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    ensure!(
        !args.bus.connect.is_empty(),
        "name a node that listens: --connect tcp/127.0.0.1:7447"
    );
    let process = Process::open(&args.bus.links()?, 1.0).map_err(explain)?;
    let nodes = Survey::take(&process.node(args.bus.keys()))
        .map_err(explain)?
        .nodes;
    ensure!(!nodes.is_empty(), "{}", nothing_heard(&args.bus));
    let result = json!({ "nodes": nodes.iter().map(as_json).collect::<Vec<_>>() });
    args.output
        .print(&result, || nodes.iter().map(as_text).collect())
}

pub(super) fn nothing_heard(bus: &BusFlags) -> String {
    format!(
        "no node of site {} was heard at {}: check that one listens there, --site, and that --credentials are on its roster",
        bus.keys().site(),
        bus.connect.join(", ")
    )
}

fn as_json(Surveyed { heartbeat, rates }: &Surveyed) -> Value {
    let clocks = heartbeat.clocks.iter().map(|clock| {
        json!({
            "clock": clock.clock,
            "offset_s": clock.offset_s,
            "drift_ppm": clock.drift_ppm,
            "uncertainty_s": clock.uncertainty_s,
        })
    });
    json!({
        "station": heartbeat.station,
        "node": heartbeat.node,
        "role": heartbeat.role,
        "detail": heartbeat.detail,
        "restarts": heartbeat.restarts,
        "totals": heartbeat.counters,
        "rates_per_s": rates,
        "clocks": clocks.collect::<Vec<_>>(),
        "alarms": heartbeat.alarms.iter().map(|alarm| &alarm.text).collect::<Vec<_>>(),
    })
}

fn as_text(Surveyed { heartbeat, rates }: &Surveyed) -> String {
    let mut lines = vec![format!(
        "{}/{}  {}",
        heartbeat.station, heartbeat.node, heartbeat.detail
    )];
    lines.extend(
        heartbeat
            .alarms
            .iter()
            .map(|alarm| format!("ALARM: {}", alarm.text)),
    );
    for (name, total) in heartbeat.counters.iter().filter(|(_, total)| **total > 0) {
        lines.push(format!(
            "{name}: {total}, {:.1} a second",
            rates.get(name).unwrap_or(&0.0)
        ));
    }
    for clock in &heartbeat.clocks {
        let (offset_ms, uncertainty_ms) = (1e3 * clock.offset_s, 1e3 * clock.uncertainty_s);
        lines.push(format!(
            "{} clock: {offset_ms:+.2} ± {uncertainty_ms:.2} ms, drift {:+.0} ppm",
            clock.clock, clock.drift_ppm
        ));
    }
    if heartbeat.restarts > 0 {
        lines.push(format!("restarts after a panic: {}", heartbeat.restarts));
    }
    let lines: Vec<String> = lines
        .iter()
        .map(|line| printable(line.trim_end()))
        .collect();
    lines.join("\n    ") + "\n"
}
