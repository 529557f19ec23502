//! GPS positions, and where they lie on the site.

use map_3d::{Ellipsoid, geodetic2enu};
use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The site is taken to be flat. This far from the origin, that shortens distances by 0.5 m.
const MAX_FROM_ORIGIN_M: f64 = 50_000.0;

/// A position on the WGS 84 ellipsoid, as GPS gives it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct GpsPosition {
    /// Degrees north of the equator; negative to the south.
    pub lat_deg: f64,
    /// Degrees east of Greenwich; negative to the west.
    pub lon_deg: f64,
}

/// Why a GPS position cannot be put on the site.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub(crate) enum GpsError {
    #[error("a GPS position needs site.origin, which says where x = y = 0 lies")]
    NoOrigin,
    #[error("latitude {} and longitude {} seem to be swapped", .0.lat_deg, .0.lon_deg)]
    Swapped(GpsPosition),
    #[error(
        "latitude {} and longitude {} are not degrees of WGS 84",
        .0.lat_deg, .0.lon_deg
    )]
    NotDegrees(GpsPosition),
    #[error(
        "latitude {} and longitude {} are {:.0} km from site.origin, and the limit is {} km",
        .0.lat_deg, .0.lon_deg, .1 / 1e3, MAX_FROM_ORIGIN_M / 1e3
    )]
    Far(GpsPosition, f64),
}

impl GpsPosition {
    pub(super) fn validate(&self) -> Result<(), InvalidSetting> {
        InvalidSetting::check("lat_deg", self.lat_deg, -90.0..=90.0)?;
        InvalidSetting::check("lon_deg", self.lon_deg, -180.0..=180.0)
    }

    /// Metres east and north of `origin`, on the plane that touches the ellipsoid there.
    pub(crate) fn on_site(self, origin: Option<Self>) -> Result<[f64; 2], GpsError> {
        let origin = origin.ok_or(GpsError::NoOrigin)?;
        let swapped = Self {
            lat_deg: self.lon_deg,
            lon_deg: self.lat_deg,
        };
        self.near(origin)
            .map_err(|error| match swapped.near(origin) {
                Ok(_) => GpsError::Swapped(self),
                Err(_) => error,
            })
    }

    fn near(self, origin: Self) -> Result<[f64; 2], GpsError> {
        self.validate().map_err(|_| GpsError::NotDegrees(self))?;
        let (east_m, north_m, up_m) = geodetic2enu(
            self.lat_deg.to_radians(),
            self.lon_deg.to_radians(),
            0.0,
            origin.lat_deg.to_radians(),
            origin.lon_deg.to_radians(),
            0.0,
            Ellipsoid::WGS84,
        );
        let distance_m = east_m.hypot(north_m).hypot(up_m);
        if distance_m > MAX_FROM_ORIGIN_M {
            return Err(GpsError::Far(self, distance_m));
        }
        // Machines differ in the last digits of a sine, and must still agree on the site's digest.
        Ok([east_m, north_m].map(|metres| (metres * 1e3).round() / 1e3 + 0.0))
    }
}
