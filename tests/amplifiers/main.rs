//! Live sources and `load`, through the program as a user runs it.
#![cfg(test)]

#[path = "../common/mod.rs"]
mod common;
mod doctor;
mod load;
mod lsl;
mod rda;
mod replay;
mod station;
