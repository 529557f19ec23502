//! A job list in virtual time, and how much work a shift got done.

use std::collections::HashMap;

use mindpace_sim::driver::{Record, Shift};
use mindpace_tasks::ListedJobs;
use mindpace_wire::{Site, Task, TaskEnding, event::What};

use crate::{Error, Scenario};

/// A later start is more likely a slip than a plan, and would take long to reach.
const LONGEST_LIST_DAYS: u32 = 366;

/// The scenario's job list, which ends each shift, and the site time at which a shift begins.
pub(super) fn job_list(
    scenario: &Scenario,
    site: &Site,
) -> Result<(Option<ListedJobs>, f64), Error> {
    let mut scenario = scenario.clone();
    scenario.load_jobs(None)?;
    let Some(list) = scenario.tasks.jobs else {
        return Ok((None, 0.0));
    };
    let start_s = list.first_moment(site).seconds();
    let latest_s = start_s + f64::from(LONGEST_LIST_DAYS) * 86_400.0;
    if list.jobs().is_empty() || list.jobs().iter().any(|job| job.start_s > Some(latest_s)) {
        return Err(Error::JobsOutOfReach {
            days: LONGEST_LIST_DAYS,
        });
    }
    Ok((Some(list.ending_the_run()), start_s))
}

/// The figures of a shift that a stored sweep does not keep.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct ShiftWork {
    /// With a job list these count jobs, and so no recharges.
    pub(super) done: usize,
    /// That includes the jobs of the list that were never done.
    pub(super) failed: usize,
    /// The jobs of the list that were not done by their due time.
    pub(super) late: Option<usize>,
    pub(super) closest_approach_m: Option<f64>,
    pub(super) operator_s: f64,
    pub(super) rovers_busy: f64,
}

impl ShiftWork {
    pub(super) fn of(record: &Record, shift: &Shift) -> Self {
        let ended = record.events.iter().filter_map(|event| match &event.what {
            Some(What::Ended(task)) => Some(task),
            _ => None,
        });
        let is_done = |task: &&Task| task.ending() == TaskEnding::Done;
        let Some(list) = &shift.tasks.jobs else {
            return Self {
                done: ended.clone().filter(is_done).count(),
                failed: ended.filter(|it| it.ending() == TaskEnding::Failed).count(),
                ..Self::default()
            };
        };
        // A job that was given a second try ends as its last task did.
        let of_jobs = ended.filter(|task| !task.job_id.is_empty());
        let mut endings: HashMap<&str, Option<&Task>> =
            list.jobs().iter().map(|job| (&*job.id, None)).collect();
        endings.extend(of_jobs.map(|task| (&*task.job_id, Some(task).filter(is_done))));
        let due: HashMap<&str, f64> = list
            .jobs()
            .iter()
            .filter_map(|job| Some((&*job.id, job.due_s?)))
            .collect();
        let is_late = |(id, due_s): &(&&str, &f64)| {
            endings[**id].is_none_or(|task| task.ended_s > Some(**due_s))
        };
        let done = endings.values().flatten().count();
        Self {
            done,
            failed: endings.len() - done,
            late: Some(due.iter().filter(is_late).count()),
            ..Self::default()
        }
    }
}
