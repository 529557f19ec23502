//! Places and outlines from a table, with a row for each place and for each corner.

use std::io::Cursor;

use mindpace_text::{Error, Row, Table};

use super::{CHARGER, Item, KIND, NAME, RADIUS, Shape, Source, letters, refusal, yes_or_no};
use crate::{
    geometry::bounds,
    places::folded,
    point,
    settings::{GpsPosition, NamedPlaceSettings},
};

const X: &[&str] = &["xm", "eastm", "east", "easting", "x"];
const Y: &[&str] = &["ym", "northm", "north", "northing", "y"];
const LATITUDE: &[&str] = &["latdeg", "latitudedeg", "latitude", "lat"];
const LONGITUDE: &[&str] = &["londeg", "longitudedeg", "longitude", "lon", "lng", "long"];
const TITLES: [&[&str]; 8] = [NAME, KIND, RADIUS, CHARGER, X, Y, LATITUDE, LONGITUDE];

struct Columns {
    name: usize,
    kind: Option<usize>,
    radius: Option<usize>,
    charger: Option<usize>,
    metres: Option<[usize; 2]>,
    degrees: Option<[usize; 2]>,
    site_origin: Option<GpsPosition>,
}

pub(super) fn read(
    text: String,
    origin: &str,
    site_origin: Option<GpsPosition>,
) -> Result<Vec<Item>, Error> {
    let is_title = |title: &str| {
        TITLES
            .iter()
            .any(|it| it.contains(&letters(title).as_str()))
    };
    let mut table = Table::with_titles(Cursor::new(text), origin, is_title)?;
    let columns = Columns::of(&table, origin, site_origin)?;
    let (mut items, mut positions_m) = (Vec::new(), Vec::new());
    while let Some(row) = table.next_row()? {
        let (name, source) = (row.text(columns.name), Source::Line(row.line()));
        let at_m = columns.position_m(row, origin)?;
        if matches!(letters(name).as_str(), "total" | "grandtotal" | "sum") {
            let problem = "this seems to be a row of totals; remove it, or rename the place";
            return Err(source.error(origin, name, problem));
        }
        positions_m.push(at_m);
        let shape = columns.shape(row, at_m)?;
        if !is_next_corner(items.last_mut(), name, &shape) {
            let name = name.to_owned();
            items.push(Item {
                source,
                name,
                shape,
            });
        }
    }
    let has_no_unit = |[x, _]: [usize; 2]| letters(&table.header()[x]) == "x";
    if columns.metres.is_some_and(has_no_unit) && may_be_degrees(&positions_m, site_origin) {
        let problem = "its x and y may be degrees or metres; name the columns `lon_deg` and \
                       `lat_deg`, or `x_m` and `y_m`";
        return Err(refusal(origin, problem));
    }
    Ok(items)
}

/// Adds the corner that `shape` holds to the outline before it, if that has the same name and has
/// not yet come back to its first corner.
fn is_next_corner(before: Option<&mut Item>, name: &str, shape: &Shape) -> bool {
    let before = before.filter(|before| folded(&before.name) == folded(name));
    match (before.map(|before| &mut before.shape), shape) {
        (Some(Shape::Zone(corners)), Shape::Zone(next))
        | (Some(Shape::Boundary(corners)), Shape::Boundary(next))
            if corners.len() <= 3 || corners.first() != corners.last() =>
        {
            corners.extend(next);
            true
        }
        _ => false,
    }
}

/// Map programs export longitude and latitude as `X` and `Y`. As metres, those would put a whole
/// site on one spot.
fn may_be_degrees(positions: &[[f64; 2]], site_origin: Option<GpsPosition>) -> bool {
    let places: Vec<_> = positions.iter().map(|&[x, y]| point(x, y)).collect();
    let (low, high) = bounds(&places);
    let is_one_spot = low != high && high.x_m - low.x_m < 0.5 && high.y_m - low.y_m < 0.5;
    let (lon_deg, lat_deg) = (low.x_m, low.y_m);
    is_one_spot
        || (low == high
            && GpsPosition { lat_deg, lon_deg }
                .on_site(site_origin)
                .is_ok())
}

impl Columns {
    fn of(table: &Table, origin: &str, site_origin: Option<GpsPosition>) -> Result<Self, Error> {
        let find = |titles: &[&str]| {
            let title = titles.iter().find(|title| table.column(title).is_some());
            title.map(|title| table.require(title)).transpose()
        };
        let pair = |first, second| Ok::<_, Error>(find(first)?.zip(find(second)?).map(Into::into));
        let columns = Self {
            name: find(NAME)?.map_or_else(|| table.require("name"), Ok)?,
            kind: find(KIND)?,
            radius: find(RADIUS)?,
            charger: find(CHARGER)?,
            metres: pair(X, Y)?,
            degrees: pair(LATITUDE, LONGITUDE)?,
            site_origin,
        };
        if columns.metres.is_none() && columns.degrees.is_none() {
            let problem = format!(
                "it needs the columns `x_m` and `y_m`, or `lat_deg` and `lon_deg`, and has `{}`",
                table.header().join("`, `")
            );
            return Err(refusal(origin, problem));
        }
        Ok(columns)
    }

    fn position_m(&self, row: Row, origin: &str) -> Result<[f64; 2], Error> {
        let error = |problem: &dyn std::fmt::Display| {
            Source::Line(row.line()).error(origin, row.text(self.name), problem)
        };
        let is_given = |pair: &[usize; 2]| pair.iter().any(|&it| !row.text(it).is_empty());
        match (self.metres.filter(is_given), self.degrees.filter(is_given)) {
            (Some([x, y]), None) => Ok([row.number(x)?, row.number(y)?]),
            (None, Some([latitude, longitude])) => {
                let (lat_deg, lon_deg) = (row.number(latitude)?, row.number(longitude)?);
                let at_m = GpsPosition { lat_deg, lon_deg }.on_site(self.site_origin);
                at_m.map_err(|problem| error(&problem))
            }
            (None, None) => Err(error(&"it has no position")),
            (Some(_), Some(_)) => Err(error(&"it has both metres and degrees; remove one pair")),
        }
    }

    /// A place, or an outline with this row's corner.
    fn shape(&self, row: Row, at_m: [f64; 2]) -> Result<Shape, Error> {
        let mut place = NamedPlaceSettings {
            name: row.text(self.name).into(),
            at_m: Some(at_m),
            ..NamedPlaceSettings::default()
        };
        if let Some(column) = self.kind {
            match letters(row.text(column)).as_str() {
                "" | "place" => {}
                "charger" => place.charger = true,
                "zone" | "keepout" => return Ok(Shape::Zone(vec![at_m])),
                "boundary" => return Ok(Shape::Boundary(vec![at_m])),
                _ => return Err(row.error(column, "write place, charger, zone or boundary")),
            }
        }
        if let Some(column) = self.charger {
            let said = yes_or_no(row.text(column));
            place.charger |= said.ok_or_else(|| row.error(column, "write yes or no"))?;
        }
        if let Some(column) = self.radius {
            place.radius_m = row.optional_number(column)?.unwrap_or(place.radius_m);
        }
        Ok(Shape::Place(place))
    }
}
