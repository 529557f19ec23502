//! How Nav2 with its default tree and parameters moves a base that has inertia.
//!
//! Each part names the file of ros-navigation/navigation2 or ros2/rcl whose behaviour it follows.
//! The world is empty but for an optional wall, so a plan is a straight line. There are no
//! recoveries: a plan that fails aborts its goal.

use std::f64::consts::{PI, TAU};

/// `RateController hz="1.0"` in `navigate_to_pose_w_replanning_and_recovery.xml`.
const REPLAN_S: f64 = 1.0;
// These are from `nav2_params.yaml`.
const GOAL_TOLERANCE_M: f64 = 0.25;
const ACCELERATION_M_PER_S2: f64 = 2.5;
const ACCELERATION_RAD_PER_S2: f64 = 3.2;
const SMOOTHER_TIMEOUT_S: f64 = 1.0;
pub(super) const TOP_SPEED_M_PER_S: f64 = 0.5;
/// The base's own command timeout.
const BASE_TIMEOUT_S: f64 = 0.5;
/// How far ahead the collision monitor's stop zone reaches.
const STOP_ZONE_M: f64 = 0.3;
/// `navigate_to_pose.cpp` passes a goal from its topic to its action through a client of its own.
const GOAL_TRANSIT_S: f64 = 0.1;

/// The values of `action_msgs/GoalStatus`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Status {
    Executing = 2,
    Canceling = 3,
    Succeeded = 4,
    Canceled = 5,
    Aborted = 6,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Goal {
    pub(super) place: (f64, f64),
    /// When it came. `None` if its stamp is zero, which tf2 takes for the newest transform.
    stamped_s: Option<f64>,
    pub(super) accepted_s: f64,
    pub(super) status: Status,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Twist {
    pub(super) forward: f64,
    pub(super) turn: f64,
}

/// The newest message on a velocity topic, and when it came.
type Command = Option<(f64, Twist)>;

/// Its time passes only in [`Nav2::step`], so a busy machine changes no distance.
#[derive(Default)]
pub(super) struct Nav2 {
    /// How long transforms are kept, if goals go to the planner untransformed, as on Humble.
    pub(super) transform_cache_s: Option<f64>,
    /// The x of a wall that the collision monitor sees.
    pub(super) wall_m: Option<f64>,
    pub(super) time_s: f64,
    pub(super) place: (f64, f64),
    pub(super) heading_rad: f64,
    pub(super) velocity: Twist,
    /// Every goal that the action has accepted, oldest first. Its index is its id.
    pub(super) goals: Vec<Goal>,
    pub(super) has_new_status: bool,
    /// How far the base has driven, in whichever direction.
    pub(super) driven_m: f64,
    /// When it last moved or turned.
    pub(super) moved_s: f64,
    in_transit: Vec<Goal>,
    /// The end of the path that the controller follows, and when it was planned.
    plan: Option<((f64, f64), f64)>,
    cmd_vel_nav: Command,
    cmd_vel: Command,
}

impl Nav2 {
    pub(super) fn take_goal_pose(&mut self, place: (f64, f64), is_stamped: bool) {
        self.in_transit.push(Goal {
            place,
            stamped_s: is_stamped.then_some(self.time_s),
            accepted_s: self.time_s + GOAL_TRANSIT_S,
            status: Status::Executing,
        });
    }

    /// Gives the ids of the goals that it cancels, as `action_server.c` does for a request of zeros.
    pub(super) fn cancel_every_goal(&mut self) -> Vec<usize> {
        let is_cancelable = |id: &usize| self.goals[*id].status == Status::Executing;
        let ids: Vec<_> = (0..self.goals.len()).filter(is_cancelable).collect();
        if !ids.is_empty() {
            self.set_status(Status::Canceling);
        }
        ids
    }

    pub(super) fn take_cmd_vel_nav(&mut self, twist: Twist) {
        self.cmd_vel_nav = Some((self.time_s, twist));
    }

    pub(super) fn take_cmd_vel(&mut self, twist: Twist) {
        self.cmd_vel = Some((self.time_s, twist));
    }

    pub(super) fn has_active_goal(&self) -> bool {
        let is_active = |goal: &Goal| matches!(goal.status, Status::Executing | Status::Canceling);
        self.goals.last().is_some_and(is_active)
    }

    pub(super) fn step(&mut self, step_s: f64) {
        self.time_s += step_s;
        self.accept_goals();
        self.navigate();
        self.monitor();
        self.drive(step_s);
    }

    fn set_status(&mut self, status: Status) {
        if let Some(goal) = self.goals.last_mut() {
            (goal.status, self.has_new_status) = (status, true);
        }
    }

    /// In `simple_action_server.hpp` a new goal aborts the one before. The tree runs on meanwhile,
    /// so the controller keeps the old path until the next plan.
    fn accept_goals(&mut self) {
        while self
            .in_transit
            .first()
            .is_some_and(|goal| goal.accepted_s <= self.time_s)
        {
            if self.has_active_goal() {
                self.set_status(Status::Aborted);
            }
            self.goals.push(self.in_transit.remove(0));
            self.has_new_status = true;
        }
    }

    fn navigate(&mut self) {
        let Some(&goal) = self.goals.last().filter(|_| self.has_active_goal()) else {
            return;
        };
        if goal.status == Status::Canceling {
            return self.finish(Status::Canceled);
        }
        let (end, planned_s) = match self.plan {
            Some(plan) if self.time_s - plan.1 < REPLAN_S => plan,
            _ if self.is_beyond_transforms(goal) => return self.finish(Status::Aborted),
            _ => (goal.place, self.time_s),
        };
        self.plan = Some((end, planned_s));
        let (east_m, north_m) = (end.0 - self.place.0, end.1 - self.place.1);
        if east_m.hypot(north_m) <= GOAL_TOLERANCE_M {
            return self.finish(Status::Succeeded);
        }
        let error_rad = (north_m.atan2(east_m) - self.heading_rad + PI).rem_euclid(TAU) - PI;
        self.take_cmd_vel_nav(Twist {
            forward: if error_rad.abs() < 0.5 {
                TOP_SPEED_M_PER_S
            } else {
                0.0
            },
            turn: (3.0 * error_rad).clamp(-1.9, 1.9),
        });
    }

    fn is_beyond_transforms(&self, goal: Goal) -> bool {
        let limits = goal.stamped_s.zip(self.transform_cache_s);
        limits.is_some_and(|(stamped_s, cache_s)| self.time_s - stamped_s > cache_s)
    }

    /// The controller sends one zero velocity when its path ends.
    fn finish(&mut self, status: Status) {
        self.set_status(status);
        self.plan = None;
        self.take_cmd_vel_nav(Twist::default());
    }

    /// `velocity_smoother.cpp` repeats its input until that times out. The collision monitor comes
    /// after it and writes `cmd_vel`.
    fn monitor(&mut self) {
        let Some((came_s, mut twist)) = self.cmd_vel_nav else {
            return;
        };
        if self.time_s - came_s > SMOOTHER_TIMEOUT_S {
            (self.cmd_vel_nav, twist) = (None, Twist::default());
        }
        if self
            .wall_m
            .is_some_and(|wall_m| self.place.0 + STOP_ZONE_M > wall_m)
        {
            twist = Twist::default();
        }
        self.take_cmd_vel(twist);
    }

    fn drive(&mut self, step_s: f64) {
        let command = self
            .cmd_vel
            .filter(|(came_s, _)| self.time_s - came_s <= BASE_TIMEOUT_S);
        let wanted = command.unwrap_or_default().1;
        let approach = |now: f64, wanted: f64, rate: f64| {
            wanted.clamp(now - rate * step_s, now + rate * step_s)
        };
        self.velocity = Twist {
            forward: approach(self.velocity.forward, wanted.forward, ACCELERATION_M_PER_S2),
            turn: approach(self.velocity.turn, wanted.turn, ACCELERATION_RAD_PER_S2),
        };
        let step_m = self.velocity.forward * step_s;
        self.heading_rad += self.velocity.turn * step_s;
        self.place.0 += step_m * self.heading_rad.cos();
        self.place.1 += step_m * self.heading_rad.sin();
        self.driven_m += step_m.abs();
        if self.velocity != Twist::default() {
            self.moved_s = self.time_s;
        }
    }
}

#[test]
fn the_stand_in_drives_past_a_goal_at_its_own_place_and_comes_back_but_brakes_on_a_cancel() {
    let run = |nav2: &mut Nav2, steps| (0..steps).for_each(|_| nav2.step(0.02));
    let after_stop = |stop: fn(&mut Nav2)| {
        let mut nav2 = Nav2::default();
        nav2.take_goal_pose((9.0, 0.0), false);
        run(&mut nav2, 110);
        let before_m = nav2.driven_m;
        nav2.take_cmd_vel(Twist::default());
        stop(&mut nav2);
        run(&mut nav2, 500);
        nav2.driven_m - before_m
    };
    assert!(after_stop(|nav2| nav2.take_goal_pose(nav2.place, false)) > 0.6);
    assert!((0.03..0.06).contains(&after_stop(|nav2| drop(nav2.cancel_every_goal()))));
}
