//! Leads a rover that navigates itself along a path, one goal pose at a time.

use std::collections::VecDeque;

use mindpace_fleet::{Pose, distance_m, wrap_rad};
use mindpace_wire::Point;

use super::messages::{ActionStatus, GoalId, GoalState};

/// A goal topic has no acknowledgement, so a goal is sent again until the rover is seen to take it.
pub(super) const REPEAT_S: f64 = 1.0;
/// A rover that stands for this long short of its goal has given up. Nav2's recoveries take less.
const GIVEN_UP_S: f64 = 30.0;
/// Less than this, in metres or radians, is noise in the pose.
const MOVED: f64 = 0.05;

/// All places are in the rover's own frame.
#[derive(Default)]
pub(super) struct Goals {
    tolerance_m: f64,
    waypoints: VecDeque<Point>,
    /// When the present goal was last sent.
    sent_s: Option<f64>,
    /// The action's newest goal at the time when the present one was first sent.
    earlier_goal: Option<GoalId>,
    /// Where and since when the rover has stood.
    stood: (Pose, f64),
    has_moved: bool,
    /// Why the rover will not reach the present goal.
    pub(super) failure: Option<&'static str>,
}

impl Goals {
    pub(super) fn new(tolerance_m: f64) -> Self {
        Self {
            tolerance_m,
            ..Self::default()
        }
    }

    pub(super) fn follow(&mut self, waypoints: impl Iterator<Item = Point>) {
        *self = Self {
            waypoints: waypoints.collect(),
            ..Self::new(self.tolerance_m)
        };
    }

    pub(super) fn clear(&mut self) {
        self.waypoints.clear();
    }

    pub(super) fn left(&self) -> usize {
        self.waypoints.len()
    }

    /// Takes a new pose and the action's status, if it has one. Gives the goal to send, if one is due.
    pub(super) fn handle_pose(
        &mut self,
        now_s: f64,
        pose: Pose,
        status: Option<ActionStatus>,
    ) -> Option<Pose> {
        let mut is_new = self.sent_s.is_none();
        let is_reached = |goal: &mut Point| distance_m(pose.position, *goal) <= self.tolerance_m;
        while self.waypoints.pop_front_if(is_reached).is_some() {
            is_new = true;
        }
        let goal = Pose::arriving(pose.position, *self.waypoints.front()?);
        if is_new {
            self.earlier_goal = status.and_then(|status| Some(status.newest?.0));
            (self.stood, self.has_moved) = ((pose, now_s), false);
        } else {
            self.watch_progress(now_s, pose);
        }
        let is_taken = match status {
            Some(status) => self.watch_status(status),
            None => self.has_moved,
        };
        let is_due = self.sent_s.is_none_or(|sent_s| now_s - sent_s >= REPEAT_S);
        if !is_new && (is_taken || !is_due) {
            return None;
        }
        self.sent_s = Some(now_s);
        Some(goal)
    }

    fn watch_progress(&mut self, now_s: f64, pose: Pose) {
        let (place, since_s) = self.stood;
        let turned_rad = wrap_rad(pose.heading_rad - place.heading_rad).abs();
        if distance_m(pose.position, place.position).max(turned_rad) > MOVED {
            (self.stood, self.has_moved) = ((pose, now_s), true);
        } else if now_s - since_s > GIVEN_UP_S {
            self.failure = Some("it stands short of its goal");
        }
    }

    /// Notes a goal that has failed, and says whether the action has taken the present one.
    fn watch_status(&mut self, status: ActionStatus) -> bool {
        let is_ours = |(id, _): &(GoalId, _)| Some(*id) != self.earlier_goal;
        let Some((_, state)) = status.newest.filter(is_ours) else {
            return false;
        };
        match state {
            GoalState::Aborted => self.failure = Some("its navigation gave the goal up"),
            GoalState::Cancelled => self.failure = Some("its goal was cancelled on the rover"),
            GoalState::Active | GoalState::Succeeded => {}
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use mindpace_fleet::point;

    use super::*;

    fn at(x_m: f64) -> Pose {
        Pose {
            position: point(x_m, 0.0),
            heading_rad: 0.0,
        }
    }

    fn status(id: u8, state: GoalState) -> Option<ActionStatus> {
        Some(ActionStatus {
            newest: Some(([id; 16], state)),
            has_active_goal: state == GoalState::Active,
        })
    }

    fn under_way(status: Option<ActionStatus>) -> Goals {
        let mut goals = Goals::new(0.3);
        goals.follow([point(2.0, 0.0), point(4.0, 0.0)].into_iter());
        assert_eq!(goals.handle_pose(0.0, at(0.0), status), Some(at(2.0)));
        goals
    }

    #[test]
    fn a_goal_is_repeated_until_the_rover_moves_and_the_next_follows_on_arrival() {
        let mut goals = under_way(None);
        assert_eq!(goals.handle_pose(0.5, at(0.0), None), None);
        assert_eq!(goals.handle_pose(1.0, at(0.0), None), Some(at(2.0)));
        assert_eq!(goals.handle_pose(2.5, at(1.0), None), None);
        assert_eq!(goals.handle_pose(3.0, at(1.8), None), Some(at(4.0)));
        assert_eq!(goals.handle_pose(6.0, at(4.0), None), None);
        assert_eq!(goals.left(), 0);
    }

    #[test]
    fn with_a_status_a_goal_is_repeated_until_it_is_listed_however_the_rover_moves() {
        let earlier = status(1, GoalState::Aborted);
        let mut goals = under_way(earlier);
        assert_eq!(goals.handle_pose(1.0, at(0.5), earlier), Some(at(2.0)));
        let taken = status(2, GoalState::Active);
        assert_eq!(goals.handle_pose(2.0, at(0.5), taken), None);
        assert_eq!(goals.failure, None);
    }

    #[test]
    fn a_goal_that_was_aborted_or_cancelled_on_the_rover_fails_and_is_not_sent_again() {
        for state in [GoalState::Aborted, GoalState::Cancelled] {
            let mut goals = under_way(None);
            assert_eq!(goals.handle_pose(1.0, at(0.0), status(1, state)), None);
            assert!(goals.failure.is_some());
        }
    }

    #[test]
    fn a_rover_that_stands_short_of_its_goal_has_given_up() {
        let mut goals = under_way(None);
        goals.handle_pose(1.0, at(1.0), None);
        goals.handle_pose(30.0, at(1.0), None);
        assert_eq!(goals.failure, None);
        goals.handle_pose(32.0, at(1.0), None);
        assert!(goals.failure.is_some());
    }
}
