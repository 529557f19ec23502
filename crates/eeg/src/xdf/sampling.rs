//! When each sample of a regular stream was taken.
//!
//! Stamps jitter and the true rate is not the declared one, so straight lines are fitted to the
//! stamps: a new one at each jump in either direction, and after each 30 s, to follow drift.

use crate::{Gap, line_fit::LineFit};

const PIECE_S: f64 = 30.0;
/// Stamps that are further than this from where they were due have jumped. Less can be jitter.
const MIN_JUMP_S: f64 = 0.25;

pub(super) struct Sampling {
    period_s: f64,
    pieces: Vec<Piece>,
    pub(super) gaps: Vec<Gap>,
    pub(super) n_samples: u64,
    pub(super) first_s: f64,
    last_s: f64,
}

struct Piece {
    first: u64,
    n_samples: u64,
    /// Time against the samples since `first`.
    fit: LineFit,
}

impl Sampling {
    pub(super) fn new(rate_hz: f64) -> Self {
        Self {
            period_s: 1.0 / rate_hz,
            pieces: Vec::new(),
            gaps: Vec::new(),
            n_samples: 0,
            first_s: 0.0,
            last_s: 0.0,
        }
    }

    /// Samples may have been lost in damage to the file, so that is a gap however little time passed.
    pub(super) fn push(&mut self, time_s: f64, follows_damage: bool) {
        let late_s = time_s - self.last_s - self.period_s;
        let has_jumped = late_s.abs() > MIN_JUMP_S.max(1.5 * self.period_s);
        let jumped = self.n_samples > 0 && (has_jumped || follows_damage);
        if jumped {
            self.gaps.push(Gap {
                sample: self.n_samples,
                duration_s: late_s.clamp(0.0, f64::from(u32::MAX)),
            });
        } else if self.n_samples == 0 {
            self.first_s = time_s;
        }
        let is_long = |piece: &Piece| {
            piece.n_samples as f64 * self.period_s >= PIECE_S && piece.n_samples >= 1000
        };
        if jumped || self.pieces.last().is_none_or(is_long) {
            self.pieces.push(Piece {
                first: self.n_samples,
                n_samples: 0,
                fit: LineFit::default(),
            });
        }
        if let Some(piece) = self.pieces.last_mut() {
            piece.fit.add(piece.n_samples as f64, time_s);
            piece.n_samples += 1;
        }
        self.n_samples += 1;
        self.last_s = time_s;
    }

    /// None with fewer than two samples.
    pub(super) fn measured_rate_hz(&self) -> Option<f64> {
        LineFit::common_slope(self.pieces.iter().map(|piece| &piece.fit)).map(f64::recip)
    }

    /// The earliest and the latest time.
    pub(super) fn span_s(&self) -> (f64, f64) {
        let widen = |(from_s, to_s): (f64, f64), piece: &Piece| {
            (from_s.min(piece.start_s()), to_s.max(piece.end_s()))
        };
        self.pieces
            .iter()
            .fold((f64::INFINITY, f64::NEG_INFINITY), widen)
    }

    /// Finds samples for the times of one marker stream, in their order.
    pub(super) fn locator(&self) -> Locator<'_> {
        let falls = self
            .pieces
            .chunk_by(|before, after| after.start_s() > before.end_s() - MIN_JUMP_S);
        Locator {
            sampling: self,
            rises: falls.collect(),
            current: 0,
            last_s: f64::NEG_INFINITY,
        }
    }
}

/// Where time falls and no clock offset explains it, a time can occur twice, and only the order
/// tells which is meant.
pub(super) struct Locator<'a> {
    sampling: &'a Sampling,
    /// The runs of pieces within which time rises.
    rises: Vec<&'a [Piece]>,
    current: usize,
    last_s: f64,
}

impl Locator<'_> {
    /// Whether time fell before the last sample found, so that it no longer counts from the first.
    pub(super) fn has_fallen(&self) -> bool {
        self.current > 0
    }

    /// The nearest sample; within a gap, the last before it.
    pub(super) fn sample_at(&mut self, time_s: f64) -> u64 {
        /// Bounds the search, so that a file full of falls takes linear time.
        const LOOK_AHEAD: usize = 16;
        let fell = time_s < std::mem::replace(&mut self.last_s, time_s) - MIN_JUMP_S;
        let holds = |&index: &usize| {
            let rise = self.rises[index];
            (rise[0].start_s()..=rise[rise.len() - 1].end_s()).contains(&time_s)
        };
        let from = self.current + usize::from(fell);
        self.current = (from..self.rises.len())
            .take(LOOK_AHEAD)
            .find(holds)
            .unwrap_or(self.current);
        let Some(rise) = self.rises.get(self.current) else {
            return 0;
        };
        let reach_s = time_s + self.sampling.period_s / 2.0;
        let piece = &rise[rise
            .partition_point(|piece| piece.start_s() <= reach_s)
            .saturating_sub(1)];
        let period_s = piece
            .fit
            .slope()
            .filter(|&slope| slope > 0.0)
            .unwrap_or(self.sampling.period_s);
        let within = ((time_s - piece.start_s()) / period_s).round() as u64;
        let is_last = piece.first + piece.n_samples == self.sampling.n_samples;
        piece.first.saturating_add(if is_last {
            within
        } else {
            within.min(piece.n_samples - 1)
        })
    }
}

impl Piece {
    fn start_s(&self) -> f64 {
        self.fit.at(0.0)
    }

    fn end_s(&self) -> f64 {
        self.fit.at(self.n_samples as f64 - 1.0)
    }
}
