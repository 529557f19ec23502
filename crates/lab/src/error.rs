//! What can go wrong with a scenario, a sweep, a replay or a study.

use std::path::PathBuf;

use mindpace_runlog::MODEL_FILE;

/// It holds an [`Error`], which `downcast` gives.
pub(crate) type BoxedError = Box<dyn std::error::Error + Send + Sync>;

/// Why a scenario cannot be used, or a sweep, a replay or a study cannot go on.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Another error, with the file, flag or run that it concerns.
    #[error("{origin}: {cause}")]
    In {
        /// The file, flag or run.
        origin: String,
        /// What is wrong with it.
        cause: Box<Error>,
    },
    /// A file is unreadable, or not the TOML that it should be.
    #[error(transparent)]
    Text(#[from] mindpace_text::Error),
    /// A value is out of range.
    #[error(transparent)]
    Setting(#[from] mindpace_text::InvalidSetting),
    /// The site's map cannot be read.
    #[error(transparent)]
    Map(#[from] mindpace_fleet::MapError),
    /// A scenario is in a format that this version does not read.
    #[error("{origin} has version {version}, and this mindpace reads version {supported}")]
    Version {
        /// The file.
        origin: String,
        /// Its version.
        version: u32,
        /// The version that can be read.
        supported: u32,
    },
    /// A scenario cannot be written as TOML.
    #[error(transparent)]
    Unwritable(#[from] toml::ser::Error),
    /// A text names no policy.
    #[error(transparent)]
    PolicyName(#[from] mindpace_pacing::UnknownPolicy),
    /// A recording cannot be read.
    #[error(transparent)]
    Recording(#[from] mindpace_eeg::Error),
    /// Simulated EEG cannot be made.
    #[error(transparent)]
    SimulatedEeg(#[from] mindpace_sim::eeg::Error),
    /// EEG is beyond the limits of a station.
    #[error(transparent)]
    Layout(#[from] mindpace_decode::live::UnsupportedLayout),
    /// A pipeline or a model cannot be read, trained or saved.
    #[error(transparent)]
    Model(#[from] mindpace_decode::Error),
    /// A run log cannot be written or read.
    #[error(transparent)]
    Log(#[from] mindpace_runlog::LogError),

    /// A policy in another process could not answer, so the fallback paced in its place.
    #[error("{policy} has no figures, because the policy failed: {cause}")]
    PolicyFailed {
        /// The name of the policy.
        policy: String,
        /// Why it could not answer.
        cause: String,
    },
    /// Some shift of a team could not be run to its end under its own rule and policy.
    #[error("{condition} has no figures, because {cause}")]
    NoTeamFigures {
        /// The name of the rule, and the varied values.
        condition: String,
        /// What happened.
        cause: String,
    },
    /// A sweep of teams was given a scenario without one.
    #[error("the scenario has no team: add a [team] table with its stations")]
    NoTeam,
    /// An axis of a sweep names the dispatch rule, which is also given apart.
    #[error("repeat --dispatch to compare rules")]
    RuleAsAxis,
    /// The text of an axis of a sweep is not a key with its values.
    #[error("give a key and its values, as in pacing.staircase.step_s=2,5")]
    MalformedAxis,
    /// An axis of a sweep names the policy.
    #[error("repeat --policy to compare policies")]
    PolicyAsAxis,
    /// Two axes of a sweep name this key.
    #[error("--vary names {0} twice: give all its values at once")]
    RepeatedAxis(String),
    /// An axis of a sweep names this key, which cannot be in a scenario.
    #[error("the scenario has no key {0}")]
    UnknownKey(String),
    /// A value of an axis does not suit its key, for this reason.
    #[error("{0}")]
    UnsuitableValue(String),
    /// A sweep's grid is too large.
    #[error("the grid has more than {most} points: vary fewer keys or values")]
    TooManyPoints {
        /// The limit.
        most: usize,
    },
    /// A sweep has too many shifts.
    #[error("that is {shifts} shifts, and a sweep has at most {most}: use fewer --seeds")]
    TooManyShifts {
        /// How many were asked for.
        shifts: usize,
        /// The limit.
        most: usize,
    },
    /// A sweep has no shift.
    #[error("a sweep needs at least one policy, one operator and one seed")]
    NoShifts,
    /// A simulated shift has too many tasks, or no limit.
    #[error("a simulated shift has at most {most} tasks: lower tasks.limit")]
    TooManyTasks {
        /// The limit.
        most: u32,
    },
    /// Nothing would give a simulated shift its tasks.
    #[error(
        "tasks.random is false, and nothing submits tasks in virtual time: set it to true, or give a job list"
    )]
    NoTasks,
    /// The job list cannot be used.
    #[error(transparent)]
    Jobs(#[from] mindpace_tasks::RefusedJobs),
    /// A job list for virtual time is empty, or too drawn out.
    #[error(
        "a simulated job list needs at least one job, and its starts must lie within {days} days"
    )]
    JobsOutOfReach {
        /// The most days from the first start to the last.
        days: u32,
    },
    /// A sweep was given this live source of EEG.
    #[error("{0} is live: virtual time takes --eeg synthetic, spliced:FILE, replay:FILE or none")]
    LiveSource(String),

    /// The run in this folder has no events to replay.
    #[error("{} holds no events: its scheduler never ran", .0.display())]
    NoEvents(PathBuf),
    /// The run in this folder has no EEG for another model to score.
    #[error("{} holds no EEG that {MODEL_FILE} could score", .0.display())]
    NothingToScore(PathBuf),

    /// A run kept its EEG and has scores, but none of them could be made again.
    #[error("no score of {} was checked: name the model that scored it with --model", .0.display())]
    ScoresUnchecked(PathBuf),
    /// The policy of a replay could not answer, for this reason.
    #[error("the replayed intervals are the fallback's, because the policy failed: {0}")]
    ReplayFellBack(String),

    /// A measurement of load was asked for more signal than it replays.
    #[error(
        "{n_channels} channels at {rate_hz} Hz are more than {most} values a second: use fewer"
    )]
    TooMuchSignal {
        /// The number of channels that was asked for.
        n_channels: usize,
        /// The sample rate that was asked for.
        rate_hz: f64,
        /// The limit, in values a second.
        most: f64,
    },

    /// A study's files cannot be read or kept.
    #[error(transparent)]
    Study(#[from] mindpace_study::Error),
    /// A person cannot be led through a study.
    #[error(transparent)]
    Session(#[from] mindpace_study::session::Error),
    /// A study's scenario keeps no EEG.
    #[error("a study is analysed from its EEG: set log.eeg = true in the scenario")]
    EegNotLogged,
    /// Simulated participants were given this source of EEG.
    #[error("simulated participants have synthetic EEG, not {0}: leave out --eeg")]
    NotSynthetic(String),
    /// Earlier runs of a study give no model.
    #[error("no model can be trained on {}: {cause}", runs.join(" and "))]
    Untrainable {
        /// The names of those runs.
        runs: Vec<String>,
        /// Why not.
        cause: Box<Error>,
    },
}

impl Error {
    /// This error, as one of the file, flag or run that `origin` names.
    pub(crate) fn within(self, origin: impl ToString) -> Self {
        Self::In {
            origin: origin.to_string(),
            cause: Box::new(self),
        }
    }
}

impl From<mindpace_study::session::Interrupted> for Error {
    fn from(interrupted: mindpace_study::session::Interrupted) -> Self {
        Self::Session(interrupted.into())
    }
}
