//! Finds the cheapest way on a roadmap, round or through the rovers that stand on it.

use std::{cmp::Reverse, collections::BinaryHeap};

use mindpace_wire::Point;

use super::{
    line::{Line, lines_through},
    roadmap::{Node, Roadmap},
};
use crate::distance_m;

/// One search gives up after this many nodes, which for a radius of 0.5 m cover 6 hectares.
const MAX_NODES_A_SEARCH: usize = 60_000;
/// Corners that lie this near to a straight line are left out even where there is little room.
const STRAIGHT_M: f64 = 0.06;

/// A standing rover.
#[derive(Clone, Copy)]
pub(super) struct Obstacle {
    pub(super) at: Point,
    pub(super) apart_m: f64,
    /// What each step towards it costs within `apart_m`, in metres of detour. It may be infinite.
    pub(super) toll_m: f64,
}

/// Where a search may end.
pub(super) trait Goal {
    /// Roughly what the rest of the way costs from `place`.
    fn estimate_m(&self, _place: Point) -> f64 {
        0.0
    }

    /// What it costs on top of `cost_m` to end at this node, if that can be less than `limit_m`.
    fn ending_m(&self, node: &Node, cost_m: f64, limit_m: f64) -> Option<f64>;

    /// A spot off the roadmap at which the way may end as well.
    fn spot(&self) -> Option<Point> {
        None
    }
}

/// The budget for new parts of the roadmap is spent. Ask again at the next step.
#[derive(Debug)]
pub(super) struct Unfinished;

/// What searches may still do. It keeps a step short, so that stops are not held up.
#[derive(Clone, Copy, Default)]
pub(super) struct Budget {
    pub(super) visits: usize,
    pub(super) new_nodes: usize,
}

#[derive(Clone, Copy, Default)]
struct Mark {
    /// The number of the search that made it.
    search: u64,
    cost_m: f64,
    before: Option<u32>,
    is_final: bool,
}

/// The memory of searches, which is kept so that each need not clear it.
#[derive(Default)]
pub(super) struct Search {
    pub(super) budget: Budget,
    number: u64,
    marks: Vec<Mark>,
    frontier: BinaryHeap<Reverse<(u64, u32)>>,
}

impl Search {
    /// The waypoints from `start` to `goal`, or `None` if there is no way.
    pub(super) fn find(
        &mut self,
        map: &mut Roadmap,
        start: Point,
        obstacles: &[Obstacle],
        goal: &impl Goal,
    ) -> Result<Option<Vec<Point>>, Unfinished> {
        self.number += 1;
        self.frontier.clear();
        let direct_m = |from, to| distance_m(from, to) + toll_m(obstacles, Line::new(from, to));
        for entry in map.entries(start) {
            let at = map.node(entry).at;
            self.reach(entry, None, direct_m(start, at), || goal.estimate_m(at));
        }
        let exits = goal.spot().map(|it| map.entries(it)).unwrap_or_default();

        let (mut best_m, mut best) = (f64::INFINITY, None);
        let (mut visits, mut near) = (0, Vec::new());
        while let Some(Reverse((total_m, index))) = self.frontier.pop() {
            let mark = &mut self.marks[index as usize];
            if std::mem::replace(&mut mark.is_final, true) {
                continue;
            }
            let cost_m = mark.cost_m;
            visits += 1;
            if f64::from_bits(total_m) >= best_m
                || visits > MAX_NODES_A_SEARCH
                || self.budget.visits == 0
            {
                break;
            }
            self.budget.visits -= 1;
            if !map.node(index).is_linked {
                self.budget.new_nodes = self.budget.new_nodes.checked_sub(1).ok_or(Unfinished)?;
                map.link(index);
            }

            let node = map.node(index);
            let here = goal.ending_m(node, cost_m, best_m - cost_m);
            let exit = goal.spot().filter(|_| exits.contains(&index));
            let beside = exit.map(|spot| direct_m(node.at, spot));
            for (ending_m, spot) in [(here, None), (beside, exit)] {
                if let Some(ending_m) = ending_m.filter(|ending_m| cost_m + ending_m < best_m) {
                    (best_m, best) = (cost_m + ending_m, Some((index, spot)));
                }
            }

            let longest_edge_m = 4.5 * map.cell_m;
            near.clear();
            near.extend(obstacles.iter().filter(|it| {
                let reach_m = it.apart_m + longest_edge_m;
                (it.at.x_m - node.at.x_m).abs() < reach_m
                    && (it.at.y_m - node.at.y_m).abs() < reach_m
            }));
            for &(next, length_m) in &node.edges {
                let through_m = cost_m + f64::from(length_m);
                if self.improves(next, through_m) {
                    let at = map.node(next).at;
                    let through_m = through_m + toll_m(&near, Line::new(node.at, at));
                    self.reach(next, Some(index), through_m, || goal.estimate_m(at));
                }
            }
        }
        Ok(best.map(|(last, spot)| {
            let back = std::iter::successors(Some(last), |&it| self.marks[it as usize].before);
            let back = back.map(|index| map.node(index).at);
            let mut trail: Vec<Point> = spot.into_iter().chain(back).chain([start]).collect();
            trail.reverse();
            straighten(map, &trail, obstacles)
        }))
    }

    #[inline]
    fn improves(&self, index: u32, cost_m: f64) -> bool {
        let mark = self.marks.get(index as usize);
        mark.is_none_or(|it| it.search != self.number || !it.is_final && cost_m < it.cost_m)
    }

    fn reach(&mut self, index: u32, before: Option<u32>, cost_m: f64, rest_m: impl Fn() -> f64) {
        if cost_m.is_infinite() || !self.improves(index, cost_m) {
            return;
        }
        if self.marks.len() <= index as usize {
            self.marks.resize(index as usize + 1, Mark::default());
        }
        self.marks[index as usize] = Mark {
            search: self.number,
            cost_m,
            before,
            is_final: false,
        };
        // The bits of numbers that are not negative sort as the numbers do.
        let total_m = (cost_m + rest_m()).to_bits();
        self.frontier.push(Reverse((total_m, index)));
    }
}

#[inline]
fn toll_m(obstacles: &[Obstacle], line: Line) -> f64 {
    let mut toll_m = 0.0;
    for obstacle in obstacles {
        if line.crowds(obstacle.at, obstacle.apart_m) {
            toll_m += obstacle.toll_m;
        }
    }
    toll_m
}

/// As few of the places after the first of `trail` as will do. They lead through no other rover.
fn straighten(map: &Roadmap, trail: &[Point], obstacles: &[Obstacle]) -> Vec<Point> {
    let is_avoided = |obstacle: &&Obstacle| {
        let mut lines = lines_through(trail[0], trail[1..].iter().copied());
        !lines.any(|line| line.crowds(obstacle.at, obstacle.apart_m))
    };
    let avoided: Vec<&Obstacle> = obstacles.iter().filter(is_avoided).collect();
    let is_shortcut = |from: usize, to: usize| {
        let line = Line::new(trail[from], trail[to]);
        let is_straight = || {
            let mut skipped = trail[from..to].iter();
            skipped.all(|&place| line.distance_m(place) < STRAIGHT_M)
                && map.router.is_clear(line.from, line.to, 0.5 * map.radius_m)
        };
        !avoided.iter().any(|it| line.crowds(it.at, it.apart_m))
            && (is_straight() || map.is_roomy(line.from, line.to))
    };
    let (mut waypoints, mut from, last) = (Vec::new(), 0, trail.len() - 1);
    while from < last {
        // Strides grow while they succeed and then shrink, which tests few of the long lines.
        let (mut to, mut stride, mut is_growing) = (from + 1, 1, true);
        while stride > 0 && to < last {
            let further = last.min(to + stride);
            if is_shortcut(from, further) {
                to = further;
            } else {
                is_growing = false;
            }
            stride = if is_growing { stride * 2 } else { stride / 2 };
        }
        waypoints.push(trail[to]);
        from = to;
    }
    waypoints
}
