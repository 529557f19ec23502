//! One control step of a rover that is under way.

use mindpace_wire::Point;

use super::{Mode, Rover, Rules};
use crate::{Action, Velocity, follower};

/// Steering by an older pose would be driving blind, so the rover stands until a new one comes.
const STALE_POSE_S: f64 = 0.5;
/// The time from a pose being measured to the brakes acting on it, at worst.
pub(super) const REACTION_S: f64 = 0.6;
/// Hand driving ends this far before a fence.
const FENCE_MARGIN_M: f64 = 0.1;

impl Rover {
    pub(super) fn drive(&mut self, now_s: f64, rules: &Rules) {
        let velocity = match self.mode {
            Mode::HandDriven { until_s, .. } if now_s >= until_s => None,
            Mode::HandDriven { velocity, .. } => Some(self.fenced(velocity, rules)),
            _ if self.is_guided() && self.is_under_way() => match self.steer_as_guided() {
                None => return,
                velocity => velocity,
            },
            Mode::Following { .. } if self.profile.navigates => return self.track_navigation(),
            Mode::Following { leg_start } => self.steer(leg_start),
            _ => return,
        };
        let is_blind = now_s - self.state.time_s > STALE_POSE_S && !self.profile.simulated;
        match velocity {
            Some(_) if is_blind => self.adapter.act(now_s, Action::Drive(Velocity::default())),
            Some(velocity) => self.adapter.act(now_s, Action::Drive(velocity)),
            None => self.halt(now_s, Mode::Idle),
        }
    }

    fn steer(&mut self, mut leg_start: Point) -> Option<Velocity> {
        loop {
            let goal = *self.state.path.first()?;
            if let Some(velocity) = follower::steer(self.pose(), leg_start, goal, &self.spec) {
                self.mode = Mode::Following { leg_start };
                return Some(velocity);
            }
            leg_start = self.state.path.remove(0);
        }
    }

    fn track_navigation(&mut self) {
        let passed = self
            .state
            .path
            .len()
            .saturating_sub(self.adapter.waypoints_left());
        self.state.path.drain(..passed);
        if self.state.path.is_empty() {
            self.mode = Mode::Idle;
        }
    }

    /// Takes away the forward part of `wanted` if the rover could not then stop before a fence, or
    /// before a rover that it is kept apart from.
    fn fenced(&mut self, wanted: Velocity, rules: &Rules) -> Velocity {
        self.cause.clear();
        if wanted.forward_m_per_s == 0.0 {
            self.meets_neighbour(&[]);
            return wanted;
        }
        let direction = wanted.forward_m_per_s.signum();
        let speed = wanted
            .forward_m_per_s
            .abs()
            .max(direction * self.state.speed_m_per_s);
        let braking_m = speed * speed / (2.0 * self.spec.max_acceleration_m_per_s2);
        let reach_m = direction * (FENCE_MARGIN_M + speed * REACTION_S + braking_m);
        let pose = self.pose();
        // While it turns, it sweeps the ground between straight ahead and the turned heading.
        let mut turned = pose;
        turned.heading_rad += wanted.turn_rad_per_s * REACTION_S;
        let barrier = |end| rules.fence.barrier(pose.position, end);
        let ends = [pose.ahead(reach_m), turned.ahead(reach_m)];
        let rover = self.meets_neighbour(&ends).then_some("another rover");
        match ends.into_iter().find_map(barrier).or(rover) {
            Some(barrier) => {
                self.cause = format!("{barrier} is in the way");
                Velocity {
                    forward_m_per_s: 0.0,
                    ..wanted
                }
            }
            None => wanted,
        }
    }
}
