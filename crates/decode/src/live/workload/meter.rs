//! Gives a reading of the workload index at regular times, and follows the person's rest.

use std::collections::VecDeque;

use mindpace_signal::quantile::{Method, quantile};
use mindpace_wire::{EegBlock, Workload, WorkloadModel};

use super::{
    super::{Decoded, activity::Activity},
    OwnRest, Reader,
};
use crate::{Error, Model, alignment::typical_covariance, cut::Cut, linalg::Matrix};

/// A person's rest is first taken from so many windows without work at the console.
const FIRST_WINDOWS: usize = 15;
/// Its level then follows the latest so many of those windows.
const FOLLOWED_WINDOWS: usize = 90;
/// The level is moved once in so many readings, and each time the log is told.
const READINGS_PER_MOVE: u32 = 30;
/// The console cannot see all work, so rest is placed by the lower quartile of the scores. For
/// normal scores, that lies this many standard deviations below their mean.
const QUARTILE_DEPTH: f64 = 0.6745;
/// A reading that is due this far from the signal's time means that a clock has stepped.
const MAX_STEP_S: f64 = 30.0;

/// Reads one person's workload with one model.
pub(in crate::live) struct Meter {
    pub(in crate::live) id: u64,
    reader: Reader,
    period_s: f64,
    simulated: bool,
    own: Option<OwnRest>,
    /// The windows from which the person's rest is to be taken, until it has been.
    first_windows: Vec<Cut>,
    /// The latest scores without work at the console, and how many came since the level last moved.
    free_scores: VecDeque<f64>,
    n_fresh: u32,
    readings_since_move: u32,
    /// The time of the next reading. `None` until EEG has come.
    next_s: Option<f64>,
    /// When a reading was last given up for want of EEG.
    gave_up_s: f64,
    /// The log has not been told the model.
    is_news: bool,
}

impl Meter {
    /// Without `rest_json`, the person's rest is found from the signal.
    pub(in crate::live) fn new(id: u64, model: Model, rest_json: &str) -> Result<Self, Error> {
        let reader = Reader::new(model)?;
        let known = Some(rest_json).filter(|text| !text.is_empty());
        let own = known.map(|text| OwnRest::from_json(text, &reader.model, &reader.rest));
        Ok(Self {
            id,
            period_s: reader.model.pipeline().every_s.unwrap_or(1.0),
            simulated: false,
            own: own.transpose()?,
            reader,
            first_windows: Vec::new(),
            free_scores: VecDeque::new(),
            n_fresh: 0,
            readings_since_move: 0,
            next_s: None,
            gave_up_s: f64::NEG_INFINITY,
            is_news: true,
        })
    }

    /// What the model can still do, or cannot, if the stream lacks some of its electrodes.
    pub(in crate::live) fn limitation(&self) -> Option<String> {
        match &self.reader.stream {
            Some(Err(unfit)) => Some(format!("There is no workload index, since {unfit}.")),
            _ => Some(format!(
                "Workload index: {}",
                self.reader.limitation.as_ref()?
            )),
        }
    }

    /// The stream has other channels or another rate, so the person's rest is found anew.
    pub(in crate::live) fn handle_new_headset(&mut self) {
        (self.reader.stream, self.reader.limitation, self.own) = (None, None, None);
        self.first_windows.clear();
        self.free_scores.clear();
    }

    /// Has the model told again before the next index, for a log that has only just begun.
    pub(in crate::live) fn retell(&mut self) {
        self.is_news = true;
    }

    pub(in crate::live) fn handle_block(
        &mut self,
        block: &EegBlock,
        samples: &[f32],
        follows_gap: bool,
        activity: &Activity,
        out: &mut VecDeque<Decoded>,
    ) {
        self.reader.handle_block(block, samples, follows_gap);
        self.simulated = block.simulated;
        let end_s = block.end_s();
        let is_near = |next_s: &f64| (next_s - end_s).abs() < MAX_STEP_S;
        let mut next_s = self
            .next_s
            .filter(is_near)
            .unwrap_or_else(|| self.after(end_s));
        while next_s <= end_s
            && let Some(window) = self.reader.window(next_s)
        {
            let is_free = activity.is_free_since(next_s - self.reader.model.pipeline().span_s());
            let index = window.and_then(|window| self.read(window, is_free, out));
            out.push_back(self.reading(next_s, index));
            next_s = self.after(next_s + self.period_s / 2.0);
        }
        self.next_s = Some(next_s);
    }

    /// When the next reading is to be given up, if its EEG may come `grace_s` late.
    pub(in crate::live) fn deadline_s(&self, grace_s: f64) -> Option<f64> {
        Some((self.next_s? + grace_s).max(self.gave_up_s + self.period_s))
    }

    pub(in crate::live) fn handle_timeout(&mut self, now_s: f64, grace_s: f64) -> Option<Decoded> {
        self.gave_up_s = self.gave_up_s.min(now_s);
        self.deadline_s(grace_s).filter(|&due_s| due_s <= now_s)?;
        let time_s = self
            .next_s?
            .max(self.after(now_s - grace_s) - self.period_s);
        (self.next_s, self.gave_up_s) = (Some(time_s + self.period_s), now_s);
        Some(self.reading(time_s, Err("the EEG stopped or came late".into())))
    }

    /// The first time of a reading after `time_s`.
    fn after(&self, time_s: f64) -> f64 {
        (((time_s / self.period_s).floor() + 1.0) * self.period_s).max(time_s.next_up())
    }

    fn reading(&self, time_s: f64, index: Result<f64, String>) -> Decoded {
        Decoded::Workload(Workload {
            time_s,
            index: index.as_ref().ok().copied(),
            reason: index.err().unwrap_or_default(),
            dprime: self.reader.rest.dprime,
            simulated: self.simulated,
        })
    }

    fn read(
        &mut self,
        window: Cut,
        is_free: bool,
        out: &mut VecDeque<Decoded>,
    ) -> Result<f64, String> {
        let Some(own) = &mut self.own else {
            self.first_windows.extend(is_free.then_some(window));
            let found = self.first_windows.len();
            if found == FIRST_WINDOWS {
                self.find_rest();
            }
            return Err(format!(
                "finding the person's rest: {found} of {FIRST_WINDOWS} readings without work at the console, which a pause of 40 s gives"
            ));
        };
        let Reader { model, rest, .. } = &self.reader;
        self.readings_since_move += 1;
        let is_due = self.readings_since_move >= READINGS_PER_MOVE;
        if is_due {
            let pull = f64::from(self.n_fresh) / f64::from(2 * READINGS_PER_MOVE);
            let level = level_of(&self.free_scores, rest.spread).unwrap_or(own.level);
            own.level += pull * (level - own.level);
            (self.n_fresh, self.readings_since_move) = (0, 0);
        }
        if is_due || self.is_news {
            let tells_model = std::mem::take(&mut self.is_news);
            out.push_back(Decoded::WorkloadModel(WorkloadModel {
                id: self.id,
                model_json: if tells_model {
                    model.to_json()
                } else {
                    String::new()
                },
                rest_json: own.to_json(),
            }));
        }
        let score = own.score(window, model)?;
        if is_free {
            if self.free_scores.len() >= FOLLOWED_WINDOWS {
                self.free_scores.pop_front();
            }
            self.free_scores.push_back(score);
            self.n_fresh += 1;
        }
        Ok((score - own.level) / rest.spread)
    }

    fn find_rest(&mut self) {
        let Reader { model, rest, .. } = &self.reader;
        let mut windows = std::mem::take(&mut self.first_windows);
        for window in &mut windows {
            window.fill_in(&rest.covariances);
        }
        let covariance = |branch| {
            let views: Vec<Matrix> = windows.iter().map(|window| window.view(branch)).collect();
            typical_covariance(&Vec::from_iter(&views))
        };
        let covariances = (0..rest.covariances.len()).map(covariance).collect();
        let mut own = OwnRest::new(covariances, 0.0, rest);
        let scores = windows.into_iter().map(|window| own.score(window, model));
        self.free_scores = scores.flatten().collect();
        if let Some(level) = level_of(&self.free_scores, rest.spread) {
            own.level = level;
            (self.own, self.is_news) = (Some(own), true);
        }
    }
}

/// The mean of those scores that are of rest, if there are enough to tell.
fn level_of(scores: &VecDeque<f64>, spread: f64) -> Option<f64> {
    let quartile = quantile(scores.iter().copied(), 0.25, Method::Linear)?;
    (2 * scores.len() >= FIRST_WINDOWS).then_some(quartile + QUARTILE_DEPTH * spread)
}
