//! Guided calibration, and studies with a person and with simulated participants.
#![cfg(test)]

#[path = "../common/mod.rs"]
mod common;
#[path = "../system/site.rs"]
#[allow(dead_code, reason = "these tests use a part")]
mod site;

mod amplifier;
mod calibration;
mod files;
mod live;
mod people;
mod person;
mod simulated;
mod sitting;
mod spliced;
mod viewer;
