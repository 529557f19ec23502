//! Live detection: blocks and onsets in, verdicts out.

use std::{collections::VecDeque, sync::Arc};

use mindpace_signal::Missing;
use mindpace_wire::EegBlock;

use crate::{
    Error, Model, Outcome,
    cut::Cut,
    cutter::{Cutter, HISTORY_S},
    timed_cutter::TimedCutter,
};

/// The most onsets that wait, verdicts that are not yet polled, and ids that are remembered.
const MAX_QUEUED: usize = 4096;
/// How long after the end of an epoch its samples may still arrive.
const PATIENCE_S: f64 = 3.0;

/// The reading of one onset.
#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    /// As given with the onset.
    pub id: u64,
    /// As given with the onset.
    pub onset_s: f64,
    /// Detected, undetected or unusable.
    pub outcome: Outcome,
    /// Higher is more like a target. None if no epoch could be cut.
    pub score: Option<f64>,
    /// Of a target, given even odds beforehand.
    pub probability: Option<f64>,
    /// Why it is unusable.
    pub reason: String,
}

#[derive(Clone, Copy, Debug)]
struct Onset {
    id: u64,
    time_s: f64,
}

/// Runs a model on a stream. Each onset gets exactly one verdict, and no score depends on how the
/// samples were divided into blocks.
#[derive(Clone, Debug)]
pub struct Detector {
    model: Arc<Model>,
    stream: TimedCutter,
    /// In order of time.
    waiting: VecDeque<Onset>,
    known_ids: VecDeque<u64>,
    verdicts: VecDeque<Verdict>,
}

impl Detector {
    /// A detector for a stream of these channels. It fails, and lists them, if some of the model's are missing.
    pub fn new(
        model: Arc<Model>,
        channels: &[impl AsRef<str>],
        rate_hz: f64,
    ) -> Result<Self, Error> {
        Self::lacking(model, channels, rate_hz, 0)
    }

    /// The same, but up to `may_lack` missing channels are estimated from the others.
    pub(crate) fn lacking(
        model: Arc<Model>,
        channels: &[impl AsRef<str>],
        rate_hz: f64,
        may_lack: usize,
    ) -> Result<Self, Error> {
        let available: Vec<&str> = channels.iter().map(AsRef::as_ref).collect();
        let (pipeline, wanted) = (model.pipeline(), model.channels());
        let cutter = Cutter::new(pipeline, wanted, &available, rate_hz, may_lack)?;
        Ok(Self {
            stream: TimedCutter::new(cutter, rate_hz),
            model,
            waiting: VecDeque::new(),
            known_ids: VecDeque::new(),
            verdicts: VecDeque::new(),
        })
    }

    /// Makes it follow the background's spatial covariance over the last two minutes, and align each
    /// epoch to that of the training signal: for a model from another day or person.
    pub fn adapting(mut self) -> Self {
        self.stream.cutter.adapt_to(&self.model.covariances);
        self
    }

    /// The model that it runs.
    pub fn model(&self) -> &Arc<Model> {
        &self.model
    }

    /// From an onset until its verdict can be given, with the filters' delay.
    pub fn latency_s(&self) -> f64 {
        self.stream.cutter.latency_s()
    }

    /// Takes interleaved samples of all the stream's channels. The first was measured at `start_s`.
    pub fn handle_block(&mut self, start_s: f64, samples: &[f32]) {
        if !start_s.is_finite() {
            return self.handle_gap();
        }
        if self.stream.is_broken_before(start_s) {
            self.handle_gap();
        }
        self.stream.anchor(start_s);
        for piece in samples.chunks(self.stream.cutter.piece_len()) {
            self.stream.cutter.push(piece);
            self.score_what_is_ready();
        }
    }

    /// Samples were lost, or the stream has ended. Epochs that had begun and not ended are unusable.
    pub fn handle_gap(&mut self) {
        self.stream.cutter.flush();
        self.score_what_is_ready();
        self.give_up_before(
            self.stream.end_s().unwrap_or(f64::MIN),
            "the signal has a gap",
        );
        self.stream.reset();
    }

    /// Asks for a verdict on the epoch at `onset_s`, ahead of its samples or up to 30 s after them.
    /// An id that was given before is ignored.
    pub fn handle_onset(&mut self, id: u64, onset_s: f64) {
        if self.known_ids.contains(&id) {
            return;
        }
        push_bounded(&mut self.known_ids, id);
        let onset = Onset {
            id,
            time_s: onset_s,
        };
        if !onset_s.is_finite() {
            return self.give_up(onset, "the onset has no time");
        }
        if self.waiting.len() >= MAX_QUEUED {
            return self.give_up(onset, "too many epochs are waiting");
        }
        self.waiting.insert(
            self.waiting
                .partition_point(|other| other.time_s <= onset_s),
            onset,
        );
        self.score_what_is_ready();
    }

    /// Gives up on epochs whose samples are more than 3 s overdue.
    pub fn handle_timeout(&mut self, now_s: f64) {
        self.give_up_before(
            now_s - self.latency_s() - PATIENCE_S,
            "the signal did not arrive in time",
        );
    }

    /// The next verdict, if one is ready.
    pub fn poll_verdict(&mut self) -> Option<Verdict> {
        self.verdicts.pop_front()
    }

    /// Takes a block from before it was made, so that its filters have settled by the present.
    pub(crate) fn catch_up(&mut self, block: &EegBlock, samples: &[f32]) {
        self.stream.handle_block(block, samples, false);
    }

    fn score_what_is_ready(&mut self) {
        while let (Some(&onset), Some(end_s)) = (self.waiting.front(), self.stream.end_s()) {
            match self.stream.cut(onset.time_s) {
                Ok(cut) => self.score(onset, &cut),
                Err(Missing::NotYet) => break,
                Err(Missing::Gone) if end_s - onset.time_s > HISTORY_S => {
                    self.give_up(onset, "the onset was told too late")
                }
                Err(Missing::Gone) => self.give_up(onset, "the signal has a gap"),
            }
            self.waiting.pop_front();
        }
    }

    fn score(
        &mut self,
        Onset {
            id,
            time_s: onset_s,
        }: Onset,
        cut: &Cut,
    ) {
        let (reading, rejection) = self.model.read(cut);
        let (outcome, reason) = self.model.judge(cut, reading.score, rejection);
        let (score, probability) = (
            Some(reading.score),
            Some(self.model.probability(reading.score)),
        );
        push_bounded(
            &mut self.verdicts,
            Verdict {
                id,
                onset_s,
                outcome,
                score,
                probability,
                reason,
            },
        );
    }

    fn give_up_before(&mut self, time_s: f64, reason: &str) {
        while let Some(onset) = self.waiting.pop_front_if(|onset| onset.time_s < time_s) {
            self.give_up(onset, reason);
        }
    }

    fn give_up(
        &mut self,
        Onset {
            id,
            time_s: onset_s,
        }: Onset,
        reason: &str,
    ) {
        let (outcome, reason) = (Outcome::Unusable, reason.to_owned());
        push_bounded(
            &mut self.verdicts,
            Verdict {
                id,
                onset_s,
                outcome,
                score: None,
                probability: None,
                reason,
            },
        );
    }
}

fn push_bounded<T>(queue: &mut VecDeque<T>, item: T) {
    if queue.len() == MAX_QUEUED {
        queue.pop_front();
    }
    queue.push_back(item);
}
