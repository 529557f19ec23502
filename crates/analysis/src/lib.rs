//! Statistics, figures and reports.
//!
//! A [`Report`] takes recordings, runs, studies and sweeps, and is rendered as one page with each
//! figure as SVG and each table as CSV.
//!
//! ```
//! use mindpace_analysis::stats::paired_interval;
//!
//! // The seconds that four people took for a task, under two policies.
//! let (fixed, adaptive) = ([25.0, 26.0, 24.0, 25.0], [15.0, 17.0, 13.0, 15.0]);
//! let saved = paired_interval(&fixed, &adaptive).expect("there are several pairs");
//! assert_eq!(saved.estimate, 10.0);
//! assert!(8.0 < saved.low && saved.high < 12.0);
//! ```

mod erp;
mod error;
mod figure;
mod prediction;
mod recordings;
mod report;
mod run;
mod sections;
mod shift_report;
pub mod stats;
pub mod study;
mod sweep;
mod team_work;

pub use erp::{ClassMean, ClassMeans, ErpSettings, Polarity, Reference, average};
pub use error::Error;
pub use prediction::{Conclusion, Evidence};
pub use recordings::{Detector, Recordings};
pub use report::{Files, Finding, Report};
pub use run::{History, Log};
pub use shift_report::ShiftRecord;
pub use team_work::TeamWork;
