//! The means of a sweep as a table.

use mindpace_lab::sweep::{Means, Row};

use crate::output::table;

pub(super) fn table_of(means: &Means) -> String {
    let cells = |row: &Row| {
        let figure =
            |value: Option<f64>, interval: Option<[f64; 2]>, scale: f64| match (value, interval) {
                // It was cut at what the figure can be, and so is not symmetric.
                (Some(value), Some([low, high])) if low < high && (low == 0.0 || high == 1.0) => {
                    let [value, low, high] = [value, low, high].map(|number| scale * number);
                    format!("{value:.2} ({low:.2} to {high:.2})")
                }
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
    let rows: Vec<Vec<String>> = means.results.iter().map(cells).collect();
    let jobs = means.results.iter().filter_map(jobs_of);
    let jobs = match Vec::from_iter(jobs) {
        rows if rows.is_empty() => String::new(),
        rows => {
            table(
                &[
                    "policy",
                    "jobs done",
                    "not done",
                    "late",
                    "minutes",
                    "operator s a job",
                    "rovers busy",
                ],
                &rows,
            ) + "\n"
        }
    };
    format!(
        "{}\n{jobs}A simulation. Operators: {}. Seeds: {}. Scores: {}. ± is a 95 % interval over the seeds.",
        table(
            &["policy", "s a task", "tasks a minute", "late %", "AUC"],
            &rows
        ),
        means.operators,
        means.seeds,
        means.scores
    )
}

/// The means of a shift that had a job list.
fn jobs_of(row: &Row) -> Option<Vec<String>> {
    let figures = [
        row.tasks_done?,
        row.tasks_failed?,
        row.jobs_late?,
        row.duration_s? / 60.0,
        row.operator_s_per_task.unwrap_or(0.0),
        row.rovers_busy?,
    ];
    let name = format!("{} {}", row.policy, row.variant);
    Some(
        [name]
            .into_iter()
            .chain(figures.map(|it| format!("{it:.1}")))
            .collect(),
    )
}
