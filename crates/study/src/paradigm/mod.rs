//! The paradigm file: streams of stimuli, and the tasks that a person can be set with them.

mod figure;
mod plan;
mod tally;
#[cfg(test)]
mod tests;
mod validate;

use std::{collections::BTreeMap, path::Path};

use serde::Deserialize;

use self::figure::{FigureSpec, Pools};
use crate::{Error, check};
pub use plan::{Block, Trial};
pub use tally::Performance;

const CALIBRATION: &str = include_str!("../../../../simulations/paradigms/calibration.toml");

/// A checked paradigm file.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Paradigm {
    version: u32,
    /// Heads the screen before each block.
    pub title: String,
    blocks: usize,
    block_s: f64,
    /// From this long after a stimulus to this long after it, a key press answers it.
    #[serde(default = "default_response_window_s")]
    response_window_s: [f64; 2],
    /// Cells on a side of the grid in which figures with `on_grid` appear.
    grid: Option<u32>,
    #[serde(default)]
    backdrop: Vec<FigureSpec>,
    /// Shown with the instructions before each block.
    #[serde(default)]
    cue: Vec<FigureSpec>,
    #[serde(default)]
    pools: Pools,
    streams: Vec<Stream>,
    tasks: BTreeMap<String, Task>,
}

/// That of Kirchner and Kim 2018.
fn default_response_window_s() -> [f64; 2] {
    [0.2, 2.0]
}

/// Stimuli that follow one another.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stream {
    name: String,
    /// From one onset to the next, give or take up to `jitter_s`.
    interval_s: f64,
    #[serde(default)]
    jitter_s: f64,
    duration_s: f64,
    classes: Vec<Class>,
}

/// One kind of stimulus: a picture, or a tone of one of several pitches.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
struct Class {
    name: String,
    /// Its marker in the recording, where that is not its name.
    label: Option<String>,
    odds: f64,
    #[serde(default)]
    picture: Vec<FigureSpec>,
    #[serde(default)]
    tones_hz: Vec<f64>,
}

/// What the person is to do with the stimuli.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
struct Task {
    instructions: String,
    /// The key to press, by the name of the class.
    #[serde(default)]
    keys: BTreeMap<String, String>,
    question: Option<BlockQuestion>,
}

/// Asked after each block: a sum of points, or the cells in which a class appeared.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
struct BlockQuestion {
    text: String,
    #[serde(default)]
    points: BTreeMap<String, u32>,
    cells_of: Option<String>,
}

impl Paradigm {
    /// Reads and checks a paradigm file.
    pub fn load(path: &Path) -> Result<Self, Error> {
        check::load(path, Self::validate)
    }

    /// The oddball of guided calibration, made of the task icons. Its labels are `target` and
    /// `nontarget`.
    pub fn calibration() -> Self {
        mindpace_text::parse_toml(CALIBRATION, "calibration.toml").expect("a test reads it")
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
