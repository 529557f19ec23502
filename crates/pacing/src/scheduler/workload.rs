//! The workload index on its way to the policy.
//!
//! A reading comes every 2 s, which is too often to store. So it takes no number among the events
//! and raises no revision, and only a decision that it brings about does both.

use std::collections::VecDeque;

use mindpace_wire::{Event, Workload, WorkloadReceipt, WorkloadReceipts, event::What};

use super::Scheduler;

/// A reading that follows the last one more closely is dropped, so that no sender floods a policy.
const MIN_SPACING_S: f64 = 1.0;
/// How far the detector's clock may be ahead of the scheduler's.
const MAX_LEAD_S: f64 = 2.0;
/// After three missed readings, the last one says nothing about the present.
const FRESH_S: f64 = 8.0;
/// More than an hour without any change at the station.
const MAX_RECEIPTS: usize = 2048;

/// The latest reading, and the receipts that have not been published.
#[derive(Default)]
pub(super) struct WorkloadFeed {
    latest: Option<Workload>,
    /// Each with the revision at which its reading was taken in.
    receipts: VecDeque<(u64, WorkloadReceipt)>,
}

impl WorkloadFeed {
    fn admits(&self, reading: &Workload, now_s: f64) -> bool {
        let is_possible = |time_s: f64| time_s.is_finite() && time_s <= now_s + MAX_LEAD_S;
        // The last one lies in the future if the clock has been set back.
        let last = self.latest.as_ref().filter(|last| is_possible(last.time_s));
        is_possible(reading.time_s)
            && reading.index.is_none_or(f64::is_finite)
            && reading.dprime.is_finite()
            && last.is_none_or(|last| reading.time_s >= last.time_s + MIN_SPACING_S)
    }
}

impl Scheduler {
    /// Takes a reading of the workload index. The policy observes it if it has asked for that.
    pub fn handle_workload(&mut self, now_s: f64, reading: Workload) {
        if !self.workload.admits(&reading, now_s) {
            return;
        }
        self.set_time(now_s);
        let receipt = WorkloadReceipt {
            reading_s: reading.time_s,
            time_s: self.now_s(),
            after_sequence: self.counters.sequence,
        };
        if self.workload.receipts.len() == MAX_RECEIPTS {
            self.workload.receipts.pop_front();
        }
        self.workload.receipts.push_back((self.revision(), receipt));
        self.workload.latest = Some(reading.clone());
        let event = Event {
            sequence: receipt.after_sequence,
            time_s: receipt.time_s,
            what: Some(What::Workload(reading)),
        };
        let decision = self.attention.observe(&event);
        self.follow_policy(decision);
        self.advance();
    }

    /// Whether the policy in charge has asked for the workload index.
    pub fn wants_workload(&self) -> bool {
        self.attention.pacer.wants_workload()
    }

    /// The latest reading of the workload index, unless it is too old to say anything at `now_s`.
    pub fn workload(&self, now_s: f64) -> Option<&Workload> {
        let latest = self.workload.latest.as_ref();
        latest.filter(|reading| (now_s - reading.time_s).abs() <= FRESH_S)
    }

    /// Receipts for the log. Each waits for the next [revision](Scheduler::revision), since until
    /// that is stored a restart would make the policy forget the reading.
    pub fn poll_workload_receipts(&mut self) -> Option<WorkloadReceipts> {
        let (revision, waiting) = (self.revision(), &mut self.workload.receipts);
        let n_stored = waiting.partition_point(|&(taken, _)| taken < revision);
        let receipts = Vec::from_iter(waiting.drain(..n_stored).map(|(_, receipt)| receipt));
        (n_stored > 0).then_some(WorkloadReceipts { receipts })
    }
}
