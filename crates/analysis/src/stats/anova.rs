//! Repeated-measures ANOVA with the correction of Greenhouse and Geisser.

use ndarray::{Array2, ArrayView2, ArrayView3, Axis, linalg::kron};
use statrs::distribution::{ContinuousCDF, FisherSnedecor};

use super::Test;

/// Tests the first factor, the second and their interaction in participants × first × second. A
/// factor with one level has no test, so this is also the one-way ANOVA. The effect is partial η².
pub(crate) fn repeated_measures(values: ArrayView3<f64>) -> [Option<Test>; 3] {
    let (people, first, second) = values.dim();
    let cells = Array2::from_shape_fn((people, first * second), |(person, cell)| {
        values[[person, cell / second, cell % second]]
    });
    let level_mean = |levels: usize| Array2::from_elem((levels, 1), (levels as f64).sqrt().recip());
    [
        (helmert(first), level_mean(second)),
        (level_mean(first), helmert(second)),
        (helmert(first), helmert(second)),
    ]
    .map(|(a, b)| {
        let contrasts = (!a.is_empty() && !b.is_empty()).then(|| kron(&a, &b))?;
        test_against_zero(cells.dot(&contrasts).view())
    })
}

/// Orthonormal contrasts, levels × (levels − 1).
fn helmert(levels: usize) -> Array2<f64> {
    Array2::from_shape_fn((levels, levels.saturating_sub(1)), |(level, contrast)| {
        let before = (contrast + 1) as f64;
        let weight = match level {
            _ if level <= contrast => 1.0,
            _ if level == contrast + 1 => -before,
            _ => 0.0,
        };
        weight / (before * (before + 1.0)).sqrt()
    })
}

/// `scores` is participants × orthonormal contrasts.
fn test_against_zero(scores: ArrayView2<f64>) -> Option<Test> {
    let (people, freedom) = (scores.nrows() as f64, scores.ncols() as f64);
    let means = scores.mean_axis(Axis(0))?;
    let residuals = &scores - &means;
    let scatter = residuals.t().dot(&residuals);
    let (explained, error) = (people * means.dot(&means), scatter.diag().sum());
    // What is left of equal scores after rounding is not variation.
    if people < 2.0 || error.is_nan() || error <= 1e-20 * explained.max(1.0) {
        return None;
    }
    let statistic = explained / error * (people - 1.0);
    let epsilon =
        error * error / (freedom * scatter.iter().map(|value| value * value).sum::<f64>());
    let error_freedom = freedom * (people - 1.0);
    Some(Test {
        statistic,
        effect: explained / (explained + error),
        p: FisherSnedecor::new(epsilon * freedom, epsilon * error_freedom)
            .ok()?
            .sf(statistic),
        lowest_p: 0.0,
        description: format!("F({freedom}, {error_freedom}) = {statistic:.2}, ε = {epsilon:.2}"),
    })
}
