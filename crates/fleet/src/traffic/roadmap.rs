//! The spots at which a rover of one size fits, and the short drives between them.
//!
//! Each square cell of the site has a node at its centre or, near an obstacle, where it has most
//! room. Cells are made when a search first comes to them, so a large site costs nothing until it
//! is driven on. A gap that the cells miss is added when a rover is ordered through it, so the way
//! by which a rover came in is always known as a way out.

use std::{
    collections::{BTreeMap, HashMap},
    sync::Arc,
};

use mindpace_wire::Point;

use super::member::{STRAY_M, plan_apart_m};
use crate::{ROVER_RADIUS_M, Router, distance_m, point};

/// With more nodes than this, about 60 MB, the map starts anew.
const MAX_NODES: usize = 400_000;
const LEAST_CELL_M: f64 = 0.5;
/// How many times its length a drive costs, by the room that it has beyond the rover's radius.
const COSTS_BY_ROOM: [(f64, f64); 3] = [(STRAY_M, 1.0), (0.1, 1.2), (0.0, 2.5)];
/// The same for a drive with too little room, which a rover was nonetheless ordered along.
const SQUEEZE_COST: f64 = 5.0;

pub(super) struct Node {
    pub(super) at: Point,
    /// The distance to the nearest obstacle, up to the map's `passing_room_m`.
    pub(super) room_m: f64,
    /// The nodes that can be reached from it, each with the cost of the drive in metres.
    pub(super) edges: Vec<(u32, f32)>,
    /// Its edges are complete.
    pub(super) is_linked: bool,
}

pub(super) struct Roadmap {
    pub(super) router: Arc<Router>,
    pub(super) radius_m: f64,
    pub(super) cell_m: f64,
    /// Where a rover stands this far from every obstacle, another can pass it on any side.
    pub(super) passing_room_m: f64,
    pub(super) nodes: Vec<Node>,
    cells: HashMap<(i32, i32), Vec<u32>>,
    /// For each rover, where it was last seen on its legs, and a node in sight from there.
    trails: BTreeMap<usize, (Point, Option<u32>)>,
}

impl Roadmap {
    pub(super) fn new(router: Arc<Router>, radius_m: f64) -> Self {
        Self {
            router,
            radius_m,
            cell_m: (2.0 * radius_m).max(LEAST_CELL_M),
            passing_room_m: plan_apart_m(radius_m, radius_m) + radius_m + STRAY_M,
            nodes: Vec::new(),
            cells: HashMap::new(),
            trails: BTreeMap::new(),
        }
    }

    /// Keeps the map within its limit. No node's index outlives this.
    pub(super) fn trim(&mut self) {
        if self.nodes.len() > MAX_NODES {
            *self = Self::new(Arc::clone(&self.router), self.radius_m);
        }
    }

    pub(super) fn node(&self, index: u32) -> &Node {
        &self.nodes[index as usize]
    }

    pub(super) fn room_m(&self, place: Point) -> f64 {
        self.router.clearance_m(place, self.passing_room_m)
    }

    /// Whether the rover can drive the line even if it strays from it.
    pub(super) fn is_roomy(&self, from: Point, to: Point) -> bool {
        let wide_m = self.radius_m + STRAY_M;
        self.router.clearance_m(from, 2.0 * wide_m) >= wide_m
            && self.router.is_clear(from, to, wide_m)
    }

    /// The nodes that a rover at `place` can drive straight to.
    pub(super) fn entries(&mut self, place: Point) -> Vec<u32> {
        let rings = if self.is_open(self.room_m(place)) {
            1
        } else {
            2
        };
        let mut near = self.nodes_around(place, rings);
        near.retain(|&it| self.router.is_clear(place, self.node(it).at, self.radius_m));
        near
    }

    /// Gives a node all its edges.
    pub(super) fn link(&mut self, index: u32) {
        if std::mem::replace(&mut self.nodes[index as usize].is_linked, true) {
            return;
        }
        let Node { at, room_m, .. } = *self.node(index);
        // In a narrow passage the nodes of the next cells may all be out of sight.
        let rings = if room_m < self.radius_m + 2.0 * STRAY_M {
            2
        } else {
            1
        };
        for other in self.nodes_around(at, rings) {
            if !self.are_joined(index, other)
                && let Some(cost) = self.cost(self.node(index), self.node(other))
            {
                self.join(index, other, cost);
            }
        }
    }

    /// Notes that a rover has come to `place` on a straight line, and whether it turns there.
    pub(super) fn follow(&mut self, rover: usize, place: Point, is_corner: bool) {
        let last = self.trails.get(&rover).copied();
        let driven_m = last.map_or(f64::INFINITY, |(before, _)| distance_m(before, place));
        if driven_m < 0.7 * self.cell_m && !is_corner {
            return;
        }
        let tip = match last.filter(|_| driven_m < 3.0 * self.cell_m) {
            Some((before, tip)) if !self.is_open(self.room_m(place)) => {
                Some(self.extend_trail(before, tip, place))
            }
            _ => None,
        };
        self.trails.insert(rover, (place, tip));
    }

    /// The rover did not come to its next place on a straight line.
    pub(super) fn end_trail(&mut self, rover: usize) {
        self.trails.remove(&rover);
    }

    /// A node in sight of `place` that is joined to `tip`, the one in sight of `before`.
    fn extend_trail(&mut self, before: Point, tip: Option<u32>, place: Point) -> u32 {
        let tip = tip
            .or_else(|| {
                let near = self.nodes_around(before, 1);
                self.nearest_in_sight(before, near)
            })
            .unwrap_or_else(|| self.add_stop(before));
        self.link(tip);
        let next = self.node(tip).edges.iter().map(|&(other, _)| other);
        if let Some(known) = self.nearest_in_sight(place, next.chain([tip]).collect()) {
            return known;
        }
        [before, place].into_iter().fold(tip, |from, to| {
            let to = self.add_stop(to);
            if !self.are_joined(from, to) {
                self.join(from, to, SQUEEZE_COST);
            }
            to
        })
    }

    fn nearest_in_sight(&self, place: Point, mut nodes: Vec<u32>) -> Option<u32> {
        let away_m = |index: &u32| distance_m(place, self.node(*index).at);
        nodes.retain(|index| away_m(index) < 1.5 * self.cell_m);
        nodes.sort_by(|a, b| away_m(a).total_cmp(&away_m(b)));
        let mut nodes = nodes.into_iter();
        nodes.find(|&it| self.router.is_clear(place, self.node(it).at, self.radius_m))
    }

    /// The node at `place`, which is added if there is none.
    fn add_stop(&mut self, place: Point) -> u32 {
        let mut known = self.nodes_around(place, 0).into_iter();
        let same_m = 0.1 * self.radius_m;
        if let Some(known) = known.find(|&it| distance_m(self.node(it).at, place) < same_m) {
            return known;
        }
        let index = self.add_node(place, self.room_m(place));
        let cell = self.cell(place);
        self.cells.entry(cell).or_default().push(index);
        self.link(index);
        index
    }

    /// Whether this much room means that the cells around have nodes that are all joined.
    fn is_open(&self, room_m: f64) -> bool {
        room_m >= self.passing_room_m.min(self.radius_m + 1.5 * self.cell_m)
    }

    fn cost(&self, from: &Node, to: &Node) -> Option<f64> {
        let least_m = from.room_m.min(to.room_m);
        // No place of the line is further than half its length from one of its ends.
        let sure_m = least_m - 0.5 * distance_m(from.at, to.at);
        let has = |spare_m: f64| {
            let wide_m = self.radius_m + spare_m;
            let is_clear = |from: &Node, to: &Node| self.router.is_clear(from.at, to.at, wide_m);
            // Even a small rover needs the usual room beside a rock, and so at both ends.
            let usual_m = wide_m.max(ROVER_RADIUS_M);
            sure_m >= usual_m
                || least_m >= wide_m
                    && is_clear(from, to)
                    && (least_m >= usual_m || is_clear(to, from))
        };
        let mut costs = COSTS_BY_ROOM.into_iter();
        costs.find_map(|(spare_m, cost)| has(spare_m).then_some(cost))
    }

    fn are_joined(&self, one: u32, other: u32) -> bool {
        one == other || self.node(one).edges.iter().any(|&(to, _)| to == other)
    }

    fn join(&mut self, one: u32, other: u32, cost: f64) {
        let cost_m = (cost * distance_m(self.node(one).at, self.node(other).at)) as f32;
        self.nodes[one as usize].edges.push((other, cost_m));
        self.nodes[other as usize].edges.push((one, cost_m));
    }

    fn cell(&self, place: Point) -> (i32, i32) {
        let index = |along_m: f64| (along_m / self.cell_m).round() as i32;
        (index(place.x_m), index(place.y_m))
    }

    fn nodes_around(&mut self, place: Point, rings: i32) -> Vec<u32> {
        let (column, row) = self.cell(place);
        let mut nodes = Vec::new();
        for row in row - rings..=row + rings {
            for column in column - rings..=column + rings {
                if let Some(known) = self.cells.get(&(column, row)) {
                    nodes.extend(known);
                    continue;
                }
                let along_m = |index: i32| f64::from(index) * self.cell_m;
                let spot = self.best_spot(point(along_m(column), along_m(row)));
                let node = spot.map(|(at, room_m)| self.add_node(at, room_m));
                self.cells.insert((column, row), node.into_iter().collect());
                nodes.extend(node);
            }
        }
        nodes
    }

    /// A spot of the cell round `centre` at which the rover fits, and the room that it has there.
    fn best_spot(&self, centre: Point) -> Option<(Point, f64)> {
        const AROUND: [(f64, f64); 4] = [(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)];
        let mut best = (centre, self.room_m(centre));
        if best.1 <= 0.0 {
            return None;
        }
        for share in [0.25, 0.125, 0.0625, 0.03125] {
            if best.1 >= self.radius_m + 1.5 * STRAY_M {
                break;
            }
            let step_m = share * self.cell_m;
            for (east, north) in AROUND {
                let spot = point(best.0.x_m + east * step_m, best.0.y_m + north * step_m);
                let room_m = self.room_m(spot);
                if room_m > best.1 + 0.1 * step_m {
                    best = (spot, room_m);
                }
            }
        }
        (best.1 >= self.radius_m).then_some(best)
    }

    fn add_node(&mut self, at: Point, room_m: f64) -> u32 {
        self.nodes.push(Node {
            at,
            room_m,
            edges: Vec::new(),
            is_linked: false,
        });
        self.nodes.len() as u32 - 1
    }
}
