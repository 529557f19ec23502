//! The record of a study, kept in its folder.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::Plan;
use crate::Error;

/// Who did what in a study, and how it is to be analysed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Manifest {
    /// The format's version, [`Self::VERSION`].
    pub version: u32,
    /// The study's title.
    pub title: String,
    /// The participants were simulated.
    pub simulated: bool,
    /// In the order in which they are listed in the report.
    pub participants: Vec<Participant>,
    /// The `[analysis]` table of the study file.
    pub analysis: Plan,
}

/// One person's part of a study.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Participant {
    /// Their name or code.
    pub name: String,
    /// What they filled in.
    pub questionnaires: Vec<Questionnaire>,
    /// The runs that they finished, in order.
    pub runs: Vec<Run>,
}

/// A questionnaire as it was filled in once.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Questionnaire {
    /// Such as `nasa-tlx`.
    pub name: String,
    /// The run that it asked about, if any.
    pub run: Option<String>,
    /// One for each question.
    pub answers: Vec<Answer>,
    /// Its overall score, if it has one.
    pub score: Option<f64>,
}

/// The answer to one question.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Answer {
    /// The question's short name.
    pub id: String,
    /// The question.
    pub text: String,
    /// The answer as given.
    pub value: String,
}

/// A run with rovers, a block of a paradigm, or both at once.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Run {
    /// The same for every participant.
    pub name: String,
    /// Runs of one condition are analysed together.
    pub condition: String,
    /// The run's folder, relative to the study's.
    pub folder: PathBuf,
    /// The model that read the EEG live, relative to the study's folder.
    pub model: Option<PathBuf>,
    /// The runs that this model was trained on.
    pub trained_on: Vec<String>,
    /// Key presses, for each class of stimulus.
    pub responses: Vec<ResponseTally>,
    /// Answers to the questions that end its blocks.
    pub block_answers: Vec<BlockAnswer>,
}

/// How one class of stimulus was answered in a run.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ResponseTally {
    /// The stream that the class belongs to. Hits are set against the false alarms of their stream.
    pub stream: String,
    /// The class, as its markers are labelled.
    pub label: String,
    /// A key was to be pressed for it.
    pub expects_response: bool,
    /// Stimuli presented.
    pub shown: u32,
    /// Those that were followed by a key press within the response window.
    pub answered: u32,
    /// One for each that was answered.
    pub reaction_times_s: Vec<f64>,
}

/// The answer to a question such as "How many targets were there?".
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct BlockAnswer {
    /// What the participant said.
    pub given: String,
    /// What was right.
    pub correct: String,
}

impl Run {
    /// It has this name or this condition.
    pub(super) fn is_of(&self, name: &str) -> bool {
        self.name == name || self.condition == name
    }
}

impl Manifest {
    /// The manifest's name in a study's folder.
    pub const FILE_NAME: &str = "study.json";
    /// The version that this release writes and reads.
    pub const VERSION: u32 = 1;

    /// Reads the manifest in a study's folder.
    pub fn load(folder: &Path) -> Result<Self, Error> {
        let path = folder.join(Self::FILE_NAME);
        let refuse = |problem: String| Error::Data(format!("{}: {problem}", path.display()));
        let text = mindpace_text::read_to_string(&path)?;
        let manifest: Self =
            serde_json::from_str(&text).map_err(|error| refuse(error.to_string()))?;
        if manifest.version != Self::VERSION {
            let (found, known) = (manifest.version, Self::VERSION);
            return Err(refuse(format!(
                "its version is {found}, and this release reads {known}; use the release that wrote it"
            )));
        }
        manifest
            .analysis
            .validate()
            .map_err(|error| refuse(error.to_string()))?;
        Ok(manifest)
    }
}
