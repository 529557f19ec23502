//! What a finished study hands to its report, and that report.

mod answers;
mod averages;
pub(crate) mod comparison;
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
}

impl Report {
    /// Adds the analyses of the study in `folder`. `read` opens a run's folder. A run that cannot
    /// be read or analysed is left out, and the report says so.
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
            .map(|record| Person::measure(record, &design, folder, read))
            .collect();
        if people.is_empty() {
            return Err(Error::Data(format!(
                "{}: nobody has finished a run of this study yet",
                folder.display()
            )));
        }
        let study = Study {
            manifest,
            design,
            people,
        };
        let mut sections = vec![study.pacing(), study.key_presses(), study.questionnaires()];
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
        Section::new(title, self.manifest.simulated)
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
                vec![
                    person.record.name.clone(),
                    run.name.clone(),
                    run.condition.clone(),
                    run.trained_on.join(", "),
                ]
            };
            person.record.runs.iter().map(row)
        });
        section.table(
            "Runs, in the order in which they were done",
            &["Participant", "Run", "Condition", "Model from"],
            runs,
        );
        section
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
                .map(|condition| person.runs_of(condition).count())
                .max();
            (0..most.unwrap_or(0)).map(move |nth| (person.record.name.clone(), (person, nth)))
        });
        Grid::new(
            &self.design.conditions,
            rows,
            |&(person, nth), condition| value(person, person.runs_of(condition).nth(nth)?),
        )
    }
}
