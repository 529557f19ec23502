//! The report on one person's EEG: averages, and single-trial detection.

mod detection;

use mindpace_decode::{Labels, Model, Pipeline};
use mindpace_eeg::{LabelMatcher, Recording, count_labels};

use crate::{
    ErpSettings, Error, Report,
    erp::{Erps, Group, Selection},
    report::{Section, fixed},
    sections::{self, Averages},
};

/// Without labels, the most frequent markers are averaged: as many as can be told apart by colour.
const MAX_UNNAMED_CLASSES: usize = 6;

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
}
