//! Carries the pictures of questions to and from the node that keeps the task book.

use std::time::Duration;

use bytes::Bytes;
use mindpace_tasks::{check_question, is_picture_id, read_picture};
use mindpace_wire::{
    AskQuestionRequest, Keys, Picture, PictureQuery, PictureReply, Submission, picture_query::Wish,
};
use tokio::{
    sync::{Semaphore, broadcast},
    time::{interval, timeout},
};
use tonic::Status;

use super::requests::{REQUEST_PATIENCE, fresh_id};
use crate::{Failure, Node, bus::Subscription};

/// Further calls wait for their turn, so that pictures do not crowd EEG out of its lane.
const MAX_AT_ONCE: usize = 2;
const REPEAT_PERIOD: Duration = Duration::from_millis(700);
const WAITING_REPLIES: usize = 32;

pub(super) struct Pictures {
    node: Node,
    /// Those of the station that keeps the pictures.
    keys: Keys,
    turns: Semaphore,
    replies: broadcast::Sender<PictureReply>,
    _subscription: Subscription,
}

fn invalid(error: impl ToString) -> Status {
    Status::invalid_argument(error.to_string())
}

impl Pictures {
    pub(super) fn new(node: &Node, keys: &Keys) -> Result<Self, Failure> {
        let replies = broadcast::Sender::new(WAITING_REPLIES);
        let heard = replies.clone();
        let on_reply = move |reply| drop(heard.send(reply));
        Ok(Self {
            _subscription: node.bus.subscribe(&node.keys.picture_reply(), on_reply)?,
            node: node.clone(),
            keys: keys.clone(),
            turns: Semaphore::new(MAX_AT_ONCE),
            replies,
        })
    }

    /// The task that asks a caller's question, once its picture is stored.
    pub(super) async fn submission(&self, call: AskQuestionRequest) -> Result<Submission, Status> {
        let mut question = call
            .question
            .ok_or_else(|| invalid("question is missing"))?;
        question.picture_id.clear();
        check_question(&question).map_err(invalid)?;
        if !call.picture.is_empty() {
            question.picture_id = self.keep(call.picture).await?;
        }
        Ok(Submission {
            question: Some(question),
            rover_id: call.rover_id,
            ..Submission::default()
        })
    }

    pub(super) async fn find(&self, id: String) -> Result<Picture, Status> {
        let missing = Status::not_found(format!("there is no picture {id:.64}"));
        if !is_picture_id(&id) {
            return Err(missing);
        }
        self.ask(Wish::Find(id)).await?.picture.ok_or(missing)
    }

    async fn keep(&self, file: Bytes) -> Result<String, Status> {
        let picture = read_picture(&file).map_err(invalid)?;
        self.ask(Wish::Keep(file)).await.map(|_| picture.id)
    }

    async fn ask(&self, wish: Wish) -> Result<PictureReply, Status> {
        let query = PictureQuery {
            id: fresh_id(),
            wish: Some(wish),
            station: self.node.keys.station().to_string(),
        };
        let repeat_until_answered = async {
            let _turn = self.turns.acquire().await;
            let (mut replies, mut repeats) = (self.replies.subscribe(), interval(REPEAT_PERIOD));
            loop {
                tokio::select! {
                    _ = repeats.tick() => self.node.bus.publish(&self.keys.picture_query(), &query),
                    reply = replies.recv() => {
                        if let Some(reply) = reply.ok().filter(|reply| reply.query_id == query.id) {
                            return reply;
                        }
                    }
                }
            }
        };
        match timeout(REQUEST_PATIENCE, repeat_until_answered).await {
            Ok(reply) if reply.failure.is_empty() => Ok(reply),
            Ok(reply) => Err(Status::failed_precondition(reply.failure)),
            Err(_) => Err(Status::unavailable("the scheduler does not answer")),
        }
    }
}
