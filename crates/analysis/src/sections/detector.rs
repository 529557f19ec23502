//! How well a detector does, and what it relies on.

use mindpace_decode::{ChannelsByTimes, Epochs, Evaluation, Model, Outcome, Pattern};
use ndarray::Array2;

use super::maps::{HEADS, channels_over_time, head};
use crate::{
    Error,
    figure::{Axis, Figure, Guide, Mark, Panel, Point},
    report::Section,
    stats,
};

const CALIBRATION_BINS: usize = 10;
/// Curves are compared at so many false-alarm rates.
const ROC_STEPS: usize = 200;
const MAX_PATTERNS: usize = 12;
pub(crate) const AUC: &str = "AUC";

/// A detector's scores of epochs that it was not trained on.
#[derive(Clone, Debug)]
pub(crate) struct Detection {
    pub(crate) evaluation: Evaluation,
    /// Onsets that gave no epoch.
    pub(crate) incomplete: usize,
}

/// What a model has learnt.
#[derive(Clone, Debug)]
pub(crate) struct Insight {
    channels: Vec<String>,
    patterns: Vec<Pattern>,
    reliance: ChannelsByTimes,
}

/// The detections of each condition: one for each person.
pub(crate) type Detections<'a> = [(String, Vec<&'a Detection>)];

impl Detection {
    fn scores(&self, target: bool) -> Vec<f64> {
        self.evaluation
            .epochs
            .iter()
            .filter(|epoch| epoch.target == target)
            .map(|epoch| epoch.score)
            .collect()
    }

    /// The footnote of a figure made from these.
    pub(crate) fn counts<'a>(detections: impl IntoIterator<Item = &'a Self>) -> String {
        let [mut targets, mut others, mut unusable, mut incomplete] = [0; 4];
        for Self {
            evaluation,
            incomplete: cut_short,
        } in detections
        {
            targets += evaluation.performance.n_targets;
            others += evaluation.performance.n_standards;
            unusable += evaluation
                .epochs
                .iter()
                .filter(|epoch| epoch.outcome == Outcome::Unusable)
                .count();
            incomplete += cut_short;
        }
        format!(
            "Epochs scored: {targets} targets and {others} others, {unusable} of them unusable. Rejected as incomplete: {incomplete}."
        )
    }
}

fn counts(detections: &Detections) -> String {
    Detection::counts(
        detections
            .iter()
            .flat_map(|(_, people)| people.iter().copied()),
    )
}

fn unit_square(title: String, x: &str, y: &str, marks: impl Iterator<Item = Mark>) -> Figure {
    let [x, y] = [x, y].map(|label| Axis::new(label).including(&[0.0, 1.0]));
    Figure::plot(
        title,
        x,
        y,
        Panel::only(marks.chain([Mark::Guide(Guide::Diagonal)])),
    )
    .square()
}

pub(crate) fn roc(title: String, detections: &Detections) -> Figure {
    let line = |(name, people): &(String, Vec<&Detection>)| {
        let curves: Vec<_> = people
            .iter()
            .map(|person| stats::roc(&person.scores(true), &person.scores(false)))
            .collect();
        let point = |step: usize| {
            let rate = step as f64 / ROC_STEPS as f64;
            let reached = |curve: &Vec<[f64; 2]>| {
                curve[curve.partition_point(|point| point[0] <= rate).max(1) - 1][1]
            };
            Point::mean_of(rate, &curves.iter().map(reached).collect::<Vec<_>>())
                .limited(stats::SHARE)
        };
        let auc = stats::mean(
            &people
                .iter()
                .map(|person| person.evaluation.performance.auc)
                .collect::<Vec<_>>(),
        )?;
        Some(Mark::line(
            format!("{name} (AUC {auc:.3})"),
            [Point::new(0.0, 0.0)]
                .into_iter()
                .chain((0..=ROC_STEPS).map(point)),
        ))
    };
    unit_square(title, "False-alarm rate", "Hit rate", detections.iter().filter_map(line))
        .caption("Of epochs that the detector was not trained on. With several people, their mean hit rate and its 95 % interval.")
        .footnote(counts(detections))
}

pub(crate) fn calibration(title: String, detections: &Detections) -> Figure {
    let marks = |(name, people): &(String, Vec<&Detection>)| {
        // For each bin: its weight, that of its targets, and its weighted probabilities.
        let mut bins = [[0.0; 3]; CALIBRATION_BINS];
        for Evaluation {
            performance,
            epochs,
        } in people.iter().map(|person| &person.evaluation)
        {
            for epoch in epochs {
                let weight = (if epoch.target {
                    performance.n_targets
                } else {
                    performance.n_standards
                } as f64)
                    .recip();
                let bin = &mut bins[((epoch.probability * CALIBRATION_BINS as f64) as usize)
                    .min(CALIBRATION_BINS - 1)];
                *bin = [
                    bin[0] + weight,
                    bin[1] + weight * f64::from(epoch.target),
                    bin[2] + weight * epoch.probability,
                ];
            }
        }
        let points = bins
            .map(|[all, targets, probabilities]| Point::new(probabilities / all, targets / all));
        [Mark::line(name, points.clone()), Mark::dots(name, points)]
    };
    unit_square(title, "Probability given", "Share of targets", detections.iter().flat_map(marks))
        .caption("Epochs in tenths of probability, with both classes weighted to even odds. A calibrated detector follows the diagonal.")
        .footnote(counts(detections))
}

/// `aucs` is trained × tested.
pub(crate) fn transfer_matrix(title: String, names: &[String], aucs: Array2<f64>) -> Figure {
    let places: Vec<f64> = (0..names.len()).map(|place| place as f64).collect();
    let panels = Panel::only([Mark::Heat {
        x: places.clone(),
        y: places,
        values: aucs,
    }]);
    Figure::plot(
        title,
        Axis::of("Tested on", names),
        Axis::of("Trained on", names),
        panels,
    )
    .square()
    .scale(AUC, 0.5, Some(0.5))
    .caption("The diagonal is cross-validated, and so trained on less. White is chance.")
}

/// AUC by the amount of training data.
pub(crate) fn learning_curve(title: String, amount: &str, points: Vec<Point>) -> Figure {
    let marks = [
        Mark::line("", points.clone()),
        Mark::dots("", points.iter().map(|point| Point::new(point.x, point.y))),
        Mark::Guide(Guide::AtY(0.5)),
    ];
    Figure::plot(
        title,
        Axis::new(amount).whole(),
        Axis::new(AUC).including(&[0.5, 1.0]),
        Panel::only(marks),
    )
}

impl Insight {
    pub(crate) fn of(model: &Model, epochs: &Epochs) -> Result<Self, Error> {
        Ok(Self {
            channels: model.channels().to_vec(),
            patterns: model.patterns(epochs)?,
            reliance: model.reliance(epochs)?,
        })
    }

    /// Draws the mean reliance of each condition's models, and the patterns of the very first.
    pub(crate) fn draw(
        section: &mut Section,
        subject: &str,
        models: &[(String, Vec<&Self>)],
        footnote: &str,
    ) {
        let Some((condition, first)) = models
            .iter()
            .find_map(|(name, people)| Some((name, people.first()?)))
        else {
            return;
        };
        let mean = |(name, people): &(String, Vec<&Self>)| {
            // A channel that was dead for someone has no share in their model.
            let mut sum = Array2::zeros(first.reliance.values.dim());
            for person in people {
                for (channel, shares) in person.channels.iter().zip(person.reliance.values.rows()) {
                    if let Some(row) = first.channels.iter().position(|name| name == channel) {
                        sum.row_mut(row)
                            .scaled_add(100.0 / people.len() as f64, &shares);
                    }
                }
            }
            (name.clone(), sum)
        };
        let means: Vec<_> = models
            .iter()
            .filter(|(_, people)| !people.is_empty())
            .map(mean)
            .collect();
        let maps = means.iter().map(|(name, values)| (name.clone(), values));
        section.figure(
            channels_over_time(&super::joined(&["What the detector relies on", subject]), &first.channels, &first.reliance.times_s, maps)
                .scale("Share (%)", 0.0, None)
                .caption(
                    "Each cell's share of the distance between the scores of the two classes. Weight at the back of the head \
                     before 0.25 s means that the detector reads the response to any picture, and not the P300.",
                )
                .footnote(footnote),
        );
        let heads = first
            .patterns
            .iter()
            .take(MAX_PATTERNS)
            .filter_map(|pattern| {
                head(
                    pattern.name.clone(),
                    &first.channels,
                    pattern.weights.clone(),
                )
            });
        let whose = if condition.is_empty() {
            String::new()
        } else {
            format!(" From the first participant, in {condition}.")
        };
        section.figure(
            Figure::heads(super::joined(&["Spatial patterns", subject]), "Relative weight", heads.collect())
                .columns(if first.patterns.len() > 8 { 6 } else { 4 })
                .caption(format!("How each component shows on the scalp, scaled so that its largest weight is 1.{whose} {HEADS}"))
                .footnote(footnote),
        );
    }
}
