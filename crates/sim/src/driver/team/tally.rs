//! What came of a team's shift.

use std::collections::BTreeMap;

use mindpace_pacing::policy_failure;
use mindpace_wire::{DispatchKind, Event, TaskOrigin, event::What};

/// The waits of one shift, and who answered.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct TeamRecord {
    /// For each acknowledged request, the time from its arrival to its acknowledgement.
    pub waits_s: Vec<f64>,
    /// How many requests each station acknowledged.
    pub answered: Vec<u32>,
    /// How many requests nobody acknowledged.
    pub unanswered: u32,
    /// How often a request was taken back.
    pub taken_back: u32,
    /// How long the shift lasted.
    pub duration_s: f64,
}

#[derive(Default)]
pub(super) struct Tally {
    record: TeamRecord,
    /// When each request arrived that still waits, by its task's id.
    waiting: BTreeMap<u64, f64>,
    /// When a request last arrived or was acknowledged.
    progress_s: f64,
    policy_failure: Option<String>,
}

impl Tally {
    pub(super) fn new(stations: usize) -> Self {
        let mut tally = Self::default();
        tally.record.answered = vec![0; stations];
        tally
    }

    pub(super) fn observe_dispatcher(&mut self, event: &Event) {
        match &event.what {
            Some(What::Created(task)) if task.origin() == TaskOrigin::Submitted => {
                self.waiting.insert(task.id, event.time_s);
                self.progress_s = event.time_s;
            }
            Some(What::Dispatched(step)) if step.kind() == DispatchKind::TakenBack => {
                self.record.taken_back += 1;
            }
            _ => {}
        }
    }

    pub(super) fn observe_station(&mut self, station: usize, event: &Event) {
        if let Some(cause) = policy_failure(std::slice::from_ref(event)) {
            self.policy_failure = Some(cause.into());
        }
        if let Some(What::Acknowledged(task)) = &event.what
            && let Some(arrived_s) = self.waiting.remove(&task.id)
        {
            self.record.waits_s.push(event.time_s - arrived_s);
            self.record.answered[station] += 1;
            self.progress_s = event.time_s;
        }
    }

    pub(super) fn policy_failure(&self) -> Option<String> {
        self.policy_failure.clone()
    }

    /// Whether no request waits, or nothing has happened since `since_s`.
    pub(super) fn is_settled(&self, since_s: f64) -> bool {
        self.waiting.is_empty() || self.progress_s < since_s
    }

    pub(super) fn finish(self, now_s: f64) -> TeamRecord {
        TeamRecord {
            unanswered: self.waiting.len() as u32,
            duration_s: now_s,
            ..self.record
        }
    }
}
