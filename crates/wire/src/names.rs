//! The words for enum values in JSON, tables and the terminal.

use crate::{Outcome, TaskKind};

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
