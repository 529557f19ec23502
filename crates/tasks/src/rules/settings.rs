//! The `[team.rule]` table of a scenario.

use std::collections::BTreeMap;

use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{pooled::PooledSettings, readiness::ReadinessSettings};

const MAX_PARAMETERS: usize = 100;

/// The parameters of the dispatch rules.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct RuleSettings {
    /// The rule `pooled`, which also stands in for a rule that fails.
    pub pooled: PooledSettings,
    /// The rule `readiness`.
    pub readiness: ReadinessSettings,
    /// Real seconds that a `grpc:URL` rule may take for one answer. In virtual time, ten times this
    /// is allowed.
    pub timeout_s: f64,
    /// A `grpc:URL` rule has failed once it has offered nothing for this long, although a request
    /// waits and a station is free.
    pub neglect_s: f64,
    /// Numbers that a `grpc:URL` rule gets with each view.
    pub parameters: BTreeMap<String, f64>,
}

impl Default for RuleSettings {
    fn default() -> Self {
        Self {
            pooled: PooledSettings::default(),
            readiness: ReadinessSettings::default(),
            timeout_s: 0.5,
            neglect_s: 60.0,
            parameters: BTreeMap::new(),
        }
    }
}

impl RuleSettings {
    /// Refuses values that are out of range.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        self.pooled.validate()?;
        self.readiness.validate()?;
        InvalidSetting::check("team.rule.timeout_s", self.timeout_s, 0.001..=10.0)?;
        InvalidSetting::check("team.rule.neglect_s", self.neglect_s, 1.0..=86_400.0)?;
        let count = self.parameters.len();
        InvalidSetting::check(
            "the size of team.rule.parameters",
            count,
            0..=MAX_PARAMETERS,
        )?;
        self.parameters.iter().try_for_each(|(name, value)| {
            let key = format!("team.rule.parameters.{name}");
            InvalidSetting::unless(value.is_finite(), &key, value, "finite")
        })
    }
}
