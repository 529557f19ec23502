//! `staircase`: the rule of Kirchner et al. 2016 (doi:10.3389/fnhum.2016.00291).
//!
//! Two detected P300s in a row shorten the interval by a step, and two undetected ones lengthen
//! it. The count starts anew after each step. An unusable epoch neither counts nor breaks a run.

use mindpace_text::InvalidSetting;
use mindpace_wire::{Event, Outcome, Pace, Proposal, event::What};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{HOUR_S, Rule, propose};

/// The steps of the staircase.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct StaircaseSettings {
    /// What one step adds or takes off.
    pub step_s: f64,
    /// Like verdicts in a row that make a step.
    pub in_a_row: u32,
}

impl Default for StaircaseSettings {
    fn default() -> Self {
        Self {
            step_s: 5.0,
            in_a_row: 2,
        }
    }
}

impl StaircaseSettings {
    pub(crate) fn validate(&self) -> Result<(), InvalidSetting> {
        InvalidSetting::check("pacing.staircase.step_s", self.step_s, 0.0..=HOUR_S)?;
        InvalidSetting::check("pacing.staircase.in_a_row", self.in_a_row, 1..=100)
    }
}

/// The latest run of like verdicts.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Run {
    detected: bool,
    length: u32,
}

impl Rule for StaircaseSettings {
    type Memory = Run;

    fn propose(&self, run: &mut Run, event: &Event, pace: &Pace) -> Option<Proposal> {
        let Some(What::Verdict(verdict)) = &event.what else {
            return None;
        };
        let (detected, step_s) = match verdict.outcome() {
            Outcome::Detected => (true, -self.step_s),
            Outcome::Undetected => (false, self.step_s),
            Outcome::Unusable | Outcome::Unspecified => return None,
        };
        let length = if run.detected == detected {
            run.length + 1
        } else {
            1
        };
        *run = Run {
            detected,
            length: length % self.in_a_row,
        };
        (length >= self.in_a_row).then(|| {
            let reason = format!("{length} {} in a row", verdict.outcome().word());
            propose(pace.interval_s + step_s, reason)
        })
    }
}
