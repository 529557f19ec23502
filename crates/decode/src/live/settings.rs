//! The scenario's `[detector]`.

use std::path::PathBuf;

use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Error, Pipeline};

/// How showings are scored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct DetectorSettings {
    /// A model file from `mindpace train`. Without one, a run on simulated EEG trains its own.
    pub model: Option<PathBuf>,
    /// The preset or pipeline file with which a run trains its own model. Without one, the default.
    pub pipeline: Option<String>,
    /// How many blocks of a minute a guided calibration has.
    pub calibration_blocks: u8,
    /// Keep aligning the signal to the model's training signal, for a model from another day or person.
    pub adapt: bool,
    /// An epoch that is still not whole this long after its end is unusable.
    pub late_s: f64,
    /// The channel that carries a photodiode. Without it, one with "photo" or "diode" in its name.
    pub photodiode: Option<String>,
}

impl Default for DetectorSettings {
    fn default() -> Self {
        Self {
            model: None,
            pipeline: None,
            calibration_blocks: 3,
            adapt: false,
            late_s: 2.0,
            photodiode: None,
        }
    }
}

impl DetectorSettings {
    /// The pipeline with which a run trains its own model.
    pub fn load_pipeline(&self) -> Result<Pipeline, Error> {
        let named = self.pipeline.as_deref().map(Pipeline::load);
        Ok(named.transpose()?.unwrap_or_default())
    }

    /// Checks that every value is in its range.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        let blocks = f64::from(self.calibration_blocks);
        InvalidSetting::check("detector.calibration_blocks", blocks, 1.0..=6.0)?;
        InvalidSetting::check("detector.late_s", self.late_s, 0.1..=20.0)
    }
}
