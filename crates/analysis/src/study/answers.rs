//! What participants pressed and said.

use super::{BlockAnswer, ResponseTally, Study, person::Person};
use crate::{
    figure::Axis,
    report::{Section, fixed},
    sections::distinct,
    stats::{Sensitivity, mean, median, spearman},
};

/// One person's key presses in one stream and condition.
#[derive(Default)]
pub(super) struct Presses {
    hits: u64,
    targets: u64,
    false_alarms: u64,
    others: u64,
    reaction_times_s: Vec<f64>,
}

impl Presses {
    /// None if the stream asked for no key there.
    pub(super) fn of(person: &Person, condition: &str, stream: &str) -> Option<Self> {
        let mut presses = Self::default();
        for tally in person
            .runs_of(condition)
            .flat_map(|run| &run.responses)
            .filter(|tally| tally.stream == stream)
        {
            let (answered, shown) = (
                u64::from(tally.answered.min(tally.shown)),
                u64::from(tally.shown),
            );
            if tally.expects_response {
                presses.hits += answered;
                presses.targets += shown;
                presses.reaction_times_s.extend(&tally.reaction_times_s);
            } else {
                presses.false_alarms += answered;
                presses.others += shown;
            }
        }
        (presses.targets > 0).then_some(presses)
    }

    pub(super) fn sensitivity(&self) -> Option<Sensitivity> {
        Sensitivity::new(self.hits, self.targets, self.false_alarms, self.others)
    }

    fn cells(&self) -> Vec<String> {
        let counts =
            [self.hits, self.targets - self.hits, self.false_alarms].map(|count| count.to_string());
        let sensitivity = self.sensitivity();
        let figures = [
            sensitivity.map(|s| s.d_prime),
            sensitivity.map(|s| s.auc),
            median(&self.reaction_times_s),
        ];
        [counts, figures.map(|figure| fixed(figure, 3))].concat()
    }
}

impl Study<'_> {
    pub(super) fn tallies(&self) -> impl Iterator<Item = &ResponseTally> {
        self.people
            .iter()
            .flat_map(|person| &person.record.runs)
            .flat_map(|run| &run.responses)
    }

    pub(super) fn key_presses(&self) -> Section {
        let mut section = self.section("Responses");
        let (conditions, mut rows) = (&self.design.conditions, Vec::new());
        for stream in distinct(self.tallies().map(|tally| tally.stream.as_str())) {
            let grid = |read: fn(&Presses) -> Option<f64>| {
                self.by_person(conditions, |person, condition| {
                    read(&Presses::of(person, condition, stream)?)
                })
            };
            let y = Axis::new("Behavioural AUC").including(&[0.5, 1.0]);
            section.figure(
                grid(|presses| Some(presses.sensitivity()?.auc))
                    .figure(format!("Behavioural AUC, {stream}"), "Condition", y, "participant")
                    .footnote("Φ(d′/√2), from hits and false alarms. A count of none or all is moved by half a trial."),
            );
            section.tests(
                &format!("{stream} sensitivity"),
                self.alpha(),
                grid(|presses| Some(presses.sensitivity()?.d_prime)).t_tests(),
            );
            let times = grid(|presses| median(&presses.reaction_times_s));
            section.figure(times.figure(
                format!("Reaction time, {stream}"),
                "Condition",
                Axis::new("Median of the hits (s)"),
                "participant",
            ));
            section.tests(
                &format!("{stream} reaction time"),
                self.alpha(),
                times.t_tests(),
            );
            for condition in conditions {
                rows.extend(self.people.iter().filter_map(|person| {
                    let names = vec![
                        stream.to_owned(),
                        condition.clone(),
                        person.record.name.clone(),
                    ];
                    Some([names, Presses::of(person, condition, stream)?.cells()].concat())
                }));
            }
        }
        let header = [
            "Stream",
            "Condition",
            "Participant",
            "Hits",
            "Omissions",
            "False alarms",
            "d′",
            "Behavioural AUC",
            "Reaction time (s)",
        ];
        section.table("Hits, omissions and false alarms", &header, rows);

        let right = self.by_person(conditions, |person, condition| {
            let answers = person.runs_of(condition).flat_map(|run| &run.block_answers);
            let score = |answer: &BlockAnswer| {
                100.0
                    * f64::from(
                        answer
                            .given
                            .trim()
                            .eq_ignore_ascii_case(answer.correct.trim()),
                    )
            };
            mean(&answers.map(score).collect::<Vec<_>>())
        });
        let y = Axis::new("Exactly right (%)").including(&[0.0, 100.0]);
        section.figure(right.figure(
            "Answers at the end of a block",
            "Condition",
            y,
            "participant",
        ));
        section
    }

    pub(super) fn questionnaires(&self) -> Section {
        let mut section = self.section("Questionnaires");
        let forms = || {
            self.people.iter().flat_map(|person| {
                person
                    .record
                    .questionnaires
                    .iter()
                    .map(move |form| (person, form))
            })
        };
        for name in distinct(forms().map(|(_, form)| form.name.as_str())) {
            let score = |person: &Person, run: Option<&str>| {
                person
                    .record
                    .questionnaires
                    .iter()
                    .find(|form| form.name == name && form.run.as_deref() == run)?
                    .score
            };
            let after_runs = self.by_run(|person, run| score(person, Some(&run.name)));
            section.figure(after_runs.figure(
                format!("{name} by condition"),
                "Condition",
                Axis::new("Score"),
                "run",
            ));
            section.rank_tests(name, "condition", self.alpha(), &after_runs.blocks());

            let with_interval = |person: &Person| {
                let adapted = person
                    .shifts
                    .iter()
                    .filter(|(_, shift)| shift.is_adaptive());
                score(person, None).zip(mean(
                    &adapted
                        .filter_map(|(_, shift)| shift.interval_s())
                        .collect::<Vec<_>>(),
                ))
            };
            let (scores, intervals_s): (Vec<f64>, Vec<f64>) =
                self.people.iter().filter_map(with_interval).unzip();
            if scores.len() > 2 {
                let test = (
                    "correlation with the adapted interval".to_owned(),
                    spearman(&scores, &intervals_s),
                );
                section.tests(name, self.alpha(), [vec![test]]);
            }

            let own = || forms().filter(|(_, form)| form.name == name);
            let items = distinct(
                own()
                    .flat_map(|(_, form)| &form.answers)
                    .map(|answer| answer.id.as_str()),
            );
            let rows = own().map(|(person, form)| {
                let answer = |item: &&str| {
                    form.answers
                        .iter()
                        .find(|answer| answer.id == *item)
                        .map_or_else(String::new, |answer| answer.value.clone())
                };
                let start = [
                    person.record.name.clone(),
                    form.run.clone().unwrap_or_default(),
                    fixed(form.score, 2),
                ];
                start.into_iter().chain(items.iter().map(answer)).collect()
            });
            section.table(
                format!("Answers to {name}"),
                &[&["Participant", "Run", "Score"][..], &items].concat(),
                rows,
            );
        }
        section
    }
}
