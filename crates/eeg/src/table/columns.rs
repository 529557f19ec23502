//! What each column of a table holds.

use crate::{ChannelKind, StatedChannel, microvolts_per};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Column {
    Signal(StatedChannel),
    /// An input of the board that counts as a channel only if something was plugged into it.
    Spare(StatedChannel),
    /// With the seconds in its unit, if its title names one.
    Time(Option<f64>),
    Counter,
    /// Event codes, as a trigger input gives them.
    Trigger,
    /// Labels that a program or a person wrote.
    Label,
    Ignored,
}

const COUNTER_TITLES: &[&str] = &[
    "",
    "counter",
    "eegcounter",
    "id",
    "idx",
    "index",
    "n",
    "no",
    "nr",
    "packagenum",
    "packet",
    "row",
    "sample",
    "samplecounter",
    "sampleindex",
    "sampleno",
    "samplenr",
    "samplenum",
    "samplenumber",
    "samples",
    "unnamed0",
];
const MARKER_TITLES: &[&str] = &[
    "annotation",
    "annotations",
    "class",
    "code",
    "condition",
    "elements",
    "label",
    "labels",
    "target",
];
/// Bookkeeping that OpenViBE, MNE, g.tec, Emotiv and spreadsheets put beside the signals.
const IGNORED_TITLES: &[&str] = &[
    "block",
    "date",
    "deltatime",
    "eeginterpolated",
    "epoch",
    "eventdate",
    "eventduration",
    "participant",
    "run",
    "session",
    "subject",
    "trial",
    "validationindicator",
];
const TIME_TITLES: &[&str] = &[
    "t",
    "s",
    "sec",
    "secs",
    "seconds",
    "ms",
    "millis",
    "milliseconds",
    "latency",
    "temps",
    "tiempo",
    "zeit",
];

impl Column {
    /// Goes by a title such as `Cz`, `Cz (mV)` or `time_ms`. `unit` holds where it names none.
    pub(super) fn titled(title: &str, unit: &str) -> Self {
        let (name, own_unit) = split_unit(title);
        let unit = own_unit.unwrap_or(unit);
        let letters: String = name
            .to_lowercase()
            .chars()
            .filter(|c| c.is_alphanumeric())
            .collect();
        let letters = letters.as_str();
        if title == "-" || IGNORED_TITLES.contains(&letters) {
            Self::Ignored
        } else if letters.contains("time") || TIME_TITLES.contains(&letters) {
            Self::Time(seconds_per(unit).or_else(|| seconds_per(letters)))
        } else if COUNTER_TITLES.contains(&letters) {
            Self::Counter
        } else if MARKER_TITLES.contains(&letters) {
            Self::Label
        } else if ChannelKind::from_name(name) == ChannelKind::Trigger {
            Self::Trigger
        } else {
            Self::Signal(StatedChannel::new(name, "", unit))
        }
    }
}

/// Separates `Cz (mV)`, `Cz [mV]` and `Cz_mV` into name and unit.
fn split_unit(title: &str) -> (&str, Option<&str>) {
    let trimmed = title.trim_end_matches([')', ']']);
    match trimmed.rsplit_once(['(', '[', '_', '/', ' ']) {
        Some((name, unit)) if is_unit(unit) && !name.trim().is_empty() => (name.trim(), Some(unit)),
        _ => (title, None),
    }
}

/// Whether it is a unit of voltage or of time.
pub(super) fn is_unit(unit: &str) -> bool {
    microvolts_per(unit).is_some() || seconds_per(unit).is_some()
}

fn seconds_per(unit: &str) -> Option<f64> {
    match unit.to_lowercase().as_str() {
        "s" | "sec" | "secs" | "seconds" => Some(1.0),
        "ms" | "msec" | "millis" | "milliseconds" => Some(1e-3),
        "us" | "\u{b5}s" | "\u{3bc}s" | "microseconds" => Some(1e-6),
        "ns" | "nanoseconds" => Some(1e-9),
        _ => None,
    }
}
