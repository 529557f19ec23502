//! Verdicts on labelled epochs.

use serde::Serialize;

use crate::{Class, Performance};

/// What the detector concluded from one epoch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Outcome {
    /// The score is above the threshold.
    Detected,
    /// The signal was good, and the score is not.
    Undetected,
    /// Nothing is known.
    Unusable,
}

/// One labelled epoch, and what a model made of it.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Scored {
    /// The index of its recording.
    pub recording: usize,
    /// Seconds from that recording's first sample.
    #[serde(rename = "onset")]
    pub onset_s: f64,
    /// Whether its class is [`Class::Target`].
    pub target: bool,
    /// Its label.
    pub class: Class,
    /// Higher is more like a target.
    pub score: f64,
    /// Of a target, given even odds beforehand.
    pub probability: f64,
    /// An unusable epoch still has a score, from what signal there was.
    #[serde(rename = "verdict")]
    pub outcome: Outcome,
    /// Why it is unusable.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub reason: String,
    /// From a model of three classes: the likeliest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub predicted: Option<Class>,
    /// From a model of three classes: the expected depth of processing, from 0 for a standard through
    /// 0.5 for a deviant to 1 for a target.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub depth: Option<f64>,
}

/// A model's verdicts on labelled epochs.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Evaluation {
    /// Of targets against all else, over every epoch, unusable ones too.
    #[serde(flatten)]
    pub performance: Performance,
    /// In order of recording and time.
    pub epochs: Vec<Scored>,
}

impl Evaluation {
    /// From a model of three classes: the mean share of each class that was predicted rightly.
    pub fn three_class_accuracy(&self) -> Option<f64> {
        let recall = |class| {
            let members = self.epochs.iter().filter(|epoch| epoch.class == class);
            let hits: Vec<bool> = members
                .filter_map(|epoch| Some(epoch.predicted? == class))
                .collect();
            (!hits.is_empty())
                .then(|| hits.iter().filter(|&&hit| hit).count() as f64 / hits.len() as f64)
        };
        Some(Class::ALL.into_iter().map(recall).sum::<Option<f64>>()? / 3.0)
    }
}
