//! The section "Does EEG help these people?".

use super::{
    Conclusion, Evidence, Response, Sample,
    console::NAMES,
    evidence::{LEAST_GROUPS, LEAST_OF_EACH, USEFUL_GAIN},
};
use crate::{
    Report,
    figure::{Axis, Figure, Mark, Panel, Point},
    report::{Section, fixed},
    stats::Interval,
};

const METHOD: &str = "A response counts as slow if it is among the person's slowest fifth, or never came. One model \
    predicts that from the console's events, and a second has a measure of the EEG as well. Both are judged on people \
    or runs that they were not fitted to. A P300 score counts only if its message was still unanswered when it came.";

impl Report {
    /// Adds whether the EEG helps the people of the runs and studies that were added before, and one
    /// table of all their trials. Returns the [evidence](Report::eeg_evidence) that it shows.
    pub fn add_eeg_evidence(&mut self) -> Vec<Evidence> {
        let counted = self.comparable_samples();
        let simulated = self.samples.iter().any(|sample| sample.simulated);
        let mut tests = Section::new(
            "Does EEG help these people?",
            counted.iter().any(|it| it.simulated),
        );
        let evidence = self.eeg_evidence();
        if !evidence.is_empty() {
            tests.text(METHOD);
            if counted.len() < self.samples.len() {
                tests.text(
                    "Runs with a simulated operator or simulated EEG are left out of these tests.",
                );
            } else if simulated {
                tests.text("The operators or their EEG were simulated, so this is no evidence about people.");
            }
            evidence.iter().for_each(|one| tests.text(one.sentence()));
            tests.figure(figure(&evidence));
            tests.table(
                "What the EEG adds to the console",
                &HEADER,
                evidence.iter().map(Evidence::row),
            );
        }
        let mut trials = Section::new("Trials", simulated);
        let limits_s = self.slow_limits_s();
        let rows = self.samples.iter().flat_map(|sample| {
            let limit_s = limits_s[&sample.who()];
            (sample.responses.iter()).map(move |response| trial_row(sample, response, limit_s))
        });
        trials.table("Trials", &[&TRIAL_HEADER[..], &NAMES].concat(), rows);
        self.extend([tests, trials]);
        evidence
    }
}

const HEADER: [&str; 12] = [
    "Measure",
    "Conclusion",
    "Held out",
    "Their number",
    "Messages",
    "AUC of the console",
    "AUC gained",
    "AUC gained, lower 95 %",
    "AUC gained, upper 95 %",
    "Bits gained",
    "Bits gained, lower 95 %",
    "Bits gained, upper 95 %",
];

impl Evidence {
    /// The conclusion, with what it rests on.
    pub fn sentence(&self) -> String {
        let Self {
            measure,
            groups,
            held_out,
            ..
        } = self;
        let Some(Interval {
            estimate,
            low,
            high,
        }) = self.auc_gain
        else {
            return format!(
                "The {measure}: too few to tell. That takes {LEAST_GROUPS} people or runs, each with \
                 {LEAST_OF_EACH} slow and {LEAST_OF_EACH} quick responses, and here there are {groups}."
            );
        };
        let conclusion = match self.conclusion {
            Conclusion::Helps => " predicts slow and missed responses beyond the console".into(),
            Conclusion::AddsLittle => format!(" adds less than {USEFUL_GAIN} to the console's AUC"),
            Conclusion::TooFewToTell => ": too few to tell".into(),
        };
        let simulated = if self.simulated { " (simulated)" } else { "" };
        let bits = self.information_gain.map_or_else(String::new, |it| {
            format!(
                " It adds {:+.3} bits a message ({:+.3} to {:+.3}), and counts as helping if that interval lies above 0.",
                it.estimate, it.low, it.high
            )
        });
        format!(
            "The {measure}{conclusion}. On {groups} held-out {held_out}{simulated}, it changes the AUC by {estimate:+.3} \
             (95 % interval {low:+.3} to {high:+.3}).{bits}"
        )
    }

    fn row(&self) -> Vec<String> {
        let conclusion = match self.conclusion {
            Conclusion::Helps => "helps",
            Conclusion::AddsLittle => "adds little",
            Conclusion::TooFewToTell => "too few to tell",
        };
        let cells = |interval: Option<Interval>| {
            [0, 1, 2].map(|n| fixed(interval.map(|it| [it.estimate, it.low, it.high][n]), 4))
        };
        let words = [self.measure, conclusion, self.held_out].map(String::from);
        let counts = [
            self.groups.to_string(),
            self.messages.to_string(),
            fixed(self.console_auc, 3),
        ];
        [
            words,
            counts,
            cells(self.auc_gain),
            cells(self.information_gain),
        ]
        .concat()
    }
}

fn figure(evidence: &[Evidence]) -> Figure {
    let tested = evidence.iter().filter(|one| !one.aucs.is_empty());
    let panels = tested.map(|one| {
        let dots = (one.aucs.iter())
            .map(|(name, [without, with])| Point::new(*without, with - without).named(name));
        let mean = (one.console_auc.zip(one.auc_gain))
            .map(|(auc, gain)| Point::new(auc, gain.estimate).within(Some(gain)));
        Panel::new(
            one.measure,
            [Mark::dots("held out", dots), Mark::dots("mean", mean)],
        )
    });
    let (x, y) = (
        Axis::new("AUC of the console alone"),
        Axis::new("AUC gained").including(&[0.0]),
    );
    Figure::plot("What the EEG adds to the console", x, y, panels.collect())
        .caption("Each dot is one held-out person or run. The mean has its 95 % interval.")
}

const TRIAL_HEADER: [&str; 13] = [
    "person",
    "run",
    "task",
    "onset_s",
    "reaction_s",
    "response_s",
    "repeated",
    "missed",
    "slow",
    "score",
    "answered_before_score",
    "workload_index",
    "simulated_run",
];

fn trial_row(sample: &Sample, response: &Response, limit_s: f64) -> Vec<String> {
    let flag = |is: bool| u8::from(is).to_string();
    let cells = [
        sample.person.clone(),
        sample.run.clone(),
        response.task_id.to_string(),
        fixed(response.onset_s, 3),
        fixed(response.response_s.filter(|_| !response.was_repeated), 3),
        fixed(response.response_s, 3),
        flag(response.was_repeated),
        flag(response.missed),
        flag(response.is_slow(limit_s)),
        fixed(response.score, 4),
        (response.score.map(|_| flag(response.at_verdict.is_none()))).unwrap_or_default(),
        fixed(response.index, 3),
        flag(sample.simulated),
    ];
    let features = response.at_onset.map(|feature| fixed(feature, 3));
    [&cells[..], &features].concat()
}
