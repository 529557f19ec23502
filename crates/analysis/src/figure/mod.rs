//! Figures: panels that share their axes, drawn as SVG and listed as CSV from one description.

mod axis;
mod colour;
mod layout;
mod marks;
mod montage;
mod scalp;
mod svg;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use axis::Axis;
pub(crate) use montage::{position, row};
use ndarray::Array2;
pub(crate) use svg::escape;
pub(crate) use table::slug;

use crate::stats::{Interval, mean, mean_interval};

/// Panels with common axes, legend and colour scale.
#[derive(Clone, Debug, Default)]
pub(crate) struct Figure {
    pub(crate) title: String,
    /// How to read it. It stands under the figure, in the page.
    pub(crate) caption: String,
    /// What must stay with the figure wherever it goes, such as the count of rejected epochs.
    pub(crate) footnote: String,
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    /// The colour scale of heat maps and scalp maps.
    pub(crate) scale: Option<Scale>,
    pub(crate) panels: Vec<Panel>,
    /// Panels in a row, where their order has a meaning.
    pub(crate) columns: Option<usize>,
    /// Both axes have the same length.
    pub(crate) square: bool,
}

/// A diverging colour scale, which reaches as far as the values do.
#[derive(Clone, Debug)]
pub(crate) struct Scale {
    pub(crate) label: String,
    /// The value that is white.
    pub(crate) centre: f64,
    /// How far it reaches to either side, if not to the farthest value.
    pub(crate) reach: Option<f64>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Panel {
    pub(crate) title: String,
    pub(crate) marks: Vec<Mark>,
}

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

impl Figure {
    pub(crate) fn plot(title: impl Into<String>, x: Axis, y: Axis, panels: Vec<Panel>) -> Self {
        Self {
            title: title.into(),
            x,
            y,
            panels,
            ..Self::default()
        }
    }

    /// Scalp maps of the quantity `label`.
    pub(crate) fn heads(title: impl Into<String>, label: &str, panels: Vec<Panel>) -> Self {
        Self::plot(title, Axis::default(), Axis::default(), panels).scale(label, 0.0, None)
    }

    pub(crate) fn caption(self, caption: impl Into<String>) -> Self {
        Self {
            caption: caption.into(),
            ..self
        }
    }

    pub(crate) fn footnote(self, footnote: impl Into<String>) -> Self {
        Self {
            footnote: footnote.into(),
            ..self
        }
    }

    pub(crate) fn scale(self, label: &str, centre: f64, reach: Option<f64>) -> Self {
        Self {
            scale: Some(Scale {
                label: label.to_owned(),
                centre,
                reach,
            }),
            ..self
        }
    }

    pub(crate) fn columns(self, columns: usize) -> Self {
        Self {
            columns: Some(columns),
            ..self
        }
    }

    pub(crate) fn square(self) -> Self {
        Self {
            square: true,
            ..self
        }
    }

    /// There are no data to draw.
    pub(crate) fn is_empty(&self) -> bool {
        self.marks()
            .all(|mark| mark.points().is_empty() && mark.values().is_empty())
    }

    fn marks(&self) -> impl Iterator<Item = &Mark> {
        self.panels.iter().flat_map(|panel| &panel.marks)
    }

    fn is_of_heads(&self) -> bool {
        self.marks().any(|mark| matches!(mark, Mark::Scalp { .. }))
    }
}

impl Panel {
    pub(crate) fn new(title: impl Into<String>, marks: impl IntoIterator<Item = Mark>) -> Self {
        Self {
            title: title.into(),
            marks: marks.into_iter().collect(),
        }
    }

    /// The panels of a figure that has only one.
    pub(crate) fn only(marks: impl IntoIterator<Item = Mark>) -> Vec<Self> {
        vec![Self::new("", marks)]
    }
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
        let place =
            |index: usize| x as f64 + 0.3 * ((index as f64 + 0.5) / named.len() as f64 - 0.5);
        let dots = named
            .iter()
            .enumerate()
            .map(|(index, (name, value))| Point::new(place(index), *value).named(name));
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

    fn points(&self) -> &[Point] {
        match self {
            Self::Line { points, .. } | Self::Trace { points, .. } | Self::Dots { points, .. } => {
                points
            }
            _ => &[],
        }
    }

    /// What the colour scale has to show.
    fn values(&self) -> Vec<f64> {
        match self {
            Self::Heat { values, .. } => values.iter().copied().collect(),
            Self::Scalp { values, .. } => values.clone(),
            _ => Vec::new(),
        }
    }

    fn series(&self) -> &str {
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

fn finite(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    points
        .into_iter()
        .filter(|point| point.x.is_finite() && point.y.is_finite())
        .collect()
}
