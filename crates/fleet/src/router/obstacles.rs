//! Everything that a rover must keep away from, as edges with a thickness.

use mindpace_wire::{HeightMap, Point, Site};

use super::{
    cells::{Cells, Strip},
    mask::Mask,
};
use crate::{
    Fence, ROVER_RADIUS_M, between, distance_m,
    geometry::{nearest_on_segment, side},
    height_m,
};

/// How far the follower strays from a route as it takes a corner. Even the smallest rover keeps
/// this much between its centre and any obstacle.
const STRAY_M: f64 = 0.2;
/// Rounding must not close an aisle that is exactly as wide as a rover.
const ROUNDING_M: f64 = 1e-6;
/// What rovers climb where the terrain does not say: 30°.
const USUAL_MAX_GRADE: f64 = 0.577;
/// Ground is avoided from this share of the grade that rovers can climb.
const STEEP_SHARE: f64 = 0.8;
/// The spacing of the heights by which a climb is judged.
const CLIMB_STEP_M: f64 = 0.1;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// The boundary or a keep-out zone. Its corners may go round either way.
    Fence,
    Wall,
    Slope,
    /// It has one corner, its centre.
    Rock,
}

/// The ground within `thickness_m` of an outline or an edge.
#[derive(Clone, Copy)]
pub(super) struct Body {
    pub(super) kind: Kind,
    thickness_m: f64,
}

impl Body {
    /// The distance that the centre of a rover keeps from its outline.
    pub(super) fn keep_m(self, radius_m: f64) -> f64 {
        self.thickness_m
            + match self.kind {
                Kind::Rock => radius_m.max(ROVER_RADIUS_M) + STRAY_M,
                _ => radius_m.max(STRAY_M),
            }
    }
}

pub(super) struct Outline {
    pub(super) corners: Vec<Point>,
    pub(super) body: Body,
}

struct Edge {
    a: Point,
    b: Point,
    body: Body,
}

impl Edge {
    fn distance_m(&self, place: Point) -> f64 {
        distance_m(place, nearest_on_segment(place, self.a, self.b))
    }

    /// Whether the line from `from` to `to`, of this length, comes nearer than `keep_m`.
    fn is_nearer(&self, from: Point, to: Point, length_m: f64, keep_m: f64) -> bool {
        let keep_m = keep_m - ROUNDING_M;
        let (a_side, b_side) = (side(from, to, self.a), side(from, to, self.b));
        if a_side.min(b_side) > keep_m * length_m || a_side.max(b_side) < -keep_m * length_m {
            return false;
        }
        let crosses =
            a_side * b_side < 0.0 && side(self.a, self.b, from) * side(self.a, self.b, to) < 0.0;
        let passes = |end: Point| distance_m(end, nearest_on_segment(end, from, to)) < keep_m;
        (crosses && keep_m > 0.0)
            || passes(self.a)
            || passes(self.b)
            || self.distance_m(from) < keep_m
            || self.distance_m(to) < keep_m
    }
}

pub(super) struct Obstacles {
    pub(super) fence: Fence,
    pub(super) outlines: Vec<Outline>,
    masks: Vec<Mask>,
    edges: Vec<Edge>,
    cells: Cells,
    terrain: HeightMap,
    max_grade: f64,
}

impl Obstacles {
    pub(super) fn new(site: &Site) -> Self {
        let outline = |corners, kind, thickness_m| Outline {
            corners,
            body: Body { kind, thickness_m },
        };
        let mut outlines = Vec::new();
        for polygon in site.boundary.iter().chain(&site.keep_out) {
            let mut corners = polygon.corners.clone();
            corners.dedup();
            corners.pop_if(|last| *last == polygon.corners[0]);
            if polygon.corners.len() >= 3 {
                outlines.push(outline(corners, Kind::Fence, 0.0));
            }
        }
        for rock in &site.rocks {
            let centre = rock.centre.unwrap_or_default();
            outlines.push(outline(vec![centre], Kind::Rock, rock.radius_m));
        }

        let terrain = site.terrain.clone().unwrap_or_default();
        let max_grade = terrain.max_grade.unwrap_or(USUAL_MAX_GRADE);
        let slopes = Mask::of_slopes(&terrain, STEEP_SHARE * max_grade);
        let walls = site.map.as_ref().and_then(Mask::of_walls);
        let mut masks = Vec::new();
        for (mask, kind) in [(slopes, Kind::Slope), (walls, Kind::Wall)] {
            let traced = mask.iter().flat_map(Mask::outlines);
            outlines.extend(traced.map(|corners| outline(corners, kind, 0.0)));
            masks.extend(mask);
        }

        let edges: Vec<Edge> = outlines.iter().flat_map(edges_of).collect();
        let strip = |edge: &Edge| Strip {
            from: edge.a,
            to: edge.b,
            reach_m: edge.body.keep_m(0.0),
        };
        Self {
            fence: Fence::new(site),
            cells: Cells::new(&edges.iter().map(strip).collect::<Vec<_>>()),
            outlines,
            masks,
            edges,
            terrain,
            max_grade,
        }
    }

    /// Whether the line keeps from each edge the distance that `keep_m` gives for it, which is at
    /// most what a rover of this radius keeps.
    fn keeps(&self, from: Point, to: Point, radius_m: f64, keep_m: impl Fn(&Edge) -> f64) -> bool {
        let (length_m, reach_m) = (distance_m(from, to), radius_m);
        !self.cells.any(Strip { from, to, reach_m }, |index| {
            let edge = &self.edges[index];
            edge.is_nearer(from, to, length_m, keep_m(edge))
        })
    }

    /// Whether a rover has room all along the line, given that it has room at one end.
    pub(super) fn is_open(&self, from: Point, to: Point, radius_m: f64) -> bool {
        self.keeps(from, to, radius_m, |edge| edge.body.keep_m(radius_m))
    }

    /// Tells of one place after another whether the line to it from `from` is open. What blocked
    /// the last line in about the same direction is tried first, and mostly blocks the next too.
    pub(super) fn sight_from(&self, from: Point, radius_m: f64) -> impl FnMut(Point) -> bool {
        let mut blockers = [None; 8];
        move |to| {
            let (dx, dy) = (to.x_m - from.x_m, to.y_m - from.y_m);
            let octant = 4 * usize::from(dx > 0.0)
                + 2 * usize::from(dy > 0.0)
                + usize::from(dx.abs() > dy.abs());
            let (length_m, reach_m) = (distance_m(from, to), radius_m);
            let blocks = |index: usize| {
                let edge = &self.edges[index];
                edge.is_nearer(from, to, length_m, edge.body.keep_m(radius_m))
            };
            let is_blocked = blockers[octant].is_some_and(blocks)
                || self.cells.any(Strip { from, to, reach_m }, |index| {
                    let is_blocked = blocks(index);
                    if is_blocked {
                        blockers[octant] = Some(index);
                    }
                    is_blocked
                });
            !is_blocked
        }
    }

    /// Whether `place` lies in a zone, a wall or a slope, or beyond the boundary.
    pub(super) fn bars(&self, place: Point) -> bool {
        self.masks.iter().any(|mask| mask.bars(place)) || !self.fence.allows(place)
    }

    /// Whether a rover can stand at `place`.
    pub(super) fn has_room(&self, place: Point, radius_m: f64) -> bool {
        self.is_open(place, place, radius_m) && !self.bars(place)
    }

    /// The distance from `place` to the nearest obstacle, or `up_to_m` if that is less.
    pub(super) fn clearance_m(&self, place: Point, up_to_m: f64) -> f64 {
        let mut least_m = up_to_m;
        self.for_each_near(place, up_to_m, |edge| {
            // What a rover keeps from the edge, less its own radius.
            let depth_m = edge.body.keep_m(ROVER_RADIUS_M) - ROVER_RADIUS_M;
            least_m = least_m.min(edge.distance_m(place) - depth_m);
        });
        if self.bars(place) { 0.0 } else { least_m }
    }

    fn for_each_near<'a>(&'a self, place: Point, reach_m: f64, mut visit: impl FnMut(&'a Edge)) {
        let (from, to) = (place, place);
        self.cells.any(Strip { from, to, reach_m }, |index| {
            visit(&self.edges[index]);
            false
        });
    }

    /// As [`is_open`](Self::is_open), but a rover that starts too near an obstacle only has to
    /// come no nearer to it.
    pub(super) fn is_clear(&self, from: Point, to: Point, radius_m: f64) -> bool {
        if self.is_open(from, to, radius_m) {
            return !self.bars(to);
        }
        let keep_m = |edge: &Edge| edge.body.keep_m(radius_m).min(edge.distance_m(from));
        self.keeps(from, to, radius_m, keep_m)
            && !self.bars(to)
            && self.fence.barrier(from, to).is_none()
    }

    /// Whether a rover that is hemmed in can get out along the line. It may use half of the room
    /// that it has beside a fence or a wall, and cross slopes that it can just climb.
    pub(super) fn is_way_out(&self, from: Point, to: Point, radius_m: f64) -> bool {
        let is_barred = self.bars(from);
        let keep_m = |edge: &Edge| {
            let (keep_m, has_m) = (edge.body.keep_m(radius_m), edge.distance_m(from));
            match edge.body.kind {
                Kind::Slope => 0.0,
                Kind::Rock => keep_m.min(has_m),
                Kind::Fence if is_barred => 0.0,
                Kind::Wall if is_barred && has_m < keep_m => 0.0,
                _ if has_m < keep_m - ROUNDING_M => has_m / 2.0,
                _ => keep_m,
            }
        };
        self.keeps(from, to, radius_m, keep_m)
            && self.fence.barrier(from, to).is_none()
            && self.can_climb(from, to)
    }

    fn can_climb(&self, from: Point, to: Point) -> bool {
        if self.terrain.heights_m.is_empty() {
            return true;
        }
        let steps = (distance_m(from, to) / CLIMB_STEP_M).ceil().max(1.0);
        // A little is left for the rover's straying from the line.
        let most_m = 0.95 * self.max_grade * distance_m(from, to) / steps;
        let at = |step: u32| height_m(&self.terrain, between(from, to, f64::from(step) / steps));
        (0..steps as u32).all(|step| at(step + 1) - at(step) <= most_m)
    }

    /// A spot near `place` where a rover has room, found by pushing it off what is too near.
    pub(super) fn spot_near(&self, mut place: Point, radius_m: f64) -> Option<Point> {
        for _ in 0..8 {
            let mut worst = (ROUNDING_M, None);
            self.for_each_near(place, radius_m, |edge| {
                let lack_m = edge.body.keep_m(radius_m) - edge.distance_m(place);
                if lack_m > worst.0 {
                    worst = (lack_m, Some(edge));
                }
            });
            let (lack_m, Some(edge)) = worst else {
                return (!self.bars(place)).then_some(place);
            };
            let nearest = nearest_on_segment(place, edge.a, edge.b);
            let has_m = Some(distance_m(nearest, place)).filter(|&it| it > ROUNDING_M)?;
            place = between(nearest, place, (has_m + lack_m) / has_m);
        }
        None
    }
}

fn edges_of(outline: &Outline) -> impl Iterator<Item = Edge> {
    let (corners, body) = (&outline.corners, outline.body);
    let ends = corners.iter().zip(corners.iter().cycle().skip(1));
    ends.map(move |(&a, &b)| Edge { a, b, body })
}
