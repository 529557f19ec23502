//! xDAWN (Rivet et al. 2009): spatial filters that maximise the power of the evoked response
//! against that of the whole signal.

use ndarray::s;

use super::{Batch, Operation, Times};
use crate::linalg::{self, Matrix};

/// Keeps responses apart whose stimuli come at so steady a pace that they could stand in for each other.
const RIDGE: f64 = 1e-6;

/// The response is the mean target epoch, as in pyRiemann.
pub(super) fn from_mean(batch: &Batch, count: usize) -> Operation {
    Operation::components(
        "xDAWN",
        filters_for(&linalg::mean(batch.class(true)), &batch.covariance(), count),
    )
}

/// The signal is modelled as `D·A` plus noise, where `D` places a response to every stimulus and a
/// further one to each target. The filters bring out the second.
pub(super) fn from_overlapping(batch: &Batch, count: usize, times: Times) -> Operation {
    let (response, overlaps) = target_response(batch, times);
    let power = response.dot(&overlaps).dot(&response.t());
    Operation::components(
        "xDAWN",
        linalg::first_rows(
            &linalg::best_ratio_filters(&power, &batch.covariance()),
            count,
        ),
    )
}

/// The least-squares response to targets (channels × times), and its block of `DᵀD`.
pub(super) fn target_response(batch: &Batch, times: Times) -> (Matrix, Matrix) {
    let length = times.count;
    // Summed over pairs of stimuli, by the lag between them: target or any, against target or any.
    let mut by_lag = vec![[[0.0; 2]; 2]; length + 1];
    for (first, a) in batch.tags.iter().enumerate() {
        for (second, b) in batch.tags.iter().enumerate().skip(first) {
            let lag = (b.onset_s - a.onset_s) * times.rate_hz;
            if b.recording != a.recording || lag >= length as f64 {
                break;
            }
            // A lag between two samples is shared between them. A stimulus paired with itself counts
            // half, since the transpose is added below.
            let weight = if first == second { 0.5 } else { 1.0 };
            for (lag, share) in [
                (lag as usize, 1.0 - lag.fract()),
                (lag as usize + 1, lag.fract()),
            ] {
                for row in &mut by_lag[lag][usize::from(!batch.positive[first])..] {
                    for sum in &mut row[usize::from(!batch.positive[second])..] {
                        *sum += weight * share;
                    }
                }
            }
        }
    }
    let half = Matrix::from_shape_fn((2 * length, 2 * length), |(row, column)| {
        (row % length)
            .checked_sub(column % length)
            .map_or(0.0, |lag| by_lag[lag][row / length][column / length])
    });
    let gram = &half + &half.t();
    let target_sum = linalg::mean(batch.class(true)) * batch.class(true).count() as f64;
    let sum = linalg::mean(&batch.epochs) * batch.epochs.len() as f64;
    let responses = linalg::pseudo_inverse(&linalg::shrink(gram.clone(), RIDGE))
        .dot(&linalg::stack(&[target_sum.t(), sum.t()]));
    (
        responses.slice(s![..length, ..]).t().to_owned(),
        gram.slice(s![..length, ..length]).to_owned(),
    )
}

/// Barachant's covariance for evoked responses: the filtered epoch is stacked under the filtered
/// mean of each class, so that their likeness shows in the cross terms.
pub(super) fn covariance(
    batch: &Batch,
    filters_per_class: usize,
    shrinkage: f64,
) -> Vec<Operation> {
    let whole = batch.covariance();
    // More filters than channels would make every covariance singular.
    let count = filters_per_class.min(whole.nrows() / 2).max(1);
    let [(standard_filters, standard), (target_filters, target)] = [false, true].map(|positive| {
        let response = linalg::mean(batch.class(positive));
        let filters = filters_for(&response, &whole, count);
        let prototype = filters.dot(&response);
        (filters, prototype)
    });
    // The mean is far weaker than an epoch, and shrinkage would drown it.
    let gain = linalg::gain_for(super::artifacts::variance(target.row(0)).sqrt());
    let prototypes = linalg::stack(&[target.view(), standard.view()]) * gain;
    let names = (1..=target.nrows())
        .map(|number| format!("xDAWN {number}"))
        .collect();
    let filters = linalg::stack(&[target_filters.view(), standard_filters.view()]);
    vec![
        Operation::Components { filters, names },
        Operation::Covariance {
            prototypes,
            shrinkage,
        },
    ]
}

fn filters_for(response: &Matrix, whole: &Matrix, count: usize) -> Matrix {
    let power = linalg::second_moment(&linalg::centred(response));
    linalg::first_rows(&linalg::best_ratio_filters(&power, whole), count)
}
