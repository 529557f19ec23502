//! The ways in which a log is not whole.

use std::fmt;

use super::numbering::{NumberedEvents, missing_between};

/// Events of one moment can differ by rounding, which is no step of the clock.
const STEP_S: f64 = 0.001;
/// A failing disk can leave hundreds of holes, and the first few say enough.
const MAX_NOTES: usize = 12;

/// Times count from the run's first event.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Flaw {
    /// What the reader says of a file.
    Damaged(String),
    /// The last file was not closed.
    NoEnd,
    LateStart {
        events: u64,
    },
    Hole {
        from_s: f64,
        to_s: f64,
        events: u64,
    },
    NewSeries {
        at_s: f64,
    },
    ClockStep {
        at_s: f64,
        by_s: f64,
    },
    /// The scheduler counted more tasks as done than the log's events show.
    UnloggedTasks(u32),
    /// The recorder's own count.
    LostMessages(u64),
}

/// What the numbers and the times of the events show.
pub(super) fn of_events(events: &NumberedEvents) -> Vec<Flaw> {
    let Some(first) = events.iter().next() else {
        return Vec::new();
    };
    let mut flaws = Vec::new();
    if first.sequence > 1 {
        let events = first.sequence - 1;
        flaws.push(Flaw::LateStart { events });
    }
    for (before, after) in events.pairs() {
        let [from_s, to_s] = [before, after].map(|event| event.time_s - first.time_s);
        if after.sequence <= before.sequence {
            flaws.push(Flaw::NewSeries { at_s: to_s });
        }
        let events = missing_between(before, after);
        if events > 0 {
            flaws.push(Flaw::Hole {
                from_s,
                to_s,
                events,
            });
        }
        if from_s - to_s > STEP_S {
            let (at_s, by_s) = (from_s, from_s - to_s);
            flaws.push(Flaw::ClockStep { at_s, by_s });
        }
    }
    flaws
}

pub(super) fn notes(flaws: &[Flaw]) -> Vec<String> {
    let mut notes: Vec<String> = flaws.iter().take(MAX_NOTES).map(Flaw::to_string).collect();
    if flaws.len() > MAX_NOTES {
        let more = flaws.len() - MAX_NOTES;
        notes.push(format!("the log is incomplete in {more} more places"));
    }
    notes
}

impl Flaw {
    /// Figures of work can be wrong because of it.
    pub(super) fn concerns_events(&self) -> bool {
        !matches!(self, Self::Damaged(_) | Self::LostMessages(_))
    }

    pub(super) fn tasks_done(&self) -> u32 {
        match self {
            Self::UnloggedTasks(count) => *count,
            _ => 0,
        }
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Damaged(warning) => f.write_str(warning),
            Self::NoEnd => f.write_str("the log is incomplete: the end of the run may be missing"),
            Self::LateStart { events } => write!(
                f,
                "the log is incomplete: the scheduler's first {events} events are not in these files"
            ),
            Self::Hole {
                from_s,
                to_s,
                events,
            } => write!(
                f,
                "the log is incomplete: {events} events are missing between {from_s:.1} s and {to_s:.1} s"
            ),
            Self::NewSeries { at_s } => write!(
                f,
                "at {at_s:.1} s a scheduler began without the state of the one before, so task ids repeat"
            ),
            Self::ClockStep { at_s, by_s } => write!(
                f,
                "at {at_s:.1} s the site clock stepped back by {by_s:.1} s, so times around it are unreliable"
            ),
            Self::UnloggedTasks(count) => write!(
                f,
                "the log is incomplete: by the scheduler's own total, {count} tasks that were done are missing from it"
            ),
            Self::LostMessages(count) => write!(
                f,
                "the log is incomplete: the recorder lost at least {count} messages"
            ),
        }
    }
}
