//! Everything that is measured in one participant's logs, which are read once.

use std::{collections::BTreeMap, path::Path, slice};

use mindpace_decode::{Epochs, Labels, Model, cross_validate};
use mindpace_eeg::Recording;

use super::{
    Participant, Run,
    departures::Provenance,
    design::{Classes, Design, Pair},
};
use crate::{
    Error, Log,
    erp::{Erps, Group, Selection},
    run::Shift,
    sections::{Detection, Insight},
};

pub(super) struct Person<'a> {
    pub(super) record: &'a Participant,
    /// Of each run that could be read, by its name.
    pub(super) provenance: BTreeMap<&'a str, Provenance>,
    /// The rover work of the runs that went as planned.
    pub(super) shifts: Vec<(&'a Run, Shift)>,
    /// That of the other runs, for each of their operators.
    pub(super) left_out: Vec<(&'a Run, Shift)>,
    /// The runs that a model read live, scored by that model.
    pub(super) online: Vec<(&'a Run, Detection)>,
    /// For each of the design's sets of classes, by condition.
    pub(super) averages: Vec<BTreeMap<String, Averaged>>,
    /// For each of the design's pairs.
    pub(super) detectors: Vec<Detectors>,
    pub(super) warnings: Vec<String>,
}

pub(super) struct Averaged {
    pub(super) erps: Erps,
    pub(super) group: Group,
}

/// One person's detectors for one pair of classes.
#[derive(Default)]
pub(super) struct Detectors {
    /// Cross-validated within each condition.
    pub(super) within: BTreeMap<String, (Detection, Insight)>,
    /// AUC by the conditions trained in and tested in.
    pub(super) transfers: BTreeMap<[String; 2], f64>,
    /// The epochs of all conditions and which are targets, if they are to be pooled across people.
    pub(super) pooled: Option<(Epochs, Vec<bool>)>,
}

/// The EEG of one condition's runs.
#[derive(Default)]
struct Eeg {
    names: Vec<String>,
    recordings: Vec<Box<dyn Recording>>,
}

impl Eeg {
    fn has(&self, class: &Selection) -> bool {
        self.recordings
            .iter()
            .any(|recording| !class.samples(recording.info()).is_empty())
    }
}

impl<'a> Person<'a> {
    /// What cannot be read or measured is left out, with a warning.
    pub(super) fn measure(
        record: &'a Participant,
        design: &Design,
        is_simulation: bool,
        folder: &Path,
        read: &dyn Fn(&Path) -> Result<Log, Error>,
    ) -> Self {
        let mut person = Self {
            record,
            provenance: BTreeMap::new(),
            shifts: Vec::new(),
            left_out: Vec::new(),
            online: Vec::new(),
            averages: Vec::new(),
            detectors: Vec::new(),
            warnings: Vec::new(),
        };
        let mut eeg = BTreeMap::<&str, Eeg>::new();
        for run in &record.runs {
            let Some(log) = person.or_warn(&run.name, read(&folder.join(&run.folder))) else {
                continue;
            };
            let has_messages = person.take_work(run, &log, is_simulation);
            if let Some(mut recording) = log.eeg.filter(|_| person.counts(run)) {
                if let Some(model) = run.model.as_ref().filter(|_| has_messages) {
                    let scored = score(&folder.join(model), &mut recording);
                    let scored =
                        person.or_warn(&format!("online detection in {}", run.name), scored);
                    person
                        .online
                        .extend(scored.map(|detection| (run, detection)));
                }
                let of_condition = eeg.entry(&run.condition).or_default();
                of_condition.names.push(run.name.clone());
                of_condition.recordings.push(recording);
            }
        }
        for classes in &design.classes {
            let averages = person.average(design, classes, &mut eeg);
            person.averages.push(averages);
        }
        for pair in &design.pairs {
            let detectors = person.train(pair, &mut eeg);
            person.detectors.push(detectors);
        }
        person
    }

    /// Notes how a run went, and says whether it had task messages.
    fn take_work(&mut self, run: &'a Run, log: &Log, is_simulation: bool) -> bool {
        let account = log.history.account();
        let shifts = Shift::all_of(&log.history, &account);
        let mut provenance = Provenance::of(run, &account, &shifts, is_simulation);
        provenance.simulated_eeg |= log.eeg.as_ref().is_some_and(|eeg| eeg.info().simulated);
        let exclusion = provenance.exclusion();
        let notes = exclusion
            .iter()
            .chain(&log.history.warnings)
            .chain(&provenance.remarks);
        let whose = format!("Run {} of {}", run.name, self.record.name);
        self.warnings
            .extend(notes.map(|note| format!("{whose}: {note}")));
        self.provenance.insert(&run.name, provenance);
        let has_messages = !shifts.is_empty();
        let kept = match exclusion {
            Some(_) => &mut self.left_out,
            None => &mut self.shifts,
        };
        kept.extend(shifts.into_iter().map(|shift| (run, shift)));
        has_messages
    }

    /// The run did not depart from its condition.
    pub(super) fn counts(&self, run: &Run) -> bool {
        let provenance = self.provenance.get(run.name.as_str());
        provenance.is_none_or(|provenance| provenance.departures.is_empty())
    }

    /// The runs that count for a condition.
    pub(super) fn runs_of(&self, condition: &str) -> impl Iterator<Item = &'a Run> {
        self.planned_runs_of(condition)
            .filter(|run| self.counts(run))
    }

    pub(super) fn planned_runs_of(&self, condition: &str) -> impl Iterator<Item = &'a Run> {
        self.record
            .runs
            .iter()
            .filter(move |run| run.condition == condition)
    }

    pub(super) fn shift(&self, run: &Run) -> Option<&Shift> {
        self.shifts
            .iter()
            .find(|(own, _)| own.name == run.name)
            .map(|(_, shift)| shift)
    }

    pub(super) fn online(&self, run: &str) -> Option<&Detection> {
        self.online
            .iter()
            .find(|(own, _)| own.name == run)
            .map(|(_, detection)| detection)
    }

    fn or_warn<T>(&mut self, what: &str, result: Result<T, Error>) -> Option<T> {
        let name = &self.record.name;
        result
            .map_err(|error| {
                self.warnings
                    .push(format!("Left out for {name}: {what}: {error}"))
            })
            .ok()
    }

    fn average(
        &mut self,
        design: &Design,
        classes: &Classes,
        eeg: &mut BTreeMap<&str, Eeg>,
    ) -> BTreeMap<String, Averaged> {
        let mut averages = BTreeMap::new();
        for condition in &classes.conditions {
            let has_all = |eeg: &&mut Eeg| classes.named.iter().all(|(_, class)| eeg.has(class));
            let Some(eeg) = eeg.get_mut(condition.as_str()).filter(has_all) else {
                continue;
            };
            let erps = Erps::average(
                &design.plan.erp,
                &mut eeg.recordings,
                &eeg.names,
                &classes.named,
            );
            if let Some(erps) = self.or_warn(&format!("averages in {condition}"), erps) {
                let group = Group::of(condition, &erps);
                averages.insert(condition.clone(), Averaged { erps, group });
            }
        }
        averages
    }

    fn train(&mut self, pair: &Pair, eeg: &mut BTreeMap<&str, Eeg>) -> Detectors {
        let (contrast, labels) = (&pair.contrast, pair.labels());
        let (mut detectors, mut fits) = (Detectors::default(), Vec::new());
        for condition in &contrast.conditions {
            let has_both = |eeg: &&mut Eeg| pair.classes().iter().all(|class| eeg.has(class));
            let Some(eeg) = eeg.get_mut(condition.as_str()).filter(has_both) else {
                continue;
            };
            let mut fit = || {
                let epochs = Epochs::cut(
                    &pair.pipeline,
                    &mut eeg.recordings,
                    &labels,
                    &contrast.channels,
                )?;
                let (model, evaluation) = cross_validate(&epochs)?;
                let detection = Detection {
                    evaluation,
                    incomplete: epochs.n_incomplete(),
                };
                detectors.within.insert(
                    condition.clone(),
                    (detection, Insight::of(&model, &epochs)?),
                );
                Ok((condition, epochs, model))
            };
            fits.extend(self.or_warn(&format!("{} in {condition}", contrast.name), fit()));
        }
        for (from, _, model) in fits.iter().filter(|_| contrast.transfer) {
            for (to, epochs, _) in fits.iter().filter(|(to, ..)| to != from) {
                let what = format!("{} from {from} to {to}", contrast.name);
                if let Some(tested) =
                    self.or_warn(&what, model.evaluate(epochs).map_err(Error::from))
                {
                    detectors.transfers.insert(
                        [from, to].map(|name| name.to_string()),
                        tested.performance.auc,
                    );
                }
            }
        }
        if let Some((_, _, model)) = fits.first().filter(|_| contrast.across_people) {
            let pool = || {
                let epochs = Epochs::concat(fits.iter().map(|(_, epochs, _)| epochs))?;
                let is_target = model
                    .evaluate(&epochs)?
                    .epochs
                    .iter()
                    .map(|epoch| epoch.target)
                    .collect();
                Ok((epochs, is_target))
            };
            detectors.pooled = self.or_warn(&format!("{} across people", contrast.name), pool());
        }
        detectors
    }
}

fn score(model: &Path, recording: &mut Box<dyn Recording>) -> Result<Detection, Error> {
    let model = Model::load(model)?;
    let epochs = model.cut(slice::from_mut(recording), &Labels::default())?;
    Ok(Detection {
        evaluation: model.evaluate(&epochs)?,
        incomplete: epochs.n_incomplete(),
    })
}
