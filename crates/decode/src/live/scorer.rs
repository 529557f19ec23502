//! From EEG blocks and showings to verdicts, with no actor and no clock.

use std::{collections::VecDeque, sync::Arc};

use mindpace_wire::{DetectorRates, EegBlock, ModelUpdate, Outcome, Showing, ShowingKind, Verdict};

use super::{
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
    grace_s: f64,
    adapt: bool,
    model: Option<Arc<Model>>,
    model_id: u64,
    /// The model's detector for the current stream, or why the two do not fit. `None` until the
    /// next block.
    detector: Option<Result<Detector, String>>,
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
            (Arrival::Start, _) | (_, None) => self.make_detector(block),
            (Arrival::AfterGap, Some(Ok(detector))) => detector.handle_gap(),
            _ => {}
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

    /// Changes the model. Epochs that have begun become unusable.
    pub fn handle_model(&mut self, update: &ModelUpdate) -> Result<(), Error> {
        if update.id != self.model_id {
            let read = || Model::from_json(&update.model_json, "the model update");
            let model = (!update.withdrawn).then(read).transpose()?;
            (self.model, self.model_id, self.detector) = (model.map(Arc::new), update.id, None);
        }
        Ok(())
    }

    /// Declares unusable each epoch that should have been whole by `now_s`.
    pub fn handle_timeout(&mut self, now_s: f64) {
        let late: Vec<_> = self
            .pending
            .extract_if(.., |pending| pending.deadline_s <= now_s)
            .collect();
        for pending in late {
            self.give_up(&pending, self.why_late(&pending));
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

    fn make_detector(&mut self, block: &EegBlock) {
        self.detector = self.model.clone().map(|model| {
            let detector = Detector::new(model, &block.channels, block.sample_rate_hz);
            let mut detector =
                detector.map_err(|error| format!("the model does not fit the EEG: {error}"))?;
            if self.adapt {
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
