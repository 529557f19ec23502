//! Means and medians, and how uncertain they are.

use mindpace_signal::quantile::{self, Method};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde::Serialize;
use statrs::distribution::{ContinuousCDF, StudentsT};

use super::{Test, differences};

const RESAMPLES: usize = 2000;

/// The least and the most that a quantity can be. An interval that is cut to this still holds the
/// true mean as often.
pub(crate) type Range = [f64; 2];
pub(crate) const UNBOUNDED: Range = [f64::NEG_INFINITY, f64::INFINITY];
pub(crate) const NOT_NEGATIVE: Range = [0.0, f64::INFINITY];
pub(crate) const SHARE: Range = [0.0, 1.0];
pub(crate) const PERCENT: Range = [0.0, 100.0];

/// An estimate with its 95 % confidence interval.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Interval {
    /// The estimate.
    pub estimate: f64,
    /// The lower limit.
    pub low: f64,
    /// The upper limit.
    pub high: f64,
}

/// The mean with Student's interval. It takes two values or more, all finite.
pub fn mean_interval(values: &[f64]) -> Option<Interval> {
    let estimate = mean(values)?;
    let margin = t_95(values.len())? * standard_error(values)?;
    Some(Interval {
        estimate,
        low: estimate - margin,
        high: estimate + margin,
    })
}

/// The mean of `a` minus `b`, pair by pair, with Student's interval.
pub fn paired_interval(a: &[f64], b: &[f64]) -> Option<Interval> {
    mean_interval(&differences(a, b)?)
}

/// Student's paired t test. The effect is the mean of `a` minus `b`.
pub(crate) fn paired_t(a: &[f64], b: &[f64]) -> Option<Test> {
    let differences = differences(a, b)?;
    let effect = mean(&differences)?;
    let statistic = effect / standard_error(&differences).filter(|&error| error > 0.0)?;
    let freedom = differences.len() - 1;
    let p = 2.0 * student(freedom)?.sf(statistic.abs());
    Some(Test {
        statistic,
        effect,
        p,
        lowest_p: 0.0,
        description: format!("t({freedom}) = {statistic:.2}"),
    })
}

/// The median with a percentile bootstrap interval, which is the same for the same values.
pub(crate) fn bootstrap_median(values: &[f64]) -> Option<Interval> {
    let estimate = median(values).filter(|_| values.len() > 1)?;
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    let mut resample = || -> Vec<f64> {
        values
            .iter()
            .map(|_| values[rng.random_range(0..values.len())])
            .collect()
    };
    let medians: Vec<f64> = (0..RESAMPLES).filter_map(|_| median(&resample())).collect();
    Some(Interval {
        estimate,
        low: quantile(&medians, 0.025)?,
        high: quantile(&medians, 0.975)?,
    })
}

pub(crate) fn mean(values: &[f64]) -> Option<f64> {
    Some(values.iter().sum::<f64>() / values.len() as f64).filter(|mean| mean.is_finite())
}

pub(crate) fn median(values: &[f64]) -> Option<f64> {
    quantile(values, 0.5)
}

/// Interpolates between the two nearest values, as NumPy and R do by default.
pub(crate) fn quantile(values: &[f64], share: f64) -> Option<f64> {
    quantile::quantile(values.iter().copied(), share, Method::Linear)
}

/// How many standard errors a 95 % interval reaches from the mean of `count` values.
pub(super) fn t_95(count: usize) -> Option<f64> {
    Some(student(count.checked_sub(1)?)?.inverse_cdf(0.975))
}

pub(super) fn student(freedom: usize) -> Option<StudentsT> {
    StudentsT::new(0.0, 1.0, freedom as f64).ok()
}

fn standard_error(values: &[f64]) -> Option<f64> {
    let (mean, count) = (mean(values)?, values.len() as f64);
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    Some((squares / (count - 1.0) / count).sqrt()).filter(|error| error.is_finite())
}
