//! The `[site]` and `[[rovers]]` parts of a scenario.

mod protocols;
mod rovers;
mod site;
#[cfg(test)]
mod tests;

use std::{fmt::Debug, ops::RangeInclusive};

pub use protocols::{Ros2Format, Ros2Settings, Vda5050Settings};
pub(crate) use rovers::GOLDEN_ANGLE_RAD;
pub use rovers::{Connection, FrameSettings, RoverSettings, RoverSpec, roster};
pub use site::{MapSettings, PlaceSettings, SiteSettings, ZoneSettings};

/// Wide enough for UTM coordinates.
const COORDINATES_M: RangeInclusive<f64> = -1e7..=1e7;

/// A setting with a value that cannot be used.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("{key} is {value}, but must be {allowed}")]
pub struct InvalidSetting {
    /// Its path in the scenario.
    pub key: String,
    /// What was given.
    pub value: String,
    /// What it may be.
    pub allowed: String,
}

impl InvalidSetting {
    /// Fails unless `value` is in `range`.
    pub fn check<T>(key: &str, value: T, range: RangeInclusive<T>) -> Result<(), Self>
    where
        T: PartialOrd + Debug,
    {
        let allowed = format!("from {:?} to {:?}", range.start(), range.end());
        Self::unless(range.contains(&value), key, value, &allowed)
    }

    fn unless(valid: bool, key: &str, value: impl Debug, allowed: &str) -> Result<(), Self> {
        if valid {
            Ok(())
        } else {
            Err(Self::new(key, value, allowed))
        }
    }

    fn new(key: &str, value: impl Debug, allowed: &str) -> Self {
        Self {
            key: key.to_owned(),
            value: format!("{value:?}"),
            allowed: allowed.to_owned(),
        }
    }

    fn under(mut self, table: &str) -> Self {
        self.key = format!("{table}.{}", self.key);
        self
    }
}

fn check_place(key: &str, place_m: [f64; 2]) -> Result<(), InvalidSetting> {
    place_m
        .into_iter()
        .try_for_each(|value| InvalidSetting::check(key, value, COORDINATES_M))
}
