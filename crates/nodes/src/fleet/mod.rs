//! The role that drives the rovers.

mod role;
mod setup;

pub use role::FleetRole;
pub use setup::{Setup, site};
