//! Scenarios, sweeps, replay and studies, with no network.
//!
//! A [`Scenario`] describes a run. A [`sweep`] compares policies on it in virtual time, a [`replay`]
//! puts a run's log through the detector and a policy again, and a [`study`] takes participants
//! through several runs. To reach `grpc:URL` policies, hand them a [`mindpace_pacing::Connect`].
//!
//! ```
//! use mindpace_lab::{Scenario, sweep::SweepPlan};
//!
//! let scenario = Scenario::parse("[tasks]\nlimit = 3", "an example")?;
//! let mut plan = SweepPlan::new(scenario);
//! plan.policies = vec!["fixed:15".parse()?, "staircase".parse()?];
//! plan.seeds = 2;
//!
//! let means = plan.run(&())?.means();
//! assert_eq!(means.results[1].policy, "staircase");
//! assert!(means.results[1].seconds_per_task.is_some());
//! # Ok::<(), Box<dyn std::error::Error + Send + Sync>>(())
//! ```

mod error;
pub mod fit;
pub mod load;
pub mod replay;
mod scenario;
mod simulated_eeg;
pub mod study;
pub mod sweep;

pub use error::Error;
pub use scenario::{
    ConsoleSettings, EegSettings, Scenario, SourceSpec, Stamps, read_scenario_file,
};
pub use simulated_eeg::{SimulatedEeg, model_for, train_for_source, workload_model_for};
