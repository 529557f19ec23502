//! One vehicle as its messages show it. It has no socket and no clock.

use mindpace_fleet::{Action, Fault, Pose, Report, RoverSpec, Signal, settings::Vda5050Settings};

use super::{
    dispatch::{Dispatch, Message},
    mqtt::Incoming,
    order::Terms,
    state::{Connection, Motion, State, shorten},
};

/// A vehicle need only report every 30 s, so one that is quiet for this long is asked.
const ASK_AFTER_S: f64 = 0.6;
/// `visualization` shows that it is alive, but not all else. At work and at rest, its state is
/// asked for after this long.
const WORKING_STATE_S: f64 = 2.0;
const RESTING_STATE_S: f64 = 30.0;

pub(super) struct Vehicle {
    frame: Pose,
    send_message_action: Option<String>,
    dispatch: Dispatch,
    /// Absent until it is heard, and while it is offline.
    state: Option<State>,
    state_s: f64,
    /// When it was last heard or asked.
    contact_s: f64,
}

impl Vehicle {
    pub(super) fn new(spec: &RoverSpec, settings: &Vda5050Settings, id_prefix: String) -> Self {
        let terms = Terms {
            release_m: settings.release_m,
            deviation_m: settings.deviation_m,
            max_speed_m_per_s: spec.max_speed_m_per_s,
            max_turn_rad_per_s: spec.max_turn_rad_per_s,
            schema_spelling: settings.version.starts_with("2.0."),
        };
        Self {
            frame: spec.frame,
            send_message_action: settings.send_message_action.clone(),
            dispatch: Dispatch::new(terms, id_prefix),
            state: None,
            state_s: f64::NEG_INFINITY,
            contact_s: f64::NEG_INFINITY,
        }
    }

    pub(super) fn handle(&mut self, time_s: f64, incoming: Incoming) -> Option<Signal> {
        let signal = self
            .read(time_s, incoming)
            .unwrap_or_else(|why| Some(Signal::Malformed(shorten(&why.to_string()))));
        if let Some(Signal::Offline(_)) = signal {
            self.state = None;
        }
        signal
    }

    fn read(&mut self, time_s: f64, incoming: Incoming) -> Result<Option<Signal>, super::Failure> {
        let report = match incoming {
            Incoming::Up(topic) => {
                let what = format!("its broker answers, but no state comes on {topic}");
                return Ok(Some(Signal::Awaited(what)));
            }
            Incoming::Down(why) => return Ok(Some(Signal::Offline(why))),
            Incoming::Connection(payload) => {
                let connection: Connection = serde_json::from_slice(&payload)?;
                return Ok(match connection.connection_state.as_str() {
                    "ONLINE" => None,
                    "OFFLINE" => Some(Signal::Offline("it went offline".into())),
                    _ => Some(Signal::Offline("its connection broke".into())),
                });
            }
            Incoming::State(payload) => {
                let state: State = serde_json::from_slice(&payload)?;
                let report = self.report(time_s, &state, &state.motion)?;
                (self.state, self.state_s) = (Some(state), time_s);
                // At once, since the vehicle drops an ended action from its next states.
                self.step_dispatch(time_s);
                report
            }
            Incoming::Visualization(payload) => {
                let motion: Motion = serde_json::from_slice(&payload)?;
                let Some(state) = self
                    .state
                    .as_ref()
                    .filter(|_| motion.agv_position.is_some())
                else {
                    return Ok(None);
                };
                self.report(time_s, state, &motion)?
            }
        };
        self.contact_s = time_s;
        Ok(Some(Signal::Report(report)))
    }

    fn report(&self, time_s: f64, state: &State, motion: &Motion) -> Result<Report, &'static str> {
        let position = motion
            .agv_position
            .as_ref()
            .filter(|position| position.position_initialized);
        let position = position.ok_or("it has no initialised agvPosition")?;
        let report = Report {
            time_s,
            pose: self.frame.to_site(position.pose()),
            speed_m_per_s: motion
                .velocity
                .as_ref()
                .map_or(0.0, |velocity| velocity.speed_m_per_s()),
            energy: Some(state.battery_state.battery_charge / 100.0),
            charging: state.battery_state.charging,
            fault: state
                .fault()
                .or_else(|| self.dispatch.failure.clone().map(Fault::Blocked)),
            warning: state.warning(),
        };
        Some(report)
            .filter(Report::is_plausible)
            .ok_or("a number is out of range")
    }

    fn step_dispatch(&mut self, now_s: f64) {
        if let Some(state) = &self.state {
            self.dispatch.step(now_s, state);
        }
    }

    /// Repeats what is unconfirmed, and asks for the state if that is due.
    pub(super) fn tick(&mut self, now_s: f64) {
        self.step_dispatch(now_s);
        let life_s = if self.dispatch.is_resting() {
            RESTING_STATE_S
        } else {
            WORKING_STATE_S
        };
        // The clock may have jumped back, so the size of each age counts.
        if (now_s - self.contact_s).abs() >= ASK_AFTER_S || (now_s - self.state_s).abs() >= life_s {
            self.dispatch.send_once("stateRequest");
            (self.contact_s, self.state_s) = (now_s, now_s);
        }
    }

    pub(super) fn act(&mut self, now_s: f64, action: Action<'_>) {
        match action {
            Action::Navigate(waypoints) => {
                let local = waypoints.iter().map(|&place| self.frame.to_local(place));
                self.dispatch.follow(now_s, local.collect());
            }
            Action::Halt => self.dispatch.halt(now_s),
            Action::Recharge => self.dispatch.charge(now_s),
            Action::SendMessage => self
                .send_message_action
                .iter()
                .for_each(|kind| self.dispatch.request(now_s, kind)),
            Action::Drive(_) => {}
        }
        self.step_dispatch(now_s);
    }

    pub(super) fn waypoints_left(&self) -> usize {
        self.dispatch.waypoints_left
    }

    pub(super) fn take_outgoing(&mut self) -> Vec<Message> {
        std::mem::take(&mut self.dispatch.outgoing)
    }
}
