//! Estimates a person's operator model from the events of their runs.

mod likelihood;
mod observations;
mod sampler;

use mindpace_wire::Event;
use serde::Serialize;

use self::observations::Observation;
use super::OperatorSettings;

/// A parameter is undetermined if its interval still spans this share of the range that was tried.
const UNDETERMINED_SHARE: f64 = 0.6;
const COVERAGE: f64 = 0.95;

/// A key of `[operator]`, and the values that are tried for it.
struct Parameter {
    name: &'static str,
    field: fn(&mut OperatorSettings) -> &mut f64,
    range: [f64; 2],
    /// Each factor is equally likely beforehand, in place of each difference.
    logarithmic: bool,
}

macro_rules! parameter {
    ($field:ident, $range:expr, $logarithmic:literal) => {
        Parameter {
            name: stringify!($field),
            field: |operator| &mut operator.$field,
            range: $range,
            logarithmic: $logarithmic,
        }
    };
}

/// The first four tell people apart, and the others are the model's constants.
const PARAMETERS: [Parameter; 11] = [
    parameter!(pace, [0.1, 10.0], true),
    parameter!(dprime, [0.0, 6.0], false),
    parameter!(lapse, [0.0, 1.0], false),
    parameter!(distracted_share, [0.0, 0.7], false),
    parameter!(spread, [0.05, 2.0], true),
    parameter!(strain, [0.0, 2.0], false),
    parameter!(p300_suppression, [0.0, 1.0], false),
    parameter!(resting_lapse, [0.0, 0.5], false),
    parameter!(disengagement_s, [1.0, 16.0], true),
    parameter!(distraction_s, [15.0, 240.0], true),
    parameter!(distraction_slowdown, [1.0, 3.0], false),
];
const PERSONAL: usize = 4;

impl Parameter {
    /// The value that lies this share of the way through its range.
    fn at(&self, share: f64) -> f64 {
        let [least, most] = self.range;
        match self.logarithmic {
            true => least * (most / least).powf(share),
            false => least + (most - least) * share,
        }
    }

    /// From draws in rising order: their median, and the shortest interval that holds 95 %.
    fn estimate(&self, draws: &[f64]) -> Estimate {
        let span = (COVERAGE * draws.len() as f64) as usize;
        let intervals = draws
            .iter()
            .zip(&draws[span..])
            .map(|(&low, &high)| [low, high]);
        let shortest = intervals.min_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
        let [low, high] = shortest.unwrap_or([0.0, 1.0]);
        Estimate {
            name: self.name,
            estimate: self.at(draws[draws.len() / 2]),
            // No draw lies at the very end of the range, though the interval may reach it.
            low: self.at(if low < 0.002 { 0.0 } else { low }),
            high: self.at(high),
            determined: high - low < UNDETERMINED_SHARE,
        }
    }
}

/// What the data say about one key of `[operator]`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Estimate {
    /// The key.
    pub name: &'static str,
    /// The median of its posterior distribution.
    pub estimate: f64,
    /// The lower end of its 95 % credible interval.
    pub low: f64,
    /// The upper end.
    pub high: f64,
    /// False if the data say little more about it than was assumed beforehand.
    pub determined: bool,
}

/// What one person did, as far as it bears on the operator model.
#[derive(Clone, Debug, Default)]
pub struct Behaviour {
    stretches: Vec<Vec<(f64, Observation)>>,
}

impl Behaviour {
    /// Adds the events of a stretch in which this person worked without a pause.
    pub fn add_stretch<'a>(&mut self, events: impl IntoIterator<Item = &'a Event>) {
        self.stretches.push(observations::read(events));
    }

    /// How many messages they were shown.
    pub fn messages(&self) -> usize {
        let all = self.stretches.iter().flatten();
        all.filter(|(_, it)| matches!(it, Observation::Message { .. }))
            .count()
    }

    /// Their `pace`, `dprime`, `lapse` and `distracted_share`, if the model's constants are those of
    /// `model`.
    pub fn fit(&self, model: &OperatorSettings) -> Vec<Estimate> {
        self.estimate(model, &PARAMETERS[..PERSONAL])
    }

    /// The model's constants, if those four are unknown too.
    pub fn fit_constants(&self) -> Vec<Estimate> {
        self.estimate(&OperatorSettings::default(), &PARAMETERS)
            .split_off(PERSONAL)
    }

    fn estimate(&self, model: &OperatorSettings, parameters: &[Parameter]) -> Vec<Estimate> {
        let draws = sampler::draw(parameters.len(), |shares| {
            let mut operator = model.clone();
            for (parameter, &share) in parameters.iter().zip(shares) {
                *(parameter.field)(&mut operator) = parameter.at(share);
            }
            let stretches = self.stretches.iter();
            stretches
                .map(|stretch| likelihood::of_stretch(&operator, stretch))
                .sum()
        });
        let each = parameters.iter().zip(draws);
        each.map(|(parameter, draws)| parameter.estimate(&draws))
            .collect()
    }
}
