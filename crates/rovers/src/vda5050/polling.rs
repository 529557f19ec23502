//! Decides when to ask a vehicle for its state, and how long it may be silent.
//!
//! A vehicle need only report on a change and every 30 s. It keeps each `stateRequest` in its state
//! until its next order, so one that rests cannot be asked again and again.

use super::state::State;

/// The standard's 30 s between reports, and a margin.
const REPORT_PERIOD_S: f64 = 35.0;
/// How long it may take to answer.
const ANSWER_S: f64 = 1.2;
/// No request follows another sooner. With [`ANSWER_S`], a vehicle at work is lost after 1.8 s.
const WORKING_SILENCE_S: f64 = 0.6;
/// A vehicle that publishes once a second is never asked while it rests.
const RESTING_SILENCE_S: f64 = 1.2;
/// `visualization` shows that it is alive, but not how far it is with its order.
const DRIVING_STATE_S: f64 = 2.0;
/// After this long with no silence and no request, it is taken to publish by itself.
const STEADY_S: f64 = 3.0;
/// A vehicle that lists this many actions keeps them. vda-5050-lib lists each in five states only.
const KEPT_ACTIONS: usize = 8;

/// How closely the vehicle must be watched.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Watch {
    /// Only its next state can say what to do next.
    Waiting,
    Driving,
    Resting,
    /// A person has it in a manual mode, in which the standard allows us no action.
    Manual,
}

pub(super) struct Polling {
    heard_s: f64,
    state_s: f64,
    asked_s: f64,
    /// When the first of the unanswered requests was sent, and how many there are.
    unanswered: Option<(f64, u32)>,
    steady_since_s: f64,
    /// It is lost unless it is heard by then.
    deadline_s: f64,
    keeps_actions: bool,
    /// It lists requests and never ends them, as NVIDIA's Isaac client does.
    ignores_requests: bool,
}

impl Polling {
    pub(super) fn new() -> Self {
        Self {
            heard_s: f64::NEG_INFINITY,
            state_s: f64::NEG_INFINITY,
            asked_s: f64::NEG_INFINITY,
            unanswered: None,
            steady_since_s: f64::INFINITY,
            deadline_s: f64::INFINITY,
            keeps_actions: false,
            ignores_requests: false,
        }
    }

    /// Notes a state or a visualization.
    pub(super) fn handle_message(&mut self, time_s: f64) {
        if time_s - self.heard_s > RESTING_SILENCE_S {
            self.steady_since_s = time_s;
        }
        (self.heard_s, self.deadline_s) = (time_s, f64::INFINITY);
    }

    pub(super) fn handle_state(&mut self, time_s: f64, state: &State, id_prefix: &str) {
        self.handle_message(time_s);
        (self.state_s, self.unanswered) = (time_s, None);
        self.keeps_actions = state.listed_actions() >= KEPT_ACTIONS;
        self.ignores_requests = state.open_actions(id_prefix) >= KEPT_ACTIONS;
    }

    /// The vehicle or its broker has connected, so a request is worth trying at once.
    pub(super) fn handle_connection(&mut self) {
        self.unanswered = None;
    }

    /// What was heard before an outage no longer counts.
    pub(super) fn handle_outage(&mut self) {
        (self.heard_s, self.ignores_requests) = (f64::NEG_INFINITY, false);
    }

    /// If a request is due now, gives how many before it are unanswered.
    pub(super) fn poll(&mut self, now_s: f64, watch: Watch) -> Option<u32> {
        let is_steady = self.heard_s - self.steady_since_s >= STEADY_S;
        let (silence_s, state_age_s) = match watch {
            Watch::Waiting => (WORKING_SILENCE_S, WORKING_SILENCE_S),
            Watch::Driving => (WORKING_SILENCE_S, DRIVING_STATE_S),
            Watch::Resting if is_steady || !self.keeps_actions => {
                (RESTING_SILENCE_S, REPORT_PERIOD_S)
            }
            Watch::Resting | Watch::Manual => (REPORT_PERIOD_S, REPORT_PERIOD_S),
        };
        let overdue_s = (self.heard_s + silence_s).max(now_s);
        self.deadline_s = self.deadline_s.min(overdue_s + ANSWER_S);

        let is_wanted = self.unanswered.is_some()
            || now_s - self.heard_s >= silence_s
            || now_s - self.state_s >= state_age_s;
        // It may hear us although we do not hear it, so requests thin out.
        let (first_s, unanswered) = self.unanswered.unwrap_or((now_s, 0));
        let pause_s = ((now_s - first_s) / 4.0).clamp(WORKING_SILENCE_S, REPORT_PERIOD_S);
        let is_allowed = watch != Watch::Manual && !self.ignores_requests;
        if !(is_wanted && is_allowed && now_s - self.asked_s >= pause_s) {
            return None;
        }
        (self.asked_s, self.steady_since_s) = (now_s, now_s);
        self.unanswered = Some((first_s, unanswered + 1));
        Some(unanswered)
    }

    /// How long after its last message it counts as lost.
    pub(super) fn silence_allowed_s(&self) -> f64 {
        (self.deadline_s - self.heard_s).min(REPORT_PERIOD_S + ANSWER_S)
    }
}
