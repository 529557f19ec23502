//! Acquisition: EEG from an amplifier or a simulation, stamped with site time and put on the bus.

mod live;
pub mod lsl;
mod outlet;
mod rda;
mod role;
mod settings;
mod setup;
mod source;

pub use role::Acquisition;
pub use settings::{EegSettings, Stamps};
pub use setup::{Setup, train_for_source};
pub use source::SourceSpec;
