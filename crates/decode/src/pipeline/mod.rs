//! The pipeline format, and the presets that are written in it.

mod branch;

use std::{collections::BTreeMap, path::Path};

use mindpace_signal::Stage;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::branch::{Branch, check_stages};
use crate::{Error, error::check_range, steps::Step};

const VERSION: u32 = 1;
const MAX_BRANCHES: f64 = 16.0;
/// With fewer, the neighbours of an electrode are too far away to stand in for it.
const CHANNELS_PER_SPARE: usize = 10;

const PRESETS: [(&str, &str); 7] = [
    ("default", include_str!("../../presets/default.toml")),
    (
        "kirchner2016",
        include_str!("../../presets/kirchner2016.toml"),
    ),
    (
        "kirchner2018",
        include_str!("../../presets/kirchner2018.toml"),
    ),
    (
        "cecotti2011",
        include_str!("../../presets/cecotti2011.toml"),
    ),
    ("wenzel2016", include_str!("../../presets/wenzel2016.toml")),
    (
        "nicolae2017",
        include_str!("../../presets/nicolae2017.toml"),
    ),
    ("workload", include_str!("../../presets/workload.toml")),
];

/// How to get from raw EEG to a score: the settings, with nothing learnt yet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Pipeline {
    /// The version of this format.
    #[serde(default = "current_version")]
    version: u32,
    /// Shown in models and reports. The default is the file's name.
    #[serde(default)]
    name: String,
    /// Stages on the continuous signal that all branches share.
    #[serde(default)]
    signal: Vec<Stage>,
    /// Sets of channels. The mean of the first set that is all there is subtracted after those stages.
    #[serde(default)]
    references: Vec<Vec<String>>,
    /// Each scores the epoch, and the standardised scores are summed.
    pub(crate) branches: Vec<Branch>,
    /// Weights of that sum by branch name, for cross-validation to choose from. With none, all weigh the same.
    #[serde(default)]
    candidates: Vec<BTreeMap<String, f64>>,
    /// The AUC by which a later candidate must beat the first.
    #[serde(default)]
    pub(crate) margin: f64,
    /// How the threshold is set from held-out scores.
    #[serde(default)]
    pub(crate) threshold: ThresholdRule,
    /// So many dead electrodes are estimated from the others without making the verdict unusable.
    /// The default is one for every ten channels.
    spare_electrodes: Option<usize>,
    /// Makes it a workload pipeline, which scores the ongoing EEG this often and not after messages.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) every_s: Option<f64>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub(crate) enum ThresholdRule {
    /// Where the calibrated probability is one half. It varies less with few targets.
    #[default]
    EvenOdds,
    /// Where balanced accuracy is highest.
    BalancedAccuracy,
}

fn current_version() -> u32 {
    VERSION
}

impl Default for Pipeline {
    fn default() -> Self {
        Self::load("default").expect("a test loads every preset")
    }
}

impl Pipeline {
    /// The name and the TOML of each preset.
    pub(crate) fn presets() -> impl Iterator<Item = (&'static str, &'static str)> {
        PRESETS.into_iter()
    }

    /// The preset of this name, or else the TOML file at this path.
    pub fn load(preset_or_path: &str) -> Result<Self, Error> {
        if let Some((name, text)) =
            Self::presets().find(|(name, _)| name.eq_ignore_ascii_case(preset_or_path))
        {
            return Self::from_toml(text, name);
        }
        if !Path::new(preset_or_path).exists() {
            let names = PRESETS.map(|(name, _)| name).join(", ");
            return Err(Error::invalid(
                preset_or_path,
                format!("no such pipeline file or preset; the presets are {names}"),
            ));
        }
        Self::from_toml(
            &mindpace_text::read_to_string(Path::new(preset_or_path))?,
            preset_or_path,
        )
    }

    /// Parses and checks a pipeline. Errors name `origin`.
    pub(crate) fn from_toml(text: &str, origin: &str) -> Result<Self, Error> {
        let mut pipeline: Self = mindpace_text::parse_toml(text, origin)?;
        if pipeline.name.is_empty() {
            pipeline.name = Path::new(origin)
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned();
        }
        pipeline
            .validate()
            .map_err(|problem| Error::invalid(origin, problem))?;
        Ok(pipeline)
    }

    /// The name of the preset or file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether it reads a person's workload from ongoing EEG, and not their response to a message.
    pub fn is_workload(&self) -> bool {
        self.every_s.is_some()
    }

    pub(crate) fn renamed(self, name: &str) -> Self {
        let name = name.to_owned();
        Self { name, ..self }
    }

    /// The same pipeline on the same epochs, but blind to all before `from_s`.
    pub(crate) fn blind_until(mut self, from_s: f64) -> Self {
        for branch in &mut self.branches {
            let window_s = [from_s, branch.window_s[1]];
            branch.steps.insert(0, Step::Crop { window_s });
        }
        self
    }

    /// The same pipeline with every branch's epoch moved to this window.
    pub fn with_window(mut self, window_s: [f64; 2]) -> Result<Self, Error> {
        for branch in &mut self.branches {
            branch.set_window(window_s);
        }
        self.validate()
            .map_err(|problem| Error::invalid(&self.name, problem))?;
        Ok(self)
    }

    /// From the earliest start of a branch's epoch to the latest end.
    pub fn window_s(&self) -> [f64; 2] {
        let widest = |[start, end]: [f64; 2], branch: &Branch| {
            [start.min(branch.window_s[0]), end.max(branch.window_s[1])]
        };
        self.branches.iter().fold([f64::MAX, f64::MIN], widest)
    }

    /// The stages that all branches share, for a stream of these channels.
    pub(crate) fn shared_stages(&self, channels: &[String]) -> Vec<Stage> {
        let found = self
            .references
            .iter()
            .find_map(|set| mindpace_eeg::find_channels(channels, set).ok());
        let reference = found.map(|indices| Stage::Reference {
            channels: crate::folds::pick(channels, &indices),
        });
        self.signal.iter().cloned().chain(reference).collect()
    }

    pub(crate) fn spare_electrodes(&self, n_channels: usize) -> usize {
        self.spare_electrodes
            .unwrap_or(n_channels / CHANNELS_PER_SPARE)
    }

    /// Epochs whose onsets are closer than this overlap.
    pub(crate) fn span_s(&self) -> f64 {
        let [start, end] = self.window_s();
        end - start
    }

    /// For each candidate, the weight of each branch.
    pub(crate) fn candidate_weights(&self) -> Vec<Vec<f64>> {
        if self.candidates.is_empty() {
            return vec![vec![1.0; self.branches.len()]];
        }
        let weights = |candidate: &BTreeMap<String, f64>| {
            self.branches
                .iter()
                .map(|branch| candidate.get(&branch.name).copied().unwrap_or(0.0))
                .collect()
        };
        self.candidates.iter().map(weights).collect()
    }

    pub(crate) fn validate(&self) -> Result<(), String> {
        if self.version != VERSION {
            return Err(format!(
                "version is {}, but this mindpace reads pipelines of version {VERSION}",
                self.version
            ));
        }
        check_range(
            "the number of branches",
            self.branches.len() as f64,
            1.0,
            MAX_BRANCHES,
        )?;
        check_range("margin", self.margin, 0.0, 0.5)?;
        check_range(
            "spare_electrodes",
            self.spare_electrodes.unwrap_or(0) as f64,
            0.0,
            64.0,
        )?;
        check_range("every_s", self.every_s.unwrap_or(1.0), 1.0, 5.0)?;
        check_stages(&self.signal)?;
        for (index, branch) in self.branches.iter().enumerate() {
            branch
                .validate()
                .map_err(|problem| format!("branch {}: {problem}", index + 1))?;
        }
        for candidate in &self.candidates {
            check_range(
                "the number of branches in a candidate",
                candidate.len() as f64,
                1.0,
                MAX_BRANCHES,
            )?;
            for (name, &weight) in candidate {
                if self
                    .branches
                    .iter()
                    .filter(|branch| branch.name == *name)
                    .count()
                    != 1
                {
                    return Err(format!(
                        "a candidate weighs {name:?}, which must be the name of exactly one branch"
                    ));
                }
                check_range(&format!("the weight of {name:?}"), weight, 0.001, 1000.0)?;
            }
        }
        Ok(())
    }
}
