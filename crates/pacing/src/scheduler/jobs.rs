//! The scheduler's jobs, which feed its task book.

use mindpace_tasks::JobBook;
use mindpace_wire::{Job, JobChanges, JobReply, JobRequest, SiteTime};

use super::Scheduler;

impl Scheduler {
    /// Its jobs. [`Scheduler::snapshot`] does not hold them, since there may be thousands.
    pub fn jobs(&self) -> &JobBook {
        &self.jobs
    }

    /// Adds, lists or cancels jobs: see [`JobBook::handle_request`].
    pub fn handle_job_request(&mut self, now_s: f64, request: JobRequest) -> Option<JobReply> {
        let reply = self.answer_job_request(now_s, request);
        self.advance();
        reply
    }

    /// The next message about jobs for the run log. It has none unless [`JobBook::has_changes`].
    pub fn next_job_changes(&mut self, now_s: f64) -> JobChanges {
        self.jobs.next_changes(SiteTime::from_seconds(now_s))
    }

    /// Gives no job a task yet, so that a request which cannot be stored can be undone.
    pub(crate) fn answer_job_request(
        &mut self,
        now_s: f64,
        request: JobRequest,
    ) -> Option<JobReply> {
        self.set_time(now_s);
        if self.is_superseded() {
            return None;
        }
        let reply = self.change_jobs(|jobs, book| jobs.handle_request(request, book));
        self.read_book();
        reply
    }

    pub(crate) fn take_over_jobs(&mut self, jobs: Vec<Job>) {
        self.change_jobs(|ours, book| ours.take_over(jobs, book));
    }

    /// Makes a change to the jobs, which is then one of the station's state too.
    pub(crate) fn change_jobs<T>(
        &mut self,
        change: impl FnOnce(&mut JobBook, &mut mindpace_tasks::TaskBook) -> T,
    ) -> T {
        let revision = self.jobs.revision();
        let result = change(&mut self.jobs, &mut self.book);
        self.counters.revision += u64::from(self.jobs.revision() != revision);
        result
    }

    /// A new task may end at once, and so free its rover for the next job.
    pub(super) fn feed_jobs(&mut self) {
        while self.change_jobs(JobBook::feed) {
            self.read_book();
            self.book.follow_tasks();
            self.read_book();
        }
    }
}
