//! ROS 2 rovers over Zenoh, behind zenoh-bridge-ros2dds or on rmw_zenoh.

mod cdr;
mod goals;
mod messages;
mod names;
mod session;

use std::time::Duration;

use mindpace_fleet::{
    Action, Adapter, Fault, Pose, Profile, Report, RoverSpec, Signal, Velocity,
    settings::Ros2Settings,
};
use mindpace_wire::Capabilities;

use self::{
    goals::Goals,
    messages::{Battery, Odometry},
    session::Carrier,
};
use crate::{ConnectError, Host, link::Link};

/// A halt is sent this many times, a step apart. Then the topic is left to the rover's own joystick.
const HALT_REPEATS: u32 = 6;
/// A pose of this age is still near enough to stop a rover at.
const FRESH_POSE_S: f64 = 0.3;

enum Incoming {
    Odometry(Odometry),
    Battery(Battery),
    /// News of the link, or of a message that was refused.
    Signal(Signal),
}

#[derive(Clone, Copy)]
enum Outlet {
    Velocity,
    Goal,
    Recharge,
    SendMessage,
}

type Outgoing = (Outlet, Vec<u8>);

pub(super) struct Ros2Rover {
    link: Link<Incoming, Outgoing>,
    settings: Ros2Settings,
    frame: Pose,
    odometry: Odometry,
    /// When that odometry came.
    heard_s: Option<f64>,
    battery: Battery,
    goals: Goals,
    halts_owed: u32,
}

impl Ros2Rover {
    pub(super) fn connect(
        spec: &RoverSpec,
        settings: &Ros2Settings,
        host: &Host,
    ) -> Result<Self, ConnectError> {
        let config = session::config(settings)?;
        let link = Link::spawn(host, |inbox, outbox| {
            let carrier = Carrier {
                settings: settings.clone(),
                rover_id: spec.id.to_string(),
                host: host.clone(),
                inbox,
            };
            carrier.run(config, outbox)
        });
        Ok(Self {
            link,
            settings: settings.clone(),
            frame: spec.frame,
            odometry: Odometry::default(),
            heard_s: None,
            battery: Battery::default(),
            goals: Goals::new(settings.goal_tolerance_m),
            halts_owed: 0,
        })
    }

    /// The rover's own clock now. Commands carry it, so that the rover can expire them by their
    /// age though its clock is not ours. It errs on the old side, by the odometry's delay.
    fn stamp(&self, now_s: f64) -> Duration {
        let since_s = now_s - self.heard_s.unwrap_or(now_s);
        self.odometry.stamp + Duration::try_from_secs_f64(since_s).unwrap_or_default()
    }

    fn send_velocity(&self, now_s: f64, velocity: Velocity) {
        let header = self
            .settings
            .stamped_velocity
            .then(|| (self.stamp(now_s), self.odometry.body_frame.as_str()));
        self.link
            .send((Outlet::Velocity, messages::twist(velocity, header)));
    }

    fn send_goal(&mut self, now_s: f64) {
        let Odometry {
            pose,
            speed_m_per_s,
            ..
        } = self.odometry;
        if let Some(goal) = self.goals.handle_pose(now_s, pose, speed_m_per_s) {
            let message = messages::pose_stamped(goal, self.stamp(now_s), &self.odometry.frame);
            self.link.send((Outlet::Goal, message));
        }
    }

    fn report(&self, time_s: f64) -> Report {
        Report {
            time_s,
            pose: self.frame.to_site(self.odometry.pose),
            speed_m_per_s: self.odometry.speed_m_per_s,
            energy: self.battery.energy,
            charging: self.battery.charging,
            fault: self
                .goals
                .given_up
                .then(|| Fault::Blocked("it stands short of its goal".into())),
            warning: String::new(),
        }
    }
}

impl Adapter for Ros2Rover {
    fn profile(&self) -> Profile {
        let settings = &self.settings;
        Profile {
            capabilities: Capabilities {
                follow_path: !(settings.velocity.is_empty() && settings.goal.is_empty()),
                hand_drive: !settings.velocity.is_empty(),
                recharge: !settings.recharge.is_empty(),
                send_message: !settings.send_message.is_empty(),
                camera: !settings.camera.is_empty(),
            },
            navigates: !settings.goal.is_empty(),
            simulated: false,
        }
    }

    fn poll_signal(&mut self, now_s: f64) -> Option<Signal> {
        while let Some((time_s, incoming)) = self.link.receive() {
            match incoming {
                Incoming::Battery(battery) => self.battery = battery,
                Incoming::Signal(signal) => return Some(signal),
                Incoming::Odometry(odometry) => {
                    (self.odometry, self.heard_s) = (odometry, Some(time_s));
                    let report = self.report(time_s);
                    if report.is_plausible() {
                        self.send_goal(now_s);
                    }
                    return Some(Signal::Report(report));
                }
            }
        }
        if self.halts_owed > 0 {
            self.halts_owed -= 1;
            self.send_velocity(now_s, Velocity::default());
        }
        None
    }

    fn act(&mut self, now_s: f64, action: Action<'_>) {
        match action {
            Action::Drive(velocity) => {
                self.halts_owed = 0;
                self.goals.yield_to_hand();
                self.send_velocity(now_s, velocity);
            }
            Action::Navigate(waypoints) => {
                self.halts_owed = 0;
                let local = |&place| self.frame.to_local(place);
                self.goals.follow(waypoints.iter().map(local));
            }
            Action::Halt => {
                self.halts_owed = HALT_REPEATS;
                self.send_velocity(now_s, Velocity::default());
                self.goals.stop();
                // There may be no later pose, as when the fleet closes.
                if self
                    .heard_s
                    .is_some_and(|heard_s| now_s - heard_s < FRESH_POSE_S)
                    && self.report(now_s).is_plausible()
                {
                    self.send_goal(now_s);
                }
            }
            Action::Recharge => self.link.send((Outlet::Recharge, messages::empty())),
            Action::SendMessage => self.link.send((Outlet::SendMessage, messages::empty())),
        }
    }

    fn waypoints_left(&self) -> usize {
        self.goals.left()
    }
}
