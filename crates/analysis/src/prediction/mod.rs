//! Does the EEG predict slow and missed responses beyond what the console knew?

mod console;
mod evidence;
mod logistic;
mod responses;
mod section;

use std::collections::BTreeMap;

use self::{console::Features, evidence::Group};
pub use evidence::{Conclusion, Evidence};
pub(crate) use responses::Response;

use crate::{
    Report,
    stats::{mean, quantile},
};

/// A response is slow if it is among this share of the person's slowest.
const SLOW_SHARE: f64 = 0.2;

/// One person's responses in one run.
#[derive(Clone, Debug)]
pub(crate) struct Sample {
    pub(crate) person: String,
    pub(crate) run: String,
    pub(crate) simulated: bool,
    pub(crate) responses: Vec<Response>,
}

/// A name, whose letter case makes no difference, and whether its work was simulated.
type Who = (String, bool);

impl Sample {
    fn who(&self) -> Who {
        (self.person.trim().to_lowercase(), self.simulated)
    }
}

/// A measure of the EEG, and what the console knew when that became available.
type Measure = fn(&Response) -> Option<(f64, Features)>;

const MEASURES: [(&str, Measure); 2] = [
    ("P300 score", |it| it.score.zip(it.at_verdict)),
    ("workload index", |it| Some((it.index?, it.at_onset))),
];

impl Report {
    /// Whether the EEG helps the people of the runs and studies that were added. There is one entry
    /// for each measure that any of them has.
    pub fn eeg_evidence(&self) -> Vec<Evidence> {
        let (samples, limits_s) = (self.comparable_samples(), self.slow_limits_s());
        let test = |&(name, measure): &(&'static str, Measure)| {
            let mut responses = samples.iter().flat_map(|sample| &sample.responses);
            responses.find_map(measure)?;
            let groups = |key| groups(&samples, &limits_s, measure, key);
            let people = groups(|sample| sample.who().0);
            let runs = groups(|sample| format!("{}, {}", sample.person, sample.run));
            let mut evidence = if people.len() >= runs.len().min(evidence::LEAST_GROUPS) {
                Evidence::of(name, "people", &people)
            } else {
                Evidence::of(name, "runs", &runs)
            };
            evidence.simulated = samples.iter().any(|sample| sample.simulated);
            Some(evidence)
        };
        MEASURES.iter().filter_map(test).collect()
    }

    /// Simulations are no evidence about people, so they count only where there is nothing else.
    fn comparable_samples(&self) -> Vec<&Sample> {
        let has_real = self.samples.iter().any(|sample| !sample.simulated);
        let counts = |sample: &&Sample| !(has_real && sample.simulated);
        self.samples.iter().filter(counts).collect()
    }

    /// For each person, the response time above which theirs are slow.
    fn slow_limits_s(&self) -> BTreeMap<Who, f64> {
        let mut times_s: BTreeMap<Who, Vec<f64>> = BTreeMap::new();
        for sample in &self.samples {
            let theirs = sample.responses.iter().filter_map(|it| it.response_s);
            times_s.entry(sample.who()).or_default().extend(theirs);
        }
        let limit_s = |times_s: Vec<f64>| {
            quantile(&times_s, 1.0 - SLOW_SHARE).map_or(f64::MAX, |limit_s| limit_s.max(0.1))
        };
        let people = times_s.into_iter();
        people
            .map(|(person, times_s)| (person, limit_s(times_s)))
            .collect()
    }
}

impl Response {
    fn is_slow(&self, limit_s: f64) -> bool {
        self.response_s
            .is_none_or(|response_s| response_s > limit_s)
    }
}

/// The groups that have enough cases. The measure is standardised within each run, since each may
/// have had its own detector, and the past response times are taken relative to the person's limit.
fn groups(
    samples: &[&Sample],
    limits_s: &BTreeMap<Who, f64>,
    measure: Measure,
    key: fn(&Sample) -> String,
) -> Vec<Group> {
    let mut groups: BTreeMap<String, Vec<_>> = BTreeMap::new();
    for sample in samples {
        let limit_s = limits_s[&sample.who()];
        let measured = sample
            .responses
            .iter()
            .filter_map(|it| Some((measure(it)?, it)));
        let values: Vec<f64> = measured.clone().map(|((value, _), _)| value).collect();
        let centre = mean(&values).unwrap_or(0.0);
        let squares = Vec::from_iter(values.iter().map(|value| (value - centre).powi(2)));
        let deviation = mean(&squares).unwrap_or(0.0).sqrt().max(f64::EPSILON);
        let cases = measured.map(|((value, mut features), response)| {
            let [.., last, usual] = &mut features;
            (*last, *usual) = (*last - limit_s.ln(), *usual - limit_s.ln());
            let row = [&features[..], &[(value - centre) / deviation]].concat();
            (row, response.is_slow(limit_s))
        });
        groups.entry(key(sample)).or_default().extend(cases);
    }
    let groups = groups
        .into_iter()
        .map(|(name, cases)| Group { name, cases });
    groups.filter(Group::is_enough).collect()
}
