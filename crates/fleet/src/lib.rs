//! Rover state, commands, waypoint following and safety.
//!
//! A [`Fleet`] takes commands and the time, and drives each rover through its [`Adapter`].
//! Simulated and real rovers are under the same rules, since the rules sit above the adapters.
//!
//! ```
//! use mindpace_fleet::{Planner, SiteSettings, is_within};
//! use mindpace_wire::RoverState;
//!
//! // A route from the lander to the first landmark of the default site.
//! let site = SiteSettings::default().outline();
//! let position = site.lander.and_then(|lander| lander.centre);
//! let rover = RoverState { position, ..RoverState::default() };
//! let route = Planner::new(&site).route(&rover, &site.landmarks[0]).expect("nothing is in the way");
//! assert!(is_within(route[route.len() - 1], &site.landmarks[0]));
//! ```

mod adapter;
mod allegiance;
mod counters;
mod fence;
mod fleet;
mod follower;
mod geometry;
mod latch;
mod lost;
mod map;
mod order;
mod places;
mod planner;
mod router;
mod rover;
pub mod settings;
mod station;
#[cfg(test)]
mod tests;
mod traffic;

pub use adapter::{Action, Adapter, Fault, Profile, Report, Signal, Velocity};
pub use allegiance::{Allegiance, VOTE_COUNTS_S};
pub use counters::Counters;
pub use fence::Fence;
pub use fleet::Fleet;
pub use geometry::{
    Pose, between, distance_m, extent, grade_at, height_m, is_within, point, wrap_rad,
};
pub use lost::{is_lost_after, mark_lost};
pub use map::{MapError, read_map};
pub use places::{PlaceNames, UnknownPlace, charging_areas};
pub use planner::{Planner, ROVER_RADIUS_M};
pub use router::{NoRoute, Router};
pub use settings::{RoverSettings, RoverSpec, SiteSettings, roster};
pub use station::{StaleOrder, StationOrders, StopStatus};
