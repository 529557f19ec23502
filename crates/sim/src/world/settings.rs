//! The `[world]` table of a scenario.

use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The simulated ground, and the batteries of the simulated rovers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct WorldSettings {
    /// The height of the rolling ground above and below its mean. 0 is flat.
    pub relief_m: f64,
    /// How many steep craters and buttes there are, if there is room for them.
    pub steep_features: u32,
    /// How many rocks there are, if there is room for them.
    pub rocks: u32,
    /// A rover that tries to climb a steeper slope gets stuck.
    pub max_climb_deg: f64,
    /// The charge that rovers start with, from 0 to 1.
    pub start_energy: f64,
    /// How far a full battery lasts on level ground.
    pub range_m: f64,
    /// A metre of climb takes as much energy as this many metres on the level.
    pub climb_cost: f64,
    /// The time to charge from empty to full at the lander or a charger.
    pub recharge_s: f64,
    /// The time for an empty rover's solar panel to gather enough to drive again.
    pub solar_recovery_s: f64,
}

impl Default for WorldSettings {
    fn default() -> Self {
        Self {
            relief_m: 2.0,
            steep_features: 6,
            rocks: 70,
            max_climb_deg: 30.0,
            start_energy: 1.0,
            range_m: 700.0,
            climb_cost: 8.0,
            recharge_s: 15.0,
            solar_recovery_s: 60.0,
        }
    }
}

impl WorldSettings {
    /// Checks that each value is in its range.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        InvalidSetting::check("world.relief_m", self.relief_m, 0.0..=50.0)?;
        InvalidSetting::check("world.steep_features", self.steep_features, 0..=100)?;
        InvalidSetting::check("world.rocks", self.rocks, 0..=2000)?;
        InvalidSetting::check("world.max_climb_deg", self.max_climb_deg, 1.0..=89.0)?;
        InvalidSetting::check("world.start_energy", self.start_energy, 0.0..=1.0)?;
        InvalidSetting::check("world.range_m", self.range_m, 1.0..=1e9)?;
        InvalidSetting::check("world.climb_cost", self.climb_cost, 0.0..=1000.0)?;
        InvalidSetting::check("world.recharge_s", self.recharge_s, 0.1..=86_400.0)?;
        InvalidSetting::check(
            "world.solar_recovery_s",
            self.solar_recovery_s,
            0.1..=86_400.0,
        )
    }
}
