//! The sequential test of whether held-out scores tell answered messages from quiet EEG.
//!
//! Each message has a rank: the share of the quiet windows just before it that scored lower, by a
//! model that had seen none of them. With nothing to detect, its expectation is one half. A gambler
//! who bets on high ranks then expects no gain, and by Ville's inequality ever reaches `k` times
//! their stake with a probability of at most `1 / k`, however long the shift is.

use std::collections::VecDeque;

/// The share of the wealth that is bet each time. It is about the best for an AUC of 0.7.
const BET: f64 = 0.7;
/// The wealth that passes the test. It is more than one shift in a hundred calls for, since
/// neighbouring windows of EEG are not quite independent.
const PASSING_WEALTH: f64 = 150.0;
/// The recent AUC rests on so many messages.
const RECENT: usize = 40;
/// It is not given for fewer.
const FEWEST: usize = 10;

/// All that the held-out scores have shown so far.
#[derive(Clone, Debug, Default)]
pub(super) struct Evidence {
    log_wealth: f64,
    /// The test has been passed at some time, which later losses do not undo.
    has_passed: bool,
    recent: VecDeque<f64>,
    pub(super) n_tested: u32,
}

impl Evidence {
    /// Takes one message's rank, from 0 to 1.
    pub(super) fn add(&mut self, rank: f64) {
        self.log_wealth += (BET * (2.0 * rank - 1.0)).ln_1p();
        self.has_passed |= self.progress() >= 1.0;
        if self.recent.len() == RECENT {
            self.recent.pop_front();
        }
        self.recent.push_back(rank);
        self.n_tested += 1;
    }

    pub(super) fn has_passed(&self) -> bool {
        self.has_passed
    }

    /// How far the wealth has come towards passing, from 0 to 1.
    pub(super) fn progress(&self) -> f64 {
        match self.has_passed {
            true => 1.0,
            false => (self.log_wealth / PASSING_WEALTH.ln()).clamp(0.0, 1.0),
        }
    }

    /// The mean of the recent ranks, which estimates the AUC.
    pub(super) fn auc(&self) -> Option<f64> {
        let count = self.recent.len();
        (count >= FEWEST).then(|| self.recent.iter().sum::<f64>() / count as f64)
    }

    /// Makes a model that has stopped working pass the test anew.
    pub(super) fn start_anew(&mut self) {
        (self.log_wealth, self.has_passed) = Default::default();
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    /// Ranks of 0 or 1, as with a single quiet window, vary most and so are the hardest case.
    fn shifts_that_pass(auc: f64, messages: usize, shifts: u64) -> usize {
        let passes = |&seed: &u64| {
            let (mut random, mut evidence) = (ChaCha8Rng::seed_from_u64(seed), Evidence::default());
            (0..messages).for_each(|_| evidence.add(f64::from(random.random_bool(auc))));
            evidence.has_passed()
        };
        (0..shifts).filter(passes).count()
    }

    #[test]
    fn chance_passes_in_under_one_long_shift_in_a_hundred() {
        let passed = shifts_that_pass(0.5, 500, 2000);
        assert!(passed < 20, "{passed}");
    }

    #[test]
    fn a_clear_response_nearly_always_passes_within_sixty_messages() {
        let passed = shifts_that_pass(0.85, 60, 200);
        assert!(passed >= 190, "{passed}");
    }
}
