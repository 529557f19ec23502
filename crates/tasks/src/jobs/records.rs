//! Every job that a book knows, and which of them the store and the log have yet to get.

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};

use mindpace_wire::{Job, JobChanges, JobCounts, JobPhase};
use prost::Message;

use super::PAGE_BYTES;

/// How many ended jobs are kept, and so known when they are added again. They take about 80 MB.
const KEPT_ENDED: usize = 100_000;

struct Record {
    job: Job,
    /// All that a search looks at, in lower case.
    words: String,
}

#[derive(Default)]
pub(super) struct JobRecords {
    by_number: BTreeMap<u64, Box<Record>>,
    numbers: HashMap<String, u64>,
    /// In the order in which they ended.
    ended: VecDeque<u64>,
    pub(super) counts: JobCounts,
    /// The ids of those that have changed or are gone.
    pub(super) unsaved: BTreeSet<String>,
    untold: BTreeSet<u64>,
    told_pages: u64,
    retold_since_s: Option<f64>,
}

fn words_of(job: &Job) -> String {
    let texts = [
        &job.name,
        &job.id,
        &job.place,
        &job.rover_id,
        &job.task_rover_id,
    ];
    texts.map(|text| text.to_lowercase()).join("\n")
}

fn tally(counts: &mut JobCounts, job: &Job, change: i32) {
    let count = match job.phase() {
        JobPhase::Waiting | JobPhase::Unspecified => &mut counts.waiting,
        JobPhase::Running => &mut counts.running,
        JobPhase::Done => &mut counts.done,
        JobPhase::Failed => &mut counts.failed,
        JobPhase::Cancelled => &mut counts.cancelled,
    };
    *count = count.saturating_add_signed(change);
    if job.late && job.phase().is_open() {
        counts.late = counts.late.saturating_add_signed(change);
    }
    counts.revision += 1;
}

impl JobRecords {
    pub(super) fn is_empty(&self) -> bool {
        self.by_number.is_empty()
    }

    pub(super) fn get(&self, number: u64) -> Option<&Job> {
        self.by_number.get(&number).map(|record| &record.job)
    }

    pub(super) fn find(&self, id: &str) -> Option<&Job> {
        self.get(*self.numbers.get(id)?)
    }

    /// The job, if every one of the lower-case `words` occurs in it.
    pub(super) fn matching(&self, number: u64, words: &[&str]) -> Option<&Job> {
        let record = self.by_number.get(&number)?;
        let has_all = words.iter().all(|word| record.words.contains(word));
        has_all.then_some(&record.job)
    }

    /// In the order of their acceptance.
    pub(super) fn all(&self) -> impl Iterator<Item = &Job> {
        self.by_number.values().map(|record| &record.job)
    }

    /// The numbers that are greater than this one.
    pub(super) fn after(&self, number: u64) -> impl Iterator<Item = u64> {
        let later = self.by_number.range(number.saturating_add(1)..);
        later.map(|(&number, _)| number)
    }

    /// The latest first.
    pub(super) fn ended(&self) -> impl Iterator<Item = u64> {
        self.ended.iter().rev().copied()
    }

    pub(super) fn next_number(&self) -> u64 {
        self.by_number.last_key_value().map_or(0, |(&last, _)| last) + 1
    }

    /// Adds a job, or replaces the open one of the same number.
    pub(super) fn put(&mut self, job: Job) {
        self.unsaved.insert(job.id.clone());
        self.untold.insert(job.number);
        self.put_stored(job);
    }

    /// The same for a job that the store holds as it is.
    pub(super) fn put_stored(&mut self, job: Job) {
        let (number, is_open) = (job.number, job.phase().is_open());
        tally(&mut self.counts, &job, 1);
        self.numbers.insert(job.id.clone(), number);
        let words = words_of(&job);
        if let Some(former) = self
            .by_number
            .insert(number, Box::new(Record { job, words }))
        {
            tally(&mut self.counts, &former.job, -1);
        }
        if !is_open {
            self.ended.push_back(number);
        }
        if self.ended.len() > KEPT_ENDED {
            self.remove(self.ended[0]);
        }
    }

    pub(super) fn remove(&mut self, number: u64) {
        let Some(record) = self.by_number.remove(&number) else {
            return;
        };
        if !record.job.phase().is_open()
            && let Some(index) = self.ended.iter().position(|&it| it == number)
        {
            self.ended.remove(index);
        }
        tally(&mut self.counts, &record.job, -1);
        self.numbers.remove(&record.job.id);
        self.untold.remove(&number);
        self.unsaved.insert(record.job.id);
    }

    /// Tells the open jobs again, and those that have ended since `since_s`, if that is given.
    pub(super) fn retell(&mut self, since_s: Option<f64>) {
        let is_wanted = |job: &&Job| {
            job.ended_s
                .is_none_or(|it| since_s.is_some_and(|s| it >= s))
        };
        let wanted: Vec<u64> = self.all().filter(is_wanted).map(|job| job.number).collect();
        self.untold.extend(wanted);
        self.retold_since_s = self
            .retold_since_s
            .into_iter()
            .chain(since_s)
            .reduce(f64::min);
    }

    pub(super) fn has_untold(&self) -> bool {
        !self.untold.is_empty() || self.retold_since_s.is_some()
    }

    pub(super) fn next_changes(&mut self, time_s: f64) -> JobChanges {
        let (mut jobs, mut bytes) = (Vec::new(), 0);
        while bytes < PAGE_BYTES
            && let Some(number) = self.untold.pop_first()
        {
            bytes += self.get(number).map_or(0, Job::encoded_len);
            jobs.extend(self.get(number).cloned());
        }
        self.told_pages += 1;
        JobChanges {
            sequence: self.told_pages,
            time_s,
            jobs,
            retold_since_s: self.retold_since_s.take(),
        }
    }
}
