//! `engagement`: shows each message when the operator is likely to notice it, and does not wait for
//! an answer to one that was missed.
//!
//! It learns the operator's speed, load and how often they overlook a message, and from those:
//!
//! 1. holds messages back while a task or a rover at the lander needs the operator;
//! 2. then pauses until their load has eased, and for longer where a miss would likely end up late;
//! 3. takes a message as missed once its P300 and the silence since make that likely, and fills
//!    the wait for its repeat with a new task, unless that would likely make the repeat late.

pub(super) mod belief;
mod habits;

use mindpace_text::InvalidSetting;
use mindpace_wire::{Event, Pace, Proposal, event::What};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::{
    belief::{Belief, Shown},
    habits::Habits,
};
use super::{HOUR_S, PolicySettings, Rule, propose};

// These three and the defaults come from a search on simulated operators. Its optimum is flat.
/// How far the pause follows the risk of a miss.
const RISK_GAIN: f64 = 0.35;
/// The time that a miss wastes even if its repeat is answered in time.
const MISS_WASTE_S: f64 = 6.0;
/// A repeat skips the pause while it has at least this chance of being answered in time.
const WORTH_HURRYING: f64 = 0.15;

/// How `engagement` weighs throughput against lateness.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct EngagementSettings {
    /// The share of the time for which the operator is kept working. Less is slower and safer.
    pub utilisation: f64,
    /// The waiting that is worth it to keep one task from being late.
    pub late_cost_s: f64,
    /// The pause after a command, in the operator's own reaction times, before load and risk count.
    pub pause: f64,
    /// The probability at which an unanswered message is taken as missed.
    pub missed_above: f64,
}

impl Default for EngagementSettings {
    fn default() -> Self {
        Self {
            utilisation: 0.7,
            late_cost_s: 40.0,
            pause: 0.7,
            missed_above: 0.8,
        }
    }
}

impl EngagementSettings {
    pub(crate) fn validate(&self) -> Result<(), InvalidSetting> {
        InvalidSetting::check(
            "pacing.engagement.utilisation",
            self.utilisation,
            0.05..=1.0,
        )?;
        InvalidSetting::check(
            "pacing.engagement.late_cost_s",
            self.late_cost_s,
            0.0..=HOUR_S,
        )?;
        InvalidSetting::check("pacing.engagement.pause", self.pause, 0.0..=100.0)?;
        InvalidSetting::check(
            "pacing.engagement.missed_above",
            self.missed_above,
            0.01..=0.9999,
        )
    }
}

pub(super) struct Engagement {
    settings: EngagementSettings,
    repeat_after_s: f64,
    late_after_s: f64,
}

/// When to show the next message, and why.
enum Plan {
    At(f64, String),
    Wait(&'static str),
}

impl Engagement {
    pub(super) fn new(settings: &PolicySettings) -> Self {
        Self {
            settings: settings.engagement.clone(),
            repeat_after_s: settings.repeat_after_s,
            late_after_s: settings.late_after_s,
        }
    }

    /// The chance that the repeat of a missed message is answered in time, if nothing is in its way.
    fn rescue(&self, habits: &Habits) -> f64 {
        habits.answers_within(self.late_after_s - self.repeat_after_s)
    }

    fn pause_s(&self, belief: &Belief) -> f64 {
        let (habits, settings) = (&belief.habits, &self.settings);
        // The risk fades with engagement, so the pause that it is worth grows with its logarithm.
        let fading_s = habits.disengagement_s();
        let risk_s =
            habits.lapse() * (settings.late_cost_s * (1.0 - self.rescue(habits)) + MISS_WASTE_S);
        let to_notice_s =
            settings.pause * habits.reaction_s() + RISK_GAIN * fading_s * (risk_s / fading_s).ln();
        to_notice_s.max(belief.recovery_s(settings.utilisation)) + belief.desk.extra_pause_s
    }

    fn plan(&self, belief: &Belief, now_s: f64, pace: &Pace) -> Plan {
        let (habits, desk) = (&belief.habits, &belief.desk);
        if !desk.uncommanded.is_empty() {
            return Plan::Wait("the operator is working on a task");
        }
        if !belief.at_lander.is_empty() {
            return Plan::Wait("a rover waits at the lander");
        }
        if habits.answers_within(belief.repeat_by_s - now_s) > WORTH_HURRYING {
            return Plan::At(
                now_s,
                "a missed message can still be answered in time".into(),
            );
        }
        let (pause_s, free_s) = (
            self.pause_s(belief),
            desk.last_command_s.unwrap_or(f64::NEG_INFINITY),
        );
        let earliest_s = pace
            .last_onset_s
            .map_or(now_s, |onset_s| onset_s + pace.min_interval_s);
        let rested_s = (free_s + pause_s).max(earliest_s).max(now_s);
        if belief.unanswered().next().is_none() {
            let (busy, reaction_s) = (100.0 * belief.utilisation, habits.reaction_s());
            let reason =
                format!("{pause_s:.1} s of rest: {busy:.0} % busy, reacts in {reaction_s:.1} s");
            return Plan::At(rested_s, reason);
        }

        let odds_needed = self.settings.missed_above / (1.0 - self.settings.missed_above);
        let given_up_s = |shown: &Shown| {
            shown.onset_s.max(free_s) + habits.silence_s(odds_needed / shown.odds_missed)
        };
        let show_s = belief.unanswered().map(given_up_s).fold(rested_s, f64::max);
        let is_worth_waiting_for = |shown: &Shown| {
            let wait_s = shown.onset_s + self.repeat_after_s - show_s;
            let in_the_way = if wait_s < pace.min_interval_s {
                1.0
            } else {
                habits.works_beyond(wait_s)
            };
            shown.is_first && self.settings.late_cost_s * self.rescue(habits) * in_the_way > wait_s
        };
        if belief.unanswered().any(is_worth_waiting_for) {
            return Plan::Wait("a message awaits its answer or its repeat");
        }
        Plan::At(
            show_s,
            "if no answer comes by then, the message was missed".into(),
        )
    }
}

impl Rule for Engagement {
    type Memory = Belief;

    fn propose(&self, belief: &mut Belief, event: &Event, pace: &Pace) -> Option<Proposal> {
        belief.observe(event, self.late_after_s);
        // These come at the slot itself, and the plan that led to it still stands.
        if matches!(event.what, Some(What::Created(_) | What::Released(_))) {
            return None;
        }
        let proposal = match self.plan(belief, event.time_s, pace) {
            Plan::At(show_s, reason) => {
                let interval_s = show_s - pace.last_onset_s.unwrap_or(show_s);
                propose(interval_s.max(pace.min_interval_s), reason)
            }
            Plan::Wait(reason) => propose(pace.max_interval_s, reason),
        };
        Some(Proposal {
            ignores_eeg: belief.without_eeg,
            ..proposal
        })
    }
}
