//! How a task comes into the book, and which rover it gets.

use std::collections::BTreeSet;

use mindpace_wire::{
    Activity, RoverState, Submission, Task, TaskKind, TaskOrigin, TaskPhase, event::What,
};

use super::TaskBook;
use crate::{
    Refusal, TaskId,
    progress::OpenTask,
    steps::{can_do, check_places, distance_m, next_place, recharges},
};

impl TaskBook {
    /// Accepts a task, or says why it cannot be done.
    pub fn submit(&mut self, submission: Submission) -> Result<TaskId, Refusal> {
        let rover = match (submission.any_rover, submission.rover_id.as_str()) {
            (true, "") => None,
            (true, _) => return Err(Refusal::Ambiguous("rover_id", "any_rover")),
            (false, rover_id) => Some(self.rovers.find(rover_id)?),
        };
        let kind = self.kinds.find(submission.kind(), &submission.kind_name)?;
        let steps = || kind.steps(submission.landmark);
        match rover {
            Some(rover) if rover.activity() == Activity::Left => {
                return Err(Refusal::RoverLeft(rover.id.clone()));
            }
            Some(rover) if !can_do(rover, steps()) => {
                return Err(Refusal::Incapable {
                    rover_id: rover.id.clone(),
                    kind: kind.to_string(),
                });
            }
            None if !self.rovers.iter().any(|rover| can_do(rover, steps())) => {
                return Err(Refusal::NobodyCapable(kind.to_string()));
            }
            _ => check_places(steps(), &self.site)?,
        }
        if !self.has_room() {
            return Err(Refusal::Full(self.state.tasks.len()));
        }
        let task = kind.task(&submission.rover_id, submission.landmark);
        Ok(self.create(task, TaskOrigin::Submitted))
    }

    /// Makes a random task for a free rover, if the settings want one and there is such a rover.
    pub fn draw_random(&mut self) {
        if !(self.settings.random && self.wants_tasks() && self.has_room()) {
            return;
        }
        let (created, free) = (self.state.created, self.free_rovers());
        if let Some(task) = self.random.draw(created, &self.kinds, &free, &self.site) {
            self.create(task, TaskOrigin::Random);
        }
    }

    /// Makes a recharge task for a rover that is low on energy and has none.
    pub(super) fn check_energy(&mut self, rover_id: &str) {
        let is_low = |rover: &&RoverState| self.energy.needs_recharge(rover, self.state.time_s);
        let Some(rover) = self.rovers.get(rover_id).filter(is_low) else {
            return;
        };
        let Some(kind) = self.kinds.built_in(TaskKind::Recharge) else {
            return;
        };
        let is_its_recharge = |task: &Task| task.rover_id == rover_id && recharges(task);
        if can_do(rover, kind.steps(0))
            && self.site.lander.is_some()
            && self.rovers.can_work(rover)
            && !self.tasks().any(is_its_recharge)
            && self.wants_tasks()
            && self.has_room()
        {
            self.create(kind.task(rover_id, 0), TaskOrigin::LowEnergy);
        }
    }

    fn create(&mut self, mut task: Task, origin: TaskOrigin) -> TaskId {
        self.state.created += 1;
        task.id = self.state.created;
        task.set_origin(origin);
        self.open(task)
    }

    fn open(&mut self, mut task: Task) -> TaskId {
        task.created_s = self.state.time_s;
        task.set_phase(TaskPhase::Queued);
        let id = TaskId::of(&task);
        self.events.push_back(What::Created(task.clone()));
        self.state.tasks.push(OpenTask {
            task,
            ..OpenTask::default()
        });
        id
    }

    /// Whether the open tasks, once done, would leave the run short of its limit. So a task that
    /// fails or is cancelled is made up for.
    pub(super) fn wants_tasks(&self) -> bool {
        let planned = self.state.tasks_done as usize + self.state.tasks.len();
        let limit = self.settings.limit;
        limit.is_none_or(|limit| planned < limit as usize)
    }

    fn has_room(&self) -> bool {
        self.state.tasks.len() < self.settings.max_open as usize
    }

    /// The rovers that rest, can work and have no task.
    pub(super) fn free_rovers(&self) -> Vec<&RoverState> {
        let taken: BTreeSet<&str> = self.tasks().map(|task| task.rover_id.as_str()).collect();
        let is_free = |rover: &&RoverState| {
            matches!(rover.activity(), Activity::Idle | Activity::Holding)
                && !taken.contains(rover.id.as_str())
                && self.rovers.can_work(rover)
        };
        self.rovers.iter().filter(is_free).collect()
    }

    /// Of the `free` rovers that can do a task, the one that is nearest to where it begins.
    pub(super) fn nearest_rover<'a>(
        &self,
        task: &Task,
        free: &[&'a RoverState],
    ) -> Option<&'a RoverState> {
        let place = next_place(task, &self.site);
        let way_m = |rover| {
            place.map_or(0.0, |place| {
                distance_m(rover, place).unwrap_or(f64::INFINITY)
            })
        };
        free.iter()
            .copied()
            .filter(|rover| can_do(rover, task.steps.iter().copied()))
            .min_by(|a, b| way_m(a).total_cmp(&way_m(b)))
    }
}
