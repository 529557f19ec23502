//! A cutter for a live stream, whose epochs are asked for by their time.

use std::collections::VecDeque;

use mindpace_signal::Missing;
use mindpace_wire::EegBlock;

use crate::{
    cut::Cut,
    cutter::{Cutter, HISTORY_S},
};

/// A block that starts this far from where the last one ended follows a gap, announced or not.
const MAX_TIME_JUMP_S: f64 = 0.25;
/// Clocks drift too little within this time to move an onset.
const ANCHOR_EVERY_S: f64 = 0.05;

/// A [`Cutter`], and the times of its samples.
#[derive(Clone, Debug)]
pub(crate) struct TimedCutter {
    pub(crate) cutter: Cutter,
    rate_hz: f64,
    /// The times of some sample positions since the last gap, the oldest first.
    anchors: VecDeque<(f64, u64)>,
}

impl TimedCutter {
    pub(crate) fn new(cutter: Cutter, rate_hz: f64) -> Self {
        Self {
            cutter,
            rate_hz,
            anchors: VecDeque::new(),
        }
    }

    /// When the first sample since the last gap was measured.
    pub(crate) fn start_s(&self) -> Option<f64> {
        let &(time_s, position) = self.anchors.front()?;
        Some(time_s - position as f64 / self.rate_hz)
    }

    /// When the sample after the last one will be measured.
    pub(crate) fn end_s(&self) -> Option<f64> {
        let &(time_s, position) = self.anchors.back()?;
        Some(time_s + (self.cutter.position() - position) as f64 / self.rate_hz)
    }

    /// Whether samples from `start_s` on would follow a gap.
    pub(crate) fn is_broken_before(&self, start_s: f64) -> bool {
        self.end_s()
            .is_some_and(|end_s| (start_s - end_s).abs() > MAX_TIME_JUMP_S)
    }

    /// Notes when the next sample was measured.
    pub(crate) fn anchor(&mut self, start_s: f64) {
        let last = self.anchors.back();
        if last.is_none_or(|&(time_s, _)| start_s >= time_s + ANCHOR_EVERY_S) {
            self.anchors.push_back((start_s, self.cutter.position()));
        }
        let is_old = |&(time_s, _): &(f64, u64)| time_s < start_s - 2.0 * HISTORY_S;
        while self.anchors.get(1).is_some_and(is_old) {
            self.anchors.pop_front();
        }
    }

    /// Starts anew after a gap.
    pub(crate) fn reset(&mut self) {
        self.cutter.reset();
        self.anchors.clear();
    }

    /// Takes a block with its unpacked `samples`.
    pub(crate) fn handle_block(&mut self, block: &EegBlock, samples: &[f32], follows_gap: bool) {
        if follows_gap || self.is_broken_before(block.start_s) {
            self.reset();
        }
        if let Some((start_s, samples)) = self.in_step(block, samples) {
            self.anchor(start_s);
            self.cutter.push(samples);
        }
    }

    /// The time and the samples to take of a block. The first one is trimmed, so that decimation
    /// keeps the same samples wherever a run or its replay joined the stream.
    fn in_step<'a>(&self, block: &EegBlock, samples: &'a [f32]) -> Option<(f64, &'a [f32])> {
        let stride = self.cutter.stride();
        let skipped = match self.cutter.position() {
            0 => (stride - block.first_sample % stride) % stride,
            _ => 0,
        };
        let rest = samples.get(skipped as usize * block.channels.len()..)?;
        (!rest.is_empty()).then_some((block.start_s + skipped as f64 / self.rate_hz, rest))
    }

    /// The epoch whose onset is at `onset_s`.
    pub(crate) fn cut(&mut self, onset_s: f64) -> Result<Cut, Missing> {
        if self.end_s().is_none_or(|end_s| onset_s > end_s) {
            return Err(Missing::NotYet);
        }
        let after = self
            .anchors
            .partition_point(|&(time_s, _)| time_s <= onset_s);
        let (time_s, position) = self.anchors[after.saturating_sub(1)];
        let position = (position as f64 + (onset_s - time_s) * self.rate_hz).round();
        if position < 0.0 {
            return Err(Missing::Gone);
        }
        self.cutter.cut(position as u64)
    }
}
