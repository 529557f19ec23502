//! How a task comes into the book, and which rovers are free for one.

use std::collections::BTreeSet;

use mindpace_wire::{
    Activity, Assistance, Job, RoverState, Submission, Task, TaskEnding, TaskKind, TaskOrigin,
    TaskPhase, event::What,
};

use super::{TaskBook, questions::add_question};
use crate::{
    Refusal, TaskId,
    kinds::describe,
    progress::OpenTask,
    rovers::is_full_on_charger,
    steps::{can_do, check_places, is_fit, needs_rover, recharges},
};

/// The id of a task from elsewhere is skipped if it lies within this many of the book's own. One
/// that is further off is of another series.
const ID_REACH: u64 = 100_000;
const MAX_NAME_CHARS: usize = 200;
const MAX_NEEDS: usize = 32;
const MAX_NEED_CHARS: usize = 60;

impl TaskBook {
    /// Accepts a task, or says why it cannot be done.
    pub fn submit(&mut self, submission: Submission) -> Result<TaskId, Refusal> {
        let task = self.admit(&submission)?;
        Ok(self.create(task, TaskOrigin::Submitted))
    }

    /// Accepts the task that carries out a job.
    pub fn submit_job(&mut self, submission: Submission, job: &Job) -> Result<TaskId, Refusal> {
        let task = Task {
            job_id: job.id.clone(),
            priority: job.priority,
            due_s: job.due_s,
            ..self.admit(&submission)?
        };
        self.state.has_had_jobs = true;
        Ok(self.create(task, TaskOrigin::Job))
    }

    /// The task that a submission describes, whichever rovers there are.
    pub(crate) fn draft(&self, submission: &Submission) -> Result<Task, Refusal> {
        let Submission {
            kind_name, place, ..
        } = submission;
        let names_kind = submission.kind() != TaskKind::Unspecified || !kind_name.is_empty();
        let mut task = if names_kind || (place.is_empty() && submission.question.is_none()) {
            let kind = self.kinds.find(submission.kind(), kind_name)?;
            kind.task(&submission.rover_id, submission.landmark)
        } else {
            Task {
                name: if place.is_empty() {
                    "Question"
                } else {
                    "Go to"
                }
                .into(),
                rover_id: submission.rover_id.clone(),
                ..Task::default()
            }
        };
        if !place.is_empty() {
            if submission.landmark != 0 {
                return Err(Refusal::Ambiguous("landmark", "place"));
            }
            self.places.lead_to(&mut task, place, &self.site)?;
            // A client that knows only the built-in kinds would take it to lead somewhere else.
            task.set_kind(TaskKind::Unspecified);
        }
        if let Some(question) = &submission.question {
            add_question(&mut task, question)?;
        }
        let fits = |text: &String, most| text.chars().count() <= most;
        if !fits(&submission.name, MAX_NAME_CHARS)
            || submission.needs.len() > MAX_NEEDS
            || !submission
                .needs
                .iter()
                .all(|need| fits(need, MAX_NEED_CHARS))
        {
            return Err(Refusal::Illegible);
        }
        if !submission.name.trim().is_empty() {
            task.name.clone_from(&submission.name);
        }
        task.needs.clone_from(&submission.needs);
        Ok(task)
    }

    /// The task of a submission, if there is room for it and a rover that can do it.
    pub(super) fn admit(&self, submission: &Submission) -> Result<Task, Refusal> {
        let may_leave_out = !submission.place.is_empty() || submission.question.is_some();
        let rover = match (submission.any_rover, submission.rover_id.as_str()) {
            (true, "") => None,
            (true, _) => return Err(Refusal::Ambiguous("rover_id", "any_rover")),
            (false, "") if may_leave_out => None,
            (false, rover_id) => Some(self.rovers.find(rover_id)?),
        };
        let task = self.draft(submission)?;
        let kind = || match task.kind() {
            TaskKind::Unspecified => task.name.clone(),
            built_in => built_in.word().into(),
        };
        match rover {
            _ if !needs_rover(&task) => {}
            Some(rover) if rover.activity() == Activity::Left => {
                return Err(Refusal::RoverLeft(rover.id.clone()));
            }
            Some(rover) if !is_fit(rover, &task) => {
                return Err(Refusal::Incapable {
                    rover_id: rover.id.clone(),
                    kind: kind(),
                });
            }
            None if !self.rovers.own().any(|rover| is_fit(rover, &task)) => {
                return Err(Refusal::NobodyCapable(kind()));
            }
            _ => check_places(task.steps.iter().copied(), &self.site)?,
        }
        if !self.has_room() {
            return Err(Refusal::Full(self.state.tasks.len()));
        }
        Ok(task)
    }

    /// Makes a random task for a free rover, if the settings want one and there is such a rover.
    pub fn draw_random(&mut self) {
        if !(self.settings.random && self.wants_tasks() && self.has_room()) {
            return;
        }
        let (created, mut free) = (self.state.created, self.free_rovers());
        // Only work that somebody asked for takes a rover off its charger.
        free.retain(|rover| rover.activity() != Activity::Charging);
        if let Some(task) = self.random.draw(created, &self.kinds, &free, &self.site) {
            self.create(task, TaskOrigin::Random);
            self.steer();
        }
    }

    /// Queues a task that an earlier run or another scheduler accepted, whether there is room or
    /// not. It keeps the steps that are done, and its id unless it is to be renumbered. The
    /// operator is shown it anew. It fails at once if it leads to a place that this site lacks.
    pub fn take_over(&mut self, mut earlier: Task, renumber: bool) -> TaskId {
        describe(&mut earlier);
        self.places.renumber(&mut earlier, &self.site);
        let mut task = Task {
            first_created_s: earlier.first_created_s.or(Some(earlier.created_s)),
            first_shown_s: None,
            acknowledged_s: None,
            commanded_s: None,
            showings: 0,
            overdue: false,
            hindrance: String::new(),
            reason: String::new(),
            route: Vec::new(),
            station: String::new(),
            person_id: String::new(),
            ..earlier
        };
        if renumber {
            task.former_id.get_or_insert(task.id);
            self.state.id_offset += 1;
            task.id = self.last_id().into();
        }
        let places = check_places(task.steps.iter().copied(), &self.site);
        let id = self.open(task);
        self.reserve_id(id);
        if let Err(refusal) = places {
            let last = self.state.tasks.len() - 1;
            self.end(last, TaskEnding::Failed, &refusal.to_string());
        }
        id
    }

    /// The id after which the next task is numbered.
    pub fn last_id(&self) -> TaskId {
        (self.state.id_offset + self.state.created).into()
    }

    /// Numbers the tasks to come after `id`, unless they would be anyway.
    pub fn number_after(&mut self, id: TaskId) {
        self.state.id_offset += u64::from(id).saturating_sub(self.last_id().into());
    }

    /// Keeps the id of a task from elsewhere from being given to a new one.
    pub fn reserve_id(&mut self, id: TaskId) {
        if u64::from(id).abs_diff(self.last_id().into()) <= ID_REACH {
            self.number_after(id);
        }
    }

    /// Makes a recharge task for a rover that is low on energy and has none.
    pub(super) fn check_energy(&mut self, rover_id: &str) {
        let turn_s = self.recharge_turn_s(rover_id);
        if self.energy.is_due(rover_id, turn_s, self.state.time_s)
            && let Some(kind) = self.kinds.built_in(TaskKind::Recharge)
        {
            self.create(kind.task(rover_id, 0), TaskOrigin::LowEnergy);
        }
    }

    /// If a rover needs a recharge task: for how long other stations may raise it first.
    fn recharge_turn_s(&self, rover_id: &str) -> Option<f64> {
        let rover = self.rovers.get(rover_id)?;
        let is_its_recharge = |task: &Task| task.rover_id == rover_id && recharges(task);
        let is_needed = self.energy.needs_recharge(rover, self.state.time_s)
            && self.rovers.is_own(rover)
            && self.rovers.can_work(rover)
            && can_do(rover, self.kinds.built_in(TaskKind::Recharge)?.steps(0))
            && self.site.lander.is_some()
            && !self.tasks().any(is_its_recharge)
            && !self.claims.covers_recharge(rover_id)
            && self.wants_tasks()
            && self.has_room();
        // No other station can work with a rover that this one controls.
        is_needed.then(|| match rover.controlling_station.as_str() {
            "" => self.claims.recharge_turn_s(),
            _ => 0.0,
        })
    }

    pub(super) fn create(&mut self, mut task: Task, origin: TaskOrigin) -> TaskId {
        self.state.created += 1;
        task.id = self.last_id().into();
        task.set_origin(origin);
        self.open(task)
    }

    fn open(&mut self, mut task: Task) -> TaskId {
        task.created_s = self.state.time_s;
        task.set_phase(TaskPhase::Queued);
        task.autopilot = self.is_routine(&task, Assistance::Unspecified);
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

    pub(super) fn has_room(&self) -> bool {
        self.state.tasks.len() < self.settings.max_open as usize
    }

    /// The station's own rovers that rest, can work and have no task, here or at another station.
    pub(crate) fn free_rovers(&self) -> Vec<&RoverState> {
        // A rover stays where its job's question is about, and waits for the answer to its own.
        let keeps_rover = |task: &&Task| {
            needs_rover(task) || task.steps.len() > 1 || task.origin() == TaskOrigin::Rover
        };
        let taken = self.tasks().filter(keeps_rover);
        let taken = taken.map(|task| task.rover_id.as_str());
        let taken: BTreeSet<&str> = taken.chain(self.claims.rover_ids()).collect();
        let is_free = |rover: &&RoverState| {
            let rests = matches!(rover.activity(), Activity::Idle | Activity::Holding);
            (rests || is_full_on_charger(rover))
                && !taken.contains(rover.id.as_str())
                && self.rovers.can_work(rover)
                && !self.is_stopped(&rover.id)
        };
        self.rovers.own().filter(is_free).collect()
    }
}
