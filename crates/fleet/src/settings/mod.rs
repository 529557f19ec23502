//! The `[site]` and `[[rovers]]` parts of a scenario.

mod gps;
mod import;
mod places;
mod protocols;
mod rovers;
mod site;
mod starts;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use mindpace_text::InvalidSetting;

pub use gps::GpsPosition;
pub use places::NamedPlaceSettings;
pub use protocols::{Ros2Format, Ros2Settings, Vda5050Settings};
pub(crate) use rovers::GOLDEN_ANGLE_RAD;
pub use rovers::{Connection, FrameSettings, RoverSettings, RoverSpec, outfits, roster};
pub use site::{MapSettings, PlaceSettings, SiteSettings, ZoneSettings};

/// Wide enough for UTM coordinates.
pub(crate) const COORDINATES_M: RangeInclusive<f64> = -1e7..=1e7;

fn check_place(key: &str, place_m: [f64; 2]) -> Result<(), InvalidSetting> {
    place_m
        .into_iter()
        .try_for_each(|value| InvalidSetting::check(key, value, COORDINATES_M))
}
