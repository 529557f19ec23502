//! The order in which waiting messages are shown.

use std::collections::BTreeMap;

use mindpace_tasks::TaskId;
use mindpace_wire::{Task, TaskOrigin, TaskPhase};

/// The tasks whose message waits, each with its place. A place is a time, and the earliest is next.
pub(crate) struct MessageQueue {
    pub(crate) places_s: BTreeMap<TaskId, f64>,
    urgent_head_start_s: f64,
}

impl MessageQueue {
    pub(super) fn new(urgent_head_start_s: f64) -> Self {
        Self {
            places_s: BTreeMap::new(),
            urgent_head_start_s,
        }
    }

    /// Puts a task's message at the back. An urgent one gets a head start and no more, so any
    /// message that has waited long enough goes before it.
    pub(super) fn push(&mut self, task: &Task, now_s: f64) {
        let is_warning = task.phase() == TaskPhase::Running;
        let is_urgent =
            is_warning || (task.origin() == TaskOrigin::LowEnergy && task.showings == 0);
        let head_start_s = if is_urgent {
            self.urgent_head_start_s
        } else {
            0.0
        };
        self.places_s.insert(TaskId::of(task), now_s - head_start_s);
    }

    /// The same for a task whose rover cannot work. One that was released but never drawn has not
    /// had its turn, and keeps the front.
    pub(super) fn put_back(&mut self, task: &Task, now_s: f64) {
        let now_s = if task.showings == 0 {
            f64::NEG_INFINITY
        } else {
            now_s
        };
        self.push(task, now_s);
    }

    pub(super) fn remove(&mut self, task: &Task) {
        self.places_s.remove(&TaskId::of(task));
    }

    /// Which of the `ready` tasks is next.
    pub(crate) fn front<'a>(&self, ready: impl Iterator<Item = &'a Task>) -> Option<TaskId> {
        let waiting = ready.filter_map(|task| self.places_s.get_key_value(&TaskId::of(task)));
        waiting.min_by(|a, b| a.1.total_cmp(b.1)).map(|(&id, _)| id)
    }
}
