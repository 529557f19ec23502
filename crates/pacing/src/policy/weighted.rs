//! `weighted`: the weighted up-down method (Kaernbach 1991, Perception & Psychophysics 49:227).
//!
//! Each detected P300 takes a small step off and each undetected one adds a larger step. With
//! `down / up = (1 - p) / p` the interval settles where the share `p` is detected. The paper's
//! staircase has `p` = 0.5, which for most detectors means an overloaded operator. Here `p` lies
//! just under the model's own hit rate, the most that a rested operator could give.

use mindpace_text::InvalidSetting;
use mindpace_wire::{Event, Outcome, Pace, Proposal, event::What};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{HOUR_S, Rule, propose};

/// For a verdict that does not state its model's rates: the online figures of the 2016 study.
const USUAL_RATES: (f64, f64) = (0.78, 0.22);

/// The aim and the steps of the weighted staircase.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct WeightedSettings {
    /// The detection rate to aim at, from 0 (the model's false-alarm rate) to 1 (its hit rate).
    pub aim: f64,
    /// The step down and the step up, added together.
    pub step_s: f64,
}

impl Default for WeightedSettings {
    fn default() -> Self {
        Self {
            aim: 0.85,
            step_s: 4.0,
        }
    }
}

impl WeightedSettings {
    pub(crate) fn validate(&self) -> Result<(), InvalidSetting> {
        InvalidSetting::check("pacing.weighted.aim", self.aim, 0.0..=1.0)?;
        InvalidSetting::check("pacing.weighted.step_s", self.step_s, 0.0..=HOUR_S)
    }
}

impl Rule for WeightedSettings {
    type Memory = ();

    fn propose(&self, (): &mut (), event: &Event, pace: &Pace) -> Option<Proposal> {
        let Some(What::Verdict(verdict)) = &event.what else {
            return None;
        };
        let (hits, false_alarms) = verdict
            .rates
            .map(|rates| (rates.hit_rate, rates.false_alarm_rate))
            .filter(|&(hits, false_alarms)| hits > 0.0 && (0.0..=1.0).contains(&false_alarms))
            .unwrap_or(USUAL_RATES);
        // At 0 or 1 one of the steps would vanish, and the interval could move one way only.
        let target = (false_alarms + self.aim * (hits - false_alarms)).clamp(0.05, 0.95);
        let steps = match verdict.outcome() {
            Outcome::Detected => target - 1.0,
            Outcome::Undetected => target,
            Outcome::Unusable | Outcome::Unspecified => return None,
        };
        let word = verdict.outcome().word();
        let reason = format!("{word}; aiming at {:.0} % detected", 100.0 * target);
        Some(propose(pace.interval_s + steps * self.step_s, reason))
    }
}
