//! A least-squares line through points that are seen once.

use mindpace_signal::quantile::{self, Method};

/// Welford's running moments, which stay exact for time stamps as large as Unix time.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct LineFit {
    count: f64,
    mean_x: f64,
    mean_y: f64,
    sum_xx: f64,
    sum_xy: f64,
}

impl LineFit {
    pub(crate) fn add(&mut self, x: f64, y: f64) {
        self.count += 1.0;
        let from_mean_x = x - self.mean_x;
        self.mean_x += from_mean_x / self.count;
        self.mean_y += (y - self.mean_y) / self.count;
        self.sum_xx += from_mean_x * (x - self.mean_x);
        self.sum_xy += from_mean_x * (y - self.mean_y);
    }

    /// None until two points differ in x.
    pub(crate) fn slope(&self) -> Option<f64> {
        Self::common_slope([self])
    }

    /// The slope of parallel lines, each with an intercept of its own.
    pub(crate) fn common_slope<'a>(fits: impl IntoIterator<Item = &'a Self>) -> Option<f64> {
        let (xx, xy) = fits.into_iter().fold((0.0, 0.0), |(xx, xy), fit| {
            (xx + fit.sum_xx, xy + fit.sum_xy)
        });
        (xx > 0.0).then(|| xy / xx)
    }

    pub(crate) fn at(&self, x: f64) -> f64 {
        self.mean_y + self.slope().unwrap_or(0.0) * (x - self.mean_x)
    }
}

/// The value that a `share` of `values` do not exceed; NaN if there are none.
pub(crate) fn quantile(values: &[f64], share: f64) -> f64 {
    quantile::quantile(values.iter().copied(), share, Method::Lower).unwrap_or(f64::NAN)
}
