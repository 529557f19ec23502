//! What becomes of an epoch when electrodes fail.

use mindpace_signal::Condition;
use ndarray::Axis;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;

use crate::{
    cut::Cut,
    linalg::{self, Matrix},
};

/// Keeps the estimate of a channel from resting on tiny differences between its neighbours.
const SHRINKAGE: f64 = 1e-3;

pub(crate) fn is_dead(condition: Condition) -> bool {
    condition > Condition::Noisy
}

/// The map from the `good` channels to the expectation of the `failed` ones.
fn estimator(covariance: &Matrix, failed: &[usize], good: &[usize]) -> Matrix {
    let with_good = covariance.select(Axis(1), good);
    let precision =
        linalg::pseudo_inverse(&linalg::shrink(with_good.select(Axis(0), good), SHRINKAGE));
    with_good.select(Axis(0), failed).dot(&precision)
}

/// The covariance of what the `good` channels cannot tell of the `failed` ones.
pub(crate) fn unexplained(covariance: &Matrix, failed: &[usize], good: &[usize]) -> Matrix {
    let with_failed = covariance.select(Axis(1), failed);
    let explained = estimator(covariance, failed, good).dot(&with_failed.select(Axis(0), good));
    with_failed.select(Axis(0), failed) - explained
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
        let (failed, good) = self.failed_and_good();
        if good.is_empty() {
            return epoch * 0.0;
        }
        let estimates = estimator(covariance, &failed, &good).dot(&epoch.select(Axis(0), &good));
        for (&row, estimate) in failed.iter().zip(estimates.rows()) {
            epoch.row_mut(row).assign(&estimate);
        }
        epoch
    }

    /// Whether the channels that have failed are few enough for the others to stand in for them.
    pub(crate) fn has_few_failures(&self) -> bool {
        self.count(|condition| !condition.is_usable()) <= self.conditions.len() / 4
    }

    /// Repairs it for good, for features of power: each estimate also gets as much noise as the
    /// other channels cannot explain, without which the electrode would look unusually calm.
    pub(crate) fn fill_in(&mut self, covariances: &[Matrix]) {
        let (failed, good) = self.failed_and_good();
        if failed.is_empty() || good.is_empty() {
            return;
        }
        let mut random = ChaCha8Rng::seed_from_u64(0);
        for (branch, covariance) in covariances.iter().enumerate() {
            let mut view = self.repaired(branch, covariance);
            let shape = (failed.len(), view.ncols());
            let white = Matrix::from_shape_simple_fn(shape, || random.sample(StandardNormal));
            let unexplained = unexplained(covariance, &failed, &good);
            let noise = linalg::map_eigenvalues(&unexplained, f64::sqrt).dot(&white);
            for (&row, noise) in failed.iter().zip(noise.rows()) {
                view.row_mut(row).scaled_add(1.0, &noise);
            }
            self.views[branch] = view.mapv(|value| value as f32);
        }
        for row in failed {
            self.conditions[row] = Condition::Good;
        }
    }

    fn failed_and_good(&self) -> (Vec<usize>, Vec<usize>) {
        // Noise on many channels at once is a movement, and the few others cannot stand in for them.
        let is_local = self.has_few_failures();
        let has_failed =
            |condition: Condition| is_dead(condition) || (is_local && !condition.is_usable());
        (0..self.conditions.len()).partition(|&row| has_failed(self.conditions[row]))
    }

    fn count(&self, matches: impl Fn(Condition) -> bool) -> usize {
        self.conditions
            .iter()
            .filter(|&&condition| matches(condition))
            .count()
    }
}
