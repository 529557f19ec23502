//! The visibility graph of a site for rovers of one radius, and the search through it.

use std::{cmp::Reverse, collections::BinaryHeap, sync::OnceLock};

use mindpace_wire::Point;

use super::{
    NoRoute,
    obstacles::Obstacles,
    turns::{Turn, turns},
};
use crate::distance_m;

/// The turns that the first search may visit, which is enough on most sites.
const FIRST_BUDGET: usize = 1024;
/// A first visit to a turn looks at every other. No search may take more such looks than this.
const MAX_LOOKS: usize = 1 << 29;
/// Stands for the start where the index of a turn would.
const START: u32 = u32::MAX;

/// The turns, and the lines between them. The lines from a turn are found when a search first
/// visits it, and are then kept.
pub(super) struct Graph {
    radius_m: f64,
    turns: Vec<Turn>,
    lines: Vec<OnceLock<Box<[u32]>>>,
}

impl Graph {
    pub(super) fn new(obstacles: &Obstacles, radius_m: f64) -> Self {
        let turns = turns(obstacles, radius_m);
        Self {
            radius_m,
            lines: vec![OnceLock::new(); turns.len()],
            turns,
        }
    }

    /// The turns of the shortest way between two places where a rover has room.
    ///
    /// A search that starts outside an enclosure visits the whole site before it fails, so long
    /// searches are made from each end in turn.
    pub(super) fn way(
        &self,
        obstacles: &Obstacles,
        from: Point,
        to: Point,
    ) -> Result<Vec<Turn>, NoRoute> {
        let mut budget = FIRST_BUDGET;
        loop {
            if let Some(mut way) = self.search(obstacles, from, to, budget)? {
                way.reverse();
                return Ok(way);
            }
            if let Some(way) = self.search(obstacles, to, from, budget)? {
                return Ok(way);
            }
            budget *= 4;
            if budget.min(self.turns.len()) * self.turns.len() > MAX_LOOKS {
                return Err(NoRoute::TooIntricate);
            }
        }
    }

    /// An A* search. It gives the turns from `to` back to `from`, or none once it has visited
    /// `budget` turns.
    fn search(
        &self,
        obstacles: &Obstacles,
        from: Point,
        to: Point,
        mut budget: usize,
    ) -> Result<Option<Vec<Turn>>, NoRoute> {
        // Lengths are positive, so their bits sort as they do.
        let entry = |so_far_m: f64, index: u32, before: u32| {
            let estimate_m = so_far_m + distance_m(self.turns[index as usize].at, to);
            Reverse((estimate_m.to_bits(), index, before))
        };
        // The start may lie between a turn and its arc, where no tangent reaches it.
        let first_turns = self.turns.iter().zip(0..).filter_map(|(turn, index)| {
            let length_m = distance_m(from, turn.at);
            (length_m < 2.0 * turn.keep_m || turn.is_tangent(from))
                .then(|| entry(length_m, index, START))
        });
        let mut frontier: BinaryHeap<_> = first_turns.collect();
        let mut shortest_m = vec![f64::INFINITY; self.turns.len()];
        let mut came_from = vec![None; self.turns.len()];
        while let Some(Reverse((_, index, before))) = frontier.pop() {
            let (index, at) = (index as usize, self.turns[index as usize].at);
            if came_from[index].is_some() {
                continue;
            }
            if before == START {
                if !obstacles.is_open(from, at, self.radius_m) {
                    continue;
                }
                shortest_m[index] = distance_m(from, at);
            }
            came_from[index] = Some(before);
            if obstacles.is_open(at, to, self.radius_m) {
                let back = |&index: &u32| came_from[index as usize].filter(|&it| it != START);
                let indices = std::iter::successors(Some(index as u32), back);
                return Ok(Some(indices.map(|it| self.turns[it as usize]).collect()));
            }
            if budget == 0 {
                return Ok(None);
            }
            budget -= 1;
            for &next in self.lines_from(obstacles, index) {
                let so_far_m = shortest_m[index] + distance_m(at, self.turns[next as usize].at);
                if so_far_m < shortest_m[next as usize] {
                    shortest_m[next as usize] = so_far_m;
                    frontier.push(entry(so_far_m, next, index as u32));
                }
            }
        }
        Err(NoRoute::CutOff)
    }

    fn lines_from(&self, obstacles: &Obstacles, index: usize) -> &[u32] {
        self.lines[index].get_or_init(|| {
            let here = &self.turns[index];
            let mut is_open = obstacles.sight_from(here.at, self.radius_m);
            let in_sight = self.turns.iter().zip(0..).filter(|(other, _)| {
                here.is_tangent(other.at) && other.is_tangent(here.at) && is_open(other.at)
            });
            in_sight.map(|(_, index)| index).collect()
        })
    }
}
