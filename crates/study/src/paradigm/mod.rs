//! The paradigm file: streams of stimuli, and the tasks that a person can be set with them.

mod figure;
mod plan;
mod tally;
#[cfg(test)]
mod tests;
mod validate;

use std::{collections::BTreeMap, path::Path};

use schemars::JsonSchema;
use serde::Deserialize;

use self::figure::{FigureSpec, Pools};
use crate::{
    Error,
    shipped::{self, PARADIGMS},
};
pub use plan::{Block, Trial};
pub use tally::Performance;

/// A mindpace paradigm.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Paradigm {
    /// The version of this format: 1.
    version: u32,
    /// Heads the screen before each block.
    pub title: String,
    /// How many blocks a run has.
    pub(crate) blocks: usize,
    /// The length of a block.
    block_s: f64,
    /// From this long after a stimulus to this long after it, a key press answers it.
    #[serde(default = "default_response_window_s")]
    response_window_s: [f64; 2],
    /// Cells on a side of the grid in which figures with `on_grid` appear.
    grid: Option<u32>,
    /// On the stage throughout a block.
    #[serde(default)]
    backdrop: Vec<FigureSpec>,
    /// Shown with the instructions before each block.
    #[serde(default)]
    cue: Vec<FigureSpec>,
    /// Lists of values for figures to draw from. One of each is cued anew for every block.
    #[serde(default)]
    pools: Pools,
    /// Up to four, which run at the same time.
    streams: Vec<Stream>,
    /// What a person can be asked to do, by name.
    tasks: BTreeMap<String, Task>,
}

/// That of Kirchner and Kim 2018.
fn default_response_window_s() -> [f64; 2] {
    [0.2, 2.0]
}

/// Stimuli that follow one another.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Stream {
    name: String,
    /// From one onset to the next, give or take up to `jitter_s`.
    interval_s: f64,
    #[serde(default)]
    jitter_s: f64,
    /// How long each stimulus lasts.
    duration_s: f64,
    classes: Vec<Class>,
}

/// One kind of stimulus: a picture, or a tone of one of several pitches.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Class {
    name: String,
    /// Its marker in the recording, where that is not its name.
    label: Option<String>,
    /// Its weight among the classes of its stream.
    odds: f64,
    #[serde(default)]
    picture: Vec<FigureSpec>,
    /// Pitches, of which one is played in place of a picture.
    #[serde(default)]
    tones_hz: Vec<f64>,
}

/// What the person is to do with the stimuli.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Task {
    /// Shown before each block.
    instructions: String,
    /// The key to press, by the name of the class.
    #[serde(default)]
    keys: BTreeMap<String, String>,
    question: Option<BlockQuestion>,
}

/// Asked after each block: a sum of points, or the cells in which a class appeared.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct BlockQuestion {
    text: String,
    /// What a stimulus of each class adds to the answer.
    #[serde(default)]
    points: BTreeMap<String, u32>,
    /// The class whose cells on the grid are the answer.
    cells_of: Option<String>,
}

impl Paradigm {
    /// Reads and checks a file in `folder`, or the shipped one of this name.
    pub(crate) fn load(folder: &Path, name: &Path) -> Result<Self, Error> {
        shipped::load(folder, name, PARADIGMS, Self::validate)
    }

    /// The oddball of guided calibration, made of the task icons. Its labels are `target` and
    /// `nontarget`.
    pub fn calibration() -> Self {
        let (name, text) = PARADIGMS[0];
        mindpace_text::parse_toml(text, name).expect("a test reads it")
    }

    /// The names of its tasks.
    pub(crate) fn tasks(&self) -> impl Iterator<Item = &str> {
        self.tasks.keys().map(String::as_str)
    }

    /// The marker labels of its classes.
    pub(crate) fn labels(&self) -> impl Iterator<Item = &str> {
        self.classes().map(Class::label)
    }

    fn classes(&self) -> impl Iterator<Item = &Class> {
        self.streams.iter().flat_map(|stream| &stream.classes)
    }
}

impl Class {
    fn label(&self) -> &str {
        self.label.as_ref().unwrap_or(&self.name)
    }
}
