//! The state of each electrode, from the raw signal.

mod blinks;
mod cell;
#[cfg(test)]
mod tests;

use std::{collections::VecDeque, fmt, ops::Range};

use pulp::Arch;

use self::{
    blinks::BlinkCounter,
    cell::{Cell, Meter, Reading},
};
use crate::sane::{all_sane, is_sane};

/// Amplitudes need no anti-aliasing, so a faster signal is only looked at this often.
const MIN_LOOK_RATE_HZ: f64 = 250.0;
/// Scalp EEG has 5 to 30 µV rms, and a blink stays below this when averaged over a second.
const NOISY_UV: f32 = 100.0;
/// Mains above this, and above the rest of the signal, points to a poor contact.
const MAINS_UV: f32 = 20.0;

/// What is wrong with a channel, from the mildest to the gravest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Condition {
    /// Nothing.
    Good,
    /// Hum at 50 or 60 Hz outweighs the rest. A low-pass removes it.
    Mains,
    /// Far larger than EEG, mains aside.
    Noisy,
    /// At the end of the amplifier's range.
    Railed,
    /// Does not move.
    Flat,
    /// Holds NaN, an infinity or an impossible value.
    NotANumber,
}

impl Condition {
    /// Whether the channel still carries EEG that a detector can use.
    pub fn is_usable(self) -> bool {
        self <= Self::Mains
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Good => "good",
            Self::Mains => "mains",
            Self::Noisy => "noisy",
            Self::Railed => "railed",
            Self::Flat => "flat",
            Self::NotANumber => "not a number",
        })
    }
}

/// One channel over a stretch of time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChannelQuality {
    /// The gravest thing that is wrong with it.
    pub condition: Condition,
    /// Its size without offset, slow drift and mains.
    pub rms_uv: f32,
}

/// Watches raw samples in cells of 0.2 s, and judges any recent stretch of them.
#[derive(Clone, Debug)]
pub struct QualityMonitor {
    arch: Arch,
    n_channels: usize,
    rate_hz: f64,
    /// Every `stride`-th sample is looked at. All are checked for NaN.
    stride: u64,
    meter: Meter,
    /// The oldest first. The last is being filled, and has only its NaN marked.
    cells: VecDeque<Cell>,
    max_cells: usize,
    position: u64,
    blinks: BlinkCounter,
}

impl QualityMonitor {
    /// A monitor for these channels that can judge the last `history_s` seconds.
    pub fn new(channels: &[impl AsRef<str>], rate_hz: f64, history_s: f64) -> Self {
        let n_channels = channels.len().max(1);
        let stride = ((rate_hz / MIN_LOOK_RATE_HZ) as u64).max(1);
        let look_rate_hz = rate_hz / stride as f64;
        Self {
            arch: Arch::new(),
            n_channels,
            rate_hz,
            stride,
            meter: Meter::new(n_channels, look_rate_hz),
            cells: VecDeque::from([Cell::new(n_channels)]),
            max_cells: ((history_s.max(1.0) / cell::DURATION_S) as usize).saturating_add(4),
            position: 0,
            blinks: BlinkCounter::new(channels, look_rate_hz),
        }
    }

    /// Forgets the signal, as after a gap. The next sample has position 0. Blinks stay counted.
    pub fn reset(&mut self) {
        self.cells.truncate(1);
        self.cells[0].begin(0);
        self.meter.clear();
        self.blinks.restart();
        self.position = 0;
    }

    /// Blinks seen on the channels near the eyes, if there are any.
    pub fn blinks(&self) -> u64 {
        self.blinks.count()
    }

    /// Takes the next raw samples.
    pub fn push(&mut self, mut samples: &[f32]) {
        let (n, cell_length) = (self.n_channels, self.cell_length());
        while samples.len() >= n {
            let count = (cell_length - self.position % cell_length).min((samples.len() / n) as u64);
            let (piece, rest) = samples.split_at(count as usize * n);
            self.look_at(piece);
            self.position += count;
            if self.position.is_multiple_of(cell_length) {
                self.close_cell();
            }
            samples = rest;
        }
    }

    /// Each channel over the last second.
    pub fn recent(&self) -> Vec<ChannelQuality> {
        self.assess(self.position.saturating_sub(self.rate_hz as u64)..self.position)
    }

    /// Each channel over these sample positions. Samples after the range never change the answer.
    /// A stretch too short or too old to judge counts as good.
    pub fn assess(&self, samples: Range<u64>) -> Vec<ChannelQuality> {
        let length = self.cell_length();
        let from = self
            .cells
            .partition_point(|cell| cell.start + length <= samples.start);
        let touched = self
            .cells
            .partition_point(|cell| cell.start < samples.end)
            .max(from);
        let whole = self
            .cells
            .partition_point(|cell| cell.start + length <= samples.end.min(self.position))
            .max(from);
        let judge_channel = |channel: usize| {
            let mut quality = judge(
                self.cells
                    .range(from..whole)
                    .map(|cell| cell.readings[channel]),
            );
            if self
                .cells
                .range(from..touched)
                .any(|cell| cell.first_nan[channel] < samples.end)
            {
                quality.condition = Condition::NotANumber;
            }
            quality
        };
        (0..self.n_channels).map(judge_channel).collect()
    }

    fn cell_length(&self) -> u64 {
        self.meter.length() as u64 * self.stride
    }

    fn look_at(&mut self, piece: &[f32]) {
        let n = self.n_channels;
        if !all_sane(self.arch, piece) {
            let open = self.cells.len() - 1;
            let first_nan = &mut self.cells[open].first_nan;
            for (position, sample) in (self.position..).zip(piece.chunks_exact(n)) {
                for (first, &value) in first_nan.iter_mut().zip(sample) {
                    *first = if is_sane(value) {
                        *first
                    } else {
                        position.min(*first)
                    };
                }
            }
        }
        let skipped = self.position.next_multiple_of(self.stride) - self.position;
        for sample in piece
            .chunks_exact(n)
            .skip(skipped as usize)
            .step_by(self.stride as usize)
        {
            self.meter.push(sample);
            self.blinks.push(sample);
        }
    }

    fn close_cell(&mut self) {
        let open = self.cells.len() - 1;
        self.meter.read(self.arch, &mut self.cells[open].readings);
        let oldest = if self.cells.len() >= self.max_cells {
            self.cells.pop_front()
        } else {
            None
        };
        let mut next = oldest.unwrap_or_else(|| Cell::new(self.n_channels));
        next.begin(self.position);
        self.cells.push_back(next);
    }
}

fn judge(readings: impl ExactSizeIterator<Item = Reading>) -> ChannelQuality {
    let count = readings.len().max(1) as f32;
    let (mut rest, mut mains, mut gravest) = (0.0, 0.0, Condition::Good);
    for reading in readings {
        rest += reading.rest_power / count;
        mains += reading.mains_power / count;
        gravest = gravest.max(reading.fault);
    }
    let (rms_uv, mains_uv) = (rest.sqrt(), mains.sqrt());
    // Strong mains brings harmonics, which count among the rest.
    let by_size = if rms_uv > NOISY_UV.max(mains_uv / 2.0) {
        Condition::Noisy
    } else if mains_uv > MAINS_UV.max(rms_uv) {
        Condition::Mains
    } else {
        Condition::Good
    };
    ChannelQuality {
        condition: gravest.max(by_size),
        rms_uv,
    }
}
