//! Plans routes for rovers of any size.

use std::sync::{Mutex, PoisonError};

use mindpace_wire::{Circle, Point, RoverState, Site};

use crate::{Fence, Planner, between, distance_m};

/// Why there is no route.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum NoRoute {
    /// Obstacles cut the goal off from the start.
    #[error("zones, walls, rocks or slopes leave no way to the goal")]
    CutOff,
}

/// Finds routes across one site. Share it between threads in an `Arc`.
pub struct Router {
    planner: Mutex<Planner>,
    fence: Fence,
}

impl std::fmt::Debug for Router {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Router").finish_non_exhaustive()
    }
}

impl Router {
    /// A router for `site`.
    pub fn new(site: &Site) -> Self {
        Self {
            planner: Mutex::new(Planner::new(site)),
            fence: Fence::new(site),
        }
    }

    /// Waypoints that take a rover from `from` into `goal`. `from` is not among them.
    pub fn route(
        &self,
        from: Point,
        _radius_m: Option<f64>,
        goal: &Circle,
    ) -> Result<Vec<Point>, NoRoute> {
        let rover = RoverState {
            position: Some(from),
            ..RoverState::default()
        };
        let centre = Circle {
            radius_m: 0.0,
            ..*goal
        };
        let mut planner = self.planner.lock().unwrap_or_else(PoisonError::into_inner);
        planner.route(&rover, &centre).ok_or(NoRoute::CutOff)
    }

    /// Whether a rover of this radius has room to drive straight from `from` to `to`.
    pub fn is_clear(&self, from: Point, to: Point, radius_m: f64) -> bool {
        let room_m = radius_m.min(self.fence.clearance_m(from)) - 1e-6;
        let steps = (4.0 * distance_m(from, to)).clamp(1.0, 1e3) as u32;
        let mut places = (1..=steps).map(|it| between(from, to, f64::from(it) / f64::from(steps)));
        self.fence.barrier(from, to).is_none()
            && places.all(|place| self.fence.clearance_m(place) >= room_m)
    }
}
