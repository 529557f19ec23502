//! Intervals and tests. A function gives `None` where its statistic is undefined: with too few
//! values, or with no variation among them.

mod anova;
mod detection;
mod interval;
mod moments;
mod ranks;
#[cfg(test)]
mod tests;

pub(crate) use anova::repeated_measures;
pub(crate) use detection::{Sensitivity, roc};
pub use interval::{Interval, mean_interval, paired_interval};
pub(crate) use interval::{
    NOT_NEGATIVE, PERCENT, Range, SHARE, UNBOUNDED, bootstrap_median, mean, median, paired_t,
    quantile,
};
pub(crate) use moments::Moments;
pub(crate) use ranks::{friedman, spearman, wilcoxon};

/// The outcome of a two-sided test.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Test {
    /// The test's statistic.
    pub(crate) statistic: f64,
    /// The size of the effect; each test says which.
    pub(crate) effect: f64,
    pub(crate) p: f64,
    /// The lowest p that so many values could have given.
    pub(crate) lowest_p: f64,
    /// The test and its statistic, as a paper would give them.
    pub(crate) description: String,
}

impl Test {
    /// The test of an effect with this sign only.
    pub(crate) fn one_sided(self, sign: f64) -> Self {
        Self {
            p: if self.effect * sign > 0.0 {
                self.p / 2.0
            } else {
                1.0 - self.p / 2.0
            },
            lowest_p: self.lowest_p / 2.0,
            description: format!("{}, one-sided", self.description),
            ..self
        }
    }
}

/// Holm's step-down correction of a family of p-values, in their order.
pub(crate) fn holm(p_values: &[f64]) -> Vec<f64> {
    let mut order: Vec<usize> = (0..p_values.len()).collect();
    order.sort_by(|&a, &b| p_values[a].total_cmp(&p_values[b]));
    let mut corrected = vec![1.0; p_values.len()];
    let mut highest: f64 = 0.0;
    for (rank, index) in order.into_iter().enumerate() {
        highest = highest.max(p_values[index] * (p_values.len() - rank) as f64);
        corrected[index] = highest.min(1.0);
    }
    corrected
}

fn differences(a: &[f64], b: &[f64]) -> Option<Vec<f64>> {
    (a.len() == b.len()).then(|| a.iter().zip(b).map(|(a, b)| a - b).collect())
}
