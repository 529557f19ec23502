//! What a survey says about each part of the set-up, and what to do about it.

use mindpace_nodes::{
    Survey, Surveyed,
    acquisition::SourceSpec,
    gateway::{IN_TEAM, WITHOUT_EEG},
    scheduler::IN_CHARGE,
};
use mindpace_wire::{Activity, DISPATCHER, RoverState};

use super::{
    amplifier::{self, Rate},
    finding::{Area, Finding, Grade},
};

/// A P300 is about 200 ms wide, and detection begins to suffer at a tenth of that.
const CLOCK_TOLERANCE_S: f64 = 0.02;
/// The roles that a station can do without if it has no EEG, and the others.
const EEG_ROLES: [&str; 2] = ["acquisition", "detector"];
const OTHER_ROLES: [&str; 4] = ["scheduler", "gateway", "recorder", "fleet"];
/// The counters of what should never happen on a sound link.
const LOSSES: [&str; 2] = ["samples_lost", "mailbox_dropped"];

/// What the station that is examined should have.
#[derive(Clone, Copy)]
pub(super) struct Expected<'a> {
    pub(super) station: &'a str,
    /// It is part of a running site, so every role should be there.
    pub(super) is_site: bool,
    /// The scenario or a flag says that it has no EEG.
    pub(super) lacks_eeg: bool,
    /// The scenario has a team.
    pub(super) has_team: bool,
}

/// The findings on one station and on the rovers.
pub(super) fn all(survey: &Survey, rate: Option<Rate>, expected: Expected) -> Vec<Finding> {
    let Expected {
        station, is_site, ..
    } = expected;
    let concerns_us = |node: &&Surveyed| {
        node.heartbeat.station == station
            || ["fleet", DISPATCHER].contains(&node.heartbeat.role.as_str())
    };
    let nodes: Vec<&Surveyed> = survey.nodes.iter().filter(concerns_us).collect();
    let with_role = |role: &str| nodes.iter().find(|node| node.heartbeat.role == role);

    // What runs counts before what the gateway, or the doctor's own scenario, was told.
    let acquisition = with_role("acquisition");
    let lacks_eeg = match (acquisition, with_role("gateway")) {
        (Some(node), _) => node.heartbeat.detail == SourceSpec::None.to_string(),
        (None, Some(node)) => expected.lacks_eeg || node.heartbeat.detail.ends_with(WITHOUT_EEG),
        (None, None) => expected.lacks_eeg,
    };
    let mut findings = match acquisition {
        _ if lacks_eeg => vec![Area::Amplifier.found(
            Grade::Good,
            "the station is set to have no EEG, so pacing does without verdicts",
        )],
        Some(node) => amplifier::findings(node, survey, rate),
        None => Vec::new(),
    };
    findings.extend(
        nodes
            .iter()
            .flat_map(|node| alarms(node).chain(clocks(node)).chain(losses(node))),
    );
    let dispatcher = with_role(DISPATCHER).map(|node| &node.heartbeat.detail);
    findings.extend(dispatcher.map(|detail| {
        let grade = if detail.starts_with(IN_CHARGE) {
            Grade::Good
        } else {
            Grade::Fault
        };
        Area::Bus.found(grade, format!("the dispatcher is {detail}"))
    }));
    if is_site {
        let is_in_team = |node: &&Surveyed| node.heartbeat.detail.contains(IN_TEAM);
        let in_team = expected.has_team || with_role("gateway").is_some_and(is_in_team);
        let missing = EEG_ROLES
            .into_iter()
            .filter(|_| !lacks_eeg)
            .chain(OTHER_ROLES)
            .chain(in_team.then_some(DISPATCHER))
            .filter(|role| with_role(role).is_none());
        findings.extend(missing.map(|role| {
            Area::Bus.found(
                Grade::Fault,
                format!("no {role} is heard: start `mindpace node {role}`"),
            )
        }));
    }
    let conflicts = survey.conflicts(station).into_iter();
    findings.extend(conflicts.map(|text| Area::Bus.found(Grade::Fault, text)));
    findings.extend(survey.rovers.values().map(rover));
    for (area, text) in [
        (Area::Clock, "one clock serves every role".into()),
        (
            Area::Bus,
            format!("{} nodes are heard, with no loss", nodes.len()),
        ),
    ] {
        if findings.iter().all(|finding| finding.area != area) {
            findings.push(area.found(Grade::Good, text));
        }
    }
    findings
}

fn alarms(node: &Surveyed) -> impl Iterator<Item = Finding> {
    let area = match node.heartbeat.role.as_str() {
        "acquisition" | "detector" => Area::Amplifier,
        "fleet" => Area::Rovers,
        _ => Area::Bus,
    };
    // A rover's own trouble is told with the rover, whose state does not say that it trespasses.
    let own = node
        .heartbeat
        .alarms
        .iter()
        .filter(|alarm| alarm.rover_id.is_empty() || alarm.id.ends_with("/is-out-of-bounds"));
    own.map(move |alarm| area.found(Grade::Fault, &alarm.text))
}

fn clocks(node: &Surveyed) -> impl Iterator<Item = Finding> {
    node.heartbeat.clocks.iter().map(|clock| {
        let whose = if clock.clock == "node" {
            &node.heartbeat.node
        } else {
            &clock.clock
        };
        let known = format!(
            "{whose}: known to {:.1} ms, drift {:+.0} ppm",
            1e3 * clock.uncertainty_s,
            clock.drift_ppm
        );
        if clock.uncertainty_s <= CLOCK_TOLERANCE_S {
            Area::Clock.found(Grade::Good, known)
        } else {
            Area::Clock.found(
                Grade::Warning,
                format!("{known}; that blurs onsets, so use a wired link and an idle machine"),
            )
        }
    })
}

fn losses(node: &Surveyed) -> impl Iterator<Item = Finding> {
    LOSSES.into_iter().filter_map(|counter| {
        let rate = node.rates.get(counter).filter(|&&rate| rate > 0.0)?;
        let text = format!(
            "{}: {counter} rises by {rate:.1} a second; its link or its machine is overloaded",
            node.heartbeat.node
        );
        Some(Area::Bus.found(Grade::Warning, text))
    })
}

fn rover(state: &RoverState) -> Finding {
    let name = format!(
        "{}{}",
        state.id,
        if state.simulated { " (simulated)" } else { "" }
    );
    let (grade, text) = match (state.activity(), state.position) {
        (Activity::Left, _) => (Grade::Warning, "has left the fleet".into()),
        (Activity::Stuck, _) => (Grade::Warning, format!("is stuck: {}", state.reason)),
        (Activity::Lost, _) | (_, None) => (
            Grade::Fault,
            format!(
                "is not heard ({}): check its power, its address and its topics",
                state.reason
            ),
        ),
        (_, Some(at)) => {
            let charge = state.energy.map_or("no battery report".into(), |energy| {
                format!("{:.0} % charge", 100.0 * energy)
            });
            (
                Grade::Good,
                format!("is at ({:.1}, {:.1}) m, with {charge}", at.x_m, at.y_m),
            )
        }
    };
    Area::Rovers.found(grade, format!("{name} {text}"))
}
