//! The `[site]` table: the places that tasks name, and where rovers may drive.

use std::path::{Path, PathBuf};

use mindpace_text::InvalidSetting;
use mindpace_wire::{Circle, Point, Polygon, Site};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{GpsPosition, NamedPlaceSettings, check_place, places::PlaceCheck};
use crate::{Fence, point};

const MAX_LANDMARKS: usize = 99;
pub(super) const MAX_ZONES: usize = 2000;
/// The corners of all zones together.
const MAX_CORNERS_IN_ALL: usize = 40_000;
pub(super) const MAX_CORNERS: usize = 200;

/// The ground that the rovers share. x is east and y is north, in metres.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct SiteSettings {
    /// Where rovers recharge: the lander, or a real site's charger.
    pub lander: PlaceSettings,
    /// The places that tasks send rovers to, numbered from 1.
    pub landmarks: Vec<PlaceSettings>,
    /// The corners of the outline that rovers stay within, each as `[x, y]`.
    pub boundary_m: Vec<[f64; 2]>,
    /// Outlines that rovers stay out of.
    pub keep_out: Vec<ZoneSettings>,
    /// A picture of the site from above.
    pub map: Option<MapSettings>,
    /// Where x = y = 0 lies on the earth. GPS positions need it.
    pub origin: Option<GpsPosition>,
    /// The places that jobs and people call by name.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub places: Vec<NamedPlaceSettings>,
    /// GeoJSON and CSV files with more places and zones, and perhaps the boundary.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub import: Vec<PathBuf>,
    /// The zone in which people write times, such as `Europe/Zurich`. By default UTC.
    pub time_zone: Option<String>,
}

/// A round place.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlaceSettings {
    /// Its centre, as `[x, y]`.
    pub at_m: [f64; 2],
    /// A rover within this distance of the centre has arrived.
    pub radius_m: f64,
}

/// A keep-out zone.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ZoneSettings {
    /// Names it in the console and in refusals.
    pub name: String,
    /// Its corners, each as `[x, y]`.
    pub corners_m: Vec<[f64; 2]>,
}

/// A picture of the site, north up. Planned routes go round the walls of an occupancy map, but
/// only a zone stops a rover.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct MapSettings {
    /// A PNG, JPEG or PGM image, or the YAML file of a ROS occupancy map.
    pub file: PathBuf,
    /// The side of a pixel. An image needs it; an occupancy map has its own.
    pub metres_per_pixel: Option<f64>,
    /// The south-west corner, as `[x, y]`. By default an occupancy map's own, or `[0, 0]`.
    pub origin_m: Option<[f64; 2]>,
}

impl Default for SiteSettings {
    fn default() -> Self {
        // At 1 m/s, each landmark is 20 to 40 s from the lander.
        let landmarks = [
            [-25.0, -9.0],
            [-24.0, 22.0],
            [4.0, 36.0],
            [27.0, 13.0],
            [21.0, -22.0],
        ];
        Self {
            lander: PlaceSettings {
                at_m: [0.0, 0.0],
                radius_m: 5.0,
            },
            landmarks: landmarks
                .map(|at_m| PlaceSettings {
                    at_m,
                    radius_m: 4.0,
                })
                .into(),
            boundary_m: vec![[-50.0, -50.0], [50.0, -50.0], [50.0, 50.0], [-50.0, 50.0]],
            keep_out: Vec::new(),
            map: None,
            origin: None,
            places: Vec::new(),
            import: Vec::new(),
            time_zone: None,
        }
    }
}

impl SiteSettings {
    /// Checks each value, and that rovers may drive to the lander, each landmark and each place.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        InvalidSetting::unless(
            self.import.is_empty(),
            "site.import",
            &self.import,
            "given in the scenario's file, where it is read",
        )?;
        check_outline("site.boundary_m", &self.boundary_m)?;
        InvalidSetting::check(
            "the number of site.keep_out",
            self.keep_out.len(),
            0..=MAX_ZONES,
        )?;
        InvalidSetting::check(
            "the number of corners in site.keep_out",
            self.keep_out.iter().map(|it| it.corners_m.len()).sum(),
            0..=MAX_CORNERS_IN_ALL,
        )?;
        for (index, zone) in self.keep_out.iter().enumerate() {
            check_outline(
                &format!("site.keep_out[{index}].corners_m"),
                &zone.corners_m,
            )?;
        }
        if let Some(origin) = &self.origin {
            origin
                .validate()
                .map_err(|error| error.under("site.origin"))?;
        }
        if let Some(name) = &self.time_zone {
            check_time_zone(name)?;
        }
        let fence = Fence::new(&self.outline());
        PlaceCheck::new(&fence, self.origin).admit_all(&self.places)?;
        self.lander
            .validate(&fence)
            .map_err(|error| error.under("site.lander"))?;
        InvalidSetting::check(
            "the number of site.landmarks",
            self.landmarks.len(),
            usize::from(self.places.is_empty())..=MAX_LANDMARKS,
        )?;
        for (index, landmark) in self.landmarks.iter().enumerate() {
            let table = format!("site.landmarks[{index}]");
            landmark
                .validate(&fence)
                .map_err(|error| error.under(&table))?;
        }
        if let Some(map) = &self.map {
            let named = !map.file.as_os_str().is_empty();
            InvalidSetting::unless(named, "site.map.file", &map.file, "the path of a map")?;
            check_place("site.map.origin_m", map.origin_m.unwrap_or_default())?;
            let scale = map.metres_per_pixel.unwrap_or(1.0);
            InvalidSetting::check("site.map.metres_per_pixel", scale, 1e-4..=1e3)?;
        }
        Ok(())
    }

    /// Makes the paths in it relative to `folder`, that of the scenario file.
    pub fn resolve_paths(&mut self, folder: &Path) {
        if let Some(map) = &mut self.map {
            map.file = folder.join(&map.file);
        }
        for file in &mut self.import {
            *file = folder.join(&*file);
        }
    }

    /// The site without terrain, rocks or map.
    pub fn outline(&self) -> Site {
        let polygon = |name: &str, corners: &[[f64; 2]]| Polygon {
            name: name.to_owned(),
            corners: corners.iter().map(|&[x, y]| point(x, y)).collect(),
        };
        Site {
            landmarks: self.landmarks.iter().map(PlaceSettings::circle).collect(),
            lander: Some(self.lander.circle()),
            boundary: Some(polygon("", &self.boundary_m)),
            keep_out: self
                .keep_out
                .iter()
                .map(|zone| polygon(&zone.name, &zone.corners_m))
                .collect(),
            places: self.places.iter().map(|it| it.place(self.origin)).collect(),
            time_zone: self.time_zone.clone().unwrap_or_default(),
            ..Site::default()
        }
    }
}

impl PlaceSettings {
    pub(super) fn centre(&self) -> Point {
        point(self.at_m[0], self.at_m[1])
    }

    fn circle(&self) -> Circle {
        Circle {
            centre: Some(self.centre()),
            radius_m: self.radius_m,
        }
    }

    fn validate(&self, fence: &Fence) -> Result<(), InvalidSetting> {
        InvalidSetting::check("radius_m", self.radius_m, 0.3..=1000.0)?;
        check_allowed("at_m", self.at_m, fence)
    }
}

pub(super) fn check_allowed(
    key: &str,
    place_m: [f64; 2],
    fence: &Fence,
) -> Result<(), InvalidSetting> {
    check_place(key, place_m)?;
    let allowed = fence.clearance_m(point(place_m[0], place_m[1])) > 0.0;
    InvalidSetting::unless(
        allowed,
        key,
        place_m,
        "inside site.boundary_m and outside each keep-out zone",
    )
}

fn check_time_zone(name: &str) -> Result<(), InvalidSetting> {
    if jiff::tz::TimeZone::get(name).is_ok_and(|zone| !zone.is_unknown()) {
        return Ok(());
    }
    let known: Vec<String> = jiff::tz::db()
        .available()
        .map(|it| it.to_string())
        .collect();
    let mut known = known.iter().map(String::as_str);
    let city = format!("/{}", name.trim().replace(' ', "_").to_lowercase());
    let example = mindpace_text::closest(name, known.clone());
    let example = known
        .find(|it| it.to_lowercase().ends_with(&city))
        .or(example);
    let allowed = format!(
        "a name from the IANA time zone database, such as {:?}",
        example.unwrap_or("Europe/Zurich")
    );
    Err(InvalidSetting::new("site.time_zone", name, &allowed))
}

fn check_outline(key: &str, corners: &[[f64; 2]]) -> Result<(), InvalidSetting> {
    InvalidSetting::check(
        &format!("the number of corners in {key}"),
        corners.len(),
        3..=MAX_CORNERS,
    )?;
    corners
        .iter()
        .try_for_each(|&corner| check_place(key, corner))
}
