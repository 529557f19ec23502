//! From a score to a probability.

use serde::{Deserialize, Serialize};

use crate::{
    linalg::gain_for,
    metrics::{logistic, mean_and_spread},
};

const NEWTON_STEPS: usize = 50;
/// Keeps the curve rising where the scores carry nothing, so that probabilities rank as scores do.
const MIN_SLOPE: f64 = 1e-3;

/// A logistic curve through held-out scores (Platt 1999), with both classes weighed equally.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Calibration {
    slope: f64,
    /// The score at which the probability is one half.
    pub(crate) midpoint: f64,
}

impl Calibration {
    pub(crate) fn fit(positive: &[f64], negative: &[f64]) -> Self {
        let centre = mean_and_spread(positive)
            .0
            .midpoint(mean_and_spread(negative).0);
        let gain = gain_for(mean_and_spread(&[positive, negative].concat()).1);
        // Platt's softened labels keep the slope finite when the classes do not overlap.
        let doubt = 1.0 / (positive.len().min(negative.len()) + 2) as f64;
        let (mut slope, mut offset) = (0.0, 0.0);
        for _ in 0..NEWTON_STEPS {
            let (mut gradient, mut hessian) = ([0.0; 2], [1e-9, 0.0, 1e-9]);
            for (scores, label) in [(positive, 1.0 - doubt), (negative, doubt)] {
                let weight = 1.0 / scores.len() as f64;
                for x in scores.iter().map(|score| (score - centre) * gain) {
                    let p = logistic(slope * x + offset);
                    let (error, curvature) = (weight * (p - label), weight * p * (1.0 - p));
                    gradient = [gradient[0] + error * x, gradient[1] + error];
                    hessian = [
                        hessian[0] + curvature * x * x,
                        hessian[1] + curvature * x,
                        hessian[2] + curvature,
                    ];
                }
            }
            let determinant = hessian[0] * hessian[2] - hessian[1] * hessian[1];
            slope -= ((hessian[2] * gradient[0] - hessian[1] * gradient[1]) / determinant)
                .clamp(-1.0, 1.0);
            offset -= ((hessian[0] * gradient[1] - hessian[1] * gradient[0]) / determinant)
                .clamp(-1.0, 1.0);
        }
        if slope > MIN_SLOPE {
            let midpoint = centre - offset / (slope * gain);
            return Self {
                slope: slope * gain,
                midpoint,
            };
        }
        Self {
            slope: MIN_SLOPE * gain,
            midpoint: centre,
        }
    }

    pub(crate) fn logit(self, score: f64) -> f64 {
        self.slope * (score - self.midpoint)
    }

    pub(crate) fn probability(self, score: f64) -> f64 {
        logistic(self.logit(score))
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;
    use rand_distr::StandardNormal;

    use super::*;

    #[test]
    fn gaussian_scores_get_their_true_odds_whatever_the_class_sizes() {
        let mut rng = ChaCha8Rng::seed_from_u64(1);
        let mut draw = |n, mean: f64| {
            (0..n)
                .map(|_| mean + rng.sample::<f64, _>(StandardNormal))
                .collect::<Vec<_>>()
        };
        let fitted = Calibration::fit(&draw(2000, 12.0), &draw(10_000, 10.0));
        assert!(
            (fitted.slope - 2.0).abs() < 0.15 && (fitted.midpoint - 11.0).abs() < 0.05,
            "{fitted:?}"
        );
    }

    #[test]
    fn equal_scores_give_even_odds() {
        assert_eq!(Calibration::fit(&[1.0; 5], &[1.0; 9]).probability(1.0), 0.5);
    }
}
