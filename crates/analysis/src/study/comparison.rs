//! What a report records of how a study compares with its paper.

use serde::Serialize;

use super::plan::Measure;

/// A paper's figure and ours.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Comparison {
    /// What was measured.
    pub measure: Measure,
    /// The condition or run, after the contrast if one is named.
    pub of: String,
    /// The paper's figure.
    pub published: f64,
    /// The mean over our participants, if any has the measure.
    pub ours: Option<f64>,
    /// Its lower 95 % limit, with two participants or more whose values differ.
    pub low: Option<f64>,
    /// Its upper one.
    pub high: Option<f64>,
    /// The paper's figure lies outside these limits.
    pub differs: Option<bool>,
}

/// How studies compare with the papers that they follow.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Verdicts {
    /// One for each published figure.
    pub comparisons: Vec<Comparison>,
    /// The figures and findings that differ, in words.
    pub differences: Vec<String>,
}
