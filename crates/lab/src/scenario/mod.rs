//! The scenario file: everything about a run that is not about the machines it runs on.

mod console;
mod eeg;
mod jobs;
mod shipped;
mod source;

use std::path::Path;

use mindpace_decode::live::DetectorSettings;
use mindpace_fleet::{RoverSettings, SiteSettings, roster};
use mindpace_pacing::{PacingSettings, TaskSettings};
use mindpace_runlog::LogSettings;
use mindpace_sim::{eeg::SyntheticSettings, operator::OperatorSettings, world::WorldSettings};
use mindpace_tasks::team::TeamSettings;
use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::{
    console::ConsoleSettings,
    eeg::{EegSettings, Stamps},
    shipped::read_scenario_file,
    source::SourceSpec,
};
use crate::{Error, error::BoxedError};

const VERSION: u32 = 1;
const DEFAULT_ROVERS: u32 = 6;

/// A mindpace scenario. Every key can be left out.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Scenario {
    /// The version of this format.
    pub version: u32,
    /// Seeds the terrain, the tasks, the simulated operator and simulated EEG.
    pub seed: u64,
    /// When messages are shown.
    pub pacing: PacingSettings,
    /// Where tasks come from.
    pub tasks: TaskSettings,
    /// Several operators who share the tasks. Without it, each station has its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub team: Option<TeamSettings>,
    /// The lander, the landmarks, the named places and where rovers may drive.
    pub site: SiteSettings,
    /// The fleet.
    pub rovers: Vec<RoverSettings>,
    /// The simulated ground and batteries.
    pub world: WorldSettings,
    /// The simulated operator.
    pub operator: OperatorSettings,
    /// Where the EEG comes from.
    pub eeg: EegSettings,
    /// How it is scored.
    pub detector: DetectorSettings,
    /// Generated EEG.
    pub synthetic: SyntheticSettings,
    /// How the console presents messages.
    pub console: ConsoleSettings,
    /// What the run log keeps.
    pub log: LogSettings,
}

impl Default for Scenario {
    fn default() -> Self {
        Self {
            version: VERSION,
            seed: 1,
            pacing: PacingSettings::default(),
            tasks: TaskSettings::default(),
            team: None,
            site: SiteSettings::default(),
            rovers: RoverSettings::simulated(DEFAULT_ROVERS),
            world: WorldSettings::default(),
            operator: OperatorSettings::default(),
            eeg: EegSettings::default(),
            detector: DetectorSettings::default(),
            synthetic: SyntheticSettings::default(),
            console: ConsoleSettings::default(),
            log: LogSettings::default(),
        }
    }
}

/// Each boxed error of these methods holds an [`Error`].
impl Scenario {
    /// Reads and checks a file. Paths in it are relative to its folder.
    ///
    /// `path` may also be a folder that holds a `scenario.toml`, or the name of a shipped scenario.
    pub fn load(path: &Path) -> Result<Self, BoxedError> {
        let path = &shipped::locate(path).map_err(Error::Text)?;
        let text = shipped::read_to_string(path).map_err(Error::Text)?;
        let folder = path.parent().unwrap_or(Path::new(""));
        Ok(Self::in_folder(&text, &path.display().to_string(), folder)?)
    }

    /// Parses and checks a scenario. `origin` names it in errors.
    pub fn parse(text: &str, origin: &str) -> Result<Self, BoxedError> {
        Ok(Self::from_toml(text, origin)?)
    }

    pub(crate) fn from_toml(text: &str, origin: &str) -> Result<Self, Error> {
        Self::in_folder(text, origin, Path::new(""))
    }

    fn in_folder(text: &str, origin: &str, folder: &Path) -> Result<Self, Error> {
        /// Read first, since a later version can have keys that this one would call unknown.
        #[derive(Deserialize)]
        struct Versioned {
            version: Option<u32>,
        }
        let Versioned { version } = mindpace_text::parse_toml(text, origin)?;
        if let Some(version) = version.filter(|&version| version != VERSION) {
            return Err(Error::Version {
                origin: origin.into(),
                version,
                supported: VERSION,
            });
        }
        let mut scenario: Self = mindpace_text::parse_toml(text, origin)?;
        let read = |file: &Path| shipped::read_to_string(&folder.join(file));
        scenario.site.complete(read)?;
        scenario.check().map_err(|error| error.within(origin))?;
        scenario.resolve_paths(folder);
        Ok(scenario)
    }

    /// Refuses values that are out of range. Call it again after changing any.
    pub fn validate(&self) -> Result<(), BoxedError> {
        Ok(self.check()?)
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        // TOML has no larger integer.
        InvalidSetting::check("seed", self.seed, 0..=i64::MAX.cast_unsigned())?;
        self.pacing.validate()?;
        self.tasks.validate()?;
        self.team.iter().try_for_each(TeamSettings::validate)?;
        self.site.validate()?;
        self.tasks.validate_landmarks(self.site.landmarks.len())?;
        roster(&self.rovers, &self.site)?;
        self.world.validate()?;
        self.operator.validate()?;
        self.eeg.validate()?;
        self.detector.validate()?;
        self.synthetic.validate()?;
        self.log.validate()?;
        self.console.validate()?;
        Ok(())
    }

    /// Whether no real rover is in the fleet.
    pub fn has_only_simulated_rovers(&self) -> bool {
        self.rovers.iter().all(RoverSettings::is_simulated)
    }

    fn resolve_paths(&mut self, folder: &Path) {
        for path in self
            .eeg
            .source
            .path_mut()
            .into_iter()
            .chain(&mut self.detector.model)
            .chain(&mut self.detector.workload_model)
            .chain(&mut self.tasks.job_list)
        {
            *path = folder.join(&*path);
        }
        if let Some(pipeline) = &mut self.detector.pipeline
            && folder.join(&*pipeline).is_file()
        {
            *pipeline = folder.join(&*pipeline).display().to_string();
        }
        self.site.resolve_paths(folder);
        self.rovers
            .iter_mut()
            .for_each(|rover| rover.resolve_paths(folder));
    }
}
