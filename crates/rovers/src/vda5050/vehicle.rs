//! One vehicle as its messages show it. It has no socket and no clock.

use mindpace_fleet::{Action, Fault, Pose, Report, RoverSpec, Signal, settings::Vda5050Settings};
use serde_json::Value;

use super::{
    Failure,
    actions::{InstantActions, Kind, Message},
    dispatch::Dispatch,
    factsheet::{MAX_SPEED, OptionalFields},
    mqtt::Incoming,
    order::Terms,
    polling::{Polling, Watch},
    state::{Connection, Motion, Progress, State, shorten},
};

/// It stays closely watched until a state comes this long after its work ended. The fleet needs
/// such a report to learn of a failure, and to see that the vehicle stays at rest.
const AFTERMATH_S: f64 = 0.5;
/// How long the factsheet is asked for. The first order waits for it no longer than this.
const FACTSHEET_WAIT_S: f64 = 3.0;
/// A message home that is not sent by then has failed.
const SENDING_LIFE_S: f64 = 30.0;
/// After this many unanswered requests the other spelling is tried. One is enough for a vehicle
/// that has been heard, and so is known to listen.
const REQUESTS_BEFORE_DOUBT: u32 = 2;
/// Messages come a little out of step with the fleet. A larger step back is a jump of the clock.
const CLOCK_JUMP_S: f64 = 1.0;

pub(super) struct Vehicle {
    frame: Pose,
    /// The map that the site shows: the one in the settings, or else the first that it was on.
    map_id: Option<String>,
    terms: Terms,
    /// The settings name the optional fields, so no factsheet changes them.
    has_fixed_fields: bool,
    has_factsheet: bool,
    factsheet_asked_s: Option<f64>,
    dispatch: Dispatch,
    polling: Polling,
    /// Its latest state, which an outage does not take away: a stop must still go by it.
    state: Option<State>,
    state_s: f64,
    /// That state came since the last outage.
    is_online: bool,
    /// Its last message gave the fleet a report.
    is_located: bool,
    worked_s: f64,
    /// When the message home that is still under way was ordered.
    sending_since_s: Option<f64>,
    sending_failure: Option<String>,
    /// The latest time, and what is added to the site clock so that time never runs backwards.
    latest_s: f64,
    clock_offset_s: f64,
}

impl Vehicle {
    pub(super) fn new(spec: &RoverSpec, settings: &Vda5050Settings, id_prefix: String) -> Self {
        let fields = settings.optional_fields.clone().map(OptionalFields);
        let message_type = settings.send_message_action.clone().unwrap_or_default();
        let actions = InstantActions::new(id_prefix, &settings.version, message_type);
        Self {
            frame: spec.frame,
            map_id: settings.map_id.clone(),
            has_fixed_fields: fields.is_some(),
            terms: Terms {
                release_m: settings.release_m,
                deviation_m: settings.deviation_m,
                max_speed_m_per_s: spec.max_speed_m_per_s,
                max_turn_rad_per_s: spec.max_turn_rad_per_s,
                fields: fields.unwrap_or_default(),
            },
            has_factsheet: false,
            factsheet_asked_s: None,
            dispatch: Dispatch::new(actions, settings.pause_button),
            polling: Polling::new(),
            state: None,
            state_s: f64::NEG_INFINITY,
            is_online: false,
            is_located: false,
            worked_s: f64::NEG_INFINITY,
            sending_since_s: None,
            sending_failure: None,
            latest_s: f64::NEG_INFINITY,
            clock_offset_s: 0.0,
        }
    }

    fn steady_time(&mut self, site_s: f64) -> f64 {
        if site_s + self.clock_offset_s < self.latest_s - CLOCK_JUMP_S {
            self.clock_offset_s = self.latest_s - site_s;
        }
        self.latest_s = self.latest_s.max(site_s + self.clock_offset_s);
        site_s + self.clock_offset_s
    }

    pub(super) fn handle(&mut self, site_s: f64, incoming: Incoming) -> Option<Signal> {
        let signal = self
            .read(site_s, incoming)
            .unwrap_or_else(|why| Some(Signal::Malformed(shorten(&why.to_string()))))?;
        self.is_located = matches!(signal, Signal::Report(_));
        Some(signal)
    }

    fn read(&mut self, site_s: f64, incoming: Incoming) -> Result<Option<Signal>, Failure> {
        let time_s = self.steady_time(site_s);
        let motion = match incoming {
            Incoming::Up(topic) => {
                self.connect();
                let what = format!("its broker answers, but no state comes on {topic}");
                return Ok(Some(Signal::Awaited(what)));
            }
            Incoming::Down(why) => return Ok(Some(self.disconnect(&why))),
            Incoming::Connection(payload) => {
                let connection: Connection = serde_json::from_slice(&payload)?;
                return Ok(match connection.connection_state.as_str() {
                    "ONLINE" => {
                        self.connect();
                        None
                    }
                    "OFFLINE" => Some(self.disconnect("it went offline")),
                    _ => Some(self.disconnect("its connection broke")),
                });
            }
            Incoming::Factsheet(payload) => {
                self.take_factsheet(&serde_json::from_slice(&payload)?);
                return Ok(None);
            }
            Incoming::State(payload) => self.take_state(time_s, serde_json::from_slice(&payload)?),
            Incoming::Visualization(payload) => {
                let motion: Motion = serde_json::from_slice(&payload)?;
                if !self.is_online || motion.agv_position.is_none() {
                    return Ok(None);
                }
                self.polling.handle_message(time_s);
                motion
            }
        };
        let Some(state) = &self.state else {
            return Ok(None);
        };
        let position = motion
            .position()
            .ok_or("it has no initialised agvPosition")?;
        let report = self.report(site_s, state, position.pose(), motion.speed_m_per_s());
        if !report.is_plausible() {
            return Err("a number is out of range".into());
        }
        let ours = self.map_id.get_or_insert_with(|| position.map_id.clone());
        if position.map_id != *ours {
            let (its, ours) = (shorten(&position.map_id), shorten(ours));
            let why = format!("it is on the map {its:?}, and the site shows {ours:?}");
            return Ok(Some(Signal::Offline(why)));
        }
        Ok(Some(Signal::Report(report)))
    }

    fn connect(&mut self) {
        self.polling.handle_connection();
        self.dispatch.actions.guess_afresh();
    }

    fn disconnect(&mut self, why: &str) -> Signal {
        self.is_online = false;
        self.polling.handle_outage();
        self.dispatch.handle_outage();
        Signal::Offline(why.into())
    }

    fn take_factsheet(&mut self, factsheet: &Value) {
        self.has_factsheet = true;
        if !self.has_fixed_fields {
            self.terms.fields = OptionalFields::from_factsheet(factsheet).unwrap_or_default();
        }
    }

    fn take_state(&mut self, time_s: f64, state: State) -> Motion {
        let motion = state.motion.clone();
        self.polling
            .handle_state(time_s, &state, self.dispatch.actions.id_prefix());
        self.dispatch.handle_state(time_s, &state);
        // Nothing more is released to a vehicle whose place means nothing on our map.
        let map_id = motion.position().map(|position| &position.map_id);
        if matches!((map_id, &self.map_id), (Some(its), Some(ours)) if its != ours) {
            self.dispatch.halt(time_s);
        }
        (self.state, self.state_s, self.is_online) = (Some(state), time_s, true);
        // Before the report is made, so that it carries any failure.
        self.step(time_s);
        motion
    }

    fn report(&self, time_s: f64, state: &State, pose: Pose, speed_m_per_s: f64) -> Report {
        let warning = match (state.warning(), &self.sending_failure) {
            (warning, _) if !warning.is_empty() => warning,
            (_, Some(why)) => format!("it failed to send its message: {why}"),
            _ if self.dispatch.is_paused_by_another() => "it is paused on the vehicle".into(),
            _ if self.terms.fields.key(MAX_SPEED).is_none() => {
                "it takes no speed limit, so it drives at its own speed".into()
            }
            _ => String::new(),
        };
        Report {
            time_s,
            pose: self.frame.to_site(pose),
            speed_m_per_s,
            energy: Some(state.battery_state.battery_charge / 100.0),
            charging: state.battery_state.charging,
            fault: state
                .fault()
                .or_else(|| self.dispatch.failure().cloned().map(Fault::Blocked)),
            warning,
        }
    }

    fn step(&mut self, now_s: f64) {
        let Some(state) = &self.state else {
            return;
        };
        let actions = &self.dispatch.actions;
        let may_ask = self
            .factsheet_asked_s
            .is_none_or(|asked_s| now_s - asked_s < FACTSHEET_WAIT_S);
        let knows_fields = self.has_factsheet
            || self.has_fixed_fields
            || actions.failure(Kind::FactsheetRequest).is_some()
            || !may_ask;
        let terms = knows_fields.then_some(&self.terms);
        self.dispatch.step(now_s, state, terms);

        let actions = &mut self.dispatch.actions;
        // It is also the harmless action whose answer shows which spelling the vehicle reads.
        if state.is_automatic() && may_ask && !(knows_fields && actions.knows_spelling()) {
            self.factsheet_asked_s.get_or_insert(now_s);
            actions.request(now_s, Kind::FactsheetRequest);
        }
        if let Some(since_s) = self.sending_since_s {
            self.sending_failure = match actions.progress(Kind::SendMessage) {
                Some(Progress::Finished) => None,
                Some(Progress::Failed(why)) => Some(why.clone()),
                _ if !state.is_automatic() => Some("it is in a manual mode".into()),
                _ if now_s - since_s > SENDING_LIFE_S => Some("it does not confirm it".into()),
                _ => return actions.request(now_s, Kind::SendMessage),
            };
            self.sending_since_s = None;
        }
    }

    /// Repeats what is unconfirmed, and asks for the state if that is due.
    pub(super) fn tick(&mut self, site_s: f64) {
        let now_s = self.steady_time(site_s);
        self.step(now_s);
        let mut watch = match &self.state {
            Some(state) if !state.is_automatic() => Watch::Manual,
            Some(state) if self.sending_since_s.is_none() => self.dispatch.watch(now_s, state),
            _ => Watch::Waiting,
        };
        match watch {
            Watch::Waiting | Watch::Driving => self.worked_s = now_s,
            Watch::Resting if self.state_s < self.worked_s + AFTERMATH_S => watch = Watch::Waiting,
            Watch::Resting | Watch::Manual => {}
        }
        if let Some(unanswered) = self.polling.poll(now_s, watch) {
            if unanswered >= REQUESTS_BEFORE_DOUBT || (unanswered > 0 && self.is_online) {
                self.dispatch.actions.guess_otherwise();
            }
            self.dispatch.actions.ask_for_state();
        }
    }

    pub(super) fn act(&mut self, site_s: f64, action: Action<'_>) {
        let now_s = self.steady_time(site_s);
        match action {
            Action::Navigate(waypoints) => {
                let local = waypoints.iter().map(|&place| self.frame.to_local(place));
                self.dispatch.follow(now_s, local.collect());
                self.sending_failure = None;
            }
            Action::Halt => self.dispatch.halt(now_s),
            Action::Recharge => self.dispatch.charge(now_s),
            Action::SendMessage => {
                self.dispatch.actions.forget(Kind::SendMessage);
                (self.sending_since_s, self.sending_failure) = (Some(now_s), None);
            }
            Action::Drive(_) => return,
        }
        self.worked_s = now_s;
        self.tick(site_s);
    }

    pub(super) fn confirms_halt(&self) -> bool {
        let has_stopped = |state| self.dispatch.has_stopped(state);
        self.is_online && self.state.as_ref().is_some_and(has_stopped)
    }

    pub(super) fn has_done(&self, action: Action<'_>) -> bool {
        match action {
            Action::Recharge => self.dispatch.has_charged,
            Action::SendMessage => {
                self.dispatch.actions.progress(Kind::SendMessage) == Some(&Progress::Finished)
            }
            _ => true,
        }
    }

    pub(super) fn silence_allowed_s(&self) -> f64 {
        if self.is_located {
            self.polling.silence_allowed_s()
        } else {
            0.0
        }
    }

    pub(super) fn waypoints_left(&self) -> usize {
        self.dispatch.waypoints_left
    }

    pub(super) fn take_outgoing(&mut self) -> Vec<Message> {
        std::mem::take(&mut self.dispatch.actions.outgoing)
    }
}
