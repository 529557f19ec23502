//! From EEG blocks and showings to verdicts, with no actor and no clock.

use std::{collections::VecDeque, sync::Arc};

use mindpace_wire::{DetectorRates, EegBlock, ModelUpdate, Outcome, Showing, ShowingKind, Verdict};

use super::{
    learning::is_learned,
    recent_blocks::RecentBlocks,
    sample_counter::{Arrival, SampleCounter},
    settings::DetectorSettings,
};
use crate::{Detector, Error, Model};

/// Showings that can await their verdict, and showings that are remembered so as to be scored once.
const MAX_SHOWINGS: usize = 1024;
/// A busy machine stalls for this much real time, which a faster site clock must not count as late.
const STALL_S: f64 = 0.75;
/// Stands in for a model's latency where there is none.
const USUAL_LATENCY_S: f64 = 1.0;
/// EEG that flows this far from the time of a showing is on another clock.
const APART_S: f64 = 30.0;

/// Gives each first showing exactly one verdict. Runs, simulations and replay all use it, so a
/// run's log gives that run's scores.
pub struct Scorer {
    pub(super) grace_s: f64,
    adapt: bool,
    model: Option<Arc<Model>>,
    model_id: u64,
    /// The model's detector for the current stream, or why the two do not fit. `None` until the
    /// next block.
    detector: Option<Result<Detector, String>>,
    /// What the model can still do, if the stream lacks some of its electrodes.
    limitation: Option<String>,
    /// Without a model, its verdicts say that one is being learned.
    pub(super) is_learning: bool,
    /// Kept while a model that was learned during work may come.
    recent: RecentBlocks,
    counter: SampleCounter,
    /// The samples of the most recent block.
    samples: Vec<f32>,
    seen: VecDeque<(u64, f64)>,
    pending: Vec<Pending>,
    tickets: u64,
    verdicts: VecDeque<Verdict>,
}

struct Pending {
    id: u64,
    /// Stands for it in the model's detector, since ids can come round again.
    ticket: u64,
    onset_s: f64,
    deadline_s: f64,
    /// The count of samples received when it was told.
    received: u64,
}

impl Scorer {
    /// `speed` is the run's site seconds per real second. Without a model, every verdict is unusable.
    pub fn new(settings: &DetectorSettings, speed: f64, model: Option<Arc<Model>>) -> Self {
        Self {
            grace_s: settings.late_s + STALL_S * (speed - 1.0).max(0.0),
            adapt: settings.adapt,
            model,
            model_id: 0,
            detector: None,
            limitation: None,
            is_learning: false,
            recent: RecentBlocks::default(),
            counter: SampleCounter::default(),
            samples: Vec::new(),
            seen: VecDeque::new(),
            pending: Vec::new(),
            tickets: 0,
            verdicts: VecDeque::new(),
        }
    }

    /// Takes a block, and says how it relates to those before it.
    pub fn handle_block(&mut self, block: &EegBlock) -> Arrival {
        let arrival = self.counter.admit(block);
        match (arrival, &mut self.detector) {
            (Arrival::Ignored, _) => return arrival,
            (Arrival::Start, _) | (_, None) => self.make_detector(block, arrival),
            (Arrival::AfterGap, Some(Ok(detector))) => detector.handle_gap(),
            _ => {}
        }
        match self.model.as_deref().is_none_or(is_learned) {
            true => self.recent.push(block, arrival),
            false => self.recent.clear(),
        }
        block.unpack_into(&mut self.samples);
        if let Some(Ok(detector)) = &mut self.detector {
            detector.handle_block(block.start_s, &self.samples);
        }
        self.collect();
        arrival
    }

    /// Takes a showing that was drawn. Repeats, warnings and showings told before are passed over.
    pub fn handle_showing(&mut self, showing: &Showing) {
        let (id, ShowingKind::First, Some(onset_s)) = (showing.id, showing.kind(), showing.onset_s)
        else {
            return;
        };
        // A scheduler that starts afresh counts its ids from 1 again, but releases them anew.
        let identity = (id, showing.released_s);
        if !onset_s.is_finite()
            || self.seen.contains(&identity)
            || self.pending.iter().any(|other| other.id == id)
        {
            return;
        }
        if self.seen.len() == MAX_SHOWINGS {
            self.seen.pop_front();
        }
        self.seen.push_back(identity);
        if self.awaits_learned_model() {
            return self.verdicts.push_back(learning_verdict(id, onset_s));
        }
        if self.pending.len() == MAX_SHOWINGS {
            let oldest = self.pending.remove(0);
            self.give_up(&oldest, "too many showings await their EEG".into());
        }
        let latency_s = self
            .model
            .as_ref()
            .map_or(USUAL_LATENCY_S, |model| model.latency_s());
        let deadline_s = onset_s + latency_s + self.grace_s;
        self.tickets += 1;
        self.pending.push(Pending {
            id,
            ticket: self.tickets,
            onset_s,
            deadline_s,
            received: self.counter.received,
        });
        if let Some(Ok(detector)) = &mut self.detector {
            detector.handle_onset(self.tickets, onset_s);
        }
        self.collect();
    }

    /// Changes the model. Epochs that have begun become unusable, unless it was learned during work.
    pub fn handle_model(&mut self, update: &ModelUpdate) -> Result<(), Error> {
        if update.id != self.model_id {
            let read = || Model::from_json(&update.model_json, "the model update");
            let model = (!update.withdrawn).then(read).transpose()?;
            model.iter().try_for_each(check_reads_messages)?;
            (self.model, self.model_id, self.detector) = (model.map(Arc::new), update.id, None);
            self.limitation = None;
        }
        Ok(())
    }

    pub(super) fn model(&self) -> Option<&Model> {
        self.model.as_deref()
    }

    /// What the model can still do, if the stream lacks some of its electrodes.
    pub fn limitation(&self) -> Option<&str> {
        self.limitation.as_deref()
    }

    /// Declares unusable each epoch that should have been whole by `now_s`.
    pub fn handle_timeout(&mut self, now_s: f64) {
        let late: Vec<_> = self
            .pending
            .extract_if(.., |pending| pending.deadline_s <= now_s)
            .collect();
        for pending in late {
            if self.awaits_learned_model() {
                self.verdicts
                    .push_back(learning_verdict(pending.id, pending.onset_s));
            } else {
                self.give_up(&pending, self.why_late(&pending));
            }
        }
    }

    /// The next verdict, in the order in which they were reached.
    pub fn poll_verdict(&mut self) -> Option<Verdict> {
        self.verdicts.pop_front()
    }

    /// The account of the samples so far.
    pub fn counter(&self) -> &SampleCounter {
        &self.counter
    }

    /// The interleaved samples of the most recent block that was not ignored.
    pub fn samples(&self) -> &[f32] {
        &self.samples
    }

    /// When [`Scorer::handle_timeout`] next has something to do.
    pub fn next_deadline_s(&self) -> Option<f64> {
        self.pending
            .iter()
            .map(|pending| pending.deadline_s)
            .min_by(f64::total_cmp)
    }

    /// The id of the update that brought the model, or 0 for the one that it began with.
    pub fn model_id(&self) -> u64 {
        self.model_id
    }

    /// Whether it has a model.
    pub fn has_model(&self) -> bool {
        self.model.is_some()
    }

    /// Why the model cannot read the current stream.
    pub fn mismatch(&self) -> Option<&str> {
        self.detector.as_ref()?.as_ref().err().map(String::as_str)
    }

    fn awaits_learned_model(&self) -> bool {
        self.is_learning && self.model.is_none() && self.counter.end_s().is_some()
    }

    fn make_detector(&mut self, block: &EegBlock, arrival: Arrival) {
        self.limitation = None;
        self.detector = self.model.clone().map(|model| {
            let unfit = |error| format!("the model does not fit the EEG: {error}");
            self.limitation = model.limitation(&block.channels).map_err(unfit)?;
            let (may_lack, catches_up) = (model.may_lack(), is_learned(&model));
            let detector =
                Detector::lacking(model, &block.channels, block.sample_rate_hz, may_lack);
            let mut detector = detector.map_err(unfit)?;
            if catches_up && arrival == Arrival::Next {
                self.recent
                    .replay(|block, samples| detector.catch_up(block, samples));
            }
            if self.adapt && !catches_up {
                detector = detector.adapting();
            }
            for pending in &self.pending {
                detector.handle_onset(pending.ticket, pending.onset_s);
            }
            Ok(detector)
        });
    }

    fn collect(&mut self) {
        let completed_s = self.counter.end_s();
        while let Some(Ok(detector)) = &mut self.detector
            && let Some(verdict) = detector.poll_verdict()
        {
            // One that is no longer pending has had its verdict, as late.
            let awaited = |pending: &Pending| pending.ticket == verdict.id;
            let Some(index) = self.pending.iter().position(awaited) else {
                continue;
            };
            let pending = self.pending.remove(index);
            self.verdicts.push_back(Verdict {
                showing_id: pending.id,
                completed_s,
                ..wire_verdict(verdict, detector.model())
            });
        }
    }

    fn give_up(&mut self, pending: &Pending, reason: String) {
        self.verdicts.push_back(Verdict {
            showing_id: pending.id,
            onset_s: pending.onset_s,
            outcome: Outcome::Unusable.into(),
            reason,
            ..Verdict::default()
        });
    }

    fn why_late(&self, pending: &Pending) -> String {
        let flowing = self.counter.received > pending.received;
        match (self.counter.end_s(), self.mismatch()) {
            (None, _) => "no EEG has arrived".into(),
            _ if self.model.is_none() => {
                "there is no model: train one, and pass it with --model".into()
            }
            (_, Some(mismatch)) => mismatch.into(),
            (Some(end_s), _) if flowing && (pending.onset_s - end_s).abs() > APART_S => format!(
                "the EEG and the messages do not overlap in time: their clocks are {:.0} s apart",
                (pending.onset_s - end_s).abs()
            ),
            _ if flowing => "the EEG stopped or came late".into(),
            _ => "the EEG has stopped".into(),
        }
    }
}

/// Fails for a workload model, whose scores say nothing about a message.
pub(super) fn check_reads_messages(model: &Model) -> Result<(), Error> {
    match model.pipeline().is_workload() {
        true => Err(Error::Unsuitable(
            "a workload model cannot detect a P300: pass it with --workload-model".into(),
        )),
        false => Ok(()),
    }
}

fn learning_verdict(showing_id: u64, onset_s: f64) -> Verdict {
    Verdict {
        showing_id,
        onset_s,
        outcome: Outcome::Unusable.into(),
        reason: "there is no model yet: one is being learned from the answered messages".into(),
        learning: true,
        ..Verdict::default()
    }
}

/// A detector's verdict as it goes on the bus, with the rates of the model that gave it.
pub fn wire_verdict(verdict: crate::Verdict, model: &Model) -> Verdict {
    let outcome = match verdict.outcome {
        crate::Outcome::Detected => Outcome::Detected,
        crate::Outcome::Undetected => Outcome::Undetected,
        crate::Outcome::Unusable => Outcome::Unusable,
    };
    let performance = model.performance();
    Verdict {
        showing_id: verdict.id,
        onset_s: verdict.onset_s,
        outcome: outcome.into(),
        score: verdict.score,
        probability: verdict.probability,
        reason: verdict.reason,
        completed_s: None,
        learning: false,
        rates: Some(DetectorRates {
            hit_rate: performance.hit_rate,
            false_alarm_rate: performance.false_alarm_rate,
            auc: performance.auc,
            threshold: model.threshold(),
        }),
    }
}
