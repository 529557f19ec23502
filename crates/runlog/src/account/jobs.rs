//! What a log says of the jobs of a run.

use std::collections::BTreeMap;

use mindpace_wire::{Job, JobChanges};

/// The last that was told of each job.
#[derive(Clone, Debug, Default)]
pub(super) struct JobLog {
    jobs: BTreeMap<String, Job>,
    sequence: u64,
    /// Changes were missed, and have not been told again.
    pub(super) has_gap: bool,
}

impl JobLog {
    pub(super) fn add(&mut self, changes: JobChanges) {
        // A sender that starts anew counts from 1.
        let expected = [1, self.sequence, self.sequence.saturating_add(1)];
        self.has_gap |= !expected.contains(&changes.sequence);
        self.has_gap &= changes.retold_since_s.is_none();
        self.sequence = changes.sequence;
        let jobs = changes.jobs.into_iter();
        self.jobs.extend(jobs.map(|job| (job.id.clone(), job)));
    }

    /// The jobs that had not ended before `from_s`, in the order in which they were accepted.
    pub(super) fn since(&self, from_s: f64) -> Vec<&Job> {
        let is_of_run = |job: &&Job| job.ended_s.is_none_or(|ended_s| ended_s >= from_s);
        let mut jobs: Vec<&Job> = self.jobs.values().filter(is_of_run).collect();
        jobs.sort_by_key(|job| job.number);
        jobs
    }
}
