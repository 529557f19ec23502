//! A linear SVM by dual coordinate descent (Hsieh et al. 2008). As in LIBLINEAR, the offset is the
//! weight of a constant feature, and is regularised with the rest.

use rand::{SeedableRng, seq::SliceRandom};
use rand_chacha::ChaCha8Rng;

use crate::{
    Performance, folds,
    linalg::{Matrix, Vector},
    metrics::split_scores,
    steps::Batch,
};

const SEARCH_FOLDS: usize = 5;
/// The largest projected gradient at which the search, and then the final fit, count as solved.
const SEARCH_TOLERANCE: f64 = 0.1;
const FINAL_TOLERANCE: f64 = 0.002;
/// Visits to each epoch, on average, after which a fit stops anyway.
const SEARCH_PASSES: usize = 60;
const FINAL_PASSES: usize = 1000;

/// Fits with the cost that cross-validates best; of equals, the highest.
pub(super) fn search(
    table: &Matrix,
    batch: &Batch,
    costs: &[f64],
    rare_weight: Option<f64>,
    span_s: f64,
) -> Vector {
    let mut costs = costs.to_vec();
    costs.sort_by(f64::total_cmp);
    let mut accuracies = vec![0.0; costs.len()];
    for fold in folds::consecutive(&batch.tags, SEARCH_FOLDS, span_s, 0.0)
        .into_iter()
        .filter(|_| costs.len() > 1)
    {
        // Each solution is feasible for the next higher cost, and starts it.
        let mut machine = Machine::new(table, &batch.positive, fold.train, rare_weight);
        for (&cost, accuracy) in costs.iter().zip(&mut accuracies) {
            machine.solve(cost, SEARCH_TOLERANCE, SEARCH_PASSES);
            let (positive, negative) = split_scores(
                fold.test
                    .iter()
                    .map(|&row| (machine.score(row), batch.positive[row])),
            );
            *accuracy += Performance::of(&positive, &negative, 0.0).balanced_accuracy;
        }
    }
    let best = (0..costs.len())
        .max_by(|&a, &b| accuracies[a].total_cmp(&accuracies[b]))
        .unwrap_or(0);
    let mut machine = Machine::new(
        table,
        &batch.positive,
        (0..table.nrows()).collect(),
        rare_weight,
    );
    machine.solve(costs[best], FINAL_TOLERANCE, FINAL_PASSES);
    machine.weights
}

struct Machine<'a> {
    table: &'a Matrix,
    positive: &'a [bool],
    rows: Vec<usize>,
    /// Of the negative and the positive class.
    class_weights: [f64; 2],
    duals: Vec<f64>,
    weights: Vector,
    offset: f64,
}

impl<'a> Machine<'a> {
    fn new(
        table: &'a Matrix,
        positive: &'a [bool],
        rows: Vec<usize>,
        rare_weight: Option<f64>,
    ) -> Self {
        let counts = [false, true].map(|label| {
            rows.iter()
                .filter(|&&row| positive[row] == label)
                .count()
                .max(1)
        });
        let class_weights = match rare_weight {
            Some(weight) if counts[1] <= counts[0] => [1.0, weight],
            Some(weight) => [weight, 1.0],
            None => counts.map(|count| rows.len() as f64 / (2 * count) as f64),
        };
        let (duals, weights) = (vec![0.0; table.nrows()], Vector::zeros(table.ncols()));
        Self {
            table,
            positive,
            rows,
            class_weights,
            duals,
            weights,
            offset: 0.0,
        }
    }

    fn score(&self, row: usize) -> f64 {
        self.table.row(row).dot(&self.weights) + self.offset
    }

    fn solve(&mut self, cost: f64, tolerance: f64, passes: usize) {
        let mut rng = ChaCha8Rng::seed_from_u64(0);
        let mut active = self.rows.clone();
        let (mut visits, mut worst) = (0, f64::INFINITY);
        while visits < passes * self.rows.len() {
            let (is_whole, last_worst) =
                (active.len() == self.rows.len(), std::mem::take(&mut worst));
            visits += active.len();
            active.shuffle(&mut rng);
            // An epoch that presses firmly against its bound is set aside until the rest are solved.
            active.retain(|&row| {
                let (gradient, at_bound) = self.step(row, cost);
                worst = if at_bound {
                    worst
                } else {
                    worst.max(gradient.abs())
                };
                !(at_bound && gradient.abs() > last_worst)
            });
            if worst < tolerance {
                if is_whole {
                    break;
                }
                (active, worst) = (self.rows.clone(), f64::INFINITY);
            }
        }
    }

    /// Minimises along one dual variable. Gives its gradient, and whether a bound held it still.
    fn step(&mut self, row: usize, cost: f64) -> (f64, bool) {
        let sign = if self.positive[row] { 1.0 } else { -1.0 };
        let bound = cost * self.class_weights[usize::from(self.positive[row])];
        let (gradient, dual) = (sign * self.score(row) - 1.0, self.duals[row]);
        if (dual <= 0.0 && gradient >= 0.0) || (dual >= bound && gradient <= 0.0) {
            return (gradient, true);
        }
        let features = self.table.row(row);
        self.duals[row] = (dual - gradient / (features.dot(&features) + 1.0)).clamp(0.0, bound);
        let change = sign * (self.duals[row] - dual);
        self.weights.scaled_add(change, &features);
        self.offset += change;
        (gradient, false)
    }
}
