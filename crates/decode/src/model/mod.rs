//! A trained detector.

mod file;

use mindpace_eeg::Recording;
use serde::{Deserialize, Serialize};

use crate::{
    Class, Epochs, Error, Evaluation, Labels, Outcome, Performance, Pipeline, Scored,
    calibration::Calibration,
    cut::Cut,
    folds::Tag,
    linalg::Matrix,
    metrics::{best_threshold, split_scores},
    pipeline::ThresholdRule,
    scorer::{Contrast, Reading},
    steps::Rejection,
    workload::Rest,
};

/// The fewest scores of each class from which a threshold is set anew.
const MIN_SCORES: usize = 3;

/// A fitted pipeline with its channels and threshold. It suits any sample rate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Model {
    format: String,
    version: u32,
    channels: Vec<String>,
    simulated: bool,
    threshold: f64,
    performance: Performance,
    calibration: Calibration,
    pipeline: Pipeline,
    /// For each branch, of its training epochs: to estimate failed channels, and to align to.
    pub(crate) covariances: Vec<Matrix>,
    /// In the order of [`PAIRS`](crate::scorer::PAIRS).
    pub(crate) contrasts: Vec<Contrast>,
    /// Of a workload model only.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) rest: Option<Rest>,
}

impl Model {
    /// Sets the threshold from held-out scores.
    pub(crate) fn new(
        epochs: &Epochs,
        covariances: Vec<Matrix>,
        contrasts: Vec<Contrast>,
        targets: &[f64],
        others: &[f64],
    ) -> Self {
        let calibration = Calibration::fit(targets, others);
        let threshold = match epochs.pipeline.threshold {
            ThresholdRule::EvenOdds => calibration.midpoint,
            ThresholdRule::BalancedAccuracy => best_threshold(targets, others),
        };
        Self {
            format: file::FORMAT.to_owned(),
            version: file::VERSION,
            channels: epochs.channels.clone(),
            simulated: epochs.simulated,
            threshold,
            performance: Performance::of(targets, others, threshold),
            calibration,
            pipeline: epochs.pipeline.clone(),
            covariances,
            contrasts,
            rest: None,
        }
    }

    /// The channels that it needs. They are found by name.
    pub fn channels(&self) -> &[String] {
        &self.channels
    }

    /// The settings that it was trained with.
    pub fn pipeline(&self) -> &Pipeline {
        &self.pipeline
    }

    /// The names of the branches that cross-validation kept.
    pub fn branches(&self) -> Vec<&str> {
        self.contrasts[0]
            .scorers
            .iter()
            .map(|scorer| self.pipeline.branches[scorer.branch].name.as_str())
            .collect()
    }

    /// Scores above this count as detected.
    pub fn threshold(&self) -> f64 {
        self.threshold
    }

    /// Whether any of its training signal was generated.
    pub fn simulated(&self) -> bool {
        self.simulated
    }

    /// How it did on held-out training epochs.
    pub fn performance(&self) -> &Performance {
        &self.performance
    }

    /// From an onset to the end of its epoch. The filters add a few hundredths of a second.
    pub fn latency_s(&self) -> f64 {
        self.pipeline.window_s()[1]
    }

    /// Sets threshold, probabilities and rates anew from a few of its own scores under live conditions.
    pub fn recalibrate(&mut self, targets: &[f64], standards: &[f64]) -> Result<(), Error> {
        for (class, scores) in [(Class::Target, targets), (Class::Standard, standards)] {
            if scores.len() < MIN_SCORES || !scores.iter().all(|score| score.is_finite()) {
                let found = scores.iter().filter(|score| score.is_finite()).count();
                return Err(Error::TooFewEpochs {
                    class,
                    found,
                    needed: MIN_SCORES.max(scores.len()),
                });
            }
        }
        self.calibration = Calibration::fit(targets, standards);
        self.threshold = self.calibration.midpoint;
        self.performance = Performance::of(targets, standards, self.threshold);
        Ok(())
    }

    /// Cuts the epochs that it can score.
    pub fn cut(
        &self,
        recordings: &mut [Box<dyn Recording>],
        labels: &Labels,
    ) -> Result<Epochs, Error> {
        let (pipeline, may_lack) = (&self.pipeline, self.may_lack());
        Epochs::cut_exactly(pipeline, recordings, labels, &self.channels, None, may_lack)
    }

    /// Cuts them as a [`Detector`](crate::Detector) that adapts would.
    pub fn cut_adapting(
        &self,
        recordings: &mut [Box<dyn Recording>],
        labels: &Labels,
    ) -> Result<Epochs, Error> {
        Epochs::cut_exactly(
            &self.pipeline,
            recordings,
            labels,
            &self.channels,
            Some(&self.covariances),
            self.may_lack(),
        )
    }

    /// Maps each recording as a whole to the spatial covariance of the training signal, without its labels.
    pub fn align(&self, epochs: &Epochs) -> Result<Epochs, Error> {
        epochs.check_suits(&self.pipeline, &self.channels)?;
        Ok(epochs.aligned_to(&self.covariances))
    }

    /// Scores every epoch.
    pub fn evaluate(&self, epochs: &Epochs) -> Result<Evaluation, Error> {
        epochs.check_suits(&self.pipeline, &self.channels)?;
        Ok(self.judge_all(
            epochs,
            epochs.cuts.iter().map(|cut| self.read(cut)).collect(),
        ))
    }

    pub(crate) fn read(&self, cut: &Cut) -> (Reading, Rejection) {
        let mut rejection = None;
        let sum = |contrast: &Contrast| {
            contrast
                .scorers
                .iter()
                .map(|scorer| scorer.score(cut, &self.covariances, &mut rejection))
                .sum()
        };
        let scores: Vec<f64> = self.contrasts.iter().map(sum).collect();
        (Reading::of(&self.contrasts, &scores), rejection)
    }

    pub(crate) fn probability(&self, score: f64) -> f64 {
        self.calibration.probability(score)
    }

    /// The outcome, and the reason if it is unusable.
    pub(crate) fn judge(&self, cut: &Cut, score: f64, rejection: Rejection) -> (Outcome, String) {
        let spare = self.pipeline.spare_electrodes(self.channels.len());
        let fault = cut.fault(&self.channels, spare);
        match fault.or_else(|| rejection.map(str::to_owned)) {
            Some(reason) => (Outcome::Unusable, reason),
            None if !score.is_finite() => {
                (Outcome::Unusable, "the score is not a number".to_owned())
            }
            None if score > self.threshold => (Outcome::Detected, String::new()),
            None => (Outcome::Undetected, String::new()),
        }
    }

    pub(crate) fn judge_all(
        &self,
        epochs: &Epochs,
        readings: Vec<(Reading, Rejection)>,
    ) -> Evaluation {
        let mut scored = Vec::with_capacity(readings.len());
        for ((tag, cut), (Reading { score, classes }, rejection)) in
            epochs.tags.iter().zip(&epochs.cuts).zip(readings)
        {
            let &Tag {
                class,
                recording,
                onset_s,
            } = tag;
            let (outcome, reason) = self.judge(cut, score, rejection);
            let likeliest = |shares: [f64; 3]| {
                Class::ALL
                    .into_iter()
                    .max_by(|&a, &b| shares[a as usize].total_cmp(&shares[b as usize]))
            };
            scored.push(Scored {
                recording,
                onset_s,
                target: tag.is_target(),
                class,
                score,
                probability: self.probability(score),
                outcome,
                reason,
                predicted: classes.and_then(likeliest),
                depth: classes.map(|[_, deviant, target]| deviant / 2.0 + target),
            });
        }
        let (targets, others) =
            split_scores(scored.iter().map(|epoch| (epoch.score, epoch.target)));
        Evaluation {
            performance: Performance::of(&targets, &others, self.threshold),
            epochs: scored,
        }
    }
}
