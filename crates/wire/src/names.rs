//! The words for enum values in JSON, tables and the terminal.

use crate::{JobPhase, Outcome, TaskKind};

impl Outcome {
    /// `detected`, `undetected` or `unusable`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Detected => "detected",
            Self::Undetected => "undetected",
            Self::Unusable | Self::Unspecified => "unusable",
        }
    }
}

impl JobPhase {
    /// `waiting`, `running`, `done`, `failed` or `cancelled`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Waiting | Self::Unspecified => "waiting",
            Self::Running => "running",
            Self::Done => "done",
            Self::Failed => "failed",
            Self::Cancelled => "cancelled",
        }
    }

    /// Whether the job has yet to end.
    pub fn is_open(self) -> bool {
        !matches!(self, Self::Done | Self::Failed | Self::Cancelled)
    }
}

impl TaskKind {
    /// `send_message`, `go_to_landmark` or `recharge`.
    pub fn word(self) -> &'static str {
        match self {
            Self::SendMessage => "send_message",
            Self::GoToLandmark => "go_to_landmark",
            Self::Recharge => "recharge",
            Self::Unspecified => "unspecified",
        }
    }
}
