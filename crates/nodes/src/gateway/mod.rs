//! The station's gRPC API and the console's files, on one port.
//!
//! The role copies what it hears on the bus onto a [`mindpace_board::Board`], from which each watcher takes
//! updates at its own speed. Calls go straight to the bus through the [`requests::PendingRequests`]
//! and [`stops::Stops`], so that no mailbox and no viewer stands between an operator and a stop.

mod guard;
mod jobs;
mod listener;
mod people;
mod pictures;
mod places;
mod requests;
mod role;
mod routes;
mod server;
mod service;
mod shared;
mod stops;
mod supervision;
mod task_queries;
mod watch;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use mindpace_lab::ConsoleSettings;
pub(crate) use server::LocalClient;
pub use server::{Gateway, Setup};

/// How the detail of a gateway's heartbeat ends if its station is set to have no EEG.
pub const WITHOUT_EEG: &str = ", without EEG";
/// A gateway's heartbeat has this in its `detail` if its station is one of a team.
pub const IN_TEAM: &str = ", in a team";

/// What the gateway shares is whole after each statement, so a panic elsewhere does not spoil it.
fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}
