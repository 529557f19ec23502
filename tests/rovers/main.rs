//! Real rover protocols, against outside peers. `.ci/steps/20-rovers.sh` installs them.

#[path = "../common/mod.rs"]
mod common;
mod peer;
mod ros2;
mod sites;
mod station;
mod vda5050;
