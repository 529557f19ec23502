//! The whole loop, in real processes.

#[path = "../common/mod.rs"]
mod common;

mod bus;
mod claims;
mod doctor;
mod gateway;
mod manual;
mod nodes;
mod packaging;
mod recorder;
mod recovery;
mod run;
mod scenarios;
mod security;
mod site;
mod stops;
mod tasks;
mod telemetry;
mod three_hosts;
mod two_stations;
