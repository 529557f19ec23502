//! Which dispatcher a station or a fleet node follows.
//!
//! A dispatcher is in charge for a short while after each beat that most voters have answered. A
//! voter that answers promises to follow no other for longer than that. Two majorities share a
//! voter, so two dispatchers are never in charge at once, whatever the links do. This rests on
//! clocks that run at about the same rate, and not on their agreeing.

use mindpace_wire::{DispatcherBeat, Vote};

/// For how many real seconds after it has sent a beat a dispatcher may count a vote for it.
pub const VOTE_COUNTS_S: f64 = 2.5;
/// For how long after it has heard that beat the voter follows no other dispatcher.
const PROMISE_S: f64 = 4.0;
/// No gap between two readings of the clock counts for more than this, so that a clock which jumps
/// ahead cannot end a promise while its vote still counts.
const LONGEST_STEP_S: f64 = 1.0;

/// One voter's promise, and the greatest epoch that it has heard of.
#[derive(Clone, Debug)]
pub struct Allegiance {
    /// Site seconds per real second.
    speed: f64,
    vote: Vote,
    read_s: f64,
    /// Real seconds since it started, and since the last beat of the dispatcher that it follows.
    age_s: f64,
    silence_s: f64,
    /// When that dispatcher last said that it is in charge.
    led_s: Option<f64>,
}

impl Allegiance {
    /// A voter that has just started, and so does not know what it has promised.
    pub fn new(now_s: f64, speed: f64) -> Self {
        Self {
            speed,
            vote: Vote::default(),
            read_s: now_s,
            age_s: 0.0,
            silence_s: 0.0,
            led_s: None,
        }
    }

    /// Its vote, as of the last beat.
    pub fn vote(&self) -> Vote {
        self.vote
    }

    /// Lets time pass. Beats do that too, so this only makes the first vote come sooner.
    pub fn set_time(&mut self, now_s: f64) {
        let step_s = ((now_s - self.read_s) / self.speed).clamp(0.0, LONGEST_STEP_S);
        self.read_s = now_s;
        self.age_s += step_s;
        self.silence_s += step_s;
    }

    /// Takes a beat, and returns whether it follows the dispatcher that sent it.
    pub fn handle_beat(&mut self, now_s: f64, beat: &DispatcherBeat) -> bool {
        self.set_time(now_s);
        let is_current = beat.in_charge && self.admits(beat.dispatcher_id, beat.epoch);
        let vote = &mut self.vote;
        if beat.dispatcher_id != vote.dispatcher_id {
            let is_free = vote.dispatcher_id == 0
                || self.silence_s >= PROMISE_S
                || (!vote.binding && is_current);
            if !is_free {
                return false;
            }
            (vote.dispatcher_id, vote.beat) = (beat.dispatcher_id, 0);
        }
        vote.beat = vote.beat.max(beat.beat);
        vote.binding = self.age_s >= PROMISE_S;
        self.silence_s = 0.0;
        if is_current {
            self.led_s = Some(now_s);
        }
        true
    }

    /// Whether to heed what a dispatcher says in an epoch. From then on, no earlier epoch is
    /// heeded, and no other dispatcher in this one.
    pub fn admits(&mut self, dispatcher_id: u64, epoch: u64) -> bool {
        let vote = &mut self.vote;
        if epoch > vote.epoch {
            (vote.epoch, vote.epoch_dispatcher_id) = (epoch, dispatcher_id);
        }
        (vote.epoch, vote.epoch_dispatcher_id) == (epoch, dispatcher_id)
    }

    /// Whether a dispatcher is in charge, as far as this voter hears.
    pub(crate) fn is_led(&self, now_s: f64) -> bool {
        let is_recent = |led_s: f64| (now_s - led_s).abs() < VOTE_COUNTS_S * self.speed;
        self.led_s.is_some_and(is_recent)
    }

    /// Whether it started so recently that a dispatcher may not have reached it yet.
    pub(crate) fn is_new(&self) -> bool {
        self.age_s < VOTE_COUNTS_S
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn beat(dispatcher_id: u64) -> DispatcherBeat {
        DispatcherBeat {
            dispatcher_id,
            beat: 1,
            ..DispatcherBeat::default()
        }
    }

    /// The first half second from `from_s` on at which the voter is bound to the dispatcher.
    fn bound_at_s(voter: &mut Allegiance, dispatcher_id: u64, from_s: f64) -> Option<f64> {
        let mut times_s = (0..40).map(|half| from_s + f64::from(half) / 2.0);
        times_s.find(|&now_s| voter.handle_beat(now_s, &beat(dispatcher_id)) && voter.vote.binding)
    }

    #[test]
    fn a_voter_is_bound_to_another_dispatcher_only_after_its_last_vote_has_lapsed() {
        let mut voter = Allegiance::new(0.0, 1.0);
        assert_eq!(bound_at_s(&mut voter, 1, 0.0), Some(PROMISE_S));
        assert_eq!(bound_at_s(&mut voter, 2, 4.0), Some(2.0 * PROMISE_S));

        let after_a_jump_s = bound_at_s(&mut voter, 3, 3600.0).unwrap_or_default();
        assert!(after_a_jump_s - 3600.0 > VOTE_COUNTS_S, "{after_a_jump_s}");
    }

    #[test]
    fn an_epoch_has_one_dispatcher_and_ends_the_earlier_ones() {
        let mut voter = Allegiance::new(0.0, 1.0);
        let heeded = [(1, 1), (2, 1), (2, 2), (1, 1)].map(|(id, epoch)| voter.admits(id, epoch));
        assert_eq!(heeded, [true, false, true, false]);
    }
}
