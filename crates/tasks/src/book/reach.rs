//! Whether a rover's charge lasts for the routes that the autopilot would drive.
//!
//! Walls and rows can make a route many times as long as the straight way, and on `auto` nobody
//! looks at a route before it is driven.

use mindpace_fleet::{charging_areas, distance_m};
use mindpace_wire::{Circle, Point, RoverState};

use super::TaskBook;

/// Rovers give way and go round things, so a drive is taken to be this many times its way.
pub(super) const DETOUR: f64 = 1.5;
/// Planning takes time, so routes are planned for only this many of the best rovers or chargers.
pub(super) const PLANNED_CANDIDATES: usize = 4;

/// The charge that is to be left on reaching a charger. A rover that is kept apart may have to queue
/// there, and to make way for others again and again meanwhile.
pub(super) fn reserve(rover: &RoverState) -> f64 {
    if rover.radius_m.is_some() { 0.2 } else { 0.1 }
}

impl TaskBook {
    /// The charge that `rover` uses through `stops` and on to a charger, if that is known.
    pub(super) fn charge_for_routes(&self, rover: &RoverState, stops: &[Circle]) -> Option<f64> {
        let per_m = self.rovers.ranges.charge_per_m(&rover.id)?;
        let (mut from, mut way_m) = (rover.position?, 0.0);
        for stop in stops {
            way_m += self.route_m(rover, from, stop)?;
            from = stop.centre?;
        }
        let home_m = self.nearest_charger(rover, from).map(|(home_m, _)| home_m);
        Some(per_m * (way_m + home_m.unwrap_or(0.0)))
    }

    /// The first of `chargers` that `rover` has the charge to reach, or else the nearest by route.
    pub(super) fn charger_in_reach<'a>(
        &'a self,
        rover: &RoverState,
        chargers: impl Iterator<Item = &'a Circle>,
    ) -> Option<&'a Circle> {
        let from = rover.position?;
        let charge = rover.energy.zip(self.rovers.ranges.charge_per_m(&rover.id));
        let is_in_reach = |area: &&Circle| {
            let lasts = |way_m| {
                charge.is_none_or(|(has, per_m)| has >= DETOUR * way_m * per_m + reserve(rover))
            };
            self.route_m(rover, from, area).is_some_and(lasts)
        };
        let best = chargers.take(PLANNED_CANDIDATES).find(is_in_reach);
        best.or_else(|| Some(self.nearest_charger(rover, from)?.1))
    }

    /// The length of the shortest route from `from` to a charger, and that charger.
    fn nearest_charger(&self, rover: &RoverState, from: Point) -> Option<(f64, &Circle)> {
        let areas = charging_areas(&self.site);
        let areas = areas.filter_map(|area| Some((distance_m(from, area.centre?), area)));
        let mut areas: Vec<(f64, &Circle)> = areas.collect();
        areas.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut nearest: Option<(f64, &Circle)> = None;
        for (straight_m, area) in areas.into_iter().take(PLANNED_CANDIDATES) {
            let least_m = nearest.map_or(f64::INFINITY, |(least_m, _)| least_m);
            if straight_m < least_m
                && let Some(way_m) = self.route_m(rover, from, area)
                && way_m < least_m
            {
                nearest = Some((way_m, area));
            }
        }
        nearest
    }

    fn route_m(&self, rover: &RoverState, from: Point, goal: &Circle) -> Option<f64> {
        let route = self.router().route(from, rover.radius_m, goal).ok()?;
        let starts = std::iter::once(&from).chain(&route);
        Some(starts.zip(&route).map(|(&a, &b)| distance_m(a, b)).sum())
    }
}
