//! The `[log]` section of a scenario.

use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::LogError;

/// What a run's log keeps, and for how long.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct LogSettings {
    /// Whether to keep EEG. Without it a run can be reported on, but not trained on or replayed.
    pub eeg: bool,
    /// Keep EEG at a lower rate: the lowest whole fraction of its own that is at least this. Scores
    /// can then no longer be reproduced exactly.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub eeg_min_rate_hz: Option<f64>,
    /// A new file is begun at this size, and after each hour.
    pub split_mb: u32,
    /// Delete this station's log files once they are this old, also those of earlier runs in the
    /// folder that holds this one. Without it nothing is ever deleted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub keep_days: Option<f64>,
}

impl Default for LogSettings {
    fn default() -> Self {
        Self {
            eeg: true,
            eeg_min_rate_hz: None,
            split_mb: 512,
            keep_days: None,
        }
    }
}

impl LogSettings {
    /// Checks that each value is within its range.
    pub fn validate(&self) -> Result<(), LogError> {
        let ranges = [
            ("eeg_min_rate_hz", self.eeg_min_rate_hz, 50.0, 100_000.0),
            ("split_mb", Some(self.split_mb.into()), 1.0, 100_000.0),
            ("keep_days", self.keep_days, 1.0, 36_500.0),
        ];
        for (key, value, min, max) in ranges {
            InvalidSetting::check(key, value.unwrap_or(min), min..=max)
                .map_err(|error| error.under("log"))?;
        }
        Ok(())
    }
}
