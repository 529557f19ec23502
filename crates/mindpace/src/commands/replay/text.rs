//! Where a replay departs from its log, as tables.

use mindpace_lab::replay::Differences;

use crate::output::{printable, table};

pub(super) fn tables_of(differences: &Differences) -> String {
    let verdicts = differences.verdicts.iter().map(|row| {
        let logged = format!("{} {:+.3}", row.logged_verdict, row.logged_score);
        vec![
            format!("{:.1}", row.onset_s),
            logged,
            format!("{} {:+.3}", row.verdict, row.score),
        ]
    });
    let decisions = differences.decisions.iter().map(|row| {
        let numbers = [row.time_s, row.logged_interval_s, row.interval_s]
            .map(|number| format!("{number:.1}"));
        numbers
            .into_iter()
            .chain([printable(&row.reason)])
            .collect()
    });
    let section = |header: &[&str], rows: Vec<Vec<String>>| {
        if rows.is_empty() {
            String::new()
        } else {
            table(header, &rows) + "\n"
        }
    };
    let scores = match differences.verdicts_compared {
        0 => "No score was compared.".into(),
        compared => format!("{} of {compared} scores and", differences.verdicts.len()),
    };
    let workloads = match differences.workloads_compared {
        0 => String::new(),
        compared => format!(
            "\n{} of {compared} workload readings differ.",
            differences.workloads.len()
        ),
    };
    format!(
        "{}{}{scores} {} of {} decisions differ.{workloads}",
        section(&["onset, s", "logged", "replayed"], verdicts.collect()),
        section(
            &["time, s", "logged interval", "replayed", "reason"],
            decisions.collect()
        ),
        differences.decisions.len(),
        differences.decisions_compared
    )
}
