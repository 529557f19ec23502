//! What a fleet counts, for its heartbeat.

/// Totals since the fleet was made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counters {
    /// Commands that were carried out.
    pub commands_accepted: u64,
    /// Commands that were refused.
    pub commands_refused: u64,
    /// Commands that came again, and were only answered again.
    pub commands_repeated: u64,
    /// Messages from rovers that were malformed or implausible.
    pub reports_refused: u64,
}
