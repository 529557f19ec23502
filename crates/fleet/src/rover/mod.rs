//! One rover under the safety rules.

mod answers;
mod commands;
mod guided;
mod lease;
mod motion;
mod questions;
mod reports;
mod stopping;

use mindpace_wire::{Activity, Alarm, Circle, GivenOrder, Point, RoverOutfit, RoverState, Site};

pub(crate) use self::guided::{Neighbour, is_simulated_step};
use self::{
    answers::Answers,
    guided::{Guidance, next_simulated_step_s},
    stopping::Stopping,
};
use crate::{
    Action, Adapter, Allegiance, Counters, Fault, Fence, Pose, Profile, RoverSpec, Velocity,
    latch::Latch,
};

/// The control period of a simulated rover.
const SIMULATED_STEP_S: f64 = 0.1;
/// The control period of a real one: the 20 Hz that ROS base controllers commonly get.
const REAL_STEP_S: f64 = 0.05;
/// A station keeps a resting rover for this long, so that none takes it between two orders.
const CONTROL_LINGERS_S: f64 = 15.0;

/// What all rovers of a fleet are held to.
pub(crate) struct Rules {
    fence: Fence,
    charging_areas: Vec<Circle>,
    /// Site seconds per real second.
    pub(crate) speed: f64,
    /// Present if the site has a team.
    pub(crate) team: Option<Allegiance>,
}

impl Rules {
    pub(crate) fn new(site: &Site, speed: f64) -> Self {
        Self {
            fence: Fence::new(site),
            charging_areas: crate::charging_areas(site).copied().collect(),
            speed,
            team: None,
        }
    }
}

/// What a rover was last told, for as long as that holds.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Mode {
    Idle,
    /// On the leg from here to the first waypoint of its path.
    Following {
        leg_start: Point,
    },
    HandDriven {
        velocity: Velocity,
        until_s: f64,
    },
    Holding,
    Lost,
    Left,
}

pub(crate) struct Rover {
    spec: RoverSpec,
    profile: Profile,
    adapter: Box<dyn Adapter>,
    mode: Mode,
    state: RoverState,
    changed: bool,
    fault: Option<Fault>,
    charging: bool,
    alarm: Option<Alarm>,
    /// Raised for as long as it is where no rover may be.
    trespass: Option<Alarm>,
    /// Why it holds or is lost.
    cause: String,
    /// The trouble that it reports but that does not stop it.
    warning: String,
    /// What was wrong with its last message, if that was refused.
    malformed: Option<String>,
    /// What was wrong with an earlier one, and when.
    refused: Option<(f64, String)>,
    /// A place, and the distance from it within which no fence can be.
    clear_around: (Point, f64),
    /// Orders that were issued before this would undo something later.
    barrier_s: f64,
    latch: Latch,
    stopping: Stopping,
    guidance: Guidance,
    /// The orders to charge and to send a message that it has taken, but not yet carried out.
    open_recharge: Option<GivenOrder>,
    open_message: Option<GivenOrder>,
    /// How many moving orders it has taken.
    moves: u64,
    /// When it last moved or took an order.
    busy_s: f64,
    /// Its lease has ended, so the station that drives it does not keep it once it rests.
    is_free_at_rest: bool,
    next_step_s: f64,
    answers: Answers,
    counters: Counters,
}

impl Rover {
    pub(crate) fn new(
        now_s: f64,
        spec: RoverSpec,
        outfit: Option<&RoverOutfit>,
        adapter: Box<dyn Adapter>,
        rules: &Rules,
    ) -> Self {
        let profile = adapter.profile();
        let state = RoverState {
            joined_s: Some(now_s),
            id: spec.id.to_string(),
            name: spec.name.clone(),
            colour: spec.colour.clone(),
            number: spec.number,
            time_s: now_s,
            capabilities: Some(profile.capabilities),
            simulated: profile.simulated,
            max_speed_m_per_s: spec.max_speed_m_per_s,
            max_turn_rad_per_s: spec.max_turn_rad_per_s,
            radius_m: outfit.and_then(|outfit| outfit.radius_m),
            skills: outfit.map(|it| it.skills.clone()).unwrap_or_default(),
            ..RoverState::default()
        };
        let mut rover = Self {
            spec,
            profile,
            adapter,
            mode: Mode::Lost,
            state,
            changed: true,
            fault: None,
            charging: false,
            alarm: None,
            trespass: None,
            cause: "it has not been heard yet".into(),
            warning: String::new(),
            malformed: None,
            refused: None,
            clear_around: (Point::default(), 0.0),
            barrier_s: now_s,
            // An earlier process may have taken a stop, so no drive goes on through a restart.
            latch: Latch::new(now_s, rules.speed),
            stopping: Stopping::default(),
            guidance: Guidance::new(),
            open_recharge: None,
            open_message: None,
            moves: 0,
            busy_s: now_s,
            is_free_at_rest: false,
            next_step_s: now_s,
            answers: Answers::default(),
            counters: Counters::default(),
        };
        rover.advance(now_s, rules);
        rover
    }

    pub(crate) fn state(&self) -> &RoverState {
        &self.state
    }

    pub(crate) fn mark_seen(&mut self) -> (&RoverState, bool) {
        (&self.state, std::mem::take(&mut self.changed))
    }

    pub(crate) fn alarm(&self) -> Option<&Alarm> {
        self.alarm.as_ref().or(self.trespass.as_ref())
    }

    pub(crate) fn counters(&self) -> Counters {
        self.counters
    }

    /// Infinite while it is dormant.
    pub(crate) fn next_step_s(&self) -> f64 {
        self.next_step_s
    }

    #[inline]
    pub(crate) fn advance(&mut self, now_s: f64, rules: &Rules) {
        while self.next_step_s <= now_s {
            let step_s = if self.profile.simulated {
                self.next_step_s
            } else {
                now_s
            };
            self.listen(step_s, rules);
            self.drive(step_s, rules);
            self.settle(step_s);
        }
    }

    /// Holds the rover if `station`, which fell silent, controls it.
    pub(crate) fn lose_station(&mut self, now_s: f64, station: &str) {
        if self.state.controlling_station != station || self.mode == Mode::Left {
            return;
        }
        if self.is_under_way() {
            self.hold_with_alarm(now_s, format!("station {station} fell silent"));
        }
        self.state.controlling_station.clear();
        self.changed = true;
        self.settle(now_s);
    }

    pub(crate) fn restart_time(&mut self, now_s: f64) {
        self.state.joined_s = self.state.joined_s.map(|time_s| time_s.min(now_s));
        if self.is_under_way() {
            self.hold_with_alarm(now_s, "the site clock jumped".into());
        }
        (self.barrier_s, self.busy_s, self.state.time_s) = (now_s, now_s, now_s);
        self.latch.close(now_s);
        self.stopping.restart_time(now_s);
        let dates = [
            &mut self.state.last_stop_s,
            &mut self.state.last_moving_order_s,
        ];
        for time_s in dates.into_iter().flatten() {
            *time_s = time_s.min(now_s);
        }
        self.settle(now_s);
    }

    pub(crate) fn leave(&mut self, now_s: f64) {
        self.halt(now_s, Mode::Left);
        (self.alarm, self.trespass) = (None, None);
        self.state.controlling_station.clear();
        self.state.speed_m_per_s = 0.0;
        self.settle(now_s);
    }

    pub(crate) fn pose(&self) -> Pose {
        Pose {
            position: self.state.position.unwrap_or_default(),
            heading_rad: self.state.heading_rad,
        }
    }

    fn is_under_way(&self) -> bool {
        matches!(self.mode, Mode::Following { .. } | Mode::HandDriven { .. })
            || self.is_moving_aside()
    }

    /// Brakes and forgets the path, so that only a new order can move it.
    fn halt(&mut self, now_s: f64, mode: Mode) {
        self.adapter.act(now_s, Action::Halt);
        self.stopping.handle_halt(now_s);
        self.state.path.clear();
        self.drop_guidance();
        self.mode = mode;
        self.changed = true;
    }

    fn hold_with_alarm(&mut self, now_s: f64, cause: String) {
        self.halt(now_s, Mode::Holding);
        self.barrier_s = now_s;
        self.latch.close(now_s);
        self.raise(now_s, "holds", &cause);
        self.cause = cause;
    }

    fn raise(&mut self, now_s: f64, condition: &str, cause: &str) {
        self.alarm = Some(self.alarm_after(&self.alarm, now_s, condition, cause));
    }

    /// An alarm that keeps the time of the `earlier` one if its condition is the same.
    fn alarm_after(
        &self,
        earlier: &Option<Alarm>,
        now_s: f64,
        condition: &str,
        cause: &str,
    ) -> Alarm {
        let id = format!("rover/{}/{}", self.state.id, condition.replace(' ', "-"));
        let earlier = earlier.as_ref().filter(|alarm| alarm.id == id);
        Alarm {
            id,
            text: format!("{} {condition}: {cause}", self.state.name),
            rover_id: self.state.id.clone(),
            since_s: earlier.map_or(now_s, |alarm| alarm.since_s),
        }
    }

    /// Brings the published state in line with the mode, and plans the next step.
    fn settle(&mut self, now_s: f64) {
        let (activity, reason) = match (self.mode, &self.fault) {
            (Mode::Left, _) => (Activity::Left, ""),
            (Mode::Lost, _) => (Activity::Lost, self.cause.as_str()),
            (_, Some(Fault::Blocked(why) | Fault::Disabled(why))) => {
                (Activity::Stuck, why.as_str())
            }
            (Mode::Following { .. }, _) => (Activity::FollowingPath, self.warning.as_str()),
            (Mode::HandDriven { .. }, _) => (Activity::HandDriven, self.cause.as_str()),
            (Mode::Idle | Mode::Holding, _) if self.charging => {
                (Activity::Charging, self.warning.as_str())
            }
            (Mode::Holding, _) => (Activity::Holding, self.cause.as_str()),
            (Mode::Idle, _) => (Activity::Idle, self.warning.as_str()),
        };
        // Comparing two empty strings is slow on some processors, and this runs at every step.
        let has_reason = !(reason.is_empty() && self.state.reason.is_empty());
        if self.state.activity != activity as i32 || has_reason && self.state.reason != reason {
            self.state.set_activity(activity);
            reason.clone_into(&mut self.state.reason);
            self.changed = true;
        }

        if self.state.stopping != self.stopping.is_braking() {
            self.state.stopping = self.stopping.is_braking();
            self.changed = true;
        }

        if self.is_under_way() && !self.is_moving_aside() {
            self.busy_s = now_s;
        }
        let release_s = self.busy_s + CONTROL_LINGERS_S;
        let is_free = now_s >= release_s || self.is_free_at_rest && !self.is_under_way();
        if is_free && !self.state.controlling_station.is_empty() {
            self.state.controlling_station.clear();
            self.changed = true;
        }

        let next_s = match self.profile.simulated {
            true if self.is_guided() => next_simulated_step_s(now_s),
            true => now_s + SIMULATED_STEP_S,
            false => now_s + REAL_STEP_S,
        };
        self.next_step_s = match self.mode {
            Mode::Left => f64::INFINITY,
            Mode::HandDriven { until_s, .. } => until_s.min(next_s),
            _ if self.is_under_way() || self.state.stopping || !self.adapter.is_dormant() => next_s,
            _ if self.state.controlling_station.is_empty() => f64::INFINITY,
            _ => release_s,
        };
    }
}
