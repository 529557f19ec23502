//! Real rover protocols, against stand-ins and against the outside peers that
//! `.ci/steps/20-rovers.sh` installs.

#[path = "../common/mod.rs"]
mod common;
mod nav2;
mod peer;
mod questions;
mod ros2;
mod sites;
mod station;
mod vda5050;
