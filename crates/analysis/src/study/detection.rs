//! Single-trial detection in a study: live, and within each condition.

use mindpace_decode::Performance;

use super::{
    Study,
    answers::Presses,
    grid::{Family, Grid},
};
use crate::{
    figure::Axis,
    report::{Section, fixed, mean_cells},
    sections::{self, AUC, Detection, Insight, distinct},
    stats::{SHARE, mean, paired_t},
};

pub(super) type Read = fn(&Performance) -> f64;
pub(super) const AREA: Read = |performance| performance.auc;
pub(super) const ACCURACY: Read = |performance| performance.balanced_accuracy;
const HEADER: [&str; 6] = [
    AUC,
    "AUC low",
    "AUC high",
    "Balanced accuracy",
    "Accuracy low",
    "Accuracy high",
];

impl Study<'_> {
    pub(super) fn online(&self) -> Section {
        let mut section = self.section("Online detection");
        let runs = distinct(
            self.people
                .iter()
                .flat_map(|person| &person.online)
                .map(|(run, _)| run.name.clone()),
        );
        if runs.is_empty() {
            return section;
        }
        section.text("The model that each run began with, on that run's quiet stretches and the messages that were answered in time.");
        let [areas, accuracies] = [AREA, ACCURACY].map(|read| {
            self.by_person(&runs, |person, run| {
                Some(read(&person.online(run)?.evaluation.performance))
            })
        });
        let rows = runs.iter().map(|run| {
            [
                vec![run.clone()],
                mean_cells(&areas.values(run), SHARE, 3),
                mean_cells(&accuracies.values(run), SHARE, 3),
            ]
            .concat()
        });
        section.table(
            "Online detection, with 95 % limits",
            &[&["Run"][..], &HEADER].concat(),
            rows,
        );
        let of_run = |run: &String| {
            (
                run.clone(),
                self.people
                    .iter()
                    .filter_map(|person| person.online(run))
                    .collect(),
            )
        };
        curves(
            &mut section,
            "online",
            "Run",
            &areas,
            &runs.iter().map(of_run).collect::<Vec<_>>(),
        );
        section.rank_tests("online AUC", "run", self.alpha(), &areas.blocks());
        section.rank_tests(
            "online balanced accuracy",
            "run",
            self.alpha(),
            &accuracies.blocks(),
        );
        section
    }

    /// Cross-validated, for each participant and condition.
    pub(super) fn within(&self, pair: usize, read: Read) -> Grid {
        self.by_person(
            &self.design.pairs[pair].contrast.conditions,
            |person, condition| {
                Some(read(
                    &person.detectors[pair]
                        .within
                        .get(condition)?
                        .0
                        .evaluation
                        .performance,
                ))
            },
        )
    }

    pub(super) fn offline(&self, pair: usize) -> Section {
        let (contrast, pipeline) = (
            &self.design.pairs[pair].contrast,
            &self.design.pairs[pair].pipeline,
        );
        let (name, [targets, others]) = (
            &contrast.name,
            self.design.pairs[pair].classes().map(|class| class.name()),
        );
        let mut section = self.section(format!("Single trials: {name}"));
        let [areas, accuracies] = [AREA, ACCURACY].map(|read| self.within(pair, read));
        if areas.levels.is_empty() {
            section.warn(format!(
                "No condition has enough EEG of both “{targets}” and “{others}” to train on."
            ));
            return section;
        }
        section.text(format!(
            "“{targets}” against “{others}” with the pipeline {}, cross-validated in five consecutive stretches for each participant and condition.",
            pipeline.name()
        ));
        let stream = self
            .tallies()
            .find(|tally| contrast.target.contains(&tally.label))
            .map(|tally| &tally.stream);
        let behaviour = self.by_person(&areas.levels, |person, condition| {
            Some(Presses::of(person, condition, stream?)?.sensitivity()?.auc)
        });
        let rows = areas.levels.iter().map(|condition| {
            let [area, accuracy] =
                [&areas, &accuracies].map(|grid| mean_cells(&grid.values(condition), SHARE, 3));
            [
                vec![condition.clone()],
                area,
                accuracy,
                vec![fixed(mean(&behaviour.values(condition)), 3)],
            ]
            .concat()
        });
        section.table(
            format!("Detection of {name}, with 95 % limits"),
            &[&["Condition"][..], &HEADER, &["Behavioural AUC"]].concat(),
            rows,
        );

        let fits = |condition: &String| -> (Vec<&Detection>, Vec<&Insight>) {
            let found = self
                .people
                .iter()
                .filter_map(|person| person.detectors[pair].within.get(condition));
            found
                .map(|(detection, insight)| (detection, insight))
                .unzip()
        };
        let detections: Vec<_> = areas
            .levels
            .iter()
            .map(|condition| (condition.clone(), fits(condition).0))
            .collect();
        let counts = curves(&mut section, name, "Condition", &areas, &detections);
        let chance = areas
            .levels
            .iter()
            .flat_map(|condition| above_chance(condition, &areas.values(condition)));
        section.tests(
            name,
            self.alpha(),
            [chance.collect()].into_iter().chain(areas.t_tests()),
        );
        let insights: Vec<_> = areas
            .levels
            .iter()
            .map(|condition| (condition.clone(), fits(condition).1))
            .collect();
        Insight::draw(&mut section, name, &insights, &counts);
        if contrast.transfer && areas.levels.len() > 1 {
            self.transfer(&mut section, pair, &areas.levels, &counts);
        }
        if contrast.across_people
            && let Err(error) = self.across_people(&mut section, pair, &counts)
        {
            section.warn(format!(
                "Detection of {name} across people is left out: {error}"
            ));
        }
        section
    }
}

/// Draws each person's AUC, the ROC curves and the calibration, and returns their footnote.
fn curves(
    section: &mut Section,
    subject: &str,
    factor: &str,
    areas: &Grid,
    detections: &[(String, Vec<&Detection>)],
) -> String {
    let counts = Detection::counts(
        detections
            .iter()
            .flat_map(|(_, people)| people.iter().copied()),
    );
    let y = Axis::new(AUC).including(&[0.5, 1.0]);
    section.figure(
        areas
            .figure(format!("AUC, {subject}"), factor, y, "participant")
            .footnote(&counts),
    );
    section.figure(sections::roc(format!("ROC curves, {subject}"), detections));
    section.figure(sections::calibration(
        format!("Calibration, {subject}"),
        detections,
    ));
    counts
}

/// One-sided, since cross-validation pulls an AUC of chance a little below 0.5.
pub(super) fn above_chance(place: &str, areas: &[f64]) -> Family {
    let test = paired_t(areas, &vec![0.5; areas.len()]).map(|test| test.one_sided(1.0));
    (areas.len() > 1)
        .then(|| (format!("above chance, {place}"), test))
        .into_iter()
        .collect()
}
