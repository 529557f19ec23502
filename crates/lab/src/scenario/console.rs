//! The scenario's `[console]`.

use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How the console presents messages.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ConsoleSettings {
    /// Offer the grey button that reveals missed tasks.
    pub unknown_button: bool,
    /// Light a corner of the screen together with each message, for a photodiode.
    pub photodiode_patch: bool,
    /// The time from a frame leaving the browser to light leaving the screen.
    pub display_delay_s: f64,
    /// A message stays listed until it is answered.
    pub keep_unanswered: bool,
}

impl Default for ConsoleSettings {
    fn default() -> Self {
        Self {
            unknown_button: true,
            photodiode_patch: false,
            display_delay_s: 0.0,
            keep_unanswered: false,
        }
    }
}

impl ConsoleSettings {
    pub(crate) fn validate(&self) -> Result<(), InvalidSetting> {
        InvalidSetting::check("console.display_delay_s", self.display_delay_s, 0.0..=0.5)
    }
}

impl From<&ConsoleSettings> for mindpace_wire::ConsoleSettings {
    fn from(settings: &ConsoleSettings) -> Self {
        Self {
            unknown_button: settings.unknown_button,
            photodiode_patch: settings.photodiode_patch,
            display_delay_s: settings.display_delay_s,
            keep_unanswered: settings.keep_unanswered,
        }
    }
}
