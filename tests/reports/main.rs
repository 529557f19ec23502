//! `mindpace report`, as a user runs it.

#[path = "../common/mod.rs"]
mod common;
mod mne;
mod page;
mod provenance;
mod recordings;
mod script;
mod simulations;
