//! The delay between the time that is reported for a message and the light that it gives.

use std::collections::VecDeque;

use crate::{quantile::upper_median, sane::is_sane};

/// Light is sought from this long before the reported onset to [`AFTER_S`] after it.
const BEFORE_S: f64 = 0.1;
const AFTER_S: f64 = 0.4;
/// The dark and the lit level are each measured over this long, outside the search.
const LEVEL_S: f64 = 0.1;
/// A report of an onset can come this late.
const HISTORY_S: f64 = 5.0;
/// The two levels must differ by this many times the dark level's scatter.
const MIN_CONTRAST: f64 = 10.0;
const MAX_DELAYS: usize = 31;
const MAX_ONSETS: usize = 64;

/// Finds in a photodiode's signal the edge that belongs to each onset. The signal may have any unit
/// and either sign.
#[derive(Clone, Debug, Default)]
pub struct Photodiode {
    /// Times and values.
    samples: VecDeque<(f64, f64)>,
    onsets_s: VecDeque<f64>,
    delays_s: VecDeque<f64>,
}

/// How much later than reported the screen lights up, over the latest showings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DisplayDelay {
    /// The median.
    pub delay_s: f64,
    /// The median distance from it.
    pub spread_s: f64,
}

impl Photodiode {
    /// Takes the time at which a message is said to have appeared.
    pub fn expect(&mut self, onset_s: f64) {
        if onset_s.is_finite() {
            push_bounded(&mut self.onsets_s, onset_s, MAX_ONSETS);
        }
    }

    /// Takes the next sample.
    pub fn push(&mut self, time_s: f64, value: f32) {
        if self
            .samples
            .back()
            .is_some_and(|&(last_s, _)| time_s <= last_s)
        {
            // The clock fit was corrected: times must keep rising for the searches.
            self.samples.truncate(
                self.samples
                    .partition_point(|&(other_s, _)| other_s < time_s),
            );
        }
        while self
            .samples
            .pop_front_if(|&mut (old_s, _)| old_s < time_s - HISTORY_S)
            .is_some()
        {}
        if is_sane(value) {
            self.samples.push_back((time_s, value.into()));
        }
        if let Some(onset_s) = self
            .onsets_s
            .pop_front_if(|&mut onset_s| onset_s + AFTER_S + LEVEL_S < time_s)
            && let Some(edge_s) = self.edge_s(onset_s)
        {
            push_bounded(&mut self.delays_s, edge_s - onset_s, MAX_DELAYS);
        }
    }

    /// What was measured, once one showing has lit the diode.
    pub fn delay(&self) -> Option<DisplayDelay> {
        let delay_s = upper_median(self.delays_s.iter().copied());
        let spread_s = upper_median(
            self.delays_s
                .iter()
                .map(|other_s| (other_s - delay_s).abs()),
        );
        (!self.delays_s.is_empty()).then_some(DisplayDelay { delay_s, spread_s })
    }

    /// When the signal first passes halfway from dark to lit.
    fn edge_s(&self, onset_s: f64) -> Option<f64> {
        let (from_s, until_s) = (onset_s - BEFORE_S, onset_s + AFTER_S);
        let index = |time_s: f64| {
            self.samples
                .partition_point(|&(other_s, _)| other_s < time_s)
        };
        let between = |from_s: f64, until_s: f64| self.samples.range(index(from_s)..index(until_s));
        let values = |from_s: f64| between(from_s, from_s + LEVEL_S).map(|&(_, value)| value);
        values(from_s - LEVEL_S).next()?;
        let (dark, lit) = (
            upper_median(values(from_s - LEVEL_S)),
            upper_median(values(until_s)),
        );
        let scatter = upper_median(values(from_s - LEVEL_S).map(|value| (value - dark).abs()));
        if (lit - dark).abs() <= MIN_CONTRAST * scatter {
            return None;
        }
        let shares = between(from_s, until_s)
            .map(|&(time_s, value)| (time_s, (value - dark) / (lit - dark)));
        let mut pairs = shares.clone().zip(shares.skip(1));
        let ((before_s, below), (after_s, above)) =
            pairs.find(|((_, a), (_, b))| *a < 0.5 && *b >= 0.5)?;
        Some(before_s + (after_s - before_s) * (0.5 - below) / (above - below))
    }
}

fn push_bounded(queue: &mut VecDeque<f64>, value: f64, bound: usize) {
    if queue.len() == bound {
        queue.pop_front();
    }
    queue.push_back(value);
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    /// A message every 3 s that lights the screen 31.3 ms late, with a rise of 6 ms.
    fn measure(contrast: f64) -> Option<DisplayDelay> {
        let (mut diode, mut random) = (Photodiode::default(), ChaCha8Rng::seed_from_u64(1));
        (1..10).for_each(|showing| diode.expect(3.0 * f64::from(showing)));
        for sample in 0..15_000 {
            let time_s = f64::from(sample) / 500.0;
            let since_s = time_s % 3.0;
            let lit = ((since_s - 0.0313) / 0.006 + 0.5).clamp(0.0, 1.0) * f64::from(since_s < 1.1);
            diode.push(
                time_s,
                (5000.0 + contrast * lit + random.random_range(-10.0..10.0)) as f32,
            );
        }
        diode.delay()
    }

    #[test]
    fn the_delay_is_found_between_samples_for_either_sign() {
        for contrast in [1000.0, -1000.0] {
            assert!((measure(contrast).unwrap().delay_s - 0.0313).abs() < 0.0002);
        }
    }

    #[test]
    fn a_diode_that_sees_nothing_measures_nothing() {
        assert_eq!(measure(0.0), None);
    }
}
