//! Signal detection theory.

use std::f64::consts::SQRT_2;

use statrs::distribution::{ContinuousCDF, Normal};

/// How well a person's key presses tell targets from the rest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sensitivity {
    pub(crate) d_prime: f64,
    /// Φ(d′/√2), which can be set beside a detector's AUC.
    pub(crate) auc: f64,
}

impl Sensitivity {
    /// A count of none or all is moved by half a trial, since d′ would be infinite.
    pub(crate) fn new(hits: u64, targets: u64, false_alarms: u64, others: u64) -> Option<Self> {
        let normal = Normal::standard();
        let z = |count: u64, of: u64| {
            (of > 0)
                .then(|| normal.inverse_cdf((count as f64).clamp(0.5, of as f64 - 0.5) / of as f64))
        };
        let d_prime = z(hits, targets)? - z(false_alarms, others)?;
        Some(Self {
            d_prime,
            auc: normal.cdf(d_prime / SQRT_2),
        })
    }
}

/// False-alarm rate and hit rate as the threshold falls through every score.
pub(crate) fn roc(targets: &[f64], others: &[f64]) -> Vec<[f64; 2]> {
    let labelled = targets
        .iter()
        .map(|&score| (score, true))
        .chain(others.iter().map(|&score| (score, false)));
    let mut labelled: Vec<(f64, bool)> = labelled.collect();
    labelled.sort_by(|a, b| b.0.total_cmp(&a.0));
    let (mut hits, mut false_alarms) = (0, 0);
    let mut curve = vec![[0.0, 0.0]];
    for tied in labelled.chunk_by(|a, b| a.0 == b.0) {
        let found = tied.iter().filter(|(_, is_target)| *is_target).count();
        hits += found;
        false_alarms += tied.len() - found;
        curve.push([
            false_alarms as f64 / others.len() as f64,
            hits as f64 / targets.len() as f64,
        ]);
    }
    curve
}
