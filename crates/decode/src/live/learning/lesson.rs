//! One round of testing and training, which takes too long for the thread that gives verdicts.

use std::sync::Arc;

use ndarray::Axis;

use super::evidence::Evidence;
use crate::{
    Class, Epochs, Model, Pipeline, auc,
    cut::Cut,
    electrodes::is_dead,
    fit_and_score,
    folds::{Tag, pick},
    train,
};

/// The test reads only what comes later than this. Before it lies the response to anything that is
/// seen, noticed or not, and a model of that alone would call every message detected.
const LATE_FROM_S: f64 = 0.32;
/// A model is taken into use only if the recent held-out AUC and its own cross-validation reach this.
const GOOD_AUC: f64 = 0.65;
/// It is taken out of use if the recent held-out AUC falls below this.
const FAILING_AUC: f64 = 0.55;

/// A promptly answered message, and the quiet windows before it. Each has its onset.
#[derive(Clone)]
pub(super) struct Trial {
    /// In order of time. There is at least one.
    pub(super) quiet: Vec<(f64, Arc<Cut>)>,
    pub(super) message: (f64, Arc<Cut>),
}

/// Work that a [`Decoder`](crate::live::Decoder) wants done, on any thread.
pub struct Lesson {
    pub(super) id: u64,
    pub(super) pipeline: Pipeline,
    pub(super) channels: Vec<String>,
    pub(super) simulated: bool,
    pub(super) trials: Vec<Trial>,
    /// So many of the last trials have not been tested.
    pub(super) n_new: usize,
    pub(super) evidence: Evidence,
    pub(super) in_use: bool,
}

/// What came of a [`Lesson`].
pub struct Learned {
    pub(super) id: u64,
    pub(super) evidence: Evidence,
    pub(super) advice: Advice,
}

pub(in crate::live) enum Advice {
    /// Go on as before.
    Wait,
    /// Score with the model of this file.
    Use(String),
    /// The model in use no longer works.
    Withdraw,
}

impl Lesson {
    /// Tests on the new messages, and trains on all of them if the test allows it. It takes about as
    /// long as a calibration's training.
    pub fn run(self) -> Learned {
        let mut evidence = self.evidence.clone();
        let rows = self.live_rows();
        for rank in self.ranks(&rows).unwrap_or_default() {
            evidence.add(rank);
        }
        let recent_auc = evidence.auc().unwrap_or(0.5);
        let advice = if self.in_use && recent_auc < FAILING_AUC {
            evidence.start_anew();
            Advice::Withdraw
        } else if self.in_use || (evidence.has_passed() && recent_auc >= GOOD_AUC) {
            let model = train(&self.epochs(&self.pipeline, &self.trials, &rows)).ok();
            let is_good = |model: &Model| model.performance().auc >= GOOD_AUC;
            let good = model.filter(is_good);
            good.map_or(Advice::Wait, |model| Advice::Use(model.to_json()))
        } else {
            Advice::Wait
        };
        Learned {
            id: self.id,
            evidence,
            advice,
        }
    }

    /// The channels that are alive in most of the epochs.
    fn live_rows(&self) -> Vec<usize> {
        let is_alive = |&row: &usize| {
            let is_dead = |trial: &&Trial| is_dead(trial.message.1.conditions[row]);
            2 * self.trials.iter().filter(is_dead).count() <= self.trials.len()
        };
        (0..self.channels.len()).filter(is_alive).collect()
    }

    /// The rank of each new message among its quiet windows, by a fit to the earlier trials alone.
    fn ranks(&self, rows: &[usize]) -> Option<Vec<f64>> {
        let (old, new) = self.trials.split_at(self.trials.len() - self.n_new);
        if rows.is_empty() {
            return None;
        }
        let late = self.pipeline.clone().blind_until(LATE_FROM_S);
        let scores = fit_and_score(
            &self.epochs(&late, old, rows),
            &self.epochs(&late, new, rows),
        );
        let mut scores = scores.ok()?.into_iter();
        let rank = |trial: &Trial| {
            let quiet = Vec::from_iter(scores.by_ref().take(trial.quiet.len()));
            Some(auc(&[scores.next()?], &quiet))
        };
        new.iter().map(rank).collect()
    }

    fn epochs(&self, pipeline: &Pipeline, trials: &[Trial], rows: &[usize]) -> Epochs {
        let tagged = |class, (onset_s, cut): &(f64, Arc<Cut>)| {
            let tag = Tag {
                class,
                recording: 0,
                onset_s: *onset_s,
            };
            if rows.len() == self.channels.len() {
                return (tag, Arc::clone(cut));
            }
            let views = cut.views.iter().map(|view| view.select(Axis(0), rows));
            let (views, conditions) = (views.collect(), pick(&cut.conditions, rows));
            (tag, Arc::new(Cut { views, conditions }))
        };
        let mut epochs = Vec::new();
        for trial in trials {
            epochs.extend(trial.quiet.iter().map(|it| tagged(Class::Standard, it)));
            epochs.push(tagged(Class::Target, &trial.message));
        }
        Epochs::of_stream(
            pipeline,
            &pick(&self.channels, rows),
            self.simulated,
            epochs,
        )
    }
}
