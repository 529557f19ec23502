//! One person's rest, against which their windows are read.

use serde::{Deserialize, Serialize};

use crate::{
    Error, Model,
    cut::Cut,
    linalg::{self, Matrix},
    workload::{Centring, Rest},
};

const VERSION: u32 = 1;
/// Keeps a direction that the reference has taken away from being blown up.
const SHRINKAGE: f64 = 0.01;
/// Rhythms wax and wane in a few places and one band. Power that differs from rest by more than this
/// factor across the head and the bands comes from muscles or electrodes, and can look like idling.
const MAX_OVERALL_RATIO: f64 = 3.0;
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
    /// For each branch, the inverse of the person's covariance.
    precisions: Vec<Matrix>,
    /// The score that is 0 on the index.
    pub(super) level: f64,
}

impl OwnRest {
    pub(super) fn new(covariances: Vec<Matrix>, level: f64, reference: &Rest) -> Self {
        let precision =
            |own: &Matrix| linalg::pseudo_inverse(&linalg::shrink(own.clone(), SHRINKAGE));
        Self {
            precisions: covariances.iter().map(precision).collect(),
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
        let log_ratio = |(branch, precision): (usize, &Matrix)| {
            let power = |covariance: &Matrix| linalg::inner(precision, covariance);
            (power(&linalg::second_moment(&window.view(branch)))
                / power(&self.centring.own[branch]))
            .ln()
        };
        let log_ratios = Vec::from_iter(self.precisions.iter().enumerate().map(log_ratio));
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
