//! From a stream's own clock to that of the recording computer.

use crate::line_fit::{LineFit, quantile};

/// An offset that moves by more than this between two measurements means another clock.
const RESET_S: f64 = 1.0;
/// Offsets are measured every 5 s, so samples can lie about this far outside those of their clock.
const SLACK_S: f64 = 10.0;

/// The offsets that were measured for one stream, as a line for each life of its clock.
pub(super) struct Clock {
    lives: Vec<Life>,
    current: Option<usize>,
    last_s: f64,
}

struct Life {
    first_s: f64,
    last_s: f64,
    offset: LineFit,
}

impl Clock {
    /// Takes pairs of the stream's time and the offset to add to it, in the order of the file.
    pub(super) fn new(offsets: &[(f64, f64)]) -> Self {
        let same_clock = |a: &(f64, f64), b: &(f64, f64)| b.0 >= a.0 && (b.1 - a.1).abs() < RESET_S;
        let mut runs: Vec<&[(f64, f64)]> = offsets.chunk_by(same_clock).collect();
        // One wild measurement between two that agree is no reset.
        let is_glitch = |three: &[&[(f64, f64)]]| {
            three[1].len() == 1 && same_clock(&three[0][three[0].len() - 1], &three[2][0])
        };
        let glitches: Vec<bool> = runs.windows(3).map(is_glitch).collect();
        let mut index = 0_usize;
        runs.retain(|_| {
            index += 1;
            index.checked_sub(2).and_then(|window| glitches.get(window)) != Some(&true)
        });
        let sound = runs.concat();
        Self {
            lives: sound.chunk_by(same_clock).map(Life::fit).collect(),
            current: None,
            last_s: f64::NEG_INFINITY,
        }
    }

    /// Converts the stamps of the stream, which must be given in their order.
    pub(super) fn convert(&mut self, stamp_s: f64) -> f64 {
        /// Bounds the search, so that a file full of resets takes linear time.
        const LOOK_AHEAD: usize = 16;
        let fell = stamp_s < std::mem::replace(&mut self.last_s, stamp_s) - RESET_S;
        let current = self.current.unwrap_or(0);
        let distance_s = |&index: &usize| {
            let life: &Life = &self.lives[index];
            ((life.first_s - stamp_s).max(stamp_s - life.last_s) - SLACK_S).max(0.0)
        };
        // Among equals, stay with the current life, unless the stamps have just started again.
        let later = (current + 1..self.lives.len()).take(LOOK_AHEAD);
        let own = (current < self.lives.len()).then_some(current);
        let candidates = own.filter(|_| !fell).into_iter().chain(later).chain(own);
        self.current = candidates.min_by(|a, b| distance_s(a).total_cmp(&distance_s(b)));
        stamp_s
            + self
                .current
                .map_or(0.0, |index| self.lives[index].offset.at(stamp_s))
    }
}

impl Life {
    /// Fits twice, the second time without the measurements that a slow network spoiled.
    fn fit(offsets: &[(f64, f64)]) -> Self {
        let fit_within = |rough: &LineFit, limit_s: f64| {
            let mut fit = LineFit::default();
            let near = offsets
                .iter()
                .filter(|&&(time_s, offset_s)| (offset_s - rough.at(time_s)).abs() <= limit_s);
            near.for_each(|&(time_s, offset_s)| fit.add(time_s, offset_s));
            fit
        };
        let rough = fit_within(&LineFit::default(), f64::INFINITY);
        let errors_s: Vec<f64> = offsets
            .iter()
            .map(|&(time_s, offset_s)| (offset_s - rough.at(time_s)).abs())
            .collect();
        Self {
            first_s: offsets[0].0,
            last_s: offsets[offsets.len() - 1].0,
            offset: fit_within(&rough, 3.0 * quantile(&errors_s, 0.5) + 1e-6),
        }
    }
}
