//! Several operators who share one fleet.
#![cfg(test)]

#[path = "../common/mod.rs"]
mod common;
#[path = "../studies/person.rs"]
#[allow(dead_code, reason = "these tests use a part")]
mod person;

mod nodes;
mod people;
mod rules;
mod run;
mod simulate;
mod stores;
