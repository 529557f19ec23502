//! Plans one rover's trip, together with the moves of the rovers that must make way for it.
//!
//! A plan is made as if rovers moved one at a time, after all earlier plans: each move leads from
//! where its rover will rest, past where all the others will rest. It is granted whole or not at
//! all, so no rover is moved in vain, and two trips never undo each other's work.

use std::{collections::BTreeMap, sync::Arc};

use mindpace_wire::Point;

use super::{
    goals::{OpenGround, Parking, Places},
    line::{Line, lines_through},
    member::{Member, Mobility, Trip, plan_apart_m},
    roadmap::Roadmap,
    search::{Goal, Obstacle, Search, Unfinished},
};
use crate::{Fence, Router, distance_m};

/// A step towards a rover that must first be moved is worth this much detour,
const MOVABLE_TOLL_M: f64 = 6.0;
/// and one towards a rover that must be waited for this much.
const BUSY_TOLL_M: f64 = 15.0;
/// How often a trip is planned anew because its own rover had to back out of the way.
const ROUNDS: usize = 5;
/// How many ways out are tried for a rover that must make way.
const ESCAPES: usize = 3;
/// The most moves in one plan.
const MAX_MOVES: usize = 200;
/// After this long, later trips may not end where they would keep a waiting one waiting.
const PRECEDENCE_AFTER_S: f64 = 20.0;

/// What is known of the site.
pub(super) struct Ground {
    pub(super) fence: Fence,
    pub(super) places: Places,
    pub(super) search: Search,
    router: Arc<Router>,
    /// By the bits of a radius.
    maps: BTreeMap<u64, Roadmap>,
}

impl Ground {
    pub(super) fn new(site: &mindpace_wire::Site) -> Self {
        Self {
            fence: Fence::new(site),
            places: Places::new(site),
            search: Search::default(),
            router: Arc::new(Router::new(site)),
            maps: BTreeMap::new(),
        }
    }

    pub(super) fn map(&mut self, radius_m: f64) -> &mut Roadmap {
        self.parts(radius_m).0
    }

    pub(super) fn parts(&mut self, radius_m: f64) -> (&mut Roadmap, &mut Search, &Places) {
        let new = || Roadmap::new(Arc::clone(&self.router), radius_m);
        let map = self.maps.entry(radius_m.to_bits()).or_insert_with(new);
        map.trim();
        (map, &mut self.search, &self.places)
    }
}

/// A waypoint of a move, and the index in its trip's `points` that is reached there.
pub(super) type Step = (Point, Option<usize>);

/// One rover's drive from rest to rest.
pub(super) struct Move {
    pub(super) who: usize,
    pub(super) steps: Vec<Step>,
}

/// Why there is no plan.
pub(super) enum Setback {
    /// This member is in the way, but not for ever.
    Wait(usize),
    /// There is no way, or none past this member.
    Barred(Option<usize>),
    Unfinished,
}

impl From<Unfinished> for Setback {
    fn from(_: Unfinished) -> Self {
        Self::Unfinished
    }
}

pub(super) struct Planner<'a> {
    pub(super) ground: &'a mut Ground,
    pub(super) members: &'a [Member],
    /// The member whose trip it plans.
    pub(super) who: usize,
    pub(super) trip: &'a Trip,
    /// Where each member rests after `moves`.
    pub(super) rests: Vec<Point>,
    /// The way that was found first, before any rover was moved.
    pub(super) first_way: Vec<Step>,
    moves: Vec<Move>,
    /// The lines to keep free, each with the member that will drive it.
    kept_free: Vec<(usize, Line)>,
    /// The members whose way out is being cleared. They cannot make way themselves.
    leaving: Vec<usize>,
    /// `kept_free` holds the way by which the trip's own rover backs out.
    has_retreat: bool,
}

impl<'a> Planner<'a> {
    pub(super) fn new(
        ground: &'a mut Ground,
        members: &'a [Member],
        who: usize,
        trip: &'a Trip,
    ) -> Self {
        Self {
            ground,
            members,
            who,
            trip,
            rests: members.iter().map(|member| member.rest).collect(),
            first_way: Vec::new(),
            moves: Vec::new(),
            kept_free: Vec::new(),
            leaving: Vec::new(),
            has_retreat: false,
        }
    }

    /// The moves that bring the rover to the end of its trip, in the order of their rank.
    pub(super) fn plan(&mut self, now_s: f64) -> Result<Vec<Move>, Setback> {
        let planned = self.plan_in_rounds(now_s);
        if planned.is_err() {
            self.undo_moves_from(0);
        }
        planned
    }

    fn plan_in_rounds(&mut self, now_s: f64) -> Result<Vec<Move>, Setback> {
        let (who, mut first_blocker) = (self.who, None);
        for round in 0..ROUNDS {
            let (start, steps) = (self.rests[who], self.way()?);
            let lines: Vec<Line> = lines_through(start, steps.iter().map(|it| it.0)).collect();
            if round == 0 {
                self.first_way.clone_from(&steps);
            }
            let blockers = self.blockers(who, &lines);
            self.require_movable(&blockers)?;
            if let Some(earlier) = lines.last().and_then(|it| self.goes_first(now_s, it.to)) {
                return Err(Setback::Wait(earlier));
            }
            first_blocker = first_blocker.or(blockers.first().copied());
            self.kept_free = lines.iter().map(|&line| (who, line)).collect();
            self.has_retreat = false;
            self.clear(who, &lines)?;
            if self.rests[who] == start {
                self.moves.push(Move { who, steps });
                return Ok(std::mem::take(&mut self.moves));
            }
        }
        Err(Setback::Barred(first_blocker))
    }

    /// A member that has long waited for a way which a rover resting at `end` would block.
    fn goes_first(&mut self, now_s: f64, end: Point) -> Option<usize> {
        let me = &self.members[self.who];
        let map = self.ground.map(me.radius_m);
        let is_narrow = map.room_m(end) < map.passing_room_m;
        let before_s = self.trip.ordered_s.min(now_s - PRECEDENCE_AFTER_S);
        self.members.iter().position(|other| {
            let earlier = other.request().filter(|trip| trip.ordered_s < before_s);
            let Some(wait) = earlier.and_then(|trip| trip.wait.as_ref()) else {
                return false;
            };
            let apart_m = plan_apart_m(me.radius_m, other.radius_m);
            let blocks = match is_narrow {
                true => wait.way.iter().any(|line| line.crowds(end, apart_m)),
                false => wait
                    .way
                    .last()
                    .is_some_and(|it| distance_m(it.to, end) < apart_m),
            };
            // Charging can take hours, and the way should not lie unused for so long.
            let is_brief = wait.blocker.is_some_and(|it| !self.members[it].is_charging);
            blocks && is_brief && wait.hopeless_since_s.is_none()
        })
    }

    /// Moves every other rover off `lines`, unless member `mover` itself has to move for that.
    fn clear(&mut self, mover: usize, lines: &[Line]) -> Result<(), Setback> {
        let start = self.rests[mover];
        let blockers = self.blockers(mover, lines);
        self.require_movable(&blockers)?;
        for blocker in blockers {
            if self.blockers(mover, lines).contains(&blocker) {
                self.move_aside(blocker)?;
            }
        }
        debug_assert!(self.rests[mover] != start || self.blockers(mover, lines).is_empty());
        Ok(())
    }

    /// Parks a member off the lines that are kept free, after those that stand in its own way.
    fn move_aside(&mut self, who: usize) -> Result<(), Setback> {
        let mut immovable = Vec::new();
        let mut setback = Setback::Barred(Some(who));
        while immovable.len() < ESCAPES && self.moves.len() < MAX_MOVES {
            let Some(escape) = self.escape(who, &immovable)? else {
                break;
            };
            let lines: Vec<Line> = lines_through(self.rests[who], escape.iter().copied()).collect();
            let blockers = self.blockers(who, &lines);
            if blockers.contains(&self.who) && !self.has_retreat {
                self.keep_retreat_free(who)?;
                continue;
            }

            let moves_before = self.moves.len();
            self.kept_free.extend(lines.iter().map(|&line| (who, line)));
            self.leaving.push(who);
            let cleared = self.clear(who, &lines);
            self.leaving.pop();
            self.kept_free
                .retain(|&(driver, _)| driver != who || who == self.who);
            match cleared {
                Ok(()) => {
                    self.rests[who] = lines.last().map_or(self.rests[who], |line| line.to);
                    let steps = escape.into_iter().map(|place| (place, None)).collect();
                    self.moves.push(Move { who, steps });
                    return Ok(());
                }
                Err(Setback::Unfinished) => return Err(Setback::Unfinished),
                Err(Setback::Wait(other)) => {
                    setback = Setback::Wait(other);
                    immovable.push(if blockers.contains(&other) {
                        other
                    } else {
                        blockers[0]
                    });
                }
                Err(Setback::Barred(other)) => {
                    immovable.push(
                        other
                            .filter(|it| blockers.contains(it))
                            .unwrap_or(blockers[0]),
                    );
                }
            }
            self.undo_moves_from(moves_before);
        }
        Err(setback)
    }

    /// Member `trapped` can get out only past the trip's own rover, as in a dead end. Both must then
    /// go to where they can pass, or `trapped` would merely be pushed along in front of the other.
    fn keep_retreat_free(&mut self, trapped: usize) -> Result<(), Unfinished> {
        let who = self.who;
        let mut obstacles = self.obstacles(who, &[trapped]);
        obstacles.retain(|obstacle| obstacle.toll_m.is_infinite());
        let goal = OpenGround::on(self.ground.map(self.members[who].radius_m));
        let retreat = self.find(who, self.rests[who], &obstacles, &goal)?;
        let lines = lines_through(self.rests[who], retreat.unwrap_or_default());
        self.kept_free.extend(lines.map(|line| (who, line)));
        self.has_retreat = true;
        Ok(())
    }

    fn undo_moves_from(&mut self, first: usize) {
        self.moves.truncate(first);
        self.rests = self.members.iter().map(|member| member.rest).collect();
        for planned in &self.moves {
            if let Some(&(end, _)) = planned.steps.last() {
                self.rests[planned.who] = end;
            }
        }
    }

    fn escape(&mut self, who: usize, barred: &[usize]) -> Result<Option<Vec<Point>>, Unfinished> {
        let rovers = self.obstacles(who, barred);
        let (kept_free, used) = (self.kept_from(who, &self.kept_free), self.used_ways(who));
        let (map, search, places) = self.ground.parts(self.members[who].radius_m);
        let goal = Parking {
            places,
            radius_m: map.radius_m,
            passing_room_m: map.passing_room_m,
            rovers: &rovers,
            barred: kept_free,
            used,
        };
        search.find(map, self.rests[who], &rovers, &goal)
    }

    pub(super) fn find(
        &mut self,
        who: usize,
        start: Point,
        obstacles: &[Obstacle],
        goal: &impl Goal,
    ) -> Result<Option<Vec<Point>>, Unfinished> {
        let (map, search, _) = self.ground.parts(self.members[who].radius_m);
        search.find(map, start, obstacles, goal)
    }

    /// The lines that others drive, each with the distance that member `who` must keep from it.
    fn kept_from(&self, who: usize, lines: &[(usize, Line)]) -> Vec<(Line, f64)> {
        let others = lines.iter().filter(|&&(driver, _)| driver != who);
        let kept = others.map(|&(driver, line)| (line, self.apart_m(who, driver)));
        kept.collect()
    }

    /// The same for the ways that others were granted or wait for.
    pub(super) fn used_ways(&self, who: usize) -> Vec<(Line, f64)> {
        let mut lines = Vec::new();
        for index in self.others(who) {
            let other = &self.members[index];
            let wait = other.request().and_then(|trip| trip.wait.as_ref());
            let wanted = wait.iter().flat_map(|wait| &wait.way);
            let all = other.legs.iter().map(|leg| &leg.line).chain(wanted);
            lines.extend(all.map(|&line| (line, self.apart_m(who, index))));
        }
        lines
    }

    /// The other members as `who` finds them, with those of `barred` counted as fixed.
    pub(super) fn obstacles(&self, who: usize, barred: &[usize]) -> Vec<Obstacle> {
        let obstacle = |index: usize| Obstacle {
            at: self.rests[index],
            apart_m: self.apart_m(who, index),
            toll_m: match self.mobility(index) {
                _ if barred.contains(&index) || self.leaving.contains(&index) => f64::INFINITY,
                Mobility::Movable => MOVABLE_TOLL_M,
                Mobility::Busy => BUSY_TOLL_M,
                Mobility::Fixed => f64::INFINITY,
            },
        };
        self.others(who).map(obstacle).collect()
    }

    /// The members that rest in the way of `who` on `lines`, the nearest first.
    pub(super) fn blockers(&self, who: usize, lines: &[Line]) -> Vec<usize> {
        let mut blockers = Vec::new();
        for line in lines {
            let known = blockers.len();
            for other in self.others(who) {
                let is_in_the_way = line.crowds(self.rests[other], self.apart_m(who, other));
                if is_in_the_way && !blockers.contains(&other) {
                    blockers.push(other);
                }
            }
            let away_m = |index: &usize| distance_m(line.from, self.rests[*index]);
            blockers[known..].sort_by(|a, b| away_m(a).total_cmp(&away_m(b)));
        }
        blockers
    }

    fn require_movable(&self, blockers: &[usize]) -> Result<(), Setback> {
        let first = |wanted| {
            blockers
                .iter()
                .copied()
                .find(|&it| self.mobility(it) == wanted)
        };
        match (first(Mobility::Fixed), first(Mobility::Busy)) {
            (Some(fixed), _) => Err(Setback::Barred(Some(fixed))),
            (None, Some(busy)) => Err(Setback::Wait(busy)),
            (None, None) => Ok(()),
        }
    }

    pub(super) fn mobility(&self, index: usize) -> Mobility {
        match index == self.who {
            true => Mobility::Movable,
            false => self.members[index].mobility,
        }
    }

    fn others(&self, who: usize) -> impl Iterator<Item = usize> + use<'a> {
        let members = self.members;
        (0..members.len()).filter(move |&index| index != who && members[index].is_present)
    }

    pub(super) fn apart_m(&self, one: usize, other: usize) -> f64 {
        plan_apart_m(self.members[one].radius_m, self.members[other].radius_m)
    }
}
