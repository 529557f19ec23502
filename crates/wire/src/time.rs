//! Moments on the site clock, kept apart from durations and from the readings of other clocks.

use std::ops::{Add, Sub};

/// A moment on the site clock. Messages carry it as a number of seconds, in a field named `…_s`.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct SiteTime(f64);

impl SiteTime {
    /// The moment at which the site clock reads `seconds`.
    pub const fn from_seconds(seconds: f64) -> Self {
        Self(seconds)
    }

    /// The site clock's reading.
    pub const fn seconds(self) -> f64 {
        self.0
    }
}

/// A number of site seconds later.
impl Add<f64> for SiteTime {
    type Output = Self;

    fn add(self, seconds: f64) -> Self {
        Self(self.0 + seconds)
    }
}

/// The site seconds between two moments.
impl Sub for SiteTime {
    type Output = f64;

    fn sub(self, earlier: Self) -> f64 {
        self.0 - earlier.0
    }
}
