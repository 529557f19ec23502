//! Leads a rover that navigates itself along a path, one goal pose at a time.

use std::collections::VecDeque;

use mindpace_fleet::{Pose, distance_m, wrap_rad};
use mindpace_wire::Point;

/// A goal topic has no acknowledgement, so a goal is sent again until the rover is seen to move.
const REPEAT_S: f64 = 1.0;
/// A rover that stands for this long short of its goal has given up. Nav2's recoveries take less.
const GIVEN_UP_S: f64 = 30.0;
/// How long a stop is repeated to a rover that moves on.
const INSIST_S: f64 = 5.0;
/// Less than this, in metres or radians, is noise in the pose.
const MOVED: f64 = 0.05;
const STANDING_M_PER_S: f64 = 0.02;

/// All places are in the rover's own frame.
#[derive(Default)]
pub(super) struct Goals {
    tolerance_m: f64,
    waypoints: VecDeque<Point>,
    /// A stop is owed; with the time at which it was first sent.
    stop: Option<Option<f64>>,
    /// When the present goal or stop was last sent.
    sent_s: Option<f64>,
    /// Where and since when the rover has stood.
    stood: (Pose, f64),
    has_moved: bool,
    pub(super) given_up: bool,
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

    /// The stop is a goal where the rover stands. It waits for a new pose, since an old one would
    /// send the rover back.
    pub(super) fn stop(&mut self) {
        self.waypoints.clear();
        (self.stop, self.sent_s) = (Some(None), None);
    }

    /// Something else moves the rover now, which a late stop would undo.
    pub(super) fn yield_to_hand(&mut self) {
        self.stop.take_if(|first_sent_s| first_sent_s.is_some());
        self.given_up = false;
    }

    pub(super) fn left(&self) -> usize {
        self.waypoints.len()
    }

    /// Takes a new pose, and gives the goal to send, if one is due.
    pub(super) fn handle_pose(
        &mut self,
        now_s: f64,
        pose: Pose,
        speed_m_per_s: f64,
    ) -> Option<Pose> {
        let is_due = self.sent_s.is_none_or(|sent_s| now_s - sent_s >= REPEAT_S);
        let goal = match self.stop {
            Some(Some(first_s))
                if speed_m_per_s.abs() < STANDING_M_PER_S || now_s - first_s > INSIST_S =>
            {
                self.stop = None;
                None
            }
            Some(first_s) => {
                self.stop = Some(first_s.or(Some(now_s)));
                is_due.then_some(pose)
            }
            None => self.next_goal(now_s, pose, is_due),
        };
        if goal.is_some() {
            self.sent_s = Some(now_s);
        }
        goal
    }

    fn next_goal(&mut self, now_s: f64, pose: Pose, is_due: bool) -> Option<Pose> {
        let mut is_new = self.sent_s.is_none();
        let is_reached = |goal: &mut Point| distance_m(pose.position, *goal) <= self.tolerance_m;
        while self.waypoints.pop_front_if(is_reached).is_some() {
            is_new = true;
        }
        let goal = Pose::arriving(pose.position, *self.waypoints.front()?);
        let (place, since_s) = self.stood;
        let turned_rad = wrap_rad(pose.heading_rad - place.heading_rad).abs();
        if is_new || distance_m(pose.position, place.position).max(turned_rad) > MOVED {
            (self.stood, self.has_moved) = ((pose, now_s), !is_new);
        } else {
            self.given_up = now_s - since_s > GIVEN_UP_S;
        }
        (is_new || (is_due && !self.has_moved)).then_some(goal)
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

    fn under_way() -> Goals {
        let mut goals = Goals::new(0.3);
        goals.follow([point(2.0, 0.0), point(4.0, 0.0)].into_iter());
        assert_eq!(goals.handle_pose(0.0, at(0.0), 0.0), Some(at(2.0)));
        goals
    }

    #[test]
    fn a_goal_is_repeated_until_the_rover_moves_and_the_next_follows_on_arrival() {
        let mut goals = under_way();
        assert_eq!(goals.handle_pose(0.5, at(0.0), 0.0), None);
        assert_eq!(goals.handle_pose(1.0, at(0.0), 0.0), Some(at(2.0)));
        assert_eq!(goals.handle_pose(2.5, at(1.0), 1.0), None);
        assert_eq!(goals.handle_pose(3.0, at(1.8), 1.0), Some(at(4.0)));
        assert_eq!(
            (goals.handle_pose(6.0, at(4.0), 0.0), goals.left()),
            (None, 0)
        );
    }

    #[test]
    fn a_stop_is_the_newest_pose_and_is_repeated_until_the_rover_stands() {
        let mut goals = under_way();
        goals.stop();
        assert_eq!(goals.handle_pose(0.1, at(0.5), 1.0), Some(at(0.5)));
        assert_eq!(goals.handle_pose(1.2, at(1.5), 1.0), Some(at(1.5)));
        assert_eq!(goals.handle_pose(3.0, at(1.5), 0.0), None);
        assert_eq!(goals.handle_pose(5.0, at(1.6), 1.0), None);
    }

    #[test]
    fn a_rover_that_stands_short_of_its_goal_has_given_up() {
        let mut goals = under_way();
        goals.handle_pose(1.0, at(1.0), 1.0);
        goals.handle_pose(30.0, at(1.0), 0.0);
        assert!(!goals.given_up);
        goals.handle_pose(32.0, at(1.0), 0.0);
        assert!(goals.given_up);
    }
}
