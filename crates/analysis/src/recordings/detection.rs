//! Single-trial detection in one person's recordings.

use mindpace_decode::{Epochs, Model, Scheme, cross_validate};
use ndarray::Array2;

use super::{Detector, Recordings};
use crate::{
    Error,
    figure::{Figure, Point},
    report::{Section, fixed},
    sections::{self, Detection, Insight, joined},
};

/// A larger transfer matrix has no room for its numbers.
const MAX_TRANSFER_RECORDINGS: usize = 8;

impl Recordings {
    pub(super) fn draw_detection(
        &mut self,
        section: &mut Section,
        detector: Detector,
    ) -> Result<(), Error> {
        let is_trained_here = matches!(detector, Detector::Train(_));
        let (epochs, model, evaluation) = match detector {
            Detector::Train(pipeline) => {
                let epochs = Epochs::cut(
                    &pipeline,
                    &mut self.recordings,
                    &self.labels,
                    &self.erp.channels,
                )?;
                let (model, evaluation) = cross_validate(&epochs)?;
                (epochs, model, evaluation)
            }
            Detector::Apply(model) => {
                let epochs = model.cut(&mut self.recordings, &self.labels)?;
                let evaluation = model.evaluate(&epochs)?;
                (epochs, *model, evaluation)
            }
        };
        let name = joined(&[
            model.pipeline().name(),
            if is_trained_here {
                "cross-validated"
            } else {
                "saved model"
            },
        ]);
        if !is_trained_here {
            section.text("These figures flatter the model if it was trained on this EEG.");
        }
        let scores = &evaluation.performance;
        let [low, high] = scores.auc_interval;
        let numbers = [
            scores.auc,
            low,
            high,
            scores.balanced_accuracy,
            scores.hit_rate,
            scores.false_alarm_rate,
        ];
        let header = [
            "Detector",
            "AUC",
            "Low",
            "High",
            "Balanced accuracy",
            "Hit rate",
            "False-alarm rate",
        ];
        section.table(
            "Detection, with the AUC's 95 % limits",
            &header,
            [[vec![name.clone()], numbers.map(|n| fixed(n, 3)).to_vec()].concat()],
        );
        if let Some(accuracy) = evaluation.three_class_accuracy() {
            section.text(format!("The balanced accuracy over all three classes is {accuracy:.3}, where chance is 0.333."));
        }
        let detection = Detection {
            evaluation,
            incomplete: epochs.n_incomplete(),
        };
        let (detections, counts) = ([(name, vec![&detection])], Detection::counts([&detection]));
        section.figure(sections::roc("ROC curve".to_owned(), &detections));
        section.figure(sections::calibration("Calibration".to_owned(), &detections));
        Insight::draw(
            section,
            "",
            &[(String::new(), vec![&Insight::of(&model, &epochs)?])],
            &counts,
        );
        if is_trained_here {
            match learning_curve(&epochs) {
                Ok(figure) => section.figure(figure.footnote(&counts)),
                Err(error) => section.text(format!("There is no learning curve: {error}.")),
            }
            if (2..=MAX_TRANSFER_RECORDINGS).contains(&self.names.len()) {
                match self.transfer(&model) {
                    Ok(figure) => section.figure(figure.footnote(&counts)),
                    Err(error) => section.text(format!("There is no transfer matrix: {error}.")),
                }
            }
        }
        Ok(())
    }

    /// Trains the pipeline of `like` on each recording, and tests it on each.
    fn transfer(&mut self, like: &Model) -> Result<Figure, Error> {
        let cut = |one| like.cut(std::slice::from_mut(one), &self.labels);
        let sets: Vec<Epochs> = self
            .recordings
            .iter_mut()
            .map(cut)
            .collect::<Result<_, _>>()?;
        let mut aucs = Array2::zeros((sets.len(), sets.len()));
        for (from, name) in self.names.iter().enumerate() {
            let (model, own) =
                cross_validate(&sets[from]).map_err(|error| Error::from(error).about(name))?;
            for (to, set) in sets.iter().enumerate() {
                aucs[[from, to]] = if from == to {
                    own.performance.auc
                } else {
                    model.evaluate(set)?.performance.auc
                };
            }
        }
        Ok(sections::transfer_matrix(
            "Transfer between recordings".to_owned(),
            &self.names,
            aucs,
        ))
    }
}

fn learning_curve(epochs: &Epochs) -> Result<Figure, Error> {
    let rows = Scheme::TrialCurve.plan(epochs, &[], 0)?.run(&|| ())?;
    let points = rows.iter().map(|row| Point {
        y_interval: Some(row.performance.auc_interval),
        ..Point::new(row.n_training_targets as f64, row.performance.auc)
    });
    Ok(sections::learning_curve(
        "Learning curve".to_owned(),
        "Targets trained on",
        points.collect(),
    )
    .caption("Trained on the first epochs and tested on the last 40 %, with 95 % intervals."))
}
