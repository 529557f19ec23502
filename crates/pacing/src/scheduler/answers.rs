//! The answers that were given, to give again when a request is repeated.

use mindpace_wire::{SchedulerReply, SchedulerRequest, scheduler_request::Action};
use prost::Message;
use sha2::{Digest, Sha256};

const KEPT_SUBMISSIONS: usize = 2048;
const KEPT_OTHERS: usize = 128;
/// A refusal is kept for this long after its request was made, which is longer than a call waits.
const REFUSAL_KEPT_S: f64 = 600.0;

/// Its tags are among the snapshot's, and must keep their meaning.
#[derive(Clone, PartialEq, Message)]
pub(crate) struct Answers {
    /// The latest accepted submissions. They are kept apart so that no number of other requests
    /// can make the scheduler forget one.
    #[prost(message, repeated, tag = 18)]
    pub(super) accepted: Vec<SchedulerReply>,
    #[prost(message, repeated, tag = 19)]
    pub(super) others: Vec<SchedulerReply>,
    /// The latest refused submissions. Each holds for the one call that was made when it says: a
    /// late copy of that must not be accepted behind its sender's back, but a new try may be.
    #[prost(message, repeated, tag = 21)]
    pub(super) refused: Vec<SchedulerReply>,
}

/// An answer to `request` that does not yet say what came of it.
pub(super) fn blank_reply(request: &SchedulerRequest) -> SchedulerReply {
    let digest = |action: &Action| {
        let mut bytes = Vec::new();
        action.encode(&mut bytes);
        let digest = Sha256::digest(bytes);
        u64::from_le_bytes(std::array::from_fn(|index| digest[index]))
    };
    let action = request.action.as_ref().filter(|_| !request.id.is_empty());
    SchedulerReply {
        request_id: request.id.clone(),
        action_digest: action.map_or(0, digest),
        ..SchedulerReply::default()
    }
}

/// Whether two answers are to one id and action. One that was stored without a digest is taken for
/// the answer to any action.
fn is_alike(known: &SchedulerReply, asked: &SchedulerReply) -> bool {
    [0, asked.action_digest].contains(&known.action_digest) && known.request_id == asked.request_id
}

fn keep(kept: &mut Vec<SchedulerReply>, room: usize, reply: SchedulerReply) {
    if kept.len() >= room {
        kept.remove(0);
    }
    kept.push(reply);
}

impl Answers {
    /// The earlier answer to the request that `asked` is for, if that was made at `time_s`.
    pub(super) fn recall(&self, asked: &SchedulerReply, time_s: f64) -> Option<&SchedulerReply> {
        let refused = self.refused.iter();
        let refused = refused.filter(|reply| reply.request_time_bits == Some(time_s.to_bits()));
        let mut answers = self.accepted.iter().chain(&self.others).chain(refused);
        answers.find(|known| is_alike(known, asked))
    }

    /// The task that the same request as `asked` was given.
    pub(crate) fn task_of(&self, asked: &SchedulerReply) -> Option<u64> {
        let known = self.accepted.iter().find(|known| is_alike(known, asked))?;
        Some(known.task_id)
    }

    pub(crate) fn remember_submission(&mut self, reply: SchedulerReply) {
        if reply.refusal.is_empty() {
            keep(&mut self.accepted, KEPT_SUBMISSIONS, reply);
        } else if reply.request_time_bits.is_some() {
            keep(&mut self.refused, KEPT_SUBMISSIONS, reply);
        }
    }

    pub(super) fn remember_other(&mut self, reply: SchedulerReply) {
        keep(&mut self.others, KEPT_OTHERS, reply);
    }

    /// Forgets the refusals that nobody can still be waiting for.
    pub(super) fn expire(&mut self, now_s: f64) {
        let is_recent = |bits| now_s < f64::from_bits(bits) + REFUSAL_KEPT_S;
        self.refused
            .retain(|reply| reply.request_time_bits.is_some_and(is_recent));
    }

    /// Forgets that a task was accepted, so that it may be asked for again.
    pub(super) fn forget_task(&mut self, task_id: u64) {
        self.accepted.retain(|reply| reply.task_id != task_id);
    }
}
