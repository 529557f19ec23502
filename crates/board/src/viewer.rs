//! What a viewer may see. A person's waveforms, electrode levels, scores, verdicts, workload and name,
//! and reasons that quote them, are for that person and an experimenter alone.
//!
//! Fields are let through by name, so that a new one is withheld until someone decides otherwise.

use mindpace_wire::{
    Alarm, Crew, Decision, Event, Heartbeat, NodeHealth, Presence, SessionState, StationState,
    Update, event::What,
};

/// The roles whose words concern only rovers and links. The others can name a person's files.
const PUBLIC_ROLES: [&str; 2] = ["fleet", "gateway"];

/// The alarms are left as they are, since only the board knows whose they are: see [`alarm`].
pub(super) fn update(update: Update) -> Update {
    Update {
        time_s: update.time_s,
        station: update.station.map(station),
        rovers: update.rovers,
        events: update.events.into_iter().map(event).collect(),
        alarms: update.alarms,
        nodes: update.nodes.into_iter().map(node).collect(),
        presenter_id: update.presenter_id,
        camera: update.camera,
        session: update.session.map(|session| SessionState {
            over: session.over,
            ..SessionState::default()
        }),
        unheard: update.unheard,
        crew: update.crew.map(crew),
        team: update.team,
        ..Update::default()
    }
}

/// An alarm that `node` has raised.
pub(super) fn alarm(node: &Heartbeat, alarm: &Alarm) -> Alarm {
    if PUBLIC_ROLES.contains(&node.role.as_str()) {
        return alarm.clone();
    }
    Alarm {
        id: alarm.id.clone(),
        text: format!("The {} node reports a fault", node.node),
        rover_id: alarm.rover_id.clone(),
        since_s: alarm.since_s,
    }
}

fn crew(crew: Crew) -> Crew {
    let nameless = |presence: Presence| Presence {
        station: presence.station,
        person_id: presence.person_id,
        on_break: presence.on_break,
        lead: presence.lead,
        since_s: presence.since_s,
        ..Presence::default()
    };
    Crew {
        presences: crew.presences.into_iter().map(nameless).collect(),
        ..Crew::default()
    }
}

fn station(state: StationState) -> StationState {
    let fallback = match state.fallback.as_str() {
        "" => "",
        _ => "the policy cannot pace",
    };
    StationState {
        time_s: state.time_s,
        tasks: state.tasks,
        queue_length: state.queue_length,
        showing: state.showing,
        policy: state.policy,
        interval_s: state.interval_s,
        fallback: fallback.into(),
        paused: state.paused,
        selected_rover_id: state.selected_rover_id,
        operator: state.operator,
        tasks_done: state.tasks_done,
        task_limit: state.task_limit,
        finished: state.finished,
        revision: state.revision,
        min_interval_s: state.min_interval_s,
        max_interval_s: state.max_interval_s,
        scheduler_id: state.scheduler_id,
        acting_for_s: state.acting_for_s,
        tasks_failed: state.tasks_failed,
        failed_tasks: state.failed_tasks,
        jobs: state.jobs,
        autopilot: state.autopilot,
        ..StationState::default()
    }
}

/// An event that is withheld keeps its number, so that a viewer can still tell when one is missing.
pub(super) fn event(event: Event) -> Event {
    let what = event.what.and_then(|what| match what {
        What::Woken(_) | What::Verdict(_) | What::Workload(_) => None,
        What::Decision(decision) => Some(What::Decision(Decision {
            interval_s: decision.interval_s,
            policy: decision.policy,
            fallback: decision.fallback,
            ..Decision::default()
        })),
        What::Created(_)
        | What::Released(_)
        | What::Shown(_)
        | What::Acknowledged(_)
        | What::Missed(_)
        | What::Commanded(_)
        | What::Arrived(_)
        | What::Overdue(_)
        | What::Ended(_)
        | What::Selected(_)
        | What::Overruled(_)
        | What::HandedOver(_)
        | What::PolicyStarted(_)
        | What::RevealedMissed(_)
        | What::Automated(_)
        | What::Answered(_)
        | What::Referred(_)
        | What::ResumedAutopilot(_)
        | What::Dispatched(_)
        | What::Returned(_) => Some(what),
    });
    Event {
        sequence: event.sequence,
        time_s: event.time_s,
        what,
    }
}

fn node(node: NodeHealth) -> NodeHealth {
    let heartbeat = node.heartbeat.map(|beat| {
        if PUBLIC_ROLES.contains(&beat.role.as_str()) {
            return beat;
        }
        Heartbeat {
            alarms: beat.alarms.iter().map(|it| alarm(&beat, it)).collect(),
            node: beat.node,
            role: beat.role,
            station: beat.station,
            time_s: beat.time_s,
            counters: beat.counters,
            clocks: beat.clocks,
            restarts: beat.restarts,
            instance_id: beat.instance_id,
            running_for_s: beat.running_for_s,
            leaving: beat.leaving,
            site_digest: beat.site_digest,
            ..Heartbeat::default()
        }
    });
    NodeHealth {
        heartbeat,
        lost: node.lost,
    }
}
