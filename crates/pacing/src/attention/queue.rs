//! The order in which waiting messages are shown.

use std::collections::BTreeMap;

use mindpace_tasks::TaskId;
use mindpace_wire::{Task, TaskOrigin, TaskPhase};

/// Of this many messages, one goes to the task that has waited longest, whatever its priority.
const FAIR_TURN: u64 = 4;

/// The tasks whose message waits, each with its place. A place is a time, and among tasks of one
/// priority the earliest is next.
pub(crate) struct MessageQueue {
    pub(crate) places_s: BTreeMap<TaskId, f64>,
    urgent_head_start_s: f64,
    /// The id of the last message that was released, and when that was.
    pub(super) last_release: (u64, f64),
}

/// Whether a task is a warning, or a recharge that the operator has not seen.
fn has_head_start(task: &Task) -> bool {
    task.phase() == TaskPhase::Running
        || (task.origin() == TaskOrigin::LowEnergy && task.showings == 0)
}

fn asks_urgently(task: &Task) -> bool {
    task.awaits_answer() && task.question.as_ref().is_some_and(|it| it.urgent)
}

fn priority(task: &Task) -> f64 {
    match task.priority {
        _ if asks_urgently(task) => f64::INFINITY,
        priority if priority.is_finite() => priority,
        _ => 0.0,
    }
}

impl MessageQueue {
    pub(super) fn new(urgent_head_start_s: f64) -> Self {
        Self {
            places_s: BTreeMap::new(),
            urgent_head_start_s,
            last_release: (0, f64::NEG_INFINITY),
        }
    }

    /// Puts a task's message at the back. A warning or a recharge gets a head start and no more,
    /// so any message that has waited long enough goes before it.
    pub(super) fn push(&mut self, task: &Task, now_s: f64) {
        let head_start_s = if has_head_start(task) {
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

    /// The task of this id if it is ready and waits, unless the wait of another is pressing.
    pub(super) fn front_preferring(&self, id: u64, ready: &[&Task], now_s: f64) -> Option<TaskId> {
        let place_s = |task: &Task| self.places_s.get(&TaskId::of(task));
        let waiting = || ready.iter().copied().filter(|task| place_s(task).is_some());
        let presses = |task: &&Task| {
            asks_urgently(task) && task.showings == 0
                || place_s(task).is_some_and(|at_s| now_s - at_s >= self.urgent_head_start_s)
                || task
                    .due_s
                    .is_some_and(|due_s| due_s - now_s <= self.urgent_head_start_s)
        };
        self.front(waiting().filter(presses))
            .or_else(|| waiting().find(|task| task.id == id).map(TaskId::of))
            .or_else(|| self.front(waiting()))
    }

    /// Which of the `ready` tasks is next. The first showing of an urgent question goes before all
    /// else. Its repeats count as the highest priority, so one that is ignored starves nothing.
    pub(crate) fn front<'a>(&self, ready: impl Iterator<Item = &'a Task>) -> Option<TaskId> {
        let placed = |task| Some((task, *self.places_s.get(&TaskId::of(task))?));
        let waiting: Vec<(&Task, f64)> = ready.filter_map(placed).collect();
        let earliest = |counts: &dyn Fn(&Task, f64) -> bool| {
            let counted = waiting.iter().filter(|&&(task, at_s)| counts(task, at_s));
            let first = counted.min_by(|a, b| a.1.total_cmp(&b.1));
            first.map(|(task, _)| TaskId::of(task))
        };
        let (last_id, last_s) = self.last_release;
        let is_starving = |place_s: f64| {
            (last_id + 1).is_multiple_of(FAIR_TURN) && last_s - place_s > self.urgent_head_start_s
        };
        let ordinary = waiting.iter().filter(|(task, _)| !has_head_start(task));
        let highest = ordinary.map(|(task, _)| priority(task)).reduce(f64::max);
        earliest(&|task, _| asks_urgently(task) && task.showings == 0).or_else(|| {
            earliest(&|task, place_s| {
                has_head_start(task) || Some(priority(task)) == highest || is_starving(place_s)
            })
        })
    }
}
