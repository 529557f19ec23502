//! `readiness`: shows one message at a time, when the operator has room for it, and reminds them as
//! soon as it is likely that they missed it.
//!
//! It learns the operator's speed and load as `engagement` does. A P300 counts as far as its
//! detector has proved good, and the workload index as far as it has followed the work that the
//! console sees. With no EEG, it goes by the console alone.

use mindpace_tasks::rules::Availability;
use mindpace_text::InvalidSetting;
use mindpace_wire::{Event, Pace, Proposal, Reminder, ShowingKind, event::What};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    HOUR_S, PolicySettings, Rule,
    engagement::belief::{Belief, Shown},
    propose,
};

/// The share of idle time that side work is taken to fill until some has been seen.
const ASSUMED_SIDE_WORK: f64 = 0.05;

/// How `readiness` weighs throughput against lateness and interruptions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(rename = "ReadinessPolicySettings")]
pub struct ReadinessSettings {
    /// The share of the time for which the operator is kept working. Less is slower and safer.
    pub utilisation: f64,
    /// The least pause after a command, in the operator's own reaction times.
    pub pause: f64,
    /// The probability of having missed a message at which the operator is reminded of it.
    pub remind_above: f64,
    /// The probability of work that the console cannot see, above which messages are held back.
    pub hold_above: f64,
    /// The longest time for which they are held back on that account.
    pub hold_s: f64,
}

impl Default for ReadinessSettings {
    fn default() -> Self {
        Self {
            utilisation: 0.7,
            pause: 0.7,
            remind_above: 0.5,
            hold_above: 0.6,
            hold_s: 30.0,
        }
    }
}

impl ReadinessSettings {
    pub(crate) fn validate(&self) -> Result<(), InvalidSetting> {
        for (key, value, range) in [
            ("utilisation", self.utilisation, 0.05..=1.0),
            ("pause", self.pause, 0.0..=100.0),
            ("remind_above", self.remind_above, 0.01..=0.9999),
            ("hold_above", self.hold_above, 0.01..=1.0),
            ("hold_s", self.hold_s, 0.0..=HOUR_S),
        ] {
            InvalidSetting::check(&format!("pacing.readiness.{key}"), value, range)?;
        }
        Ok(())
    }
}

#[derive(Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Memory {
    belief: Belief,
    availability: Availability,
    /// The task whose reminder is to be shown next.
    missed_task_id: Option<u64>,
    /// The last reading of the index said that the operator is occupied.
    seems_occupied: bool,
}

impl Default for Memory {
    fn default() -> Self {
        Self {
            belief: Belief::default(),
            availability: Availability::new(ASSUMED_SIDE_WORK),
            missed_task_id: None,
            seems_occupied: false,
        }
    }
}

impl Memory {
    fn observe(&mut self, event: &Event, late_after_s: f64) {
        let (availability, now_s) = (&mut self.availability, event.time_s);
        let was_first = |id| {
            self.belief
                .unanswered()
                .any(|it| it.task_id == id && it.is_first)
        };
        match &event.what {
            Some(What::Workload(reading)) => {
                if let Some(index) = reading.index {
                    availability.note_index(now_s, index);
                }
            }
            Some(What::Shown(showing)) if showing.kind() != ShowingKind::Warning => {
                availability.note_message(now_s);
                self.missed_task_id = None;
            }
            // Someone who ignores a reminder too is away, and its next one takes its turn.
            Some(What::Missed(task)) if was_first(task.id) => self.missed_task_id = Some(task.id),
            Some(
                What::Acknowledged(task)
                | What::Automated(task)
                | What::Returned(task)
                | What::Ended(task),
            ) => {
                self.missed_task_id.take_if(|id| *id == task.id);
            }
            _ => {}
        }
        self.belief.observe(event, late_after_s);
        match event.what {
            Some(What::Acknowledged(_)) => availability.note_action(now_s, true),
            Some(What::Commanded(_) | What::Answered(_)) => availability.note_action(now_s, false),
            Some(What::Ended(_) | What::Returned(_)) if self.belief.desk.uncommanded.is_empty() => {
                availability.note_empty_hands(now_s);
            }
            _ => {}
        }
    }
}

pub(super) struct Readiness {
    settings: ReadinessSettings,
    late_after_s: f64,
}

impl Readiness {
    pub(super) fn new(settings: &PolicySettings) -> Self {
        Self {
            settings: settings.readiness.clone(),
            late_after_s: settings.late_after_s,
        }
    }

    /// When the silence after a first showing will have made a miss likely enough.
    fn reminder(&self, belief: &Belief, shown: &Shown) -> Reminder {
        let odds_needed = self.settings.remind_above / (1.0 - self.settings.remind_above);
        let free_s = belief.desk.last_command_s.unwrap_or(shown.onset_s);
        let silence_s = match belief.desk.uncommanded.is_empty() {
            true => belief
                .habits
                .silence_s(odds_needed / shown.odds_missed)
                .min(HOUR_S),
            false => HOUR_S,
        };
        Reminder {
            task_id: shown.task_id,
            time_s: shown.onset_s.max(free_s) + silence_s,
        }
    }

    /// When to show the next message, or never, and why.
    fn plan(&self, memory: &Memory, now_s: f64) -> (Option<f64>, String) {
        let Memory { belief, .. } = memory;
        let (habits, desk) = (&belief.habits, &belief.desk);
        let wait = |reason: &str| (None, reason.into());
        if !desk.uncommanded.is_empty() {
            return wait("the operator is working on a task");
        }
        if memory.missed_task_id.is_some() {
            return (Some(now_s), "the last message was probably missed".into());
        }
        if !belief.at_lander.is_empty() {
            return wait("a rover waits for its next order");
        }
        if belief.unanswered().next().is_some() {
            return wait("a message awaits its answer or its reminder");
        }
        let recovery_s = belief.recovery_s(self.settings.utilisation);
        let pause_s =
            (self.settings.pause * habits.reaction_s()).max(recovery_s) + desk.extra_pause_s;
        let rested_s = desk.last_command_s.map_or(now_s, |it| it + pause_s);
        if memory.seems_occupied {
            let reason = "the workload index says that the operator is occupied";
            return (Some(rested_s + self.settings.hold_s), reason.into());
        }
        let (busy, reaction_s) = (100.0 * belief.utilisation, habits.reaction_s());
        let reason =
            format!("{pause_s:.1} s of rest: {busy:.0} % busy, reacts in {reaction_s:.1} s");
        (Some(rested_s), reason)
    }
}

impl Rule for Readiness {
    type Memory = Memory;

    fn propose(&self, memory: &mut Memory, event: &Event, pace: &Pace) -> Option<Proposal> {
        memory.observe(event, self.late_after_s);
        // These come at the slot itself, and the plan that led to it still stands.
        if matches!(event.what, Some(What::Created(_) | What::Released(_))) {
            return None;
        }
        let occupation = memory.availability.measured_occupation(event.time_s);
        let is_occupied = occupation.is_some_and(|chance| chance > self.settings.hold_above);
        let was_occupied = std::mem::replace(&mut memory.seems_occupied, is_occupied);
        if matches!(event.what, Some(What::Workload(_))) && is_occupied == was_occupied {
            return None;
        }
        let (show_s, reason) = self.plan(memory, event.time_s);
        let interval_s = show_s.map_or(pace.max_interval_s, |show_s| {
            (show_s - pace.last_onset_s.unwrap_or(show_s)).max(pace.min_interval_s)
        });
        let firsts = memory.belief.unanswered().filter(|shown| shown.is_first);
        Some(Proposal {
            ignores_eeg: true,
            wants_workload: true,
            next_task_id: Some(memory.missed_task_id.unwrap_or(0)),
            reminders: firsts
                .map(|shown| self.reminder(&memory.belief, shown))
                .collect(),
            ..propose(interval_s.min(pace.max_interval_s), reason)
        })
    }
}
