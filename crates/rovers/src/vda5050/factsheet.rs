//! Which of the standard's optional fields an order may carry.

use serde_json::Value;

pub(super) const THETA: &str = "theta";
pub(super) const DEVIATION: &str = "allowedDeviationXY";
pub(super) const MAX_SPEED: &str = "maxSpeed";
pub(super) const MAX_TURN: &str = "maxRotationSpeed";
const KNOWN: [&str; 4] = [THETA, DEVIATION, MAX_SPEED, MAX_TURN];

/// The keys of the optional fields that a vehicle takes, as it spells them.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct OptionalFields(pub(super) Vec<String>);

/// What a vehicle gets that does not say. The speed limits matter for safety, and InOrbit's
/// connector drops an order that has no `theta`.
impl Default for OptionalFields {
    fn default() -> Self {
        Self(KNOWN.map(String::from).into())
    }
}

impl OptionalFields {
    /// Factsheets differ too much to be held to the schema. `None` if this one has no such list.
    pub(super) fn from_factsheet(factsheet: &Value) -> Option<Self> {
        let listed = factsheet.pointer("/protocolFeatures/optionalParameters")?;
        let key = |entry: &Value| {
            let name = entry["parameter"].as_str()?;
            // Makers write both `order.edges.maxSpeed` and `order.edge.maxSpeed`.
            let key = name.rsplit('.').next()?;
            let is_of_order = !name.starts_with("state") && !name.starts_with("visualization");
            let is_taken = matches!(entry["support"].as_str(), Some("SUPPORTED" | "REQUIRED"));
            let is_known = KNOWN.iter().any(|known| known.eq_ignore_ascii_case(key));
            (is_of_order && is_taken && is_known).then(|| key.to_owned())
        };
        Some(Self(listed.as_array()?.iter().filter_map(key).collect()))
    }

    /// The vehicle's spelling of this field, if it takes it.
    pub(super) fn key(&self, field: &str) -> Option<&str> {
        let key = self.0.iter().find(|key| key.eq_ignore_ascii_case(field));
        key.map(String::as_str)
    }

    /// Adds the field to `object`, if the vehicle takes it.
    pub(super) fn offer(&self, object: &mut Value, field: &str, value: f64) {
        if let Some(key) = self.key(field) {
            object[key] = value.into();
        }
    }
}
