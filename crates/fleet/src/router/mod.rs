//! Plans the shortest route that leaves a rover room, on a site of any size.
//!
//! Zones, the boundary, rocks, steep ground and a map's walls all become edges. A shortest route
//! turns only just off their corners, so the search runs on those places and the straight lines
//! between them (a visibility graph). No grid limits how narrow an aisle may be.

mod cells;
mod graph;
mod mask;
mod obstacles;
#[cfg(test)]
mod tests;
mod trip;
mod turns;

use std::{
    collections::HashMap,
    fmt,
    sync::{Arc, Mutex, OnceLock, PoisonError},
};

use mindpace_wire::{Circle, Point, Site};

use self::{graph::Graph, obstacles::Obstacles, trip::Trip};
use crate::{
    ROVER_RADIUS_M, between, distance_m,
    order::{MAX_LEG_M, MAX_WAYPOINTS},
    settings::COORDINATES_M,
};

/// Graphs are kept for this many radii. One more, and they are built anew as they are needed.
const MAX_GRAPHS: usize = 32;

/// Why there is no route.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum NoRoute {
    /// A position or a radius is missing, not a number or out of range.
    #[error("the start, the goal and their radii must be numbers, and no radius may be negative")]
    Invalid,
    /// The goal is in a zone or beyond the boundary. The text says which.
    #[error("no rover may go to the goal: {0}")]
    GoalBarred(String),
    /// Every spot in the goal is too near an obstacle.
    #[error("the goal is too near a zone, a wall, a rock or a slope for the rover to stand there")]
    NoRoomAtGoal,
    /// No straight drive leads from the start to a spot with room.
    #[error("the rover is hemmed in where it stands; drive it clear by hand")]
    HemmedIn,
    /// Only a smaller rover would get through.
    #[error("every way to the goal is too narrow for a rover with a radius of {0} m")]
    TooNarrow(f64),
    /// Obstacles cut the goal off from the start.
    #[error("zones, walls, rocks or slopes leave no way to the goal")]
    CutOff,
    /// The search was given up, or its route is longer than an order can hold.
    #[error("the way to the goal has too many corners to plan; choose a nearer goal")]
    TooIntricate,
}

/// Finds routes across one site. Share it between threads in an `Arc`.
///
/// It keeps what each search learns, so later routes take less time. The same question always
/// gets the same route.
///
/// ```
/// use mindpace_fleet::{Router, SiteSettings, point, settings::ZoneSettings};
///
/// let corners_m = vec![[10.0, -5.0], [15.0, -5.0], [15.0, 20.0], [10.0, 20.0]];
/// let keep_out = vec![ZoneSettings { name: "Shed".into(), corners_m }];
/// let site = SiteSettings { keep_out, ..SiteSettings::default() }.outline();
///
/// let route = Router::new(&site).route(point(0.0, 0.0), Some(0.5), &site.landmarks[3])?;
/// assert_eq!(route.len(), 3, "two corners of the shed, and the landmark");
/// # Ok::<(), mindpace_fleet::NoRoute>(())
/// ```
pub struct Router {
    obstacles: Obstacles,
    /// By radius in millimetres.
    graphs: Mutex<HashMap<u32, Arc<OnceLock<Graph>>>>,
}

impl fmt::Debug for Router {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Router").finish_non_exhaustive()
    }
}

impl Router {
    /// A router for the boundary, zones, rocks, terrain and occupancy map of `site`.
    pub fn new(site: &Site) -> Self {
        Self {
            obstacles: Obstacles::new(site),
            graphs: Mutex::default(),
        }
    }

    /// Waypoints that take a rover from `from`, which is not among them, to the centre of `goal`.
    /// If it has no room there, they end at a spot nearby within the goal.
    ///
    /// A rover that states no radius is given [`ROVER_RADIUS_M`] where the site has that much room.
    pub fn route(
        &self,
        from: Point,
        radius_m: Option<f64>,
        goal: &Circle,
    ) -> Result<Vec<Point>, NoRoute> {
        let room_m = radius_m.unwrap_or(ROVER_RADIUS_M);
        let is_goal = goal.centre.is_some_and(is_place) && is_radius(goal.radius_m);
        if !(is_place(from) && is_radius(room_m) && is_goal) {
            return Err(NoRoute::Invalid);
        }
        let waypoints = match (self.plan(from, room_m, goal), radius_m) {
            (Err(failure), None) if failure != NoRoute::TooIntricate => self.plan(from, 0.0, goal),
            (Err(NoRoute::CutOff), Some(_)) if self.plan(from, 0.0, goal).is_ok() => {
                Err(NoRoute::TooNarrow(room_m))
            }
            (planned, _) => planned,
        };
        within_limits(from, &waypoints?)
    }

    /// Whether a rover of this radius has room to drive straight from `from` to `to`. One that
    /// starts too near an obstacle has room as long as it comes no nearer.
    pub fn is_clear(&self, from: Point, to: Point, radius_m: f64) -> bool {
        is_place(from)
            && is_place(to)
            && is_radius(radius_m)
            && self.obstacles.is_clear(from, to, radius_m)
    }

    /// The distance from `place` to the nearest obstacle, or `up_to_m` if that is less. It is at
    /// most 0 within an obstacle.
    pub fn clearance_m(&self, place: Point, up_to_m: f64) -> f64 {
        self.obstacles.clearance_m(place, up_to_m)
    }

    fn plan(&self, from: Point, radius_m: f64, goal: &Circle) -> Result<Vec<Point>, NoRoute> {
        let radius_mm = (radius_m * 1e3 - 1e-6).ceil() as u32;
        let graph = {
            let mut graphs = self.graphs.lock().unwrap_or_else(PoisonError::into_inner);
            if graphs.len() >= MAX_GRAPHS && !graphs.contains_key(&radius_mm) {
                graphs.clear();
            }
            Arc::clone(graphs.entry(radius_mm).or_default())
        };
        let (obstacles, radius_m) = (&self.obstacles, f64::from(radius_mm) / 1e3);
        let trip = Trip {
            obstacles,
            graph: graph.get_or_init(|| Graph::new(obstacles, radius_m)),
            radius_m,
        };
        trip.plan(from, goal)
    }
}

fn is_place(place: Point) -> bool {
    COORDINATES_M.contains(&place.x_m) && COORDINATES_M.contains(&place.y_m)
}

fn is_radius(radius_m: f64) -> bool {
    (0.0..=1e6).contains(&radius_m)
}

/// The route as an order can hold it, with its longest legs divided.
fn within_limits(mut from: Point, waypoints: &[Point]) -> Result<Vec<Point>, NoRoute> {
    let mut route = Vec::with_capacity(waypoints.len());
    for &to in waypoints {
        let parts = (2.0 * distance_m(from, to) / MAX_LEG_M).ceil();
        route.extend((1..parts as u32).map(|part| between(from, to, f64::from(part) / parts)));
        route.push(to);
        from = to;
    }
    if route.len() > MAX_WAYPOINTS {
        return Err(NoRoute::TooIntricate);
    }
    Ok(route)
}
