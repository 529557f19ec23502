//! Fitted steps: what a model file stores, and how an epoch passes through it.

use std::ops::Range;

use ndarray::s;
use serde::{Deserialize, Serialize};

use super::{
    artifacts::{self, Rejection},
    levelling, riemann,
};
use crate::linalg::{self, Matrix, Vector};

/// Keeps the logarithm of a flat component finite.
const MIN_VARIANCE: f64 = 1e-12;

/// A map from one matrix to another, with nothing left to learn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Operation {
    /// Multiplies from the left, by components × channels.
    Spatial(Matrix),
    /// The same, where the components are worth showing by name.
    Components {
        filters: Matrix,
        names: Vec<String>,
    },
    /// Multiplies from the right, by times × features.
    Temporal(Matrix),
    Baseline(Range<usize>),
    Crop(Range<usize>),
    /// `(x - offset) · gain`, clipped. Both have the input's shape, or a single column.
    Scale {
        offset: Matrix,
        gain: Matrix,
        clip: Option<f64>,
    },
    Reject {
        max_range: f64,
        max_variance: Vector,
    },
    LevelNoise {
        /// Midway between the class means.
        centre: Matrix,
        /// The spatial covariance of a median epoch about it.
        usual: Matrix,
        share: f64,
    },
    LogVariance,
    Covariance {
        prototypes: Matrix,
        shrinkage: f64,
    },
    /// Holds the inverse root of the reference covariance.
    Tangent(Matrix),
    Join(Vec<Vec<Operation>>),
}

pub(crate) fn apply_all(
    operations: &[Operation],
    epoch: Matrix,
    rejection: &mut Rejection,
) -> Matrix {
    operations
        .iter()
        .fold(epoch, |epoch, operation| operation.apply(epoch, rejection))
}

/// The shape that the operations make of an input, or none if they do not fit it.
pub(crate) fn shape_after(
    operations: &[Operation],
    input: (usize, usize),
) -> Option<(usize, usize)> {
    operations
        .iter()
        .try_fold(input, |shape, operation| operation.shape_after(shape))
}

impl Operation {
    /// Numbers the components from 1.
    pub(super) fn components(kind: &str, filters: Matrix) -> Self {
        let names = (1..=filters.nrows())
            .map(|number| format!("{kind} {number}"))
            .collect();
        Self::Components { filters, names }
    }

    fn apply(&self, mut epoch: Matrix, rejection: &mut Rejection) -> Matrix {
        match self {
            Self::Spatial(filters) | Self::Components { filters, .. } => filters.dot(&epoch),
            Self::Temporal(weights) => epoch.dot(weights),
            Self::Baseline(columns) => {
                for mut row in epoch.rows_mut() {
                    row -= row.slice(s![columns.clone()]).sum() / columns.len() as f64;
                }
                epoch
            }
            Self::Crop(columns) => epoch.slice(s![.., columns.clone()]).to_owned(),
            Self::Scale { offset, gain, clip } => {
                let clip = clip.unwrap_or(f64::MAX);
                epoch.zip_mut_with(offset, |value, offset| *value -= offset);
                epoch.zip_mut_with(gain, |value, gain| {
                    *value = (*value * gain).max(-clip).min(clip)
                });
                epoch
            }
            Self::Reject {
                max_range,
                max_variance,
            } => {
                *rejection = rejection.or(artifacts::judge(&epoch, *max_range, max_variance));
                epoch
            }
            Self::LevelNoise {
                centre,
                usual,
                share,
            } => levelling::apply(epoch, centre, usual, *share),
            Self::LogVariance => Matrix::from_shape_fn((epoch.nrows(), 1), |(row, _)| {
                artifacts::variance(epoch.row(row)).max(MIN_VARIANCE).ln()
            }),
            Self::Covariance {
                prototypes,
                shrinkage,
            } => {
                let joined = linalg::centred(&linalg::stack(&[prototypes.view(), epoch.view()]));
                linalg::shrink(linalg::second_moment(&joined), *shrinkage)
            }
            Self::Tangent(whitener) => riemann::tangent_vector(&epoch, whitener),
            Self::Join(parts) => {
                let features = parts
                    .iter()
                    .flat_map(|part| apply_all(part, epoch.clone(), rejection));
                Vector::from_iter(features).insert_axis(ndarray::Axis(1))
            }
        }
    }

    fn shape_after(&self, shape: (usize, usize)) -> Option<(usize, usize)> {
        let (rows, columns) = shape;
        let within = |range: &Range<usize>| range.start < range.end && range.end <= columns;
        let spreads = |matrix: &Matrix| matrix.dim() == shape || matrix.dim() == (rows, 1);
        let output = match self {
            Self::Spatial(filters) | Self::Components { filters, .. } => {
                (filters.ncols() == rows).then_some((filters.nrows(), columns))
            }
            Self::Temporal(weights) => {
                (weights.nrows() == columns).then_some((rows, weights.ncols()))
            }
            Self::Baseline(range) => within(range).then_some(shape),
            Self::Crop(range) => within(range).then_some((rows, range.len())),
            Self::Scale { offset, gain, .. } => (spreads(offset) && spreads(gain)).then_some(shape),
            Self::Reject { max_variance, .. } => (max_variance.len() == rows).then_some(shape),
            Self::LevelNoise { centre, usual, .. } => {
                (centre.dim() == shape && usual.dim() == (rows, rows)).then_some(shape)
            }
            Self::LogVariance => Some((rows, 1)),
            Self::Covariance { prototypes, .. } => {
                let order = rows + prototypes.nrows();
                (prototypes.ncols() == columns).then_some((order, order))
            }
            Self::Tangent(whitener) => {
                (rows == columns && whitener.dim() == shape).then_some((rows * (rows + 1) / 2, 1))
            }
            Self::Join(parts) => {
                let sizes = parts
                    .iter()
                    .map(|part| shape_after(part, shape).map(|(rows, columns)| rows * columns));
                Some((sizes.sum::<Option<usize>>()?, 1))
            }
        };
        output.filter(|&(rows, columns)| rows > 0 && columns > 0)
    }
}
