//! The station's end of the link to the rovers. It turns calls into commands, and repeats each
//! stop until the rover has confirmed it.

mod calls;
mod stops;

use std::collections::BTreeMap;

use mindpace_wire::{
    CommandResult, CommandRoverRequest, Order, RoverCommand, RoverState, Stop, order::Kind,
};

pub use self::stops::StopStatus;
use self::{calls::RecentCalls, stops::PendingStop};
use crate::{
    latch::{DRIVE_ENDED, Latch},
    order::{OLDER_THAN_A_STOP, can_move, kind_of},
};

/// An order that would undo a stop without anyone meaning it to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StaleOrder {
    /// It renews a hand drive that began before the stop.
    #[error("{DRIVE_ENDED}")]
    DriveEnded,
    /// It repeats a call that was first made before the stop, or says that it began before it.
    #[error("{OLDER_THAN_A_STOP}")]
    OlderThanStop,
}

/// What a station knows of one rover.
struct Known {
    latch: Latch,
    /// The last stop that this station gave, or that the rover says it took.
    stopped_s: Option<f64>,
    stop: Option<PendingStop>,
    /// It says that it is yet to confirm a stop, which may be another station's.
    is_stopping: bool,
    has_left: bool,
}

/// The orders of one station.
///
/// Give it the operator's calls and all that rovers say, and send the commands that it gives back.
pub struct StationOrders {
    station: String,
    person_id: String,
    speed: f64,
    /// Makes the ids of this process differ from those of any other.
    id_prefix: u64,
    ids_made: u64,
    rovers: BTreeMap<String, Known>,
    calls: RecentCalls,
    /// When all rovers were last told to stop. That holds for rovers that are heard only later.
    all_stopped_s: Option<f64>,
}

impl StationOrders {
    /// `speed` is site seconds per real second. `id_prefix` should be drawn at random.
    pub fn new(station: &str, speed: f64, id_prefix: u64) -> Self {
        Self {
            station: station.to_owned(),
            person_id: String::new(),
            speed,
            id_prefix,
            ids_made: 0,
            rovers: BTreeMap::new(),
            calls: RecentCalls::default(),
            all_stopped_s: None,
        }
    }

    /// The command to repeat until it is answered, or `None` if this call was carried out before.
    /// The call's `request_id` must be empty, or differ for each caller and each order. Give stops
    /// to [`StationOrders::stop`] instead.
    pub fn handle_call(
        &mut self,
        now_s: f64,
        caller: &str,
        call: CommandRoverRequest,
    ) -> Result<Option<RoverCommand>, StaleOrder> {
        // A caller can make an order older, so that it expires sooner, and never younger.
        let issued_s = now_s.min(call.issued_s.unwrap_or(now_s));
        let moves = kind_of(&call.order).is_some_and(can_move);
        let mut began_s = call.began_s.filter(|began_s| began_s.is_finite());
        if let Some(Kind::HandDrive(_)) = kind_of(&call.order) {
            let latch = &mut self.known(&call.rover_id).latch;
            let renewal = latch.renew(now_s, caller, call.began_s, issued_s);
            if renewal.ended && moves {
                return Err(StaleOrder::DriveEnded);
            }
            began_s = Some(renewal.began_s);
        } else {
            if !call.request_id.is_empty()
                && let Some(earlier) = self.calls.note(&call.request_id, issued_s)
            {
                if earlier.was_carried_out {
                    return Ok(None);
                }
                began_s = Some(earlier.first_s.min(began_s.unwrap_or(f64::INFINITY)));
            }
            if moves && began_s.is_some() && began_s <= self.known(&call.rover_id).stopped_s {
                return Err(StaleOrder::OlderThanStop);
            }
        }
        let mut command = self.command(&call.rover_id, issued_s, call.order);
        command.began_s = began_s;
        if !call.request_id.is_empty() {
            command.id = call.request_id;
        }
        Ok(Some(command))
    }

    /// Says who gives the orders from here on, by their opaque id.
    pub fn set_person(&mut self, person_id: &str) {
        person_id.clone_into(&mut self.person_id);
    }

    /// Tells a rover to stop. [`StationOrders::poll_stops`] gives the command.
    pub fn stop(&mut self, now_s: f64, rover_id: &str) {
        let kind = Some(Kind::Stop(Stop {}));
        let command = self.command(rover_id, now_s, Some(Order { kind }));
        let known = self.known(rover_id);
        // A rover that left before it confirmed is named only until the next stop.
        known.is_stopping &= !known.has_left;
        known.latch.close(now_s);
        known.stopped_s = Some(now_s);
        known.stop = Some(PendingStop::new(command));
    }

    /// Tells every rover to stop: those that were heard, the `unheard` ones, and any heard later.
    pub fn stop_all(&mut self, now_s: f64, unheard: impl IntoIterator<Item = String>) {
        let rover_ids: Vec<String> = self.rovers.keys().cloned().chain(unheard).collect();
        for rover_id in rover_ids {
            self.stop(now_s, &rover_id);
        }
        self.all_stopped_s = Some(now_s);
    }

    /// Gives up on a rover that has turned out not to exist.
    pub fn forget(&mut self, rover_id: &str) {
        self.rovers.remove(rover_id);
    }

    /// The stops that are to be sent now. Call it after each stop, and ten times a real second.
    pub fn poll_stops(&mut self, now_s: f64) -> Vec<RoverCommand> {
        let present = self.rovers.values_mut().filter(|known| !known.has_left);
        present
            .filter_map(|known| known.stop.as_mut()?.poll(now_s, self.speed))
            .collect()
    }

    /// Takes in a rover's answer, and gives whether it has settled a stop.
    pub fn handle_result(&mut self, result: &CommandResult) -> bool {
        if result.refusal.is_empty() {
            self.calls.note_carried_out(&result.command_id);
        }
        let known = self.rovers.get_mut(&result.rover_id);
        let stop = known.and_then(|known| known.stop.as_mut());
        stop.is_some_and(|stop| stop.handle_result(result))
    }

    /// Takes in a rover's state, and gives whether it has settled a stop.
    pub fn handle_state(&mut self, state: &RoverState) -> bool {
        if let Some(stopped_s) = self.all_stopped_s
            && !self.rovers.contains_key(&state.id)
        {
            self.stop(stopped_s, &state.id);
        }
        let known = self.known(&state.id);
        known.has_left = state.activity() == mindpace_wire::Activity::Left;
        known.is_stopping = state.stopping;
        // The rover forgets its stops when its fleet node restarts.
        if let Some(stopped_s) = state.last_stop_s
            && known.stopped_s < Some(stopped_s)
        {
            known.stopped_s = Some(stopped_s);
        }
        let stop = known.stop.as_mut();
        stop.is_some_and(|stop| stop.handle_state(state))
    }

    /// Where this station's last stop of each rover stands. Rovers that left the fleet are left out.
    pub fn stops(&self) -> impl Iterator<Item = (&str, StopStatus)> {
        let present = self.rovers.iter().filter(|(_, known)| !known.has_left);
        present.filter_map(|(id, known)| Some((id.as_str(), known.stop.as_ref()?.status())))
    }

    /// The rovers that are yet to confirm a stop, whichever station gave it.
    pub fn unconfirmed(&self) -> impl Iterator<Item = &str> {
        let is_unconfirmed = |known: &Known| {
            let status = known.stop.as_ref().map(PendingStop::status);
            known.is_stopping || !known.has_left && status == Some(StopStatus::Unconfirmed)
        };
        let rovers = self.rovers.iter();
        rovers.filter_map(move |(id, known)| is_unconfirmed(known).then_some(id.as_str()))
    }

    fn known(&mut self, rover_id: &str) -> &mut Known {
        self.rovers
            .entry(rover_id.to_owned())
            .or_insert_with(|| Known {
                latch: Latch::new(f64::NEG_INFINITY, self.speed),
                stopped_s: None,
                stop: None,
                is_stopping: false,
                has_left: false,
            })
    }

    fn command(&mut self, rover_id: &str, issued_s: f64, order: Option<Order>) -> RoverCommand {
        self.ids_made += 1;
        RoverCommand {
            id: format!("{:016x}-{}", self.id_prefix, self.ids_made),
            rover_id: rover_id.to_owned(),
            station: self.station.clone(),
            person_id: self.person_id.clone(),
            issued_s,
            order,
            ..RoverCommand::default()
        }
    }
}
