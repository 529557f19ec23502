//! One person's rest, against which their windows are read.

use mindpace_signal::quantile::upper_median;
use ndarray::Axis;
use serde::{Deserialize, Serialize};

use crate::{
    Error, Model,
    cut::Cut,
    linalg::Matrix,
    workload::{Centring, Rest},
};

const VERSION: u32 = 1;
/// Rhythms wax and wane in a few places and one band. If the median channel's power differs from rest
/// by more than this factor across the bands, it comes from muscles or electrodes, and can look like idling.
const MAX_OVERALL_RATIO: f64 = 2.5;
/// The same, for a single band.
const MAX_BAND_RATIO: f64 = 8.0;

/// The form in which a log keeps it.
#[derive(Serialize, Deserialize)]
struct Stored {
    version: u32,
    level: f64,
    covariances: Vec<Matrix>,
}

/// How a person's EEG looks at rest, and what it scores there.
pub(super) struct OwnRest {
    centring: Centring,
    /// The score that is 0 on the index.
    pub(super) level: f64,
}

impl OwnRest {
    pub(super) fn new(covariances: Vec<Matrix>, level: f64, reference: &Rest) -> Self {
        Self {
            centring: Centring::new(covariances, &reference.covariances),
            level,
        }
    }

    pub(super) fn from_json(text: &str, model: &Model, reference: &Rest) -> Result<Self, Error> {
        let stored = serde_json::from_str::<Stored>(text).ok();
        stored
            .filter(|it| it.version == VERSION && model.fits_covariances(&it.covariances))
            .map(|it| Self::new(it.covariances, it.level, reference))
            .ok_or_else(|| {
                Error::Unsuitable("the person's rest does not fit the workload model".into())
            })
    }

    pub(super) fn to_json(&self) -> String {
        let stored = Stored {
            version: VERSION,
            level: self.level,
            covariances: self.centring.own.clone(),
        };
        serde_json::to_string(&stored).expect("every key is a string")
    }

    /// The model's score of a window, or why it has none.
    pub(super) fn score(&self, mut window: Cut, model: &Model) -> Result<f64, String> {
        window.fill_in(&self.centring.own);
        let log_ratio = |(branch, own): (usize, &Matrix)| {
            let powers =
                window.view(branch).pow2().sum_axis(Axis(1)) / window.views[branch].ncols() as f64;
            upper_median(powers / own.diag()).ln()
        };
        let log_ratios = Vec::from_iter(self.centring.own.iter().enumerate().map(log_ratio));
        let overall = log_ratios.iter().sum::<f64>() / log_ratios.len() as f64;
        let is_like_rest = overall.abs() <= MAX_OVERALL_RATIO.ln()
            && log_ratios.iter().all(|it| it.abs() <= MAX_BAND_RATIO.ln());
        if !is_like_rest {
            let how = if overall > 0.0 { "stronger" } else { "weaker" };
            return Err(format!("the signal is far {how} than at rest"));
        }
        self.centring.apply(&mut window);
        match model.read(&window) {
            (_, Some(rejection)) => Err(rejection.to_owned()),
            (reading, None) if reading.score.is_finite() => Ok(reading.score),
            _ => Err("the score is not a number".into()),
        }
    }
}
