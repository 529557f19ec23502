//! Linear classifiers. Each gives weights in the shape of its features; the offset and the scale of
//! the score are set afterwards, the same way for all.

mod lda;
mod prior;
mod separable;
mod svm;
mod toeplitz;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    error::check_range,
    linalg::{Matrix, Vector},
    steps::Batch,
};

/// The covariance of so many features takes 128 MB.
const MAX_FEATURES: usize = 4096;

/// From features to a score.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Classifier {
    /// A linear support vector machine with the hinge loss.
    Svm {
        /// The values of C, of which five-fold cross-validation takes the one with the best balanced accuracy.
        costs: Vec<f64>,
        /// The weight of the rarer class. Without it, both classes weigh the same in all.
        rare_weight: Option<f64>,
    },
    /// Regression on the labels, regularised by maximising the evidence.
    BayesianLda {},
    /// LDA with a covariance shrunk towards the identity.
    ShrinkageLda {
        /// From 0 to 1. Without it, the estimate of Ledoit and Wolf.
        shrinkage: Option<f64>,
    },
    /// LDA on channels × times that takes the noise to be stationary.
    ToeplitzLda {
        /// Towards the identity, from 0 to 1.
        shrinkage: f64,
        /// Moves the noise towards one spectrum for all sources, the more the fewer epochs there are for each channel.
        #[serde(default)]
        separable: f64,
        /// Denoises the difference between the class means before it is used.
        prior: Option<prior::Prior>,
    },
}

impl Classifier {
    /// `span_s` is how close two epochs can be before they overlap.
    pub(crate) fn fit(&self, batch: &Batch, span_s: f64) -> Result<Matrix, String> {
        let (rows, columns) = batch.shape();
        let weights = match *self {
            Self::ToeplitzLda {
                shrinkage,
                separable,
                ref prior,
            } => {
                return Ok(toeplitz::fit(
                    batch,
                    batch.times()?,
                    shrinkage,
                    separable,
                    prior.as_ref(),
                ));
            }
            _ if rows * columns > MAX_FEATURES => {
                let count = rows * columns;
                return Err(format!(
                    "{count} features are more than the limit of {MAX_FEATURES}; use fewer channels or times"
                ));
            }
            Self::Svm {
                ref costs,
                rare_weight,
            } => svm::search(&table(batch), batch, costs, rare_weight, span_s),
            Self::BayesianLda {} => lda::bayesian(table(batch), &batch.positive),
            Self::ShrinkageLda { shrinkage } => {
                lda::shrunk(table(batch), &batch.positive, shrinkage)
            }
        };
        Ok(Matrix::from_shape_fn((rows, columns), |(row, column)| {
            weights[row * columns + column]
        }))
    }

    pub(crate) fn validate(&self) -> Result<(), String> {
        match *self {
            Self::Svm {
                ref costs,
                rare_weight,
            } => {
                check_range("the number of costs", costs.len() as f64, 1.0, 32.0)?;
                costs
                    .iter()
                    .try_for_each(|&cost| check_range("a cost", cost, 1e-12, 1e6))?;
                check_range("rare_weight", rare_weight.unwrap_or(1.0), 0.001, 1000.0)
            }
            Self::BayesianLda {} => Ok(()),
            Self::ShrinkageLda { shrinkage } => {
                check_range("shrinkage", shrinkage.unwrap_or(0.0), 0.0, 1.0)
            }
            Self::ToeplitzLda {
                shrinkage,
                separable,
                ref prior,
            } => {
                check_range("shrinkage", shrinkage, 1e-6, 1.0)?;
                check_range("separable", separable, 0.0, 1000.0)?;
                prior.as_ref().map_or(Ok(()), prior::Prior::validate)
            }
        }
    }
}

/// Epochs × features.
fn table(batch: &Batch) -> Matrix {
    let (rows, columns) = batch.shape();
    let mut table = Matrix::zeros((batch.epochs.len(), rows * columns));
    for (mut row, epoch) in table.rows_mut().into_iter().zip(&batch.epochs) {
        row.iter_mut().zip(epoch).for_each(|(to, from)| *to = *from);
    }
    table
}

/// The mean of the rows that have this label.
fn class_mean(table: &Matrix, positive: &[bool], label: bool) -> Vector {
    let members = Vector::from_iter(positive.iter().map(|&own| f64::from(own == label)));
    members.dot(table) / members.sum()
}
