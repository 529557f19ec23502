//! Turns the fleet's actions into ROS 2 messages, and a rover's messages into signals.

use std::{collections::VecDeque, time::Duration};

use mindpace_fleet::{Action, Fault, Pose, Report, Signal, Velocity, settings::Ros2Settings};
use mindpace_wire::{RoverAnswer, RoverQuestion};

use super::{
    clock::RoverClock,
    graph::{Peer, Route, Routes},
    messages::{self, ActionStatus, Battery, Odometry},
    names::Topic,
    navigation::Navigation,
    questions::Questions,
};

/// A halt is sent this many times, a step apart. Then the topic is left to the rover's own joystick.
const HALT_REPEATS: u32 = 6;
/// Odometry that was held up for longer is refused. The fleet would not steer by it either.
const LATE_S: f64 = 0.5;
/// A pose of this age is still near enough to stop a rover at.
const FRESH_POSE_S: f64 = 0.3;
/// A rover that is heard for this long without a liveliness token is one that declares none.
const DISCOVERY_S: f64 = 0.5;
/// A simulator's clock counts from its start. A real one has been past this since 2001.
const MAX_SIMULATED_STAMP: Duration = Duration::from_secs(1_000_000_000);
/// Slower motion than this is noise in the odometry.
const STANDING_M_PER_S: f64 = 0.05;
const STANDING_RAD_PER_S: f64 = 0.1;

pub(super) enum Incoming {
    Odometry {
        odometry: Odometry,
        /// When it came, on a clock that never steps.
        arrival_s: f64,
    },
    Battery(Battery),
    Question(RoverQuestion),
    /// The cancel request with this number found this many goals.
    CancelAnswer {
        number: u64,
        goals: u32,
    },
    /// News of the link, or of a message that was refused.
    Signal(Signal),
}

pub(super) enum Outgoing {
    Message {
        topic: Topic,
        name: String,
        payload: Vec<u8>,
    },
    /// A request to cancel every goal of the action.
    Cancel { action: String, number: u64 },
}

pub(super) struct Driver {
    stamped_velocity: bool,
    frame: Pose,
    routes: Routes,
    clock: RoverClock,
    /// The newest odometry that came in time.
    odometry: Odometry,
    /// When the first such odometry and the newest were measured, on the site clock.
    measured_s: Option<(f64, f64)>,
    battery: Battery,
    navigation: Navigation,
    pub(super) questions: Questions,
    halts_owed: u32,
    /// Whether something listened when the last order to recharge, and the last to send, went out.
    recharge_was_heard: bool,
    message_was_heard: bool,
    outgoing: VecDeque<Outgoing>,
}

impl Driver {
    pub(super) fn new(settings: &Ros2Settings, frame: Pose, routes: Routes) -> Self {
        Self {
            stamped_velocity: settings.stamped_velocity,
            frame,
            routes,
            clock: RoverClock::default(),
            odometry: Odometry::default(),
            measured_s: None,
            battery: Battery::default(),
            navigation: Navigation::new(settings),
            questions: Questions::default(),
            halts_owed: 0,
            recharge_was_heard: false,
            message_was_heard: false,
            outgoing: VecDeque::new(),
        }
    }

    pub(super) fn handle_routes(&mut self, routes: Routes) {
        // A new link carries no backlog, and a rover that was switched off may have lost time.
        if routes.odometry_starts != self.routes.odometry_starts {
            self.clock = RoverClock::default();
        }
        self.navigation.has_action = routes.is_announced(Topic::Action);
        self.routes = routes;
    }

    pub(super) fn handle_status(&mut self, status: Option<ActionStatus>) {
        self.navigation.status = status;
    }

    /// Takes a message that came at `heard_s` on the site clock.
    pub(super) fn handle(
        &mut self,
        now_s: f64,
        heard_s: f64,
        incoming: Incoming,
    ) -> Option<Signal> {
        match incoming {
            Incoming::Odometry {
                odometry,
                arrival_s,
            } => {
                let age_s = self.age_s(&odometry, arrival_s);
                return Some(if age_s > LATE_S {
                    Signal::Malformed(format!("odometry: by its stamp it is {age_s:.1} s late"))
                } else {
                    self.accept(now_s, heard_s - age_s, odometry)
                });
            }
            Incoming::Signal(signal) => return Some(signal),
            Incoming::Battery(battery) => self.battery = battery,
            Incoming::Question(question) => {
                if let Some(reply) = self.questions.handle_question(now_s, question) {
                    self.send(Topic::Answer, messages::string(&reply));
                }
            }
            Incoming::CancelAnswer { number, goals } => {
                self.navigation.handle_cancel_answer(now_s, number, goals);
            }
        }
        None
    }

    fn age_s(&mut self, odometry: &Odometry, arrival_s: f64) -> f64 {
        // A simulator's time runs slow and pauses, so its stamps say nothing about the link.
        if self.routes.is_announced(Topic::Clock) && odometry.stamp < MAX_SIMULATED_STAMP {
            self.clock = RoverClock::default();
        }
        self.clock.age_s(odometry.stamp, arrival_s)
    }

    fn accept(&mut self, now_s: f64, measured_s: f64, odometry: Odometry) -> Signal {
        let first_s = self.measured_s.map_or(measured_s, |(first_s, _)| first_s);
        (self.odometry, self.measured_s) = (odometry, Some((first_s, measured_s)));
        self.navigate(now_s);
        Signal::Report(self.report(measured_s))
    }

    /// Sends what is due again. It is called once in each step of the fleet.
    pub(super) fn step(&mut self, now_s: f64) {
        if self.halts_owed > 0 && self.send_velocity(now_s, Velocity::default()) {
            self.halts_owed -= 1;
        }
        self.send_cancel(now_s);
        self.questions.step(now_s);
    }

    /// Passes an answer on if the rover is there to hear it. Otherwise it will come again.
    pub(super) fn answer(&mut self, now_s: f64, answer: &RoverAnswer) {
        let is_heard = |(_, measured_s): (f64, f64)| now_s - measured_s < LATE_S;
        if self.measured_s.is_some_and(is_heard)
            && self.safe_route(Topic::Answer).is_some()
            && let Some(reply) = self.questions.handle_answer(now_s, answer)
        {
            self.send(Topic::Answer, messages::string(&reply));
        }
    }

    pub(super) fn act(&mut self, now_s: f64, action: Action<'_>) {
        match action {
            Action::Drive(velocity) => {
                self.halts_owed = 0;
                self.navigation.yield_to_hand();
                self.send_velocity(now_s, velocity);
            }
            Action::Navigate(waypoints) => {
                self.halts_owed = 0;
                let local = |&place| self.frame.to_local(place);
                self.navigation.follow(now_s, waypoints.iter().map(local));
            }
            Action::Halt => {
                self.halts_owed = HALT_REPEATS;
                self.send_velocity(now_s, Velocity::default());
                self.navigation.halt();
                // There may be no later pose and no later step, as when the fleet closes.
                self.navigate(now_s);
                self.send_cancel(now_s);
            }
            Action::Recharge => self.recharge_was_heard = self.signal(Topic::Recharge),
            Action::SendMessage => self.message_was_heard = self.signal(Topic::SendMessage),
        }
    }

    pub(super) fn has_done(&self, action: Action<'_>) -> bool {
        match action {
            Action::Recharge => self.recharge_was_heard || self.battery.charging,
            Action::SendMessage => self.message_was_heard,
            Action::Drive(_) | Action::Navigate(_) | Action::Halt => true,
        }
    }

    /// Sends an empty message, and says whether anything is known to listen. It holds nothing that
    /// could be misread, so it also goes to a subscriber whose token has not been seen.
    fn signal(&mut self, topic: Topic) -> bool {
        let is_heard = self.send(topic, messages::empty());
        let unannounced = |route: &&Route| !is_heard && route.peer == Peer::Unannounced;
        if let Some(route) = self.routes.topics.get(&topic).filter(unannounced) {
            self.outgoing.push_back(Outgoing::Message {
                topic,
                name: route.name.clone(),
                payload: messages::empty(),
            });
        }
        is_heard || self.routes.odometry_starts == 0
    }

    pub(super) fn poll_outgoing(&mut self) -> Option<Outgoing> {
        self.outgoing.pop_front()
    }

    pub(super) fn waypoints_left(&self) -> usize {
        self.navigation.waypoints_left()
    }

    pub(super) fn confirms_halt(&self) -> bool {
        let is_mismatched = |topic| self.routes.mismatch(topic).is_some();
        let could_not_send = is_mismatched(Topic::Velocity) || is_mismatched(Topic::Goal);
        // A report has only the forward speed, so it would show a spinning rover at rest.
        !could_not_send && !self.is_moving() && self.navigation.has_stopped()
    }

    fn is_moving(&self) -> bool {
        let odometry = &self.odometry;
        let speed_m_per_s = odometry.speed_m_per_s.hypot(odometry.sideways_m_per_s);
        speed_m_per_s > STANDING_M_PER_S || odometry.turn_rad_per_s.abs() > STANDING_RAD_PER_S
    }

    fn navigate(&mut self, now_s: f64) {
        let is_fresh = |(_, measured_s): (f64, f64)| now_s - measured_s < FRESH_POSE_S;
        if !(self.measured_s.is_some_and(is_fresh) && self.report(now_s).is_plausible()) {
            return;
        }
        let (pose, is_moving) = (self.odometry.pose, self.is_moving());
        if let Some(goal) = self.navigation.handle_pose(now_s, pose, is_moving) {
            self.send(Topic::Goal, messages::goal(goal, &self.odometry.frame));
        }
    }

    /// A stamped velocity carries the rover's own time, so that the rover can expire it by its age
    /// though its clock is not ours. That errs on the old side, by the link's shortest delay.
    fn send_velocity(&mut self, now_s: f64, velocity: Velocity) -> bool {
        let since_s = self.measured_s.map_or(0.0, |(_, then_s)| now_s - then_s);
        let stamp = self.odometry.stamp + Duration::try_from_secs_f64(since_s).unwrap_or_default();
        let header = (stamp, self.odometry.body_frame.as_str());
        let payload = messages::twist(velocity, self.stamped_velocity.then_some(header));
        self.send(Topic::Velocity, payload)
    }

    /// Says whether the message could be sent.
    fn send(&mut self, topic: Topic, payload: Vec<u8>) -> bool {
        let Some(name) = self.safe_route(topic).map(|route| route.name.clone()) else {
            return false;
        };
        self.outgoing.push_back(Outgoing::Message {
            topic,
            name,
            payload,
        });
        true
    }

    /// The bridge would pass on a message of the wrong type, and the rover would read nonsense from
    /// it, so nothing leaves before the type is known.
    fn safe_route(&self, topic: Topic) -> Option<&Route> {
        let route = self.routes.topics.get(&topic);
        route.filter(|route| match route.peer {
            Peer::Matching => true,
            Peer::Mismatched(_) => false,
            Peer::Unannounced => self.routes.odometry_starts == 0 && self.is_discovered(),
        })
    }

    fn is_discovered(&self) -> bool {
        let is_long = |(first_s, newest_s): (f64, f64)| (newest_s - first_s).abs() >= DISCOVERY_S;
        self.measured_s.is_some_and(is_long)
    }

    fn send_cancel(&mut self, now_s: f64) {
        if let Some(route) = self.routes.topics.get(&Topic::Action)
            && let Some(number) = self.navigation.poll_cancel(now_s)
        {
            let action = route.name.clone();
            self.outgoing.push_back(Outgoing::Cancel { action, number });
        }
    }

    fn report(&self, time_s: f64) -> Report {
        let mut outlets = Topic::OUTLETS.into_iter();
        let mismatch = outlets.find_map(|topic| self.routes.mismatch(topic));
        let failure = self.navigation.failure();
        Report {
            time_s,
            pose: self.frame.to_site(self.odometry.pose),
            speed_m_per_s: self.odometry.speed_m_per_s,
            energy: self.battery.energy,
            charging: self.battery.charging,
            fault: mismatch
                .map(|why| Fault::Disabled(why.into()))
                .or_else(|| failure.map(|why| Fault::Blocked(why.into()))),
            warning: self.warning().unwrap_or_default(),
        }
    }

    fn warning(&self) -> Option<String> {
        let topics = &self.routes.topics;
        if self.navigation.ignores_cancel() {
            let action = &topics.get(&Topic::Action)?.name;
            return Some(format!("/{action} does not answer a cancel request"));
        }
        if let Some(why) = self.routes.mismatch(Topic::Answer) {
            return Some(why.into());
        }
        let asks = !self.questions.listed().is_empty();
        let outlets = Topic::OUTLETS
            .into_iter()
            .chain(asks.then_some(Topic::Answer));
        let mut outlets = outlets.filter_map(|topic| topics.get(&topic));
        let unheard = outlets.find(|route| route.peer == Peer::Unannounced)?;
        (self.routes.odometry_starts > 0 && self.is_discovered())
            .then(|| format!("nothing listens on /{}", unheard.name))
    }
}
