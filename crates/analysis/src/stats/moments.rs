//! Means and variances of many matrices, without keeping them.

use ndarray::{Array2, ArrayView2, Zip};

use super::interval::t_95;

/// The running mean and scatter of each element, by Welford's method.
#[derive(Clone, Debug)]
pub(crate) struct Moments {
    count: usize,
    mean: Array2<f64>,
    scatter: Array2<f64>,
}

impl Moments {
    pub(crate) fn new(shape: (usize, usize)) -> Self {
        Self {
            count: 0,
            mean: Array2::zeros(shape),
            scatter: Array2::zeros(shape),
        }
    }

    pub(crate) fn add(&mut self, values: ArrayView2<f64>) {
        self.count += 1;
        let weight = (self.count as f64).recip();
        Zip::from(&mut self.mean)
            .and(&mut self.scatter)
            .and(values)
            .for_each(|mean, scatter, &value| {
                let step = value - *mean;
                *mean += weight * step;
                *scatter += step * (value - *mean);
            });
    }

    pub(crate) fn count(&self) -> usize {
        self.count
    }

    pub(crate) fn mean(&self) -> &Array2<f64> {
        &self.mean
    }

    /// Half the width of the mean's 95 % interval.
    pub(crate) fn margin(&self) -> Option<Array2<f64>> {
        let (t, count) = (t_95(self.count)?, self.count as f64);
        Some(
            self.scatter
                .mapv(|scatter| t * (scatter / (count - 1.0) / count).sqrt()),
        )
    }

    /// The share of the variance that the class explains, negative where `other` is higher.
    pub(crate) fn signed_r2(&self, other: &Self) -> Array2<f64> {
        let weight = (self.count * other.count) as f64 / (self.count + other.count) as f64;
        let within = &self.scatter + &other.scatter;
        Zip::from(&self.mean)
            .and(&other.mean)
            .and(&within)
            .map_collect(|ours, theirs, within| {
                let between = weight * (ours - theirs).powi(2);
                if between > 0.0 {
                    (between / (between + within)).copysign(ours - theirs)
                } else {
                    0.0
                }
            })
    }
}
