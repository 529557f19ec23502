//! The work that outlives a scheduler, to be taken over by the next run or by another scheduler.

use mindpace_tasks::TaskBook;
use mindpace_wire::{SchedulerReply, Task, TaskEnding, TaskOrigin, TaskPhase};
use prost::Message;

use super::answers::Answers;

/// It is stored, so tags must keep their meaning.
#[derive(Clone, PartialEq, Message)]
pub(crate) struct OpenWork {
    #[prost(message, repeated, tag = 1)]
    pub(crate) tasks: Vec<Task>,
    /// The answers to the latest accepted submissions, for callers who ask again.
    #[prost(message, repeated, tag = 2)]
    pub(crate) answers: Vec<SchedulerReply>,
    /// No id up to this one may be given to a new task.
    #[prost(uint64, tag = 3)]
    pub(crate) last_task_id: u64,
    /// When the scheduler last acted.
    #[prost(double, tag = 4)]
    pub(crate) time_s: f64,
    /// The rovers that a person has stopped, which the autopilot must still leave alone.
    #[prost(string, repeated, tag = 20)]
    pub(crate) stopped_rover_ids: Vec<String>,
}

impl OpenWork {
    pub(super) fn of(book: &TaskBook, answers: &Answers) -> Self {
        Self {
            tasks: book.tasks().cloned().collect(),
            answers: answers.accepted.clone(),
            last_task_id: book.last_id().into(),
            time_s: book.now().seconds(),
            stopped_rover_ids: book.stopped_rover_ids().cloned().collect(),
        }
    }

    /// Takes out the tasks that nobody submitted, and returns them cancelled. Whoever takes over
    /// draws random tasks and watches the batteries by itself.
    pub(crate) fn abandon_unsubmitted(&mut self, reason: &str) -> Vec<Task> {
        let is_own = |task: &mut Task| task.origin() != TaskOrigin::Submitted;
        let mut abandoned: Vec<Task> = self.tasks.extract_if(.., is_own).collect();
        for task in &mut abandoned {
            abandon(task, self.time_s, reason);
        }
        abandoned
    }
}

/// Cancels a task that is in no book.
pub(crate) fn abandon(task: &mut Task, now_s: f64, reason: &str) {
    task.set_phase(TaskPhase::Ended);
    task.set_ending(TaskEnding::Cancelled);
    (task.ended_s, task.reason) = (Some(now_s), reason.into());
}
