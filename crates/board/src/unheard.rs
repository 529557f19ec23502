//! What the scenario says should be running, and a gateway has not heard since it started.

use std::{collections::BTreeMap, time::Instant};

use mindpace_fleet::RoverSpec;
use mindpace_wire::{Alarm, Heartbeat};

use crate::{conflicts::few_of, limits::SILENCE};

/// The roles and rovers that a gateway expects, and has not heard yet.
#[derive(Default)]
pub struct Unheard {
    roles: Vec<&'static str>,
    /// By id, and whether each is simulated.
    rovers: BTreeMap<String, bool>,
    /// The scenario lists no rovers, so these are only its default.
    are_default: bool,
    /// When the gateway started, on this machine's clock and on the site's.
    since: Option<(Instant, f64)>,
}

impl Unheard {
    /// A station with these rovers, and with EEG or without. `now_s` is the site time at `now`.
    pub fn new(now: Instant, now_s: f64, has_eeg: bool, roster: &[RoverSpec]) -> Self {
        let mut roles = vec!["scheduler", "fleet"];
        if has_eeg {
            roles.extend(["acquisition", "detector"]);
        }
        let is_simulated = |rover: &RoverSpec| {
            matches!(
                rover.connection,
                mindpace_fleet::settings::Connection::Simulated
            )
        };
        let rovers = roster
            .iter()
            .map(|rover| (rover.id.to_string(), is_simulated(rover)));
        Self {
            roles,
            rovers: rovers.collect(),
            are_default: false,
            since: Some((now, now_s)),
        }
    }

    /// Says that the scenario lists no rovers. Its default ones are then not expected on a site
    /// whose fleet nodes drive others.
    pub fn with_default_rovers(self, are_default: bool) -> Self {
        Self {
            are_default,
            ..self
        }
    }

    /// Says whether the station is one of a team, which needs a dispatcher.
    pub fn with_team(mut self, has_team: bool) -> Self {
        self.roles
            .extend(has_team.then_some(mindpace_wire::DISPATCHER));
        self
    }

    /// Gives the rovers that have turned out not to exist. Simulated ones do not if a node drives the
    /// whole fleet without them.
    pub(super) fn handle_heartbeat(&mut self, beat: &Heartbeat) -> Vec<String> {
        self.roles.retain(|role| *role != beat.role);
        let is_default = |id: &String| {
            id.strip_prefix("rover-")
                .is_some_and(|n| n.parse::<u32>().is_ok())
        };
        let drives_others = !beat.rover_ids.iter().all(is_default);
        if beat.node != "fleet" && !(self.are_default && drives_others) {
            return Vec::new();
        }
        let is_absent =
            |id: &String, simulated: &mut bool| *simulated && !beat.rover_ids.contains(id);
        let absent = self.rovers.extract_if(.., is_absent);
        absent.map(|(id, _)| id).collect()
    }

    pub(super) fn handle_rover(&mut self, rover_id: &str) {
        self.rovers.remove(rover_id);
    }

    pub(super) fn rover_ids(&self) -> Vec<String> {
        self.rovers.keys().cloned().collect()
    }

    pub(super) fn has_rover(&self, rover_id: &str) -> bool {
        self.rovers.contains_key(rover_id)
    }

    pub(super) fn in_words(&self) -> Vec<String> {
        let roles = self.roles.iter().map(|role| format!("the {role}"));
        roles
            .chain(self.rovers.keys().map(|id| format!("rover {id}")))
            .collect()
    }

    /// There are none until a node that runs would have been heard.
    pub(super) fn alarms(&self, now: Instant) -> Vec<Alarm> {
        let Some((_, since_s)) = self.since.filter(|(since, _)| now - *since >= SILENCE) else {
            return Vec::new();
        };
        let alarm = |what: &str, text| Alarm {
            id: format!("unheard/{what}"),
            text,
            since_s,
            ..Alarm::default()
        };
        let of_role = |role: &&str| {
            alarm(
                role,
                format!("The {role} node is silent, and has not been heard yet"),
            )
        };
        let mut alarms: Vec<Alarm> = self.roles.iter().map(of_role).collect();
        if !self.rovers.is_empty() && !self.roles.contains(&"fleet") {
            let text = format!(
                "No fleet node has been heard for {}",
                few_of(&self.rover_ids())
            );
            alarms.push(alarm("rovers", text));
        }
        alarms
    }
}
