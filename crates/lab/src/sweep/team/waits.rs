//! The waits of a sweep of teams, and how evenly the work was shared.

use mindpace_analysis::stats::mean_interval;
use mindpace_signal::quantile::{Method, quantile};
use mindpace_sim::driver::team::TeamRecord;
use serde::Serialize;

/// The means of a sweep of teams. As JSON, it is what `simulate team --json` prints.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TeamMeans {
    /// Always true, so that the figures are never taken for measurements.
    pub simulated: bool,
    /// The number of operators from whom the teams were made.
    pub operators: usize,
    /// The number of shifts that each team worked in each condition.
    pub seeds: u32,
    /// One row for each condition.
    pub results: Vec<TeamRow>,
}

/// The means of one condition. Its 95 % intervals are over the seeds, for these very teams.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TeamRow {
    /// The name of the rule.
    pub dispatch: String,
    /// The varied values, as `key=value`, or empty.
    pub variant: String,
    /// The number of teams.
    pub teams: usize,
    /// From a request's arrival to its acknowledgement.
    pub mean_wait_s: Option<f64>,
    /// The 95th percentile of the waits of all shifts.
    pub p95_wait_s: Option<f64>,
    /// The interval of `mean_wait_s`.
    pub mean_wait_s_interval: Option<[f64; 2]>,
    /// The interval of this row's `mean_wait_s` minus the first row's, paired by seed.
    pub mean_wait_s_difference: Option<[f64; 2]>,
    /// The mean wait of each seed, by which any two rows can be paired.
    pub mean_wait_s_by_seed: Vec<Option<f64>>,
    /// The share of a shift's requests that its busiest operator answered.
    pub largest_share: Option<f64>,
    /// The share that its least busy operator answered.
    pub smallest_share: Option<f64>,
    /// How often a request was taken back, on average.
    pub taken_back_per_request: Option<f64>,
    /// The requests of all shifts that nobody acknowledged. They are in no wait.
    pub unanswered: u64,
}

impl TeamMeans {
    /// Each condition has its rule, its variant, and its records by team and then by seed.
    pub(super) fn of(
        conditions: Vec<(String, String, Vec<TeamRecord>)>,
        operators: usize,
        seeds: u32,
    ) -> Self {
        let mut results: Vec<TeamRow> = Vec::new();
        for (dispatch, variant, records) in conditions {
            let mut row = TeamRow::of(dispatch, variant, &records, seeds as usize);
            row.mean_wait_s_difference = results.first().and_then(|first| {
                let pairs = row
                    .mean_wait_s_by_seed
                    .iter()
                    .zip(&first.mean_wait_s_by_seed);
                interval(pairs.map(|(&this, &first)| Some(this? - first?)))
            });
            results.push(row);
        }
        Self {
            simulated: true,
            operators,
            seeds,
            results,
        }
    }
}

impl TeamRow {
    fn of(dispatch: String, variant: String, records: &[TeamRecord], seeds: usize) -> Self {
        let waits = |first: usize, step: usize| {
            let records = records[first..].iter().step_by(step);
            records.flat_map(|record| record.waits_s.iter().copied())
        };
        let by_seed = Vec::from_iter((0..seeds).map(|seed| mean(waits(seed, seeds))));
        let share = |pick: fn(u32, u32) -> u32| {
            let answering = records.iter().filter(|record| !record.waits_s.is_empty());
            mean(answering.filter_map(|record| {
                let picked = record.answered.iter().copied().reduce(pick)?;
                Some(f64::from(picked) / record.waits_s.len() as f64)
            }))
        };
        let per_request = |record: &TeamRecord| {
            let requests = record.waits_s.len() as f64 + f64::from(record.unanswered);
            f64::from(record.taken_back) / requests.max(1.0)
        };
        let ends = interval(by_seed.iter().copied());
        Self {
            dispatch,
            variant,
            teams: records.len() / seeds,
            mean_wait_s: mean(waits(0, 1)),
            p95_wait_s: quantile(waits(0, 1), 0.95, Method::Linear),
            mean_wait_s_interval: ends.map(|ends| ends.map(|end| end.max(0.0))),
            mean_wait_s_difference: None,
            mean_wait_s_by_seed: by_seed,
            largest_share: share(u32::max),
            smallest_share: share(u32::min),
            taken_back_per_request: mean(records.iter().map(per_request)),
            unanswered: records.iter().map(|it| u64::from(it.unanswered)).sum(),
        }
    }
}

fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    super::super::means::mean(values.map(Some))
}

fn interval(values: impl Iterator<Item = Option<f64>>) -> Option<[f64; 2]> {
    mean_interval(&Vec::from_iter(values.flatten())).map(|it| [it.low, it.high])
}
