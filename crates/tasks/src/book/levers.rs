//! What a pacing policy may change in the book.

use mindpace_wire::{Assistance, AssistanceChoice, SiteTime, TaskPhase};

use super::TaskBook;
use crate::{Autonomy, TaskId};

impl TaskBook {
    /// Sets when a task that was drawn and awaits its acknowledgement counts as missed.
    pub fn expect_answer_by(&mut self, id: TaskId, time: SiteTime) {
        let open = self.index_of(id).map(|index| &mut self.state.tasks[index]);
        let shown = open.filter(|open| open.task.phase() == TaskPhase::Shown);
        if let Some(due_s) = shown.and_then(|open| open.due_s.as_mut()) {
            *due_s = time.seconds();
        }
    }

    /// Limits how much of one task's driving, or of every task's, is done for the operator.
    pub fn choose_assistance(&mut self, choice: AssistanceChoice) {
        let chosen = match choice.task_id {
            0 => Some(&mut self.state.assistance),
            id => (self.index_of(id.into()))
                .map(|index| &mut self.state.tasks[index].pilot.assistance),
        };
        if let Some(chosen) = chosen.filter(|chosen| **chosen != choice.assistance) {
            (*chosen, self.changed) = (choice.assistance, true);
            self.steer();
            self.offer_routes();
        }
    }

    /// The autonomy of a task for which `own` was chosen.
    pub(super) fn autonomy(&self, own: Assistance) -> Autonomy {
        let chosen = match own {
            Assistance::Unspecified => self.state.assistance(),
            own => own,
        };
        match (chosen, self.settings.autonomy) {
            (Assistance::None, _) => Autonomy::Manual,
            (Assistance::OfferedRoute, Autonomy::Auto) => Autonomy::Suggest,
            (_, allowed) => allowed,
        }
    }
}
