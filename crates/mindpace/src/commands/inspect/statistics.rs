//! One pass over a recording, for each channel's figures and the quality of its electrodes.

use std::collections::BTreeMap;

use mindpace_eeg::{Error, Recording};
use mindpace_signal::{Condition, QualityMonitor};
use pulp::Arch;

/// How many of a channel's first values are shown.
const N_FIRST: usize = 5;
/// Slower signals are not EEG, whose quality is what is judged.
const MIN_JUDGED_RATE_HZ: f64 = 50.0;

#[derive(Clone, Default)]
pub(super) struct ChannelFigures {
    pub(super) first: Vec<f32>,
    pub(super) mean: f64,
    pub(super) std: f64,
    /// For how many seconds it was in each condition.
    pub(super) seconds_in: BTreeMap<Condition, u64>,
}

pub(super) struct Figures {
    pub(super) channels: Vec<ChannelFigures>,
    pub(super) blinks: u64,
}

/// Sums of each channel's finite values, less its first, so that a large offset costs no precision.
struct Sums {
    origin: Vec<f64>,
    count: Vec<f64>,
    sum: Vec<f64>,
    sum_of_squares: Vec<f64>,
}

pub(super) fn measure(recording: &mut dyn Recording) -> Result<Figures, Error> {
    let info = recording.info().clone();
    let (n_channels, rate_hz) = (info.channels.len(), info.sample_rate_hz);
    let mut channels = vec![ChannelFigures::default(); n_channels];
    let shares: Vec<f64> = (0..n_channels)
        .map(|channel| recording.stored_rate_hz(channel) / rate_hz)
        .collect();
    let names: Vec<&str> = info
        .channels
        .iter()
        .map(|channel| channel.name.as_str())
        .collect();
    let mut monitor =
        (rate_hz >= MIN_JUDGED_RATE_HZ).then(|| QualityMonitor::new(&names, rate_hz, 2.0));
    let second = rate_hz.ceil() as usize;
    let (mut block, mut sums, mut position) = (Vec::new(), None, 0);
    while let n_samples @ 1.. = recording.read(second.max(64), &mut block)? {
        if channels.iter().any(|channel| channel.first.len() < N_FIRST) {
            for sample in block.chunks_exact(n_channels).zip(position..) {
                note_first(&mut channels, &shares, sample);
            }
        }
        sums.get_or_insert_with(|| Sums::around(&block[..n_channels]))
            .add(&block, position, &shares);
        if let Some(monitor) = &mut monitor {
            if info
                .gaps
                .binary_search_by_key(&position, |gap| gap.sample)
                .is_ok()
            {
                monitor.reset();
            }
            monitor.push(&block);
            for (channel, quality) in channels.iter_mut().zip(monitor.recent()) {
                *channel.seconds_in.entry(quality.condition).or_default() += 1;
            }
        }
        position += n_samples as u64;
    }
    for (index, channel) in channels.iter_mut().enumerate() {
        (channel.mean, channel.std) = sums
            .as_ref()
            .map_or((f64::NAN, f64::NAN), |sums| sums.mean_and_std(index));
    }
    Ok(Figures {
        channels,
        blinks: monitor.map_or(0, |monitor| monitor.blinks()),
    })
}

/// Whether a channel that is stored at this share of the rate has a new value at `position`.
fn is_stored(position: u64, share: f64) -> bool {
    let stored = |position: f64| (position * share + 1e-7).floor();
    share == 1.0 || position == 0 || stored(position as f64) > stored(position as f64 - 1.0)
}

fn note_first(channels: &mut [ChannelFigures], shares: &[f64], (sample, position): (&[f32], u64)) {
    for ((channel, &share), &value) in channels.iter_mut().zip(shares).zip(sample) {
        if channel.first.len() < N_FIRST && is_stored(position, share) {
            channel.first.push(value);
        }
    }
}

impl Sums {
    fn around(sample: &[f32]) -> Self {
        let zeros = vec![0.0; sample.len()];
        let origin = sample
            .iter()
            .map(|&value| if value.is_finite() { value.into() } else { 0.0 })
            .collect();
        Self {
            origin,
            count: zeros.clone(),
            sum: zeros.clone(),
            sum_of_squares: zeros,
        }
    }

    fn add(&mut self, block: &[f32], position: u64, shares: &[f64]) {
        let n_channels = self.origin.len();
        let is_plain = shares.iter().all(|&share| share == 1.0);
        if is_plain && self.add_if_finite(block) {
            return;
        }
        for (sample, position) in block.chunks_exact(n_channels).zip(position..) {
            for (channel, &value) in sample.iter().enumerate() {
                if value.is_finite() && is_stored(position, shares[channel]) {
                    let offset = f64::from(value) - self.origin[channel];
                    self.count[channel] += 1.0;
                    self.sum[channel] += offset;
                    self.sum_of_squares[channel] += offset * offset;
                }
            }
        }
    }

    /// The usual case, without branches so that the compiler vectorises it. Adds all or nothing.
    fn add_if_finite(&mut self, block: &[f32]) -> bool {
        let n_channels = self.origin.len();
        let (mut sum, mut squares) = (self.sum.clone(), self.sum_of_squares.clone());
        // Handing the sums back makes the closure a `FnOnce`, the only kind that pulp widens.
        let (sum, squares) = Arch::new().dispatch(
            #[inline(always)]
            || {
                for sample in block.chunks_exact(n_channels) {
                    let totals = sum.iter_mut().zip(&mut squares);
                    for ((sum, squares), (&value, origin)) in
                        totals.zip(sample.iter().zip(&self.origin))
                    {
                        let offset = f64::from(value) - origin;
                        *sum += offset;
                        *squares += offset * offset;
                    }
                }
                (sum, squares)
            },
        );
        let is_finite = sum.iter().all(|sum| sum.is_finite());
        if is_finite {
            (self.sum, self.sum_of_squares) = (sum, squares);
            let n_samples = (block.len() / n_channels) as f64;
            self.count.iter_mut().for_each(|count| *count += n_samples);
        }
        is_finite
    }

    fn mean_and_std(&self, channel: usize) -> (f64, f64) {
        let mean = self.sum[channel] / self.count[channel];
        let variance = self.sum_of_squares[channel] / self.count[channel] - mean * mean;
        (self.origin[channel] + mean, variance.abs().sqrt())
    }
}
