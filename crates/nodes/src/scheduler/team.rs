//! The scheduler role in a team, as its dispatcher or at one of its stations.

use std::time::Duration;

use mindpace_pacing::Scheduler;
use mindpace_tasks::team::{TeamMessage, TeamSetup};
use mindpace_wire::{
    ANY, Alarm, Assignments, DISPATCHER, DispatcherBeat, Heartbeat, Presence, StationReport,
    TeamState,
};

use super::SchedulerRole;
use crate::{
    Failure, Node,
    role::{Context, Handle},
    rule_client,
};

/// The `detail` of a dispatcher's heartbeat begins with this while it gives out work.
pub const IN_CHARGE: &str = "in charge";
/// An election takes about 5 s, so one that takes longer than this needs a person.
const ELECTION_TIME: Duration = Duration::from_secs(8);

/// Subscribes to what its part needs, and gives the setup for this start of the role.
pub(super) fn join(team: TeamSetup, cx: &mut Context<SchedulerRole>) -> Result<TeamSetup, Failure> {
    let (node, keys) = (cx.node().clone(), cx.keys().clone());
    cx.subscribe(&keys.dispatcher_beat())?;
    let team = team.with_speed(node.clock.speed());
    // Within one process there is no other dispatcher.
    let team = match node.is_linked {
        true => team.contested(rand::random()),
        false => team.with_instance_id(rand::random()),
    };
    if keys.station().as_str() != DISPATCHER {
        cx.subscribe(&keys.assignments(keys.station().as_str()))?;
        return Ok(team);
    }
    cx.subscribe(&keys.station_report(ANY))?;
    cx.subscribe(&keys.presence(ANY))?;
    let timeout = Duration::from_secs_f64(team.settings().rule.timeout_s);
    let connect = rule_client::connector(node.runtime, timeout, node.clock.speed());
    Ok(team.with_rule_connector(connect))
}

pub(super) fn publish_messages(scheduler: &mut Scheduler, Node { bus, keys, .. }: &Node) {
    while let Some(message) = scheduler.poll_team() {
        match message {
            TeamMessage::Beat(beat) => bus.publish(&keys.dispatcher_beat(), &beat),
            TeamMessage::Assignments(list) => bus.publish(&keys.assignments(&list.station), &list),
            TeamMessage::Lease(lease) => {
                bus.publish_seldom(&keys.rover_lease(&lease.rover_id), &lease)
            }
            TeamMessage::Report(report) => {
                bus.publish(&keys.station_report(&report.station), &report)
            }
            _ => {}
        }
    }
}

/// What a dispatcher's heartbeat says of it.
#[derive(Default)]
pub(super) struct DispatcherHealth {
    /// Since when it has not been in charge, and since when `pooled` has stood in for its rule.
    unelected_s: Option<f64>,
    fallback_s: Option<f64>,
}

impl DispatcherHealth {
    pub(super) fn report(&mut self, team: &TeamState, speed: f64, heartbeat: &mut Heartbeat) {
        let now_s = heartbeat.time_s;
        let since = |holds: bool, since_s: Option<f64>| holds.then(|| since_s.unwrap_or(now_s));
        self.unelected_s = since(!team.in_charge, self.unelected_s);
        self.fallback_s = since(!team.fallback.is_empty(), self.fallback_s);
        let heard = team.stations.iter().filter(|station| station.heard).count();
        let votes = format!(
            "{} of the {} votes that it needs",
            team.votes, team.votes_needed
        );
        heartbeat.detail = match team.in_charge {
            true => format!(
                "{IN_CHARGE} in epoch {}, with {heard} of {} stations heard and {} tasks waiting",
                team.epoch,
                team.stations.len(),
                team.waiting_count
            ),
            false => format!("not in charge, with {votes}"),
        };
        let is_overdue = |since_s: &f64| now_s - since_s > ELECTION_TIME.as_secs_f64() * speed;
        heartbeat.alarms.extend(self.unelected_s.filter(is_overdue).map(|since_s| Alarm {
            id: "dispatcher/votes".into(),
            text: format!(
                "The dispatcher gives out no work: it has {votes} from the stations and rovers of its scenario"
            ),
            since_s,
            ..Alarm::default()
        }));
        heartbeat
            .alarms
            .extend(self.fallback_s.map(|since_s| Alarm {
                id: "dispatcher/rule".into(),
                text: format!(
                    "The rule pooled stands in for the dispatch rule: {}",
                    team.fallback
                ),
                since_s,
                ..Alarm::default()
            }));
    }
}

macro_rules! team_messages {
    ($($message:ty => $variant:ident),*) => {$(
        impl Handle<$message> for SchedulerRole {
            fn handle(&mut self, message: $message, cx: &mut Context<Self>) {
                self.act(cx, |acting, node| {
                    let scheduler = acting.stored.scheduler_mut();
                    scheduler.handle_team(node.clock.now_s(), TeamMessage::$variant(message));
                });
            }
        }
    )*};
}

team_messages!(
    DispatcherBeat => Beat,
    Assignments => Assignments,
    StationReport => Report,
    Presence => Presence
);
