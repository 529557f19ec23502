//! Learns a person's P300 from the messages that they answer promptly.
//!
//! A message that waits for its answer may have met a person who was occupied, and learning from it
//! would take overload for normal.

mod evidence;
mod lesson;

use std::{collections::VecDeque, sync::Arc};

use mindpace_signal::Missing;
use mindpace_wire::{EegBlock, Event, Learning, ShowingKind, event::What};

pub(super) use self::lesson::Advice;
pub use self::lesson::{Learned, Lesson};
use self::{evidence::Evidence, lesson::Trial};
use super::{activity::Activity, monitor};
use crate::{
    Model, Pipeline, cut::Cut, cutter::Cutter, electrodes::is_dead, folds::pick,
    timed_cutter::TimedCutter,
};

/// The name of the pipeline in a model that was learned here. Logs hold it, so it must not change.
const PIPELINE_NAME: &str = "learned at work";
/// An answer within this time is prompt.
const PROMPT_S: f64 = 6.0;
/// Quiet windows are looked for in so many places before a message, and the nearest few are taken.
const QUIET_PLACES: u32 = 12;
const QUIET_WINDOWS: usize = 6;
/// A little more than an epoch, so that no two windows share a sample.
const QUIET_SPACING_S: f64 = 1.05;
/// A model rests on the latest so many messages.
const MAX_TRIALS: usize = 150;
/// More messages than can await a prompt answer.
const MAX_AWAITED: usize = 16;

/// Whether a model is one that a [`Learner`] made.
pub(super) fn is_learned(model: &Model) -> bool {
    model.pipeline().name() == PIPELINE_NAME
}

/// A lesson is due once so many more messages have been answered.
fn lesson_size(n_answered: u32) -> u32 {
    match n_answered {
        0..30 => 3,
        30..60 => 5,
        _ => 10,
    }
}

/// A first showing that has not become a trial yet.
struct Awaited {
    task_id: u64,
    onset_s: f64,
    is_answered: bool,
}

/// Gathers the trials of one person on one headset.
pub(super) struct Learner {
    pipeline: Pipeline,
    channels: Vec<String>,
    simulated: bool,
    stream: TimedCutter,
    awaited: VecDeque<Awaited>,
    /// The onset of the latest message that was used. No window before it is used again.
    used_until_s: f64,
    trials: VecDeque<Trial>,
    n_answered: u32,
    /// The count of answered messages when the last lesson began.
    n_taught: u32,
    /// The id of the lesson that is under way.
    lesson_id: Option<u64>,
    evidence: Evidence,
    pub(super) in_use: bool,
}

impl Learner {
    /// A learner for the stream of `block`, unless that has no EEG or is too slow to filter.
    pub(super) fn new(block: &EegBlock, photodiode: Option<&str>) -> Option<Self> {
        let channels = electrode_names(block, photodiode);
        if channels.is_empty() {
            return None;
        }
        let pipeline = Pipeline::default().renamed(PIPELINE_NAME);
        let available = Vec::from_iter(block.channels.iter().map(String::as_str));
        let cutter = Cutter::new(&pipeline, &channels, &available, block.sample_rate_hz, 0).ok()?;
        Some(Self {
            pipeline,
            channels,
            simulated: block.simulated,
            stream: TimedCutter::new(cutter, block.sample_rate_hz),
            awaited: VecDeque::new(),
            used_until_s: f64::NEG_INFINITY,
            trials: VecDeque::new(),
            n_answered: 0,
            n_taught: 0,
            lesson_id: None,
            evidence: Evidence::default(),
            in_use: false,
        })
    }

    pub(super) fn handle_event(&mut self, event: &Event) {
        match &event.what {
            Some(What::Shown(showing)) if showing.kind() == ShowingKind::First => {
                // A scheduler that restarts sends its last events again.
                let latest_s = self
                    .awaited
                    .back()
                    .map_or(self.used_until_s, |it| it.onset_s);
                if let Some(onset_s) = showing.onset_s.filter(|&onset_s| onset_s > latest_s) {
                    if self.awaited.len() == MAX_AWAITED {
                        self.awaited.pop_front();
                    }
                    self.awaited.push_back(Awaited {
                        task_id: showing.task_id,
                        onset_s,
                        is_answered: false,
                    });
                }
            }
            // An answer that follows a reminder does not show that the first message was noticed.
            Some(What::Shown(showing)) if showing.kind() == ShowingKind::Repeat => {
                self.awaited
                    .retain(|it| it.is_answered || it.task_id != showing.task_id);
            }
            Some(What::Acknowledged(task) | What::Answered(task)) => {
                for awaited in self.awaited.iter_mut().filter(|it| it.task_id == task.id) {
                    awaited.is_answered |= event.time_s - awaited.onset_s <= PROMPT_S;
                }
            }
            _ => {}
        }
    }

    pub(super) fn handle_block(
        &mut self,
        block: &EegBlock,
        samples: &[f32],
        follows_gap: bool,
        activity: &Activity,
    ) {
        self.stream.handle_block(block, samples, follows_gap);
        while let Some(index) = self.awaited.iter().position(|it| it.is_answered) {
            let onset_s = self.awaited[index].onset_s;
            match self.stream.cut(onset_s) {
                Ok(cut) => self.add_trial(onset_s, cut, activity),
                Err(Missing::NotYet) => break,
                Err(Missing::Gone) => {}
            }
            self.awaited.drain(..=index);
            self.used_until_s = onset_s;
        }
    }

    fn add_trial(&mut self, onset_s: f64, message: Cut, activity: &Activity) {
        // Which electrodes are left out is decided later, from all of the epochs.
        let has_signal = |cut: &Cut| {
            let n_dead = cut.conditions.iter().filter(|&&it| is_dead(it)).count();
            2 * n_dead <= cut.conditions.len()
        };
        let starts = (1..=QUIET_PLACES).map(|place| onset_s - f64::from(place) * QUIET_SPACING_S);
        let mut quiet: Vec<_> = starts
            .filter(|&start_s| start_s > self.used_until_s)
            .filter(|&start_s| activity.is_quiet(start_s, start_s + self.pipeline.span_s()))
            .filter_map(|start_s| Some((start_s, Arc::new(self.stream.cut(start_s).ok()?))))
            .filter(|(_, cut)| has_signal(cut))
            .take(QUIET_WINDOWS)
            .collect();
        if quiet.is_empty() || !has_signal(&message) {
            return;
        }
        quiet.reverse();
        if self.trials.len() == MAX_TRIALS {
            self.trials.pop_front();
        }
        let message = (onset_s, Arc::new(message));
        self.trials.push_back(Trial { quiet, message });
        self.n_answered += 1;
    }

    /// The next lesson, if one is due and none is under way. It gets this `id`.
    pub(super) fn poll_lesson(&mut self, id: u64) -> Option<Lesson> {
        let size = lesson_size(self.n_taught);
        if self.lesson_id.is_some() || self.n_answered < (self.n_taught / size + 1) * size {
            return None;
        }
        let n_new = self.n_answered - std::mem::replace(&mut self.n_taught, self.n_answered);
        self.lesson_id = Some(id);
        Some(Lesson {
            id,
            pipeline: self.pipeline.clone(),
            channels: self.channels.clone(),
            simulated: self.simulated,
            trials: self.trials.iter().cloned().collect(),
            n_new: self.trials.len().min(n_new as usize),
            evidence: self.evidence.clone(),
            in_use: self.in_use,
        })
    }

    /// What to do about a lesson. That of an earlier person or headset is passed over.
    pub(super) fn handle_learned(&mut self, learned: Learned) -> Advice {
        if self.lesson_id.take_if(|id| *id == learned.id).is_none() {
            return Advice::Wait;
        }
        self.evidence = learned.evidence;
        learned.advice
    }

    pub(super) fn state(&self) -> Learning {
        Learning {
            in_use: self.in_use,
            answered: self.n_answered,
            tested: self.evidence.n_tested,
            auc: self.evidence.auc(),
            evidence: self.evidence.progress(),
        }
    }
}

fn electrode_names(block: &EegBlock, photodiode: Option<&str>) -> Vec<String> {
    let photodiode = monitor::find_photodiode(&block.channels, photodiode);
    pick(&block.channels, &monitor::electrodes(block, photodiode))
}
