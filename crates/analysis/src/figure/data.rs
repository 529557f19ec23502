//! What a panel can show.

use ndarray::Array2;

use crate::stats::{Interval, Range, mean, mean_interval};

/// Something drawn. Marks of one `series` share a colour and an entry in the legend, which the
/// series with no name does not have.
#[derive(Clone, Debug)]
pub(crate) enum Mark {
    /// A line, with a band if its points have intervals.
    Line { series: String, points: Vec<Point> },
    /// A thin line behind the others, such as one participant's.
    Trace { name: String, points: Vec<Point> },
    /// Dots, with whiskers if they have intervals.
    Dots { series: String, points: Vec<Point> },
    /// The quartiles of the dots at `x`.
    Quartiles { x: f64, values: Vec<f64> },
    /// `values` is y × x, at evenly spaced centres.
    Heat {
        x: Vec<f64>,
        y: Vec<f64>,
        values: Array2<f64>,
    },
    /// Values at electrodes, which makes the panel a head.
    Scalp {
        channels: Vec<String>,
        values: Vec<f64>,
    },
    /// A line to compare with, which is not data.
    Guide(Guide),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Guide {
    AtX(f64),
    AtY(f64),
    Diagonal,
    /// A shaded range of x.
    Span([f64; 2]),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) x_interval: Option<[f64; 2]>,
    pub(crate) y_interval: Option<[f64; 2]>,
    /// Whose it is, for the table.
    pub(crate) name: String,
}

impl Mark {
    pub(crate) fn line(series: impl Into<String>, points: impl IntoIterator<Item = Point>) -> Self {
        Self::Line {
            series: series.into(),
            points: finite(points),
        }
    }

    pub(crate) fn trace(name: impl Into<String>, points: impl IntoIterator<Item = Point>) -> Self {
        Self::Trace {
            name: name.into(),
            points: finite(points),
        }
    }

    pub(crate) fn dots(series: impl Into<String>, points: impl IntoIterator<Item = Point>) -> Self {
        Self::Dots {
            series: series.into(),
            points: finite(points),
        }
    }

    /// A box at category `x`, under one dot for each named value.
    pub(crate) fn boxed(x: usize, series: &str, named: &[(String, f64)]) -> [Self; 2] {
        let dots = named.iter().enumerate().map(|(index, (name, value))| {
            Point::new(spread(x, index, named.len()), *value).named(name)
        });
        let values = named
            .iter()
            .map(|(_, value)| *value)
            .filter(|value| value.is_finite())
            .collect();
        [
            Self::Quartiles {
                x: x as f64,
                values,
            },
            Self::dots(series, dots),
        ]
    }

    pub(crate) fn points(&self) -> &[Point] {
        match self {
            Self::Line { points, .. } | Self::Trace { points, .. } | Self::Dots { points, .. } => {
                points
            }
            _ => &[],
        }
    }

    /// What the colour scale has to show.
    pub(super) fn values(&self) -> Vec<f64> {
        match self {
            Self::Heat { values, .. } => values.iter().copied().collect(),
            Self::Scalp { values, .. } => values.clone(),
            _ => Vec::new(),
        }
    }

    pub(super) fn series(&self) -> &str {
        match self {
            Self::Line { series, .. } | Self::Dots { series, .. } => series,
            _ => "",
        }
    }
}

impl Point {
    pub(crate) fn new(x: f64, y: f64) -> Self {
        Self {
            x,
            y,
            ..Self::default()
        }
    }

    /// The mean of `values` at `x`, with its interval if there are several.
    pub(crate) fn mean_of(x: f64, values: &[f64]) -> Self {
        Self::new(x, mean(values).unwrap_or(f64::NAN)).within(mean_interval(values))
    }

    pub(crate) fn within(self, interval: Option<Interval>) -> Self {
        Self {
            y_interval: interval.map(|interval| [interval.low, interval.high]),
            ..self
        }
    }

    /// With its interval cut to the values that the quantity can take.
    pub(crate) fn limited(self, [least, most]: Range) -> Self {
        Self {
            y_interval: self
                .y_interval
                .map(|ends| ends.map(|end| end.clamp(least, most))),
            ..self
        }
    }

    pub(crate) fn named(self, name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            ..self
        }
    }

    /// With x and y exchanged.
    pub(crate) fn transposed(self) -> Self {
        Self {
            x: self.y,
            y: self.x,
            x_interval: self.y_interval,
            y_interval: self.x_interval,
            name: self.name,
        }
    }
}

/// The place of one of `count` things that stand side by side at a category.
pub(crate) fn spread(category: usize, index: usize, count: usize) -> f64 {
    category as f64 + 0.5 * ((index as f64 + 0.5) / count as f64 - 0.5)
}

fn finite(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    points
        .into_iter()
        .filter(|point| point.x.is_finite() && point.y.is_finite())
        .collect()
}
