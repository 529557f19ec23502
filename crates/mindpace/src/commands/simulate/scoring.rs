//! Where the scores of a sweep come from.

use std::{path::PathBuf, sync::Arc};

use anyhow::{Context, bail};
use mindpace_decode::Model;
use mindpace_eeg::OpenOptions;
use mindpace_nodes::{Scenario, acquisition::SourceSpec, launch::Plan, log::open_recording};
use mindpace_sim::{
    driver::Scores,
    eeg::{Material, Replay, Source, Spliced, Synthetic},
};
use mindpace_wire::Operator;
use rayon::prelude::*;

use crate::output::{explain, progress};

/// Verdicts to set a policy's result against.
#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(super) enum Control {
    /// Each shift's own verdicts in a random order, which tell nothing about their messages
    Shuffled,
    /// A detector that makes no mistake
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
    origin: Origin,
    model: Option<Arc<Model>>,
}

enum Origin {
    Nothing,
    Synthetic,
    Spliced(Arc<Material>),
    Replay(PathBuf, OpenOptions),
}

impl<'a> Scoring<'a> {
    /// Loads and trains all that shifts in these scenarios will need.
    pub(super) fn from_signals(
        scenarios: impl Iterator<Item = &'a Scenario>,
        options: &OpenOptions,
    ) -> anyhow::Result<Self> {
        let mut distinct: Vec<&Scenario> = Vec::new();
        for scenario in scenarios {
            if !distinct.iter().any(|known| has_same_head(known, scenario)) {
                distinct.push(scenario);
            }
        }
        let bar = progress("Preparing detectors", distinct.len() as u64);
        let heads = distinct
            .into_par_iter()
            .map(|scenario| Head::prepare(scenario, options).inspect(|_| bar.inc(1)));
        let heads = heads.collect::<anyhow::Result<_>>();
        bar.finish_and_clear();
        heads.map(Self::Signals)
    }

    pub(super) fn scores(&self, scenario: &Scenario, seed: u64) -> anyhow::Result<Scores> {
        let Self::Signals(heads) = self else {
            return Ok(Scores::Modelled);
        };
        let head = heads
            .iter()
            .find(|head| has_same_head(head.scenario, scenario));
        let head = head.context("no detector was prepared for a shift")?;
        let source: Box<dyn Source> = match &head.origin {
            Origin::Nothing => return Ok(Scores::Absent),
            Origin::Synthetic => Box::new(Synthetic::new(
                &scenario.synthetic,
                scenario.operator.dprime,
                seed,
            )?),
            Origin::Spliced(material) => Box::new(Spliced::new(Arc::clone(material), seed)),
            Origin::Replay(path, options) => Box::new(Replay::new(
                open_recording(path, options)?,
                scenario.eeg.from_s,
            )?),
        };
        Ok(Scores::Signals {
            source,
            model: head.model.clone(),
        })
    }
}

impl<'a> Head<'a> {
    fn prepare(scenario: &'a Scenario, options: &OpenOptions) -> anyhow::Result<Self> {
        let origin = match &scenario.eeg.source {
            SourceSpec::None => {
                return Ok(Self {
                    scenario,
                    origin: Origin::Nothing,
                    model: None,
                });
            }
            SourceSpec::Synthetic => Origin::Synthetic,
            SourceSpec::Spliced(path) => {
                let material = Material::from_labels(
                    &mut *open_recording(path, options)?,
                    &scenario.eeg.labels(),
                );
                Origin::Spliced(Arc::new(
                    material.with_context(|| path.display().to_string())?,
                ))
            }
            SourceSpec::Replay(path) => Origin::Replay(path.clone(), options.clone()),
            live => bail!(
                "{live} is live: virtual time takes --eeg synthetic, spliced:FILE, replay:FILE or none"
            ),
        };
        let plan = Plan {
            scenario: scenario.clone(),
            operator: Operator::Simulated,
            operator_name: String::new(),
            recording: options.clone(),
        };
        let model = plan.model().map_err(explain)?;
        let model = model.ok_or(mindpace_sim::eeg::Error::NothingToTrainOn)?;
        Ok(Self {
            scenario,
            origin,
            model: Some(model),
        })
    }
}

/// Whether one source and one model serve both. Only synthetic EEG depends on the operator.
fn has_same_head(a: &Scenario, b: &Scenario) -> bool {
    let is_same_synthetic = a.synthetic == b.synthetic && a.operator.dprime == b.operator.dprime;
    a.eeg == b.eeg
        && a.detector == b.detector
        && (is_same_synthetic || a.eeg.source != SourceSpec::Synthetic)
}
