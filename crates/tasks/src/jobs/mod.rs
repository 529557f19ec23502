//! Jobs: the work that a site has planned, from the list that people write to the tasks that carry
//! it out.

mod book;
mod check;
mod error;
mod list;
mod queue;
mod records;
mod recurrence;
#[cfg(test)]
mod tests;
mod times;

pub use self::{book::JobBook, error::RefusedJobs, list::ListedJobs};

/// The highest value of `tasks.max_jobs`, and the most rows of a list.
pub(crate) const MOST_JOBS: u32 = 50_000;
/// Jobs travel in messages of about this size, which hold up nothing else on a link.
const PAGE_BYTES: usize = 32 << 10;
