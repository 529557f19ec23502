//! Guided calibration, and studies with a person and with simulated participants.

#[path = "../common/mod.rs"]
mod common;

mod calibration;
mod files;
mod person;
mod simulated;
mod sitting;
mod spliced;
mod viewer;
