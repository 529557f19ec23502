//! Plans paths as an operator would: a few straight lines round rocks, steep ground and zones.

mod grid;

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BinaryHeap},
};

use mindpace_wire::{Circle, Point, RoverState, Site};

use self::grid::Grid;
use crate::{Fence, Pose, settings::GOLDEN_ANGLE_RAD};

/// A simulated rover touches a rock when its centre is this near to the rock's edge.
pub const ROVER_RADIUS_M: f64 = 0.5;
/// More than the landmarks and lander of any site.
const MAX_CACHED_GOALS: usize = 128;

/// Finds paths across one site. The first to each goal is a search; later ones are look-ups.
pub struct Planner {
    grid: Grid,
    fence: Fence,
    /// For each goal cell, the next cell on the cheapest way to it from every cell.
    ways: BTreeMap<usize, Vec<u32>>,
}

impl Planner {
    /// A planner for `site`.
    pub fn new(site: &Site) -> Self {
        Self {
            grid: Grid::new(site),
            fence: Fence::new(site),
            ways: BTreeMap::new(),
        }
    }

    /// Waypoints that take `rover` to a spot of its own within `goal`, or `None` if the boundary
    /// or a keep-out zone leaves no way.
    pub fn route(&mut self, rover: &RoverState, goal: &Circle) -> Option<Vec<Point>> {
        let (start, centre) = (rover.position?, goal.centre?);
        let mut trail = self.trail(start, centre);
        let bearing = Pose {
            position: centre,
            heading_rad: f64::from(rover.number) * GOLDEN_ANGLE_RAD,
        };
        let spot = bearing.ahead(0.7 * (goal.radius_m - 0.3).max(0.0));
        trail.push(if self.grid.is_free(centre, spot) {
            spot
        } else {
            centre
        });

        let mut waypoints = Vec::new();
        let (mut from, mut ahead) = (start, &trail[..]);
        while !ahead.is_empty() {
            let next = self.furthest_in_sight(from, ahead);
            if self.fence.barrier(from, ahead[next]).is_some() {
                return None;
            }
            from = ahead[next];
            waypoints.push(from);
            ahead = &ahead[next + 1..];
        }
        Some(waypoints)
    }

    /// The index of a far place of `trail` that a straight line reaches safely, or else 0.
    fn furthest_in_sight(&self, from: Point, trail: &[Point]) -> usize {
        let in_sight = |place: &Point| self.grid.is_free(from, *place);
        if trail.last().is_some_and(in_sight) {
            return trail.len() - 1;
        }
        // Sight may come and go along the trail; any place where it ends will do.
        let last = trail.partition_point(in_sight).saturating_sub(1);
        if in_sight(&trail[last]) { last } else { 0 }
    }

    /// The centres of the cells on the cheapest way, without the cell of `start`.
    fn trail(&mut self, start: Point, end: Point) -> Vec<Point> {
        let (grid, goal) = (&self.grid, self.grid.cell(end));
        if grid.is_free(start, end) {
            return vec![end];
        }
        if self.ways.len() >= MAX_CACHED_GOALS {
            self.ways.clear();
        }
        let next = self.ways.entry(goal).or_insert_with(|| ways_to(goal, grid));
        let step = |&cell: &usize| (cell != goal).then(|| next[cell] as usize);
        let cells = std::iter::successors(Some(grid.cell(start)), step);
        cells.skip(1).map(|cell| grid.centre(cell)).collect()
    }
}

/// Dijkstra's search outwards from `goal`.
fn ways_to(goal: usize, grid: &Grid) -> Vec<u32> {
    let mut totals = vec![u32::MAX; grid.costs.len()];
    let mut next = vec![goal as u32; grid.costs.len()];
    let mut frontier = BinaryHeap::from([Reverse((0, goal as u32))]);
    totals[goal] = 0;
    while let Some(Reverse((total, cell))) = frontier.pop() {
        if total > totals[cell as usize] {
            continue;
        }
        for (neighbour, length) in grid.neighbours(cell as usize) {
            let total = total + length * grid.costs[cell as usize];
            if total < totals[neighbour] {
                totals[neighbour] = total;
                next[neighbour] = cell;
                frontier.push(Reverse((total, neighbour as u32)));
            }
        }
    }
    next
}
