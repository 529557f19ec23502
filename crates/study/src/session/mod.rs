//! Leads a person through a calibration or the steps of a study, by way of the console.
//!
//! A session reaches its station only through a [`Host`], which has the bus and the clock.

mod blocks;
mod calibration;
mod error;
mod guide;
mod station;

pub use blocks::Series;
pub use calibration::{CalibrationSetup, offer_calibration};
pub use error::{Error, HostError, Interrupted};
pub use guide::{Guide, screen};
pub use station::{Host, Listener, Station, Subscription};
