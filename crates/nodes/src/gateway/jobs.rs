//! The calls about jobs. They have keys of their own on the bulk lane, a list travels in small
//! pages, and a table is read on a thread of its own, so that none of this delays a stop.

use std::{sync::Arc, time::Duration};

use mindpace_tasks::ListedJobs;
use mindpace_wire::{
    AddJobsRequest, AddJobsResponse, JobFilter, JobList, JobRefusal, JobReply, JobRequest, Keys,
    Site, SiteTime, Topic, job_request::Action,
};
use prost::Message;
use tokio::{
    sync::{Semaphore, broadcast},
    task::spawn_blocking,
    time::timeout,
};
use tonic::Status;

use super::requests::{REQUEST_PATIENCE, fresh_id};
use crate::{Failure, Node, bus::Subscription};

/// Of each sort of call, this many are under way at once. Further ones wait for their turn.
const MAX_AT_ONCE: usize = 4;
/// The bytes of the lists that may be waiting for their turn.
const MAX_WAITING_BYTES: usize = 64 << 20;
const MAX_QUERY_BYTES: usize = 2048;
const REPEAT_PERIOD: Duration = Duration::from_millis(500);
/// How long after its expiry the answer to a change is waited for. A long list that was taken in
/// just in time has still to be checked and stored.
const LAST_ANSWER: Duration = Duration::from_secs(5);
/// How often an upload may be begun again, as it is when the scheduler restarts.
const MAX_BEGINNINGS: usize = 4;

pub(super) struct JobCalls {
    node: Node,
    requests: Topic<JobRequest>,
    /// Only what reading a list needs of the site.
    site: Arc<Site>,
    waiting_bytes: Semaphore,
    uploads: Semaphore,
    queries: Semaphore,
    cancellations: Semaphore,
    replies: broadcast::Sender<Arc<JobReply>>,
    _subscription: Subscription,
}

impl JobCalls {
    /// For the jobs of the station that `keys` belong to.
    pub(super) fn new(node: &Node, keys: &Keys, site: Option<&Site>) -> Result<Self, Failure> {
        let replies = broadcast::Sender::new(16 * MAX_AT_ONCE);
        let inbox = replies.clone();
        let on_reply = move |reply| drop(inbox.send(Arc::new(reply)));
        Ok(Self {
            node: node.clone(),
            requests: keys.job_request(),
            site: Arc::new(Site {
                time_zone: site.map(|site| site.time_zone.clone()).unwrap_or_default(),
                ..Site::default()
            }),
            waiting_bytes: Semaphore::new(MAX_WAITING_BYTES),
            uploads: Semaphore::new(MAX_AT_ONCE),
            queries: Semaphore::new(MAX_AT_ONCE),
            cancellations: Semaphore::new(MAX_AT_ONCE),
            replies,
            _subscription: node.bus.subscribe(&node.keys.job_reply(), on_reply)?,
        })
    }

    /// The call's `request_id` must be unlike that of any other call.
    pub(super) async fn add(&self, call: AddJobsRequest) -> Result<AddJobsResponse, Status> {
        let room = self
            .waiting_bytes
            .try_acquire_many(call.encoded_len() as u32);
        let _room = room.map_err(|_| Status::resource_exhausted("too many job lists at once"))?;
        let _turn = self.uploads.acquire().await;
        let (site, now) = (
            Arc::clone(&self.site),
            SiteTime::from_seconds(self.node.clock.now_s()),
        );
        let read = move || ListedJobs::of_request(call, &site, now).map(|list| list.pages());
        let pages = spawn_blocking(read)
            .await
            .map_err(|error| Status::internal(error.to_string()))?
            .map_err(|refusal| Status::invalid_argument(refusal.to_string()))?;

        let (id, mut next, mut beginnings) = (fresh_id(), 0, 0);
        while let Some(page) = pages.get(next).filter(|_| beginnings < MAX_BEGINNINGS) {
            beginnings += usize::from(next == 0 && pages.len() > 1);
            let reply = self.ask(&id, Action::Add(page.clone())).await?;
            match reply.next_page {
                Some(page) => next = page as usize,
                None => return Ok(reply.added.unwrap_or_default()),
            }
        }
        Err(Status::unavailable(
            "the scheduler keeps losing the list, and has queued none of it",
        ))
    }

    pub(super) async fn list(&self, filter: JobFilter) -> Result<JobList, Status> {
        check_size(filter.encoded_len())?;
        let _turn = timeout(REQUEST_PATIENCE, self.queries.acquire())
            .await
            .map_err(silent)?;
        let reply = self.ask(&fresh_id(), Action::List(filter)).await?;
        Ok(reply.list.unwrap_or_default())
    }

    pub(super) async fn cancel(&self, job_id: String) -> Result<(), Status> {
        check_size(job_id.len())?;
        let turn = timeout(REQUEST_PATIENCE, self.cancellations.acquire());
        let _turn = turn.await.map_err(silent)?;
        self.ask(&fresh_id(), Action::CancelId(job_id))
            .await
            .map(drop)
    }

    /// Repeats a request until it is answered.
    async fn ask(&self, id: &str, action: Action) -> Result<JobReply, Status> {
        let (page, patience) = match &action {
            Action::Add(upload) => (upload.page, REQUEST_PATIENCE + LAST_ANSWER),
            Action::CancelId(_) => (0, REQUEST_PATIENCE + 2 * REPEAT_PERIOD),
            _ => (0, REQUEST_PATIENCE),
        };
        let clock = &self.node.clock;
        let request = JobRequest {
            id: id.into(),
            expires_s: Some(clock.now_s() + REQUEST_PATIENCE.as_secs_f64() * clock.speed()),
            action: Some(action),
            station: self.node.keys.station().to_string(),
        };
        let mut replies = self.replies.subscribe();
        let answer = async {
            loop {
                match replies.recv().await {
                    Ok(reply) if reply.request_id == id && reply.page == page => return reply,
                    Ok(_) | Err(_) => {}
                }
            }
        };
        let repeat = async {
            loop {
                self.node.bus.publish(&self.requests, &request);
                tokio::time::sleep(REPEAT_PERIOD).await;
            }
        };
        let reply = tokio::select! {
            biased;
            reply = timeout(patience, answer) => Arc::unwrap_or_clone(reply.map_err(silent)?),
            never = repeat => never,
        };
        let refuse = match reply.refusal() {
            JobRefusal::Unspecified => return Ok(reply),
            JobRefusal::Invalid => Status::invalid_argument,
            JobRefusal::Full => Status::resource_exhausted,
            JobRefusal::UnknownJob => Status::not_found,
            JobRefusal::Ended | JobRefusal::Unstored => Status::failed_precondition,
        };
        Err(refuse(reply.reason))
    }
}

fn silent<E>(_: E) -> Status {
    Status::unavailable("the scheduler does not answer")
}

fn check_size(bytes: usize) -> Result<(), Status> {
    let too_long = || Status::invalid_argument("the search or the id is too long");
    (bytes <= MAX_QUERY_BYTES)
        .then_some(())
        .ok_or_else(too_long)
}
