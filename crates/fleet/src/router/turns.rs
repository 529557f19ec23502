//! The places where a shortest route can turn: just off the corners of obstacles.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use mindpace_wire::Point;

use super::obstacles::{Kind, Obstacles, Outline};
use crate::{Pose, point, wrap_rad};

/// One turn stands for at most this much of the arc round a corner: a right angle, and a little
/// for corners that were surveyed.
const WIDEST_ARC_RAD: f64 = 1.65;
/// Where there is little room, arcs are halved down to this. A turn then lies 0.13 % further from
/// its corner than the arc does.
const NARROWEST_ARC_RAD: f64 = 0.1;

/// Where the tangents at the two ends of an arc round a corner meet.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub(super) at: Point,
    pub(super) corner: Point,
    /// The radius of the arc.
    pub(super) keep_m: f64,
    /// The directions from the corner to the ends of the arc, each of length 1.
    ends: [Point; 2],
}

impl Turn {
    /// Whether the line from here to `other` passes the corner. A shortest route takes no line
    /// that points into it.
    pub(super) fn is_tangent(&self, other: Point) -> bool {
        let (dx, dy) = (other.x_m - self.at.x_m, other.y_m - self.at.y_m);
        let along = |end: Point| dx * end.x_m + dy * end.y_m;
        along(self.ends[0]) * along(self.ends[1]) <= 1e-5 * (dx * dx + dy * dy)
    }
}

/// A part of the circle round a corner, counter-clockwise.
#[derive(Clone, Copy)]
struct Arc {
    corner: Point,
    keep_m: f64,
    start_rad: f64,
    width_rad: f64,
}

impl Arc {
    fn place(self, share: f64, distance_m: f64) -> Point {
        let bearing = Pose {
            position: self.corner,
            heading_rad: self.start_rad + share * self.width_rad,
        };
        bearing.ahead(distance_m)
    }

    fn split(self, parts: u32) -> impl Iterator<Item = Self> {
        let width_rad = self.width_rad / f64::from(parts);
        (0..parts).map(move |part| Self {
            start_rad: self.start_rad + f64::from(part) * width_rad,
            width_rad,
            ..self
        })
    }

    fn turn(self) -> Turn {
        let direction = |angle_rad: f64| point(angle_rad.cos(), angle_rad.sin());
        Turn {
            at: self.place(0.5, self.keep_m / (self.width_rad / 2.0).cos()),
            corner: self.corner,
            keep_m: self.keep_m,
            ends: [self.start_rad, self.start_rad + self.width_rad].map(direction),
        }
    }
}

/// Every turn at which a rover of this radius has room.
pub(super) fn turns(obstacles: &Obstacles, radius_m: f64) -> Vec<Turn> {
    let mut arcs = Vec::new();
    for outline in &obstacles.outlines {
        for arc in (0..outline.corners.len()).filter_map(|at| arc_round(outline, at, radius_m)) {
            let parts = match outline.body.kind {
                Kind::Fence if obstacles.bars(arc.place(0.5, 1e-3)) => 0,
                Kind::Rock => 6,
                _ => (arc.width_rad / WIDEST_ARC_RAD).ceil() as u32,
            };
            arcs.extend(arc.split(parts));
        }
    }
    let mut turns = Vec::new();
    while let Some(arc) = arcs.pop() {
        let (turn, is_narrowest) = (arc.turn(), arc.width_rad <= NARROWEST_ARC_RAD);
        let reaches = |end| obstacles.is_open(turn.at, arc.place(end, arc.keep_m), radius_m);
        if is_narrowest || (reaches(0.0) && reaches(1.0)) {
            turns.extend(obstacles.has_room(turn.at, radius_m).then_some(turn));
        } else {
            arcs.extend(arc.split(2));
        }
    }
    turns
}

/// The arc round the outer side of a corner, unless that side is known to be barred.
fn arc_round(outline: &Outline, at: usize, radius_m: f64) -> Option<Arc> {
    let (corners, count) = (&outline.corners, outline.corners.len());
    let corner = corners[at];
    let in_rad = Pose::arriving(corners[(at + count - 1) % count], corner).heading_rad;
    let out_rad = Pose::arriving(corner, corners[(at + 1) % count]).heading_rad;
    let left_rad = wrap_rad(out_rad - in_rad);
    let (start_rad, width_rad) = if count == 1 {
        (0.0, TAU)
    } else if left_rad > 0.0 {
        (in_rad - FRAC_PI_2, left_rad)
    } else if outline.body.kind == Kind::Fence || left_rad < 1e-6 - PI {
        (out_rad + FRAC_PI_2, -left_rad)
    } else {
        return None;
    };
    (width_rad > 1e-9).then(|| Arc {
        corner,
        keep_m: outline.body.keep_m(radius_m),
        start_rad,
        width_rad,
    })
}
