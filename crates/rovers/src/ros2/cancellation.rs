//! Repeats the request to cancel every goal, until the rover has none.

/// This is also the time that Nav2 gets to pass a goal from its topic on to its action.
const REPEAT_S: f64 = 0.25;
/// The bridge keeps each unanswered request for ever, so a silent server is asked less often.
const SLOW_REPEAT_S: f64 = 1.0;
/// After this many requests in a row with no answer, the server counts as silent.
const MAX_UNANSWERED: u32 = 8;

/// Requests are numbered from 1, and an answer carries the number of its request.
#[derive(Default)]
pub(super) struct Cancellation {
    is_under_way: bool,
    is_urgent: bool,
    last_number: u64,
    /// Answers up to this number come too early to show that no goal is left.
    outdated_number: u64,
    /// When the pause before the next request began.
    paused_s: Option<f64>,
    /// No goal can still be on its way from the goal topic to the action.
    goals_have_arrived: bool,
    unanswered: u32,
    has_been_answered: bool,
}

impl Cancellation {
    /// A stop that is repeated keeps the progress of the first.
    pub(super) fn begin(&mut self) {
        if !self.is_under_way {
            (self.outdated_number, self.paused_s) = (self.last_number, None);
        }
        (self.is_under_way, self.is_urgent) = (true, true);
    }

    pub(super) fn abandon(&mut self) {
        self.is_under_way = false;
    }

    /// Notes that a goal was sent. A later request can overtake it inside Nav2.
    pub(super) fn note_goal(&mut self) {
        (self.outdated_number, self.goals_have_arrived) = (self.last_number, false);
    }

    /// Takes an answer. `is_idle` says that neither it nor the action's status shows a goal.
    pub(super) fn handle_answer(&mut self, now_s: f64, number: u64, is_idle: bool) {
        (self.has_been_answered, self.unanswered) = (true, 0);
        if number <= self.outdated_number {
            return;
        }
        if self.goals_have_arrived {
            self.is_under_way &= !is_idle;
        } else {
            // Our goals have reached the rover, so a request after one more pause will find them.
            self.goals_have_arrived = true;
            (self.outdated_number, self.paused_s) = (self.last_number, Some(now_s));
        }
    }

    /// The number of the request to send, if one is due.
    pub(super) fn poll_request(&mut self, now_s: f64) -> Option<u64> {
        let pause_s = if self.is_ignored() && !self.is_urgent {
            SLOW_REPEAT_S
        } else {
            REPEAT_S
        };
        let is_pausing = |paused_s| (0.0..pause_s).contains(&(now_s - paused_s));
        if !self.is_under_way || self.paused_s.is_some_and(is_pausing) {
            return None;
        }
        (self.paused_s, self.is_urgent) = (Some(now_s), false);
        self.unanswered = self.unanswered.saturating_add(1);
        self.last_number += 1;
        Some(self.last_number)
    }

    pub(super) fn is_under_way(&self) -> bool {
        self.is_under_way
    }

    /// Whether the most recent requests have all gone unanswered.
    pub(super) fn is_ignored(&self) -> bool {
        self.unanswered > MAX_UNANSWERED
    }

    /// Whether the rover has ever answered a request.
    pub(super) fn has_been_answered(&self) -> bool {
        self.has_been_answered
    }
}
