//! The report on one person's EEG: averages, and single-trial detection.

use mindpace_decode::{Epochs, Labels, Model, Pipeline, Scheme, cross_validate};
use mindpace_eeg::{LabelMatcher, Recording, count_labels};
use ndarray::Array2;

use crate::{
    ErpSettings, Error, Report,
    erp::{Erps, Group, Selection},
    figure::Point,
    report::{Section, fixed},
    sections::{self, Averages, Detection, Insight, joined},
};

/// Without labels, the most frequent markers are averaged: as many as can be told apart by colour.
const MAX_UNNAMED_CLASSES: usize = 6;
/// A transfer matrix trains a model for each cell.
const MAX_TRANSFER_RECORDINGS: usize = 8;

/// Recordings of one person, to be analysed together.
pub struct Recordings {
    /// What to call each of them.
    pub names: Vec<String>,
    /// They must have the same channels and rate.
    pub recordings: Vec<Box<dyn Recording>>,
    /// The classes. With none named, a run's task messages are set against quiet stretches, and any
    /// other recording is averaged by marker label.
    pub labels: Labels,
    /// How epochs are prepared for averaging.
    pub erp: ErpSettings,
    /// The detector to judge, if any.
    pub detector: Option<Detector>,
}

/// Where a report's detector comes from.
pub enum Detector {
    /// Cross-validate this pipeline on the recordings.
    Train(Box<Pipeline>),
    /// Apply this model to them.
    Apply(Box<Model>),
}

impl Report {
    /// Adds averages and single-trial detection. If the data are too few for a detector, the report says so.
    pub fn add_recordings(&mut self, mut eeg: Recordings) -> Result<(), Error> {
        eeg.erp.validate()?;
        let simulated = eeg
            .recordings
            .iter()
            .any(|recording| recording.info().simulated);
        let subject = match eeg.names.as_slice() {
            [only] => only.clone(),
            names => format!("{} recordings", names.len()),
        };
        let section = |title: &str| Section::new(format!("{title}: {subject}"), simulated);
        let (mut averages, mut detection) = (section("Averages"), section("Single trials"));
        eeg.describe(&mut averages);
        let (classes, is_contrast) = eeg.classes()?;
        if classes.is_empty() {
            averages.warn("There are no markers, so there is nothing to average.");
        } else {
            eeg.draw_averages(&mut averages, &classes)?;
        }
        if let Some(detector) = eeg.detector.take().filter(|_| !classes.is_empty()) {
            if !is_contrast {
                averages.text("The most frequent markers were averaged. Name the classes with --target and --nontarget to judge a detector too.");
            } else if let Err(error) = eeg.draw_detection(&mut detection, detector) {
                detection.warn(format!("Single-trial detection is left out: {error}"));
            }
        }
        self.extend([averages, detection]);
        Ok(())
    }
}

impl Recordings {
    fn describe(&self, section: &mut Section) {
        let infos = || {
            self.names
                .iter()
                .zip(self.recordings.iter().map(|recording| recording.info()))
        };
        let rows = infos().map(|(name, info)| {
            let counts = [info.channels.len(), info.markers.len(), info.gaps.len()]
                .map(|count| count.to_string());
            [
                &[
                    name.clone(),
                    fixed(info.sample_rate_hz, 2),
                    fixed(info.time_of(info.n_samples), 1),
                ],
                &counts[..],
            ]
            .concat()
        });
        section.table(
            "Recordings",
            &[
                "Recording",
                "Rate (Hz)",
                "Length (s)",
                "Channels",
                "Markers",
                "Gaps",
            ],
            rows,
        );
        for (name, info) in infos() {
            info.warnings
                .iter()
                .for_each(|warning| section.warn(format!("{name}: {warning}")));
        }
    }

    /// The named classes, and whether the first and the last are targets and standards.
    fn classes(&self) -> Result<(Vec<(String, Selection)>, bool), Error> {
        let infos = || self.recordings.iter().map(|recording| recording.info());
        let markers = || infos().flat_map(|info| &info.markers);
        let Labels {
            target,
            nontarget,
            deviant,
            ..
        } = &self.labels;
        LabelMatcher::new(target.iter().chain(nontarget).chain(deviant)).check(markers())?;
        if !target.is_empty() {
            self.labels.check(&infos().collect::<Vec<_>>())?;
        }
        let [targets, standards] = Selection::pair(target, nontarget);
        let occurs =
            |selection: &Selection| infos().any(|info| !selection.samples(info).is_empty());
        if target.is_empty() && !(occurs(&targets) && occurs(&standards)) {
            let mut counts: Vec<(&str, usize)> = count_labels(markers()).into_iter().collect();
            counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
            counts.truncate(MAX_UNNAMED_CLASSES);
            // The rarest first, as targets are.
            let class = |&(label, _): &(&str, usize)| {
                (label.to_owned(), Selection::Markers(vec![label.to_owned()]))
            };
            return Ok((counts.iter().rev().map(class).collect(), false));
        }
        let named = |role: &str, selection: Selection| match selection {
            Selection::Markers(_) => (role.to_owned(), selection),
            _ => (selection.name(), selection),
        };
        let deviants =
            (!deviant.is_empty()).then(|| named("deviant", Selection::Markers(deviant.clone())));
        let classes = [
            Some(named("target", targets)),
            deviants,
            Some(named("non-target", standards)),
        ];
        Ok((classes.into_iter().flatten().collect(), true))
    }

    fn draw_averages(
        &mut self,
        section: &mut Section,
        classes: &[(String, Selection)],
    ) -> Result<(), Error> {
        let erps = Erps::average(&self.erp, &mut self.recordings, &self.names, classes)?;
        let group = Group::of("", &erps);
        if let Some(warning) = sections::rejection_warning(&erps) {
            section.warn(warning);
        }
        Averages {
            erps: &erps,
            groups: std::slice::from_ref(&group),
            unit: "epochs",
        }
        .draw(section);

        let mut waves: Vec<_> = (group.present().chain(
            group
                .by_interval
                .iter()
                .filter(|average| average.accepted > 0),
        ))
        .map(|average| {
            (
                average.name.clone(),
                average.potentials.mean.clone(),
                average.accepted,
                average.rejected,
            )
        })
        .collect();
        if let [first, .., last] = &group.averages[..]
            && first.accepted.min(last.accepted) > 0
        {
            let difference = &first.potentials.mean - &last.potentials.mean;
            waves.push((
                format!("{} - {}", first.name, last.name),
                difference,
                first.accepted + last.accepted,
                first.rejected + last.rejected,
            ));
        }
        let mut channels: Vec<usize> = (0..erps.montage.channels.len()).collect();
        channels.sort_by_key(|&channel| channel != erps.montage.focus);
        let mut rows = Vec::new();
        for channel in channels {
            for (name, wave, accepted, rejected) in &waves {
                let [latency_s, amplitude_uv] =
                    erps.peak(wave.row(channel)).unwrap_or([f64::NAN; 2]);
                let channel = erps.montage.channels[channel].clone();
                rows.push(vec![
                    channel,
                    name.clone(),
                    fixed(latency_s, 4),
                    fixed(amplitude_uv, 3),
                    accepted.to_string(),
                    rejected.to_string(),
                ]);
            }
        }
        let [from_s, to_s] = erps.settings.peak_s;
        let header = [
            "Channel",
            "Class",
            "Latency (s)",
            sections::AMPLITUDE,
            "Epochs",
            "Rejected",
        ];
        section.table(format!("Peaks from {from_s} to {to_s} s"), &header, rows);
        Ok(())
    }

    fn draw_detection(&mut self, section: &mut Section, detector: Detector) -> Result<(), Error> {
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
            self.draw_schemes(section, &epochs, &counts);
        }
        Ok(())
    }

    fn draw_schemes(&self, section: &mut Section, epochs: &Epochs, counts: &str) {
        let run = |scheme: Scheme| scheme.plan(epochs, &self.names, 0)?.run(&|| ());
        match run(Scheme::TrialCurve) {
            Ok(rows) => {
                let point = |row: &mindpace_decode::Row| Point {
                    y_interval: Some(row.performance.auc_interval),
                    ..Point::new(row.n_training_targets as f64, row.performance.auc)
                };
                let figure = sections::learning_curve(
                    "Learning curve".to_owned(),
                    "Targets trained on",
                    rows.iter().map(point).collect(),
                );
                section.figure(figure.caption("Trained on the first epochs and tested on the last 40 %, with 95 % intervals.").footnote(counts));
            }
            Err(error) => section.text(format!("There is no learning curve: {error}.")),
        }
        if (2..=MAX_TRANSFER_RECORDINGS).contains(&self.names.len()) {
            match run(Scheme::Transfer) {
                Ok(rows) => {
                    let aucs = Array2::from_shape_fn(
                        (self.names.len(), self.names.len()),
                        |(from, to)| {
                            let row = rows.iter().find(|row| {
                                row.train == self.names[from] && row.test == self.names[to]
                            });
                            row.map_or(f64::NAN, |row| row.performance.auc)
                        },
                    );
                    section.figure(
                        sections::transfer_matrix(
                            "Transfer between recordings".to_owned(),
                            &self.names,
                            aucs,
                        )
                        .footnote(counts),
                    );
                }
                Err(error) => section.text(format!("There is no transfer matrix: {error}.")),
            }
        }
    }
}
