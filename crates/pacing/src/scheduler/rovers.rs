//! What the scheduler knows of the fleet: each rover's latest state.

use std::collections::BTreeMap;

use mindpace_wire::{Activity, Circle, RoverState, Site, Task, TaskKind};

/// Ten times the largest fleet that was measured. States of further rovers are ignored.
const MAX_ROVERS: usize = 10_000;
/// After a recharge task has ended, low energy raises no other for this long: a cancelled one would
/// come back at once, and a charge takes a while to show.
const RECHARGE_REST_S: f64 = 60.0;

pub(super) struct Rovers {
    station: String,
    states: BTreeMap<String, RoverState>,
    recharge_ended_s: BTreeMap<String, f64>,
}

impl Rovers {
    pub(super) fn new(station: &str) -> Self {
        Self {
            station: station.into(),
            states: BTreeMap::new(),
            recharge_ended_s: BTreeMap::new(),
        }
    }

    /// Takes a state in. Returns whether it changes what work the rover can be given.
    pub(super) fn update(&mut self, rover: RoverState) -> bool {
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

    pub(super) fn get(&self, rover_id: &str) -> Option<&RoverState> {
        self.states.get(rover_id)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &RoverState> {
        self.states.values()
    }

    /// Why a rover cannot work for this station at present.
    pub(super) fn hindrance(&self, rover_id: &str) -> Option<&'static str> {
        let Some(rover) = self.get(rover_id) else {
            return Some("the rover is not heard from");
        };
        let controller = &rover.controlling_station;
        match rover.activity() {
            Activity::Lost => Some("the rover is lost"),
            Activity::Stuck => Some("the rover is stuck"),
            Activity::Left => Some("the rover has left the fleet"),
            _ if !controller.is_empty() && *controller != self.station => {
                Some("another station controls the rover")
            }
            _ => None,
        }
    }

    pub(super) fn note_ended(&mut self, task: &Task) {
        if let (TaskKind::Recharge, Some(ended_s)) = (task.kind(), task.ended_s) {
            self.recharge_ended_s.insert(task.rover_id.clone(), ended_s);
        }
    }

    pub(super) fn had_recharge_lately(&self, rover_id: &str, now_s: f64) -> bool {
        let ended_s = self.recharge_ended_s.get(rover_id);
        ended_s.is_some_and(|ended_s| (now_s - ended_s).abs() < RECHARGE_REST_S)
    }
}

/// Whether a rover's capabilities allow a kind of task.
pub(super) fn can_do(rover: &RoverState, kind: TaskKind) -> bool {
    let can = rover.capabilities.unwrap_or_default();
    let drives = can.follow_path || can.hand_drive;
    match kind {
        TaskKind::SendMessage => can.send_message,
        TaskKind::GoToLandmark => drives,
        TaskKind::Recharge => drives && can.recharge,
        TaskKind::Unspecified => false,
    }
}

/// Where a task of this kind takes its rover, if the site has that place.
pub fn destination(site: &Site, kind: TaskKind, landmark: u32) -> Option<&Circle> {
    match kind {
        TaskKind::GoToLandmark => site.landmarks.get(landmark.checked_sub(1)? as usize),
        TaskKind::Recharge => site.lander.as_ref(),
        TaskKind::SendMessage | TaskKind::Unspecified => None,
    }
}

/// How far a rover is from the rim of a place; 0 or less inside it.
pub(super) fn distance_m(rover: &RoverState, place: &Circle) -> Option<f64> {
    let (at, centre) = (rover.position?, place.centre?);
    let distance_m = (at.x_m - centre.x_m).hypot(at.y_m - centre.y_m) - place.radius_m;
    distance_m.is_finite().then_some(distance_m)
}

pub(super) fn is_at(rover: &RoverState, place: &Circle) -> bool {
    distance_m(rover, place).is_some_and(|distance_m| distance_m <= 0.0)
}
