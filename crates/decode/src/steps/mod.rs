//! The steps between an epoch and its classifier.
//!
//! Every step maps a matrix to a matrix. An epoch starts as channels × times; spatial steps act on
//! its rows and temporal ones on its columns, and the classifier reads whatever is left. A [`Step`]
//! is a setting; fitting it gives [`Operation`]s, which are all that a model needs to score.

mod artifacts;
mod ica;
mod levelling;
mod operation;
mod oscillations;
mod riemann;
mod scaling;
mod temporal;
#[cfg(test)]
mod tests;
mod xdawn;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use self::{
    artifacts::Rejection,
    operation::{Operation, apply_all, shape_after},
    temporal::{Times, signed_r_squared},
};
use crate::{
    error::check_range,
    folds::Tag,
    linalg::{self, Matrix},
};

/// The furthest that any window reaches from its onset.
pub(crate) const MAX_WINDOW_S: f64 = 10.0;
const MAX_COMPONENTS: f64 = 256.0;

/// One step of a branch. Times are seconds from the onset.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "step", rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Step {
    /// Subtracts from each channel its mean within a window.
    Baseline { window_s: [f64; 2] },
    /// Keeps a window.
    Crop { window_s: [f64; 2] },
    /// Leaves an epoch out of training, and calls it unusable, if a channel spans more than a range
    /// or has more than a multiple of its median variance.
    Reject {
        max_range_uv: f64,
        max_variance_ratio: f64,
    },
    /// Removes independent components that look like blinks, muscle or a loose electrode.
    Ica { components: usize },
    /// Scales each channel by its median absolute value, and clips at so many standard deviations.
    RobustScale { clip: f64 },
    /// Turns down the spatial directions in which an epoch is louder than usual. `share` is the
    /// weight of the epoch's own covariance against the usual one.
    LevelNoise { share: f64 },
    /// Keeps the strongest principal components, if there are more channels than that.
    Pca { components: usize },
    /// Spatial filters that bring out the mean target epoch.
    Xdawn { filters: usize },
    /// The same, with the response found by least squares over overlapping epochs.
    XdawnOverlap { filters: usize },
    /// Spatial filters that bring out a band against its flanks; the result is limited to the band.
    Ssd {
        band_hz: [f64; 2],
        components: usize,
    },
    /// Spatial filters whose variance differs most between the classes.
    Csp { filters_per_class: usize },
    /// The least-squares slopes of segments.
    Slopes { length_s: f64, every_s: f64 },
    /// The means of consecutive windows.
    Means { length_s: f64 },
    /// The means of the intervals with the highest signed r².
    Intervals { count: usize },
    /// The logarithm of each row's variance.
    LogVariance {},
    /// The covariance of the xDAWN-filtered epoch together with the mean epoch of each class.
    XdawnCovariance {
        filters_per_class: usize,
        shrinkage: f64,
    },
    /// The covariance of the rows, shrunk towards the identity.
    Covariance { shrinkage: f64 },
    /// A covariance as a vector in the tangent space at the training mean.
    TangentSpace {},
    /// Zero mean and unit variance for each value.
    Standardize {},
    /// Zero mean and unit variance for each row.
    StandardizeComponents {},
    /// Runs several lists of steps on the same input, and joins their features.
    Join { parts: Vec<Vec<Step>> },
}

/// Training epochs on their way through the steps.
#[derive(Clone)]
pub(crate) struct Batch {
    pub(crate) epochs: Vec<Matrix>,
    pub(crate) tags: Vec<Tag>,
    /// Which epochs are of the class that is to score high.
    pub(crate) positive: Vec<bool>,
    /// The time of each column, until a step makes features of them.
    pub(crate) times: Option<Times>,
}

impl Batch {
    pub(crate) fn shape(&self) -> (usize, usize) {
        self.epochs.first().map_or((0, 0), Matrix::dim)
    }

    pub(crate) fn class(&self, positive: bool) -> impl Iterator<Item = &Matrix> {
        let labelled = self.epochs.iter().zip(&self.positive);
        labelled
            .filter(move |&(_, &label)| label == positive)
            .map(|(epoch, _)| epoch)
    }

    /// The spatial covariance of all epochs laid end to end.
    pub(crate) fn covariance(&self) -> Matrix {
        let mean = linalg::mean(&self.epochs);
        let moment = linalg::mean(self.epochs.iter().map(linalg::second_moment));
        moment - linalg::second_moment(&(&mean - linalg::centred(&mean)))
    }

    pub(crate) fn times(&self) -> Result<Times, String> {
        let problem = "a step that needs times follows one that has turned them into features";
        self.times.ok_or_else(|| problem.to_owned())
    }

    fn retain(&mut self, keep: &[bool]) {
        fn by<T>(items: &mut Vec<T>, keep: &[bool]) {
            let mut keep = keep.iter();
            items.retain(|_| keep.next() == Some(&true));
        }
        by(&mut self.epochs, keep);
        by(&mut self.tags, keep);
        by(&mut self.positive, keep);
    }
}

/// Fits each step to the output of those before it, and leaves the features in `batch`.
pub(crate) fn fit_all(steps: &[Step], batch: &mut Batch) -> Result<Vec<Operation>, String> {
    let mut operations = Vec::new();
    for step in steps {
        let fitted = step.fit(batch)?;
        for epoch in &mut batch.epochs {
            *epoch = apply_all(&fitted, std::mem::take(epoch), &mut None);
        }
        operations.extend(fitted);
    }
    Ok(operations)
}

impl Step {
    fn fit(&self, batch: &mut Batch) -> Result<Vec<Operation>, String> {
        let operation = match *self {
            Self::Baseline { window_s } => Operation::Baseline(batch.times()?.columns(window_s)?),
            Self::Crop { window_s } => temporal::crop(batch, window_s)?,
            Self::Reject {
                max_range_uv,
                max_variance_ratio,
            } => Operation::Reject {
                max_range: max_range_uv,
                max_variance: artifacts::reject(batch, max_range_uv, max_variance_ratio)?,
            },
            Self::Ica { components } => ica::fit(batch, components, batch.times()?),
            Self::RobustScale { clip } => scaling::robust(batch, clip),
            Self::LevelNoise { share } => {
                let (centre, usual) = levelling::fit(batch);
                Operation::LevelNoise {
                    centre,
                    usual,
                    share,
                }
            }
            Self::Pca { components } if components >= batch.shape().0 => return Ok(Vec::new()),
            Self::Pca { components } => Operation::Spatial(linalg::first_rows(
                &linalg::eigen(&batch.covariance()).1,
                components,
            )),
            Self::Xdawn { filters } => xdawn::from_mean(batch, filters),
            Self::XdawnOverlap { filters } => {
                xdawn::from_overlapping(batch, filters, batch.times()?)
            }
            Self::Ssd {
                band_hz,
                components,
            } => return oscillations::ssd(batch, band_hz, components, batch.times()?),
            Self::Csp { filters_per_class } => oscillations::csp(batch, filters_per_class),
            Self::Slopes { length_s, every_s } => temporal::slopes(batch, length_s, every_s)?,
            Self::Means { length_s } => temporal::means(batch, length_s)?,
            Self::Intervals { count } => temporal::intervals(batch, count)?,
            Self::LogVariance {} => Operation::LogVariance,
            Self::XdawnCovariance {
                filters_per_class,
                shrinkage,
            } => {
                batch.times = None;
                return Ok(xdawn::covariance(batch, filters_per_class, shrinkage));
            }
            Self::Covariance { shrinkage } => {
                batch.times = None;
                Operation::Covariance {
                    prototypes: Matrix::zeros((0, batch.shape().1)),
                    shrinkage,
                }
            }
            Self::TangentSpace {} => Operation::Tangent(riemann::fit(batch)?),
            Self::Standardize {} => scaling::standardize(batch),
            Self::StandardizeComponents {} => scaling::standardize_rows(batch),
            Self::Join { ref parts } => {
                let fit = |steps: &Vec<Step>| fit_all(steps, &mut batch.clone());
                Operation::Join(parts.iter().map(fit).collect::<Result<_, _>>()?)
            }
        };
        if matches!(operation, Operation::LogVariance | Operation::Join(_)) {
            batch.times = None;
        }
        Ok(vec![operation])
    }

    pub(crate) fn validate(&self) -> Result<(), String> {
        let count = |key, value: usize| check_range(key, value as f64, 1.0, MAX_COMPONENTS);
        let duration = |key, value| check_range(key, value, 0.001, MAX_WINDOW_S);
        match *self {
            Self::Baseline { window_s } | Self::Crop { window_s } => check_window(window_s),
            Self::Reject {
                max_range_uv,
                max_variance_ratio,
            } => {
                check_range("max_range_uv", max_range_uv, 1.0, 1e9)?;
                check_range("max_variance_ratio", max_variance_ratio, 1.0, 1e9)
            }
            Self::RobustScale { clip } => check_range("clip", clip, 0.5, 1e9),
            Self::LevelNoise { share } => check_range("share", share, 0.0, 0.9),
            Self::Ica { components } | Self::Pca { components } => count("components", components),
            Self::Xdawn { filters } | Self::XdawnOverlap { filters } => count("filters", filters),
            Self::Ssd {
                band_hz: [low, high],
                components,
            } => {
                check_range("the start of band_hz", low, 1.0, 500.0)?;
                check_range("the end of band_hz", high, low + 0.5, 500.0)?;
                count("components", components)
            }
            Self::Csp { filters_per_class } => count("filters_per_class", filters_per_class),
            Self::Slopes { length_s, every_s } => {
                duration("length_s", length_s).and(duration("every_s", every_s))
            }
            Self::Means { length_s } => duration("length_s", length_s),
            Self::Intervals { count: intervals } => count("count", intervals),
            Self::XdawnCovariance {
                filters_per_class,
                shrinkage,
            } => {
                check_range("filters_per_class", filters_per_class as f64, 1.0, 16.0)?;
                check_range("shrinkage", shrinkage, 1e-6, 1.0)
            }
            Self::Covariance { shrinkage } => check_range("shrinkage", shrinkage, 1e-6, 1.0),
            Self::Join { ref parts } => {
                check_range(
                    "the number of parts of a join",
                    parts.len() as f64,
                    1.0,
                    16.0,
                )?;
                parts.iter().flatten().try_for_each(Self::validate)
            }
            Self::LogVariance {}
            | Self::TangentSpace {}
            | Self::Standardize {}
            | Self::StandardizeComponents {} => Ok(()),
        }
    }
}

pub(crate) fn check_window([start, end]: [f64; 2]) -> Result<(), String> {
    check_range("the start of window_s", start, -MAX_WINDOW_S, MAX_WINDOW_S)?;
    check_range("the end of window_s", end, start + 0.001, MAX_WINDOW_S)
}
