//! A scheduler together with its file.

use std::collections::BTreeMap;

use mindpace_wire::{
    HandoverReceipt, JobReply, JobRequest, SchedulerReply, SchedulerRequest, Task, TaskHandover,
    TaskPage, TaskPhase, TaskQuery,
};

use super::{
    Handover, PAGE_TASKS, SchedulerStore, StoreError,
    file::{Durability, KEPT_ENDINGS},
};
use crate::{
    Scheduler, Setup,
    scheduler::{OpenWork, abandon},
};

const UNSTORED: &str = "the scheduler cannot store the task: free some space on its disk";
const UNSTORED_JOBS: &str = "the scheduler cannot store the jobs: free some space on its disk";

/// A [`Scheduler`] and its [`SchedulerStore`]. After each input, call [`StoredScheduler::save`]
/// before polling the scheduler's outputs.
pub struct StoredScheduler {
    scheduler: Scheduler,
    store: SchedulerStore,
    /// That of the last attempt to save.
    saved_revision: Option<u64>,
    /// By id, the ended tasks that the file does not hold yet.
    unstored: BTreeMap<u64, Task>,
    failure: Option<StoreError>,
}

impl StoredScheduler {
    /// Goes on from the state in `store`. If that holds none, a new run begins, whose tasks are
    /// numbered from the one after `last_task_id`.
    pub fn start(
        setup: Setup,
        store: SchedulerStore,
        last_task_id: u64,
        now_s: f64,
    ) -> Result<Self, StoreError> {
        let snapshot = store.load()?.unwrap_or_else(|| {
            let work = OpenWork {
                last_task_id,
                ..OpenWork::default()
            };
            work.into_snapshot()
        });
        let scheduler = Scheduler::restore_with_jobs(setup, &snapshot, store.jobs()?, now_s);
        Ok(Self {
            scheduler: scheduler.map_err(|error| store.unusable(error))?,
            store,
            saved_revision: None,
            unstored: BTreeMap::new(),
            failure: None,
        })
    }

    /// The scheduler, to read.
    pub fn scheduler(&self) -> &Scheduler {
        &self.scheduler
    }

    /// The scheduler, for its inputs and outputs. Submissions go to [`StoredScheduler::submit`].
    pub fn scheduler_mut(&mut self) -> &mut Scheduler {
        &mut self.scheduler
    }

    /// Why the last attempt to save failed, if it did.
    pub fn failure(&self) -> Option<&StoreError> {
        self.failure.as_ref()
    }

    /// Stores what has changed. If that fails, pacing goes on from memory, and each change tries
    /// again.
    pub fn save(&mut self) {
        if self.saved_revision != Some(self.scheduler.revision()) {
            self.write(Durability::Crash);
        }
    }

    /// Handles any number of submissions with one write, and waits for the disk. If that fails,
    /// they are refused. The scheduler's earlier outputs must have been polled.
    pub fn submit(&mut self, now_s: f64, submissions: Vec<SchedulerRequest>) {
        let revision = self.scheduler.revision();
        self.scheduler.handle_requests(now_s, submissions);
        if self.scheduler.revision() != revision && !self.write(Durability::PowerCut) {
            self.scheduler.refuse_new_tasks(|_| true, UNSTORED);
        }
    }

    /// Adds, lists or cancels jobs, and waits for the disk if that changes any. Jobs that cannot be
    /// stored are refused.
    pub fn handle_job_request(&mut self, now_s: f64, request: JobRequest) -> Option<JobReply> {
        let revision = self.scheduler.jobs().revision();
        let mut reply = self.scheduler.answer_job_request(now_s, request);
        let has_changed = self.scheduler.jobs().revision() != revision;
        if has_changed
            && !self.write(Durability::PowerCut)
            && let Some(reply) = &mut reply
        {
            self.scheduler
                .change_jobs(|jobs, _| jobs.refuse_unstored(reply, UNSTORED_JOBS));
        }
        self.scheduler.handle_timeout(now_s);
        reply
    }

    /// Says what has become of tasks, open or ended.
    pub fn find_tasks(&self, query: TaskQuery) -> TaskPage {
        let limit = match query.limit as usize {
            0 => PAGE_TASKS,
            limit => limit.min(PAGE_TASKS),
        };
        let mut page = TaskPage {
            query_id: query.id,
            ..TaskPage::default()
        };
        match self.tasks_after(query.after_task_id, limit + 1) {
            Ok(tasks) => (page.more, page.tasks) = (tasks.len() > limit, tasks),
            Err(error) => page.failure = error.to_string(),
        }
        page.tasks.truncate(limit);
        page
    }

    /// Takes over a page of another scheduler's tasks, and gives its receipt once they are on the
    /// disk. A page may come any number of times.
    pub fn take_over(&mut self, now_s: f64, page: TaskHandover) -> Option<HandoverReceipt> {
        self.scheduler.handle_timeout(now_s);
        // A task that needs a new id must not be given that of one which follows it.
        for task in &page.tasks {
            self.scheduler.reserve_id(task.id);
        }
        for task in page.tasks {
            let answer = page.answers.iter().find(|answer| answer.task_id == task.id);
            self.take_over_task(now_s, task, answer).ok()?;
        }
        self.scheduler.take_over_jobs(page.jobs);
        self.scheduler.handle_timeout(now_s);
        self.write(Durability::PowerCut).then_some(HandoverReceipt {
            handover_id: page.id,
        })
    }

    /// Stops acting, so that another scheduler can have the tasks: see [`Handover::new`].
    pub fn give_way(self, first_page_id: u64) -> Result<Handover, StoreError> {
        let unstored = self.unstored.into_values().collect();
        let work = self.scheduler.open_work();
        let jobs = self.scheduler.jobs().jobs().cloned().collect();
        Handover::of(self.store, work, unstored, jobs, first_page_id)
    }

    /// What is left when its process is killed.
    #[cfg(test)]
    pub(crate) fn into_store(self) -> SchedulerStore {
        self.store
    }

    fn take_over_task(
        &mut self,
        now_s: f64,
        mut task: Task,
        answer: Option<&SchedulerReply>,
    ) -> Result<(), StoreError> {
        let mut namesake = self.tasks_after(task.id.saturating_sub(1), 1)?;
        namesake.retain(|known| known.id == task.id);
        let is_same = |known: &Task| first_acceptance(known) == first_acceptance(&task);
        if self.scheduler.open_tasks().chain(&namesake).any(is_same) {
            return Ok(());
        }
        // A caller who got no answer on one side of the cut may have asked again on the other.
        let twin = answer.and_then(|answer| self.scheduler.task_accepted_for(answer));
        if let Some(twin) = twin.filter(|_| task.phase() != TaskPhase::Ended) {
            abandon(
                &mut task,
                now_s,
                &format!("the same request made task {twin}"),
            );
        }
        let answer = answer.filter(|_| twin.is_none()).cloned();
        if task.phase() != TaskPhase::Ended {
            self.scheduler.take_over(task, !namesake.is_empty(), answer);
        } else if namesake.is_empty() {
            self.scheduler.remember_accepted(answer);
            self.unstored.insert(task.id, task);
        }
        Ok(())
    }

    /// The first `limit` tasks whose ids are greater than `after_id`.
    fn tasks_after(&self, after_id: u64, limit: usize) -> Result<Vec<Task>, StoreError> {
        let stored = self.store.ended(after_id, limit)?;
        let in_memory = self.unstored.values().chain(self.scheduler.open_tasks());
        let later = stored.iter().chain(in_memory);
        let by_id: BTreeMap<u64, &Task> = later
            .filter(|task| task.id > after_id)
            .map(|task| (task.id, task))
            .collect();
        Ok(by_id.into_values().take(limit).cloned().collect())
    }

    /// Returns whether it succeeded.
    fn write(&mut self, durability: Durability) -> bool {
        let ended = self.scheduler.unpolled_endings();
        self.unstored
            .extend(ended.map(|task| (task.id, task.clone())));
        for task in self.scheduler.take_strays() {
            let next = self.tasks_after(task.id.saturating_sub(1), 1);
            if next.is_ok_and(|next| next.iter().all(|known| known.id != task.id)) {
                self.unstored.insert(task.id, task);
            }
        }
        while self.unstored.len() > KEPT_ENDINGS {
            self.unstored.pop_first();
        }
        self.saved_revision = Some(self.scheduler.revision());
        let snapshot = self.scheduler.snapshot();
        let (ended, jobs) = (self.unstored.values(), self.scheduler.jobs().unsaved());
        let saved = self.store.save(&snapshot, ended, jobs, durability);
        if saved.is_ok() {
            self.unstored.clear();
            self.scheduler.change_jobs(|jobs, _| jobs.mark_saved());
        }
        self.failure = saved.err();
        self.failure.is_none()
    }
}

/// The id and the time with which a task was first accepted. No taking over changes them.
fn first_acceptance(task: &Task) -> (u64, f64) {
    (
        task.former_id.unwrap_or(task.id),
        task.first_created_s.unwrap_or(task.created_s),
    )
}
