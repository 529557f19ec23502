//! What every recording offers, whatever its format.

use crate::{Channel, ChannelDetails, ChannelKind, Error};

/// An event in a recording.
#[derive(Clone, Debug, PartialEq)]
pub struct Marker {
    /// Seconds from the first sample, gaps included. Negative before it, where `sample` is 0 and no
    /// epoch may be cut.
    pub onset_s: f64,
    /// Index of the nearest stored sample. It can lie past the last one. Within a gap it is the last
    /// sample before the gap, so that no epoch can be cut there.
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

    /// The rate at which a channel is stored. Where it is below the recording's, `read` repeats each
    /// value until the next.
    fn stored_rate_hz(&self, _channel: usize) -> f64 {
        self.info().sample_rate_hz
    }

    /// The type and the unit of each channel.
    fn channel_details(&self) -> Vec<ChannelDetails> {
        let channels = self.info().channels.iter();
        channels.map(ChannelDetails::implied_by).collect()
    }
}

impl Info {
    /// The indices of the channels named, or of all EEG channels if none is. An error lists the
    /// names that are missing, and those that there are.
    pub fn select_channels(&self, names: &[impl AsRef<str>]) -> Result<Vec<usize>, Error> {
        if names.is_empty() {
            let is_eeg = |&index: &usize| self.channels[index].kind == ChannelKind::Eeg;
            return Ok((0..self.channels.len()).filter(is_eeg).collect());
        }
        let available: Vec<&str> = self
            .channels
            .iter()
            .map(|channel| channel.name.as_str())
            .collect();
        crate::find_channels(&available, names)
    }

    /// Seconds from the first sample to a stored sample, gaps included.
    pub fn time_of(&self, sample: u64) -> f64 {
        let before = self.gaps.iter().take_while(|gap| gap.sample <= sample);
        sample as f64 / self.sample_rate_hz + before.map(|gap| gap.duration_s).sum::<f64>()
    }

    /// The markers that lie neither before the first sample, nor after the last, nor in a gap.
    pub fn markers_on_signal(&self) -> impl Iterator<Item = &Marker> {
        self.markers.iter().filter(|marker| {
            let next = marker.sample.saturating_add(1);
            let in_gap = self
                .gaps
                .binary_search_by_key(&next, |gap| gap.sample)
                .is_ok();
            marker.onset_s >= 0.0 && marker.sample < self.n_samples && !in_gap
        })
    }

    /// How many samples [`Recording::read`] gives from `position`: it stops at a gap, at the end,
    /// and at 16 MiB.
    pub fn block_len(&self, position: u64, max_samples: usize) -> usize {
        const MAX_VALUES: usize = 1 << 22;
        let next_gap = self
            .gaps
            .get(self.gaps.partition_point(|gap| gap.sample <= position));
        let end = next_gap.map_or(self.n_samples, |gap| gap.sample.min(self.n_samples));
        let most = max_samples.min(MAX_VALUES / self.channels.len().max(1));
        end.saturating_sub(position).min(most as u64) as usize
    }
}
