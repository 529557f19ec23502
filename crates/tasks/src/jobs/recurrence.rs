//! When a recurring job comes again.
//!
//! A series has one open job at a time, and its times keep to the grid that its first start and its
//! period lay out. Of the repeats whose time has passed, only the latest is done.

use jiff::tz::TimeZone;
use mindpace_wire::{Job, JobRecurrence};

use super::{check::as_given, times::Period};

/// The id of a job's series, if it recurs.
pub(super) fn series_id(job: &Job) -> Option<&str> {
    job.recurrence.as_ref().map(|it| it.series_id.as_str())
}

/// Whether the book made this job because an earlier one had ended.
pub(super) fn is_repeat(job: &Job) -> bool {
    series_id(job).is_some_and(|id| id != job.id)
}

/// Makes a new job the first of its series, if it recurs.
pub(super) fn begin_series(job: &mut Job, now_s: f64, zone: &TimeZone) {
    let Ok(period) = job.every.parse::<Period>() else {
        return;
    };
    // Without a start, one that is overdue already has a whole period for each repeat.
    let overdue_s = job.due_s.filter(|&due_s| due_s <= now_s);
    let implied_s = overdue_s.map_or(now_s, |due_s| due_s - period.mean_s() as f64);
    let first_start_s = job.start_s.unwrap_or(implied_s);
    let recurrence = JobRecurrence {
        series_id: job.id.clone(),
        index: period.count_until(first_start_s, now_s, zone),
        first_start_s,
        first_due_s: job.due_s,
        skipped: 0,
    };
    set_times(job, recurrence, period, zone);
}

/// The repeat after a job that ends at `now_s`, under an id that is not `taken`.
pub(super) fn next_repeat(
    job: &Job,
    now_s: f64,
    zone: &TimeZone,
    is_taken: impl Fn(&str) -> bool,
) -> Option<Job> {
    let (last, period) = (job.recurrence.as_ref()?, job.every.parse::<Period>().ok()?);
    let passed = |time_s| period.count_until(last.first_start_s, time_s, zone);
    // A job that began late has also done the work of the repeats that had come by then.
    let covered = last.index.max(passed(job.started_s.unwrap_or(now_s)));
    let id = |index: u64| format!("{}#{}", last.series_id, index + 1);
    let index = (passed(now_s).max(covered + 1)..).find(|&index| !is_taken(&id(index)))?;
    let mut next = Job {
        id: id(index),
        ..as_given(job)
    };
    let recurrence = JobRecurrence {
        index,
        skipped: index - last.index - 1,
        ..last.clone()
    };
    set_times(&mut next, recurrence, period, zone);
    next.start_s.is_some().then_some(next)
}

fn set_times(job: &mut Job, recurrence: JobRecurrence, period: Period, zone: &TimeZone) {
    let firsts_s = [Some(recurrence.first_start_s), recurrence.first_due_s];
    [job.start_s, job.due_s] = firsts_s.map(|it| period.after_s(it?, recurrence.index, zone));
    job.recurrence = Some(recurrence);
}
