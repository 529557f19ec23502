//! A scheduler that keeps its state in a file, answers for the tasks that have ended, and can pass
//! its work to another.

mod error;
mod file;
mod handover;
mod jobs;
mod stored_scheduler;
#[cfg(test)]
mod tests;

pub use self::{
    error::StoreError, file::SchedulerStore, handover::Handover, stored_scheduler::StoredScheduler,
};

/// The most tasks in one message, which then has about 30 kB.
const PAGE_TASKS: usize = 200;
