//! `fixed:SECONDS`: one interval, with jitter so that the operator cannot time the next message.

use mindpace_text::InvalidSetting;
use mindpace_wire::{Event, Pace, Proposal, event::What};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{HOUR_S, Rule, propose};

/// The jitter of a fixed interval.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct FixedSettings {
    /// Each gap differs from the interval by up to this much. Near a bound it shrinks on both
    /// sides, so that the mean stays the interval.
    pub jitter_s: f64,
}

impl Default for FixedSettings {
    fn default() -> Self {
        Self { jitter_s: 5.0 }
    }
}

impl FixedSettings {
    pub(crate) fn validate(&self) -> Result<(), InvalidSetting> {
        InvalidSetting::check("pacing.fixed.jitter_s", self.jitter_s, 0.0..=HOUR_S)
    }
}

pub(super) struct Fixed {
    interval_s: f64,
    jitter_s: f64,
}

impl Fixed {
    pub(super) fn new(interval_s: f64, settings: &FixedSettings) -> Self {
        Self {
            interval_s,
            jitter_s: settings.jitter_s,
        }
    }
}

impl Rule for Fixed {
    type Memory = ();

    fn propose(&self, (): &mut (), event: &Event, _: &Pace) -> Option<Proposal> {
        matches!(event.what, Some(What::PolicyStarted(_))).then(|| Proposal {
            jitter_s: self.jitter_s,
            ignores_eeg: true,
            ..propose(self.interval_s, "fixed interval")
        })
    }
}
