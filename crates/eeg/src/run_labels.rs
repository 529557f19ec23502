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
/// A showing that says nothing of the operator: it was shown to another, or outside their work, or
/// the work stopped before it was answered or late.
pub const EXCLUDED: &str = "excluded";
/// The operator's work stops, for a pause, a calibration, a handover or a hole in the log. No quiet
/// stretch is taken until it resumes.
pub const WORK_STOPS: &str = "work-stops";
/// The operator's work goes on.
pub const WORK_RESUMES: &str = "work-resumes";
/// Stands before the labels of a calibration's icons, as in `calibration-target`.
pub const CALIBRATION_PREFIX: &str = "calibration-";
