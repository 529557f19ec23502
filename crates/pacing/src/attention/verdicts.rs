//! Gives each first showing exactly one verdict.

use mindpace_wire::{Outcome, Verdict};
use prost::Message;

/// The first showings that have no verdict yet, oldest first. Its tag is one of the snapshot's.
#[derive(Clone, PartialEq, Message)]
pub(crate) struct AwaitedVerdicts {
    #[prost(message, repeated, tag = 9)]
    showings: Vec<AwaitedVerdict>,
}

#[derive(Clone, Copy, PartialEq, Message)]
struct AwaitedVerdict {
    #[prost(uint64, tag = 1)]
    showing_id: u64,
    #[prost(double, tag = 2)]
    onset_s: f64,
    #[prost(double, tag = 3)]
    due_s: f64,
}

impl AwaitedVerdicts {
    pub(crate) fn is_empty(&self) -> bool {
        self.showings.is_empty()
    }

    pub(super) fn deadlines_s(&self) -> impl Iterator<Item = f64> {
        self.showings.iter().map(|awaited| awaited.due_s)
    }

    pub(super) fn shift(&mut self, by_s: f64) {
        for awaited in &mut self.showings {
            awaited.due_s += by_s;
        }
    }

    pub(super) fn expect(&mut self, showing_id: u64, onset_s: f64, due_s: f64) {
        self.showings.push(AwaitedVerdict {
            showing_id,
            onset_s,
            due_s,
        });
    }

    /// The verdict that counts, if the detector's reading is the first to come in time.
    pub(crate) fn accept(&mut self, verdict: Verdict) -> Option<Verdict> {
        let mut showings = self.showings.iter();
        let index = showings.position(|awaited| awaited.showing_id == verdict.showing_id)?;
        let awaited = self.showings.remove(index);
        let mut numbers = verdict.score.into_iter().chain(verdict.probability);
        if verdict.outcome() == Outcome::Unspecified || numbers.any(|value| !value.is_finite()) {
            let reason = "the detector's verdict was malformed";
            return Some(unusable(awaited.showing_id, awaited.onset_s, reason));
        }
        Some(verdict)
    }

    /// The verdict for the oldest showing, if its time has run out.
    pub(super) fn poll_expired(&mut self, now_s: f64, reason: &str) -> Option<Verdict> {
        let awaited = *self.showings.first().filter(|first| first.due_s <= now_s)?;
        self.showings.remove(0);
        Some(unusable(awaited.showing_id, awaited.onset_s, reason))
    }
}

pub(super) fn unusable(showing_id: u64, onset_s: f64, reason: &str) -> Verdict {
    Verdict {
        showing_id,
        onset_s,
        outcome: Outcome::Unusable.into(),
        reason: reason.into(),
        ..Verdict::default()
    }
}
