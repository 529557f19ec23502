//! What `engagement` learns about its operator during a shift.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

/// The median reaction that is assumed until some have been seen.
const USUAL_REACTION_S: f64 = 1.7;
/// The share of messages that an engaged operator is assumed to overlook, likewise.
const USUAL_LAPSE: f64 = 0.1;
/// The assumptions weigh as much as this many reactions, and this many messages under full
/// engagement.
const ASSUMED_REACTIONS: f64 = 2.0;
const ASSUMED_MESSAGES: f64 = 25.0;
/// The weight that is left to a reaction after each later one: about the last 20 count.
const REACTION_KEPT: f64 = 0.95;
/// Misses are rare, so it takes a longer memory to count them.
const MISS_KEPT: f64 = 0.997;
/// Reaction times are taken as log-logistic with this shape: a lognormal with σ = 0.4, but with
/// the heavier tail of a person who may be distracted.
const SHAPE: f64 = 4.3;
/// Engagement is taken to fall to 1/e in this many reaction times after the last command.
const DISENGAGEMENT: f64 = 2.2;
/// One reaction counts as at most this many times the median, or as little.
const OUTLIER: f64 = 3.0;
const KEPT_TASKS: usize = 24;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(in crate::policy) struct Habits {
    /// The decaying sum of log reaction times, over the usual one, and of their weights.
    log_reactions: f64,
    reactions: f64,
    /// The decaying count of misses, and the sum of the engagement that messages have met.
    misses: f64,
    exposure: f64,
    /// From a message to its first command, for the latest tasks.
    task_times_s: VecDeque<f64>,
}

impl Habits {
    /// The median time from a noticed message to the selection of its rover.
    pub(in crate::policy) fn reaction_s(&self) -> f64 {
        USUAL_REACTION_S * (self.log_reactions / (self.reactions + ASSUMED_REACTIONS)).exp()
    }

    /// The time in which engagement falls to 1/e after a command.
    pub(in crate::policy) fn disengagement_s(&self) -> f64 {
        DISENGAGEMENT * self.reaction_s()
    }

    /// The chance that the operator overlooks a message while fully engaged.
    pub(in crate::policy) fn lapse(&self) -> f64 {
        ((self.misses + USUAL_LAPSE * ASSUMED_MESSAGES) / (self.exposure + ASSUMED_MESSAGES))
            .min(0.9)
    }

    /// The chance that a noticed message is answered within `time_s`.
    pub(in crate::policy) fn answers_within(&self, time_s: f64) -> f64 {
        1.0 / (1.0 + (self.reaction_s() / time_s.max(0.0)).powf(SHAPE))
    }

    /// The silence after which the odds that a message was missed have grown by `factor`.
    pub(in crate::policy) fn silence_s(&self, factor: f64) -> f64 {
        self.reaction_s() * (factor - 1.0).max(0.0).powf(1.0 / SHAPE)
    }

    /// The chance that a new task keeps the operator busy for longer than `time_s`.
    pub(in crate::policy) fn works_beyond(&self, time_s: f64) -> f64 {
        let longer = self
            .task_times_s
            .iter()
            .filter(|&&task_s| task_s > time_s)
            .count();
        (longer as f64 + 1.0) / (self.task_times_s.len() as f64 + 2.0)
    }

    pub(in crate::policy) fn learn_reaction(&mut self, reaction_s: f64) {
        let median_s = self.reaction_s();
        let reaction_s = reaction_s.max(median_s / OUTLIER).min(median_s * OUTLIER);
        self.log_reactions =
            REACTION_KEPT * self.log_reactions + (reaction_s / USUAL_REACTION_S).ln();
        self.reactions = REACTION_KEPT * self.reactions + 1.0;
    }

    pub(in crate::policy) fn learn_outcome(&mut self, engagement: f64, missed: bool) {
        self.misses = MISS_KEPT * self.misses + f64::from(missed);
        self.exposure = MISS_KEPT * self.exposure + engagement;
    }

    pub(in crate::policy) fn learn_task_time(&mut self, task_s: f64) {
        self.task_times_s.truncate(KEPT_TASKS - 1);
        self.task_times_s.push_front(task_s);
    }
}
