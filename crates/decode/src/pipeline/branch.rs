//! One branch of a pipeline.

use mindpace_signal::Stage;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    classifier::Classifier,
    error::check_range,
    steps::{Step, Times, check_window},
};

const MAX_EPOCH_SAMPLES: f64 = 2048.0;

/// One way from the continuous signal to a score.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Branch {
    /// What candidates call it.
    #[serde(default)]
    pub(crate) name: String,
    /// Further stages on the continuous signal.
    #[serde(default)]
    pub(crate) signal: Vec<Stage>,
    /// The epoch, in seconds from the onset, without its end.
    pub(crate) window_s: [f64; 2],
    /// The epoch is sampled at this rate, starting exactly at the start of its window.
    pub(crate) rate_hz: f64,
    /// From the epoch to features.
    #[serde(default)]
    pub(crate) steps: Vec<Step>,
    /// From features to a score.
    pub(crate) classifier: Classifier,
}

impl Branch {
    pub(crate) fn times(&self) -> Times {
        Times::within(self.window_s, self.rate_hz)
    }

    /// Where the branch crops its epoch, such as after a baseline, it is the crop that moves.
    pub(super) fn set_window(&mut self, window_s: [f64; 2]) {
        let crop = self
            .steps
            .iter_mut()
            .find(|step| matches!(step, Step::Crop { .. }));
        self.window_s = match crop {
            Some(step) => {
                *step = Step::Crop { window_s };
                [
                    self.window_s[0].min(window_s[0]),
                    self.window_s[1].max(window_s[1]),
                ]
            }
            None => window_s,
        };
    }

    pub(super) fn validate(&self) -> Result<(), String> {
        check_stages(&self.signal)?;
        check_window(self.window_s)?;
        check_range("rate_hz", self.rate_hz, 1.0, 2000.0)?;
        check_range(
            "the number of samples in an epoch",
            self.times().count as f64,
            1.0,
            MAX_EPOCH_SAMPLES,
        )?;
        self.steps.iter().try_for_each(Step::validate)?;
        self.classifier.validate()
    }
}

pub(super) fn check_stages(stages: &[Stage]) -> Result<(), String> {
    check_range(
        "the number of signal stages",
        stages.len() as f64,
        0.0,
        32.0,
    )?;
    stages
        .iter()
        .try_for_each(Stage::validate)
        .map_err(|error| error.to_string())
}
