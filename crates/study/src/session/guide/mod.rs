//! Shows a person one step after another, and waits for what they do.
//!
//! Each call blocks, so that a calibration or a study reads as the list of steps that it is.

mod requests;
mod steps;

use std::{
    collections::VecDeque,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
        mpsc::{Receiver, sync_channel},
    },
    time::Duration,
};

use mindpace_decode::Model;
use mindpace_runlog::people::{Person, Register, same_name};
use mindpace_wire::{
    ModelUpdate, Overrule, SchedulerRequest, SessionReply, SessionRequest, SessionState,
    SignalQuality, Step, WorkloadModel, scheduler_request, session_request::Action,
};

use self::requests::allow;
pub use self::steps::screen;
use crate::session::{Error, Interrupted, Station, Subscription};

/// How long a wait goes without a look at the clock and at the stop flag.
const TICK: Duration = Duration::from_millis(20);
/// How often the state, and a request that the scheduler has not answered, are sent again.
const REPEAT_PERIOD: Duration = Duration::from_secs(1);
/// Requests that may wait, and replies that are remembered for requests that come again.
const BACKLOG: usize = 1024;
/// Signal quality that is older says that the EEG has stopped.
const QUALITY_LASTS: Duration = Duration::from_secs(5);
/// A scheduler tells its state four times a second, so one that is silent for this long is away.
const STATE_WAIT: Duration = Duration::from_secs(2);

/// What a session needs of a scheduler's state.
#[derive(Clone, Copy)]
struct SchedulerState {
    id: u64,
    paused: bool,
}

enum Heard {
    Request(SessionRequest),
    SchedulerReply(String),
    Quality(SignalQuality),
    Scheduler(SchedulerState),
}

/// Shows a person one step after another on the console, and waits for what they do.
pub struct Guide {
    /// The station whose console it uses.
    pub station: Station,
    stop: Arc<AtomicBool>,
    state: SessionState,
    last_step_id: u64,
    /// The uptime at which the state was last sent.
    repeated: Duration,
    heard: Receiver<Heard>,
    replies: VecDeque<SessionReply>,
    unconfirmed: Option<SchedulerRequest>,
    /// Taken while other work ran, and still to be acted on.
    deferred: Option<Action>,
    model: Option<ModelUpdate>,
    workload_model: Option<WorkloadModel>,
    quality: Option<(Duration, SignalQuality)>,
    scheduler: Option<SchedulerState>,
    person: Option<Person>,
    _subscriptions: [Subscription; 4],
}

impl Guide {
    /// Once `stop` is set, every wait ends as [`Interrupted`].
    pub fn new(station: &Station, stop: Arc<AtomicBool>) -> Result<Self, Error> {
        let (requests, heard) = sync_channel(BACKLOG);
        let [replies, qualities, states] = [(); 3].map(|()| requests.clone());
        // What finds no room is sent again by the gateway, or asked for again.
        let subscriptions = [
            station.subscribe(&station.keys.session_request(), move |request| {
                requests.try_send(Heard::Request(request)).ok();
            })?,
            station.subscribe(&station.keys.reply(), move |reply| {
                replies
                    .try_send(Heard::SchedulerReply(reply.request_id))
                    .ok();
            })?,
            station.subscribe(&station.keys.quality(), move |quality| {
                qualities.try_send(Heard::Quality(quality)).ok();
            })?,
            station.subscribe(&station.keys.state(), move |state| {
                let (id, paused) = (state.scheduler_id, state.paused);
                let state = SchedulerState { id, paused };
                states.try_send(Heard::Scheduler(state)).ok();
            })?,
        ];
        Ok(Self {
            station: station.clone(),
            stop,
            state: SessionState::default(),
            // A console that outlives a restart must not take a new step for one that it has seen.
            last_step_id: u64::from(rand::random::<u32>()) << 16,
            repeated: station.uptime(),
            heard,
            replies: VecDeque::new(),
            unconfirmed: None,
            deferred: None,
            model: None,
            workload_model: None,
            quality: None,
            scheduler: None,
            person: None,
            _subscriptions: subscriptions,
        })
    }

    /// Puts `step` on the console, or with none the rovers.
    pub fn show(&mut self, step: Option<Step>) {
        self.last_step_id += 1;
        self.state.step = step.map(|step| Step {
            id: self.last_step_id,
            ..step
        });
        self.publish();
    }

    /// Sets the line that the console shows beside the rovers.
    pub fn set_status(&mut self, status: impl Into<String>) {
        self.state.status = status.into();
        self.publish();
    }

    /// Tells the recorder and the gateway who is at the station, and enters them in `register` if
    /// they are new. An empty name changes nothing.
    pub fn introduce(&mut self, register: &Register, name: &str) {
        if name.trim().is_empty() || same_name(&self.state.operator_name, name) {
            return;
        }
        let entered = register.enter(name).map(|entry| entry.person().clone());
        self.return_to(Some(entered.unwrap_or_else(|error| {
            tracing::warn!(%error, "this person's id will last for this run only");
            Person::new(name)
        })));
    }

    /// Who is at the station.
    pub(super) fn person(&self) -> Option<Person> {
        self.person.clone()
    }

    /// Makes it `person` who is at the station, or nobody.
    pub(super) fn return_to(&mut self, person: Option<Person>) {
        if person == self.person {
            return;
        }
        let name_and_id = |person: &Person| (person.name().to_owned(), person.id().to_string());
        (self.state.operator_name, self.state.person_id) =
            person.as_ref().map(name_and_id).unwrap_or_default();
        self.state.name_withdrawn = person.is_none();
        self.person = person;
        self.publish();
    }

    /// Hides the interval from the person, and keeps them from changing it.
    pub fn fix_pace(&mut self, fixed: bool) {
        self.state.pace_is_fixed = fixed;
        self.publish();
    }

    pub(super) fn offer_calibration(&mut self, offered: bool) {
        self.state.can_calibrate = offered;
        self.publish();
    }

    /// Tells the console that the link which it is about to lose is no fault.
    pub fn set_over(&mut self) {
        self.state.over = true;
    }

    /// Holds task messages back, or lets them go on.
    pub fn pause_pacing(&mut self, paused: bool) {
        let overrule = if paused {
            Overrule::Pause
        } else {
            Overrule::Resume
        };
        self.unconfirmed = Some(SchedulerRequest {
            id: format!("session-{:016x}", rand::random::<u64>()),
            time_s: self.station.now_s(),
            action: Some(scheduler_request::Action::Overrule(overrule.into())),
            ..SchedulerRequest::default()
        });
        self.publish();
    }

    /// Stops repeating a request that was meant for a scheduler which has since ended.
    pub fn forget_pacing(&mut self) {
        self.unconfirmed = None;
    }

    /// Gives the detector this model, and gives it again should the detector be restarted.
    pub(super) fn hand_over(&mut self, id: u64, model: &Model) {
        self.model = Some(ModelUpdate {
            id,
            model_json: model.to_json(),
            person_id: self.state.person_id.clone(),
            ..ModelUpdate::default()
        });
        self.publish();
    }

    /// The same for a workload model. With none, the last one is not given again.
    pub(super) fn hand_over_workload(&mut self, model: Option<WorkloadModel>) {
        self.workload_model = model;
        self.publish();
    }

    /// The id of the model that the detector last said it has.
    pub(super) fn model_in_force(&self) -> Option<u64> {
        self.quality.as_ref().map(|(_, quality)| quality.model_id)
    }

    pub(super) fn scheduler_id(&self) -> Option<u64> {
        self.scheduler.map(|scheduler| scheduler.id)
    }

    /// Whether messages are held back, by a state that is newer than the session's own last request.
    pub(super) fn is_paused(&mut self) -> Result<bool, Interrupted> {
        let (asked, mut last) = (self.station.uptime(), self.scheduler.take());
        while self.scheduler.is_none() && self.station.elapsed_since(asked) < STATE_WAIT {
            self.next_action()?;
            if self.unconfirmed.is_some() {
                last = self.scheduler.take().or(last);
            }
        }
        self.scheduler = self.scheduler.or(last);
        Ok(self.unconfirmed.is_none() && self.scheduler.is_some_and(|state| state.paused))
    }

    /// The condition of the electrodes, while EEG is coming in.
    pub fn quality(&self) -> Option<&SignalQuality> {
        let (heard, quality) = self.quality.as_ref()?;
        (self.station.elapsed_since(*heard) < QUALITY_LASTS && !quality.channels.is_empty())
            .then_some(quality)
    }

    /// Waits a moment for something that the person does and that the present step allows.
    pub fn next_action(&mut self) -> Result<Option<Action>, Interrupted> {
        if self.stop.load(Relaxed) {
            return Err(Interrupted);
        }
        if self.deferred.is_some() {
            return Ok(self.deferred.take());
        }
        if self.station.elapsed_since(self.repeated) >= REPEAT_PERIOD {
            self.publish();
        }
        Ok(match self.heard.recv_timeout(TICK) {
            Ok(Heard::Request(request)) => self.take(request),
            Ok(Heard::SchedulerReply(id)) => {
                self.unconfirmed.take_if(|request| request.id == id);
                None
            }
            Ok(Heard::Quality(quality)) => {
                self.quality = Some((self.station.uptime(), quality));
                None
            }
            Ok(Heard::Scheduler(state)) => {
                self.scheduler = Some(state);
                None
            }
            Err(_) => None,
        })
    }

    fn publish(&mut self) {
        self.repeated = self.station.uptime();
        self.station
            .publish(&self.station.keys.session(), &self.state);
        if let Some(request) = &self.unconfirmed {
            self.station.publish(&self.station.keys.request(), request);
        }
        if let Some(model) = self
            .model
            .as_ref()
            .filter(|model| Some(model.id) != self.model_in_force())
        {
            self.station.publish(&self.station.keys.model(), model);
        }
        let in_force = self.quality.as_ref().map(|(_, it)| it.workload_model_id);
        if let Some(model) = self
            .workload_model
            .as_ref()
            .filter(|it| Some(it.id) != in_force)
        {
            self.station
                .publish(&self.station.keys.workload_model(), model);
        }
    }

    /// Replies to a request, and gives its action the first time, if it is allowed.
    fn take(&mut self, request: SessionRequest) -> Option<Action> {
        let topic = self.station.keys.session_reply();
        let earlier = self
            .replies
            .iter()
            .find(|reply| reply.request_id == request.id);
        if let Some(reply) = earlier.filter(|_| !request.id.is_empty()) {
            self.station.publish(&topic, reply);
            return None;
        }
        let request_id = request.id.clone();
        let allowed = allow(&self.state, request);
        let refusal = allowed.as_ref().err().cloned().unwrap_or_default();
        let reply = SessionReply {
            request_id,
            refusal,
        };
        self.station.publish(&topic, &reply);
        self.replies.truncate(BACKLOG - 1);
        self.replies.push_front(reply);
        allowed.ok()
    }
}

impl Drop for Guide {
    fn drop(&mut self) {
        self.state.can_calibrate = false;
        (self.model, self.workload_model) = (None, None);
        self.publish();
    }
}
