//! All that a station makes of its EEG: verdicts, the workload index, and a model where it has none.

use std::{collections::VecDeque, sync::Arc};

use mindpace_wire::{
    EegBlock, Event, ModelUpdate, Showing, SignalQuality, Verdict, Workload, WorkloadModel,
};

use super::{
    Arrival, DetectorSettings, Learned, Lesson, Scorer,
    activity::Activity,
    learning::{Advice, Learner, is_learned},
    workload::Meter,
};
use crate::{Error, Model};

/// So many ids of models that it has made or given up are remembered.
const MAX_PAST_IDS: usize = 64;

/// Something to publish.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Decoded {
    /// The reading of a first showing.
    Verdict(Verdict),
    /// A reading of the workload index.
    Workload(Workload),
    /// For the log: the workload model and the rest on which the next readings are based.
    WorkloadModel(WorkloadModel),
    /// For the log: a model that the decoder has itself taken into use.
    Model(ModelUpdate),
}

/// A [`Scorer`] with the workload index beside it, which learns a model while it has none.
///
/// After each input, drain [`Decoder::poll_output`]. Run what [`Decoder::poll_lesson`] gives on any
/// thread, and hand the result to [`Decoder::handle_learned`].
pub struct Decoder {
    settings: DetectorSettings,
    scorer: Scorer,
    /// The workload model that the station began with.
    first_workload_model: Option<Arc<Model>>,
    activity: Activity,
    /// The channels and the rate of the stream.
    headset: Option<(Vec<String>, f64)>,
    /// A learner has been tried for this person and headset.
    has_tried_learner: bool,
    learner: Option<Learner>,
    n_lessons: u64,
    meter: Option<Meter>,
    /// The model in use, if the decoder has taken it up by itself.
    own_update: Option<ModelUpdate>,
    /// Updates with these ids are its own, heard back, or those of someone who has left.
    past_ids: VecDeque<u64>,
    outputs: VecDeque<Decoded>,
}

impl Decoder {
    /// `speed` is the run's site seconds per real second. It fails if `workload_model` is none such.
    pub fn new(
        settings: &DetectorSettings,
        speed: f64,
        model: Option<Arc<Model>>,
        workload_model: Option<Arc<Model>>,
    ) -> Result<Self, Error> {
        Ok(Self {
            settings: settings.clone(),
            scorer: Scorer::new(settings, speed, model),
            meter: first_meter(workload_model.as_deref()).transpose()?,
            first_workload_model: workload_model,
            activity: Activity::default(),
            headset: None,
            has_tried_learner: false,
            learner: None,
            n_lessons: 0,
            own_update: None,
            past_ids: VecDeque::new(),
            outputs: VecDeque::new(),
        })
    }

    /// The scorer, for its account of the samples and of its model.
    pub fn scorer(&self) -> &Scorer {
        &self.scorer
    }

    /// Takes a block, and says how it relates to those before it.
    pub fn handle_block(&mut self, block: &EegBlock) -> Arrival {
        let arrival = self.scorer.handle_block(block);
        match arrival {
            Arrival::Ignored => return arrival,
            Arrival::Start => self.note_headset(block),
            _ => {}
        }
        let may_learn = self.settings.learn != Some(false);
        if may_learn && !self.scorer.has_model() && !self.has_tried_learner {
            self.has_tried_learner = true;
            self.learner = Learner::new(block, self.settings.photodiode.as_deref());
            self.scorer.is_learning = self.learner.is_some();
        }
        let (samples, follows_gap) = (self.scorer.samples(), arrival != Arrival::Next);
        if let Some(learner) = &mut self.learner {
            learner.handle_block(block, samples, follows_gap, &self.activity);
        }
        if let Some(meter) = &mut self.meter {
            meter.handle_block(
                block,
                samples,
                follows_gap,
                &self.activity,
                &mut self.outputs,
            );
        }
        arrival
    }

    /// Takes a showing that was drawn.
    pub fn handle_showing(&mut self, showing: &Showing) {
        self.scorer.handle_showing(showing);
    }

    /// Takes an event of the station, from which it knows of answers and of work at the console.
    pub fn handle_event(&mut self, event: &Event) {
        self.activity.handle_event(event);
        if let Some(learner) = &mut self.learner {
            learner.handle_event(event);
        }
    }

    /// Takes a model from a calibration, which ends any learning. Says whether it was news.
    pub fn handle_model(&mut self, update: &ModelUpdate) -> Result<bool, Error> {
        if update.id == self.scorer.model_id() || self.past_ids.contains(&update.id) {
            return Ok(false);
        }
        self.scorer.handle_model(update)?;
        self.own_update = None;
        self.stop_learning();
        Ok(true)
    }

    /// Takes a workload model from a calibration.
    pub fn handle_workload_model(&mut self, update: &WorkloadModel) -> Result<(), Error> {
        if update.id != self.workload_model_id() && !self.past_ids.contains(&update.id) {
            let model = Model::from_json(&update.model_json, "the workload model")?;
            self.meter = Some(Meter::new(update.id, model, &update.rest_json)?);
        }
        Ok(())
    }

    /// Someone else is at the station. What was learned of the person before is dropped, with their
    /// rest and their workload model. A P300 model that it was given stays until it is given another.
    pub fn handle_new_person(&mut self) {
        self.unlearn();
        self.remember(self.workload_model_id());
        self.meter = first_meter(self.first_workload_model.as_deref()).and_then(Result::ok);
    }

    /// The next round of testing and training, if one is due.
    pub fn poll_lesson(&mut self) -> Option<Lesson> {
        let lesson = self.learner.as_mut()?.poll_lesson(self.n_lessons)?;
        self.n_lessons += 1;
        Some(lesson)
    }

    /// Takes the result of a lesson.
    pub fn handle_learned(&mut self, learned: Learned) {
        match self.learner.as_mut().map(|it| it.handle_learned(learned)) {
            Some(Advice::Use(model_json)) => self.take_up(Some(model_json)),
            Some(Advice::Withdraw) => self.take_up(None),
            Some(Advice::Wait) | None => {}
        }
        if let Some(learner) = &mut self.learner {
            learner.in_use = self.scorer.has_model();
        }
    }

    /// Gives up on the epochs and the readings whose EEG should have come by `now_s`.
    pub fn handle_timeout(&mut self, now_s: f64) {
        self.scorer.handle_timeout(now_s);
        let grace_s = self.scorer.grace_s;
        let meter = self.meter.as_mut();
        self.outputs
            .extend(meter.and_then(|meter| meter.handle_timeout(now_s, grace_s)));
    }

    /// When [`Decoder::handle_timeout`] next has something to do.
    pub fn next_deadline_s(&self) -> Option<f64> {
        let reading_s = self
            .meter
            .as_ref()
            .and_then(|it| it.deadline_s(self.scorer.grace_s));
        reading_s
            .into_iter()
            .chain(self.scorer.next_deadline_s())
            .reduce(f64::min)
    }

    /// The next thing to publish. Verdicts come first, since pacing waits for them.
    pub fn poll_output(&mut self) -> Option<Decoded> {
        let verdict = self.scorer.poll_verdict().map(Decoded::Verdict);
        verdict.or_else(|| self.outputs.pop_front())
    }

    /// The model in use, if the decoder has itself taken it up or withdrawn it.
    pub fn own_model(&self) -> Option<&ModelUpdate> {
        self.own_update.as_ref()
    }

    /// Tells its workload model again before the next index, for a log that has only just begun.
    pub fn retell_workload_model(&mut self) {
        self.meter.iter_mut().for_each(Meter::retell);
    }

    /// What it knows of the signal's quality and of its models: all but the time and the electrodes.
    pub fn quality(&self) -> SignalQuality {
        let of_meter = self.meter.as_ref().and_then(Meter::limitation);
        let limitations = self
            .scorer
            .limitation()
            .into_iter()
            .chain(of_meter.as_deref());
        SignalQuality {
            samples_received: self.scorer.counter().received,
            samples_lost: self.scorer.counter().lost,
            model_id: self.scorer.model_id(),
            learning: self.learner.as_ref().map(Learner::state),
            limitation: Vec::from_iter(limitations).join(" "),
            workload_model_id: self.workload_model_id(),
            ..SignalQuality::default()
        }
    }

    fn workload_model_id(&self) -> u64 {
        self.meter.as_ref().map_or(0, |meter| meter.id)
    }

    /// A stream that starts again as it was keeps what was learned from it.
    fn note_headset(&mut self, block: &EegBlock) {
        let headset = (block.channels.clone(), block.sample_rate_hz);
        if self.headset.as_ref().is_some_and(|known| *known != headset) {
            self.unlearn();
            self.meter.iter_mut().for_each(Meter::handle_new_headset);
        }
        self.headset = Some(headset);
    }

    fn stop_learning(&mut self) {
        (self.learner, self.has_tried_learner) = (None, false);
    }

    fn unlearn(&mut self) {
        self.stop_learning();
        if self.scorer.model().is_some_and(is_learned) {
            self.take_up(None);
        }
    }

    /// Goes on with the model of this file, or with none.
    fn take_up(&mut self, model_json: Option<String>) {
        let update = ModelUpdate {
            id: rand::random_range(1..=u64::MAX),
            withdrawn: model_json.is_none(),
            model_json: model_json.unwrap_or_default(),
            ..ModelUpdate::default()
        };
        if let Err(error) = self.scorer.handle_model(&update) {
            return tracing::warn!(%error, "a model cannot be taken into use");
        }
        self.remember(update.id);
        self.own_update = Some(update.clone());
        self.outputs.push_back(Decoded::Model(update));
    }

    fn remember(&mut self, id: u64) {
        self.past_ids.truncate(MAX_PAST_IDS - 1);
        self.past_ids.push_front(id);
    }
}

fn first_meter(model: Option<&Model>) -> Option<Result<Meter, Error>> {
    model.map(|model| Meter::new(0, model.clone(), ""))
}
