//! The actor around the decoder and the monitor.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex, PoisonError},
};

use mindpace_decode::{
    Model,
    live::{Arrival, Decoded, Decoder, DetectorSettings, Learned, Monitor},
};
use mindpace_wire::{
    Alarm, ClockEstimate, EegBlock, Event, Heartbeat, ModelUpdate, Presence, SessionState, Showing,
    SignalQuality, Verdict, WorkloadModel,
};
use tracing::Span;

use super::teacher::Teacher;
use crate::{
    Failure,
    role::{Context, Handle, Role},
    telemetry,
};

const QUALITY_PERIOD_S: f64 = 1.0;
/// More showings than can await a verdict.
const MAX_TRACES: usize = 2048;
/// A recorder is told the model on this many of its heartbeats, since a message can be lost.
const TELLINGS: u32 = 3;
/// More recorders than a station has at once.
const MAX_RECORDERS: usize = 16;

/// What the detector starts with.
#[derive(Clone)]
pub struct Setup {
    settings: DetectorSettings,
    model: Option<Arc<Model>>,
    workload_model: Option<Arc<Model>>,
    /// The latest that was accepted, kept here so that it outlives a panic of the role.
    update: Arc<Mutex<Option<ModelUpdate>>>,
}

impl Setup {
    /// Without a model, verdicts are unusable until one is learned or a [`ModelUpdate`] brings one.
    pub fn new(settings: DetectorSettings, model: Option<Arc<Model>>) -> Self {
        Self {
            settings,
            model,
            workload_model: None,
            update: Arc::default(),
        }
    }

    /// Also reads the workload index, with this model.
    pub fn with_workload_model(mut self, model: Option<Arc<Model>>) -> Self {
        self.workload_model = model;
        self
    }
}

/// The role that reads the EEG after each first showing, and the workload in between.
pub struct Detector {
    setup: Setup,
    decoder: Decoder,
    teacher: Teacher,
    monitor: Option<Monitor>,
    /// The trace context of each showing that awaits its verdict.
    traceparents: BTreeMap<u64, String>,
    quality_s: f64,
    simulated: bool,
    n_verdicts: u64,
    /// Since when the model has not fitted the stream.
    mismatch_s: Option<f64>,
    /// How often each recorder has been told the model, by its instance.
    told: BTreeMap<u64, u32>,
    /// Who is signed in, at a station of a team.
    presence: Option<Presence>,
    /// The id of the last person who was known to be at the station, or empty.
    person_id: String,
}

impl Role for Detector {
    const NAME: &'static str = "detector";
    type Setup = Setup;

    fn start(setup: &Setup, cx: &mut Context<Self>) -> Result<Self, Failure> {
        let mut decoder = Decoder::new(
            &setup.settings,
            cx.node().clock.speed(),
            setup.model.clone(),
            setup.workload_model.clone(),
        )?;
        if let Some(update) = &*setup.update.lock().unwrap_or_else(PoisonError::into_inner) {
            decoder.handle_model(update)?;
        }
        cx.subscribe(&cx.keys().onset())?;
        cx.subscribe(&cx.keys().model())?;
        cx.subscribe(&cx.keys().presence(cx.keys().station().as_str()))?;
        cx.subscribe(&cx.keys().session())?;
        cx.subscribe(&cx.keys().workload_model())?;
        cx.subscribe(&cx.keys().event())?;
        cx.subscribe(&cx.keys().eeg())?;
        cx.subscribe(&cx.keys().health("recorder"))?;
        Ok(Self {
            setup: setup.clone(),
            decoder,
            teacher: Teacher::start(cx)?,
            monitor: None,
            traceparents: BTreeMap::new(),
            quality_s: f64::NEG_INFINITY,
            simulated: false,
            n_verdicts: 0,
            mismatch_s: None,
            told: BTreeMap::new(),
            presence: None,
            person_id: String::new(),
        })
    }

    fn wake(&mut self, cx: &mut Context<Self>) {
        if !cx.sender(1).send(Deadline(cx.now_s())) {
            self.handle(Deadline(cx.now_s()), cx);
        }
    }

    fn report(&mut self, heartbeat: &mut Heartbeat) {
        let counter = self.decoder.scorer().counter();
        let counters = [
            ("samples_received", counter.received),
            ("samples_lost", counter.lost),
            ("samples_repeated", counter.repeated),
            ("blocks_malformed", counter.malformed_blocks),
            ("verdicts", self.n_verdicts),
        ];
        heartbeat
            .counters
            .extend(counters.map(|(name, count)| (name.into(), count)));
        heartbeat.detail = match (counter.end_s(), self.decoder.scorer().has_model()) {
            (None, _) => "waiting for EEG",
            (_, false) if self.decoder.quality().learning.is_some() => {
                "learning the P300, with no model yet"
            }
            (_, false) => "watching the EEG, with no model",
            _ => "scoring",
        }
        .into();
        if let Some(measured) = self.monitor.as_ref().and_then(Monitor::display_delay) {
            heartbeat.clocks.push(ClockEstimate {
                clock: "display".into(),
                offset_s: measured.delay_s,
                drift_ppm: 0.0,
                uncertainty_s: measured.spread_s,
            });
        }
        if let (Some(since_s), Some(mismatch)) = (self.mismatch_s, self.decoder.scorer().mismatch())
        {
            heartbeat.alarms.push(Alarm {
                id: "model-mismatch".into(),
                text: format!("Nothing can be detected: {mismatch}"),
                since_s,
                ..Alarm::default()
            });
        }
    }

    fn stop(&mut self, cx: &mut Context<Self>) {
        self.publish_quality(cx);
        if let Some(measured) = self.monitor.as_ref().and_then(Monitor::display_delay) {
            tracing::warn!(
                "the photodiode saw messages {:.4} s after their reported onsets: add that to console.display_delay_s",
                measured.delay_s
            );
        }
    }
}

impl Detector {
    fn publish_outputs(&mut self, cx: &mut Context<Self>) {
        while let Some(output) = self.decoder.poll_output() {
            match output {
                Decoded::Verdict(verdict) => self.publish_verdict(verdict, cx),
                Decoded::Workload(reading) => cx.publish(&cx.keys().workload(), &reading),
                Decoded::WorkloadModel(model) => {
                    cx.publish(&cx.keys().workload_model_in_use(), &model);
                }
                Decoded::Model(update) => self.publish_own_model(update, cx),
                _ => {}
            }
        }
        if let Some(lesson) = self.decoder.poll_lesson() {
            self.teacher.give(lesson);
        }
        if let Some(deadline_s) = self.decoder.next_deadline_s() {
            cx.wake_at(deadline_s);
        }
    }

    fn publish_verdict(&mut self, verdict: Verdict, cx: &Context<Self>) {
        let traceparent = self.traceparents.remove(&verdict.showing_id);
        let span = traceparent.map_or_else(Span::none, |parent| {
            telemetry::continue_trace("verdict", &parent)
        });
        span.in_scope(|| cx.publish(&cx.keys().verdict(), &verdict));
        self.n_verdicts += 1;
        if let Some(monitor) = &mut self.monitor {
            monitor.handle_verdict(verdict);
        }
    }

    /// It goes into the log as an update, in this person's part, and never becomes the run's own model.
    fn publish_own_model(&self, mut update: ModelUpdate, cx: &Context<Self>) {
        update.person_id.clone_from(&self.person_id);
        cx.publish(&cx.keys().model(), &update);
    }

    /// Whoever is named first is taken for the one who has been wearing the cap.
    fn note_person(&mut self, person_id: &str, cx: &mut Context<Self>) {
        if person_id.is_empty() || person_id == self.person_id {
            return;
        }
        if !std::mem::replace(&mut self.person_id, person_id.to_owned()).is_empty() {
            self.decoder.handle_new_person();
        }
        // The log begins a new part for them.
        self.decoder.retell_workload_model();
        self.publish_outputs(cx);
    }

    fn publish_quality(&mut self, cx: &Context<Self>) {
        let (Some(monitor), Some(time_s)) =
            (&self.monitor, self.decoder.scorer().counter().end_s())
        else {
            return;
        };
        self.quality_s = time_s;
        let quality = SignalQuality {
            time_s,
            channels: monitor.electrodes(),
            blinks: monitor.blinks(),
            simulated: self.simulated,
            ..self.decoder.quality()
        };
        cx.publish(&cx.keys().quality(), &quality);
    }

    /// A model that does not fit the first stream is a mistake in the setup, and ends the run. Later,
    /// rovers are under way, and it is an alarm.
    fn check_fit(&mut self, cx: &mut Context<Self>) {
        match (self.decoder.scorer().mismatch(), self.mismatch_s) {
            (Some(mismatch), _)
                if self.monitor.is_none() && self.decoder.scorer().model_id() == 0 =>
            {
                cx.node().fail(mismatch)
            }
            (Some(_), None) => self.mismatch_s = Some(cx.now_s()),
            (None, _) => self.mismatch_s = None,
            (Some(_), Some(_)) => {}
        }
    }
}

impl Handle<EegBlock> for Detector {
    fn handle(&mut self, block: EegBlock, cx: &mut Context<Self>) {
        let arrival = self.decoder.handle_block(&block);
        // Pacing waits for the verdict, and only people for the rest.
        self.publish_outputs(cx);
        self.check_fit(cx);
        match arrival {
            Arrival::Ignored => return,
            Arrival::Start => {
                // The first report waits until the electrodes can be judged.
                self.quality_s = block.start_s - QUALITY_PERIOD_S / 2.0;
                self.monitor = Monitor::new(&block, self.setup.settings.photodiode.as_deref()).ok()
            }
            Arrival::AfterGap => self.monitor.iter_mut().for_each(Monitor::handle_gap),
            _ => {}
        }
        let Some(monitor) = &mut self.monitor else {
            return;
        };
        monitor.handle_samples(block.start_s, self.decoder.scorer().samples());
        if let Some(traces) = monitor.poll_traces() {
            cx.publish(&cx.keys().traces(), &traces);
        }
        while let Some(epoch) = monitor.poll_epoch() {
            cx.publish(&cx.keys().epoch(), &epoch);
        }
        self.simulated = block.simulated;
        if (block.end_s() - self.quality_s).abs() >= QUALITY_PERIOD_S {
            self.publish_quality(cx);
        }
    }
}

impl Handle<Showing> for Detector {
    fn handle(&mut self, showing: Showing, cx: &mut Context<Self>) {
        self.decoder.handle_showing(&showing);
        if let (Some(monitor), Some(onset_s)) = (&mut self.monitor, showing.onset_s) {
            monitor.handle_onset(onset_s);
        }
        if !showing.traceparent.is_empty() {
            if self.traceparents.len() == MAX_TRACES {
                self.traceparents.pop_first();
            }
            self.traceparents.insert(showing.id, showing.traceparent);
        }
        self.publish_outputs(cx);
    }
}

impl Handle<Event> for Detector {
    fn handle(&mut self, event: Event, _: &mut Context<Self>) {
        self.decoder.handle_event(&event);
    }
}

impl Handle<Learned> for Detector {
    fn handle(&mut self, learned: Learned, cx: &mut Context<Self>) {
        self.decoder.handle_learned(learned);
        self.publish_outputs(cx);
    }
}

impl Handle<WorkloadModel> for Detector {
    fn handle(&mut self, model: WorkloadModel, cx: &mut Context<Self>) {
        if let Err(error) = self.decoder.handle_workload_model(&model) {
            tracing::warn!("the detector keeps its workload model: {error}");
        }
        self.publish_quality(cx);
    }
}

/// Outside a team, it is a calibration that says who is at the station.
impl Handle<SessionState> for Detector {
    fn handle(&mut self, session: SessionState, cx: &mut Context<Self>) {
        if self.presence.is_none() {
            self.note_person(&session.person_id, cx);
        }
    }
}

impl Handle<Presence> for Detector {
    fn handle(&mut self, presence: Presence, cx: &mut Context<Self>) {
        self.note_person(&presence.person_id, cx);
        let known = self.presence.as_ref();
        if known.is_none_or(|known| known.person_id != presence.person_id) {
            self.change_person(&presence, cx);
        }
        self.presence = Some(presence);
    }
}

impl Handle<ModelUpdate> for Detector {
    fn handle(&mut self, update: ModelUpdate, cx: &mut Context<Self>) {
        let is_anothers = |presence: &Presence| {
            !update.person_id.is_empty() && update.person_id != presence.person_id
        };
        if !self.presence.as_ref().is_some_and(is_anothers) {
            self.take_model(update, cx);
        }
    }
}

impl Detector {
    fn change_person(&mut self, presence: &Presence, cx: &mut Context<Self>) {
        let in_force = self.setup.update.lock();
        let in_force = in_force.unwrap_or_else(PoisonError::into_inner).clone();
        let starting = self.setup.model.as_deref();
        if let Some(update) = super::person::model_for(presence, in_force.as_ref(), starting) {
            cx.publish(&cx.keys().model_in_use(), &update);
            self.take_model(update, cx);
        }
    }

    fn take_model(&mut self, update: ModelUpdate, cx: &mut Context<Self>) {
        match self.decoder.handle_model(&update) {
            Ok(false) => {}
            Ok(true) => {
                *self
                    .setup
                    .update
                    .lock()
                    .unwrap_or_else(PoisonError::into_inner) = Some(update)
            }
            Err(error) => tracing::warn!("the detector keeps its model: {error}"),
        }
        self.publish_quality(cx);
    }
}

/// A recorder in another process has no other way to learn the model, which a replay needs.
impl Handle<Heartbeat> for Detector {
    fn handle(&mut self, recorder: Heartbeat, cx: &mut Context<Self>) {
        if self.told.len() > MAX_RECORDERS {
            self.told.clear();
        }
        let told = self.told.entry(recorder.instance_id).or_default();
        if *told == TELLINGS {
            return;
        }
        *told += 1;
        self.decoder.retell_workload_model();
        if let Some(own) = self.decoder.own_model() {
            return self.publish_own_model(own.clone(), cx);
        }
        let update = self.setup.update.lock();
        let update = update.unwrap_or_else(PoisonError::into_inner).clone();
        let initial = || {
            let model_json = self.setup.model.as_ref()?.to_json();
            Some(ModelUpdate {
                model_json,
                ..ModelUpdate::default()
            })
        };
        if let Some(model) = update.or_else(initial) {
            cx.publish(&cx.keys().model_in_use(), &model);
        }
    }
}

/// A wake-up that has queued behind the mailbox, so that EEG which arrived in time is read first.
struct Deadline(f64);

impl Handle<Deadline> for Detector {
    fn handle(&mut self, Deadline(now_s): Deadline, cx: &mut Context<Self>) {
        self.decoder.handle_timeout(now_s);
        self.publish_outputs(cx);
    }
}
