//! New tasks: drawn at random, or raised by low energy.

use std::collections::BTreeSet;

use mindpace_wire::{Activity, RoverState, Submission, Task, TaskKind, TaskOrigin, event::What};
use rand::seq::{IndexedRandom, SliceRandom};

use super::{
    Draw, Scheduler, queue,
    rovers::{can_do, is_at},
    state::Entry,
};

const KINDS: [TaskKind; 3] = [
    TaskKind::SendMessage,
    TaskKind::GoToLandmark,
    TaskKind::Recharge,
];

/// A run with a limit finishes short of it once no rover could work for this many times
/// `tasks.give_up_after_s`.
const DEAD_END_PATIENCE: f64 = 10.0;

impl Scheduler {
    /// Queues a task, and returns its id.
    pub(super) fn create(&mut self, submission: Submission, origin: TaskOrigin) -> u64 {
        self.state.last_task_id += 1;
        let drives_to_landmark = submission.kind() == TaskKind::GoToLandmark;
        let task = Task {
            id: self.state.last_task_id,
            kind: submission.kind,
            landmark: if drives_to_landmark {
                submission.landmark
            } else {
                0
            },
            rover_id: submission.rover_id,
            origin: origin.into(),
            created_s: self.now_s(),
            ..Task::default()
        };
        let mut entry = Entry {
            task,
            ..Entry::default()
        };
        queue::push(&mut entry, self.now_s(), &self.setup.tasks);
        self.state.tasks.push(entry);
        self.emit_task(self.state.tasks.len() - 1, What::Created);
        self.state.last_task_id
    }

    /// Whether the open tasks, once done, would leave the run short of its limit. So a task that
    /// fails or is cancelled is made up for.
    pub(super) fn wants_tasks(&self) -> bool {
        let planned = self.state.tasks_done as usize + self.state.tasks.len();
        self.setup
            .tasks
            .limit
            .is_none_or(|limit| planned < limit as usize)
    }

    pub(super) fn has_room(&self) -> bool {
        self.state.tasks.len() < self.setup.tasks.max_open as usize
    }

    /// Queues a random task for a free rover, if there is one. The kinds that some free rover can
    /// be given are equally likely.
    pub(super) fn create_random(&mut self) {
        if !(self.setup.tasks.random && self.wants_tasks() && self.has_room()) {
            return;
        }
        let tasks = self.state.tasks.iter();
        let taken: BTreeSet<&str> = tasks.map(|entry| entry.task.rover_id.as_str()).collect();
        let is_free = |rover: &&RoverState| {
            matches!(rover.activity(), Activity::Idle | Activity::Holding)
                && !taken.contains(rover.id.as_str())
                && self.rovers.hindrance(&rover.id).is_none()
        };
        let free: Vec<&RoverState> = self.rovers.iter().filter(is_free).collect();
        let mut random = self.random(Draw::Task, self.state.last_task_id);
        let mut kinds = KINDS;
        kinds.shuffle(&mut random);
        let drawn = kinds.into_iter().find_map(|kind| {
            // Rovers at the lander leave first. Otherwise all would gather there, and none would be
            // left to call back for a recharge.
            let from_lander = kind == TaskKind::GoToLandmark
                && free.iter().any(|rover| self.can_leave_lander(rover));
            let rovers = free
                .iter()
                .filter(|rover| !from_lander || self.can_leave_lander(rover));
            let choices = rovers.flat_map(|&rover| {
                self.landmarks_for(rover, kind)
                    .map(move |landmark| (rover, landmark))
            });
            let &(rover, landmark) = choices.collect::<Vec<_>>().choose(&mut random)?;
            Some(Submission {
                kind: kind.into(),
                rover_id: rover.id.clone(),
                landmark,
                ..Submission::default()
            })
        });
        if let Some(submission) = drawn {
            self.create(submission, TaskOrigin::Random);
        }
    }

    fn can_leave_lander(&self, rover: &RoverState) -> bool {
        self.setup
            .site
            .lander
            .is_some_and(|lander| is_at(rover, &lander))
            && rover.activity() == Activity::Idle
            && self
                .landmarks_for(rover, TaskKind::GoToLandmark)
                .next()
                .is_some()
    }

    /// The landmark's number for each task of a kind that a rover could be given, or 0 where it
    /// needs none. No rover is sent to where it stands.
    fn landmarks_for(&self, rover: &RoverState, kind: TaskKind) -> impl Iterator<Item = u32> {
        let site = &self.setup.site;
        let numbers = match kind {
            TaskKind::GoToLandmark => 1..=site.landmarks.len() as u32,
            _ => 0..=0,
        };
        numbers.filter(move |&number| {
            let place = super::destination(site, kind, number);
            can_do(rover, kind)
                && (kind == TaskKind::SendMessage
                    || place.is_some_and(|place| !is_at(rover, place)))
        })
    }

    /// Queues a recharge task for a rover that is low on energy and has none.
    pub(super) fn check_energy(&mut self, rover_id: &str) {
        let Some(rover) = self.rovers.get(rover_id) else {
            return;
        };
        let is_its_recharge = |entry: &Entry| {
            entry.task.kind() == TaskKind::Recharge && entry.task.rover_id == rover_id
        };
        let needed = rover
            .energy
            .is_some_and(|energy| energy < self.setup.tasks.low_energy)
            && rover.activity() != Activity::Charging
            && can_do(rover, TaskKind::Recharge)
            && self.setup.site.lander.is_some()
            && self.rovers.hindrance(rover_id).is_none()
            && !self.rovers.had_recharge_lately(rover_id, self.now_s())
            && !self.state.tasks.iter().any(is_its_recharge);
        if needed && self.wants_tasks() && self.has_room() {
            let kind = TaskKind::Recharge.into();
            self.create(
                Submission {
                    kind,
                    rover_id: rover_id.into(),
                    landmark: 0,
                    ..Submission::default()
                },
                TaskOrigin::LowEnergy,
            );
        }
    }

    /// Keeps a run with a limit from waiting for ever on a fleet that is stuck or gone.
    pub(super) fn watch_for_dead_end(&mut self) {
        let is_out =
            |rover: &RoverState| matches!(rover.activity(), Activity::Stuck | Activity::Left);
        let at_dead_end = self.setup.tasks.limit.is_some()
            && self.rovers.iter().next().is_some()
            && self.rovers.iter().all(is_out);
        let give_up_s = self.now_s() + DEAD_END_PATIENCE * self.setup.tasks.give_up_after_s;
        self.state.give_up_s = at_dead_end.then(|| self.state.give_up_s.unwrap_or(give_up_s));
    }
}
