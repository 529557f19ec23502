//! What the fields of a team's messages mean together.

use crate::Lease;

/// The name of the dispatcher's role, and of the station whose keys it uses.
pub const DISPATCHER: &str = "dispatcher";

impl Lease {
    /// Orders leases: the later one has the greater stamp.
    pub fn stamp(&self) -> (u64, u64) {
        (self.epoch, self.number)
    }

    /// Whether both give the same task to the same station, whenever that was said.
    pub fn has_terms_of(&self, other: &Self) -> bool {
        self.task_id == other.task_id && self.station == other.station
    }
}
