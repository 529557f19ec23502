//! Several operators who share one fleet.
#![cfg(test)]

#[path = "../common/mod.rs"]
mod common;

mod rules;
mod simulate;
