//! Every combination of some values of some scenario keys.

use std::str::FromStr;

use toml::Value;

use crate::{Error, Scenario};

const MAX_VARIANTS: usize = 1000;

/// One key of a scenario and the values to try, parsed from a text such as `tasks.limit=10,20`.
#[derive(Clone, Debug)]
pub struct Axis {
    key: String,
    values: Vec<String>,
}

impl FromStr for Axis {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (key, values) = text.split_once('=').unwrap_or((text, ""));
        let values: Vec<String> = values.split(',').map(|value| value.trim().into()).collect();
        match key.trim() {
            key if key.is_empty() || values.contains(&String::new()) => Err(Error::MalformedAxis),
            "pacing.policy" => Err(Error::PolicyAsAxis),
            key => Ok(Self {
                key: key.into(),
                values,
            }),
        }
    }
}

/// One point of the grid: a value for each key.
#[derive(Clone, Default)]
pub(super) struct Variant<'a>(Vec<(&'a str, &'a str)>);

/// Every point of the grid, with the last key changing fastest. With no axis there is one.
pub(super) fn variants(axes: &[Axis]) -> Result<Vec<Variant<'_>>, Error> {
    let mut variants = vec![Variant::default()];
    for (index, axis) in axes.iter().enumerate() {
        if axes[..index].iter().any(|earlier| earlier.key == axis.key) {
            return Err(Error::RepeatedAxis(axis.key.clone()));
        }
        if variants.len() * axis.values.len() > MAX_VARIANTS {
            return Err(Error::TooManyPoints { most: MAX_VARIANTS });
        }
        let mut longer = Vec::new();
        for Variant(earlier) in &variants {
            let with = |value| Variant([earlier, &[(axis.key.as_str(), value)][..]].concat());
            longer.extend(axis.values.iter().map(String::as_str).map(with));
        }
        variants = longer;
    }
    Ok(variants)
}

impl Variant<'_> {
    /// As `key=value, key=value`.
    pub(super) fn label(&self) -> String {
        let pairs: Vec<String> = self
            .0
            .iter()
            .map(|(key, value)| format!("{key}={value}"))
            .collect();
        pairs.join(", ")
    }

    /// The scenario with these values, checked as a file would be.
    pub(super) fn apply(&self, scenario: Scenario) -> Result<Scenario, Error> {
        if self.0.is_empty() {
            return Ok(scenario);
        }
        let origin = format!("--vary {}", self.label());
        let mut document = Value::try_from(scenario)?;
        for (key, text) in &self.0 {
            let place = key.split('.').try_fold(&mut document, child);
            let place = place.ok_or_else(|| Error::UnknownKey((*key).into()).within(&origin))?;
            *place = text
                .parse()
                .unwrap_or_else(|_| Value::String((*text).into()));
        }
        let varied = mindpace_text::parse_toml::<Scenario>(&toml::to_string(&document)?, &origin);
        // A line number would be one of a text that the user has never seen.
        let varied = varied.map_err(|error| match error {
            mindpace_text::Error::Invalid { problem, .. } => {
                Error::UnsuitableValue(problem).within(&origin)
            }
            other => other.into(),
        })?;
        varied.check().map_err(|error| error.within(&origin))?;
        Ok(varied)
    }
}

/// A table's entry, made if it is missing, or an array's item, as in `rovers.0.count`.
fn child<'a>(parent: &'a mut Value, name: &str) -> Option<&'a mut Value> {
    match parent {
        Value::Table(table) => Some(table.entry(name).or_insert(toml::Table::new().into())),
        Value::Array(items) => items.get_mut(name.parse::<usize>().ok()?),
        _ => None,
    }
}
