//! Statistics, figures and reports.
#![allow(dead_code, unused_imports)]

mod erp;
mod error;
mod figure;
pub mod stats;
pub mod study;

pub use erp::{ErpSettings, Polarity, Reference};
pub use error::Error;
