//! Channels by name: what they carry, their units, and choosing among them.

use crate::{Channel, ChannelKind, Error};

/// The index in `available` of each of `wanted`. An error lists those that are missing.
///
/// An exact name wins. Otherwise letter case and spaces do not matter, nor does the dressing that
/// clinical files add: `Cz` finds `EEG CZ-REF` and `Cz..`.
pub fn find_channels(
    available: &[impl AsRef<str>],
    wanted: &[impl AsRef<str>],
) -> Result<Vec<usize>, Error> {
    let names = || available.iter().map(AsRef::as_ref);
    let bare_names: Vec<String> = names().map(bare).collect();
    let (mut indices, mut missing) = (Vec::new(), Vec::new());
    for name in wanted.iter().map(AsRef::as_ref) {
        let bare_name = bare(name);
        let exact = names().position(|other| other == name);
        match exact.or_else(|| bare_names.iter().position(|other| *other == bare_name)) {
            Some(index) => indices.push(index),
            None => missing.push(name.to_owned()),
        }
    }
    if missing.is_empty() {
        return Ok(indices);
    }
    let available = names().map(str::to_owned).collect();
    Err(Error::MissingChannels { missing, available })
}

fn bare(name: &str) -> String {
    let name = name.trim().to_lowercase();
    let name = name.strip_prefix("eeg ").unwrap_or(&name);
    let name = name.strip_suffix("-ref").unwrap_or(name);
    name.trim_end_matches('.').split_whitespace().collect()
}

/// Words that name a channel of event codes.
const TRIGGER_WORDS: &[&str] = &[
    "dtrig", "event", "events", "marker", "markers", "mrk", "status", "sti", "stim", "stimulus",
    "trg", "trig", "trigger", "triggers",
];

/// Words that name a channel which is not an electrode on the scalp.
const AUXILIARY_WORDS: &[&str] = &[
    "acc",
    "accel",
    "accelerometer",
    "accx",
    "accy",
    "accz",
    "analog",
    "audio",
    "aux",
    "battery",
    "counter",
    "digital",
    "diode",
    "ecg",
    "eda",
    "ekg",
    "emg",
    "erg",
    "ergo",
    "gsr",
    "gyro",
    "gyroscope",
    "hr",
    "impedance",
    "light",
    "loc",
    "misc",
    "other",
    "photo",
    "photodiode",
    "photosensor",
    "plet",
    "pleth",
    "ppg",
    "pulse",
    "resp",
    "roc",
    "sao",
    "spo",
    "temp",
    "temperature",
    "unused",
];

impl ChannelKind {
    /// What a channel carries, going by its name alone.
    pub fn from_name(name: &str) -> Self {
        let name = name.to_lowercase();
        let has = |words: &[&str]| {
            name.split(|c: char| !c.is_alphabetic())
                .any(|word| words.contains(&word))
        };
        // BioSemi's EXG1 to EXG8 are loose electrodes, where OpenBCI's "EXG Channel 0" is its EEG.
        let is_external = name
            .strip_prefix("exg")
            .is_some_and(|rest| rest.parse::<u8>().is_ok());
        if has(TRIGGER_WORDS) {
            Self::Trigger
        } else if has(AUXILIARY_WORDS) || name.contains("eog") || is_external || name == "not used"
        {
            Self::Auxiliary
        } else {
            Self::Eeg
        }
    }

    /// `eeg`, `trigger` or `auxiliary`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Eeg => "eeg",
            Self::Trigger => "trigger",
            Self::Auxiliary => "auxiliary",
        }
    }
}

impl Channel {
    /// A channel whose kind follows from its name.
    pub fn named(name: impl Into<String>) -> Self {
        let name = name.into();
        let kind = ChannelKind::from_name(&name);
        Self { name, kind }
    }

    /// A channel of a file, and the factor that brings its values to microvolts. What is not a
    /// voltage is auxiliary and keeps its own unit; no unit at all is taken as microvolts.
    pub(crate) fn with_unit(name: &str, unit: &str) -> (Self, f64) {
        let mut channel = Self::named(name);
        let factor = microvolts_per(unit);
        if channel.kind == ChannelKind::Trigger {
            return (channel, 1.0);
        }
        if factor.is_none() && !unit.trim().is_empty() {
            channel.kind = ChannelKind::Auxiliary;
        }
        (channel, factor.unwrap_or(1.0))
    }
}

/// The microvolts in one `unit`, such as `mV` or `microvolts`; none if it is not a voltage.
pub fn microvolts_per(unit: &str) -> Option<f64> {
    let unit = unit.trim().to_lowercase();
    let prefix = ["volts", "volt", "v"]
        .iter()
        .find_map(|volt| unit.strip_suffix(volt))?;
    match prefix.trim_end_matches([' ', '-']) {
        "" => Some(1e6),
        "m" | "milli" => Some(1e3),
        // The micro sign and Greek mu; then the micro sign as it reads after a wrong decoding of
        // UTF-8, Shift JIS and code page 437, and after being lost.
        "u" | "micro" | "\u{b5}" | "\u{3bc}" | "âµ" | "ƒê" | "æ" | "?" | "\u{fffd}" => {
            Some(1.0)
        }
        "n" | "nano" => Some(1e-3),
        _ => None,
    }
}
