//! Figures of a run's work.

use mindpace_runlog::Trial;
use mindpace_wire::Activity;
use ndarray::Array2;

use super::{KINDS, Shift, kind_of};
use crate::{
    figure::{Axis, Figure, Guide, Mark, Panel, Point},
    sections::distinct,
};

const ACTIVITIES: [(&str, &[Activity]); 5] = [
    ("idle", &[Activity::Idle]),
    ("driving", &[Activity::FollowingPath, Activity::HandDriven]),
    ("charging", &[Activity::Charging]),
    ("holding", &[Activity::Holding]),
    ("stuck or lost", &[Activity::Stuck, Activity::Lost]),
];
/// More kinds than this cannot be told apart by colour, and share one series.
const MAX_KINDS: usize = 6;
const RUN_TIME: &str = "Time in the run (s)";

/// One series of dots over the run for each kind of task.
fn by_kind(shift: &Shift, measure: fn(&Trial) -> Option<f64>) -> Vec<Mark> {
    let built_in = KINDS.map(|(_, name)| name).into_iter();
    let mut kinds = distinct(built_in.chain(shift.work.trials.iter().map(kind_of)));
    let rest = kinds.split_off(kinds.len().min(MAX_KINDS));
    let dots = |series: &str, kinds: &[&str]| {
        let measure = |trial: &Trial| measure(trial).filter(|_| kinds.contains(&kind_of(trial)));
        Mark::dots(series, over_run(shift, measure))
    };
    let others = (!rest.is_empty()).then(|| dots("other kinds", &rest));
    let named = kinds.iter().map(|&kind| dots(kind, &[kind]));
    named.chain(others).collect()
}

fn over_run(shift: &Shift, measure: impl Fn(&Trial) -> Option<f64>) -> Vec<Point> {
    shift
        .work
        .trials
        .iter()
        .filter_map(|trial| Some(Point::new(trial.message.onset, measure(trial)?)))
        .collect()
}

/// Shades the time that is not this operator's work, as far as it lies among the dots.
fn with_breaks(shift: &Shift, marks: impl IntoIterator<Item = Mark>) -> Vec<Mark> {
    let mut marks = Vec::from_iter(marks);
    let dots = marks.iter().flat_map(Mark::points);
    let last_s = dots.map(|dot| dot.x).fold(0.0, f64::max);
    let breaks = shift.breaks_s.iter().filter(|[_, to_s]| *to_s <= last_s);
    marks.extend(breaks.map(|span| Mark::Guide(Guide::Span(*span))));
    marks
}

fn against_run_time(title: &str, y: Axis, marks: impl IntoIterator<Item = Mark>) -> Figure {
    Figure::plot(
        title,
        Axis::new(RUN_TIME).including(&[0.0]),
        y,
        Panel::only(marks),
    )
}

/// A panel for each named shift.
pub(crate) fn pace<'a>(
    title: &str,
    shifts: impl IntoIterator<Item = (String, &'a Shift)>,
) -> Figure {
    let panel = |(name, shift): (String, &Shift)| {
        let setting = Mark::trace(
            "the policy's setting",
            over_run(shift, |trial| Some(trial.message.interval)),
        );
        let gaps = by_kind(shift, |trial| trial.gap_s).into_iter();
        Panel::new(name, with_breaks(shift, gaps.chain([setting])))
    };
    Figure { panels: shifts.into_iter().map(panel).collect(), ..against_run_time(title, Axis::new("Interval (s)").including(&[0.0]), []) }
        .caption("Each dot is a message, repeats included, at its time since the one before. The grey line is the policy's setting. Any shaded time is not this operator's work, and nothing is measured across it.")
}

pub(super) fn responses(shift: &Shift) -> Figure {
    let marks = by_kind(shift, |trial| trial.response_s)
        .into_iter()
        .chain([Mark::Guide(Guide::AtY(shift.late_after_s))]);
    against_run_time(
        "Time to acknowledge",
        Axis::new("From the first showing (s)").including(&[0.0, shift.late_after_s]),
        with_breaks(shift, marks),
    )
    .caption("Responses above the line are late.")
    .footnote(format!(
        "Never acknowledged, and not drawn: {}.",
        shift.missed()
    ))
}

pub(super) fn scores(shift: &Shift) -> Figure {
    let marks = ["detected", "undetected", "unusable"].map(|word| {
        Mark::dots(
            word,
            over_run(shift, |trial| {
                trial
                    .message
                    .score
                    .filter(|_| trial.message.verdict == Some(word))
            }),
        )
    });
    let unscored =
        shift.count(|trial| trial.message.verdict.is_some() && trial.message.score.is_none());
    against_run_time(
        "Live verdicts",
        Axis::new("Score"),
        with_breaks(shift, marks),
    )
    .caption("The detector's reading of each first showing. A higher score is more like a P300.")
    .footnote(format!("Epochs rejected without a score: {unscored}."))
}

pub(super) fn queue_waits(shift: &Shift) -> Figure {
    against_run_time("Queue wait", Axis::new("Wait (s)").including(&[0.0, 1.0]), with_breaks(shift, by_kind(shift, |trial| trial.queue_wait_s)))
        .caption("From a task's creation to its first showing. A random task is created only when its slot has come, so it hardly waits.")
}

pub(super) fn rover_time(shift: &Shift) -> Figure {
    let rovers = &shift.rovers;
    let values = Array2::from_shape_fn((rovers.len(), ACTIVITIES.len()), |(rover, kind)| {
        100.0 * rovers[rover].share(ACTIVITIES[kind].1)
    });
    let dots = ACTIVITIES
        .iter()
        .zip(values.columns())
        .map(|((name, _), shares)| {
            let points = shares.iter().enumerate().filter(|(_, share)| **share > 0.0);
            Mark::dots(
                *name,
                points.map(|(rover, &share)| Point::new(share, rover as f64)),
            )
        });
    let (x, y) = (
        Axis::new("Share of the time (%)").including(&[0.0, 100.0]),
        Axis::of("Rover", rovers.iter().map(|rover| &rover.name)),
    );
    Figure::plot("What the rovers did", x, y, Panel::only(dots))
        .caption("By the activity that each rover reported while this operator worked.")
}
