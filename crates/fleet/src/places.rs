//! Finds a site's places by name, and the areas in which rovers recharge.

use std::collections::HashMap;

use mindpace_wire::{Circle, Site};
use unicode_normalization::UnicodeNormalization;

/// The names of a site's places. Letter case and spacing do not matter, so `inverter3` finds
/// `Inverter 3`. Build it once: each look-up then takes the same time on any site.
#[derive(Clone, Debug, Default)]
pub struct PlaceNames {
    names: Vec<String>,
    numbers: HashMap<String, u32>,
}

/// No place of the site has this name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no place named {name:?}{hint}")]
pub struct UnknownPlace {
    name: String,
    hint: String,
}

impl PlaceNames {
    /// The names of `site.places`.
    pub fn new(site: &Site) -> Self {
        let names: Vec<String> = site.places.iter().map(|it| it.name.clone()).collect();
        let numbers = names.iter().map(|name| folded(name)).zip(1..).collect();
        Self { names, numbers }
    }

    /// The number of the place with this name. Place n is `site.places[n - 1]`.
    pub fn number(&self, name: &str) -> Option<u32> {
        self.numbers.get(&folded(name)).copied()
    }

    /// As [`number`](Self::number), with an error that suggests the nearest name. Finding that
    /// name takes a look at every place.
    pub fn require(&self, name: &str) -> Result<u32, UnknownPlace> {
        self.number(name).ok_or_else(|| UnknownPlace {
            name: name.chars().take(MAX_NAME_CHARS).collect(),
            hint: match mindpace_text::closest(name, self.names.iter().map(String::as_str)) {
                Some(near) => format!("; did you mean {near:?}?"),
                None if self.names.is_empty() => "; the scenario has no site.places".into(),
                None => String::new(),
            },
        })
    }
}

/// The longest name of a place.
pub(crate) const MAX_NAME_CHARS: usize = 100;

/// What two names have in common if they name the same place. Spacing is dropped, except between
/// digits, where it tells `Row 1 12` from `Row 11 2`.
pub(crate) fn folded(name: &str) -> String {
    let (mut folded, mut after_gap) = (String::with_capacity(name.len()), false);
    for letter in name.nfkc().flat_map(char::to_lowercase) {
        if letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}') {
            after_gap = true;
            continue;
        }
        if after_gap && letter.is_numeric() && folded.ends_with(char::is_numeric) {
            folded.push(' ');
        }
        folded.push(letter);
        after_gap = false;
    }
    folded
}

/// The areas in which a rover can recharge: the lander, then each place that is a charger.
pub fn charging_areas(site: &Site) -> impl Iterator<Item = &Circle> {
    let chargers = site.places.iter().filter(|place| place.charger);
    site.lander
        .iter()
        .chain(chargers.filter_map(|place| place.area.as_ref()))
}

#[cfg(test)]
mod tests {
    use mindpace_wire::Place;

    use super::*;

    fn names(names: &[&str]) -> PlaceNames {
        let place = |name: &&str| Place {
            name: (*name).into(),
            ..Place::default()
        };
        PlaceNames::new(&Site {
            places: names.iter().map(place).collect(),
            ..Site::default()
        })
    }

    #[test]
    fn a_place_is_found_whatever_its_case_spacing_and_form_of_accents() {
        let names = names(&["Inverter 3", "Tor S\u{fc}d", "Row 1 12", "Row 11 2"]);
        for spelling in ["inverter 3", " INVERTER\u{a0} 3 ", "Inverter3"] {
            assert_eq!(names.number(spelling), Some(1), "{spelling}");
        }
        assert_eq!(names.number("tor su\u{308}d"), Some(2));
        assert_eq!(names.number("row 1  12"), Some(3));
        assert_eq!(names.number("row11 2"), Some(4));
        assert_eq!(names.number("Inverter 30"), None);
    }

    #[test]
    fn an_unknown_name_is_refused_with_the_nearest() {
        let error = names(&["Gate", "Inverter 3"]).require("Invertor 3");
        assert_eq!(
            error.unwrap_err().to_string(),
            "there is no place named \"Invertor 3\"; did you mean \"Inverter 3\"?"
        );
    }
}
