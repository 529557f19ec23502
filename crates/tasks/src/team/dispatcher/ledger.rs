//! Who has which task and which rover. It is stored, so tags must keep their meaning.

use std::collections::BTreeMap;

use mindpace_wire::{DispatchKind, Lease, Recall, RoverRequest};
use prost::{Enumeration, Message};

/// How far a task has come on its way to a station and back. Its rover is told first, both ways.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Enumeration)]
pub(super) enum Stage {
    /// The rover is yet to show that the station has it.
    Leaving = 0,
    /// The station has been told.
    Delivered = 1,
    /// The rover is yet to show that the station has lost it.
    Returning = 2,
}

/// A task that is lent to a station.
#[derive(Clone, PartialEq, Message)]
pub(super) struct Loan {
    #[prost(string, tag = 1)]
    pub(super) station: String,
    /// Who was signed in there when it was lent.
    #[prost(string, tag = 2)]
    pub(super) person_id: String,
    /// The rover whose lease goes with it. Empty if it needs none.
    #[prost(string, tag = 3)]
    pub(super) rover_id: String,
    #[prost(enumeration = "Stage", tag = 4)]
    pub(super) stage: i32,
    /// When that stage began, or the task last came further or was given a command.
    #[prost(double, tag = 5)]
    pub(super) since_s: f64,
    /// What the station was told, once it is delivered.
    #[prost(message, optional, tag = 6)]
    pub(super) lease: Option<Lease>,
    /// A person chose the station, so no rule takes it back.
    #[prost(bool, tag = 7)]
    pub(super) pinned: bool,
    /// Present once it is to leave the station.
    #[prost(message, optional, tag = 8)]
    pub(super) departure: Option<Departure>,
    /// The picture of its question, as the station was last told.
    #[prost(string, tag = 9)]
    pub(super) picture_id: String,
}

/// Why a task leaves its station, and for where.
#[derive(Clone, PartialEq, Message)]
pub(super) struct Departure {
    #[prost(enumeration = "Recall", tag = 1)]
    pub(super) recall: i32,
    #[prost(enumeration = "DispatchKind", tag = 2)]
    pub(super) kind: i32,
    #[prost(string, tag = 3)]
    pub(super) reason: String,
    /// Empty for the pool.
    #[prost(string, tag = 4)]
    pub(super) to_station: String,
}

impl Departure {
    pub(super) fn of(kind: DispatchKind, recall: Recall, reason: &str) -> Self {
        Self {
            recall: recall.into(),
            kind: kind.into(),
            reason: reason.into(),
            to_station: String::new(),
        }
    }

    pub(super) fn revoked(reason: &str) -> Self {
        Self::of(DispatchKind::Revoked, Recall::AtOnce, reason)
    }

    pub(super) fn to(self, station: &str) -> Self {
        Self {
            to_station: station.into(),
            ..self
        }
    }
}

/// A rover that is not free.
#[derive(Clone, PartialEq, Message)]
pub(super) struct RoverTerms {
    #[prost(message, required, tag = 1)]
    pub(super) lease: Lease,
    /// For a lease without a task: who got it, and when.
    #[prost(string, tag = 2)]
    pub(super) person_id: String,
    #[prost(double, tag = 3)]
    pub(super) since_s: f64,
}

#[derive(Clone, PartialEq, Message)]
pub(super) struct Ledger {
    #[prost(uint64, tag = 1)]
    pub(super) epoch: u64,
    /// Rises with each change that a rover or a station is told of.
    #[prost(uint64, tag = 2)]
    pub(super) number: u64,
    /// By task.
    #[prost(btree_map = "uint64, message", tag = 3)]
    pub(super) loans: BTreeMap<u64, Loan>,
    #[prost(btree_map = "string, message", tag = 4)]
    pub(super) rovers: BTreeMap<String, RoverTerms>,
    /// By task, since when it has needed an operator to acknowledge it.
    #[prost(btree_map = "uint64, double", tag = 5)]
    pub(super) waiting_since_s: BTreeMap<u64, f64>,
    #[prost(message, repeated, tag = 6)]
    pub(super) requests: Vec<RoverRequest>,
}

impl Ledger {
    /// A lease that is later than any before it.
    pub(super) fn new_lease(&mut self, station: &str, task_id: u64) -> Lease {
        self.number += 1;
        Lease {
            station: station.into(),
            task_id,
            epoch: self.epoch,
            number: self.number,
        }
    }

    /// The station that has a rover.
    pub(super) fn holder_of(&self, rover_id: &str) -> Option<&Lease> {
        let lease = &self.rovers.get(rover_id)?.lease;
        (!lease.station.is_empty()).then_some(lease)
    }

    /// What a rover is to be told now.
    pub(super) fn lease_of(&self, rover_id: &str) -> Lease {
        let terms = self.rovers.get(rover_id);
        Lease {
            epoch: self.epoch,
            number: self.number,
            ..terms.map(|terms| terms.lease.clone()).unwrap_or_default()
        }
    }

    /// Whether the lease that a rover shows is the one that it is to have.
    pub(super) fn is_shown(&self, rover_id: &str, shown: Option<&Lease>) -> bool {
        let free = Lease::default();
        let wanted = self
            .rovers
            .get(rover_id)
            .map_or(&free, |terms| &terms.lease);
        shown.is_some_and(|shown| {
            shown.epoch == self.epoch
                && shown.stamp() >= wanted.stamp()
                && shown.has_terms_of(wanted)
        })
    }

    /// Keeps every wait as long as it was, when the clock has been set back.
    pub(super) fn shift(&mut self, by_s: f64) {
        let loans = self.loans.values_mut().map(|loan| &mut loan.since_s);
        let rovers = self.rovers.values_mut().map(|terms| &mut terms.since_s);
        let requests = self.requests.iter_mut().map(|asked| &mut asked.since_s);
        for time_s in loans
            .chain(rovers)
            .chain(requests)
            .chain(self.waiting_since_s.values_mut())
        {
            *time_s += by_s;
        }
    }
}
