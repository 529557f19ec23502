//! What each column of a table holds.

use crate::{Channel, ChannelKind, microvolts_per};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Column {
    /// With the factor to microvolts.
    Signal(Channel, f64),
    /// An input of the board that counts as a channel only if something was plugged into it.
    Spare(Channel),
    /// With the seconds in its unit, if its title names one.
    Time(Option<f64>),
    Counter,
    Marker,
    Ignored,
}

const COUNTER_TITLES: &[&str] = &[
    "",
    "counter",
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
        } else if MARKER_TITLES.contains(&letters)
            || ChannelKind::from_name(name) == ChannelKind::Trigger
        {
            Self::Marker
        } else {
            let (channel, factor) = Channel::with_unit(name, unit);
            Self::Signal(channel, factor)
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
