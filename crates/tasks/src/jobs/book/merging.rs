//! Takes up jobs from a store, or from a book that gives way.

use std::collections::HashMap;

use mindpace_wire::{Job, JobPhase};

use super::{JobBook, waiting_again};
use crate::{TaskBook, jobs::recurrence::series_id};

const ENDED_ELSEWHERE: &str = "its job has ended at another scheduler";

impl JobBook {
    /// Goes on with the jobs that were stored together with `tasks`, which have been restored. A job
    /// whose task is gone waits again. Call it once, before any other input.
    pub fn restore(&mut self, mut jobs: Vec<Job>, tasks: &TaskBook) {
        let of_jobs = tasks.tasks().filter(|task| !task.job_id.is_empty());
        let task_ids: HashMap<&str, u64> = of_jobs.map(|it| (&*it.job_id, it.id)).collect();
        // So that it differs from whatever a board has seen before.
        self.records.counts.revision = (1e3 * tasks.now().seconds()) as u64;
        jobs.sort_by(|a, b| {
            a.ended_s
                .unwrap_or(0.0)
                .total_cmp(&b.ended_s.unwrap_or(0.0))
        });
        for job in jobs {
            if job.phase() == JobPhase::Running && task_ids.get(&*job.id) != Some(&job.task_id) {
                self.file(waiting_again(job), tasks);
                continue;
            }
            if job.phase().is_open() {
                self.index(&job, tasks);
            }
            self.records.put_stored(job);
        }
        self.records.retell(None);
    }

    /// Takes over jobs of a book that gives way, whether there is room or not. Of a job that both
    /// have, this book's stays, unless the other has done or cancelled it. They may come twice.
    pub fn take_over(&mut self, jobs: Vec<Job>, tasks: &mut TaskBook) {
        for theirs in jobs {
            let ours = self.records.find(&theirs.id);
            let ours = ours.map(|job| (job.number, job.phase()));
            let in_series = series_id(&theirs).and_then(|id| self.open_in_series(id));
            let in_series = in_series.map(|job| job.number);
            match (theirs.phase(), ours) {
                (phase, None) if phase.is_open() => {
                    if in_series.is_none() {
                        let number = self.records.next_number();
                        self.file(waiting_again(Job { number, ..theirs }), tasks);
                    }
                }
                (JobPhase::Done, Some((number, phase))) if phase.is_open() => {
                    if let Some(job) = self.recall(number, ENDED_ELSEWHERE, tasks) {
                        self.end_and_recur(job, JobPhase::Done, "", tasks);
                    }
                    self.replace(theirs);
                }
                (JobPhase::Cancelled, Some((number, phase))) if phase.is_open() => {
                    self.cancel_number(number, ENDED_ELSEWHERE, tasks);
                }
                (JobPhase::Done, Some((_, JobPhase::Failed | JobPhase::Cancelled))) => {
                    self.replace(theirs);
                }
                (phase, None) => {
                    let ended_series = phase == JobPhase::Cancelled && theirs.reason.is_empty();
                    if let Some(number) = in_series.filter(|_| ended_series) {
                        self.cancel_number(number, ENDED_ELSEWHERE, tasks);
                    }
                    self.replace(theirs);
                }
                (_, Some(_)) => {}
            }
        }
    }

    /// Records an ended job, in place of any ended one of its id.
    fn replace(&mut self, job: Job) {
        let number = self.records.next_number();
        if let Some(former) = self.records.find(&job.id) {
            self.records.remove(former.number);
        }
        self.records.put(Job { number, ..job });
    }
}
