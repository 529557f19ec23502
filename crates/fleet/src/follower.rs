//! Steers a differential drive along straight lines through waypoints.

use mindpace_wire::Point;

use crate::{Pose, RoverSpec, Velocity, distance_m, geometry::between, wrap_rad};

/// A waypoint is reached within this distance.
pub(crate) const REACHED_M: f64 = 0.15;
/// It aims at the line this far ahead, which pulls it back onto the line (pure pursuit).
const LOOK_AHEAD_M: f64 = 1.0;
/// Further off course than this, it turns on the spot rather than cut a corner.
const DRIVE_WITHIN_RAD: f64 = 0.35;
/// Turn rate for each radian off course. Stable with up to 0.5 s of delay in the loop.
const TURN_GAIN_PER_S: f64 = 2.0;
/// Speed for each metre still to go, so that the last of a leg is taken gently.
const APPROACH_GAIN_PER_S: f64 = 1.5;

/// The velocity for the leg from `start` to `goal`, or `None` once the goal is reached.
pub(crate) fn steer(pose: Pose, start: Point, goal: Point, spec: &RoverSpec) -> Option<Velocity> {
    let left_m = distance_m(pose.position, goal);
    if left_m <= REACHED_M {
        return None;
    }
    let leg_m = distance_m(start, goal).max(REACHED_M);
    let look_ahead_m = LOOK_AHEAD_M.max(spec.max_speed_m_per_s);
    let share = (1.0 - (left_m - look_ahead_m) / leg_m).clamp(0.0, 1.0);
    let course = Pose::arriving(pose.position, between(start, goal, share));
    let off_rad = wrap_rad(course.heading_rad - pose.heading_rad);

    // Half the limit is planned for braking; the rest covers delay.
    let can_stop = (spec.max_acceleration_m_per_s2 * left_m).sqrt();
    let speed = spec
        .max_speed_m_per_s
        .min(can_stop)
        .min(APPROACH_GAIN_PER_S * left_m);
    let on_course = (1.0 - (off_rad / DRIVE_WITHIN_RAD).powi(2)).max(0.0);
    let max_turn = spec.max_turn_rad_per_s;
    Some(Velocity {
        forward_m_per_s: speed * on_course,
        turn_rad_per_s: (TURN_GAIN_PER_S * off_rad).clamp(-max_turn, max_turn),
    })
}
