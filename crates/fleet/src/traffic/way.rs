//! Turns an ordered path into a way: the path itself where it is free, and detours where it is not.

use mindpace_wire::{Circle, Point};

use super::{
    goals::{Parking, WayOut, Waypoint},
    line::{Line, ROUNDING_M, lines_through},
    member::{Mobility, STRAY_M},
    plan::{Move, Planner, Setback, Step},
    search::{Obstacle, Unfinished},
};
use crate::{Pose, distance_m};

/// A detour of the autopilot's route may leave out the waypoints within this distance along it.
const SKIPPED_M: f64 = 150.0;
/// A rover that is this near to its route goes back to it, and looks for no other.
const NEAR_ROUTE_M: f64 = 6.0;
/// A waiting rover drives up to a blocked stretch if that takes it at least this far,
const LEAST_APPROACH_M: f64 = 10.0;
/// and parks within this distance of the stretch.
const QUEUE_M: f64 = 80.0;
/// It puts up with standing near others, but with no worse spot.
const QUEUE_TOLL_M: f64 = 5.5;

impl Planner<'_> {
    /// The way from where the rover will rest to the end of its trip. It leads through other rovers
    /// only where that is cheaper than going round them, or the only way.
    pub(super) fn way(&mut self) -> Result<Vec<Step>, Setback> {
        let (me, points) = (&self.members[self.who], &self.trip.points);
        let obstacles = self.obstacles(self.who, &[]);
        let mut planned = me.legs.iter().rev();
        let planned = planned.find_map(|leg| leg.reaches);
        let mut reached = planned.unwrap_or(self.trip.reached);
        let (mut from, mut steps) = (self.rests[self.who], Vec::new());
        while reached + 1 < points.len() {
            let (waypoints, next) = self.stage(from, reached, &obstacles)?;
            steps.extend(waypoints.into_iter().map(|place| (place, None)));
            if let Some((end, reaches)) = steps.last_mut() {
                (from, *reaches) = (*end, Some(next));
            }
            reached = next;
        }
        Ok(steps)
    }

    /// The waypoints from `from` to a point of the trip after `reached`, and the index of that point.
    fn stage(
        &mut self,
        from: Point,
        reached: usize,
        obstacles: &[Obstacle],
    ) -> Result<(Vec<Point>, usize), Setback> {
        let (trip, radius_m) = (self.trip, self.members[self.who].radius_m);
        let (points, mut next) = (&trip.points, reached + 1);
        let off_m = Line::new(points[reached], points[next]).distance_m(from);
        let is_allowed = trip.by_person && self.ground.fence.barrier(from, points[next]).is_none();
        let map = self.ground.map(radius_m);
        let is_on_route = off_m < ROUNDING_M
            || off_m < STRAY_M && (is_allowed || map.router.is_clear(from, points[next], radius_m));
        if !is_on_route && !trip.by_person {
            let last = (next + 1..points.len()).take(8).rev();
            let mut in_sight = last.filter(|&later| map.is_roomy(from, points[later]));
            next = in_sight.next().unwrap_or(next);
        }
        let is_straight = is_on_route || map.is_roomy(from, points[next]);
        let crowds = |line: Line| obstacles.iter().any(|it| line.crowds(it.at, it.apart_m));
        if is_straight && !crowds(Line::new(from, points[next])) {
            return Ok((vec![points[next]], next));
        }

        let is_sidestep = !is_straight && off_m < NEAR_ROUTE_M;
        let last = points.len() - 1;
        let mut target = next;
        let mut skipped_m = distance_m(from, points[next]);
        while target < last {
            let covers = |it: &Obstacle| {
                let stays = it.toll_m.is_infinite() || !trip.by_person;
                stays && distance_m(it.at, points[target]) < it.apart_m
            };
            skipped_m += distance_m(points[target], points[target + 1]);
            let may_skip = !trip.by_person && !is_sidestep && skipped_m < SKIPPED_M;
            if !may_skip && !obstacles.iter().any(covers) {
                break;
            }
            target += 1;
        }
        if let Some(detour) = self.detour(from, target, obstacles)? {
            return Ok((detour, target));
        }
        if !trip.by_person
            && target < last
            && let Some(detour) = self.detour(from, last, obstacles)?
        {
            return Ok((detour, last));
        }

        // The order itself is a way, though a rover that cannot be moved may stand on it.
        if is_straight {
            return Ok((vec![points[next]], next));
        }
        for rejoined in [next, reached] {
            let goal = Waypoint {
                at: points[rejoined],
                areas: &[],
            };
            if let Some(mut back) = self.find(self.who, from, &[], &goal)? {
                back.extend((rejoined < next).then_some(points[next]));
                return Ok((back, next));
            }
        }
        Err(Setback::Barred(None))
    }

    fn detour(
        &mut self,
        from: Point,
        target: usize,
        obstacles: &[Obstacle],
    ) -> Result<Option<Vec<Point>>, Unfinished> {
        let (trip, at) = (self.trip, self.trip.points[target]);
        let taker = self.blockers(self.who, &[Line::new(from, at)]).into_iter();
        let mut takers =
            taker.filter(|&it| distance_m(self.rests[it], at) < self.apart_m(self.who, it));
        let stays = takers
            .clone()
            .any(|it| self.mobility(it) != Mobility::Movable);
        let is_fixed = takers.any(|it| self.mobility(it) == Mobility::Fixed);
        let is_end = target + 1 == trip.points.len();
        let areas = match is_end && (stays || !trip.by_person) {
            true => trip.areas.as_slice(),
            false => &[],
        };
        if is_fixed && areas.is_empty() || self.is_shut_in(at, areas, from, obstacles)? {
            return Ok(None);
        }
        self.find(self.who, from, obstacles, &Waypoint { at, areas })
    }

    /// Whether rovers that cannot be moved shut `goal` into a pocket, such as a dead end. That is
    /// quickly seen from within, while a search from outside would go over the whole site.
    fn is_shut_in(
        &mut self,
        goal: Point,
        areas: &[Circle],
        from: Point,
        obstacles: &[Obstacle],
    ) -> Result<bool, Unfinished> {
        let mut fixed = obstacles.to_vec();
        fixed.retain(|it| it.toll_m.is_infinite());
        let mut route = lines_through(self.trip.points[0], self.trip.points[1..].iter().copied());
        let is_blocked = route.any(|line| fixed.iter().any(|it| line.crowds(it.at, it.apart_m)));
        // A rover that stands in the goal's place may leave a part of it within reach.
        let width_m = areas.iter().map(|it| 2.0 * it.radius_m).reduce(f64::min);
        let parts = |it: &Obstacle| distance_m(it.at, goal) < it.apart_m + width_m.unwrap_or(0.0);
        if !is_blocked || fixed.iter().any(parts) {
            return Ok(false);
        }
        let outside = WayOut::towards(from, self.ground.map(self.members[self.who].radius_m));
        Ok(self.find(self.who, goal, &fixed, &outside)?.is_none())
    }

    /// A move along the free beginning of a blocked way, to a spot beside it where the rover can wait.
    pub(super) fn approach(&mut self) -> Option<Move> {
        let who = self.who;
        let places = self.first_way.iter().map(|&(place, _)| place);
        let lines: Vec<Line> = lines_through(self.rests[who], places).collect();
        let (rovers, used) = (self.obstacles(who, &[]), self.used_ways(who));
        let mut starts_m = Vec::new();
        let mut free_m = 0.0;
        for line in &lines {
            starts_m.push(free_m);
            let in_the_way = rovers.iter().filter(|it| line.crowds(it.at, it.apart_m));
            let entries =
                in_the_way.filter_map(|it| line.stretch_near(&Line::new(it.at, it.at), it.apart_m));
            let entry_m = entries.map(|(from_m, _)| from_m).reduce(f64::min);
            free_m += entry_m.unwrap_or(line.length_m());
            if entry_m.is_some() {
                break;
            }
        }

        let apart_m = self.apart_m(who, who);
        let (map, _, places) = self.ground.parts(self.members[who].radius_m);
        let parking = Parking {
            places,
            radius_m: map.radius_m,
            passing_room_m: map.passing_room_m,
            rovers: &rovers,
            barred: lines.iter().map(|&line| (line, apart_m)).collect(),
            used,
        };
        let back_m = (1..).map(|step| f64::from(step) * apart_m);
        let turns_m = back_m.take_while(|&back_m| back_m < QUEUE_M.min(free_m - LEAST_APPROACH_M));
        for along_m in turns_m.map(|back_m| free_m - back_m) {
            let index = starts_m.partition_point(|&start_m| start_m < along_m) - 1;
            let turn = lines[index].at(along_m - starts_m[index]);
            let mut across = Pose::arriving(lines[index].from, turn);
            across.heading_rad += std::f64::consts::FRAC_PI_2;
            for widths in [-2.0, 2.0, -4.0, 4.0] {
                let side = Line::new(turn, across.ahead(widths * apart_m));
                if parking
                    .toll_m(side.to, map.room_m(side.to), QUEUE_TOLL_M)
                    .is_some()
                    && !rovers.iter().any(|it| side.crowds(it.at, it.apart_m))
                    && map.is_roomy(side.from, side.to)
                {
                    let mut steps = self.first_way[..index].to_vec();
                    steps.extend([(side.from, None), (side.to, None)]);
                    return Some(Move { who, steps });
                }
            }
        }
        None
    }
}
