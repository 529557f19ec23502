//! Policies, simulations and the scheduler's store.

#[path = "../common/mod.rs"]
mod common;
mod readiness;
mod reference;
mod remote;
mod replay;
mod simulate;
mod store;
