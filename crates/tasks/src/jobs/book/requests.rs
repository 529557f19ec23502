//! What gateways ask of the book, carried out once for each id.

use std::{collections::VecDeque, ops::Range};

use mindpace_wire::{JobPhase, JobRefusal, JobReply, JobRequest, JobUpload, job_request::Action};

use super::JobBook;
use crate::{
    TaskBook,
    jobs::{MOST_JOBS, RefusedJobs, recurrence::series_id},
};

/// Of more uploads than this, the one that has been silent for longest must begin again.
const MAX_UPLOADS: usize = 16;
const KEPT_REPLIES: usize = 256;

#[derive(Default)]
pub(super) struct Requests {
    /// Each with its request's id, and with the pages so far joined to the first. Its `page` is that
    /// of the last.
    uploads: VecDeque<(String, JobUpload)>,
    /// The last replies to whole uploads.
    replies: VecDeque<JobReply>,
    /// The numbers of the jobs that the last request has added.
    added: Range<u64>,
}

fn refuse(reply: &mut JobReply, refusal: JobRefusal, reason: impl ToString) {
    reply.set_refusal(refusal);
    (reply.reason, reply.added) = (reason.to_string(), None);
}

impl JobBook {
    /// Carries a request out and answers it, or gives the earlier answer to its id. One that has
    /// expired is neither carried out nor answered. Send the reply once the changes are stored.
    pub fn handle_request(
        &mut self,
        request: JobRequest,
        tasks: &mut TaskBook,
    ) -> Option<JobReply> {
        self.requests.added = 0..0;
        let mut replies = self.requests.replies.iter();
        if let Some(earlier) = replies.find(|reply| reply.request_id == request.id) {
            return Some(earlier.clone());
        }
        if request
            .expires_s
            .is_some_and(|time_s| tasks.now().seconds() > time_s)
        {
            return None;
        }
        let mut reply = JobReply {
            request_id: request.id,
            ..JobReply::default()
        };
        match request.action {
            Some(Action::Add(page)) => self.handle_page(page, &mut reply, tasks),
            Some(Action::List(filter)) => reply.list = Some(self.list(&filter, tasks)),
            Some(Action::CancelId(id)) => self.cancel(&id, &mut reply, tasks),
            Some(Action::RetellSinceS(since_s)) => {
                self.records.retell(Some(since_s));
                return None;
            }
            None => refuse(
                &mut reply,
                JobRefusal::Invalid,
                "the request names no action",
            ),
        }
        Some(reply)
    }

    /// Undoes the adding of jobs by the request that was just handled, because they could not be
    /// stored, and makes its `reply` a refusal. Call this before [`JobBook::feed`].
    pub fn refuse_unstored(&mut self, reply: &mut JobReply, reason: &str) {
        let added = std::mem::take(&mut self.requests.added);
        if added.is_empty() {
            return;
        }
        for number in added {
            self.withdraw(number);
            self.records.remove(number);
        }
        refuse(reply, JobRefusal::Unstored, reason);
        if let Some(kept) = self.requests.replies.back_mut() {
            kept.clone_from(reply);
        }
    }

    fn handle_page(&mut self, page: JobUpload, reply: &mut JobReply, tasks: &TaskBook) {
        reply.page = page.page;
        let whole = match self.requests.join(&reply.request_id, page) {
            Ok(whole) => whole,
            Err(next_page) => {
                reply.next_page = Some(next_page);
                return;
            }
        };
        let first = self.records.next_number();
        let added = match whole.jobs.len() > MOST_JOBS as usize {
            true => Err(RefusedJobs::TooLong),
            false => self.add(&whole.into(), tasks),
        };
        match added {
            Ok(added) => reply.added = Some(added),
            Err(full @ RefusedJobs::Full { .. }) => refuse(reply, JobRefusal::Full, full),
            Err(refusal) => refuse(reply, JobRefusal::Invalid, refusal),
        }
        self.requests.added = first..self.records.next_number();
        if self.requests.replies.len() >= KEPT_REPLIES {
            self.requests.replies.pop_front();
        }
        self.requests.replies.push_back(reply.clone());
    }

    /// Any job of a series stands for the one that is open. Cancelling twice is no mistake.
    fn cancel(&mut self, id: &str, reply: &mut JobReply, tasks: &mut TaskBook) {
        let named = self.records.find(id);
        let series = named.map_or(Some(id), series_id);
        let open = series.and_then(|id| self.open_in_series(id));
        match open.or(named).map(|job| (job.number, job.phase())) {
            None => refuse(
                reply,
                JobRefusal::UnknownJob,
                format!("there is no job {id:.128}"),
            ),
            Some((number, phase)) if phase.is_open() => self.cancel_number(number, "", tasks),
            Some((_, JobPhase::Cancelled)) => {}
            Some(_) if self.has_cancelled_repeat(id) => {}
            Some((_, phase)) => {
                let reason = format!("job {id} has already ended: {}", phase.word());
                refuse(reply, JobRefusal::Ended, reason);
            }
        }
    }

    fn has_cancelled_repeat(&self, id: &str) -> bool {
        self.records
            .find(id)
            .and_then(series_id)
            .is_some_and(|series| {
                let mut jobs = self.records.all();
                jobs.any(|job| job.phase() == JobPhase::Cancelled && series_id(job) == Some(series))
            })
    }

    /// `reason` is empty if a person asked for it.
    pub(super) fn cancel_number(&mut self, number: u64, reason: &str, tasks: &mut TaskBook) {
        if let Some(job) = self.recall(number, "its job was cancelled", tasks) {
            self.end(job, JobPhase::Cancelled, reason, tasks.now());
        }
    }
}

impl Requests {
    /// The whole upload if this page completes it, or else the number of the page that is wanted.
    fn join(&mut self, id: &str, page: JobUpload) -> Result<JobUpload, u32> {
        let index = self.uploads.iter().position(|(known, _)| known == id);
        let upload = match index.and_then(|index| self.uploads.remove(index)) {
            Some((_, mut upload)) => {
                if page.page == upload.page + 1 {
                    upload.page = page.page;
                    upload.jobs.extend(page.jobs);
                }
                upload
            }
            None if page.page == 0 => page,
            None => return Err(0),
        };
        let next_page = upload.page + 1;
        if next_page >= upload.pages || upload.jobs.len() > MOST_JOBS as usize {
            return Ok(upload);
        }
        if self.uploads.len() >= MAX_UPLOADS {
            self.uploads.pop_front();
        }
        self.uploads.push_back((id.into(), upload));
        Err(next_page)
    }
}
