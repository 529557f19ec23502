//! One route: the way out of a tight spot, the turns, and where to stand at the goal.

use std::f64::consts::TAU;

use mindpace_wire::{Circle, Point};

use super::{NoRoute, graph::Graph, obstacles::Obstacles, turns::Turn};
use crate::{Pose, between, distance_m, follower::REACHED_M, is_within};

/// How many starts and how many ends are tried, each out of sight of those before it.
const TRIES: usize = 3;
/// The room that a route adds at a turn, if there is twice as much. The first that fits is taken.
const MARGINS_M: [f64; 4] = [0.3, 0.15, 0.07, 0.03];
/// A rover that has no room where it stands looks this far for some.
const FARTHEST_WAY_OUT_M: f64 = 1000.0;
/// One that has room but is enclosed, as in a crater, looks this far.
const FARTHEST_CLIMB_M: f64 = 30.0;

/// The planning for a rover of one radius.
pub(super) struct Trip<'a> {
    pub(super) obstacles: &'a Obstacles,
    pub(super) graph: &'a Graph,
    pub(super) radius_m: f64,
}

impl Trip<'_> {
    pub(super) fn plan(&self, from: Point, goal: &Circle) -> Result<Vec<Point>, NoRoute> {
        let centre = goal.centre.unwrap_or_default();
        if self.ends(centre, goal.radius_m).next().is_none() {
            return Err(match self.obstacles.fence.trespass(centre) {
                Some(trespass) => NoRoute::GoalBarred(trespass),
                None => NoRoute::NoRoomAtGoal,
            });
        }
        let mut failure = NoRoute::HemmedIn;
        for start in self.starts(from) {
            for end in self.ends(centre, goal.radius_m) {
                match self.waypoints(start, end) {
                    Ok(waypoints) => return Ok(self.joined(from, start, waypoints)),
                    Err(NoRoute::CutOff) => failure = NoRoute::CutOff,
                    Err(other) => return Err(other),
                }
            }
        }
        Err(failure)
    }

    /// Spots with room that the rover can drive to at once, the nearest first.
    fn starts(&self, from: Point) -> impl Iterator<Item = Point> {
        let farthest_m = if self.obstacles.has_room(from, self.radius_m) {
            FARTHEST_CLIMB_M
        } else {
            FARTHEST_WAY_OUT_M
        };
        let distances_m = std::iter::successors(Some(0.25), |it| Some(1.25 * it));
        let rings = distances_m.take_while(move |&it| it <= farthest_m);
        self.spots(from, rings, move |spot| {
            spot == from || self.obstacles.is_way_out(from, spot, self.radius_m)
        })
    }

    /// Spots with room in the goal, those nearest to its centre first. The follower stops a
    /// little short of a waypoint, so none is at the goal's edge.
    fn ends(&self, centre: Point, radius_m: f64) -> impl Iterator<Item = Point> {
        let inner = Circle {
            centre: Some(centre),
            radius_m: (radius_m - REACHED_M - 0.01).max(0.0),
        };
        let rings = (1..=4).map(move |ring| inner.radius_m * f64::from(ring) / 4.0);
        self.spots(centre, rings, move |spot| is_within(spot, &inner))
    }

    /// The first few spots with room at `centre` and on rings round it that `suit`.
    fn spots(
        &self,
        centre: Point,
        rings_m: impl Iterator<Item = f64>,
        suit: impl Fn(Point) -> bool,
    ) -> impl Iterator<Item = Point> {
        const BEARINGS: u32 = 24;
        let around = rings_m.flat_map(move |distance_m| {
            (0..BEARINGS).map(move |step| {
                let bearing = Pose {
                    position: centre,
                    heading_rad: TAU * f64::from(step) / f64::from(BEARINGS),
                };
                bearing.ahead(distance_m)
            })
        });
        let mut given: Vec<Point> = Vec::new();
        std::iter::once(centre)
            .chain(around)
            .filter_map(move |place| {
                let spot = self.obstacles.spot_near(place, self.radius_m)?;
                let is_new = !given.iter().any(|&other| self.is_open(other, spot));
                (is_new && suit(spot)).then(|| {
                    given.push(spot);
                    spot
                })
            })
            .take(TRIES)
    }

    fn is_open(&self, from: Point, to: Point) -> bool {
        self.obstacles.is_open(from, to, self.radius_m)
    }

    /// The waypoints from one spot with room to another.
    fn waypoints(&self, start: Point, end: Point) -> Result<Vec<Point>, NoRoute> {
        if self.is_open(start, end) {
            return Ok(vec![end]);
        }
        let turns = self.graph.way(self.obstacles, start, end)?;
        let (mut waypoints, mut before) = (Vec::new(), start);
        for (index, turn) in turns.iter().enumerate() {
            let after = turns.get(index + 1).map_or(end, |next| next.at);
            if !self.is_open(before, after) {
                before = self.widened(before, turn, after);
                waypoints.push(before);
            }
        }
        waypoints.push(end);
        Ok(waypoints)
    }

    /// The place of `turn`, moved away from its corner by up to half of the room that there is.
    fn widened(&self, before: Point, turn: &Turn, after: Point) -> Point {
        let moved = |by_m: f64| between(turn.corner, turn.at, 1.0 + by_m / turn.keep_m);
        let fits = |place: Point| self.is_open(before, place) && self.is_open(place, after);
        let margin_m = MARGINS_M
            .into_iter()
            .find(|&it| fits(moved(2.0 * it)) && fits(moved(it)));
        margin_m.map_or(turn.at, moved)
    }

    /// Puts `start` before the waypoints, unless the rover is as good as there.
    fn joined(&self, from: Point, start: Point, mut waypoints: Vec<Point>) -> Vec<Point> {
        let is_there = start == from
            || (distance_m(from, start) <= REACHED_M
                && self.obstacles.is_clear(from, waypoints[0], self.radius_m));
        if !is_there {
            waypoints.insert(0, start);
        }
        waypoints
    }
}
