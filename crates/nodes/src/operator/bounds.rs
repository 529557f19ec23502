//! What a simulated operator must leave alone on a site that it shares with people.

use std::collections::BTreeMap;

use mindpace_fleet::{RoverSpec, settings::Connection};
use mindpace_wire::{Update, event::What};

#[derive(Default)]
struct Seen {
    is_simulated: bool,
    /// Kept here, since a rover forgets its stops when its fleet node restarts.
    stopped_s: Option<f64>,
    ordered_s: Option<f64>,
}

/// The rovers that a simulated operator may give orders to.
pub(crate) struct Bounds {
    /// The real rovers that its own scenario lists.
    listed: Vec<String>,
    rovers: BTreeMap<String, Seen>,
    handed_over_s: Option<f64>,
}

impl Bounds {
    pub(crate) fn new(roster: &[RoverSpec]) -> Self {
        let real = roster
            .iter()
            .filter(|rover| !matches!(rover.connection, Connection::Simulated));
        Self {
            listed: real.map(|rover| rover.id.to_string()).collect(),
            rovers: BTreeMap::new(),
            handed_over_s: None,
        }
    }

    pub(super) fn handle_update(&mut self, update: &Update) {
        for rover in &update.rovers {
            let seen = self.rovers.entry(rover.id.clone()).or_default();
            seen.is_simulated = rover.simulated;
            seen.stopped_s = rover.last_stop_s.or(seen.stopped_s);
            seen.ordered_s = rover.last_moving_order_s.or(seen.ordered_s);
        }
        for event in &update.events {
            if let Some(What::HandedOver(_)) = event.what {
                self.handed_over_s = Some(event.time_s);
            }
        }
    }

    /// A stop holds until a person moves the rover, or hands the controls over anew.
    pub(super) fn allows(&self, rover_id: &str) -> bool {
        self.rovers.get(rover_id).is_some_and(|seen| {
            let is_lifted = seen.stopped_s.is_none()
                || seen.ordered_s > seen.stopped_s
                || self.handed_over_s > seen.stopped_s;
            is_lifted && (seen.is_simulated || self.listed.iter().any(|id| id == rover_id))
        })
    }
}
