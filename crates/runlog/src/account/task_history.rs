//! What became of each task of a run, and who had a hand in it.

use std::collections::BTreeMap;

use mindpace_wire::{Event, Task, TaskPhase, event::What};

use super::Account;

/// One task, over all of its events.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TaskHistory {
    /// The task as it was last heard of.
    pub task: Task,
    /// When its question came up, if it did.
    pub asked_s: Option<f64>,
    /// An operator acknowledged it, or answered its question.
    pub by_operator: bool,
    /// The autopilot worked on it.
    pub by_autopilot: bool,
}

impl TaskHistory {
    fn add(&mut self, task: &Task, time_s: f64) {
        if task.awaits_answer() || task.answer.is_some() {
            self.asked_s.get_or_insert(time_s);
        }
        self.by_operator |= task.acknowledged_s.is_some() || task.answer.is_some();
        self.by_autopilot |= task.autopilot && task.phase() == TaskPhase::Running;
        self.task.clone_from(task);
    }
}

fn task_of(event: &Event) -> Option<&Task> {
    match event.what.as_ref()? {
        What::Created(task)
        | What::Acknowledged(task)
        | What::Missed(task)
        | What::Arrived(task)
        | What::Overdue(task)
        | What::Returned(task)
        | What::Automated(task)
        | What::Referred(task)
        | What::Answered(task)
        | What::Ended(task) => Some(task),
        _ => None,
    }
}

impl Account {
    /// Every task that the log tells of, oldest first.
    pub fn task_histories(&self) -> Vec<TaskHistory> {
        // A scheduler that lost its state numbers its tasks anew.
        let mut histories = BTreeMap::<(usize, u64), TaskHistory>::new();
        for (series, events) in self.events.series().iter().enumerate() {
            for event in events.values() {
                if let Some(task) = task_of(event) {
                    let history = histories.entry((series, task.id)).or_default();
                    history.add(task, event.time_s);
                }
            }
        }
        // A picture is attached without an event, so only the last state has it.
        let last = self.events.series().len().saturating_sub(1);
        for task in &self.open_tasks {
            let history = histories.entry((last, task.id)).or_default();
            history.add(task, task.created_s);
        }
        histories.into_values().collect()
    }

    /// How many of the tasks that were done the autopilot finished. No operator's work has them.
    pub fn tasks_done_by_autopilot(&self) -> u32 {
        let is_its =
            |task: &&Task| task.autopilot && task.ending() == mindpace_wire::TaskEnding::Done;
        self.events().filter_map(task_of).filter(is_its).count() as u32
    }
}
