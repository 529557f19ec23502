//! The stimulus engine: from a paradigm and a seed to blocks of timed stimuli.

use std::collections::BTreeSet;

use mindpace_wire::{
    Figure, PlannedStimulus, Question, Shape, StimulusBlock, StimulusOnset, figure, question,
};
use rand::{
    Rng, SeedableRng,
    seq::{IndexedRandom, SliceRandom},
};
use rand_chacha::ChaCha8Rng;

use super::{BlockQuestion, Class, Paradigm, Stream, Task, figure::Painter};

/// The empty stage before a block's first stimulus, for the eyes to settle.
const LEAD_IN_S: f64 = 2.0;
/// The least wait after its last stimulus, so that the epoch is free of the next screen.
const LEAD_OUT_S: f64 = 2.0;
const CELL_COLOUR: &str = "#2a2e35";

/// Stimuli that run without a break, with what comes before and after them.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    /// What to do, for the screen before it.
    pub instructions: String,
    /// What to look for, for that screen.
    pub cue: Vec<Figure>,
    /// In order of time.
    pub trials: Vec<Trial>,
    /// From its start to when the last answer is due.
    pub duration_s: f64,
    /// What is asked after it.
    pub question: Option<Question>,
    backdrop: Vec<Figure>,
    keys: Vec<String>,
}

/// One stimulus of a [`Block`].
#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    /// Its record for the log, with the onset as planned from the start of the block.
    pub stimulus: StimulusOnset,
    duration_s: f64,
    picture: Vec<Figure>,
    tone_hz: f64,
    /// What it adds to the answer to the block's question: points, or the number of its cell.
    counts: Option<u32>,
}

impl Paradigm {
    /// The blocks of `task`, or of the first task by name if there is no such one.
    ///
    /// Each class has its exact share of all blocks together, so that the count in any one block
    /// cannot be known beforehand.
    pub fn plan(&self, task: &str, seed: u64) -> Vec<Block> {
        let Some(task) = self.tasks.get(task).or(self.tasks.values().next()) else {
            return Vec::new();
        };
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let mut decks: Vec<_> = (self.streams.iter())
            .map(|stream| deck(stream, self.blocks * self.per_block(stream), &mut rng))
            .collect();
        (0..self.blocks)
            .map(|_| self.block(task, &mut decks, &mut rng))
            .collect()
    }

    fn per_block(&self, stream: &Stream) -> usize {
        (self.block_s / stream.interval_s).round() as usize
    }

    fn block(&self, task: &Task, decks: &mut [Vec<&Class>], rng: &mut ChaCha8Rng) -> Block {
        let mut painter = Painter::new(&self.pools, rng);
        let cue = self
            .cue
            .iter()
            .map(|spec| painter.paint(spec, rng))
            .collect();
        let mut backdrop = self.cells();
        backdrop.extend(self.backdrop.iter().map(|spec| painter.paint(spec, rng)));

        let mut trials = Vec::new();
        for (stream, deck) in self.streams.iter().zip(decks) {
            let mut onset_s = LEAD_IN_S;
            for class in deck.drain(..self.per_block(stream)) {
                let (picture, cell) = self.picture(class, &mut painter, rng);
                trials.push(Trial {
                    stimulus: StimulusOnset {
                        label: class.label().to_owned(),
                        onset_s,
                        auditory: picture.is_empty(),
                        key: task.keys.get(&class.name).cloned().unwrap_or_default(),
                    },
                    duration_s: stream.duration_s,
                    picture,
                    tone_hz: class.tones_hz.choose(rng).copied().unwrap_or(0.0),
                    counts: task
                        .question
                        .as_ref()
                        .and_then(|question| question.counts(class, cell)),
                });
                onset_s += stream.interval_s + stream.jitter_s * rng.random_range(-1.0..=1.0);
            }
        }
        trials.sort_by(|a, b| a.stimulus.onset_s.total_cmp(&b.stimulus.onset_s));
        let wait_s = LEAD_OUT_S.max(self.response_window_s[1]);
        let ends_s = trials
            .iter()
            .map(|trial| trial.stimulus.onset_s + wait_s.max(trial.duration_s));
        Block {
            instructions: task.instructions.trim().to_owned(),
            cue,
            duration_s: ends_s.fold(0.0, f64::max),
            question: task
                .question
                .as_ref()
                .map(|question| question.ask(self.grid, trials.len())),
            trials,
            backdrop,
            keys: Vec::from_iter(BTreeSet::from_iter(task.keys.values().cloned())),
        }
    }

    /// A picture of `class`, and the number of the cell that it is in.
    fn picture(
        &self,
        class: &Class,
        painter: &mut Painter,
        rng: &mut ChaCha8Rng,
    ) -> (Vec<Figure>, u32) {
        let side = self.grid.unwrap_or(1);
        let cell = rng.random_range(0..side * side);
        let picture = class.picture.iter().map(|spec| {
            let mut figure = painter.paint(spec, rng);
            if spec.on_grid {
                (figure.x, figure.y) = centre(cell, side);
            }
            figure
        });
        (picture.collect(), cell + 1)
    }

    /// The empty grid.
    fn cells(&self) -> Vec<Figure> {
        let side = self.grid.unwrap_or(0);
        let cell = |cell| {
            let (x, y) = centre(cell, side);
            let kind = Some(figure::Kind::Shape(Shape::Square.into()));
            Figure {
                x,
                y,
                size: 0.9 / f64::from(side),
                colour: CELL_COLOUR.into(),
                kind,
            }
        };
        (0..side * side).map(cell).collect()
    }
}

fn centre(cell: u32, side: u32) -> (f64, f64) {
    let along = |index: u32| (f64::from(index) + 0.5) / f64::from(side);
    (along(cell % side), along(cell / side))
}

/// `length` classes in random order, each within one of its share.
fn deck<'a>(stream: &'a Stream, length: usize, rng: &mut ChaCha8Rng) -> Vec<&'a Class> {
    let total: f64 = stream.classes.iter().map(|class| class.odds).sum();
    let (mut deck, mut odds) = (Vec::with_capacity(length), 0.0);
    for class in &stream.classes {
        odds += class.odds;
        deck.resize((odds / total * length as f64).round() as usize, class);
    }
    deck.shuffle(rng);
    deck
}

impl BlockQuestion {
    fn counts(&self, class: &Class, cell: u32) -> Option<u32> {
        match &self.cells_of {
            Some(name) => (*name == class.name).then_some(cell),
            None => self.points.get(&class.name).copied(),
        }
    }

    fn ask(&self, grid: Option<u32>, n_trials: usize) -> Question {
        let most = self
            .points
            .values()
            .max()
            .map(|points| points * n_trials as u32);
        Question {
            text: self.text.clone(),
            kind: most
                .map(question::Kind::NumberUpTo)
                .or(grid.map(question::Kind::GridSide)),
        }
    }
}

impl Block {
    /// The block for a console, starting at the site time `start_s`. A stimulus's id is its index
    /// in [`Block::trials`].
    pub fn timetable(&self, start_s: f64, beside_rovers: bool) -> StimulusBlock {
        let stimuli = (0..).zip(&self.trials).map(|(id, trial)| PlannedStimulus {
            id,
            planned_s: start_s + trial.stimulus.onset_s,
            duration_s: trial.duration_s,
            picture: trial.picture.clone(),
            tone_hz: trial.tone_hz,
        });
        StimulusBlock {
            stimuli: stimuli.collect(),
            backdrop: self.backdrop.clone(),
            keys: self.keys.clone(),
            start_s,
            end_s: start_s + self.duration_s,
            beside_rovers,
        }
    }

    /// The right answer to the block's question from someone who was shown the trials `seen`.
    pub fn right_answer<'a>(&self, seen: impl IntoIterator<Item = &'a Trial>) -> Option<String> {
        let counted = seen.into_iter().filter_map(|trial| trial.counts);
        Some(match self.question.as_ref()?.kind.as_ref()? {
            question::Kind::GridSide(_) => crate::questionnaire::cells_text(counted.collect()),
            _ => counted.sum::<u32>().to_string(),
        })
    }
}
