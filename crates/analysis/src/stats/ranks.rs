//! Tests on ranks. Tied values share the mean of their ranks.

use ndarray::ArrayView2;
use statrs::distribution::{ChiSquared, ContinuousCDF, Normal};

use super::{Test, differences, interval::student, median};

/// Counting takes time in the cube of the pairs, and the normal approximation is close long before.
const MAX_EXACT_PAIRS: usize = 300;

/// Friedman's test on blocks × treatments, corrected for ties. The effect is Kendall's W.
pub(crate) fn friedman(values: ArrayView2<f64>) -> Option<Test> {
    let (blocks, treatments) = values.dim();
    let middle = (treatments + 1) as f64 / 2.0;
    let mut sums = vec![0.0; treatments];
    let mut squares = 0.0;
    for block in values.rows() {
        for (sum, rank) in sums.iter_mut().zip(ranks(&block.to_vec())) {
            *sum += rank - middle;
            squares += (rank - middle).powi(2);
        }
    }
    if blocks < 2 || squares == 0.0 {
        return None;
    }
    let freedom = (treatments - 1) as f64;
    let statistic = freedom * sums.iter().map(|sum| sum * sum).sum::<f64>() / squares;
    let chance = ChiSquared::new(freedom).ok()?;
    Some(Test {
        statistic,
        effect: statistic / (blocks as f64 * freedom),
        p: chance.sf(statistic),
        lowest_p: chance.sf(blocks as f64 * freedom),
        description: format!("Friedman χ²({freedom}) = {statistic:.2}, n = {blocks}"),
    })
}

/// Wilcoxon's signed-rank test, exact with ties too. Pairs that are equal are left out. The effect
/// is the median of `a` minus `b`.
pub(crate) fn wilcoxon(a: &[f64], b: &[f64]) -> Option<Test> {
    let mut differences = differences(a, b)?;
    let effect = median(&differences)?;
    differences.retain(|&difference| difference != 0.0);
    if differences.is_empty() {
        return None;
    }
    let ranks = ranks(
        &differences
            .iter()
            .map(|difference| difference.abs())
            .collect::<Vec<_>>(),
    );
    let total: f64 = ranks.iter().sum();
    let signed = ranks.iter().zip(&differences);
    let positive: f64 = signed
        .filter(|(_, difference)| **difference > 0.0)
        .map(|(rank, _)| rank)
        .sum();
    // An empty sum is −0.
    let statistic = positive.min(total - positive).abs();
    let tail = if ranks.len() <= MAX_EXACT_PAIRS {
        chance_of_at_most(statistic, &ranks)
    } else {
        let deviation = ranks.iter().map(|rank| rank * rank).sum::<f64>().sqrt() / 2.0;
        Normal::standard().cdf((statistic - total / 2.0) / deviation)
    };
    let description = format!("Wilcoxon W = {statistic}, n = {}", ranks.len());
    Some(Test {
        statistic,
        effect,
        p: (2.0 * tail).min(1.0),
        lowest_p: (2.0 * 0.5_f64.powf(a.len() as f64)).min(1.0),
        description,
    })
}

/// The chance that `ranks`, each counted on the toss of a coin, add up to `sum` or less.
fn chance_of_at_most(sum: f64, ranks: &[f64]) -> f64 {
    // Shared ranks are whole numbers when doubled.
    let mut chances = vec![0.0; (2.0 * sum) as usize + 1];
    chances[0] = 1.0;
    for rank in ranks.iter().map(|rank| (2.0 * rank) as usize) {
        for sum in (0..chances.len()).rev() {
            let with_it = sum.checked_sub(rank).map_or(0.0, |rest| chances[rest]);
            chances[sum] = (chances[sum] + with_it) / 2.0;
        }
    }
    chances.iter().sum()
}

/// Spearman's rank correlation, which is also the effect, tested with Student's distribution.
pub(crate) fn spearman(a: &[f64], b: &[f64]) -> Option<Test> {
    let middle = (a.len() + 1) as f64 / 2.0;
    let product = |x: &[f64], y: &[f64]| {
        x.iter()
            .zip(y)
            .map(|(x, y)| (x - middle) * (y - middle))
            .sum::<f64>()
    };
    let (a, b) = (ranks(a), ranks(b));
    let rho = product(&a, &b) / (product(&a, &a) * product(&b, &b)).sqrt();
    if a.len() != b.len() || a.len() < 3 || !rho.is_finite() {
        return None;
    }
    let freedom = a.len() - 2;
    let t = rho * (freedom as f64 / (1.0 - rho * rho).max(0.0)).sqrt();
    let p = if t.is_finite() {
        2.0 * student(freedom)?.sf(t.abs())
    } else {
        0.0
    };
    let description = format!("Spearman ρ = {rho:.2}, n = {}", a.len());
    Some(Test {
        statistic: rho,
        effect: rho,
        p,
        // Of all the orders of so many values, two agree or disagree perfectly.
        lowest_p: (2..=a.len()).fold(2.0, |chance, count| chance / count as f64),
        description,
    })
}

/// From 1 for the smallest.
fn ranks(values: &[f64]) -> Vec<f64> {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let rank = |value: &f64| {
        let below = sorted.partition_point(|other| other < value);
        let up_to = sorted.partition_point(|other| other <= value);
        (below + up_to + 1) as f64 / 2.0
    };
    values.iter().map(rank).collect()
}
