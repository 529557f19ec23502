//! The EEG that every station replays, and the model that reads it.

use std::{path::Path, sync::Arc};

use bytes::Bytes;
use mindpace_decode::{Detector, Model, Pipeline, live::check_layout};
use mindpace_eeg::OpenOptions;
use mindpace_runlog::open_recording;
use mindpace_sim::eeg::{Replay, Source, Synthetic, SyntheticSettings, train_on_synthetic};
use mindpace_wire::EegBlock;

use crate::{EegSettings, Error, error::BoxedError};

/// The montage and rate of Kirchner et al. 2016, which are also the most that can be generated.
const USUAL_CHANNELS: usize = 64;
const USUAL_RATE_HZ: f64 = 5000.0;
const MIN_SYNTHETIC_RATE_HZ: f64 = 100.0;
/// A block of 20 ms then has 0.8 MB.
const MAX_VALUES_PER_S: f64 = 1e7;
/// The loop is this long, or has this many values: more than a core's own caches hold.
const LOOP_S: f64 = 10.0;
const MAX_LOOP_VALUES: usize = 4 << 20;
/// What scoring costs does not depend on it.
const DPRIME: f64 = 2.0;
const SEED: u64 = 1;

/// A loop of blocks, packed beforehand so that replaying them costs little.
#[non_exhaustive]
pub struct Signal {
    /// The names of its channels.
    pub channels: Vec<String>,
    /// Its sample rate.
    pub rate_hz: f64,
    /// The number of samples of each channel in a block.
    pub block_length: usize,
    /// The packed samples of each block.
    pub blocks: Vec<Bytes>,
    /// A model that fits it.
    pub model: Arc<Model>,
    /// From an onset until its epoch is whole, with the filters' delay.
    pub epoch_s: f64,
}

impl Signal {
    /// The start of `recording`, or else generated EEG. With other channels or another rate than
    /// its own, its channels are repeated or left out, and it is played faster or slower. A boxed
    /// error holds an [`Error`].
    pub fn new(
        recording: Option<&Path>,
        n_channels: Option<usize>,
        rate_hz: Option<f64>,
        pipeline: &Pipeline,
    ) -> Result<Self, BoxedError> {
        Ok(Self::prepare(recording, n_channels, rate_hz, pipeline)?)
    }

    fn prepare(
        recording: Option<&Path>,
        n_channels: Option<usize>,
        rate_hz: Option<f64>,
        pipeline: &Pipeline,
    ) -> Result<Self, Error> {
        let recorded = recording.map(|path| replay(path, rate_hz)).transpose()?;
        let n_channels = n_channels
            .or(recorded.as_ref().map(|source| source.channels().len()))
            .unwrap_or(USUAL_CHANNELS);
        let rate_hz = rate_hz
            .or(recorded.as_ref().map(Source::sample_rate_hz))
            .unwrap_or(USUAL_RATE_HZ);
        check_layout(n_channels, rate_hz)?;
        if n_channels as f64 * rate_hz > MAX_VALUES_PER_S {
            return Err(Error::TooMuchSignal {
                n_channels,
                rate_hz,
                most: MAX_VALUES_PER_S,
            });
        }
        let head = SyntheticSettings {
            channels: n_channels.min(USUAL_CHANNELS),
            sample_rate_hz: rate_hz.clamp(MIN_SYNTHETIC_RATE_HZ, USUAL_RATE_HZ),
            ..SyntheticSettings::default()
        };
        let synthetic = Synthetic::new(&head, DPRIME, SEED)?;
        let name = |index: usize| {
            synthetic
                .channels()
                .get(index)
                .cloned()
                .unwrap_or_else(|| format!("E{}", index + 1))
        };
        let channels: Vec<String> = (0..n_channels).map(name).collect();
        let model = Arc::new(train_on_synthetic(&head, DPRIME, pipeline, SEED)?);
        let epoch_s = Detector::new(Arc::clone(&model), &channels, rate_hz)?.latency_s();

        let block_length = ((EegSettings::default().block_s * rate_hz).round() as usize).max(1);
        let loop_length = ((LOOP_S * rate_hz) as usize).min(MAX_LOOP_VALUES / n_channels);
        let mut source: Box<dyn Source> = match recorded {
            Some(recorded) => Box::new(recorded),
            None => Box::new(synthetic),
        };
        let blocks = (0..loop_length / block_length)
            .map(|_| next_block(&mut *source, block_length, n_channels));
        Ok(Self {
            blocks: blocks.collect::<Result<_, _>>()?,
            channels,
            rate_hz,
            block_length,
            model,
            epoch_s,
        })
    }

    /// The length of a block.
    pub fn block_s(&self) -> f64 {
        self.block_length as f64 / self.rate_hz
    }
}

/// `rate_hz` also serves a table that states no rate.
fn replay(path: &Path, rate_hz: Option<f64>) -> Result<Replay, Error> {
    let with_rate = |_| {
        open_recording(
            path,
            &OpenOptions {
                sample_rate_hz: rate_hz,
                ..OpenOptions::default()
            },
        )
    };
    let recording = open_recording(path, &OpenOptions::default()).or_else(with_rate)?;
    Replay::new(recording, 0.0).map_err(|error| Error::from(error).within(path.display()))
}

fn next_block(source: &mut dyn Source, length: usize, n_channels: usize) -> Result<Bytes, Error> {
    let mut samples = Vec::new();
    source.pull(length, &mut samples)?;
    let samples = samples.chunks_exact(source.channels().len());
    let widened: Vec<f32> = samples
        .flat_map(|sample| sample.iter().cycle().take(n_channels))
        .copied()
        .collect();
    Ok(EegBlock::pack(&widened))
}
