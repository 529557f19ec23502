//! Places and outlines from GeoJSON (RFC 7946): points are places, and polygons are zones.

use geojson::{Feature, GeometryValue, JsonValue, Position, feature::Id};
use mindpace_text::Error;
use serde::Deserialize;

use super::{CHARGER, Item, KIND, NAME, RADIUS, Shape, Source, letters, refusal, yes_or_no};
use crate::settings::{GpsPosition, NamedPlaceSettings};

/// How the names of WGS 84 end in the `crs` member, which older files have.
const WGS_84: [&str; 3] = ["CRS84", ":4326", ":4979"];

pub(super) fn read(
    text: &str,
    origin: &str,
    site_origin: Option<GpsPosition>,
) -> Result<Vec<Item>, Error> {
    let document: JsonValue = serde_json::from_str(text)
        .map_err(|error| refusal(origin, format!("it is not valid JSON: {error}")))?;
    if let Some(system) = document["crs"]["properties"]["name"].as_str()
        && !WGS_84.iter().any(|known| system.ends_with(known))
    {
        let problem = format!("its positions are in {system}; export it in WGS 84 (EPSG:4326)");
        return Err(refusal(origin, problem));
    }
    let features = match (document["type"].as_str(), document["features"].as_array()) {
        (Some("FeatureCollection"), Some(features)) => features,
        (Some("Feature"), _) => std::slice::from_ref(&document),
        _ => {
            return Err(refusal(
                origin,
                "it is no GeoJSON Feature or FeatureCollection",
            ));
        }
    };
    let mut items = Vec::new();
    for (feature, number) in features.iter().zip(1..) {
        let source = Source::Feature(number);
        let feature = Feature::deserialize(feature).map_err(|it| source.error(origin, "", it))?;
        let reader = Reader {
            feature: &feature,
            site_origin,
        };
        let name = reader.name();
        let shapes = match &feature.geometry {
            Some(geometry) => reader.shapes(&geometry.value),
            None => Err("it has no geometry".into()),
        };
        let shapes = shapes.map_err(|problem| source.error(origin, &name, problem))?;
        items.extend(shapes.into_iter().map(|shape| Item {
            source: source.clone(),
            name: name.clone(),
            shape,
        }));
    }
    Ok(items)
}

struct Reader<'a> {
    feature: &'a Feature,
    site_origin: Option<GpsPosition>,
}

impl Reader<'_> {
    /// The first of these properties that has a value, as text.
    fn property(&self, titles: &[&str]) -> Option<String> {
        let properties = self.feature.properties.as_ref()?;
        titles.iter().find_map(|title| {
            let (_, value) = properties.iter().find(|(key, _)| letters(key) == *title)?;
            let text = match value {
                JsonValue::Null => return None,
                JsonValue::String(text) => text.trim().to_owned(),
                other => other.to_string(),
            };
            Some(text).filter(|text| !text.is_empty())
        })
    }

    fn name(&self) -> String {
        self.property(NAME)
            .unwrap_or_else(|| match &self.feature.id {
                Some(Id::String(id)) => id.clone(),
                Some(Id::Number(id)) => id.to_string(),
                None => String::new(),
            })
    }

    /// Layers have kinds of their own, so one that means nothing here is passed over.
    fn kind(&self) -> String {
        letters(&self.property(KIND).unwrap_or_default())
    }

    fn is_charger(&self) -> Result<bool, String> {
        let said = self.property(CHARGER).unwrap_or_default();
        let said = yes_or_no(&said).ok_or(format!("charger is {said:?}, not true or false"))?;
        Ok(said || self.kind() == "charger")
    }

    fn shapes(&self, geometry: &GeometryValue) -> Result<Vec<Shape>, String> {
        let each = |parts: Vec<Result<Vec<Shape>, String>>| {
            let parts: Result<Vec<_>, _> = parts.into_iter().collect();
            Ok(parts?.into_iter().flatten().collect())
        };
        match geometry {
            GeometryValue::Point { coordinates } => self.place(coordinates),
            GeometryValue::MultiPoint { coordinates } => match &coordinates[..] {
                [only] => self.place(only),
                _ => Err("a place is one point; give each point a feature of its own".into()),
            },
            GeometryValue::LineString { coordinates } => self.closed_line(coordinates),
            GeometryValue::MultiLineString { coordinates } => {
                each(coordinates.iter().map(|it| self.closed_line(it)).collect())
            }
            GeometryValue::Polygon { coordinates } => self.polygon(coordinates),
            GeometryValue::MultiPolygon { coordinates } => {
                each(coordinates.iter().map(|it| self.polygon(it)).collect())
            }
            GeometryValue::GeometryCollection { geometries } => {
                each(geometries.iter().map(|it| self.shapes(&it.value)).collect())
            }
        }
    }

    fn place(&self, position: &Position) -> Result<Vec<Shape>, String> {
        if matches!(self.kind().as_str(), "zone" | "keepout" | "boundary") {
            return Err("a zone or a boundary is a polygon, and this is a point".into());
        }
        let mut place = NamedPlaceSettings {
            name: self.name(),
            at_m: Some(self.on_site(position)?),
            charger: self.is_charger()?,
            ..NamedPlaceSettings::default()
        };
        if let Some(radius) = self.property(RADIUS) {
            let problem = |_| format!("its radius is {radius:?}, not a number of metres");
            place.radius_m = radius.parse().map_err(problem)?;
        }
        Ok(vec![Shape::Place(place)])
    }

    fn closed_line(&self, line: &[Position]) -> Result<Vec<Shape>, String> {
        if line.first() != line.last() {
            return Err("an open line is no place and no zone; close it, or remove it".into());
        }
        self.polygon(&[line.to_vec()])
    }

    /// The holes of the boundary are zones. Those of a zone are part of it, since no rover could
    /// get into them.
    fn polygon(&self, rings: &[Vec<Position>]) -> Result<Vec<Shape>, String> {
        if self.kind() == "place" || self.is_charger()? {
            return Err("a place is a point with a radius_m, and this is a polygon".into());
        }
        let corners = |ring: &Vec<Position>| -> Result<Vec<_>, _> {
            ring.iter().map(|corner| self.on_site(corner)).collect()
        };
        let (outer, holes) = rings.split_first().ok_or("its polygon has no corners")?;
        if self.kind() != "boundary" {
            return Ok(vec![Shape::Zone(corners(outer)?)]);
        }
        let zones = holes.iter().map(|hole| corners(hole).map(Shape::Zone));
        std::iter::once(corners(outer).map(Shape::Boundary))
            .chain(zones)
            .collect()
    }

    fn on_site(&self, position: &Position) -> Result<[f64; 2], String> {
        let &[lon_deg, lat_deg, ..] = position.as_slice() else {
            return Err("a position needs a longitude and a latitude".into());
        };
        let at_m = GpsPosition { lat_deg, lon_deg }.on_site(self.site_origin);
        at_m.map_err(|error| error.to_string())
    }
}
