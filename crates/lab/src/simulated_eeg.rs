//! The simulated sources that a scenario can name, and the models that go with them.

use std::{path::PathBuf, sync::Arc};

use mindpace_decode::{Model, Pipeline, live::check_layout};
use mindpace_eeg::OpenOptions;
use mindpace_runlog::open_recording;
use mindpace_sim::eeg::{
    self, Material, Player, Replay, Source, Spliced, Synthetic, SyntheticSettings,
};

use crate::{EegSettings, Error, Scenario, SourceSpec};

/// A simulated source of EEG that has been opened once, and can be played any number of times.
#[derive(Clone)]
pub struct SimulatedEeg {
    settings: EegSettings,
    kind: Kind,
}

#[derive(Clone)]
enum Kind {
    Synthetic {
        head: SyntheticSettings,
        dprime: f64,
    },
    Spliced(Arc<Material>),
    Replay(PathBuf, OpenOptions),
}

impl SimulatedEeg {
    /// The source that `settings` name, or `None` if that is not a simulated one. `dprime` is the
    /// simulated operator's.
    pub fn open(
        settings: &EegSettings,
        synthetic: &SyntheticSettings,
        dprime: f64,
        options: &OpenOptions,
    ) -> Result<Option<Self>, Error> {
        let kind = match &settings.source {
            SourceSpec::Synthetic => Kind::Synthetic {
                head: synthetic.clone(),
                dprime,
            },
            SourceSpec::Spliced(path) => {
                let material =
                    Material::from_labels(&mut *open_recording(path, options)?, &settings.labels());
                let material =
                    material.map_err(|error| Error::from(error).within(path.display()))?;
                Kind::Spliced(Arc::new(material))
            }
            SourceSpec::Replay(path) => Kind::Replay(path.clone(), options.clone()),
            SourceSpec::Lsl(_) | SourceSpec::Rda(_) | SourceSpec::None => return Ok(None),
        };
        Ok(Some(Self {
            settings: settings.clone(),
            kind,
        }))
    }

    /// Plays it against a clock that reads `now_s`, and runs at `speed` times real time.
    pub fn player(&self, seed: u64, speed: f64, now_s: f64) -> Result<Player, Error> {
        let play = |source: Box<dyn Source>| -> Result<Player, Error> {
            check_layout(source.channels().len(), source.sample_rate_hz())?;
            Ok(Player::new(
                source,
                &self.settings.playback(),
                speed,
                seed,
                now_s,
            ))
        };
        let Kind::Replay(path, options) = &self.kind else {
            return Ok(play(self.source(seed)?)?.responsive());
        };
        let replay = Replay::new(open_recording(path, options)?, self.settings.from_s)?;
        let end = if self.settings.looping {
            u64::MAX
        } else {
            replay.n_samples()
        };
        Ok(play(Box::new(replay))?.ending_after(end))
    }

    /// Its signal from the start, for virtual time.
    pub(crate) fn source(&self, seed: u64) -> Result<Box<dyn Source>, Error> {
        Ok(match &self.kind {
            Kind::Synthetic { head, dprime } => Box::new(Synthetic::new(head, *dprime, seed)?),
            Kind::Spliced(material) => Box::new(Spliced::new(Arc::clone(material), seed)),
            Kind::Replay(path, options) => Box::new(Replay::new(
                open_recording(path, options)?,
                self.settings.from_s,
            )?),
        })
    }
}

/// The scenario's model, or else one that is trained on its simulated source. `options` say how to
/// read that source, if it is a file.
pub fn model_for(scenario: &Scenario, options: &OpenOptions) -> Result<Option<Arc<Model>>, Error> {
    let model = match scenario.detector.load_model()? {
        Some(model) => Some(model),
        None => train_for_source(
            &scenario.eeg,
            &scenario.synthetic,
            scenario.operator.dprime,
            scenario.seed,
            options,
            &scenario.detector.load_pipeline()?,
        )?,
    };
    Ok(model.map(Arc::new))
}

/// The scenario's workload model, or else one that is trained on its synthetic EEG, if that follows
/// the operator's work.
pub fn workload_model_for(scenario: &Scenario) -> Result<Option<Arc<Model>>, Error> {
    let head = &scenario.synthetic;
    let model = match scenario.detector.load_workload_model()? {
        None if scenario.eeg.source == SourceSpec::Synthetic && head.work_suppression > 0.0 => {
            Some(eeg::train_workload_on_synthetic(head, scenario.seed)?)
        }
        given => given,
    };
    Ok(model.map(Arc::new))
}

/// Trains a model for a run that was given none: on other synthetic EEG of the same head, or on a
/// recording's epochs before `eeg.from_s`. `None` for a source that has nothing to train on.
pub fn train_for_source(
    settings: &EegSettings,
    synthetic: &SyntheticSettings,
    dprime: f64,
    seed: u64,
    options: &OpenOptions,
    pipeline: &Pipeline,
) -> Result<Option<Model>, Error> {
    Ok(match &settings.source {
        SourceSpec::Synthetic => Some(eeg::train_on_synthetic(synthetic, dprime, pipeline, seed)?),
        SourceSpec::Spliced(path) | SourceSpec::Replay(path) if settings.from_s > 0.0 => Some(
            eeg::train_before(open_recording(path, options)?, &settings.labels(), pipeline)?,
        ),
        _ => None,
    })
}
