//! Opens a source's files and libraries before any role starts, so that a mistake is told at once.

use mindpace_decode::{Model, Pipeline};
use mindpace_eeg::OpenOptions;
use mindpace_lab::{EegSettings, SimulatedEeg, SourceSpec};
use mindpace_sim::eeg::SyntheticSettings;

use super::lsl::Lsl;
use crate::Failure;

/// What acquisition starts with.
#[derive(Clone)]
pub struct Setup {
    pub(super) settings: EegSettings,
    pub(super) seed: u64,
    pub(super) origin: Origin,
    /// The library, if onsets and responses are to be offered through it.
    pub(super) marker_outlet: Option<&'static Lsl>,
}

#[derive(Clone)]
pub(super) enum Origin {
    Simulated(Box<SimulatedEeg>),
    Lsl(&'static Lsl, Option<String>),
    Rda(String),
    None,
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
            SourceSpec::Lsl(name) => Origin::Lsl(Lsl::load()?, name.clone()),
            SourceSpec::Rda(address) => Origin::Rda(address.clone()),
            _ => SimulatedEeg::open(settings, synthetic, dprime, options)?
                .map_or(Origin::None, |simulated| {
                    Origin::Simulated(Box::new(simulated))
                }),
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
            simulated
                .player(seed, speed, 0.0)
                .map_err(|error| format!("{source}: {error}"))?;
        }
        Ok(setup)
    }
}

/// [`mindpace_lab::train_for_source`], with its error as a [`Failure`].
pub fn train_for_source(
    settings: &EegSettings,
    synthetic: &SyntheticSettings,
    dprime: f64,
    seed: u64,
    options: &OpenOptions,
    pipeline: &Pipeline,
) -> Result<Option<Model>, Failure> {
    Ok(mindpace_lab::train_for_source(
        settings, synthetic, dprime, seed, options, pipeline,
    )?)
}
