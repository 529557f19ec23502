//! Carries requests to the scheduler and orders to rovers, repeating each until it is answered.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
    time::Duration,
};

use mindpace_wire::{
    ANY, CommandResult, Keys, RoverCommand, SchedulerReply, SchedulerRequest, SessionReply,
    SessionRequest, Topic, order::Kind, scheduler_request::Action,
};
use sha2::{Digest, Sha256};
use tokio::{
    sync::{Semaphore, watch},
    time::{Instant, timeout, timeout_at},
};
use tonic::Status;

use super::{lock, shared::Shared};
use crate::{Failure, Node, bus::Subscription};

/// The wait before a repeat doubles from the first of these to the second.
const FIRST_REPEAT: Duration = Duration::from_millis(100);
const SLOWEST_REPEAT: Duration = Duration::from_millis(400);
/// Long enough for a scheduler to restart. For a request it counts from the scheduler's last reply to
/// anyone, so that a call does not fail only because others are ahead of it.
pub(super) const REQUEST_PATIENCE: Duration = Duration::from_secs(5);
const LONGEST_WAIT: Duration = Duration::from_secs(30);
/// A call waits this long past its request's expiry, so that one which took effect does not fail.
const LAST_ANSWER: Duration = Duration::from_millis(500);
/// An order expires after 3 s, and a hand drive after 0.35 s.
const ORDER_PATIENCE: Duration = Duration::from_millis(3300);
const HAND_DRIVE_PATIENCE: Duration = Duration::from_millis(500);
/// How many submissions are on the bus at once. The others wait here, where they cost nothing and
/// hold up neither a stop nor a showing.
const SUBMISSIONS_AT_ONCE: usize = 64;
/// The most calls that may wait for an answer. Stops are not counted.
pub(super) const MAX_WAITING: usize = 2048;

#[derive(Clone)]
struct Answer {
    refusal: String,
    task_id: u64,
}

/// The calls that wait for an answer, by id. Calls with one id share the answer.
#[derive(Clone, Default)]
struct Waiting(Arc<Mutex<HashMap<String, watch::Sender<Option<Answer>>>>>);

/// One call's entry among those that wait. Dropping it leaves.
struct Waiter<'a> {
    waiting: &'a Waiting,
    id: &'a str,
    answers: watch::Receiver<Option<Answer>>,
}

impl Waiting {
    fn answer(&self, id: &str, refusal: String, task_id: u64) {
        if let Some(calls) = lock(&self.0).get(id) {
            calls.send_replace(Some(Answer { refusal, task_id }));
        }
    }

    fn join<'a>(&'a self, id: &'a str) -> Waiter<'a> {
        let answers = lock(&self.0).entry(id.to_owned()).or_default().subscribe();
        Waiter {
            waiting: self,
            id,
            answers,
        }
    }
}

impl Drop for Waiter<'_> {
    fn drop(&mut self) {
        let mut waiting = lock(&self.waiting.0);
        if waiting
            .get(self.id)
            .is_some_and(|calls| calls.receiver_count() <= 1)
        {
            waiting.remove(self.id);
        }
    }
}

/// The calls that are on their way to the scheduler, the session or a rover.
pub(super) struct PendingRequests {
    node: Node,
    waiting: Waiting,
    places: Semaphore,
    submissions: Semaphore,
    scheduler: Recipient,
    /// Present in a team.
    dispatcher: Option<Recipient>,
    _subscriptions: [Subscription; 2],
}

/// A scheduler or a dispatcher that takes requests.
struct Recipient {
    requests: Topic<SchedulerRequest>,
    last_reply: Arc<Mutex<Instant>>,
    /// What a call fails with if it gets no answer.
    silent: &'static str,
    _replies: Subscription,
}

impl Recipient {
    fn new(
        node: &Node,
        keys: &Keys,
        waiting: Waiting,
        silent: &'static str,
    ) -> Result<Self, Failure> {
        let last_reply = Arc::new(Mutex::new(Instant::now()));
        let replied = Arc::clone(&last_reply);
        let on_reply = move |reply: SchedulerReply| {
            *lock(&replied) = Instant::now();
            // The refusal of a submission is for one call, and not for another with the same id.
            let id = match reply.request_time_bits {
                Some(bits) => call_id(&reply.request_id, f64::from_bits(bits)),
                None => reply.request_id,
            };
            waiting.answer(&id, reply.refusal, reply.task_id)
        };
        Ok(Self {
            requests: keys.request(),
            last_reply,
            silent,
            _replies: node.bus.subscribe(&keys.reply(), on_reply)?,
        })
    }
}

impl PendingRequests {
    pub(super) fn new(node: &Node, shared: Arc<Shared>) -> Result<Self, Failure> {
        let waiting = Waiting::default();
        let recipient = |keys: &Keys, silent| Recipient::new(node, keys, waiting.clone(), silent);
        let scheduler = recipient(&node.keys, "the scheduler does not answer")?;
        let dispatcher = || recipient(&node.keys.of_dispatcher(), "the dispatcher does not answer");
        let dispatcher = shared.in_team.then(dispatcher).transpose()?;
        let [results, steps] = std::array::from_fn(|_| waiting.clone());
        let on_step = move |reply: SessionReply| steps.answer(&reply.request_id, reply.refusal, 0);
        let on_result = move |result: CommandResult| {
            shared.stops.handle_result(&result);
            let id = format!("{}/{}", result.rover_id, result.command_id);
            results.answer(&id, result.refusal, 0);
        };
        Ok(Self {
            node: node.clone(),
            waiting,
            places: Semaphore::new(MAX_WAITING),
            submissions: Semaphore::new(SUBMISSIONS_AT_ONCE),
            scheduler,
            dispatcher,
            _subscriptions: [
                node.bus.subscribe(&node.keys.session_reply(), on_step)?,
                node.bus
                    .subscribe(&node.keys.rover_result(ANY), on_result)?,
            ],
        })
    }

    /// Has the scheduler do something, and gives the task that it concerned, or 0. In a team, what
    /// concerns the whole site goes to the dispatcher.
    pub(super) async fn request(&self, id: String, action: Action) -> Result<u64, Status> {
        let is_sites = matches!(
            action,
            Action::Submit(_)
                | Action::CancelTaskId(_)
                | Action::ResumeAutopilot(_)
                | Action::Team(_)
        );
        let to = self
            .dispatcher
            .as_ref()
            .filter(|_| is_sites)
            .unwrap_or(&self.scheduler);
        let _place = self.places.try_acquire().map_err(|_| too_many())?;
        let (started, clock) = (Instant::now(), &self.node.clock);
        let time_s = clock.now_s();
        let expiry =
            || (started.max(*lock(&to.last_reply)) + REQUEST_PATIENCE).min(started + LONGEST_WAIT);

        let mut _turn = None;
        if let Action::Submit(_) = action {
            let mut turn = std::pin::pin!(self.submissions.acquire());
            while _turn.is_none() {
                if Instant::now() >= expiry() {
                    return Err(Status::unavailable(to.silent));
                }
                _turn = timeout_at(expiry(), &mut turn).await.ok();
            }
        }
        let mut request = SchedulerRequest {
            id: id.clone(),
            time_s,
            action: Some(action),
            ..SchedulerRequest::default()
        };
        let send = || {
            let (now, expiry) = (Instant::now(), expiry());
            let left_s = (expiry - started).as_secs_f64() - (now - started).as_secs_f64();
            request.expires_s = Some(clock.now_s() + left_s * clock.speed());
            self.node.bus.publish(&to.requests, &request);
        };
        let call_id = call_id(&id, time_s);
        let mut refusals = self.waiting.join(&call_id);
        tokio::select! {
            answer = self.deliver(&id, send, || expiry() + LAST_ANSWER, to.silent) => answer,
            Ok(refused) = refusals.answers.wait_for(Option::is_some) => {
                let refusal = refused.as_ref().map_or("", |answer| &answer.refusal);
                Err(Status::failed_precondition(refusal))
            }
        }
    }

    pub(super) async fn act_in_session(&self, mut request: SessionRequest) -> Result<(), Status> {
        let _place = self.places.try_acquire().map_err(|_| too_many())?;
        request.id = fresh_id();
        let (topic, end) = (
            self.node.keys.session_request(),
            Instant::now() + REQUEST_PATIENCE,
        );
        let send = || self.node.bus.publish(&topic, &request);
        let answer = self.deliver(&request.id, send, || end, "no session answers");
        answer.await.map(drop)
    }

    /// Gives a rover any order but a stop.
    pub(super) async fn command(&self, command: RoverCommand) -> Result<(), Status> {
        let _place = self.places.try_acquire().map_err(|_| too_many())?;
        let end = Instant::now()
            + match command.order.as_ref().and_then(|order| order.kind.as_ref()) {
                Some(Kind::HandDrive(_)) => HAND_DRIVE_PATIENCE,
                _ => ORDER_PATIENCE,
            };
        let topic = self.node.keys.rover_command(&command.rover_id);
        let id = format!("{}/{}", command.rover_id, command.id);
        let send = || self.node.bus.publish(&topic, &command);
        let silent = format!("rover {} did not confirm", command.rover_id);
        self.deliver(&id, send, || end, &silent).await.map(drop)
    }

    /// Sends until the answer comes, or fails with `silent` once the time that `end` gives has come.
    async fn deliver(
        &self,
        id: &str,
        mut send: impl FnMut(),
        end: impl Fn() -> Instant,
        silent: &str,
    ) -> Result<u64, Status> {
        let mut waiter = self.waiting.join(id);
        let mut period = FIRST_REPEAT;
        while let Some(left) = end().checked_duration_since(Instant::now()) {
            send();
            let answered = timeout(period.min(left), waiter.answers.changed())
                .await
                .is_ok();
            if answered && let Some(Answer { refusal, task_id }) = waiter.answers.borrow().clone() {
                return match refusal.is_empty() {
                    true => Ok(task_id),
                    false => Err(Status::failed_precondition(refusal)),
                };
            }
            period = (2 * period).min(SLOWEST_REPEAT);
        }
        Err(Status::unavailable(silent))
    }
}

fn call_id(request_id: &str, time_s: f64) -> String {
    format!("{request_id}@{time_s}")
}

fn too_many() -> Status {
    Status::resource_exhausted(format!("at most {MAX_WAITING} calls may wait at once"))
}

/// An id that no other call has.
pub(super) fn fresh_id() -> String {
    format!("{:032x}", rand::random::<u128>())
}

/// The id on the bus of a call that came with `request_id`. It is the same only for the same token,
/// id and content, also after a restart.
pub(super) fn scoped_id(caller: &str, request_id: &str, content: &[u8]) -> String {
    let mut digest = Sha256::new();
    for part in [caller.as_bytes(), request_id.as_bytes(), content] {
        digest.update((part.len() as u64).to_le_bytes());
        digest.update(part);
    }
    format!("{:.32x}", digest.finalize())
}
