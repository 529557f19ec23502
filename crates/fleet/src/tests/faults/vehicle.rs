//! A real rover as the fleet cannot see it: it has inertia, and can drive on while out of reach.

use std::sync::{Arc, Mutex};

use mindpace_wire::Capabilities;

use crate::{Action, Adapter, Pose, Profile, Report, Signal, Velocity};

const ACCELERATION_M_PER_S2: f64 = 1.5;
/// Its base controller stops by itself after this long without a velocity.
const VELOCITY_TIMEOUT_S: f64 = 0.5;

#[derive(Default)]
pub(super) struct Vehicle {
    pose: Pose,
    speed_m_per_s: f64,
    wanted: Velocity,
    wanted_s: f64,
    /// It navigates by itself, link or no link, until it is halted.
    has_goal: bool,
    /// The adapter repeats a halt until it gets through.
    halt_is_due: bool,
    report: Option<Report>,
    pub(super) unreachable_until_s: f64,
}

impl Vehicle {
    pub(super) fn step(&mut self, now_s: f64, step_s: f64) {
        let is_reachable = now_s >= self.unreachable_until_s;
        if is_reachable && std::mem::take(&mut self.halt_is_due) {
            (self.has_goal, self.wanted) = (false, Velocity::default());
        }
        if self.has_goal {
            self.wanted = Velocity {
                forward_m_per_s: 0.5,
                turn_rad_per_s: 0.2,
            };
        } else if now_s - self.wanted_s > VELOCITY_TIMEOUT_S {
            self.wanted = Velocity::default();
        }
        let most = ACCELERATION_M_PER_S2 * step_s;
        self.speed_m_per_s += (self.wanted.forward_m_per_s - self.speed_m_per_s).clamp(-most, most);
        self.pose.heading_rad += self.wanted.turn_rad_per_s * step_s;
        self.pose.position = self.pose.ahead(self.speed_m_per_s * step_s);
        self.report = is_reachable.then(|| Report {
            time_s: now_s,
            pose: self.pose,
            speed_m_per_s: self.speed_m_per_s,
            ..Report::default()
        });
    }

    /// It is at rest, and means to stay so.
    pub(super) fn stands(&self) -> bool {
        self.speed_m_per_s.abs() < 0.05 && !self.has_goal && self.wanted == Velocity::default()
    }
}

pub(super) struct VehicleAdapter {
    pub(super) vehicle: Arc<Mutex<Vehicle>>,
    pub(super) navigates: bool,
}

impl Adapter for VehicleAdapter {
    fn profile(&self) -> Profile {
        Profile {
            capabilities: Capabilities {
                follow_path: true,
                hand_drive: true,
                ..Capabilities::default()
            },
            navigates: self.navigates,
            simulated: false,
        }
    }

    fn poll_signal(&mut self, _now_s: f64) -> Option<Signal> {
        self.vehicle
            .lock()
            .unwrap()
            .report
            .take()
            .map(Signal::Report)
    }

    fn act(&mut self, now_s: f64, action: Action<'_>) {
        let mut vehicle = self.vehicle.lock().unwrap();
        match action {
            Action::Halt => vehicle.halt_is_due = true,
            _ if now_s < vehicle.unreachable_until_s => {}
            Action::Drive(velocity) => (vehicle.wanted, vehicle.wanted_s) = (velocity, now_s),
            Action::Navigate(_) => (vehicle.has_goal, vehicle.halt_is_due) = (true, false),
            Action::Recharge | Action::SendMessage => {}
        }
    }

    fn waypoints_left(&self) -> usize {
        1
    }

    fn confirms_halt(&self) -> bool {
        !self.vehicle.lock().unwrap().halt_is_due
    }
}
