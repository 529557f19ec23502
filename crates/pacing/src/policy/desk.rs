//! The operator's open work, as far as the console's events show it.

use mindpace_wire::{Event, Overrule, ShowingKind, event::What};
use serde::{Deserialize, Serialize};

/// What each "slower" adds to the pause between tasks.
const SLOWER_S: f64 = 2.0;
/// The share of that which is left after each further message; half is gone after 14.
const SLOWER_KEPT: f64 = 0.95;

#[derive(Default, Serialize, Deserialize)]
pub(super) struct Desk {
    /// Tasks whose latest showing is neither acknowledged nor missed yet.
    pub(super) unacknowledged: Vec<u64>,
    /// Acknowledged tasks that await their first command.
    pub(super) uncommanded: Vec<u64>,
    pub(super) last_command_s: Option<f64>,
    /// The pause that the operator has asked for. A policy that sets every interval anew would
    /// otherwise forget a "slower" at once.
    pub(super) extra_pause_s: f64,
}

impl Desk {
    pub(super) fn observe(&mut self, event: &Event) {
        match &event.what {
            Some(What::Shown(showing)) if showing.kind() != ShowingKind::Warning => {
                self.forget(showing.task_id);
                self.unacknowledged.push(showing.task_id);
                self.extra_pause_s *= SLOWER_KEPT;
            }
            Some(What::Acknowledged(task)) => {
                self.forget(task.id);
                self.uncommanded.push(task.id);
            }
            Some(What::Commanded(task) | What::Answered(task)) => {
                self.forget(task.id);
                self.last_command_s = Some(event.time_s);
            }
            Some(
                What::Missed(task)
                | What::Overdue(task)
                | What::Returned(task)
                | What::Referred(task)
                | What::Automated(task)
                | What::Ended(task),
            ) => self.forget(task.id),
            Some(What::Overruled(how)) if *how == i32::from(Overrule::Slower) => {
                self.extra_pause_s += SLOWER_S;
            }
            _ => {}
        }
    }

    fn forget(&mut self, task_id: u64) {
        self.unacknowledged.retain(|&id| id != task_id);
        self.uncommanded.retain(|&id| id != task_id);
    }
}
