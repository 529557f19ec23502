//! What searches look for: a waypoint, a spot to park, open ground, or a way out of a pocket.

use std::cell::Cell;

use mindpace_wire::{Circle, Point, Site};

use super::{
    line::Line,
    member::STRAY_M,
    roadmap::{Node, Roadmap},
    search::{Goal, Obstacle},
};
use crate::{charging_areas, distance_m, is_within};

/// Overrating the distance to go makes a search several times quicker, and its way a little longer.
const HASTE: f64 = 1.3;

/// What it is worth, in metres of driving, not to park at a charger,
const CHARGER_TOLL_M: f64 = 40.0;
/// at another place,
const PLACE_TOLL_M: f64 = 10.0;
/// where no rover can pass,
const AISLE_TOLL_M: f64 = 30.0;
/// where one can hardly pass,
const NARROW_TOLL_M: f64 = 12.0;
/// on another rover's way,
const WAY_TOLL_M: f64 = 6.0;
/// and so near to another rover that none can pass between them.
const HUDDLE_TOLL_M: f64 = 5.0;

/// The places of a site that rovers are sent to.
pub(super) struct Places {
    /// In the order of their western edges, each with the toll for parking there.
    areas: Vec<(Circle, f64)>,
    widest_m: f64,
}

impl Places {
    pub(super) fn new(site: &Site) -> Self {
        let named = site.places.iter().flat_map(|place| &place.area);
        let others = site.landmarks.iter().chain(named);
        let mut areas: Vec<_> = charging_areas(site)
            .map(|area| (*area, CHARGER_TOLL_M))
            .chain(others.map(|area| (*area, PLACE_TOLL_M)))
            .collect();
        areas.sort_by(|(a, _), (b, _)| west_m(a).total_cmp(&west_m(b)));
        let widths_m = areas.iter().map(|(area, _)| 2.0 * area.radius_m);
        let widest_m = widths_m.fold(0.0, f64::max);
        Self { areas, widest_m }
    }

    /// The places in which `spot` lies.
    pub(super) fn around(&self, spot: Point) -> Vec<Circle> {
        self.near(spot, 0.0).map(|&(area, _)| area).collect()
    }

    /// The toll for parking within `margin_m` of the places at `spot`.
    pub(super) fn toll_m(&self, spot: Point, margin_m: f64) -> f64 {
        let tolls_m = self.near(spot, margin_m).map(|&(_, toll_m)| toll_m);
        tolls_m.fold(0.0, f64::max)
    }

    fn near(&self, spot: Point, margin_m: f64) -> impl Iterator<Item = &(Circle, f64)> {
        let west_of = |x_m: f64| self.areas.partition_point(|(area, _)| west_m(area) < x_m);
        let first = west_of(spot.x_m - margin_m - self.widest_m);
        let candidates = self.areas[first..west_of(spot.x_m + margin_m)].iter();
        candidates.filter(move |(area, _)| is_within(spot, &grown(area, margin_m)))
    }
}

fn west_m(area: &Circle) -> f64 {
    area.centre.unwrap_or_default().x_m - area.radius_m
}

fn grown(area: &Circle, by_m: f64) -> Circle {
    Circle {
        radius_m: area.radius_m + by_m,
        ..*area
    }
}

/// A waypoint or, failing that, a spot near it that lies well within each of `areas`.
pub(super) struct Waypoint<'a> {
    pub(super) at: Point,
    pub(super) areas: &'a [Circle],
}

impl Goal for Waypoint<'_> {
    fn estimate_m(&self, place: Point) -> f64 {
        HASTE * distance_m(place, self.at)
    }

    fn ending_m(&self, node: &Node, _cost_m: f64, _limit_m: f64) -> Option<f64> {
        let holds = |area: &Circle| is_within(node.at, &grown(area, -STRAY_M));
        let will_do = !self.areas.is_empty() && self.areas.iter().all(holds);
        will_do.then(|| 1.0 + self.estimate_m(node.at))
    }

    fn spot(&self) -> Option<Point> {
        Some(self.at)
    }
}

/// A spot at which a rover is in nobody's way. Each line comes with the distance to keep from it.
pub(super) struct Parking<'a> {
    pub(super) places: &'a Places,
    pub(super) radius_m: f64,
    pub(super) passing_room_m: f64,
    pub(super) rovers: &'a [Obstacle],
    /// The ways that it makes room for.
    pub(super) barred: Vec<(Line, f64)>,
    /// The ways that others drive or wait for.
    pub(super) used: Vec<(Line, f64)>,
}

impl Parking<'_> {
    /// The toll for parking at `spot`, if it may and that is less than `limit_m`.
    pub(super) fn toll_m(&self, spot: Point, room_m: f64, limit_m: f64) -> Option<f64> {
        let is_on = |ways: &[(Line, f64)]| {
            let mut ways = ways.iter();
            ways.any(|(line, apart_m)| line.distance_m(spot) < *apart_m)
        };
        let mut toll_m = if room_m >= self.passing_room_m {
            0.0
        } else if room_m > 2.0 * self.radius_m + STRAY_M {
            NARROW_TOLL_M
        } else {
            AISLE_TOLL_M
        };
        if toll_m >= limit_m || is_on(&self.barred) {
            return None;
        }
        let gaps = self.rovers.iter();
        let gaps = gaps.map(|rover| distance_m(rover.at, spot) / rover.apart_m);
        match gaps.fold(f64::INFINITY, f64::min) {
            ..1.0 => return None,
            1.0..2.5 => toll_m += HUDDLE_TOLL_M,
            _ => {}
        }
        toll_m += self.places.toll_m(spot, self.radius_m);
        if toll_m < limit_m && is_on(&self.used) {
            toll_m += WAY_TOLL_M;
        }
        (toll_m < limit_m).then_some(toll_m)
    }
}

impl Goal for Parking<'_> {
    fn ending_m(&self, node: &Node, _cost_m: f64, limit_m: f64) -> Option<f64> {
        self.toll_m(node.at, node.room_m, limit_m)
    }
}

/// The nearest ground on which two rovers can pass each other or, if there is none, a far spot.
pub(super) struct OpenGround {
    passing_room_m: f64,
}

impl OpenGround {
    const FAR_M: f64 = 1000.0;

    pub(super) fn on(map: &Roadmap) -> Self {
        Self {
            passing_room_m: map.passing_room_m,
        }
    }
}

impl Goal for OpenGround {
    fn ending_m(&self, node: &Node, cost_m: f64, _limit_m: f64) -> Option<f64> {
        Some(match node.room_m >= self.passing_room_m {
            true => 0.0,
            false => 2.0 * (Self::FAR_M - cost_m).max(0.0),
        })
    }
}

/// Anywhere near a rover, or anywhere at all once the search has spread beyond a pocket's size.
pub(super) struct WayOut {
    rover: Point,
    near_m: f64,
    nodes_left: Cell<u32>,
}

impl WayOut {
    const POCKET_NODES: u32 = 2000;

    pub(super) fn towards(rover: Point, map: &Roadmap) -> Self {
        Self {
            rover,
            near_m: 4.0 * map.cell_m,
            nodes_left: Cell::new(Self::POCKET_NODES),
        }
    }
}

impl Goal for WayOut {
    fn ending_m(&self, node: &Node, _cost_m: f64, _limit_m: f64) -> Option<f64> {
        let left = self.nodes_left.get();
        self.nodes_left.set(left.saturating_sub(1));
        (left == 0 || distance_m(node.at, self.rover) < self.near_m).then_some(0.0)
    }
}
