//! The scenario's `[detector]`.

use std::path::{Path, PathBuf};

use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Error, Model, Pipeline};

/// How showings are scored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct DetectorSettings {
    /// A model file from `mindpace train`. Without one, a run on simulated EEG trains its own.
    pub model: Option<PathBuf>,
    /// The preset or pipeline file with which a run trains its own model. Without one, the default.
    pub pipeline: Option<String>,
    /// Whether to learn the P300 from answered messages while there is no model. Unless it is false,
    /// that is done. If it is true, a run on simulated EEG does not train a model beforehand either.
    pub learn: Option<bool>,
    /// A model file from `mindpace train --pipeline workload`, for the workload index.
    pub workload_model: Option<PathBuf>,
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
            learn: None,
            workload_model: None,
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
        let pipeline = named.transpose()?.unwrap_or_default();
        if pipeline.is_workload() {
            let problem = "a workload pipeline cannot be detector.pipeline, which detects the P300";
            return Err(Error::invalid(pipeline.name(), problem));
        }
        Ok(pipeline)
    }

    /// The model that detects the P300, if one is named.
    pub fn load_model(&self) -> Result<Option<Model>, Error> {
        load(self.model.as_deref(), super::scorer::check_reads_messages)
    }

    /// The workload model, if one is named.
    pub fn load_workload_model(&self) -> Result<Option<Model>, Error> {
        load(
            self.workload_model.as_deref(),
            super::workload::check_reads_workload,
        )
    }

    /// Checks that every value is in its range.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        let blocks = f64::from(self.calibration_blocks);
        InvalidSetting::check("detector.calibration_blocks", blocks, 1.0..=6.0)?;
        InvalidSetting::check("detector.late_s", self.late_s, 0.1..=20.0)
    }
}

fn load(
    path: Option<&Path>,
    check: fn(&Model) -> Result<(), Error>,
) -> Result<Option<Model>, Error> {
    let Some(path) = path else { return Ok(None) };
    let model = Model::load(path)?;
    check(&model).map_err(|problem| Error::invalid(&path.display().to_string(), problem))?;
    Ok(Some(model))
}
