//! Throughput against lateness.

use crate::{
    figure::{Axis, Figure, Mark, Panel, Point},
    stats::PERCENT,
};

/// The shifts or participants of one condition.
pub(crate) struct Pace {
    pub(crate) series: String,
    pub(crate) name: String,
    pub(crate) seconds_per_task: Vec<f64>,
    pub(crate) late_percent: Vec<f64>,
}

pub(crate) fn trade_off(conditions: impl Iterator<Item = Pace>) -> Figure {
    let dot = |pace: Pace| {
        let seconds = Point::mean_of(0.0, &pace.seconds_per_task);
        let x_interval = seconds
            .y_interval
            .filter(|[low, _]| *low > 0.0)
            .map(|[low, high]| [60.0 / high, 60.0 / low]);
        let late = Point::mean_of(60.0 / seconds.y, &pace.late_percent).limited(PERCENT);
        Mark::dots(pace.series, [Point { x_interval, ..late }.named(pace.name)])
    };
    let dots = conditions
        .filter(|pace| !pace.seconds_per_task.is_empty())
        .map(dot);
    Figure::plot(
        "Throughput against lateness",
        Axis::new("Tasks a minute"),
        Axis::new("Late (%)").including(&[0.0]),
        Panel::only(dots),
    )
    .caption("Means with 95 % intervals. Lower and further right is better.")
}
