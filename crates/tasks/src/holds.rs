//! The rovers that the autopilot must leave alone until a person says otherwise.
//!
//! It is kept here and stored, since a rover forgets its stops when its fleet node restarts.

use std::collections::BTreeMap;

use mindpace_wire::{Activity, RoverState};
use prost::Message;

/// Why the autopilot may not move a rover.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Hold {
    /// A person stopped it or drove it by hand, and so knows that it waits.
    ByPerson,
    /// A safety rule or a lost link halted it, of which the operator has to be told.
    ByFault,
}

#[derive(Clone, Copy, PartialEq, Message)]
struct Record {
    /// Present while the rover is held.
    #[prost(double, optional, tag = 1)]
    held_s: Option<f64>,
    #[prost(bool, tag = 2)]
    by_person: bool,
    /// When a person last decided that it may move.
    #[prost(double, optional, tag = 3)]
    released_s: Option<f64>,
    /// That of its last state. Another one comes from a new fleet node.
    #[prost(double, optional, tag = 4)]
    joined_s: Option<f64>,
}

impl Record {
    fn hold(&self) -> Option<Hold> {
        let cause = [Hold::ByFault, Hold::ByPerson][usize::from(self.by_person)];
        self.held_s.map(|_| cause)
    }

    fn hold_by_person(&mut self, time_s: f64) {
        let since_s = self.held_s.filter(|_| self.by_person).unwrap_or(time_s);
        (self.held_s, self.by_person) = (Some(since_s.max(time_s)), true);
    }

    fn release(&mut self, decided_s: f64) {
        (self.held_s, self.by_person) = (None, false);
        self.released_s = Some(decided_s);
    }

    /// Whether a rover that is heard for the first time may have been put where it rests by hand. Its
    /// state does not tell a hand drive that has ended from a path.
    fn may_be_placed_by_hand(&self, rover: &RoverState) -> bool {
        let order = rover.last_order.as_ref();
        let moved_s = rover.last_moving_order_s;
        rover.activity() == Activity::Idle
            && order.is_some_and(|it| !it.autopilot && (it.task_id == 0 || self.by_person))
            && moved_s > self.released_s
            && moved_s > rover.joined_s
    }

    /// Whether something other than a stop has halted the rover since it was `before`.
    fn was_halted(&self, before: Option<Activity>, rover: &RoverState) -> bool {
        use Activity::{Charging, Holding, Left, Lost};
        let is_known = self.joined_s.is_some();
        if is_known && self.joined_s != rover.joined_s && self.released_s <= rover.joined_s {
            return true;
        }
        match (before, rover.activity()) {
            (None, Holding) => is_known && self.released_s <= rover.last_commanded_s,
            (None, _) => false,
            // A rover that charges does not show that it holds.
            (Some(Holding | Charging), Holding) | (Some(Lost | Left), Lost | Left) => false,
            (Some(_), now) => matches!(now, Holding | Lost | Left),
        }
    }
}

/// Its tag is one of the stored book's.
#[derive(Clone, PartialEq, Message)]
pub(crate) struct Holds {
    #[prost(btree_map = "string, message", tag = 60)]
    rovers: BTreeMap<String, Record>,
}

impl Holds {
    /// Takes a rover's new state, and what it did `before`. Returns whether that must be stored.
    pub(crate) fn observe(
        &mut self,
        before: Option<Activity>,
        rover: &RoverState,
        now_s: f64,
    ) -> bool {
        if !self.rovers.contains_key(&rover.id) {
            self.rovers.insert(rover.id.clone(), Record::default());
        }
        let Some(record) = self.rovers.get_mut(&rover.id) else {
            return false;
        };
        let earlier = (record.hold(), record.joined_s);
        let stop_s = rover.last_stop_s;
        if let Some(stop_s) = stop_s.filter(|_| stop_s >= record.released_s) {
            record.hold_by_person(stop_s);
        }
        if rover.activity() == Activity::HandDriven
            || before.is_none() && record.may_be_placed_by_hand(rover)
        {
            record.hold_by_person(now_s);
        } else if record.held_s.is_none() && record.was_halted(before, rover) {
            record.held_s = Some(now_s);
        }
        match (record.hold(), rover.last_moving_order_s, &rover.last_order) {
            // An order of the autopilot bears the time at which a person released the rover.
            (Some(Hold::ByPerson), Some(given_s), _) if Some(given_s) > record.held_s => {
                record.release(given_s);
            }
            (Some(Hold::ByFault), _, Some(order)) if !order.autopilot => {
                let obeys = matches!(
                    rover.activity(),
                    Activity::FollowingPath | Activity::Charging
                );
                record
                    .held_s
                    .take_if(|held_s| obeys && order.taken_s >= *held_s);
            }
            _ => {}
        }
        record.joined_s = rover.joined_s;
        earlier != (record.hold(), record.joined_s)
    }

    /// After the clock has been set back, no release may lie after a stop that is yet to come.
    pub(crate) fn set_back(&mut self, now_s: f64) {
        for record in self.rovers.values_mut() {
            for time_s in [&mut record.held_s, &mut record.released_s]
                .into_iter()
                .flatten()
            {
                *time_s = time_s.min(now_s);
            }
        }
    }

    pub(crate) fn of(&self, rover_id: &str) -> Option<Hold> {
        self.rovers.get(rover_id)?.hold()
    }

    /// The held rovers.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (&String, Hold)> {
        let holds = self.rovers.iter();
        holds.filter_map(|(id, record)| Some((id, record.hold()?)))
    }

    /// Since when a rover has been the autopilot's. Each order says that it began then, so that
    /// the fleet refuses it after a stop or a restart that is not yet known here.
    pub(crate) fn released_s(&self, rover_id: &str) -> Option<f64> {
        let record = self.rovers.get(rover_id)?;
        let times_s = [record.released_s, record.joined_s];
        times_s.into_iter().flatten().reduce(f64::max)
    }

    /// Holds a rover as a stop would.
    pub(crate) fn stop(&mut self, rover_id: &str, now_s: f64) {
        let record = self.rovers.entry(rover_id.into()).or_default();
        record.hold_by_person(now_s);
    }

    /// Releases a rover, or all if `rover_id` is empty. Returns one that was halted after the
    /// decision, and so stays held.
    pub(crate) fn release(&mut self, rover_id: &str, decided_s: f64) -> Option<String> {
        let mut still_held = None;
        for (id, record) in &mut self.rovers {
            match record
                .held_s
                .filter(|_| rover_id.is_empty() || id == rover_id)
            {
                Some(held_s) if held_s < decided_s => record.release(decided_s),
                Some(_) => still_held = Some(id.clone()),
                None => {}
            }
        }
        still_held
    }
}
