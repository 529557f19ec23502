//! Statistics, figures and reports.
//!
//! A [`Report`] takes recordings, runs, studies and sweeps, and is rendered as one page with each
//! figure as SVG and each table as CSV.

mod erp;
mod error;
mod figure;
mod recordings;
mod report;
mod run;
mod sections;
pub mod stats;
pub mod study;
mod sweep;

pub use erp::{ClassMean, ClassMeans, ErpSettings, Polarity, Reference, average};
pub use error::Error;
pub use recordings::{Detector, Recordings};
pub use report::{Files, Finding, Report};
pub use run::{History, Log};
