//! Fitted branches, and how their scores are combined.

use serde::{Deserialize, Serialize};

use crate::{
    Class, Epochs, Error,
    calibration::Calibration,
    cut::Cut,
    linalg::{self, Matrix, inner},
    metrics::mean_and_spread,
    steps::{self, Batch, Operation, Rejection},
};

/// The pairs of classes that get a [`Contrast`] each, the one that is to score high first. Without
/// deviants there is only the first pair.
pub(crate) const PAIRS: [[Class; 2]; 3] = [
    [Class::Target, Class::Standard],
    [Class::Target, Class::Deviant],
    [Class::Deviant, Class::Standard],
];

/// One branch, fitted to one pair of classes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Scorer {
    /// Its index in the pipeline.
    pub(crate) branch: usize,
    pub(crate) operations: Vec<Operation>,
    weights: Matrix,
    offset: f64,
}

impl Scorer {
    /// Its scores have unit spread on the training epochs, and are zero midway between the classes.
    pub(crate) fn fit(
        epochs: &Epochs,
        branch: usize,
        pair: [Class; 2],
        covariance: &Matrix,
    ) -> Result<Self, Error> {
        let settings = &epochs.pipeline.branches[branch];
        let mut batch = Batch {
            epochs: Vec::new(),
            tags: Vec::new(),
            positive: Vec::new(),
            times: Some(settings.times()),
        };
        for (tag, cut) in epochs
            .tags
            .iter()
            .zip(&epochs.cuts)
            .filter(|(tag, _)| pair.contains(&tag.class))
        {
            batch.epochs.push(cut.repaired(branch, covariance));
            batch.tags.push(*tag);
            batch.positive.push(tag.class == pair[0]);
        }
        let failed = |problem| {
            Error::invalid(
                epochs.pipeline.name(),
                format!("branch {}: {problem}", branch + 1),
            )
        };
        let operations = steps::fit_all(&settings.steps, &mut batch).map_err(failed)?;
        let weights = settings
            .classifier
            .fit(&batch, epochs.pipeline.span_s())
            .map_err(failed)?;
        let [high, low] = [true, false].map(|label| {
            batch
                .class(label)
                .map(|epoch| inner(&weights, epoch))
                .collect::<Vec<_>>()
        });
        let middle = mean_and_spread(&high).0.midpoint(mean_and_spread(&low).0);
        let spread = mean_and_spread(&[high, low].concat()).1;
        if !spread.is_finite() {
            return Err(failed(
                "the fit is not finite; check that the signal is in microvolts".to_owned(),
            ));
        }
        let gain = if spread > f64::MIN_POSITIVE {
            spread.recip()
        } else {
            0.0
        };
        Ok(Self {
            branch,
            operations,
            weights,
            offset: -middle,
        }
        .scaled(gain))
    }

    pub(crate) fn scaled(self, gain: f64) -> Self {
        Self {
            weights: self.weights * gain,
            offset: self.offset * gain,
            ..self
        }
    }

    pub(crate) fn score(
        &self,
        cut: &Cut,
        covariances: &[Matrix],
        rejection: &mut Rejection,
    ) -> f64 {
        self.score_view(
            cut.repaired(self.branch, &covariances[self.branch]),
            rejection,
        )
    }

    pub(crate) fn score_view(&self, view: Matrix, rejection: &mut Rejection) -> f64 {
        inner(
            &self.weights,
            &steps::apply_all(&self.operations, view, rejection),
        ) + self.offset
    }

    pub(crate) fn fits(&self, shape: (usize, usize)) -> bool {
        steps::shape_after(&self.operations, shape) == Some(self.weights.dim())
    }
}

/// The sum of some branches' scores, which tells one class from another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Contrast {
    pub(crate) scorers: Vec<Scorer>,
    pub(crate) calibration: Calibration,
}

/// What the contrasts make of an epoch together.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reading {
    pub(crate) score: f64,
    /// With three classes, the probability of each, in the order of [`Class::ALL`].
    pub(crate) classes: Option<[f64; 3]>,
}

impl Reading {
    /// Takes the score of each contrast. Three are coupled by the rule of Price et al. 1995, and the
    /// score is then the log odds of a target.
    pub(crate) fn of(contrasts: &[Contrast], scores: &[f64]) -> Self {
        /// Beyond this, odds would round a probability to 1.
        const MAX_LOGIT: f64 = 30.0;
        if scores.len() < PAIRS.len() {
            return Self {
                score: scores[0],
                classes: None,
            };
        }
        let mut odds_against = [0.0; 3];
        for ((contrast, &score), [high, low]) in contrasts.iter().zip(scores).zip(PAIRS) {
            let odds = contrast
                .calibration
                .logit(score)
                .clamp(-MAX_LOGIT, MAX_LOGIT)
                .exp();
            odds_against[high as usize] += odds.recip();
            odds_against[low as usize] += odds;
        }
        let shares = linalg::Vector::from_iter(odds_against.map(|odds| 1.0 / (1.0 + odds)));
        let [standard, deviant, target] =
            Class::ALL.map(|class| shares[class as usize] / shares.sum());
        Self {
            score: (target / (standard + deviant)).ln(),
            classes: Some([standard, deviant, target]),
        }
    }
}
