//! The marker labels of a run's own recording.

/// A first showing that was answered within 15 s.
pub const TARGET: &str = "target";
/// A first showing that was answered late, or never.
pub const MISSED: &str = "missed";
/// A later showing of a task that was not answered.
pub const REPEAT: &str = "repeat";
/// The showing of a drive that is overdue.
pub const WARNING: &str = "warning";
/// The operator selected or commanded a rover, or pressed a key.
pub const RESPONSE: &str = "response";
