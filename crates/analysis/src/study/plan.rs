//! The comparisons that a study file asks for.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    ErpSettings,
    error::{Error, require, require_span},
};

/// The `[analysis]` table of a study file. Pacing, key presses and questionnaires are analysed
/// wherever a study has them, and need no entry here.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Plan {
    /// The level of significance, after Holm's correction within each family of tests.
    pub alpha: f64,
    /// The preset or pipeline file for offline classification. By default the default pipeline.
    pub pipeline: Option<String>,
    /// How epochs are prepared for averaging.
    pub erp: ErpSettings,
    /// Amplitudes and band powers to compare between classes and conditions.
    pub effects: Vec<Effect>,
    /// Pairs of classes to tell apart in single trials. With none, a study with rovers sets task
    /// messages against quiet stretches.
    pub contrasts: Vec<Contrast>,
    /// The paper that `published` and `published_findings` come from.
    pub source: String,
    /// The paper's figures, to be set beside ours.
    pub published: Vec<Published>,
    /// The outcomes of the paper's tests, to be set beside ours.
    pub published_findings: Vec<PublishedFinding>,
}

/// One number for each participant, class and condition, compared by repeated-measures ANOVA.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Effect {
    /// Begins the names of its findings.
    pub name: String,
    /// The marker labels to compare.
    pub labels: Vec<String>,
    /// The conditions to compare. By default all in which the labels occur.
    pub conditions: Vec<String>,
    /// The channels whose mean is measured.
    pub channels: Vec<String>,
    /// The times whose mean is measured.
    pub window_s: [f64; 2],
    /// Measure the change of power in this band, one of `erp.rhythms_hz`, and not the potential.
    pub band_hz: Option<[f64; 2]>,
}

/// Two classes that a detector is to tell apart, cross-validated for each participant and condition.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Contrast {
    /// Begins the names of its findings.
    pub name: String,
    /// Marker labels of the targets. By default the task messages that were answered in time.
    pub target: Vec<String>,
    /// Marker labels of the other class. By default quiet stretches.
    pub nontarget: Vec<String>,
    /// The conditions to compare. By default all in which the labels occur.
    pub conditions: Vec<String>,
    /// A preset or pipeline file, in place of the study's.
    pub pipeline: Option<String>,
    /// The channels that the detector gets. By default all.
    pub channels: Vec<String>,
    /// Also train in each condition and test in each other.
    pub transfer: bool,
    /// Also test on each participant after training on one, two and up to all of the others.
    pub across_people: bool,
}

/// A mean over participants that a paper reports.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Published {
    /// What was measured.
    pub measure: Measure,
    /// The name of a condition or of a run.
    pub of: String,
    /// For an offline measure, the contrast. By default the first.
    #[serde(default)]
    pub contrast: Option<String>,
    /// The paper's figure.
    pub value: f64,
}

/// What can be set beside a paper's figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Measure {
    /// From the first task message of a run to the last first showing.
    RuntimeS,
    /// A run's median time from a first showing to its acknowledgement.
    ReactionTimeS,
    /// Messages of a run that were acknowledged after 15 s, or never.
    LateOrMissed,
    /// A run's mean time from one message to the next.
    IntervalS,
    /// AUC of the model that ran live, on the run's messages and quiet stretches.
    OnlineAuc,
    /// Balanced accuracy of the same.
    OnlineBalancedAccuracy,
    /// AUC, cross-validated within a condition.
    OfflineAuc,
    /// Balanced accuracy of the same.
    OfflineBalancedAccuracy,
}

/// Whether a paper found an effect.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PublishedFinding {
    /// The name of our finding, as the report lists it.
    pub name: String,
    /// The paper found it significant.
    pub significant: bool,
}

impl Default for Plan {
    fn default() -> Self {
        Self {
            alpha: 0.05,
            pipeline: None,
            erp: ErpSettings::default(),
            effects: Vec::new(),
            contrasts: Vec::new(),
            source: String::new(),
            published: Vec::new(),
            published_findings: Vec::new(),
        }
    }
}

impl Default for Effect {
    fn default() -> Self {
        Self {
            name: String::new(),
            labels: Vec::new(),
            conditions: Vec::new(),
            channels: vec!["Pz".to_owned()],
            window_s: ErpSettings::default().peak_s,
            band_hz: None,
        }
    }
}

impl Plan {
    /// Checks that each setting is in its range, and that effects and contrasts have names of their own.
    pub fn validate(&self) -> Result<(), Error> {
        require(
            self.alpha > 0.0 && self.alpha <= 0.5,
            "analysis.alpha",
            self.alpha,
            "above 0 and at most 0.5",
        )?;
        self.erp.validate()?;
        let names: Vec<&String> = (self.effects.iter().map(|effect| &effect.name))
            .chain(self.contrasts.iter().map(|c| &c.name))
            .collect();
        require(
            names.len() <= 64,
            "the number of effects and contrasts",
            names.len(),
            "at most 64",
        )?;
        for (index, name) in names.iter().enumerate() {
            let is_own = !name.is_empty() && !names[..index].contains(name);
            require(
                is_own,
                "the name of an effect or contrast",
                name,
                "given, and used once",
            )?;
        }
        for effect in &self.effects {
            let key = |field: &str| format!("{field} of effect {:?}", effect.name);
            require(
                !effect.labels.is_empty(),
                &key("labels"),
                &effect.labels,
                "one label or more",
            )?;
            require(
                !effect.channels.is_empty(),
                &key("channels"),
                &effect.channels,
                "one channel or more",
            )?;
            require_span(&key("window_s"), effect.window_s, self.erp.epoch_s)?;
            if let Some(band) = effect.band_hz {
                let allowed = format!("one of analysis.erp.rhythms_hz, {:?}", self.erp.rhythms_hz);
                require(
                    self.erp.rhythms_hz.contains(&band),
                    &key("band_hz"),
                    band,
                    &allowed,
                )?;
            }
        }
        for Published { value, .. } in &self.published {
            require(
                value.is_finite(),
                "analysis.published.value",
                value,
                "a finite number",
            )?;
        }
        Ok(())
    }
}
