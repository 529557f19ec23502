//! Fits a calibrated model to live work, which is another contrast than the oddball.
//!
//! Only messages that were answered promptly count: the others would teach it that overload is
//! normal. After each batch of them, the model is trained on the oddball and the batches before,
//! and its threshold is set on the new batch, which it has not seen.
//!
//! A person's model learns only from that person: from their own answers, and their own EEG. The
//! answers of the simulated operator count for a model of simulated EEG alone.

use std::sync::mpsc::{Receiver, sync_channel};

use mindpace_decode::Model;
use mindpace_eeg::{MemoryRecording, Recording};
use mindpace_wire::{Event, Operator, StationState, event::What};

use super::{NONTARGET, TARGET, boxed, labels, recent_eeg::RecentEeg, train};
use crate::session::{Error, Station, Subscription};

/// The reference operator's median is 1.5 s when free, and a message waits much longer when not.
const PROMPT_S: f64 = 4.0;
const BATCH_MESSAGES: usize = 8;
const BATCHES: usize = 5;
/// The signal that is kept around a message: time for filters to settle, and for its epoch.
const BEFORE_S: f64 = 10.0;
const AFTER_S: f64 = 2.0;
/// Windows that start this long before a message are its standards, if they are quiet.
const STANDARDS_S: [f64; 4] = [5.0, 4.0, 3.0, 2.0];
/// As in Kirchner et al. 2016: nothing within 1 s of a window of 1 s.
const QUIET_S: std::ops::Range<f64> = -1.0..2.0;
const KEEP_S: f64 = 60.0;

pub(super) struct Refiner {
    pub(super) model: Model,
    /// Empty for a model from an earlier sitting, of which only the threshold can be set.
    training: Vec<MemoryRecording>,
    batch: Vec<MemoryRecording>,
    batches_done: usize,
    messages_used: usize,
    /// Onsets of prompt messages whose signal is still to come.
    waiting_s: Vec<f64>,
    /// When something was shown or done.
    busy_s: Vec<f64>,
    /// Since when the controls have been with someone whose answers count.
    counted_since_s: Option<f64>,
    eeg: RecentEeg,
    events: Receiver<Event>,
    _subscriptions: [Subscription; 2],
}

impl Refiner {
    pub(super) fn start(
        station: &Station,
        model: Model,
        oddball: Option<MemoryRecording>,
    ) -> Result<Self, Error> {
        let (sender, events) = sync_channel(4096);
        let handovers = sender.clone();
        let subscriptions = [
            station.subscribe(&station.keys.event(), move |event| {
                sender.try_send(event).ok();
            })?,
            // The state tells of a handover that came earlier, or whose event was lost.
            station.subscribe(&station.keys.state(), move |state: StationState| {
                let handover = Event {
                    time_s: state.time_s,
                    what: Some(What::HandedOver(state.operator)),
                    ..Event::default()
                };
                handovers.try_send(handover).ok();
            })?,
        ];
        Ok(Self {
            model,
            training: oddball.into_iter().collect(),
            batch: Vec::new(),
            batches_done: 0,
            messages_used: 0,
            waiting_s: Vec::new(),
            busy_s: Vec::new(),
            counted_since_s: None,
            eeg: RecentEeg::start(station, KEEP_S)?,
            events,
            _subscriptions: subscriptions,
        })
    }

    /// Takes in what has happened, and says whether a batch is ready for [`Refiner::refine`].
    pub(super) fn listen(&mut self, now_s: f64) -> bool {
        for event in self.events.try_iter() {
            match event.what {
                Some(What::HandedOver(to)) => {
                    let counts = to != i32::from(Operator::Simulated) || self.model.simulated();
                    let since_s = self.counted_since_s.unwrap_or(event.time_s);
                    self.counted_since_s = counts.then_some(since_s);
                }
                Some(What::Shown(showing)) => {
                    self.busy_s.extend(showing.onset_s);
                }
                Some(What::Acknowledged(task)) => {
                    let is_new = |onset_s: &f64| !self.waiting_s.contains(onset_s);
                    let prompt = task
                        .first_shown_s
                        .filter(|onset_s| event.time_s - onset_s <= PROMPT_S);
                    let since_s = self.counted_since_s.unwrap_or(f64::INFINITY);
                    let counted = prompt.filter(|onset_s| *onset_s >= since_s);
                    self.waiting_s.extend(counted.filter(is_new));
                }
                Some(What::Selected(_) | What::Commanded(_)) => self.busy_s.push(event.time_s),
                _ => {}
            }
        }
        let end_s = self.eeg.end_s().unwrap_or(f64::NEG_INFINITY);
        for onset_s in self
            .waiting_s
            .extract_if(.., |onset_s| *onset_s + AFTER_S <= end_s)
        {
            let is_quiet =
                |start_s: &f64| !self.busy_s.iter().any(|s| QUIET_S.contains(&(s - start_s)));
            let standards = STANDARDS_S
                .map(|before_s| onset_s - before_s)
                .into_iter()
                .filter(is_quiet);
            let mut markers = Vec::from_iter(standards.map(|start_s| (start_s, NONTARGET)));
            markers.push((onset_s, TARGET));
            let signal = self
                .eeg
                .cut(onset_s - BEFORE_S, onset_s + AFTER_S, &markers);
            let is_alike = |cut: &MemoryRecording| cut.info().simulated == self.model.simulated();
            self.batch.extend(signal.filter(is_alike));
        }
        for times_s in [&mut self.busy_s, &mut self.waiting_s] {
            times_s.retain(|time_s| now_s - time_s < KEEP_S);
        }
        self.batch.len() >= BATCH_MESSAGES
    }

    /// The model that the batch leads to. It takes some seconds.
    pub(super) fn refine(&self) -> impl FnOnce() -> Result<Model, Error> + Send {
        let (model, training, batch) = (&self.model, &self.training, &self.batch);
        move || {
            let mut model = match training.len() {
                0 | 1 => model.clone(),
                _ => train(model.pipeline(), training, model.channels())?,
            };
            let scored = model
                .evaluate(&model.cut(&mut boxed(batch), &labels())?)?
                .epochs;
            let scores = |target| {
                let usable = scored
                    .iter()
                    .filter(|epoch| epoch.outcome != mindpace_decode::Outcome::Unusable);
                Vec::from_iter(
                    usable
                        .filter(|epoch| epoch.target == target)
                        .map(|epoch| epoch.score),
                )
            };
            model.recalibrate(&scores(true), &scores(false))?;
            Ok(model)
        }
    }

    /// Goes on to the next batch, with the model that this one led to, if it led to one.
    pub(super) fn advance(&mut self, model: Option<Model>) {
        let batch = std::mem::take(&mut self.batch);
        if let Some(model) = model {
            self.model = model;
            self.batches_done += 1;
            self.messages_used += batch.len();
            if !self.training.is_empty() {
                self.training.extend(batch);
            }
        }
    }

    pub(super) fn is_done(&self) -> bool {
        self.batches_done >= if self.training.is_empty() { 1 } else { BATCHES }
    }

    pub(super) fn status(&self) -> String {
        match (self.batches_done, self.messages_used) {
            (0, _) => format!("threshold to be set on the first {BATCH_MESSAGES} prompt answers"),
            (1, messages) => format!("threshold set on {messages} messages"),
            (_, messages) => format!("refined on {messages} messages"),
        }
    }
}
