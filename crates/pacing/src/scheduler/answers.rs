//! The answers that were given, to give again when a request is repeated.

use mindpace_wire::SchedulerReply;
use prost::Message;

const KEPT_SUBMISSIONS: usize = 2048;
const KEPT_OTHERS: usize = 128;

/// Its tags are among the snapshot's, and must keep their meaning.
#[derive(Clone, PartialEq, Message)]
pub(super) struct Answers {
    /// The latest accepted submissions. They are kept apart so that no number of other requests
    /// can make the scheduler forget one.
    #[prost(message, repeated, tag = 18)]
    submissions: Vec<SchedulerReply>,
    #[prost(message, repeated, tag = 19)]
    others: Vec<SchedulerReply>,
}

impl Answers {
    pub(super) fn recall(&self, request_id: &str) -> Option<&SchedulerReply> {
        let mut answers = self.submissions.iter().chain(&self.others);
        answers.rfind(|reply| reply.request_id == request_id)
    }

    pub(super) fn remember(&mut self, reply: SchedulerReply, is_submission: bool) {
        let (kept, room) = if is_submission && reply.refusal.is_empty() {
            (&mut self.submissions, KEPT_SUBMISSIONS)
        } else {
            (&mut self.others, KEPT_OTHERS)
        };
        if kept.len() >= room {
            kept.remove(0);
        }
        kept.push(reply);
    }

    /// Forgets that a task was accepted, so that it may be asked for again.
    pub(super) fn forget_task(&mut self, task_id: u64) {
        self.submissions.retain(|reply| reply.task_id != task_id);
    }
}
