//! What becomes of an epoch when electrodes fail.

use mindpace_signal::Condition;
use ndarray::Axis;

use crate::{
    cut::Cut,
    linalg::{self, Matrix},
};

/// Keeps the estimate of a channel from resting on tiny differences between its neighbours.
const SHRINKAGE: f64 = 1e-3;

pub(crate) fn is_dead(condition: Condition) -> bool {
    condition > Condition::Noisy
}

impl Cut {
    pub(crate) fn is_clean(&self) -> bool {
        self.conditions
            .iter()
            .all(|condition| condition.is_usable())
    }

    /// Whether enough electrodes live to estimate the rest, and so to train on it.
    pub(crate) fn is_trainable(&self) -> bool {
        self.count(is_dead) <= self.conditions.len() / 4
    }

    /// Why no verdict can rest on it, if none can.
    pub(crate) fn fault(&self, channels: &[String], spare_electrodes: usize) -> Option<String> {
        const MAX_NAMED: usize = 4;
        if self.count(is_dead) > spare_electrodes || !self.is_trainable() {
            let dead = channels
                .iter()
                .zip(&self.conditions)
                .filter(|&(_, &condition)| is_dead(condition));
            let named: Vec<String> = dead
                .take(MAX_NAMED)
                .map(|(name, condition)| format!("{name} is {condition}"))
                .collect();
            return Some(match self.count(is_dead) - named.len() {
                0 => named.join(", "),
                more => format!("{}, and {more} more electrodes are dead", named.join(", ")),
            });
        }
        let bad = self.count(|condition| !condition.is_usable());
        (2 * bad > channels.len()).then(|| "most electrodes are noisy".to_owned())
    }

    /// A branch's view, with each failed channel replaced by its expectation given the others.
    pub(crate) fn repaired(&self, branch: usize, covariance: &Matrix) -> Matrix {
        let mut epoch = self.view(branch);
        if self.is_clean() {
            return epoch;
        }
        // Noise on many channels at once is a movement, and the few others cannot stand in for them.
        let is_local = self.count(|condition| !condition.is_usable()) <= self.conditions.len() / 4;
        let has_failed =
            |condition: Condition| is_dead(condition) || (is_local && !condition.is_usable());
        let (failed, good): (Vec<usize>, Vec<usize>) =
            (0..epoch.nrows()).partition(|&row| has_failed(self.conditions[row]));
        if good.is_empty() {
            return epoch * 0.0;
        }
        let with_good = covariance.select(Axis(1), &good);
        let precision =
            linalg::pseudo_inverse(&linalg::shrink(with_good.select(Axis(0), &good), SHRINKAGE));
        let estimates = with_good
            .select(Axis(0), &failed)
            .dot(&precision)
            .dot(&epoch.select(Axis(0), &good));
        for (&row, estimate) in failed.iter().zip(estimates.rows()) {
            epoch.row_mut(row).assign(&estimate);
        }
        epoch
    }

    fn count(&self, matches: impl Fn(Condition) -> bool) -> usize {
        self.conditions
            .iter()
            .filter(|&&condition| matches(condition))
            .count()
    }
}
