//! The measures that the panels share with what stands around them.

use super::svg::text_width;

pub(super) const MARGIN: f64 = 12.0;
pub(super) const LINE: f64 = 15.0;
pub(super) const MIDDLE: &str = r#"text-anchor="middle""#;

pub(super) fn widest(ticks: &[(f64, String)]) -> f64 {
    ticks
        .iter()
        .map(|(_, label)| text_width(label))
        .fold(0.0, f64::max)
}
