//! Acquisition: EEG from an amplifier or a simulation, stamped with site time and put on the bus.

mod live;
pub mod lsl;
mod outlet;
mod rda;
mod rival;
mod role;
mod setup;

pub use mindpace_lab::{EegSettings, SourceSpec, Stamps};
pub(crate) use rival::require_no_rival;
pub use role::Acquisition;
pub use setup::{Setup, train_for_source};
