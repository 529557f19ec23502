//! How work damps the rhythms for as long as it lasts.

use std::collections::VecDeque;

use super::{super::MAX_PENDING, FRAME_RATE_HZ};

/// The time constant with which the rhythms fade and return.
const FADE_S: f64 = 0.3;

/// Whether the head is working, and how far its rhythms have followed.
pub(super) struct Effort {
    suppression: f64,
    /// The changes that are still to come, each with its time.
    changes: VecDeque<(f64, bool)>,
    busy: bool,
    /// From 0 at rest to 1 at work.
    level: f64,
}

impl Effort {
    pub(super) fn new(suppression: f64) -> Self {
        Self {
            suppression,
            changes: VecDeque::new(),
            busy: false,
            level: 0.0,
        }
    }

    pub(super) fn set_busy(&mut self, time_s: f64, busy: bool) {
        // The latest word counts, also if the clock has been set back.
        self.changes.retain(|&(other_s, _)| other_s < time_s);
        if time_s.is_finite() && self.changes.len() < MAX_PENDING {
            self.changes.push_back((time_s, busy));
        }
    }

    /// The share of the rhythms' amplitude that is left in the next frame, which is at `time_s`.
    pub(super) fn rhythm_share(&mut self, time_s: f64) -> f64 {
        while let Some((_, busy)) = self.changes.pop_front_if(|change| change.0 <= time_s) {
            self.busy = busy;
        }
        self.level += (f64::from(self.busy) - self.level) / (FADE_S * FRAME_RATE_HZ);
        1.0 - self.suppression * self.level
    }
}
