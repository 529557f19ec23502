//! A channel, its kind, and in more detail its type.

/// What a channel carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChannelKind {
    /// An electrode, in microvolts.
    Eeg,
    /// Event codes.
    Trigger,
    /// Anything else: eye, muscle, motion, temperature, a photodiode.
    Auxiliary,
}

/// One signal of a recording.
#[derive(Clone, Debug, PartialEq)]
pub struct Channel {
    /// As the file spells it.
    pub name: String,
    /// What it carries.
    pub kind: ChannelKind,
}

/// What a channel measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChannelType {
    /// An electrode on the head.
    Eeg,
    /// The eyes.
    Eog,
    /// The heart.
    Ecg,
    /// A muscle.
    Emg,
    /// The conductance of the skin.
    SkinConductance,
    /// The pulse, as light measures it.
    Pulse,
    /// Breathing.
    Respiration,
    /// A temperature.
    Temperature,
    /// Sound.
    Audio,
    /// Event codes.
    Trigger,
    /// Anything else: motion, contact quality, a counter, a photodiode.
    Other,
}

const BIDS_NAMES: [(ChannelType, &str); 11] = [
    (ChannelType::Eeg, "EEG"),
    (ChannelType::Eog, "EOG"),
    (ChannelType::Ecg, "ECG"),
    (ChannelType::Emg, "EMG"),
    (ChannelType::SkinConductance, "GSR"),
    (ChannelType::Pulse, "PPG"),
    (ChannelType::Respiration, "RESP"),
    (ChannelType::Temperature, "TEMP"),
    (ChannelType::Audio, "AUDIO"),
    (ChannelType::Trigger, "TRIG"),
    (ChannelType::Other, "MISC"),
];

impl ChannelType {
    /// Its name in the Brain Imaging Data Structure, such as `EOG` or `TRIG`.
    pub fn bids_name(self) -> &'static str {
        let found = BIDS_NAMES.iter().find(|&&(known, _)| known == self);
        found.map_or("MISC", |&(_, name)| name)
    }

    pub(super) fn from_bids_name(name: &str) -> Self {
        let found = BIDS_NAMES.iter().find(|&&(_, known)| known == name);
        found.map_or(Self::Other, |&(channel_type, _)| channel_type)
    }

    /// How a detector treats it.
    pub fn kind(self) -> ChannelKind {
        match self {
            Self::Eeg => ChannelKind::Eeg,
            Self::Trigger => ChannelKind::Trigger,
            _ => ChannelKind::Auxiliary,
        }
    }

    /// Whether it is a voltage from the body, and so in microvolts unless something says otherwise.
    pub(super) fn is_biopotential(self) -> bool {
        matches!(self, Self::Eeg | Self::Eog | Self::Ecg | Self::Emg)
    }
}
