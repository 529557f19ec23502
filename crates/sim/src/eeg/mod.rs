//! EEG for runs without an amplifier: generated, rearranged from a recording, or played back.
//!
//! A source has no clock. Its time is counted in seconds from its first sample, and its output
//! depends on its seed and its stimuli, never on the size of the blocks that are pulled.

mod player;
mod replay;
mod spliced;
mod synthetic;
#[cfg(test)]
mod tests;
mod training;

pub use player::{Playback, Player};
pub use replay::Replay;
pub use spliced::{Material, Spliced};
pub use synthetic::{Synthetic, SyntheticSettings};
pub use training::{train_before, train_on_synthetic, train_workload_on_synthetic};

/// A source takes in the whole of a stimulus if it is told of it while its next sample still lies
/// this far before the onset. Of one that it is told of later, it gives what remains.
pub const NOTICE_S: f64 = 0.3;

/// A stream of EEG that may respond to what the operator is shown.
pub trait Source: Send {
    /// The channel names, in the order of the samples.
    fn channels(&self) -> &[String];

    /// Samples of each channel in a second.
    fn sample_rate_hz(&self) -> f64;

    /// Tells the source of a stimulus; see [`NOTICE_S`].
    fn stimulate(&mut self, stimulus: Stimulus);

    /// Tells the source whether the operator is working from `time_s` on. Only [`Synthetic`] heeds it.
    fn set_busy(&mut self, _time_s: f64, _busy: bool) {}

    /// Replaces the contents of `out` with the next `n_samples` of every channel, in microvolts:
    /// all channels of one sample, then of the next.
    fn pull(&mut self, n_samples: usize, out: &mut Vec<f32>) -> Result<(), Error>;
}

/// Something seen or heard, and what the brain makes of it.
///
/// Every gain is 1 at the response's usual size. Only [`Synthetic`] reads more than the onset and
/// the P300.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stimulus {
    /// Seconds from the source's first sample.
    pub onset_s: f64,
    /// It is a sound, and evokes an auditory response in place of the visual one.
    pub auditory: bool,
    /// The parietal P300 of a stimulus that matters.
    pub p300_gain: f64,
    /// The earlier, fronto-central P3a of a rare stimulus that needs no answer.
    pub p3a_gain: f64,
    /// The parietal positivity at 600 to 850 ms that comes with changing between tasks.
    pub late_gain: f64,
    /// The share of the alpha and beta amplitude that thinking about it takes away, from 0 to 1.
    pub suppression: f64,
}

impl Stimulus {
    /// A task message.
    pub fn showing(onset_s: f64, p300_gain: f64) -> Self {
        Self {
            onset_s,
            p300_gain,
            ..Self::default()
        }
    }

    /// A stimulus comes from outside, and one NaN would spoil every sample after it.
    fn is_finite(&self) -> bool {
        let gains = self.p300_gain + self.p3a_gain + self.late_gain + self.suppression;
        (self.onset_s + gains).is_finite()
    }
}

/// Responses that a source holds at once. It ignores stimuli beyond them.
const MAX_PENDING: usize = 4096;

/// Why a source cannot be made or go on.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A setting is out of range.
    #[error(transparent)]
    Setting(#[from] mindpace_text::InvalidSetting),
    /// The recording has nothing to play.
    #[error("the recording has no EEG from {from_s} s on: give an earlier --from")]
    Empty {
        /// Where it was to start.
        from_s: f64,
    },
    /// The recording has too little to splice.
    #[error(
        "from {from_s} s on, the recording has {targets} whole target and {nontargets} non-target \
         epochs, and splicing needs {} of each: check --target and --nontarget, or give an earlier --from",
        Material::MIN_EPOCHS
    )]
    TooFewEpochs {
        /// Where it was to start.
        from_s: f64,
        /// Whole target epochs from there on.
        targets: usize,
        /// Whole non-target epochs from there on.
        nontargets: usize,
    },
    /// There is no model, and no part of the recording is set aside to train one.
    #[error("give a --model, or a --from before which a model can be trained")]
    NothingToTrainOn,
    /// A model cannot be trained.
    #[error(transparent)]
    Training(#[from] mindpace_decode::Error),
    /// The recording cannot be read.
    #[error(transparent)]
    Recording(#[from] mindpace_eeg::Error),
}
