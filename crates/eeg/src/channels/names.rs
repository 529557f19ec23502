//! What one channel's name says about it.

use super::{
    ChannelType,
    electrodes::{Derivation, is_electrode},
};

/// Words that name a channel of event codes.
const TRIGGER_WORDS: &str = "dtrig event events marker markers mrk status sti stim stimulus trg \
                             trig trigger triggers";
/// With a trigger word, these name a time that belongs to the codes.
const TIME_WORDS: &str = "date duration time timestamp";
/// Words that name a measurement or a device's bookkeeping, by its type.
const SENSOR_WORDS: [(ChannelType, &str); 9] = [
    (ChannelType::Eog, "loc roc"),
    (ChannelType::Ecg, "ecg ekg"),
    (ChannelType::Emg, "emg chin"),
    (ChannelType::SkinConductance, "eda gsr"),
    (ChannelType::Pulse, "bvp plet pleth ppg pulse"),
    (ChannelType::Respiration, "resp respiration"),
    (ChannelType::Temperature, "temp temperature"),
    (ChannelType::Audio, "audio microphone"),
    (
        ChannelType::Other,
        "alpha attention batt battery beta clock contact count counter cq delta eq gamma hr hsi \
         imp impedance impedances index interpolate interpolated meditation packet pow psd quality \
         rawcq rssi sao sequence spo sync theta time timestamp timestamps unused used validation",
    ),
];
/// Words that name a sensor of motion, perhaps with an axis joined to them, as in `GYROX`.
const MOTION_WORDS: &str = "acc accel acceleration accelerometer gyr gyro gyroscope imu mag magn \
                            magnetometer mot motion quaternion";
/// Words that name an amplifier's spare input, which may well carry a voltage.
const INPUT_WORDS: &str = "analog aux auxiliary bip digital diode erg ergo light misc other photic \
                           photo photodiode photosensor";
/// Words that only count channels, as in `EXG Channel 3`.
const COUNTING_WORDS: &str = "ch chan channel eeg electrode exg raw";

/// What a name says.
#[derive(Debug, PartialEq)]
pub(super) enum Name {
    /// An electrode at this site, as in `Cz` and `EEG Cz-LE`.
    Electrode(String),
    /// This site among other words, as in `Fpz-Cz` and `Std_AF3`.
    WithElectrode(String),
    /// Only a number, as in `Ch3` and `B17`.
    Numbered,
    /// Something that is not EEG.
    Sensor(ChannelType),
    /// A spare input, as in `Right AUX`.
    Input,
    /// One of BioSemi's loose electrodes, `EXG1` to `EXG8`.
    Loose,
    Unknown,
}

impl Name {
    pub(super) fn of(name: &str) -> Self {
        let site = Derivation::of(name).site;
        if is_electrode(&site) {
            return Self::Electrode(site);
        }
        let (lower, words) = (name.to_lowercase(), words(name));
        let has = |list: &str| words.iter().any(|word| is_among(word, list));
        let has_axis = |word: &String| {
            word.strip_suffix(['x', 'y', 'z'])
                .is_some_and(|sensor| is_among(sensor, MOTION_WORDS))
        };
        let sensor = if lower.contains("eog") {
            Some(ChannelType::Eog)
        } else if has(MOTION_WORDS) || words.iter().any(has_axis) {
            Some(ChannelType::Other)
        } else {
            let found = SENSOR_WORDS.iter().find(|(_, list)| has(list));
            found.map(|&(channel_type, _)| channel_type)
        };
        let is_sensor_status = sensor.is_some() && has("status");
        if has(TRIGGER_WORDS) && !has(TIME_WORDS) && !is_sensor_status {
            return Self::Sensor(ChannelType::Trigger);
        }
        let is_counting = |word: &String| word.len() == 1 || is_among(word, COUNTING_WORDS);
        let mut pieces = lower.split(|c: char| !c.is_alphanumeric());
        let exg_number = lower.strip_prefix("exg").map(str::parse::<u8>);
        match sensor {
            Some(channel_type) => Self::Sensor(channel_type),
            None if has(TRIGGER_WORDS) => Self::Sensor(ChannelType::Other),
            None if has(INPUT_WORDS) => Self::Input,
            None if matches!(exg_number, Some(Ok(_))) => Self::Loose,
            None if let Some(site) = pieces.find(|piece| is_electrode(piece)) => {
                Self::WithElectrode(site.to_owned())
            }
            None if words.iter().all(is_counting)
                && (has(COUNTING_WORDS) || name.contains(|c: char| c.is_ascii_digit())) =>
            {
                Self::Numbered
            }
            None => Self::Unknown,
        }
    }

    /// The type to take where nothing else is known.
    pub(super) fn channel_type(&self) -> ChannelType {
        match self {
            Self::Sensor(channel_type) => *channel_type,
            Self::Input | Self::Loose => ChannelType::Other,
            _ => ChannelType::Eeg,
        }
    }
}

/// Whether a channel only numbers or sorts the markers whose codes another channel holds, as
/// `MarkerIndex` and `MarkerType` do beside `MarkerValueInt`.
pub(crate) fn is_marker_detail<'a>(name: &str, mut all: impl Iterator<Item = &'a str>) -> bool {
    let has = |name: &str, list: &str| words(name).iter().any(|word| is_among(word, list));
    has(name, TRIGGER_WORDS)
        && has(name, "count counter index number type")
        && all.any(|other| has(other, TRIGGER_WORDS) && has(other, "code value"))
}

/// The words of a name in lower case. A word ends at any other sign, and before a capital that
/// follows a small letter.
pub(crate) fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut follows_small) = (String::new(), false);
    for c in name.chars() {
        if !c.is_alphabetic() || (follows_small && c.is_uppercase()) {
            spaced.push(' ');
        }
        if c.is_alphabetic() {
            spaced.extend(c.to_lowercase());
        }
        follows_small = c.is_lowercase();
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|known| known == word)
}
