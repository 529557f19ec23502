//! What a dispatcher has heard of each station. None of it is stored.

use mindpace_wire::{Lease, Presence, StationReport};

/// A station loses its work once it has been silent for this many real seconds. That leaves time
/// within 5 s to tell the rover and another station.
pub(super) const LOST_AFTER_S: f64 = 3.0;
/// It gets no new work once it has been silent for this long, which is two missed beats.
const DOUBTED_AFTER_S: f64 = 1.5;

pub(super) struct KnownStation {
    pub(super) id: String,
    /// Its last report, without the holdings.
    pub(super) report: StationReport,
    /// When the last beat that its scheduler has answered was sent. A report that comes late, or
    /// over a link that is cut the other way, so counts for no more than it proves.
    pub(super) answered_s: f64,
    /// Who is there, without their name, and when its gateway last said so.
    pub(super) presence: Presence,
    pub(super) present_s: f64,
    pub(super) last_taken_back_s: Option<f64>,
    pub(super) tasks_done: u32,
    /// The epoch and number at which its list last changed.
    pub(super) listed: (u64, u64),
    /// Its list is to be sent, with these leases as settled.
    pub(super) unsent: Option<Vec<Lease>>,
}

impl KnownStation {
    pub(super) fn new(id: &str) -> Self {
        Self {
            id: id.into(),
            report: StationReport::default(),
            answered_s: f64::NEG_INFINITY,
            presence: Presence::default(),
            present_s: f64::NEG_INFINITY,
            last_taken_back_s: None,
            tasks_done: 0,
            listed: (0, 0),
            unsent: None,
        }
    }

    /// When both its scheduler and its gateway were last known to be there.
    pub(super) fn heard_s(&self) -> f64 {
        self.answered_s.min(self.present_s)
    }

    pub(super) fn is_heard(&self, now_s: f64, speed: f64) -> bool {
        now_s < self.heard_s() + DOUBTED_AFTER_S * speed
    }

    /// Why its operator takes no messages, as far as the station has said.
    pub(super) fn excuse(&self) -> Option<&'static str> {
        let (report, presence) = (&self.report, &self.presence);
        let excuses = [
            (
                presence.person_id.is_empty() && !report.simulated,
                "nobody is signed in",
            ),
            (presence.on_break, "its operator is on a break"),
            (!report.attended, "no console presents its messages"),
            (report.paused, "its messages are paused"),
        ];
        excuses
            .into_iter()
            .find_map(|(holds, excuse)| holds.then_some(excuse))
    }

    /// Whether its operator would get a call for help, if only after a pause of the messages.
    pub(super) fn is_on_duty(&self) -> bool {
        let is_staffed = self.report.simulated || !self.presence.person_id.is_empty();
        is_staffed && self.report.attended && !self.presence.on_break
    }

    /// Why it cannot be given work.
    pub(super) fn absence(&self, now_s: f64, speed: f64) -> Option<&'static str> {
        match self.is_heard(now_s, speed) {
            true => self.excuse(),
            false => Some("it is not heard"),
        }
    }

    /// Whether `report` was made after the last one that was taken.
    pub(super) fn is_newer(&self, report: &StationReport) -> bool {
        let beat = |report: &StationReport| report.vote.unwrap_or_default().beat;
        match report.scheduler_id == self.report.scheduler_id {
            true => report.sequence > self.report.sequence,
            false => beat(report) > beat(&self.report),
        }
    }
}
