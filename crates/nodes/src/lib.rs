//! Actors, the bus, storage, live sources and the gateway.
//!
//! Each role is a thin shell around a state machine from another crate. [`role`] runs it as an
//! actix actor, and it meets the other roles only on the [`bus`].

pub mod acquisition;
pub mod bus;
pub mod clock;
pub mod detector;
pub mod fleet;
pub mod gateway;
pub mod launch;
pub mod load;
pub mod log;
mod node;
mod operator;
mod pictures;
pub mod recorder;
pub mod role;
pub mod rule_client;
pub mod scheduler;
pub mod security;
pub mod session;
mod survey;
mod telemetry;

pub use mindpace_lab::Scenario;
pub use node::{Node, Process};
pub use survey::{Survey, Surveyed};
pub use telemetry::Telemetry;

/// Why a node or one of its roles cannot start or go on. Its text names the cause and the remedy.
pub type Failure = Box<dyn std::error::Error + Send + Sync>;
