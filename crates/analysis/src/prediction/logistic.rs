//! Logistic regression with a ridge, for a dozen predictors at most.

/// The precision of each weight's normal prior, on standardised predictors.
const RIDGE: f64 = 1.0;
const NEWTON_STEPS: usize = 6;
const SOLVER_SWEEPS: usize = 40;

/// Predictors, and whether the event happened.
pub(super) type Case = (Vec<f64>, bool);

pub(super) struct Logistic {
    /// The mean and the standard deviation of each predictor that it uses.
    scales: Vec<[f64; 2]>,
    /// The intercept comes last.
    weights: Vec<f64>,
}

impl Logistic {
    /// Fits the first `count` predictors of some cases.
    pub(super) fn fit(cases: &[&Case], count: usize) -> Self {
        let scale = |column| {
            let values = || cases.iter().map(move |(row, _)| &row[..][column]);
            let mean = values().sum::<f64>() / cases.len() as f64;
            let squares: f64 = values().map(|value: &f64| (value - mean).powi(2)).sum();
            [mean, (squares / cases.len() as f64).sqrt().max(1e-9)]
        };
        let mut model = Self {
            scales: (0..count).map(|column: usize| scale(column)).collect(),
            weights: vec![0.0; count + 1],
        };
        let rows: Vec<Vec<f64>> = (cases.iter())
            .map(|(row, _)| model.standardised(row).collect())
            .collect();
        for _ in 0..NEWTON_STEPS {
            model.improve(rows.iter().zip(cases.iter().map(|case| case.1)));
        }
        model
    }

    /// The log odds of the event.
    pub(super) fn log_odds(&self, row: &[f64]) -> f64 {
        self.standardised(row)
            .zip(&self.weights)
            .map(|(x, w)| x * w)
            .sum()
    }

    fn standardised(&self, row: &[f64]) -> impl Iterator<Item = f64> {
        let scaled = row.iter().zip(&self.scales);
        // One odd value in held-out data must not decide a comparison.
        let scaled = scaled.map(|(x, [mean, deviation])| ((x - mean) / deviation).clamp(-5.0, 5.0));
        scaled.chain([1.0])
    }

    /// One step of Newton's method, whose equations are solved by Gauss and Seidel's.
    fn improve<'a>(&mut self, cases: impl Iterator<Item = (&'a Vec<f64>, bool)>) {
        let size = self.weights.len();
        let mut slope: Vec<f64> = self.weights.iter().map(|w| -RIDGE * w).collect();
        let mut curvature = vec![0.0; size * size];
        for (row, happened) in cases {
            let log_odds: f64 = row.iter().zip(&self.weights).map(|(x, w)| x * w).sum();
            let chance = 1.0 / (1.0 + (-log_odds).exp());
            for (i, x) in row.iter().enumerate() {
                slope[i] += (f64::from(happened) - chance) * x;
                for j in 0..=i {
                    curvature[i * size + j] += chance * (1.0 - chance) * x * row[j];
                }
            }
        }
        let mut step = vec![0.0; size];
        for i in (0..size).cycle().take(size * SOLVER_SWEEPS) {
            let at = |j: usize| curvature[i.max(j) * size + i.min(j)];
            let reached: f64 = (0..size).map(|j| at(j) * step[j]).sum();
            step[i] += (slope[i] - reached - RIDGE * step[i]) / (at(i) + RIDGE);
        }
        self.weights
            .iter_mut()
            .zip(step)
            .for_each(|(w, step)| *w += step);
    }
}
