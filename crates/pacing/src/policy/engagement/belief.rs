//! What `engagement` takes the operator's present state to be.

use mindpace_wire::{Event, Outcome, ShowingKind, Verdict, event::What};
use serde::{Deserialize, Serialize};

use super::habits::Habits;
use crate::{attention::WITHOUT_EEG, policy::desk::Desk};

/// What is left of engagement however long the pause, for distractions that the console cannot see.
const RESIDUAL_ENGAGEMENT: f64 = 0.15;
/// The time constant of utilisation (after Savla and Frazzoli, arXiv:0909.3651).
const UTILISATION_S: f64 = 60.0;
/// A detector with this AUC or more is believed in full, and one at chance not at all.
const TRUSTED_AUC: f64 = 0.9;
/// No single verdict is taken as surer than this.
const SUREST: f64 = 0.995;
/// Longer work on one task is taken for an absence, which brings no strain.
const LONGEST_WORK_S: f64 = 45.0;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(in crate::policy) struct Belief {
    pub(in crate::policy) desk: Desk,
    pub(in crate::policy) habits: Habits,
    /// The latest showing of each task that has had no command yet.
    shown: Vec<Shown>,
    /// Tasks whose rovers wait at the lander, and since when.
    pub(in crate::policy) at_lander: Vec<(u64, f64)>,
    /// Until when a repeat that has just been queued could still be answered in time.
    pub(in crate::policy) repeat_by_s: f64,
    /// The recent share of time spent working, as of the last command.
    pub(in crate::policy) utilisation: f64,
    /// Whether the station has no EEG, so that silence alone tells of a miss.
    pub(in crate::policy) without_eeg: bool,
}

#[derive(Serialize, Deserialize)]
pub(in crate::policy) struct Shown {
    pub(in crate::policy) task_id: u64,
    showing_id: u64,
    pub(in crate::policy) onset_s: f64,
    pub(in crate::policy) is_first: bool,
    /// The operator's estimated engagement at the onset.
    engagement: f64,
    /// The odds that it was missed, before counting the silence since.
    pub(in crate::policy) odds_missed: f64,
}

impl Belief {
    /// The messages that await an answer.
    pub(in crate::policy) fn unanswered(&self) -> impl Iterator<Item = &Shown> {
        self.shown
            .iter()
            .filter(|shown| self.desk.unacknowledged.contains(&shown.task_id))
    }

    /// The rest after the last command that brings utilisation down to `target`.
    pub(in crate::policy) fn recovery_s(&self, target: f64) -> f64 {
        UTILISATION_S * (self.utilisation / target).max(1.0).ln()
    }

    fn is_busy(&self) -> bool {
        !self.desk.uncommanded.is_empty() || !self.at_lander.is_empty()
    }

    fn engagement(&self, now_s: f64) -> f64 {
        let idle_s = self
            .desk
            .last_command_s
            .map_or(f64::INFINITY, |since_s| (now_s - since_s).max(0.0));
        let fading = (-idle_s / self.habits.disengagement_s()).exp();
        if self.is_busy() {
            1.0
        } else {
            RESIDUAL_ENGAGEMENT + (1.0 - RESIDUAL_ENGAGEMENT) * fading
        }
    }

    fn take(&mut self, task_id: u64) -> Option<Shown> {
        let index = self
            .shown
            .iter()
            .position(|shown| shown.task_id == task_id)?;
        Some(self.shown.remove(index))
    }

    /// Returns since when the task's rover had waited there, if it had.
    fn leave_lander(&mut self, task_id: u64) -> Option<f64> {
        let index = self.at_lander.iter().position(|&(id, _)| id == task_id)?;
        Some(self.at_lander.remove(index).1)
    }

    /// Counts the time from `since_s` to a command as work. Without it, the command goes on from
    /// the one before, as in hand driving.
    fn count_work(&mut self, since_s: Option<f64>, now_s: f64) {
        let elapsed_s = self
            .desk
            .last_command_s
            .map_or(f64::INFINITY, |last_s| (now_s - last_s).max(0.0));
        let worked_s = since_s.map_or(self.habits.reaction_s(), |since_s| now_s - since_s);
        let worked_s = worked_s.min(elapsed_s).clamp(0.0, LONGEST_WORK_S);
        let kept = |time_s: f64| (-time_s / UTILISATION_S).exp();
        self.utilisation = self.utilisation * kept(elapsed_s) + 1.0 - kept(worked_s);
    }

    pub(in crate::policy) fn observe(&mut self, event: &Event, late_after_s: f64) {
        let now_s = event.time_s;
        match &event.what {
            Some(What::Shown(showing)) if showing.kind() != ShowingKind::Warning => {
                let onset_s = showing.onset_s.unwrap_or(now_s);
                let engagement = self.engagement(onset_s);
                let chance = self.habits.lapse() * engagement;
                self.take(showing.task_id);
                self.repeat_by_s = 0.0;
                self.shown.push(Shown {
                    task_id: showing.task_id,
                    showing_id: showing.id,
                    onset_s,
                    is_first: showing.kind() == ShowingKind::First,
                    engagement,
                    odds_missed: chance / (1.0 - chance),
                });
            }
            Some(What::Verdict(verdict)) => {
                self.without_eeg = verdict.reason == WITHOUT_EEG;
                if let Some(shown) = self
                    .shown
                    .iter_mut()
                    .find(|one| one.showing_id == verdict.showing_id)
                {
                    shown.odds_missed *= evidence_of_a_miss(verdict);
                }
            }
            Some(What::Acknowledged(task)) => {
                if let Some(shown) = self.shown.iter().find(|shown| shown.task_id == task.id) {
                    self.habits.learn_outcome(shown.engagement, false);
                    // Otherwise the wait for other work would count as slowness.
                    if shown.engagement < 1.0 && self.desk.last_command_s < Some(shown.onset_s) {
                        self.habits.learn_reaction(now_s - shown.onset_s);
                    }
                }
            }
            Some(What::Missed(task)) => {
                if let Some(shown) = self.take(task.id) {
                    self.habits.learn_outcome(shown.engagement, true);
                    if shown.is_first {
                        self.repeat_by_s = shown.onset_s + late_after_s;
                    }
                }
            }
            Some(What::Arrived(task)) if task.commanded_s.is_some() => {
                self.at_lander.push((task.id, now_s))
            }
            Some(What::Commanded(task) | What::Answered(task)) => {
                let onset_s = self.take(task.id).map(|shown| shown.onset_s);
                if let Some(onset_s) = onset_s {
                    self.habits.learn_task_time(now_s - onset_s);
                }
                let arrived_s = self.leave_lander(task.id);
                self.count_work(onset_s.or(arrived_s), now_s);
            }
            Some(
                What::Overdue(task)
                | What::Returned(task)
                | What::Referred(task)
                | What::Automated(task)
                | What::Ended(task),
            ) => {
                self.leave_lander(task.id);
                self.take(task.id);
            }
            _ => {}
        }
        self.desk.observe(event);
    }
}

/// The factor by which a verdict changes the odds that its message was missed.
fn evidence_of_a_miss(verdict: &Verdict) -> f64 {
    let is_usable = matches!(verdict.outcome(), Outcome::Detected | Outcome::Undetected);
    let (Some(probability), Some(rates), true) = (verdict.probability, verdict.rates, is_usable)
    else {
        return 1.0;
    };
    let trust = ((rates.auc - 0.5) / (TRUSTED_AUC - 0.5)).clamp(0.0, 1.0);
    let probability = probability.clamp(1.0 - SUREST, SUREST);
    Some(((1.0 - probability) / probability).powf(trust))
        .filter(|factor| factor.is_finite())
        .unwrap_or(1.0)
}
