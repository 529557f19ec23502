//! Reads places, zones and the boundary from the files that `site.import` names.

mod geojson;
mod table;
#[cfg(test)]
mod tests;

use std::path::Path;

use mindpace_text::Error;

use super::{
    COORDINATES_M, NamedPlaceSettings, SiteSettings, ZoneSettings,
    places::{MAX_PLACES, PlaceCheck},
    site::{MAX_CORNERS, MAX_ZONES},
};
use crate::{Fence, geometry::side, point};

/// The titles under which a table's columns and a feature's properties are known, as
/// [`letters`] gives them.
const NAME: &[&str] = &["name", "place", "title", "label", "id"];
const RADIUS: &[&str] = &["radiusm", "radius"];
const CHARGER: &[&str] = &["charger"];
const KIND: &[&str] = &["kind"];

/// Where in its file something was written.
#[derive(Clone)]
enum Source {
    Line(u64),
    /// Counted from 1.
    Feature(usize),
}

enum Shape {
    Place(NamedPlaceSettings),
    Zone(Vec<[f64; 2]>),
    Boundary(Vec<[f64; 2]>),
}

/// One thing that a file describes.
struct Item {
    source: Source,
    name: String,
    shape: Shape,
}

impl Source {
    fn error(&self, origin: &str, name: &str, problem: impl std::fmt::Display) -> Error {
        let name: String = name.chars().take(60).collect();
        let (line, subject) = match self {
            Self::Line(line) if name.is_empty() => (Some(*line), String::new()),
            Self::Line(line) => (Some(*line), format!("{name:?}: ")),
            Self::Feature(number) if name.is_empty() => (None, format!("feature {number}: ")),
            Self::Feature(number) => (None, format!("feature {number}, {name:?}: ")),
        };
        Error::Invalid {
            origin: origin.into(),
            line,
            problem: format!("{subject}{problem}"),
        }
    }

    fn describe(&self, origin: &str) -> String {
        match self {
            Self::Line(line) => format!("line {line} of {origin}"),
            Self::Feature(number) => format!("feature {number} of {origin}"),
        }
    }
}

impl SiteSettings {
    /// Completes a site that was just parsed. What the files of `import` hold is moved into it, so
    /// that it needs them no more. `read` gives the text of a file.
    ///
    /// A site with named places loses the default landmarks if it has no room for them.
    pub fn complete(&mut self, read: impl Fn(&Path) -> Result<String, Error>) -> Result<(), Error> {
        if !self.import.is_empty() {
            *self = self.with_imports(read)?;
        }
        if !self.places.is_empty() && self.landmarks == Self::default().landmarks {
            let fence = Fence::new(&self.outline());
            if !self.landmarks.iter().all(|it| fence.allows(it.centre())) {
                self.landmarks.clear();
            }
        }
        Ok(())
    }

    fn with_imports(&self, read: impl Fn(&Path) -> Result<String, Error>) -> Result<Self, Error> {
        let (mut site, mut places) = (self.clone(), Vec::new());
        let mut boundary_source =
            (self.boundary_m != Self::default().boundary_m).then(|| "site.boundary_m".to_owned());
        for path in std::mem::take(&mut site.import) {
            let origin = path.display().to_string();
            for item in self.items(read(&path)?, &origin)? {
                let error = |problem: String| item.source.error(&origin, &item.name, problem);
                match item.shape {
                    Shape::Place(_) if site.places.len() + places.len() >= MAX_PLACES => {
                        return Err(error(format!("a site has at most {MAX_PLACES} places")));
                    }
                    Shape::Place(place) => places.push((place, item.source, origin.clone())),
                    Shape::Zone(_) if site.keep_out.len() >= MAX_ZONES => {
                        return Err(error(format!("a site has at most {MAX_ZONES} zones")));
                    }
                    Shape::Zone(corners) => site.keep_out.push(ZoneSettings {
                        corners_m: outline(corners).map_err(error)?,
                        name: match item.name {
                            name if name.is_empty() => format!("Zone {}", site.keep_out.len() + 1),
                            name => name,
                        },
                    }),
                    Shape::Boundary(corners) => {
                        if let Some(first) = boundary_source.replace(item.source.describe(&origin))
                        {
                            return Err(error(format!(
                                "a site has one boundary, and {first} is it"
                            )));
                        }
                        site.boundary_m = outline(corners).map_err(error)?;
                    }
                }
            }
        }

        let fence = Fence::new(&site.outline());
        let mut check = PlaceCheck::new(&fence, site.origin);
        // What is wrong with the scenario's own places is told when it is validated.
        check.admit_all(&site.places).ok();
        for (place, source, origin) in places {
            check
                .admit(&place, source.describe(&origin))
                .map_err(|problem| source.error(&origin, &place.name, problem))?;
            site.places.push(place);
        }
        Ok(site)
    }

    fn items(&self, text: String, origin: &str) -> Result<Vec<Item>, Error> {
        let items = match text.trim_start().chars().next() {
            Some('{' | '[') => geojson::read(&text, origin, self.origin)?,
            Some('<') => return Err(refusal(origin, "it is XML; export it as GeoJSON or CSV")),
            _ => table::read(text, origin, self.origin)?,
        };
        if items.is_empty() {
            return Err(refusal(origin, "it holds no place, zone or boundary"));
        }
        Ok(items)
    }
}

/// An error about a file as a whole.
fn refusal(origin: &str, problem: impl Into<String>) -> Error {
    Error::Invalid {
        origin: origin.into(),
        line: None,
        problem: problem.into(),
    }
}

/// The corners of an outline, each once, if they enclose an area.
fn outline(mut corners: Vec<[f64; 2]>) -> Result<Vec<[f64; 2]>, String> {
    corners.dedup();
    if corners.len() > 1 && corners.first() == corners.last() {
        corners.pop();
    }
    let count = corners.len();
    if !(3..=MAX_CORNERS).contains(&count) {
        return Err(format!(
            "an outline has 3 to {MAX_CORNERS} corners, and this has {count}"
        ));
    }
    if !corners
        .iter()
        .flatten()
        .all(|it| COORDINATES_M.contains(it))
    {
        return Err("a corner is more than 10,000 km from the origin".into());
    }
    let corner = |at: usize| point(corners[at % count][0], corners[at % count][1]);
    let parts = |edge: usize, other: usize| {
        let side = |end: usize| side(corner(edge), corner(edge + 1), corner(end));
        side(other) * side(other + 1) < -1e-12
    };
    let mut pairs = (0..count).flat_map(|first| (first + 2..count).map(move |it| (first, it)));
    match pairs.find(|&(first, second)| parts(first, second) && parts(second, first)) {
        None => Ok(corners),
        Some((first, second)) => Err(format!(
            "its sides from corners {} and {} cross; give the corners in their order round it",
            first + 1,
            second + 1
        )),
    }
}

/// A title or a keyword in lower case, without its spaces and punctuation.
fn letters(text: &str) -> String {
    let letters = text.chars().filter(|it| it.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

/// What a cell or a property that says yes or no means.
fn yes_or_no(text: &str) -> Option<bool> {
    match text.trim().to_lowercase().as_str() {
        "yes" | "y" | "true" | "1" | "1.0" | "x" | "✓" | "ja" | "wahr" | "oui" | "vrai" => {
            Some(true)
        }
        "" | "-" | "no" | "n" | "false" | "0" | "0.0" | "nein" | "falsch" | "non" | "faux" => {
            Some(false)
        }
        _ => None,
    }
}
