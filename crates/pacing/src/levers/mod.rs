//! What a policy may set besides the interval, and the bounds on that.

mod waiting;

use std::collections::BTreeMap;

use mindpace_wire::{AssistanceChoice, Event, Proposal, Reminder, ShowingKind, event::What};

pub(crate) use self::waiting::WaitingMessages;
use crate::PacingSettings;

/// Each waking is stored and logged, so a policy gets at most two a second.
const LEAST_SLEEP_S: f64 = 0.5;
/// A time that has already come is moved this far ahead, so that a timer still fires for it.
const AT_ONCE_S: f64 = 0.001;
const MAX_CHOICES: usize = 100;

/// The choices that stand. It is stored, so tags must keep their meaning.
#[derive(Clone, PartialEq, prost::Message)]
pub(crate) struct Levers {
    #[prost(uint64, tag = 1)]
    pub(crate) next_task_id: u64,
    #[prost(double, optional, tag = 2)]
    pub(crate) wake_s: Option<f64>,
    /// The onset of each message that awaits its answer, by task.
    #[prost(btree_map = "uint64, double", tag = 3)]
    onsets_s: BTreeMap<u64, f64>,
    /// These two wait for the scheduler to pass them on to its book.
    #[prost(message, repeated, tag = 4)]
    pub(crate) reminders: Vec<Reminder>,
    #[prost(message, repeated, tag = 5)]
    pub(crate) assistance: Vec<AssistanceChoice>,
}

impl Levers {
    /// Call it before the policy observes the event.
    pub(crate) fn observe(&mut self, event: &Event) {
        self.reminders.clear();
        self.assistance.clear();
        match &event.what {
            Some(What::PolicyStarted(_)) => self.release(),
            Some(What::Woken(_)) => self.wake_s = None,
            Some(What::Released(showing)) if showing.task_id == self.next_task_id => {
                self.next_task_id = 0;
            }
            Some(What::Shown(showing)) if showing.kind() != ShowingKind::Warning => {
                let onset_s = showing.onset_s.unwrap_or(event.time_s);
                self.onsets_s.insert(showing.task_id, onset_s);
            }
            Some(What::Acknowledged(task) | What::Missed(task) | What::Ended(task)) => {
                self.onsets_s.remove(&task.id);
            }
            _ => {}
        }
    }

    /// Withdraws what a policy has chosen, because it has failed or another takes over.
    pub(crate) fn release(&mut self) {
        (self.next_task_id, self.wake_s) = (0, None);
        self.assistance.push(AssistanceChoice::default());
    }

    /// Takes over the choices of a proposal whose numbers are finite.
    pub(crate) fn adopt(&mut self, proposal: &Proposal, now_s: f64, settings: &PacingSettings) {
        self.next_task_id = proposal.next_task_id.unwrap_or(self.next_task_id);
        if let Some(wake_s) = proposal.wake_s {
            // To ask again for a time that is now near does not put it off.
            let soonest_s = self.wake_s.unwrap_or(f64::MAX).min(now_s + LEAST_SLEEP_S);
            self.wake_s = Some(wake_s.max(soonest_s));
        }
        let reminders = proposal.reminders.iter().take(MAX_CHOICES);
        self.reminders.extend(reminders.filter_map(|reminder| {
            let onset_s = self.onsets_s.get(&reminder.task_id)?;
            let after_s = (reminder.time_s - onset_s).max(settings.min_interval_s);
            Some(Reminder {
                time_s: (onset_s + after_s.min(settings.repeat_after_s)).max(now_s + AT_ONCE_S),
                ..*reminder
            })
        }));
        self.assistance
            .extend(proposal.assistance.iter().take(MAX_CHOICES));
    }
}
