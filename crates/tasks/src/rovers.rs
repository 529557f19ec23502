//! What a station knows of the fleet: each rover's latest state.

use std::collections::BTreeMap;

use mindpace_fleet::{RoverSpec, settings::Connection};
use mindpace_wire::{Activity, RoverState};

use crate::{Refusal, ranges::Ranges};

/// Ten times the largest fleet that was measured. States of further rovers are ignored.
const MAX_ROVERS: usize = 10_000;
/// How many rovers a refusal names.
const LISTED_ROVERS: usize = 12;
const BUSY_ELSEWHERE: &str = "another station controls the rover";
/// A rover is left on its charger up to this charge.
pub(crate) const CHARGED: f64 = 0.95;

/// Whether a real rover has its charge, though it reports that it charges. Some do so for as long
/// as they stand on the charger, whereas a simulated one ends its charge by itself.
pub(crate) fn is_full_on_charger(rover: &RoverState) -> bool {
    rover.activity() == Activity::Charging
        && !rover.simulated
        && rover.energy.is_some_and(|energy| energy >= CHARGED)
}

/// The rovers that a station's own scenario lists.
#[derive(Clone, Debug, PartialEq)]
pub struct OwnRovers {
    /// By id, whether the scenario means a simulated rover.
    simulated: BTreeMap<String, bool>,
}

impl OwnRovers {
    /// The rovers of this roster.
    pub fn new(roster: &[RoverSpec]) -> Self {
        let entry = |spec: &RoverSpec| {
            let simulated = spec.connection == Connection::Simulated;
            (spec.id.to_string(), simulated)
        };
        Self {
            simulated: roster.iter().map(entry).collect(),
        }
    }

    /// A real rover is not the scenario's just because a simulated one there has the same id.
    fn contains(&self, rover: &RoverState) -> bool {
        let listed = self.simulated.get(&rover.id);
        listed.is_some_and(|&simulated| rover.simulated || !simulated)
    }
}

pub(crate) struct KnownRovers {
    station: String,
    own: Option<OwnRovers>,
    states: BTreeMap<String, RoverState>,
    pub(crate) ranges: Ranges,
}

impl KnownRovers {
    pub(crate) fn new(station: &str, own: Option<OwnRovers>) -> Self {
        Self {
            station: station.into(),
            own,
            states: BTreeMap::new(),
            ranges: Ranges::default(),
        }
    }

    /// Takes a state in. Returns whether it changes what work the rover can be given.
    pub(crate) fn update(&mut self, rover: RoverState) -> bool {
        if let Some(known) = self.states.get_mut(&rover.id) {
            let changed = known.activity != rover.activity
                || known.capabilities != rover.capabilities
                || known.controlling_station != rover.controlling_station
                || known.lease != rover.lease
                || is_full_on_charger(known) != is_full_on_charger(&rover);
            self.ranges.observe(known, &rover);
            *known = rover;
            return changed;
        }
        let has_room = self.states.len() < MAX_ROVERS;
        if has_room {
            self.states.insert(rover.id.clone(), rover);
        }
        has_room
    }

    pub(crate) fn station(&self) -> &str {
        &self.station
    }

    pub(crate) fn get(&self, rover_id: &str) -> Option<&RoverState> {
        self.states.get(rover_id)
    }

    pub(crate) fn find(&self, rover_id: &str) -> Result<&RoverState, Refusal> {
        self.get(rover_id).ok_or_else(|| Refusal::UnknownRover {
            rover_id: rover_id.into(),
            known: self.states.keys().take(LISTED_ROVERS).cloned().collect(),
        })
    }

    /// Whether the station may choose this rover for a task by itself.
    pub(crate) fn is_own(&self, rover: &RoverState) -> bool {
        self.own.as_ref().is_none_or(|own| own.contains(rover))
    }

    pub(crate) fn own(&self) -> impl Iterator<Item = &RoverState> {
        self.states.values().filter(|rover| self.is_own(rover))
    }

    /// The ids of its own rovers, including those that have not been heard.
    pub(crate) fn own_ids(&self) -> impl Iterator<Item = &str> {
        let listed = self.own.iter().flat_map(|own| own.simulated.keys());
        let heard = self.states.keys().take_while(|_| self.own.is_none());
        listed.chain(heard).map(String::as_str)
    }

    /// Whether `station` names a station, and not this one.
    pub(crate) fn is_other_station(&self, station: &str) -> bool {
        !station.is_empty() && station != self.station
    }

    /// Why a rover cannot work for this station at present. `None` stands for one never heard.
    pub(crate) fn hindrance(&self, rover: Option<&RoverState>) -> Option<&'static str> {
        let Some(rover) = rover else {
            return Some("the rover is not heard from");
        };
        match rover.activity() {
            Activity::Lost => Some("the rover is lost"),
            Activity::Stuck => Some("the rover is stuck"),
            Activity::Left => Some("the rover has left the fleet"),
            _ if self.is_other_station(&rover.controlling_station) => Some(BUSY_ELSEWHERE),
            _ if (rover.lease.iter()).any(|lease| self.is_other_station(&lease.station)) => {
                Some(BUSY_ELSEWHERE)
            }
            _ => None,
        }
    }

    /// Whether nothing is wrong with a rover but that another station is working with it.
    pub(crate) fn is_busy_elsewhere(&self, rover: &RoverState) -> bool {
        self.hindrance(Some(rover)) == Some(BUSY_ELSEWHERE)
    }

    pub(crate) fn can_work(&self, rover: &RoverState) -> bool {
        self.hindrance(Some(rover)).is_none()
    }
}
