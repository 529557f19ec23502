//! Euclidean alignment (He and Wu 2020): mapping one day's or person's EEG so that its spatial
//! covariance is that of another. It needs no labels.

use std::collections::VecDeque;

use mindpace_signal::quantile::upper_median;

use crate::{
    cut::Cut,
    linalg::{self, Matrix},
};

/// Keeps a direction that is all but missing on one side from being blown up.
const SHRINKAGE: f64 = 0.01;
/// An epoch with more than this multiple of the median power holds an artifact.
const MAX_POWER_RATIO: f64 = 3.0;
/// The running covariance rests on so many windows, one from each second.
const WINDOWS: usize = 120;
/// The model's own covariance counts as so many windows, so that the first few move it little.
const PRIOR_WINDOWS: f64 = 5.0;

/// The spatial covariance of those epochs that hold no large artifact.
pub(crate) fn typical_covariance(epochs: &[&Matrix]) -> Matrix {
    let powers: Vec<f64> = epochs
        .iter()
        .map(|epoch| epoch.fold(0.0, |sum, value| sum + value * value))
        .collect();
    let limit = MAX_POWER_RATIO * upper_median(powers.clone());
    let typical = epochs
        .iter()
        .zip(powers)
        .filter(|&(_, power)| power <= limit);
    linalg::mean(typical.map(|(epoch, _)| linalg::second_moment(epoch)))
}

/// The map that turns signal of covariance `from` into signal of covariance `to`.
pub(crate) fn map_between(from: &Matrix, to: &Matrix) -> Matrix {
    let [from, to] = [from, to].map(|covariance| linalg::shrink(covariance.clone(), SHRINKAGE));
    linalg::map_eigenvalues(&to, f64::sqrt).dot(&linalg::inverse_root(&from))
}

/// Applies one map to each branch's view.
pub(crate) fn apply(maps: &[Matrix], cut: &mut Cut) {
    for (branch, map) in maps.iter().enumerate() {
        cut.views[branch] = map.dot(&cut.view(branch)).mapv(|value| value as f32);
    }
}

/// Follows the background's covariance during a run. It sees no verdicts and no labels, so it cannot
/// learn an overloaded operator's responses as normal.
#[derive(Clone, Debug)]
pub(crate) struct Aligner {
    references: Vec<Matrix>,
    /// For each window, each branch's view.
    recent: VecDeque<Vec<Matrix>>,
    stride: u64,
    next_onset: u64,
}

impl Aligner {
    pub(crate) fn new(references: &[Matrix], rate_hz: f64) -> Self {
        let stride = rate_hz.ceil() as u64;
        Self {
            references: references.to_vec(),
            recent: VecDeque::new(),
            stride,
            next_onset: stride,
        }
    }

    /// Where the next window is to be cut.
    pub(crate) fn next_onset(&self) -> u64 {
        self.next_onset
    }

    pub(crate) fn restart(&mut self) {
        self.next_onset = self.stride;
    }

    /// Takes the window at [`Self::next_onset`], if it could be cut.
    pub(crate) fn learn(&mut self, window: Option<&Cut>) {
        self.next_onset += self.stride;
        let Some(window) = window.filter(|window| window.is_clean()) else {
            return;
        };
        if self.recent.len() == WINDOWS {
            self.recent.pop_front();
        }
        self.recent.push_back(
            (0..window.views.len())
                .map(|branch| window.view(branch))
                .collect(),
        );
    }

    pub(crate) fn align(&self, cut: &mut Cut) {
        if self.recent.is_empty() {
            return;
        }
        let trust = self.recent.len() as f64 / (self.recent.len() as f64 + PRIOR_WINDOWS);
        let map = |(branch, reference): (usize, &Matrix)| {
            let windows: Vec<&Matrix> = self.recent.iter().map(|views| &views[branch]).collect();
            map_between(
                &(typical_covariance(&windows) * trust + reference * (1.0 - trust)),
                reference,
            )
        };
        apply(
            &self
                .references
                .iter()
                .enumerate()
                .map(map)
                .collect::<Vec<_>>(),
            cut,
        );
    }
}
