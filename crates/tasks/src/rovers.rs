//! What a station knows of the fleet: each rover's latest state.

use std::collections::BTreeMap;

use mindpace_wire::{Activity, RoverState};

use crate::Refusal;

/// Ten times the largest fleet that was measured. States of further rovers are ignored.
const MAX_ROVERS: usize = 10_000;
/// How many rovers a refusal names.
const LISTED_ROVERS: usize = 12;

pub(crate) struct KnownRovers {
    station: String,
    states: BTreeMap<String, RoverState>,
}

impl KnownRovers {
    pub(crate) fn new(station: &str) -> Self {
        Self {
            station: station.into(),
            states: BTreeMap::new(),
        }
    }

    /// Takes a state in. Returns whether it changes what work the rover can be given.
    pub(crate) fn update(&mut self, rover: RoverState) -> bool {
        if let Some(known) = self.states.get_mut(&rover.id) {
            let changed = known.activity != rover.activity
                || known.capabilities != rover.capabilities
                || known.controlling_station != rover.controlling_station;
            *known = rover;
            return changed;
        }
        let has_room = self.states.len() < MAX_ROVERS;
        if has_room {
            self.states.insert(rover.id.clone(), rover);
        }
        has_room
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

    pub(crate) fn iter(&self) -> impl Iterator<Item = &RoverState> {
        self.states.values()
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
            _ if self.is_other_station(&rover.controlling_station) => {
                Some("another station controls the rover")
            }
            _ => None,
        }
    }

    pub(crate) fn can_work(&self, rover: &RoverState) -> bool {
        self.hindrance(Some(rover)).is_none()
    }
}
