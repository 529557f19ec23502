//! Reading, exporting and keeping recordings.
#![allow(clippy::unwrap_used, reason = "the helpers of tests")]

#[path = "../common/mod.rs"]
mod common;

mod bids;
mod erase;
mod erase_any;
mod export;
mod inspect;
mod log;
mod made;
mod recorder;
mod reported;
mod tree;
