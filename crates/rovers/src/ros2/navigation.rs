//! Gives a rover's own navigator its goals, takes them away, and knows when none is left.

use mindpace_fleet::{Pose, settings::Ros2Settings};
use mindpace_wire::Point;

use super::{
    cancellation::Cancellation,
    goals::{self, Goals},
    messages::ActionStatus,
};

/// A rover that is heard for this long without ever answering a cancel is stopped by a goal.
const FIRST_ANSWER_S: f64 = 1.0;
/// Odometry comes at 5 Hz or more. In a longer gap the rover is not heard, nor would its answer be.
const MAX_POSE_GAP_S: f64 = 0.25;
/// How long such a goal is repeated to a rover that moves on.
const INSIST_S: f64 = 5.0;
/// Nav2 replans once a second, so a rover that stands for longer is not about to turn back.
const PROVEN_REST_S: f64 = 1.5;
/// A new path waits this long at most for an earlier cancel, which could otherwise end it too.
const HOLD_BACK_S: f64 = 2.0;

/// A goal where the rover stands, which stops a navigator that serves no cancel.
#[derive(Default)]
struct StopGoal {
    first_due_s: Option<f64>,
    sent_s: Option<f64>,
}

/// All places are in the rover's own frame.
pub(super) struct Navigation {
    /// The rover has a goal topic. One without may still follow another program's goal.
    takes_goals: bool,
    goals: Goals,
    /// When the present path was given, until the rover is halted.
    path_s: Option<f64>,
    cancellation: Cancellation,
    stop_goal: Option<StopGoal>,
    /// No stop goal has replaced the last goal of a path, or one from before this process.
    may_have_goal: bool,
    /// The rover announces the action.
    pub(super) has_action: bool,
    pub(super) status: Option<ActionStatus>,
    last_pose_s: Option<f64>,
    /// For how long its poses have been coming, without the gaps.
    heard_for_s: f64,
    /// The times of the first and the last pose of its present rest.
    rest_s: Option<(f64, f64)>,
}

impl Navigation {
    pub(super) fn new(settings: &Ros2Settings) -> Self {
        Self {
            takes_goals: !settings.goal.is_empty(),
            goals: Goals::new(settings.goal_tolerance_m),
            path_s: None,
            cancellation: Cancellation::default(),
            stop_goal: None,
            may_have_goal: true,
            has_action: false,
            status: None,
            last_pose_s: None,
            heard_for_s: 0.0,
            rest_s: None,
        }
    }

    pub(super) fn follow(&mut self, now_s: f64, waypoints: impl Iterator<Item = Point>) {
        self.goals.follow(waypoints);
        (self.path_s, self.stop_goal) = (Some(now_s), None);
    }

    pub(super) fn halt(&mut self) {
        self.goals.clear();
        self.path_s = None;
        self.cancellation.begin();
        if self.takes_goals {
            self.stop_goal.get_or_insert_default();
        }
    }

    /// Velocities move the rover from here on, and no goal may work against them.
    pub(super) fn yield_to_hand(&mut self) {
        // The navigator is still at work on a finished path, until it has turned to the last goal.
        if self.path_s.take().is_some() {
            self.cancellation.begin();
        }
        if !(self.may_have_goal && self.serves_no_cancel()) {
            self.stop_goal = None;
        }
        self.goals.failure = None;
    }

    /// Takes a fresh pose, and gives the goal to send, if one is due.
    pub(super) fn handle_pose(&mut self, now_s: f64, pose: Pose, is_moving: bool) -> Option<Pose> {
        let gap_s = now_s - self.last_pose_s.replace(now_s).unwrap_or(now_s);
        self.heard_for_s += gap_s.clamp(0.0, MAX_POSE_GAP_S);
        let since_s = self.rest_s.map_or(now_s, |(since_s, _)| since_s);
        self.rest_s = (!is_moving).then_some((since_s, now_s));
        let goal = match self.path_s {
            Some(path_s) => self.path_goal(now_s, pose, path_s),
            None => self.stop_goal(now_s, pose, is_moving),
        }?;
        self.may_have_goal = self.path_s.is_some();
        self.rest_s = None;
        self.cancellation.note_goal();
        Some(goal)
    }

    fn path_goal(&mut self, now_s: f64, pose: Pose, path_s: f64) -> Option<Pose> {
        let cancellation = &mut self.cancellation;
        let is_held_back = cancellation.is_under_way() && cancellation.has_been_answered();
        if is_held_back && now_s - path_s < HOLD_BACK_S {
            return None;
        }
        cancellation.abandon();
        self.goals.handle_pose(now_s, pose, self.status)
    }

    fn stop_goal(&mut self, now_s: f64, pose: Pose, is_moving: bool) -> Option<Pose> {
        if self.cancellation.has_been_answered() {
            self.stop_goal = None;
        }
        if !self.serves_no_cancel() {
            return None;
        }
        let stop = self.stop_goal.as_mut()?;
        let first_due_s = *stop.first_due_s.get_or_insert(now_s);
        if !(self.may_have_goal || is_moving) || now_s - first_due_s > INSIST_S {
            self.stop_goal = None;
            return None;
        }
        if stop
            .sent_s
            .is_some_and(|sent_s| now_s - sent_s < goals::REPEAT_S)
        {
            return None;
        }
        stop.sent_s = Some(now_s);
        Some(pose)
    }

    fn serves_no_cancel(&self) -> bool {
        !self.cancellation.has_been_answered() && self.heard_for_s >= FIRST_ANSWER_S
    }

    /// The number of the cancel request to send, if one is due.
    pub(super) fn poll_cancel(&mut self, now_s: f64) -> Option<u64> {
        // A goal that comes late, or from a program on the rover, must not undo a stop.
        let is_halted = self.takes_goals && self.path_s.is_none();
        if is_halted && self.has_active_goal() && !self.cancellation.is_under_way() {
            self.cancellation.begin();
        }
        if !(self.takes_goals || self.has_action || self.cancellation.has_been_answered()) {
            return None;
        }
        self.cancellation.poll_request(now_s)
    }

    /// Takes the answer to a cancel request, which found this many goals.
    pub(super) fn handle_cancel_answer(&mut self, now_s: f64, number: u64, goals: u32) {
        let is_idle = goals == 0 && !self.has_active_goal();
        self.cancellation.handle_answer(now_s, number, is_idle);
    }

    fn has_active_goal(&self) -> bool {
        self.status.is_some_and(|status| status.has_active_goal)
    }

    /// Whether the navigator is known to have no goal that could move the rover again.
    pub(super) fn has_stopped(&self) -> bool {
        let cancellation = &self.cancellation;
        if self.path_s.is_some() || self.has_active_goal() {
            return false;
        }
        if !cancellation.is_under_way() {
            return true;
        }
        // With no action to ask, only a long enough rest can tell.
        let can_be_asked =
            self.has_action || (cancellation.has_been_answered() && !cancellation.is_ignored());
        let is_long = |(since_s, until_s): (f64, f64)| until_s - since_s >= PROVEN_REST_S;
        let has_rested = self.stop_goal.is_none() && self.rest_s.is_some_and(is_long);
        !can_be_asked && (has_rested || !self.takes_goals)
    }

    /// Whether the rover announces the action, but leaves its cancel requests unanswered.
    pub(super) fn ignores_cancel(&self) -> bool {
        self.has_action && self.cancellation.is_under_way() && self.cancellation.is_ignored()
    }

    pub(super) fn failure(&self) -> Option<&'static str> {
        self.goals.failure
    }

    pub(super) fn waypoints_left(&self) -> usize {
        self.goals.left()
    }
}
