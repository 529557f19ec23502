//! Makes tasks of the jobs whose turn has come.

use std::collections::HashSet;

use mindpace_wire::{Job, JobPhase, RoverState, Submission, Task};

use super::JobBook;
use crate::{
    TaskBook, TaskSettings,
    book::Choice,
    jobs::check::submission,
    steps::{is_fit, needs_rover},
};

/// After a start, rovers are heard one by one. The first of them is not to get every first choice.
const SETTLING_S: f64 = 1.0;
/// How soon to look again at a job that waits for a rover's charge.
const RETRY_S: f64 = 10.0;
/// One look for work passes over at most this many jobs for which no rover has the charge.
const MOST_MISSES: usize = 64;
/// How many jobs that need no rover have a task at once, unless two for each station of a team are
/// more. The others keep their order in the book.
const OPEN_QUESTIONS: usize = 10;
/// A run that is to end with its list fails the jobs that are left once nothing has been under way
/// for this many times `tasks.give_up_after_s`.
const DEAD_END_PATIENCE: f64 = 10.0;

pub(super) struct Feeding {
    settled_s: Option<f64>,
    retry_s: Option<f64>,
    give_up_s: Option<f64>,
    patience_s: f64,
    open_questions: usize,
}

impl Feeding {
    pub(super) fn new(settings: &TaskSettings) -> Self {
        Self {
            settled_s: None,
            retry_s: None,
            give_up_s: None,
            patience_s: (DEAD_END_PATIENCE * settings.give_up_after_s).max(6.0 * RETRY_S),
            open_questions: OPEN_QUESTIONS
                .max(2 * settings.team.as_ref().map_or(0, |it| it.size())),
        }
    }

    pub(super) fn deadlines_s(&self) -> [Option<f64>; 2] {
        [self.retry_s, self.give_up_s]
    }
}

/// What is to be done for the first job of a line.
enum Step {
    Start(u64, String),
    Recharge(String),
}

impl JobBook {
    /// Does all that is due. Returns whether it has made tasks, which their book must then follow.
    pub fn feed(&mut self, tasks: &mut TaskBook) -> bool {
        let (now_s, last_id) = (tasks.now().seconds(), tasks.last_id());
        let settled_s = self.feeding.settled_s.unwrap_or(f64::INFINITY);
        let settled_s = *self
            .feeding
            .settled_s
            .insert(settled_s.min(now_s + SETTLING_S));
        self.feeding.retry_s = None;
        self.queue_listed(tasks);
        self.follow_the_clock(tasks);
        if self.open.waiting.ready().next().is_some() && !self.has_done_list() {
            self.start_questions(tasks);
            if now_s < settled_s {
                self.feeding.retry_s = Some(settled_s);
            } else {
                self.start_drives(tasks);
            }
        }
        self.watch_for_dead_end(tasks);
        tasks.last_id() != last_id
    }

    fn follow_the_clock(&mut self, tasks: &TaskBook) {
        let now_s = tasks.now().seconds();
        while let Some(number) = self.open.waiting.poll_started(now_s) {
            if let Some(job) = self.withdraw(number) {
                self.index(&job, tasks);
                // Its place on a board changes, though the job does not.
                self.records.counts.revision += 1;
            }
        }
        while self
            .open
            .due
            .first()
            .is_some_and(|(due_s, _)| due_s.0 <= now_s)
        {
            if let Some(job) = self.open.due.pop_first().and_then(|it| self.withdraw(it.1)) {
                self.file(Job { late: true, ..job }, tasks);
            }
        }
    }

    fn start_questions(&mut self, tasks: &mut TaskBook) {
        let is_one = |task: &&Task| !task.job_id.is_empty() && task.steps.len() == 1;
        let open = tasks
            .tasks()
            .filter(is_one)
            .filter(|task| !needs_rover(task));
        let mut room = self.feeding.open_questions.saturating_sub(open.count());
        while room > 0
            && tasks.takes_jobs()
            && let Some(number) = self.open.waiting.first_roverless()
        {
            room -= usize::from(self.start(number, None, tasks));
        }
    }

    /// Goes through the jobs in their order, and gives each the best rover that is still free. A
    /// place gets one rover at a time.
    fn start_drives(&mut self, tasks: &mut TaskBook) {
        let steps = self.plan_drives(tasks);
        for step in steps {
            match step {
                _ if !tasks.takes_jobs() => return,
                Step::Start(number, rover_id) => {
                    if !self.start(number, Some(rover_id), tasks) {
                        self.feeding.retry_s = Some(tasks.now().seconds() + RETRY_S);
                    }
                }
                Step::Recharge(rover_id) => tasks.raise_recharge(&rover_id),
            }
        }
    }

    fn plan_drives(&mut self, tasks: &TaskBook) -> Vec<Step> {
        let (waiting, mut steps) = (&self.open.waiting, Vec::new());
        let mut free = tasks.free_rovers();
        if free.is_empty() {
            return steps;
        }
        let mut taken_places = self.taken_places(tasks);
        let mut unmet = vec![false; waiting.demands_count()];
        let mut misses = 0;
        let mut lines = waiting.lines();
        while !free.is_empty()
            && misses < MOST_MISSES
            && let Some((rank, line)) = lines.next()
        {
            if unmet[line.demands] || taken_places.contains(&line.place) {
                continue;
            }
            let Some(job) = self.records.get(rank.number) else {
                continue;
            };
            let is_meant = |rover: &&RoverState| [&*rover.id, ""].contains(&&*job.rover_id);
            let mut rovers: Vec<&RoverState> = free.iter().copied().filter(is_meant).collect();
            let task = (!rovers.is_empty()).then(|| tasks.draft_job(&submission(job)).ok());
            let Some(task) = task.flatten() else {
                unmet[line.demands] = true;
                continue;
            };
            rovers.retain(|rover| is_fit(rover, &task));
            unmet[line.demands] = rovers.is_empty();
            let (rover, step) = match tasks.choose_rover(&task, &rovers) {
                Choice::Ready(rover) => (rover, Step::Start(job.number, rover.id.clone())),
                Choice::AfterRecharge(rover) => (rover, Step::Recharge(rover.id.clone())),
                Choice::Nobody => {
                    misses += usize::from(!rovers.is_empty());
                    continue;
                }
            };
            free.retain(|other| other.id != rover.id);
            steps.push(step);
            match line.place {
                0 => lines.follow(rank, line),
                place => drop(taken_places.insert(place)),
            }
        }
        if misses > 0 {
            self.feeding.retry_s = Some(tasks.now().seconds() + RETRY_S);
        }
        steps
    }

    /// The numbers of the places to which an open task leads.
    pub(super) fn taken_places(&self, tasks: &TaskBook) -> HashSet<u32> {
        let placed = tasks.tasks().filter(|task| !task.place.is_empty());
        placed
            .filter_map(|task| self.places.number(&task.place))
            .collect()
    }

    /// Returns whether the job has got a task. If not, it has failed.
    fn start(&mut self, number: u64, rover_id: Option<String>, tasks: &mut TaskBook) -> bool {
        let Some(mut job) = self.withdraw(number) else {
            return false;
        };
        let rover_id = rover_id.unwrap_or_else(|| job.rover_id.clone());
        let asked = Submission {
            rover_id: rover_id.clone(),
            ..submission(&job)
        };
        match tasks.submit_job(asked, &job) {
            Ok(task_id) => {
                job.set_phase(JobPhase::Running);
                (job.task_id, job.task_rover_id) = (task_id.into(), rover_id);
                job.started_s = Some(tasks.now().seconds());
                self.file(job, tasks);
                true
            }
            Err(refusal) => {
                self.end_and_recur(job, JobPhase::Failed, &refusal.to_string(), tasks);
                false
            }
        }
    }

    /// Keeps a run that is to end with its list from waiting for ever on jobs that nobody can do.
    fn watch_for_dead_end(&mut self, tasks: &TaskBook) {
        let (now_s, feeding) = (tasks.now().seconds(), &mut self.feeding);
        let at_dead_end =
            self.ends_the_run && self.open.waiting.ready().next().is_some() && tasks.is_at_rest();
        let give_up_s = feeding.give_up_s.unwrap_or(now_s + feeding.patience_s);
        feeding.give_up_s = (at_dead_end && now_s < give_up_s).then_some(give_up_s);
        if !at_dead_end || now_s < give_up_s {
            return;
        }
        let numbers: Vec<u64> = self.open.waiting.ready().collect();
        for number in numbers {
            if let Some(job) = self.withdraw(number) {
                let reason = self.why_waiting(&job, &HashSet::new(), tasks);
                self.end(job, JobPhase::Failed, &reason, tasks.now());
            }
        }
    }
}
