//! `mindpace doctor`: checks the amplifier, the clocks, the bus and the rovers before a shift.

mod amplifier;
mod checks;
mod finding;

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
    time::{Duration, Instant},
};

use anyhow::ensure;
use mindpace_nodes::{
    Node, Process, Survey, acquisition::SourceSpec, launch::Plan, role::RoleThread,
};
use mindpace_wire::Operator;
use serde_json::json;

use self::{
    amplifier::RateMeter,
    checks::Expected,
    finding::{Area, Finding, Grade},
};
use super::status::nothing_heard;
use crate::{
    flags::{bus::BusFlags, plan::ScenarioFlags},
    output::{Output, explain, printable},
};

/// How long amplifiers and rovers get to connect before what is missing counts as a fault.
const PATIENCE: Duration = Duration::from_secs(12);

#[derive(clap::Args)]
#[command(
    after_help = "With --connect it only listens to a running site. Without, it opens the scenario's amplifier and \
    rovers itself, and moves nothing."
)]
pub(crate) struct Args {
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    scenario: ScenarioFlags,
    #[command(flatten)]
    bus: BusFlags,
}

pub(crate) fn run(args: Args) -> anyhow::Result<()> {
    let plan = Plan {
        scenario: args.scenario.load()?,
        operator: Operator::Human,
        operator_name: String::new(),
        recording: args.scenario.eeg.recording.options(),
    };
    let process = Process::open(&args.bus.links()?, 1.0).map_err(explain)?;
    let node = process.node(args.bus.keys());
    let is_visiting = !args.bus.connect.is_empty();
    let meter = RateMeter::start(&node).map_err(explain)?;
    let expected = Expected {
        station: node.keys.station().as_str(),
        is_site: is_visiting,
        lacks_eeg: plan.scenario.eeg.source == SourceSpec::None,
        has_team: plan.scenario.team.is_some(),
    };
    let (_roles, mut findings) = if is_visiting {
        Default::default()
    } else {
        start_roles(&plan, &node)
    };

    let started = Instant::now();
    let heard = loop {
        let survey = Survey::take(&node).map_err(explain)?;
        ensure!(
            !(is_visiting && survey.nodes.is_empty()),
            "{}",
            nothing_heard(&args.bus)
        );
        let mut heard = checks::all(&survey, meter.rate(), expected);
        if let Poll::Ready(cause) =
            pin!(node.failure()).poll(&mut Context::from_waker(Waker::noop()))
        {
            heard.insert(
                0,
                Area::Amplifier.found(Grade::Fault, format!("a run would stop: {cause}")),
            );
            break heard;
        }
        if heard.iter().all(|finding| finding.grade != Grade::Fault) || started.elapsed() > PATIENCE
        {
            break heard;
        }
    };
    findings.extend(heard);
    findings.sort_by_key(|finding| finding.area);

    let n_faults = findings
        .iter()
        .filter(|finding| finding.grade == Grade::Fault)
        .count();
    let line = |Finding { area, grade, text }: &Finding| {
        format!(
            "{:<9}{:<11}{}\n",
            format!("{grade:?}"),
            format!("{area:?}"),
            printable(text)
        )
    };
    let result = json!({ "ready": n_faults == 0, "findings": findings });
    args.output
        .print(&result, || findings.iter().map(line).collect())?;
    ensure!(
        n_faults == 0,
        "not ready: {n_faults} of {} checks found a fault",
        findings.len()
    );
    Ok(())
}

/// The roles that face the outside, and why any of them did not start.
fn start_roles(plan: &Plan, node: &Node) -> (Vec<RoleThread>, Vec<Finding>) {
    let detector = || {
        // A model that simulated EEG would train for itself needs no check.
        let model = if plan.scenario.detector.model.is_some() {
            plan.model()?
        } else {
            None
        };
        plan.clone().without_learning().detector(node, model)
    };
    let (mut roles, mut faults) = (Vec::new(), Vec::new());
    for (area, role) in [
        (Area::Amplifier, detector()),
        (Area::Amplifier, plan.acquisition(node)),
        (Area::Rovers, plan.fleet(node, &[])),
    ] {
        match role {
            Ok(role) => roles.push(role),
            Err(failure) => faults.push(area.found(Grade::Fault, failure)),
        }
    }
    (roles, faults)
}
