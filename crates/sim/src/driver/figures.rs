//! A shift as one row of a sweep.

use mindpace_pacing::{SweepRun, summarise};
use mindpace_wire::event::What;

use super::{Record, Shift};

impl Record {
    /// The figures of the `shift` that this is the record of. The row has no variant.
    pub fn figures(&self, shift: &Shift) -> SweepRun {
        let summary = summarise(&self.events, shift.pacing.late_after_s);
        let ended = || {
            self.events.iter().filter_map(|event| match &event.what {
                Some(What::Ended(task)) => Some(task),
                _ => None,
            })
        };
        let duration_s = self
            .events
            .last()
            .map_or(0.0, |event| event.time_s - shift.start_s);
        let working_s: f64 = ended()
            .filter_map(|task| Some(task.ended_s? - task.commanded_s?))
            .sum();
        SweepRun {
            policy: shift.pacing.policy.to_string(),
            variant: String::new(),
            operator: shift.operator.name.clone(),
            seed: shift.seed,
            tasks_done: summary.tasks_done,
            seconds_per_task: summary.seconds_per_task,
            late_share: summary.late_share,
            auc: self.auc,
            queue_wait_s: mean(
                ended().filter_map(|task| Some(task.first_shown_s? - task.created_s)),
            ),
            rover_idle_share: (duration_s > 0.0)
                .then(|| 1.0 - working_s / (duration_s * self.rovers as f64)),
            fallback_share: mean(
                summary
                    .messages
                    .iter()
                    .map(|message| f64::from(message.fallback)),
            ),
            duration_s,
        }
    }
}

pub(super) fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}
