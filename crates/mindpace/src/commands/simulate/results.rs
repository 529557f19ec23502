//! The means of a sweep, for people and for programs.

use mindpace_analysis::stats::{Interval, mean_interval};
use mindpace_pacing::SweepRun;
use serde::Serialize;

use crate::output::table;

#[derive(Serialize)]
pub(super) struct Results {
    simulated: bool,
    scores: String,
    operators: usize,
    seeds: u32,
    results: Vec<Row>,
}

/// One condition. Its 95 % intervals are over the seeds, for these very operators.
#[derive(Serialize)]
struct Row {
    policy: String,
    variant: String,
    seconds_per_task: Option<f64>,
    late_share: Option<f64>,
    auc: Option<f64>,
    tasks_per_minute: Option<f64>,
    fallback_share: Option<f64>,
    seconds_per_task_interval: Option<[f64; 2]>,
    late_share_interval: Option<[f64; 2]>,
    /// Of this row minus the first, paired by seed.
    seconds_per_task_difference: Option<[f64; 2]>,
    late_share_difference: Option<[f64; 2]>,
}

type Figure = fn(&SweepRun) -> Option<f64>;

impl Results {
    /// Each condition's shifts come by operator, then by seed.
    pub(super) fn of(
        conditions: &[Vec<SweepRun>],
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
            let interval = |figure| bounds(by_seed(runs, figure).into_iter());
            let difference = |figure| {
                let pairs = by_seed(runs, figure)
                    .into_iter()
                    .zip(by_seed(&conditions[0], figure));
                bounds(pairs.map(|(this, first)| Some(this? - first?))).filter(|_| index > 0)
            };
            let (pace, lateness): (Figure, Figure) =
                (|run| run.seconds_per_task, |run| run.late_share);
            Row {
                policy: runs[0].policy.clone(),
                variant: runs[0].variant.clone(),
                seconds_per_task: overall(pace),
                late_share: overall(lateness),
                auc: overall(|run| run.auc),
                tasks_per_minute: overall(pace).map(|seconds| 60.0 / seconds),
                fallback_share: overall(|run| run.fallback_share),
                seconds_per_task_interval: interval(pace),
                late_share_interval: interval(lateness),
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

    pub(super) fn to_text(&self) -> String {
        let cells = |row: &Row| {
            let figure = |value: Option<f64>, interval: Option<[f64; 2]>, scale: f64| match (
                value, interval,
            ) {
                (Some(value), Some([low, high])) => {
                    format!("{:.2} ± {:.2}", scale * value, scale * (high - low) / 2.0)
                }
                (Some(value), None) => format!("{:.2}", scale * value),
                (None, _) => "-".into(),
            };
            vec![
                format!("{} {}", row.policy, row.variant),
                figure(row.seconds_per_task, row.seconds_per_task_interval, 1.0),
                figure(row.tasks_per_minute, None, 1.0),
                figure(row.late_share, row.late_share_interval, 100.0),
                row.auc.map_or("-".into(), |auc| format!("{auc:.3}")),
            ]
        };
        let rows: Vec<Vec<String>> = self.results.iter().map(cells).collect();
        format!(
            "{}\nA simulation. Operators: {}. Seeds: {}. Scores: {}. ± is a 95 % interval over the seeds.",
            table(
                &["policy", "s a task", "tasks a minute", "late %", "AUC"],
                &rows
            ),
            self.operators,
            self.seeds,
            self.scores
        )
    }
}

/// The mean of the values that there are.
fn mean(values: impl Iterator<Item = Option<f64>>) -> Option<f64> {
    let values: Vec<f64> = values.flatten().collect();
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

fn bounds(values: impl Iterator<Item = Option<f64>>) -> Option<[f64; 2]> {
    let values: Vec<f64> = values.flatten().collect();
    let Interval { low, high, .. } = mean_interval(&values)?;
    Some([low, high])
}
