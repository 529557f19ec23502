//! What every recording offers, whatever its format.

use crate::Error;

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

/// An event in a recording.
#[derive(Clone, Debug, PartialEq)]
pub struct Marker {
    /// Seconds from the first sample, gaps included.
    pub onset_s: f64,
    /// Index of the nearest stored sample. It can lie past the last one.
    pub sample: u64,
    /// As the file spells it.
    pub label: String,
}

/// A break in the signal. No filter state and no epoch may reach across it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gap {
    /// Index of the first stored sample after the break.
    pub sample: u64,
    /// The time that is missing; 0 where the file does not say.
    pub duration_s: f64,
}

/// Everything about a recording but its samples.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Info {
    /// The rate at which [`Recording::read`] gives every channel.
    pub sample_rate_hz: f64,
    /// Stored samples of each channel.
    pub n_samples: u64,
    /// In the order of the samples.
    pub channels: Vec<Channel>,
    /// In order of time.
    pub markers: Vec<Marker>,
    /// In order of time.
    pub gaps: Vec<Gap>,
    /// What was wrong with the file and did not stop the reading.
    pub warnings: Vec<String>,
    /// The signal was generated, not measured.
    pub simulated: bool,
}

/// A recording that is read from start to end in blocks, so that memory does not grow with its length.
pub trait Recording: Send {
    /// Its channels, markers and gaps.
    fn info(&self) -> &Info;

    /// Replaces the contents of `out` with up to `max_samples` further samples of every channel
    /// (all channels of one sample, then of the next), and returns their number: 0 at the end.
    /// A block never reaches across a gap.
    fn read(&mut self, max_samples: usize, out: &mut Vec<f32>) -> Result<usize, Error>;

    /// Goes back to the first sample.
    fn rewind(&mut self) -> Result<(), Error>;
}
