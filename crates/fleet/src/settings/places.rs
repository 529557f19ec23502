//! The places of a site that have names.

use std::collections::HashMap;

use mindpace_text::InvalidSetting;
use mindpace_wire::{Circle, Place};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    COORDINATES_M,
    gps::{GpsError, GpsPosition},
};
use crate::{
    Fence,
    places::{MAX_NAME_CHARS, folded},
    point,
};

/// The site travels to each console in one message, together with its map.
pub(crate) const MAX_PLACES: usize = 10_000;

/// A place that jobs and people call by its name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct NamedPlaceSettings {
    /// Any text. Names that differ only in letter case or spacing count as the same.
    pub name: String,
    /// Its centre, as `[x, y]`. Give this, or `lat_deg` and `lon_deg`.
    pub at_m: Option<[f64; 2]>,
    /// The latitude of its centre. It needs `site.origin`.
    pub lat_deg: Option<f64>,
    /// The longitude of its centre.
    pub lon_deg: Option<f64>,
    /// A rover within this distance of the centre has arrived.
    pub radius_m: f64,
    /// Whether rovers can recharge here, as at the lander.
    pub charger: bool,
}

impl Default for NamedPlaceSettings {
    fn default() -> Self {
        Self {
            name: String::new(),
            at_m: None,
            lat_deg: None,
            lon_deg: None,
            radius_m: 2.0,
            charger: false,
        }
    }
}

/// What is wrong with one place.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum PlaceError {
    #[error("it needs a name of 1 to {MAX_NAME_CHARS} characters on one line")]
    Name,
    #[error("it needs one position: either metres, or a latitude and a longitude")]
    Position,
    #[error(transparent)]
    Gps(#[from] GpsError),
    #[error("its radius is {0} m, but must be from 0.3 to 1000 m")]
    Radius(f64),
    #[error("at x = {x_m} m and y = {y_m} m, {trespass}")]
    Barred {
        x_m: f64,
        y_m: f64,
        trespass: String,
    },
    #[error("{0} has the same name")]
    Twice(String),
}

impl NamedPlaceSettings {
    /// A place with its centre at `at_m`, which is no charger.
    pub fn new(name: impl Into<String>, at_m: [f64; 2], radius_m: f64) -> Self {
        Self {
            name: name.into(),
            at_m: Some(at_m),
            radius_m,
            ..Self::default()
        }
    }

    fn centre_m(&self, origin: Option<GpsPosition>) -> Result<[f64; 2], PlaceError> {
        match (self.at_m, self.lat_deg, self.lon_deg) {
            (Some(at_m), None, None) if at_m.iter().all(|it| COORDINATES_M.contains(it)) => {
                Ok(at_m)
            }
            (None, Some(lat_deg), Some(lon_deg)) => {
                Ok(GpsPosition { lat_deg, lon_deg }.on_site(origin)?)
            }
            _ => Err(PlaceError::Position),
        }
    }

    /// The place as the nodes know it. It has no area if its position is not valid.
    pub(super) fn place(&self, origin: Option<GpsPosition>) -> Place {
        Place {
            name: self.name.trim().to_owned(),
            area: self.centre_m(origin).ok().map(|[x_m, y_m]| Circle {
                centre: Some(point(x_m, y_m)),
                radius_m: self.radius_m,
            }),
            charger: self.charger,
        }
    }
}

/// Checks places one after another, and remembers their names.
pub(crate) struct PlaceCheck<'a> {
    fence: &'a Fence,
    origin: Option<GpsPosition>,
    /// Where the place of each folded name was written.
    sources: HashMap<String, String>,
}

impl<'a> PlaceCheck<'a> {
    pub(crate) fn new(fence: &'a Fence, origin: Option<GpsPosition>) -> Self {
        Self {
            fence,
            origin,
            sources: HashMap::new(),
        }
    }

    /// Checks `place`, which errors about later places call `source`.
    pub(crate) fn admit(
        &mut self,
        place: &NamedPlaceSettings,
        source: String,
    ) -> Result<(), PlaceError> {
        let (name, key) = (place.name.trim(), folded(&place.name));
        if key.is_empty()
            || name.chars().count() > MAX_NAME_CHARS
            || name.contains(char::is_control)
        {
            return Err(PlaceError::Name);
        }
        let [x_m, y_m] = place.centre_m(self.origin)?;
        if !(0.3..=1000.0).contains(&place.radius_m) {
            return Err(PlaceError::Radius(place.radius_m));
        }
        if let Some(trespass) = self.fence.trespass(point(x_m, y_m)) {
            return Err(PlaceError::Barred { x_m, y_m, trespass });
        }
        match self.sources.insert(key, source) {
            Some(earlier) => Err(PlaceError::Twice(earlier)),
            None => Ok(()),
        }
    }

    /// Checks the places of the `[site]` table.
    pub(crate) fn admit_all(
        &mut self,
        places: &[NamedPlaceSettings],
    ) -> Result<(), InvalidSetting> {
        InvalidSetting::check("the number of site.places", places.len(), 0..=MAX_PLACES)?;
        places.iter().enumerate().try_for_each(|(index, place)| {
            let key = format!("site.places[{index}]");
            self.admit(place, key.clone()).map_err(|error| {
                let name: String = place.name.chars().take(MAX_NAME_CHARS).collect();
                InvalidSetting::new(&key, name, &format!("corrected: {error}"))
            })
        })
    }
}
