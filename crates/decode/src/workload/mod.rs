//! Training and testing a workload model: windows of ongoing EEG, centred on a person's rest.
//!
//! The pipeline `workload` goes through [`Epochs::cut`](crate::Epochs::cut) and
//! [`train`](crate::train) like any other, with work as the target. This module adds what only it needs.

mod blocks;
mod centring;

use serde::{Deserialize, Serialize};

pub use self::blocks::{markers_begin_blocks, with_windows};
pub(crate) use self::centring::Centring;
use crate::{Class, Epochs, Model, linalg::Matrix, metrics::mean_and_spread};

/// Keeps the index finite where the scores at rest do not vary.
const MIN_SPREAD: f64 = 1e-6;

/// What a workload model knows of rest, from held-out scores.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Rest {
    /// For each branch, the spatial covariance that a person's rest is mapped to.
    pub(crate) covariances: Vec<Matrix>,
    /// The mean score.
    pub(crate) level: f64,
    /// The standard deviation of the scores within a recording, which is the unit of the index.
    pub(crate) spread: f64,
    /// How many of those units work lies above rest.
    pub(crate) dprime: f64,
}

impl Rest {
    pub(crate) fn of(epochs: &Epochs, scores: &[f64]) -> Self {
        let tagged = || epochs.tags.iter().zip(scores);
        let of_class = |class: Class| tagged().filter(move |(tag, _)| tag.class == class);
        let mean = |class| mean_and_spread(&Vec::from_iter(of_class(class).map(|(_, &it)| it))).0;
        let resting = Vec::from_iter(of_class(Class::Standard));
        let squares = |same: &[(&crate::folds::Tag, &f64)]| {
            let scores = Vec::from_iter(same.iter().map(|&(_, &score)| score));
            mean_and_spread(&scores).1.powi(2) * scores.len() as f64
        };
        let recordings = resting.chunk_by(|a, b| a.0.recording == b.0.recording);
        let freedom = (resting.len() - recordings.clone().count()).max(1);
        let variance = recordings.map(squares).sum::<f64>() / freedom as f64;
        let (level, spread) = (mean(Class::Standard), variance.sqrt().max(MIN_SPREAD));
        let own = || {
            epochs
                .subset(&epochs.indices_of(Class::Standard))
                .covariances()
        };
        Self {
            covariances: epochs.rest.clone().unwrap_or_else(own),
            level,
            spread,
            dprime: (mean(Class::Target) - level) / spread,
        }
    }
}

impl Model {
    /// Of a workload model: the mean index during work, by its held-out scores.
    pub fn workload_dprime(&self) -> Option<f64> {
        self.rest.as_ref().map(|rest| rest.dprime)
    }
}
