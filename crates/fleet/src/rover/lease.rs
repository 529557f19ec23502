//! In a team, a dispatcher says who has a rover, and the rover holds every order to that.

use mindpace_wire::{DISPATCHER, Lease, RoverCommand, Vote};

use super::{Mode, Rover, Rules, answers::Answer};
use crate::Allegiance;

impl Rover {
    /// Shows a vote in its next state. A vote is no reason to send one.
    pub(crate) fn show_vote(&mut self, vote: Vote) {
        self.state.vote = Some(vote);
    }

    /// Takes a lease, unless it has a later one. It holds if it was driving for a station that has
    /// lost it. Returns whether it took the lease.
    pub(crate) fn handle_lease(&mut self, now_s: f64, lease: &Lease, rules: &Rules) -> bool {
        let known = self.state.lease.as_ref();
        if self.mode == Mode::Left || known.is_some_and(|known| known.stamp() >= lease.stamp()) {
            return false;
        }
        let is_news = known.is_none_or(|known| !known.has_terms_of(lease));
        let holder = known.map(|known| known.station.clone()).unwrap_or_default();
        self.advance(now_s, rules);
        self.state.lease = Some(lease.clone());
        self.changed = true;
        if !is_news {
            return true;
        }
        let driver = &self.state.controlling_station;
        let is_holders = !driver.is_empty() && *driver == holder;
        if !lease.station.is_empty() {
            // What was ordered before belongs to another lease.
            self.barrier_s = self.barrier_s.max(now_s);
            if *driver != lease.station {
                self.change_hands(now_s, format!("it was given to station {}", lease.station));
            }
        } else if is_holders && lease.task_id != 0 {
            self.change_hands(now_s, format!("station {holder} no longer has its task"));
        } else {
            self.is_free_at_rest |= is_holders;
        }
        self.settle(now_s);
        true
    }

    fn change_hands(&mut self, now_s: f64, cause: String) {
        if self.is_under_way() && !self.is_moving_aside() {
            self.halt(now_s, Mode::Holding);
            self.barrier_s = now_s;
            self.latch.close(now_s);
            self.cause = cause;
        }
        self.state.controlling_station.clear();
    }

    /// The rules of a team for every order but a stop.
    pub(super) fn check_lease(
        &self,
        now_s: f64,
        command: &RoverCommand,
        team: &Allegiance,
    ) -> Answer {
        let is_autopilots = command.station == DISPATCHER;
        if is_autopilots && command.epoch != team.vote().epoch {
            return Err("the order is of another dispatcher's epoch".into());
        }
        let Some(lease) = &self.state.lease else {
            // It may have forgotten that the task was taken from this station.
            return match command.task_id != 0 && team.is_new() {
                true => Err("its fleet node has just started, and does not know who has it".into()),
                false => Ok(()),
            };
        };
        let is_holder = lease.station == command.station;
        let is_leased_task = is_holder && lease.task_id == command.task_id;
        if command.task_id != 0 && !is_leased_task && !is_autopilots {
            return Err(format!(
                "station {} no longer has task {}",
                command.station, command.task_id
            ));
        }
        // Without a dispatcher nothing would end a lease, so it then keeps nobody from driving.
        if !is_holder && !lease.station.is_empty() && (is_autopilots || team.is_led(now_s)) {
            return Err(format!("station {} has it: ask for it", lease.station));
        }
        Ok(())
    }

    /// The task for which an order counts. That of a rover's holder counts for the lease's, even if
    /// it was given before the gateway knew that the task is running.
    pub(super) fn task_of(&self, command: &RoverCommand) -> u64 {
        match &self.state.lease {
            Some(lease) if lease.station == command.station => lease.task_id,
            _ => command.task_id,
        }
    }
}
