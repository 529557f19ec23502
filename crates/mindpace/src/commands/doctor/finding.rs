//! One thing that the doctor has found, and how grave it is.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Area {
    Amplifier,
    Clock,
    Bus,
    Rovers,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Grade {
    Good,
    Warning,
    Fault,
}

#[derive(Debug, Serialize)]
pub(super) struct Finding {
    pub(super) area: Area,
    pub(super) grade: Grade,
    pub(super) text: String,
}

impl Area {
    pub(super) fn found(self, grade: Grade, text: impl ToString) -> Finding {
        Finding {
            area: self,
            grade,
            text: text.to_string(),
        }
    }
}
