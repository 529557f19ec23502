//! Figures: panels that share their axes, drawn as SVG and listed as CSV from one description.

mod axis;
mod colour;
mod data;
mod keys;
mod layout;
mod marks;
mod montage;
mod scalp;
mod spacing;
mod svg;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use axis::Axis;
pub(crate) use data::{Guide, Mark, Point, spread};
pub(crate) use montage::{position, row};
pub(crate) use svg::escape;
pub(crate) use table::slug;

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
