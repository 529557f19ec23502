//! The file that `simulate --out` writes and `report` reads, as JSON.

use serde::{Deserialize, Serialize};

/// Every run of a simulated sweep.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sweep {
    /// The version of this format: [`Sweep::VERSION`]. Its name tells a sweep from other JSON.
    pub mindpace_sweep: u32,
    /// Where the scores came from, in words.
    pub scores: String,
    /// The scenario in force, before any variation, as TOML.
    pub scenario_toml: String,
    /// By condition, then operator, then seed. Runs with one operator and seed are paired.
    pub runs: Vec<SweepRun>,
}

impl Sweep {
    /// The version that this program writes and reads.
    pub const VERSION: u32 = 1;
}

/// One simulated shift. A figure is absent where the run gives no ground for it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SweepRun {
    /// The policy, named as typed.
    pub policy: String,
    /// Its place in a grid, as `key=value, key=value`. Empty without a grid.
    pub variant: String,
    /// The operator's name.
    pub operator: String,
    /// Decides the tasks and the operator's luck.
    pub seed: u64,
    /// Tasks that were carried out.
    pub tasks_done: u32,
    /// As in [`crate::Summary`].
    pub seconds_per_task: Option<f64>,
    /// As in [`crate::Summary`].
    pub late_share: Option<f64>,
    /// How well the scores of first showings that were answered in time stand out from scores
    /// without a P300.
    pub auc: Option<f64>,
    /// The mean time from a task's creation to its first showing.
    pub queue_wait_s: Option<f64>,
    /// The share of the rovers' time in which they had no task that had been given a command.
    pub rover_idle_share: Option<f64>,
    /// The share of messages that the fallback paced.
    pub fallback_share: Option<f64>,
    /// Simulated seconds from the start to the end of the last task.
    pub duration_s: f64,
}
