//! What the fields of a task mean together.

use crate::{Task, TaskOrigin, task_step::Kind};

impl Task {
    /// Whether a caller, a job or a rover asked for it, so that a station would not make it again
    /// by itself.
    pub fn is_requested(&self) -> bool {
        matches!(
            self.origin(),
            TaskOrigin::Submitted | TaskOrigin::Job | TaskOrigin::Rover
        )
    }

    /// Whether its current step is to answer its question.
    pub fn awaits_answer(&self) -> bool {
        let current = self.steps.get(self.steps_done as usize);
        current.is_some_and(|step| matches!(step.kind, Some(Kind::Answer(_))))
    }
}
