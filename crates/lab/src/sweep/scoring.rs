//! Where the scores of a sweep come from.

use std::sync::Arc;

use mindpace_decode::Model;
use mindpace_eeg::OpenOptions;
use mindpace_sim::driver::Scores;
use rayon::prelude::*;

use super::progress::{Phase, Progress};
use crate::{Error, Scenario, SimulatedEeg, SourceSpec, model_for};

/// Verdicts to set a policy's result against.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Control {
    /// Each shift's own verdicts in a random order, which tell nothing about their messages.
    Shuffled,
    /// A detector that makes no mistake.
    Perfect,
}

impl Control {
    pub(super) fn label(self) -> &'static str {
        match self {
            Self::Shuffled => "control=shuffled",
            Self::Perfect => "control=perfect",
        }
    }
}

/// Where the scores come from, in words and without any path.
pub(super) fn describe(source: Option<&SourceSpec>) -> String {
    match source {
        None => "the operator model".into(),
        Some(SourceSpec::None) => "no EEG".into(),
        Some(SourceSpec::Spliced(_)) => "spliced EEG through the detector".into(),
        Some(SourceSpec::Replay(_)) => "replayed EEG through the detector".into(),
        Some(_) => "synthetic EEG through the detector".into(),
    }
}

/// Makes each shift's scores, from what was loaded and trained once.
pub(super) enum Scoring<'a> {
    OperatorModel,
    Signals(Vec<Head<'a>>),
}

/// A source of EEG with its model, for all scenarios that have the same head as this one.
pub(super) struct Head<'a> {
    scenario: &'a Scenario,
    /// `None` for a scenario without EEG.
    signal: Option<(SimulatedEeg, Arc<Model>)>,
}

impl<'a> Scoring<'a> {
    /// Loads and trains all that shifts in these scenarios will need.
    pub(super) fn from_signals(
        scenarios: impl Iterator<Item = &'a Scenario>,
        options: &OpenOptions,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let mut distinct: Vec<&Scenario> = Vec::new();
        for scenario in scenarios {
            if !distinct.iter().any(|known| has_same_head(known, scenario)) {
                distinct.push(scenario);
            }
        }
        progress.begin(Phase::PreparingDetectors, distinct.len());
        let heads = distinct
            .into_par_iter()
            .map(|scenario| Head::prepare(scenario, options).inspect(|_| progress.advance()));
        heads.collect::<Result<_, _>>().map(Self::Signals)
    }

    pub(super) fn scores(&self, scenario: &Scenario, seed: u64) -> Result<Scores, Error> {
        let Self::Signals(heads) = self else {
            return Ok(Scores::Modelled);
        };
        let head = heads
            .iter()
            .find(|head| has_same_head(head.scenario, scenario));
        let head = head.expect("a head was prepared for every scenario of the sweep");
        let Some((eeg, model)) = &head.signal else {
            return Ok(Scores::Absent);
        };
        Ok(Scores::Signals {
            source: eeg.source(seed)?,
            model: Some(Arc::clone(model)),
        })
    }
}

impl<'a> Head<'a> {
    fn prepare(scenario: &'a Scenario, options: &OpenOptions) -> Result<Self, Error> {
        let Scenario {
            eeg,
            synthetic,
            operator,
            ..
        } = scenario;
        let signal = match SimulatedEeg::open(eeg, synthetic, operator.dprime, options)? {
            Some(simulated) => {
                let model = model_for(scenario, options)?;
                Some((
                    simulated,
                    model.ok_or(mindpace_sim::eeg::Error::NothingToTrainOn)?,
                ))
            }
            None if eeg.source == SourceSpec::None => None,
            None => return Err(Error::LiveSource(eeg.source.to_string())),
        };
        Ok(Self { scenario, signal })
    }
}

/// Whether one source and one model serve both. Only synthetic EEG depends on the operator.
fn has_same_head(a: &Scenario, b: &Scenario) -> bool {
    let is_same_synthetic = a.synthetic == b.synthetic && a.operator.dprime == b.operator.dprime;
    a.eeg == b.eeg
        && a.detector == b.detector
        && (is_same_synthetic || a.eeg.source != SourceSpec::Synthetic)
}
