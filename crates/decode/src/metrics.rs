//! How well scores tell targets from the rest.

use serde::{Deserialize, Serialize};

/// The normal quantile for 95 % intervals.
const Z_95: f64 = 1.959_963_984_540_054;

/// How well a detector did on epochs that it was not trained on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Performance {
    /// The chance that a target scores above a standard.
    pub auc: f64,
    /// Its 95 % confidence interval (Newcombe's score interval with Hanley and McNeil's variance).
    pub auc_interval: [f64; 2],
    /// The mean of the shares of targets and of standards that were called rightly.
    pub balanced_accuracy: f64,
    /// The share of targets above the threshold.
    pub hit_rate: f64,
    /// The share of standards above the threshold.
    pub false_alarm_rate: f64,
    /// How many targets the figures rest on.
    pub n_targets: usize,
    /// How many standards and deviants the figures rest on.
    pub n_standards: usize,
}

impl Performance {
    /// The figures for some scores; those above `threshold` count as detected.
    pub fn of(targets: &[f64], standards: &[f64], threshold: f64) -> Self {
        let above = |scores: &[f64]| {
            scores.iter().filter(|&&score| score > threshold).count() as f64
                / scores.len().max(1) as f64
        };
        let (hit_rate, false_alarm_rate) = (above(targets), above(standards));
        let auc = auc(targets, standards);
        Self {
            auc,
            auc_interval: auc_interval(auc, targets.len(), standards.len()),
            balanced_accuracy: (hit_rate + 1.0 - false_alarm_rate) / 2.0,
            hit_rate,
            false_alarm_rate,
            n_targets: targets.len(),
            n_standards: standards.len(),
        }
    }

    /// Whether the confidence interval of the AUC lies wholly above 0.5.
    pub fn beats_chance(&self) -> bool {
        self.auc_interval[0] > 0.5
    }
}

/// The area under the ROC curve, with ties counting half; 0.5 if either class is empty.
pub fn auc(targets: &[f64], standards: &[f64]) -> f64 {
    if targets.is_empty() || standards.is_empty() {
        return 0.5;
    }
    let sorted = sorted(standards);
    let twice_the_wins = |&score: &f64| {
        sorted.partition_point(|&other| other < score)
            + sorted.partition_point(|&other| other <= score)
    };
    targets.iter().map(twice_the_wins).sum::<usize>() as f64
        / (2.0 * targets.len() as f64 * sorted.len() as f64)
}

/// The true AUCs from which `auc` lies within [`Z_95`] of their own standard errors. Unlike an
/// interval about the estimate, it holds near 0 and 1.
pub(crate) fn auc_interval(auc: f64, n_targets: usize, n_standards: usize) -> [f64; 2] {
    if n_targets == 0 || n_standards == 0 {
        return [0.0, 1.0];
    }
    let (m, n) = (n_targets as f64, n_standards as f64);
    let variance = |a: f64| {
        let shared = (m.midpoint(n) - 1.0) * ((1.0 - a) / (2.0 - a) + a / (1.0 + a));
        a * (1.0 - a) * (1.0 + shared) / (m * n)
    };
    [0.0, 1.0].map(|mut outside: f64| {
        let mut inside = auc;
        for _ in 0..f64::MANTISSA_DIGITS {
            let middle = inside.midpoint(outside);
            if (middle - auc).abs() <= Z_95 * variance(middle).sqrt() {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        inside
    })
}

/// The threshold with the best balanced accuracy, midway between two scores.
pub(crate) fn best_threshold(targets: &[f64], standards: &[f64]) -> f64 {
    let (targets, standards) = (sorted(targets), sorted(standards));
    let all = sorted(&[&targets[..], &standards[..]].concat());
    let below = |scores: &[f64], cut: f64| {
        scores.partition_point(|&score| score <= cut) as f64 / scores.len() as f64
    };
    let cuts = all.windows(2).map(|pair| pair[0].midpoint(pair[1]));
    let rated = cuts.map(|cut| (below(&standards, cut) - below(&targets, cut), cut));
    rated
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map_or(0.0, |(_, cut)| cut)
}

pub(crate) fn logistic(logit: f64) -> f64 {
    1.0 / (1.0 + (-logit).exp())
}

/// The scores of the positive epochs, and those of the others.
pub(crate) fn split_scores(scored: impl IntoIterator<Item = (f64, bool)>) -> (Vec<f64>, Vec<f64>) {
    let (mut positive, mut negative) = (Vec::new(), Vec::new());
    for (score, is_positive) in scored {
        if is_positive {
            &mut positive
        } else {
            &mut negative
        }
        .push(score);
    }
    (positive, negative)
}

/// The mean and the population's standard deviation.
pub(crate) fn mean_and_spread(values: &[f64]) -> (f64, f64) {
    let count = values.len().max(1) as f64;
    let mean = values.iter().sum::<f64>() / count;
    (
        mean,
        (values
            .iter()
            .map(|value| (value - mean).powi(2))
            .sum::<f64>()
            / count)
            .sqrt(),
    )
}

fn sorted(scores: &[f64]) -> Vec<f64> {
    let mut scores = scores.to_vec();
    scores.sort_by(f64::total_cmp);
    scores
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn auc_counts_pairs_and_halves_ties() {
        assert_eq!(auc(&[2.0, 1.0], &[1.0, 0.0]), 3.5 / 4.0);
        assert_eq!(auc(&[], &[1.0]), 0.5);
    }

    #[test]
    fn a_perfect_result_on_few_epochs_is_not_certain() {
        let [low, high] = auc_interval(1.0, 5, 5);
        assert!(low < 0.9 && high == 1.0, "{low} {high}");
    }

    #[test]
    fn a_perfect_result_on_many_epochs_is_far_above_chance() {
        assert!(auc_interval(1.0, 33, 127)[0] > 0.9);
    }

    #[test]
    fn the_interval_covers_the_true_auc_nineteen_times_in_twenty() {
        // Of normal scores one standard deviation apart.
        const TRUE_AUC: f64 = 0.7602;
        let covers = |&seed: &u64| {
            let scores = crate::tests::noise(seed, (1, 120)).row(0).to_vec();
            let targets: Vec<f64> = scores[..20].iter().map(|score| score + 1.0).collect();
            let [low, high] = Performance::of(&targets, &scores[20..], 0.0).auc_interval;
            (low..high).contains(&TRUE_AUC)
        };
        let covered = (0..1000).filter(covers).count();
        assert!((930..=975).contains(&covered), "{covered}");
    }

    #[test]
    fn the_best_threshold_weighs_the_classes_equally() {
        assert_eq!(
            best_threshold(&[3.0, 9.0], &[0.0, 1.0, 1.5, 2.0, 4.0, 5.0]),
            2.5
        );
    }
}
