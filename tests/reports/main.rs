//! `mindpace report`, as a user runs it.

#[path = "../common/mod.rs"]
mod common;
mod fit;
mod mne;
mod page;
mod prediction;
mod provenance;
mod recordings;
mod script;
mod shifts;
mod simulations;
