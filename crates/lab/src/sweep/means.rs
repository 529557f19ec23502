//! The means of a sweep, for people and for programs.

use mindpace_analysis::stats::{Interval, mean_interval};
use mindpace_pacing::SweepRun;
use serde::Serialize;

use super::work::ShiftWork;

/// The means of a sweep. As JSON, it is what `simulate --json` prints.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Means {
    /// Always true, so that the figures are never taken for measurements.
    pub simulated: bool,
    /// Where the scores came from, in words.
    pub scores: String,
    /// The number of operators.
    pub operators: usize,
    /// The number of shifts that each operator worked in each condition.
    pub seeds: u32,
    /// One row for each condition.
    pub results: Vec<Row>,
}

/// The means of one condition. Its 95 % intervals are over the seeds, for these very operators.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Row {
    /// The name of the policy.
    pub policy: String,
    /// The varied values and the control, as `key=value`, or empty.
    pub variant: String,
    /// The tasks that a shift got done. With a job list, it counts the jobs, and so no recharges.
    pub tasks_done: Option<f64>,
    /// The tasks that failed in a shift. With a job list, it counts the jobs that were not done.
    pub tasks_failed: Option<f64>,
    /// The jobs of the list that a shift did not get done by their due time. None without a list.
    pub jobs_late: Option<f64>,
    /// The least distance between the centres of two rovers in a shift. If two or more state a
    /// radius, only those count. None with a single rover.
    pub closest_approach_m: Option<f64>,
    /// The operator's work at the console, divided by `tasks_done`.
    pub operator_s_per_task: Option<f64>,
    /// How many rovers were driving or charging, on average over a shift.
    pub rovers_busy: Option<f64>,
    /// The simulated seconds that a shift took.
    pub duration_s: Option<f64>,
    /// The time that a task took.
    pub seconds_per_task: Option<f64>,
    /// The share of messages that were answered late.
    pub late_share: Option<f64>,
    /// How well the scores of messages stood out from scores without a P300.
    pub auc: Option<f64>,
    /// The same as `seconds_per_task`, as a rate.
    pub tasks_per_minute: Option<f64>,
    /// The share of messages that were paced by the fallback interval.
    pub fallback_share: Option<f64>,
    /// The interval of `seconds_per_task`.
    pub seconds_per_task_interval: Option<[f64; 2]>,
    /// The interval of `late_share`.
    pub late_share_interval: Option<[f64; 2]>,
    /// The interval of this row's `seconds_per_task` minus the first row's, paired by seed.
    pub seconds_per_task_difference: Option<[f64; 2]>,
    /// The interval of this row's `late_share` minus the first row's, paired by seed.
    pub late_share_difference: Option<[f64; 2]>,
}

type Figure = fn(&SweepRun) -> Option<f64>;

impl Means {
    /// Each condition's shifts come by operator, then by seed.
    pub(super) fn of(
        conditions: &[Vec<SweepRun>],
        work: &[Vec<ShiftWork>],
        scores: String,
        operators: usize,
        seeds: u32,
    ) -> Self {
        let by_seed = |runs: &[SweepRun], figure: Figure| -> Vec<Option<f64>> {
            let of_seed = |seed| mean(runs[seed..].iter().step_by(seeds as usize).map(figure));
            (0..seeds as usize).map(of_seed).collect()
        };
        let row = |(index, runs): (usize, &Vec<SweepRun>)| {
            let overall = |figure: Figure| mean(runs.iter().map(figure));
            // A time or a share cannot be below zero, nor a share above one.
            let interval = |figure, most: f64| {
                let ends = bounds(by_seed(runs, figure).into_iter())?;
                Some(ends.map(|end| end.clamp(0.0, most)))
            };
            let difference = |figure| {
                let pairs = by_seed(runs, figure)
                    .into_iter()
                    .zip(by_seed(&conditions[0], figure));
                bounds(pairs.map(|(this, first)| Some(this? - first?))).filter(|_| index > 0)
            };
            let (pace, lateness): (Figure, Figure) =
                (|run| run.seconds_per_task, |run| run.late_share);
            let count = |count: fn(&ShiftWork) -> Option<usize>| {
                mean(work.get(index)?.iter().map(|it| Some(count(it)? as f64)))
            };
            Row {
                tasks_done: count(|work| Some(work.done)),
                tasks_failed: count(|work| Some(work.failed)),
                jobs_late: count(|work| work.late),
                closest_approach_m: work
                    .get(index)
                    .and_then(|work| mean(work.iter().map(|it| it.closest_approach_m))),
                operator_s_per_task: work.get(index).and_then(|work| {
                    mean(
                        work.iter()
                            .map(|it| (it.done > 0).then(|| it.operator_s / it.done as f64)),
                    )
                }),
                rovers_busy: (work.get(index))
                    .and_then(|work| mean(work.iter().map(|it| Some(it.rovers_busy)))),
                duration_s: overall(|run| Some(run.duration_s)),
                policy: runs[0].policy.clone(),
                variant: runs[0].variant.clone(),
                seconds_per_task: overall(pace),
                late_share: overall(lateness),
                auc: overall(|run| run.auc),
                tasks_per_minute: overall(pace).map(|seconds| 60.0 / seconds),
                fallback_share: overall(|run| run.fallback_share),
                seconds_per_task_interval: interval(pace, f64::INFINITY),
                late_share_interval: interval(lateness, 1.0),
                seconds_per_task_difference: difference(pace),
                late_share_difference: difference(lateness),
            }
        };
        let results = conditions.iter().enumerate().map(row).collect();
        Self {
            simulated: true,
            scores,
            operators,
            seeds,
            results,
        }
    }
}

/// The mean of the values that there are.
pub(super) fn mean(values: impl Iterator<Item = Option<f64>>) -> Option<f64> {
    let values: Vec<f64> = values.flatten().collect();
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

fn bounds(values: impl Iterator<Item = Option<f64>>) -> Option<[f64; 2]> {
    let values: Vec<f64> = values.flatten().collect();
    let Interval { low, high, .. } = mean_interval(&values)?;
    Some([low, high])
}
