//! The `[pacing]` table of a scenario.

use std::collections::BTreeMap;

use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::policy::{
    ConsoleSettings, EngagementSettings, FixedSettings, GrpcSettings, HOUR_S, PolicyName,
    PolicySettings, ReadinessSettings, StaircaseSettings, WeightedSettings,
};

/// When messages are shown. The defaults are those of Kirchner et al. 2016, where it has one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct PacingSettings {
    /// `staircase`, `fixed:SECONDS`, `weighted`, `console`, `engagement`, `readiness` or
    /// `grpc:URL`.
    #[schemars(with = "String")]
    pub policy: PolicyName,
    /// The shortest interval from one onset to the next, whatever a policy proposes.
    pub min_interval_s: f64,
    /// The longest interval, whatever a policy proposes.
    pub max_interval_s: f64,
    /// The interval until a policy proposes another. It is brought within the bounds.
    pub start_interval_s: f64,
    /// The interval while EEG is unusable or the policy has failed. It is brought within the bounds.
    pub fallback_interval_s: f64,
    /// Unusable verdicts in a row that bring the fallback. One usable verdict ends it.
    pub fallback_after: u32,
    /// What the operator's "slower" adds to the interval.
    pub slower_step_s: f64,
    /// The wait before the first message, in which the detector's filters settle.
    pub lead_in_s: f64,
    /// How long a message stays on screen.
    pub showing_s: f64,
    /// A message that is unacknowledged for this long goes to the back of the queue.
    pub repeat_after_s: f64,
    /// A task that is unacknowledged this long after its first showing counts as late.
    pub late_after_s: f64,
    /// A first showing that has no verdict this long after its onset is unusable.
    pub verdict_deadline_s: f64,
    /// The policy `fixed:SECONDS`.
    pub fixed: FixedSettings,
    /// The policy `staircase`.
    pub staircase: StaircaseSettings,
    /// The policy `weighted`.
    pub weighted: WeightedSettings,
    /// The policy `console`.
    pub console: ConsoleSettings,
    /// The policy `engagement`.
    pub engagement: EngagementSettings,
    /// The policy `readiness`.
    pub readiness: ReadinessSettings,
    /// The policy `grpc:URL`.
    pub grpc: GrpcSettings,
    /// Up to 100 numbers that a policy of your own gets with each observation.
    pub parameters: BTreeMap<String, f64>,
    /// Whether the station is set to have no EEG. It is filled in from `eeg.source`.
    #[serde(skip)]
    pub without_eeg: bool,
}

impl Default for PacingSettings {
    fn default() -> Self {
        Self {
            policy: PolicyName::default(),
            min_interval_s: 5.0,
            max_interval_s: 35.0,
            start_interval_s: 25.0,
            fallback_interval_s: 25.0,
            fallback_after: 3,
            slower_step_s: 5.0,
            lead_in_s: 5.0,
            showing_s: 1.1,
            repeat_after_s: 13.0,
            late_after_s: 15.0,
            verdict_deadline_s: 4.0,
            fixed: FixedSettings::default(),
            staircase: StaircaseSettings::default(),
            weighted: WeightedSettings::default(),
            console: ConsoleSettings::default(),
            engagement: EngagementSettings::default(),
            readiness: ReadinessSettings::default(),
            grpc: GrpcSettings::default(),
            parameters: BTreeMap::new(),
            without_eeg: false,
        }
    }
}

impl PacingSettings {
    /// Refuses values that are out of range.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        for (key, value, least) in [
            ("pacing.showing_s", self.showing_s, 0.01),
            ("pacing.min_interval_s", self.min_interval_s, self.showing_s),
            (
                "pacing.max_interval_s",
                self.max_interval_s,
                self.min_interval_s,
            ),
            ("pacing.start_interval_s", self.start_interval_s, 0.0),
            ("pacing.fallback_interval_s", self.fallback_interval_s, 0.0),
            ("pacing.slower_step_s", self.slower_step_s, 0.0),
            ("pacing.lead_in_s", self.lead_in_s, 0.0),
            ("pacing.repeat_after_s", self.repeat_after_s, self.showing_s),
            ("pacing.late_after_s", self.late_after_s, 0.1),
            ("pacing.verdict_deadline_s", self.verdict_deadline_s, 0.1),
        ] {
            InvalidSetting::check(key, value, least..=HOUR_S)?;
        }
        InvalidSetting::check("pacing.fallback_after", self.fallback_after, 1..=1000)?;
        self.fixed.validate()?;
        self.staircase.validate()?;
        self.weighted.validate()?;
        self.console.validate()?;
        self.engagement.validate()?;
        self.readiness.validate()?;
        InvalidSetting::check(
            "the size of pacing.parameters",
            self.parameters.len(),
            0..=100,
        )?;
        for (name, value) in &self.parameters {
            let key = format!("pacing.parameters.{name}");
            InvalidSetting::unless(value.is_finite(), &key, value, "finite")?;
        }
        self.grpc.validate()
    }

    /// A warning for a fixed interval that the bounds will not allow.
    pub fn caution(&self, policy: &PolicyName) -> Option<String> {
        let wanted_s = policy.fixed_interval_s()?;
        let allowed_s = self.bounded(wanted_s);
        (allowed_s != wanted_s).then(|| {
            format!("{policy} runs at {allowed_s} s: set pacing.min_interval_s and pacing.max_interval_s for other bounds")
        })
    }

    /// What the built-in policies are given of these settings.
    pub(crate) fn for_policies(&self) -> PolicySettings<'_> {
        PolicySettings {
            fixed: &self.fixed,
            staircase: &self.staircase,
            weighted: &self.weighted,
            console: &self.console,
            engagement: &self.engagement,
            readiness: &self.readiness,
            repeat_after_s: self.repeat_after_s,
            late_after_s: self.late_after_s,
        }
    }

    /// The nearest interval that is within the bounds.
    pub(crate) fn bounded(&self, interval_s: f64) -> f64 {
        interval_s.max(self.min_interval_s).min(self.max_interval_s)
    }
}
