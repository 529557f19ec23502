//! A stretch of a run, and its provenance.

use std::fmt;

/// A span of a run in which none of these facts changed.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stretch {
    /// Its start on the site clock.
    pub from_s: f64,
    /// Its end on the site clock, which is the start of the next.
    pub to_s: f64,
    /// Who had the controls.
    pub operator: Worker,
    /// What was going on. Where that is [`Phase::Unrecorded`], the other facts are the last known.
    pub phase: Phase,
    /// The policy in charge, named as typed. It is empty in a run without a scheduler.
    pub policy: String,
    /// Where the EEG came from, as the acquisition described it.
    pub eeg_source: String,
    /// The EEG was generated or rearranged.
    pub simulated_eeg: bool,
    /// The model that read the EEG.
    pub model: ModelInUse,
}

/// Who works the controls.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Worker {
    /// A person, with their name if they gave one.
    Person(Option<String>),
    /// The reference operator.
    Simulated,
}

/// What goes on in a stretch. Only work is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Phase {
    /// Task messages were being paced.
    Work,
    /// Task messages were held back.
    Pause,
    /// Task messages were held back for a calibration.
    Calibration,
    /// One scheduler had ended and the next had not begun.
    Restart,
    /// Events are missing from the log.
    Unrecorded,
}

/// The model that a detector has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModelInUse {
    /// It has none, so every epoch is unusable.
    None,
    /// It has the one that the run began with.
    Initial,
    /// It has one that a calibration or a refinement gave it. These are numbered from 1.
    Update(u32),
}

impl Worker {
    /// The name that a person gave.
    pub fn name(&self) -> Option<&str> {
        match self {
            Self::Person(name) => name.as_deref(),
            Self::Simulated => None,
        }
    }
}

impl fmt::Display for Worker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Person(Some(name)) => name,
            Self::Person(None) => "an unnamed person",
            Self::Simulated => "the simulated operator",
        })
    }
}

impl fmt::Display for Phase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Work => "work",
            Self::Pause => "pause",
            Self::Calibration => "calibration",
            Self::Restart => "restart",
            Self::Unrecorded => "unrecorded",
        })
    }
}

impl fmt::Display for ModelInUse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => f.pad("none"),
            Self::Initial => f.pad("initial"),
            Self::Update(number) => write!(f, "update {number}"),
        }
    }
}
