//! Work that the console cannot see, such as a talk with a colleague.

use std::ops::Range;

use rand::Rng;
use rand_chacha::ChaCha8Rng;
use rand_distr::Exp1;

use super::OperatorSettings;

/// Side work turns up at random whatever the operator does, and only an idle one takes it up. So
/// runs with one seed meet the same side work, as far as their tasks allow.
pub(super) struct SideWork {
    mean_gap_s: f64,
    mean_length_s: f64,
    next_s: f64,
    random: ChaCha8Rng,
}

impl SideWork {
    pub(super) fn new(settings: &OperatorSettings, mut random: ChaCha8Rng, now_s: f64) -> Self {
        let share = settings.side_work_share;
        let mean_gap_s = settings.side_work_s * (1.0 - share) / share;
        Self {
            mean_gap_s,
            mean_length_s: settings.side_work_s,
            next_s: now_s + mean_gap_s * random.sample::<f64, _>(Exp1),
            random,
        }
    }

    /// The site times that the next piece would fill, if it has turned up by `now_s`.
    pub(super) fn poll(&mut self, now_s: f64) -> Option<Range<f64>> {
        let start_s = Some(self.next_s).filter(|&start_s| start_s <= now_s)?;
        self.next_s += self.mean_gap_s * self.random.sample::<f64, _>(Exp1);
        Some(start_s..start_s + self.mean_length_s * self.random.sample::<f64, _>(Exp1))
    }
}
