//! The tasks of a scheduler that gives way, on their way to the one that stays.

use std::collections::VecDeque;

use mindpace_wire::{HandoverReceipt, Job, SchedulerReply, Task, TaskHandover};

use super::{PAGE_TASKS, SchedulerStore, StoreError};
use crate::scheduler::OpenWork;

/// Gives a store's open tasks away page by page, then its ended ones, then its jobs. The store is
/// emptied only once every page has its receipt, so a handover that is cut short loses nothing and can be made again.
pub struct Handover {
    store: SchedulerStore,
    open: VecDeque<Task>,
    answers: Vec<SchedulerReply>,
    /// The id of the last ended task that was put on a page.
    last_ended_id: u64,
    jobs: VecDeque<Job>,
    submitted: usize,
    page: TaskHandover,
}

impl Handover {
    /// Begins with the first page, whose id is `first_page_id`. Choose that at random.
    pub fn new(store: SchedulerStore, first_page_id: u64) -> Result<Self, StoreError> {
        let (work, jobs) = (store.open_work()?, store.jobs()?);
        Self::of(store, work, Vec::new(), jobs, first_page_id)
    }

    /// The same for work that the store may not hold all of.
    pub(super) fn of(
        store: SchedulerStore,
        mut work: OpenWork,
        unstored: Vec<Task>,
        jobs: Vec<Job>,
        first_page_id: u64,
    ) -> Result<Self, StoreError> {
        let abandoned = work.abandon_unsubmitted("its scheduler gave way to another");
        let mut handover = Self {
            store,
            submitted: work.tasks.len() + jobs.iter().filter(|job| job.phase().is_open()).count(),
            jobs: jobs.into(),
            open: [work.tasks, abandoned, unstored].concat().into(),
            answers: work.answers,
            last_ended_id: 0,
            page: TaskHandover::default(),
        };
        handover.turn_page(first_page_id)?;
        Ok(handover)
    }

    /// How many submitted tasks and jobs were open.
    pub fn open_tasks(&self) -> usize {
        self.submitted
    }

    /// The page to send to the scheduler with this id, until its receipt comes. There is none once
    /// all is handed over.
    pub fn page(&self, scheduler_id: u64) -> Option<TaskHandover> {
        (!self.is_done()).then(|| TaskHandover {
            scheduler_id,
            ..self.page.clone()
        })
    }

    /// Goes on to the next page and returns true, if this is the receipt for the present one.
    pub fn handle_receipt(&mut self, receipt: HandoverReceipt) -> Result<bool, StoreError> {
        if receipt.handover_id != self.page.id {
            return Ok(false);
        }
        self.turn_page(self.page.id.wrapping_add(1))?;
        if self.is_done() {
            self.store.clear()?;
        }
        Ok(true)
    }

    /// What is left when its process ends.
    #[cfg(test)]
    pub(crate) fn into_store(self) -> SchedulerStore {
        self.store
    }

    fn is_done(&self) -> bool {
        self.page.tasks.is_empty() && self.page.jobs.is_empty()
    }

    fn turn_page(&mut self, id: u64) -> Result<(), StoreError> {
        let mut tasks: Vec<Task> = self.open.drain(..self.open.len().min(PAGE_TASKS)).collect();
        if tasks.is_empty() {
            tasks = self.store.ended(self.last_ended_id, PAGE_TASKS)?;
            self.last_ended_id = tasks.last().map_or(u64::MAX, |task| task.id);
        }
        let answers = self.answers.iter();
        let answers = answers.filter(|answer| tasks.iter().any(|task| task.id == answer.task_id));
        let job_count = if tasks.is_empty() { PAGE_TASKS } else { 0 };
        self.page = TaskHandover {
            id,
            jobs: self.jobs.drain(..self.jobs.len().min(job_count)).collect(),
            answers: answers.cloned().collect(),
            tasks,
            ..TaskHandover::default()
        };
        Ok(())
    }
}
