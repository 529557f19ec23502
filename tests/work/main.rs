//! A fleet's real work: places, jobs, questions, routes and the autopilot.

mod autopilot;
#[path = "../common/mod.rs"]
mod common;
mod jobs;
mod places;
mod questions;
mod solar_farm;
mod traffic;
