//! The jobs as a board shows them.

use std::collections::HashSet;

use mindpace_wire::{Job, JobFilter, JobList, JobPhase};

use super::JobBook;
use crate::{TaskBook, jobs::check::submission, steps::needs_rover};

const PAGE_JOBS: usize = 200;
const MAX_SEARCH_WORDS: usize = 16;

impl JobBook {
    /// A page of the jobs: those that run, those that wait in the order of their turns, and then
    /// those that have ended, the latest first. Each that waits or is held up says why.
    pub fn list(&self, filter: &JobFilter, tasks: &TaskBook) -> JobList {
        let search = filter.search.to_lowercase();
        let words: Vec<&str> = search.split_whitespace().take(MAX_SEARCH_WORDS).collect();
        let phases: HashSet<i32> = filter.phases.iter().copied().collect();
        let numbers: Box<dyn Iterator<Item = u64>> = match filter.after_number {
            _ if !filter.id.is_empty() => Box::new(
                self.records
                    .find(&filter.id)
                    .map(|job| job.number)
                    .into_iter(),
            ),
            Some(number) => Box::new(self.records.after(number)),
            None => {
                let (running, waiting) = (self.open.running.iter().copied(), &self.open.waiting);
                let open = running.chain(waiting.ready()).chain(waiting.scheduled());
                Box::new(open.chain(self.records.ended()))
            }
        };
        let matching: Vec<&Job> = numbers
            .filter_map(|number| self.records.matching(number, &words))
            .filter(|job| {
                (phases.is_empty() || phases.contains(&job.phase)) && job.late >= filter.late
            })
            .collect();
        let limit = match filter.limit as usize {
            0 => PAGE_JOBS,
            limit => limit.min(PAGE_JOBS),
        };
        let taken_places = self.taken_places(tasks);
        let page = matching.iter().skip(filter.offset as usize).take(limit);
        let explained = page.map(|&job| match job.phase() {
            JobPhase::Waiting => Job {
                reason: self.why_waiting(job, &taken_places, tasks),
                ..job.clone()
            },
            JobPhase::Running => Job {
                reason: tasks
                    .holdup_of(job.task_id.into())
                    .unwrap_or_default()
                    .into(),
                ..job.clone()
            },
            _ => job.clone(),
        });
        JobList {
            jobs: explained.collect(),
            matching: matching.len() as u32,
        }
    }

    pub(super) fn why_waiting(&self, job: &Job, taken: &HashSet<u32>, tasks: &TaskBook) -> String {
        if job.start_s > Some(tasks.now().seconds()) {
            return "its start has not come".into();
        }
        let task = match tasks.draft_job(&submission(job)) {
            Ok(task) => task,
            Err(refusal) => return refusal.to_string(),
        };
        let is_taken = self
            .places
            .number(&job.place)
            .is_some_and(|it| taken.contains(&it));
        let reason = match tasks.hindrance_of_job(&task) {
            _ if !needs_rover(&task) => "other questions are ahead of it",
            Some(hindrance) => hindrance,
            None if is_taken => "another rover has work at its place",
            None if job.rover_id.is_empty() => "no rover for it is free and charged",
            None => "its rover is not free and charged",
        };
        reason.into()
    }
}
