//! Carries requests to the scheduler and commands to rovers, repeating each until it is answered.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
    time::Duration,
};

use mindpace_wire::{
    ANY, CommandResult, RoverCommand, SchedulerReply, SchedulerRequest, SessionReply,
    SessionRequest, Topic, order::Kind, scheduler_request::Action,
};
use prost::Message;
use tokio::sync::watch;
use tonic::Status;

use super::lock;
use crate::{Failure, Node, bus::Subscription};

const REPEAT_PERIOD: Duration = Duration::from_millis(100);
/// Long enough for a scheduler to restart.
const REQUEST_PATIENCE: Duration = Duration::from_secs(5);
/// By then a rover counts as lost.
const COMMAND_PATIENCE: Duration = Duration::from_secs(2);
/// A newer hand-drive order has replaced it by then.
const HAND_DRIVE_PATIENCE: Duration = Duration::from_millis(500);

#[derive(Clone)]
struct Answer {
    refusal: String,
    task_id: u64,
}

/// The calls that wait for an answer, by id. Calls with one id share the answer.
#[derive(Clone, Default)]
struct Waiting(Arc<Mutex<HashMap<String, watch::Sender<Option<Answer>>>>>);

impl Waiting {
    fn answer(&self, id: &str, refusal: String, task_id: u64) {
        if let Some(waiting) = lock(&self.0).remove(id) {
            waiting.send_replace(Some(Answer { refusal, task_id }));
        }
    }

    fn join(&self, id: String) -> watch::Receiver<Option<Answer>> {
        let mut waiting = lock(&self.0);
        waiting.retain(|_, calls| !calls.is_closed());
        waiting.entry(id).or_default().subscribe()
    }
}

pub(super) struct Courier {
    node: Node,
    waiting: Waiting,
    _subscriptions: [Subscription; 3],
}

impl Courier {
    pub(super) fn new(node: &Node) -> Result<Self, Failure> {
        let waiting = Waiting::default();
        let [replies, results, steps] = std::array::from_fn(|_| waiting.clone());
        let on_step = move |reply: SessionReply| steps.answer(&reply.request_id, reply.refusal, 0);
        let on_reply = move |reply: SchedulerReply| {
            replies.answer(&reply.request_id, reply.refusal, reply.task_id)
        };
        let on_result = move |result: CommandResult| {
            results.answer(
                &format!("{}/{}", result.rover_id, result.command_id),
                result.refusal,
                0,
            );
        };
        Ok(Self {
            node: node.clone(),
            waiting,
            _subscriptions: [
                node.bus.subscribe(&node.keys.reply(), on_reply)?,
                node.bus.subscribe(&node.keys.session_reply(), on_step)?,
                node.bus
                    .subscribe(&node.keys.rover_result(ANY), on_result)?,
            ],
        })
    }

    /// Has the scheduler do something, and gives the task that it concerned, or 0.
    pub(super) async fn request(&self, id: String, action: Action) -> Result<u64, Status> {
        let request = SchedulerRequest {
            id: id.clone(),
            time_s: self.node.clock.now_s(),
            action: Some(action),
            ..SchedulerRequest::default()
        };
        let answer = self
            .deliver(&self.node.keys.request(), &request, id, REQUEST_PATIENCE)
            .await;
        answer.unwrap_or_else(|| Err(Status::unavailable("the scheduler does not answer")))
    }

    pub(super) async fn act_in_session(&self, mut request: SessionRequest) -> Result<(), Status> {
        request.id = fresh_id();
        let topic = self.node.keys.session_request();
        match self
            .deliver(&topic, &request, request.id.clone(), REQUEST_PATIENCE)
            .await
        {
            Some(answer) => answer.map(drop),
            None => Err(Status::unavailable("no session answers")),
        }
    }

    pub(super) async fn command(&self, command: RoverCommand) -> Result<(), Status> {
        let patience = match command.order.as_ref().and_then(|order| order.kind.as_ref()) {
            Some(Kind::HandDrive(_)) => HAND_DRIVE_PATIENCE,
            _ => COMMAND_PATIENCE,
        };
        let topic = self.node.keys.rover_command(&command.rover_id);
        let id = format!("{}/{}", command.rover_id, command.id);
        match self.deliver(&topic, &command, id, patience).await {
            Some(answer) => answer.map(drop),
            None => Err(Status::unavailable(format!(
                "rover {} did not confirm",
                command.rover_id
            ))),
        }
    }

    async fn deliver<M: Message>(
        &self,
        topic: &Topic<M>,
        message: &M,
        id: String,
        patience: Duration,
    ) -> Option<Result<u64, Status>> {
        let mut answers = self.waiting.join(id);
        for _ in 0..patience.as_millis() / REPEAT_PERIOD.as_millis() {
            self.node.bus.publish(topic, message);
            tokio::time::timeout(REPEAT_PERIOD, answers.changed())
                .await
                .ok();
            if let Some(Answer { refusal, task_id }) = answers.borrow().clone() {
                return Some(if refusal.is_empty() {
                    Ok(task_id)
                } else {
                    Err(Status::failed_precondition(refusal))
                });
            }
        }
        None
    }
}

/// An id that no other call has.
pub(super) fn fresh_id() -> String {
    format!("{:032x}", rand::random::<u128>())
}
