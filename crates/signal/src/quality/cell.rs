//! What 0.2 s of each channel measure.

use std::f64::consts::TAU;

use pulp::Arch;

use super::Condition;

/// A whole number of periods of both mains frequencies.
pub(super) const DURATION_S: f64 = 0.2;
const MAINS_HZ: [f64; 2] = [50.0, 60.0];
/// An amplifier's own noise spans more than this.
const FLAT_RANGE_UV: f32 = 0.1;
/// The narrowest range of a common amplifier is ±1 mV, so no rail lies nearer to 0 than this.
const RAIL_UV: f32 = 750.0;
/// A coarse converter repeats its extremes by chance in a signal that spans less than this.
const CLIPPED_RANGE_UV: f32 = 200.0;
/// The share of a cell at one extreme that makes it clipped.
const CLIPPED_SHARE: f32 = 0.25;
/// Channels measured side by side.
const LANES: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(super) struct Reading {
    pub(super) mains_power: f32,
    /// The variance that is not mains.
    pub(super) rest_power: f32,
    pub(super) fault: Condition,
}

#[derive(Clone, Debug)]
pub(super) struct Cell {
    pub(super) start: u64,
    pub(super) readings: Vec<Reading>,
    /// For each channel, the position of its first bad value, or `u64::MAX`.
    pub(super) first_nan: Vec<u64>,
}

impl Cell {
    pub(super) fn new(n_channels: usize) -> Self {
        let unread = Reading {
            mains_power: 0.0,
            rest_power: 0.0,
            fault: Condition::Good,
        };
        Self {
            start: 0,
            readings: vec![unread; n_channels],
            first_nan: vec![u64::MAX; n_channels],
        }
    }

    pub(super) fn begin(&mut self, start: u64) {
        self.start = start;
        self.first_nan.fill(u64::MAX);
    }
}

/// Collects the samples of a cell, then measures them.
#[derive(Clone, Debug)]
pub(super) struct Meter {
    /// Samples, each padded to whole groups of [`LANES`] channels.
    samples: Vec<[f32; LANES]>,
    groups: usize,
    filled: usize,
    /// For each sample of a cell, the cosine and sine of each mains frequency that the rate can hold.
    waves: Vec<[f32; 4]>,
}

impl Meter {
    pub(super) fn new(n_channels: usize, rate_hz: f64) -> Self {
        let length = ((DURATION_S * rate_hz).round() as usize).clamp(4, 128);
        let wave = |index: usize, part: usize| {
            let hz = MAINS_HZ[part / 2];
            let (sin, cos) = (TAU * hz * index as f64 / rate_hz).sin_cos();
            if 2.0 * hz < rate_hz {
                [cos, sin][part % 2] as f32
            } else {
                0.0
            }
        };
        let waves = (0..length)
            .map(|index| std::array::from_fn(|part| wave(index, part)))
            .collect();
        let groups = n_channels.div_ceil(LANES);
        Self {
            samples: vec![[0.0; LANES]; groups * length],
            groups,
            filled: 0,
            waves,
        }
    }

    /// Samples in a cell.
    pub(super) fn length(&self) -> usize {
        self.waves.len()
    }

    pub(super) fn clear(&mut self) {
        self.filled = 0;
    }

    pub(super) fn push(&mut self, sample: &[f32]) {
        self.samples[self.filled * self.groups..].as_flattened_mut()[..sample.len()]
            .copy_from_slice(sample);
        self.filled += 1;
    }

    /// Measures the full cell, and starts the next.
    pub(super) fn read(&mut self, arch: Arch, readings: &mut [Reading]) {
        arch.dispatch(
            #[inline(always)]
            || {
                for (group, readings) in readings.chunks_mut(LANES).enumerate() {
                    self.read_group(group, readings);
                }
            },
        );
        self.clear();
    }

    #[inline(always)]
    fn read_group(&self, group: usize, readings: &mut [Reading]) {
        let length = self.length() as f32;
        let samples = self
            .samples
            .chunks_exact(self.groups)
            .map(|sample| &sample[group]);
        let first = self.samples[group];
        let (mut low, mut high, mut sum) = (first, first, [0.0; LANES]);
        for sample in samples.clone() {
            for lane in 0..LANES {
                low[lane] = if sample[lane] < low[lane] {
                    sample[lane]
                } else {
                    low[lane]
                };
                high[lane] = if sample[lane] > high[lane] {
                    sample[lane]
                } else {
                    high[lane]
                };
                sum[lane] += sample[lane] - first[lane];
            }
        }
        let mean: [f32; LANES] = std::array::from_fn(|lane| first[lane] + sum[lane] / length);
        let [mut squares, mut at_low, mut at_high] = [[0.0_f32; LANES]; 3];
        let mut projections = [[0.0_f32; LANES]; 4];
        for (sample, waves) in samples.zip(&self.waves) {
            let centred: [f32; LANES] = std::array::from_fn(|lane| sample[lane] - mean[lane]);
            for lane in 0..LANES {
                squares[lane] += centred[lane] * centred[lane];
                at_low[lane] += if sample[lane] == low[lane] { 1.0 } else { 0.0 };
                at_high[lane] += if sample[lane] == high[lane] { 1.0 } else { 0.0 };
            }
            for (projection, wave) in projections.iter_mut().zip(waves) {
                for lane in 0..LANES {
                    projection[lane] += centred[lane] * wave;
                }
            }
        }
        for (lane, reading) in readings.iter_mut().enumerate() {
            let power = |part: usize| 2.0 * (projections[part][lane] / length).powi(2);
            let mains_power = (power(0) + power(1)).max(power(2) + power(3));
            // A cell with a NaN is marked as such elsewhere, and measures 0 here.
            let finite = |power: f32| {
                if power.is_finite() {
                    power.max(0.0)
                } else {
                    0.0
                }
            };
            *reading = Reading {
                mains_power: finite(mains_power),
                rest_power: finite(squares[lane] / length - mains_power),
                fault: fault(
                    low[lane],
                    high[lane],
                    at_low[lane].max(at_high[lane]) / length,
                ),
            };
        }
    }
}

fn fault(low: f32, high: f32, share_at_extreme: f32) -> Condition {
    let (range, far_out) = (high - low, low.abs().max(high.abs()) > RAIL_UV);
    if range < FLAT_RANGE_UV {
        if far_out {
            Condition::Railed
        } else {
            Condition::Flat
        }
    } else if far_out && range > CLIPPED_RANGE_UV && share_at_extreme > CLIPPED_SHARE {
        Condition::Railed
    } else {
        Condition::Good
    }
}
