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
    started_s: f64,
    handed_over_s: Option<f64>,
}

impl Bounds {
    pub(crate) fn new(now_s: f64, roster: &[RoverSpec]) -> Self {
        let real = roster
            .iter()
            .filter(|rover| !matches!(rover.connection, Connection::Simulated));
        Self {
            listed: real.map(|rover| rover.id.to_string()).collect(),
            rovers: BTreeMap::new(),
            started_s: now_s,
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

    /// Since when it may give this rover orders, if it may. A stop holds until a person moves the
    /// rover, or hands the controls over anew.
    ///
    /// Each order says that it began then, so that a stop which is not yet seen here refuses it.
    pub(super) fn allowed_since_s(&self, rover_id: &str) -> Option<f64> {
        let seen = self.rovers.get(rover_id)?;
        let is_lifted = seen.stopped_s.is_none()
            || seen.ordered_s > seen.stopped_s
            || self.handed_over_s > seen.stopped_s;
        let is_own = seen.is_simulated || self.listed.iter().any(|id| id == rover_id);
        let grants_s = [seen.ordered_s, self.handed_over_s].into_iter().flatten();
        (is_lifted && is_own).then(|| grants_s.fold(self.started_s, f64::max))
    }
}

#[cfg(test)]
mod tests {
    use mindpace_wire::{Event, Operator, RoverState};

    use super::*;

    #[test]
    fn promise_13_its_orders_date_from_the_last_time_that_a_person_let_it_drive() {
        let mut bounds = Bounds::new(10.0, &[]);
        let mut after = |last_stop_s, last_moving_order_s, handed_over_s: Option<f64>| {
            let rover = RoverState {
                id: "red".into(),
                simulated: true,
                last_stop_s,
                last_moving_order_s,
                ..RoverState::default()
            };
            let handover = handed_over_s.map(|time_s| Event {
                time_s,
                what: Some(What::HandedOver(Operator::Simulated.into())),
                ..Event::default()
            });
            bounds.handle_update(&Update {
                rovers: vec![rover],
                events: handover.into_iter().collect(),
                ..Update::default()
            });
            bounds.allowed_since_s("red")
        };
        assert_eq!(after(None, None, None), Some(10.0));
        assert_eq!(after(Some(20.0), Some(10.0), None), None);
        assert_eq!(after(Some(20.0), Some(30.0), None), Some(30.0));
        assert_eq!(after(Some(40.0), Some(30.0), None), None);
        assert_eq!(after(Some(40.0), Some(30.0), Some(50.0)), Some(50.0));
    }
}
