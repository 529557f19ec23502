//! The report on a sweep of simulated shifts.

use std::{collections::BTreeMap, path::Path};

use mindpace_pacing::{Sweep, SweepRun};

use crate::{
    Error, Report,
    figure::{Axis, Figure, Mark, Panel, Point, spread},
    report::{Blocks, Section, fixed, mean_cells, pairs},
    sections::{Pace, distinct, joined, trade_off},
    stats::{NOT_NEGATIVE, PERCENT, Range, SHARE, mean, paired_interval},
};

const ALPHA: f64 = 0.05;
/// More conditions than this cannot be told apart in one panel.
const MAX_SERIES: usize = 7;

type Read = fn(&SweepRun) -> Option<f64>;
const SECONDS: (&str, Read) = ("Seconds a task", |run| run.seconds_per_task);
const LATE: (&str, Read) = ("Late (%)", |run| Some(100.0 * run.late_share?));
const MEASURES: [(&str, Read); 6] = [
    SECONDS,
    LATE,
    ("AUC", |run| run.auc),
    ("Queue wait (s)", |run| run.queue_wait_s),
    ("Rover idle time (%)", |run| {
        Some(100.0 * run.rover_idle_share?)
    }),
    ("Paced by the fallback (%)", |run| {
        Some(100.0 * run.fallback_share?)
    }),
];

/// What the measure with this label can be.
fn range_of(label: &str) -> Range {
    match label {
        "AUC" => SHARE,
        _ if label.ends_with("(%)") => PERCENT,
        _ => NOT_NEGATIVE,
    }
}

/// The runs of one policy at one place of the grid.
struct Condition<'a> {
    name: String,
    policy: &'a str,
    runs: Vec<&'a SweepRun>,
    has_several_seeds: bool,
}

impl Condition<'_> {
    /// Each seed's mean over the operators, as `simulate` takes it; with one seed, each operator's value.
    fn samples(&self, read: Read) -> BTreeMap<(u64, &str), f64> {
        let mut samples = BTreeMap::<_, Vec<f64>>::new();
        for run in &self.runs {
            let operator = if self.has_several_seeds {
                ""
            } else {
                &run.operator
            };
            samples
                .entry((run.seed, operator))
                .or_default()
                .extend(read(run));
        }
        samples
            .into_iter()
            .filter_map(|(key, values)| Some((key, mean(&values)?)))
            .collect()
    }

    fn values(&self, read: Read) -> Vec<f64> {
        self.samples(read).into_values().collect()
    }
}

impl Report {
    /// Adds the comparison of the policies in a file that `simulate --out` wrote.
    pub fn add_sweep(&mut self, path: &Path) -> Result<(), Error> {
        let refuse = |problem: String| Error::Data(format!("{}: {problem}", path.display()));
        let sweep: Sweep =
            serde_json::from_str(&mindpace_text::read_to_string(path)?).map_err(|error| {
                refuse(format!(
                    "this is not a sweep as `simulate --out` writes it: {error}"
                ))
            })?;
        if sweep.mindpace_sweep != Sweep::VERSION {
            let (found, known) = (sweep.mindpace_sweep, Sweep::VERSION);
            return Err(refuse(format!(
                "its version is {found}, and this release reads {known}; simulate it again"
            )));
        }
        if sweep.runs.is_empty() {
            return Err(refuse("it holds no runs; simulate it again".to_owned()));
        }
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        self.extend([section(&name, &sweep)]);
        Ok(())
    }
}

fn section(name: &str, sweep: &Sweep) -> Section {
    let has_several_seeds = sweep.runs.iter().any(|run| run.seed != sweep.runs[0].seed);
    let condition = |(policy, variant)| Condition {
        has_several_seeds,
        name: joined(&[policy, variant]),
        policy,
        runs: sweep
            .runs
            .iter()
            .filter(|run| run.policy == policy && run.variant == variant)
            .collect(),
    };
    let keys = distinct(
        sweep
            .runs
            .iter()
            .map(|run| (run.policy.as_str(), run.variant.as_str())),
    );
    let conditions: Vec<Condition> = keys.into_iter().map(condition).collect();
    let operators = distinct(sweep.runs.iter().map(|run| run.operator.as_str()));
    let mut section = Section::new(format!("Sweep: {name}"), true);
    section.text(format!(
        "{} simulated shifts of {} operators. Scores: {}. Intervals and paired tests are over {}.",
        sweep.runs.len(),
        operators.len(),
        sweep.scores.trim_end_matches('.'),
        if has_several_seeds {
            "seeds, so they speak of these operators and not of people at large"
        } else {
            "operators"
        }
    ));
    section.figure(trade_off(conditions.iter().map(|condition| Pace {
        // In a grid, each policy is one series.
        series: if conditions.len() > MAX_SERIES {
            condition.policy.to_owned()
        } else {
            condition.name.clone()
        },
        name: condition.name.clone(),
        seconds_per_task: condition.values(SECONDS.1),
        late_percent: condition.values(LATE.1),
    })));
    let means = conditions.iter().map(|condition| {
        let means = MEASURES.map(|(label, read)| {
            fixed(
                mean(&condition.values(read)),
                if label == "AUC" { 3 } else { 2 },
            )
        });
        [
            &[condition.name.clone(), condition.runs.len().to_string()],
            &means[..],
        ]
        .concat()
    });
    section.table(
        "Means",
        &[&["Policy", "Shifts"], &MEASURES.map(|(label, _)| label)[..]].concat(),
        means,
    );
    for (label, read) in MEASURES {
        if conditions
            .iter()
            .any(|condition| condition.values(read).iter().any(|&value| value != 0.0))
        {
            section.figure(by_condition(&conditions, label, read));
        }
    }
    let mut differences = Vec::new();
    for (subject, (label, read)) in [("seconds a task", SECONDS), ("late share", LATE)] {
        if operators.len() > 1 && conditions.len() <= MAX_SERIES {
            section.figure(by_operator(&conditions, &operators, label, read));
        }
        let blocks = paired(&conditions, read);
        section.rank_tests(subject, "policy", ALPHA, &blocks);
        differences.extend(pairs(conditions.len()).filter_map(|[a, b]| {
            let interval = paired_interval(&blocks.level(a), &blocks.level(b))?;
            let names = [
                label.to_owned(),
                conditions[a].name.clone(),
                conditions[b].name.clone(),
            ];
            Some(
                [
                    names,
                    [interval.estimate, interval.low, interval.high].map(|number| fixed(number, 3)),
                ]
                .concat(),
            )
        }));
    }
    section.table(
        "Paired differences, with 95 % limits",
        &["Measure", "Of", "Minus", "Difference", "Low", "High"],
        differences,
    );
    let intervals = MEASURES.iter().flat_map(|&(label, read)| {
        conditions.iter().map(move |condition| {
            [
                vec![label.to_owned(), condition.name.clone()],
                mean_cells(&condition.values(read), range_of(label), 3),
            ]
            .concat()
        })
    });
    section.table(
        "Means with 95 % limits",
        &["Measure", "Policy", "Mean", "Low", "High"],
        intervals,
    );
    section
}

fn paired(conditions: &[Condition], read: Read) -> Blocks {
    let mut rows = BTreeMap::new();
    for (level, condition) in conditions.iter().enumerate() {
        for (key, value) in condition.samples(read) {
            rows.entry(key)
                .or_insert_with(|| vec![None; conditions.len()])[level] = Some(value);
        }
    }
    Blocks::complete(
        conditions
            .iter()
            .map(|condition| condition.name.clone())
            .collect(),
        rows.into_values(),
    )
}

fn by_condition(conditions: &[Condition], label: &str, read: Read) -> Figure {
    let points = conditions.iter().enumerate().map(|(row, condition)| {
        Point::mean_of(row as f64, &condition.values(read))
            .limited(range_of(label))
            .transposed()
    });
    let y = Axis::of("Policy", conditions.iter().map(|condition| &condition.name));
    Figure::plot(
        format!("{label} by policy"),
        Axis::new(label),
        y,
        Panel::only([Mark::dots("", points)]),
    )
    .caption("Means with 95 % intervals.")
}

fn by_operator(conditions: &[Condition], operators: &[&str], label: &str, read: Read) -> Figure {
    let dots = |(index, condition): (usize, &Condition)| {
        let points = operators.iter().enumerate().map(|(row, &operator)| {
            let own = condition.runs.iter().filter(|run| run.operator == operator);
            let values: Vec<f64> = own.filter_map(|run| read(run)).collect();
            Point::mean_of(spread(row, index, conditions.len()), &values)
                .limited(range_of(label))
                .transposed()
        });
        Mark::dots(&condition.name, points)
    };
    let (y, marks) = (
        Axis::of("Operator", operators.iter().copied()),
        conditions.iter().enumerate().map(dots),
    );
    Figure::plot(
        format!("{label} by operator"),
        Axis::new(label),
        y,
        Panel::only(marks),
    )
    .caption("Means over seeds, with 95 % intervals.")
}
