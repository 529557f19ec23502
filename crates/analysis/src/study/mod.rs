//! What a finished study hands to its report, and that report.

mod answers;
mod averages;
pub(crate) mod comparison;
mod departures;
mod design;
mod detection;
mod effects;
mod grid;
mod manifest;
mod pacing;
mod person;
mod plan;
mod published;
#[cfg(test)]
mod tests;
mod transfer;

use std::path::Path;

pub use comparison::{Comparison, Verdicts};
pub use manifest::{Answer, BlockAnswer, Manifest, Participant, Questionnaire, ResponseTally, Run};
pub use plan::{Contrast, Effect, Measure, Plan, Published, PublishedFinding};
use rayon::prelude::*;

use self::{design::Design, grid::Grid, person::Person};
use crate::{Error, Log, Report, report::Section};

/// A study whose logs have been measured.
struct Study<'a> {
    manifest: &'a Manifest,
    design: Design<'a>,
    /// Those who finished a run.
    people: Vec<Person<'a>>,
    /// The participants were simulated, or the EEG of some run was.
    simulated: bool,
}

impl Report {
    /// Adds the analyses of the study in `folder`. `read` opens a run's folder. A run that cannot
    /// be read or analysed, or that departed from its condition, is left out, and the report says so.
    pub fn add_study(
        &mut self,
        folder: &Path,
        manifest: &Manifest,
        read: &(dyn Fn(&Path) -> Result<Log, Error> + Sync),
    ) -> Result<(), Error> {
        let design = Design::of(manifest, folder)?;
        let started = manifest
            .participants
            .par_iter()
            .filter(|record| !record.runs.is_empty());
        let people: Vec<Person> = started
            .map(|record| Person::measure(record, &design, manifest.simulated, folder, read))
            .collect();
        if people.is_empty() {
            return Err(Error::Data(format!(
                "{}: nobody has finished a run of this study yet",
                folder.display()
            )));
        }
        self.samples.extend(people.iter().flat_map(|person| {
            let shifts = person.shifts.iter();
            shifts.map(|(run, shift)| shift.sample(&person.record.name, &run.name))
        }));
        let mut runs = people.iter().flat_map(|person| person.provenance.values());
        let study = Study {
            simulated: manifest.simulated || runs.any(|run| run.simulated_eeg),
            manifest,
            design,
            people,
        };
        let mut sections = vec![
            study.pacing(),
            study.left_out(),
            study.key_presses(),
            study.questionnaires(),
        ];
        sections.extend((0..study.design.classes.len()).map(|set| study.averages(set)));
        sections.push(study.online());
        sections.extend((0..study.design.pairs.len()).map(|pair| study.offline(pair)));
        let (beside_the_paper, verdicts) = study.published(&sections);
        self.verdicts.comparisons.extend(verdicts.comparisons);
        self.verdicts.differences.extend(verdicts.differences);
        self.extend(
            [study.overview(), beside_the_paper]
                .into_iter()
                .chain(sections),
        );
        Ok(())
    }
}

impl<'a> Study<'a> {
    fn section(&self, title: impl Into<String>) -> Section {
        Section::new(title, self.simulated)
    }

    fn alpha(&self) -> f64 {
        self.design.plan.alpha
    }

    fn overview(&self) -> Section {
        let mut section = self.section(format!("Study: {}", self.manifest.title));
        let count = self.people.len();
        section.text(format!(
            "Participants: {count}. Conditions: {}. A finding is significant if its p is below {} after Holm's correction \
             within its family of tests. A test takes only those who have all of its conditions.",
            self.design.conditions.join(", "),
            self.alpha()
        ));
        if self.manifest.simulated {
            section.text("The participants were simulated. The results show what the model was given, and are no evidence about people.");
        } else if self.simulated {
            section.warn(self.simulated_eeg());
        }
        if count == 1 {
            section.warn("Tests and intervals over participants need at least two of them.");
        }
        self.people
            .iter()
            .flat_map(|person| &person.warnings)
            .for_each(|warning| section.warn(warning));
        let runs = self.people.iter().flat_map(|person| {
            let row = |run: &Run| {
                let provenance = person.provenance.get(run.name.as_str());
                let provenance = provenance.cloned().unwrap_or_default();
                vec![
                    person.record.name.clone(),
                    run.name.clone(),
                    run.condition.clone(),
                    run.trained_on.join(", "),
                    provenance.eeg_sources.join(", then "),
                    provenance.exclusion().unwrap_or_default(),
                ]
            };
            person.record.runs.iter().map(row)
        });
        section.table(
            "Runs, in the order in which they were done",
            &[
                "Participant",
                "Run",
                "Condition",
                "Model from",
                "EEG source",
                "Departure",
            ],
            runs,
        );
        section
    }

    /// Says which runs of people had no real EEG.
    fn simulated_eeg(&self) -> String {
        let runs = self.people.iter().flat_map(|person| {
            let runs = person.provenance.iter();
            runs.map(|(run, provenance)| (&person.record.name, run, provenance.simulated_eeg))
        });
        let (simulated, measured): (Vec<_>, Vec<_>) = runs.partition(|(.., is)| *is);
        if measured.is_empty() {
            return "The EEG was simulated in every run, so the results are no evidence about people's EEG.".to_owned();
        }
        let names = simulated
            .iter()
            .map(|(name, run, _)| format!("{run} of {name}"));
        format!(
            "The results mix measured and simulated EEG, and are all marked as simulated. The EEG was simulated in these runs: {}.",
            names.collect::<Vec<_>>().join(", ")
        )
    }

    /// A row for each participant.
    fn by_person(
        &self,
        levels: &[String],
        value: impl Fn(&Person<'a>, &str) -> Option<f64>,
    ) -> Grid {
        let rows = self
            .people
            .iter()
            .map(|person| (person.record.name.clone(), person));
        Grid::new(levels, rows, |person, level| value(person, level))
    }

    /// A row for each participant's first run of every condition, one for their second, and so on.
    fn by_run(&self, value: impl Fn(&Person<'a>, &Run) -> Option<f64>) -> Grid {
        let rows = self.people.iter().flat_map(|person| {
            let most = self
                .design
                .conditions
                .iter()
                .map(|condition| person.planned_runs_of(condition).count())
                .max();
            (0..most.unwrap_or(0)).map(move |nth| (person.record.name.clone(), (person, nth)))
        });
        Grid::new(
            &self.design.conditions,
            rows,
            |&(person, nth), condition| {
                let run = person.planned_runs_of(condition).nth(nth);
                value(person, run.filter(|run| person.counts(run))?)
            },
        )
    }
}
