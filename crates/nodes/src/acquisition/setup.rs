//! Opens a source's files and libraries before any role starts, so that a mistake is told at once.

use std::{path::PathBuf, sync::Arc};

use mindpace_decode::{Model, Pipeline, live::check_layout};
use mindpace_eeg::OpenOptions;
use mindpace_sim::eeg::{
    self, Material, Player, Replay, Source, Spliced, Synthetic, SyntheticSettings,
};

use super::{EegSettings, SourceSpec, lsl::Lsl};
use crate::{Failure, log::open_recording};

/// What acquisition starts with.
#[derive(Clone)]
pub struct Setup {
    pub(super) settings: EegSettings,
    seed: u64,
    pub(super) origin: Origin,
    /// The library, if onsets and responses are to be offered through it.
    pub(super) marker_outlet: Option<&'static Lsl>,
}

#[derive(Clone)]
pub(super) enum Origin {
    Simulated(Simulated),
    Lsl(&'static Lsl, Option<String>),
    Rda(String),
    None,
}

#[derive(Clone)]
pub(super) enum Simulated {
    Synthetic(SyntheticSettings, f64),
    Spliced(Arc<Material>),
    Replay(PathBuf, OpenOptions),
}

impl Setup {
    /// `dprime` is the simulated operator's, and `speed` the site clock's.
    pub fn new(
        settings: &EegSettings,
        synthetic: &SyntheticSettings,
        dprime: f64,
        seed: u64,
        options: &OpenOptions,
        speed: f64,
    ) -> Result<Self, Failure> {
        let settings = &EegSettings {
            unit: options.unit.clone().or(settings.unit.clone()),
            ..settings.clone()
        };
        settings.validate()?;
        let source = &settings.source;
        let origin = match source {
            SourceSpec::Lsl(_) | SourceSpec::Rda(_) if speed != 1.0 => {
                return Err(format!(
                    "{source} is live and cannot run at a speed of {speed}: leave out --speed"
                )
                .into());
            }
            SourceSpec::Synthetic => {
                Origin::Simulated(Simulated::Synthetic(synthetic.clone(), dprime))
            }
            SourceSpec::Spliced(path) => {
                let material =
                    Material::from_labels(&mut *open_recording(path, options)?, &settings.labels());
                let material = material.map_err(|error| format!("{}: {error}", path.display()))?;
                Origin::Simulated(Simulated::Spliced(Arc::new(material)))
            }
            SourceSpec::Replay(path) => {
                Origin::Simulated(Simulated::Replay(path.clone(), options.clone()))
            }
            SourceSpec::Lsl(name) => Origin::Lsl(Lsl::load()?, name.clone()),
            SourceSpec::Rda(address) => Origin::Rda(address.clone()),
            SourceSpec::None => Origin::None,
        };
        let offers_markers = settings
            .marker_outlet
            .unwrap_or(matches!(origin, Origin::Lsl(..)));
        let marker_outlet = offers_markers.then(Lsl::load).transpose()?;
        let setup = Self {
            settings: settings.clone(),
            seed,
            origin,
            marker_outlet,
        };
        if let Origin::Simulated(simulated) = &setup.origin {
            setup
                .player(simulated, speed, 0.0)
                .map_err(|error| format!("{source}: {error}"))?;
        }
        Ok(setup)
    }

    pub(super) fn player(
        &self,
        simulated: &Simulated,
        speed: f64,
        now_s: f64,
    ) -> Result<Player, Failure> {
        let play = |source: Box<dyn Source>| -> Result<Player, Failure> {
            check_layout(source.channels().len(), source.sample_rate_hz())?;
            Ok(Player::new(
                source,
                &self.settings.playback(),
                speed,
                self.seed,
                now_s,
            ))
        };
        Ok(match simulated {
            Simulated::Synthetic(settings, dprime) => {
                play(Box::new(Synthetic::new(settings, *dprime, self.seed)?))?.responsive()
            }
            Simulated::Spliced(material) => {
                play(Box::new(Spliced::new(Arc::clone(material), self.seed)))?.responsive()
            }
            Simulated::Replay(path, options) => {
                let replay = Replay::new(open_recording(path, options)?, self.settings.from_s)?;
                let end = if self.settings.looping {
                    u64::MAX
                } else {
                    replay.n_samples()
                };
                play(Box::new(replay))?.ending_after(end)
            }
        })
    }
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
) -> Result<Option<Model>, Failure> {
    Ok(match &settings.source {
        SourceSpec::Synthetic => Some(eeg::train_on_synthetic(synthetic, dprime, pipeline, seed)?),
        SourceSpec::Spliced(path) | SourceSpec::Replay(path) if settings.from_s > 0.0 => Some(
            eeg::train_before(open_recording(path, options)?, &settings.labels(), pipeline)?,
        ),
        _ => None,
    })
}
