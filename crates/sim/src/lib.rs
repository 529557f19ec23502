//! The simulated world, operator and EEG, and the virtual-time driver.
//!
//! ```
//! use mindpace_fleet::{RoverSettings, SiteSettings, roster};
//! use mindpace_pacing::{PacingSettings, TaskSettings};
//! use mindpace_sim::driver::{self, Scores, Shift, Stage};
//!
//! let site = SiteSettings::default();
//! let rovers = roster(&RoverSettings::simulated(4), &site)?;
//! let stage = Stage::new(site.outline(), rovers, Default::default());
//! let shift = Shift {
//!     pacing: PacingSettings::default(),
//!     tasks: TaskSettings { limit: Some(5), ..TaskSettings::default() },
//!     operator: Default::default(),
//!     seed: 1,
//!     start_s: 0.0,
//!     until_s: None,
//!     connect: None,
//! };
//!
//! let record = driver::run(&stage, &shift, Scores::Modelled, &mut ())?;
//! assert_eq!(record.figures(&shift).tasks_done, 5);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod driver;
pub mod eeg;
pub mod operator;
pub mod participant;
pub mod world;
