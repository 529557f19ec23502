//! Rover work in a study: the behavioural analyses of Kirchner et al. 2016.

use mindpace_runlog::Worker;

use super::{Run, Study, person::Person};
use crate::{
    figure::{Axis, Figure, Mark, Panel, Point},
    report::{Section, fixed, mean_cells},
    run::{KINDS, Shift, pace},
    sections::{Pace, trade_off},
    stats::{NOT_NEGATIVE, PERCENT, mean, spearman},
};

/// More panels than this would be too small to read.
const MAX_PACE_PANELS: usize = 24;

pub(super) type Read = fn(&Shift) -> Option<f64>;
pub(super) const LATE_OR_MISSED: Read = |shift| Some((shift.late() + shift.missed()) as f64);
/// The subject of its findings, its label, and how it is read.
const MEASURES: [(&str, &str, Read); 6] = [
    ("runtime", "Runtime (s)", Shift::runtime_s),
    (
        "reaction time",
        "Median reaction time (s)",
        Shift::reaction_time_s,
    ),
    ("late or missed", "Late or missed messages", LATE_OR_MISSED),
    ("interval", "Mean interval (s)", Shift::interval_s),
    ("queue wait", "Mean queue wait (s)", Shift::queue_wait_s),
    (
        "rover idle time",
        "Rover idle time (%)",
        Shift::rover_idle_percent,
    ),
];

impl Study<'_> {
    pub(super) fn pacing(&self) -> Section {
        let mut section = self.section("Rover work");
        if self.shifts().next().is_none() {
            return section;
        }
        section.text(
            "Runtime is from a run's first new task to its last, without pauses. As in Kirchner et al. 2016, the tests here take each run as a \
             sample, and pair a participant's first runs of the conditions, then their second. Runs of one person are not \
             independent, so p is lower than it would be over people. Intervals are over participants.",
        );
        section.figure(trade_off(self.design.conditions.iter().map(|condition| {
            Pace {
                series: condition.clone(),
                name: condition.clone(),
                seconds_per_task: self
                    .means(condition, |shift| shift.work.summary.seconds_per_task),
                late_percent: self.means(condition, |shift| {
                    Some(100.0 * shift.work.summary.late_share?)
                }),
            }
        })));
        let mut means = Vec::new();
        for (subject, label, read) in MEASURES {
            let grid = self.by_run(|person, run| read(person.shift(run)?));
            let y = Axis::new(label).including(&[0.0, 1.0]);
            if grid.levels.len() > 1 {
                section.figure(grid.figure(format!("{label} by condition"), "Condition", y, "run"));
            }
            section.rank_tests(subject, "condition", self.alpha(), &grid.blocks());
            let range = if label.ends_with("(%)") {
                PERCENT
            } else {
                NOT_NEGATIVE
            };
            let row = |condition: &String| {
                [
                    vec![label.to_owned(), condition.clone()],
                    mean_cells(&self.means(condition, read), range, 2),
                ]
                .concat()
            };
            means.extend(grid.levels.iter().map(row));
        }
        section.table(
            "Means over participants, with 95 % limits",
            &["Measure", "Condition", "Mean", "Low", "High"],
            means,
        );
        self.adaptation(&mut section);
        let rows = self.shifts().map(|(person, run, shift)| {
            [
                vec![person.record.name.clone(), run.name.clone()],
                cells(shift),
            ]
            .concat()
        });
        section.table("Every run", &header(&["Participant", "Run"]), rows);
        section
    }

    /// The figures of the runs that no mean or test takes, for each of their operators.
    pub(super) fn left_out(&self) -> Section {
        let all = || {
            let people = self.people.iter();
            people.flat_map(|person| person.left_out.iter().map(move |one| (person, one)))
        };
        let has_stand_in = all().any(|(_, (_, shift))| shift.work.operator == Worker::Simulated);
        let mut section = Section::new(
            "Rover work that is left out",
            self.simulated || has_stand_in,
        );
        let rows = all().map(|(person, (run, shift))| {
            let names = vec![
                person.record.name.clone(),
                run.name.clone(),
                shift.work.operator.to_string(),
                shift.work.policies.join(", then "),
            ];
            [names, cells(shift)].concat()
        });
        let header = header(&["Participant", "Run", "Operator", "Policy"]);
        section.table("Runs that are left out", &header, rows);
        section
    }

    /// Each participant's mean over their runs of this condition or name.
    pub(super) fn means(&self, of: &str, read: Read) -> Vec<f64> {
        let own = |person: &Person| {
            let shifts = person.shifts.iter().filter(|(run, _)| run.is_of(of));
            mean(
                &shifts
                    .filter_map(|(_, shift)| read(shift))
                    .collect::<Vec<_>>(),
            )
        };
        self.people.iter().filter_map(own).collect()
    }

    fn shifts(&self) -> impl Iterator<Item = (&Person<'_>, &Run, &Shift)> {
        self.people.iter().flat_map(|person| {
            person
                .shifts
                .iter()
                .map(move |(run, shift)| (person, *run, shift))
        })
    }

    /// How the interval moved, in the runs that were not at a fixed one.
    fn adaptation(&self, section: &mut Section) {
        let adapted = self.shifts().filter(|(.., shift)| shift.is_adaptive());
        let adapted: Vec<(String, &Shift)> = adapted
            .map(|(person, run, shift)| (format!("{}, {}", person.record.name, run.name), shift))
            .collect();
        for page in adapted.chunks(MAX_PACE_PANELS) {
            section.figure(pace(
                "Interval over each adaptive run",
                page.iter().cloned(),
            ));
        }
        let rows = adapted.iter().map(|(name, shift)| {
            let by_kind = KINDS.map(|(kind, _)| {
                fixed(
                    mean(&shift.all(|trial| trial.gap_s.filter(|_| trial.kind == kind))),
                    2,
                )
            });
            [&[name.clone()][..], &by_kind].concat()
        });
        let header = [&["Run"][..], &KINDS.map(|(_, name)| name)].concat();
        section.table("Mean interval before each kind of task (s)", &header, rows);

        let against_runtime = |value: &dyn Fn(&Shift) -> Option<f64>| -> Vec<Point> {
            let point = |(name, shift): &(String, &Shift)| {
                Some(Point::new(value(shift)?, shift.runtime_s()?).named(name))
            };
            adapted.iter().filter_map(point).collect()
        };
        let intervals = against_runtime(&Shift::interval_s);
        if intervals.len() < 3 {
            return;
        }
        let mut tests = vec![("mean interval".to_owned(), intervals.clone())];
        tests.extend(KINDS.map(|(kind, name)| {
            let share =
                |shift: &Shift| {
                    mean(&shift.all(|trial| {
                        (!trial.message.repeat).then(|| f64::from(trial.kind == kind))
                    }))
                };
            (format!("share of {name}"), against_runtime(&share))
        }));
        let [x, y] = ["Mean interval (s)", "Runtime (s)"].map(Axis::new);
        let dots = Panel::only([Mark::dots("", intervals)]);
        section.figure(
            Figure::plot("Runtime against interval", x, y, dots)
                .caption("Each dot is an adaptive run."),
        );
        let correlate = |(name, points): (String, Vec<Point>)| {
            let (xs, ys): (Vec<f64>, Vec<f64>) =
                points.iter().map(|point| (point.x, point.y)).unzip();
            (name, spearman(&xs, &ys))
        };
        section.tests(
            "correlation with runtime",
            self.alpha(),
            [tests.into_iter().map(correlate).collect()],
        );
    }
}

fn header<'a>(first: &[&'a str]) -> Vec<&'a str> {
    [
        first,
        &["Late", "Missed"],
        &MEASURES.map(|(_, label, _)| label),
    ]
    .concat()
}

fn cells(shift: &Shift) -> Vec<String> {
    let counts = [shift.late(), shift.missed()].map(|count| count.to_string());
    [
        &counts[..],
        &MEASURES.map(|(.., read)| fixed(read(shift), 2)),
    ]
    .concat()
}
