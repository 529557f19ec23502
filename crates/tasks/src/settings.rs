//! The `[tasks]` table of a scenario.

use std::path::PathBuf;

use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{KindSettings, ListedJobs, OwnRovers, jobs::MOST_JOBS, kinds};

const HOUR_S: f64 = 3600.0;

/// How much of the driving is done for the operator.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Autonomy {
    /// The operator lays out each route.
    #[default]
    Manual,
    /// A task comes with its route, which the operator approves.
    Suggest,
    /// The autopilot does routine work, and only questions and trouble reach the operator.
    Auto,
}

/// Where tasks come from, and how long they may take.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct TaskSettings {
    /// The run finishes once this many tasks are done. Without it, the run has no end.
    pub limit: Option<u32>,
    /// Draw a random task whenever a slot finds the queue empty.
    pub random: bool,
    /// A rover whose charge falls below this share gets a recharge task. 0 turns that off.
    pub low_energy: f64,
    /// The most tasks that may be open at once. Further ones are refused.
    pub max_open: u32,
    /// A drive is overdue after this many times the straight way at full speed, plus the slack.
    pub overdue_factor: f64,
    /// The time allowed for any step of a task, besides driving.
    pub overdue_slack_s: f64,
    /// Warnings and low-energy tasks are queued as if they had already waited this long.
    pub urgent_head_start_s: f64,
    /// A task fails once its rover has been lost or stuck for this long.
    pub give_up_after_s: f64,
    /// How much of the driving is done for the operator.
    pub autonomy: Autonomy,
    /// A table of jobs to queue at the start. With one, there are no random tasks.
    pub job_list: Option<PathBuf>,
    /// The most jobs that may be waiting or running at once. A list past that is refused.
    pub max_jobs: u32,
    /// The jobs to queue at the start, which a station fills in from `job_list`.
    #[serde(skip)]
    pub jobs: Option<ListedJobs>,
    /// Kinds of task besides the three that are built in.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub kinds: Vec<KindSettings>,
    /// The rovers of the scenario, which a live station fills in from `[[rovers]]`. It then makes
    /// tasks for these alone, and shares them with the other stations of its site. Without them, as
    /// in virtual time, it has every rover that it hears to itself.
    #[serde(skip)]
    pub own_rovers: Option<OwnRovers>,
    /// The team that the book belongs to, which is filled in from `[team]`.
    #[serde(skip)]
    pub team: Option<crate::team::TeamSetup>,
}

impl Default for TaskSettings {
    fn default() -> Self {
        Self {
            limit: None,
            random: true,
            low_energy: 0.25,
            max_open: 1000,
            overdue_factor: 2.0,
            overdue_slack_s: 60.0,
            urgent_head_start_s: 60.0,
            give_up_after_s: 60.0,
            autonomy: Autonomy::Manual,
            job_list: None,
            max_jobs: 20_000,
            jobs: None,
            kinds: Vec::new(),
            own_rovers: None,
            team: None,
        }
    }
}

impl TaskSettings {
    /// Refuses values that are out of range.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        for (key, value, range) in [
            ("tasks.limit", f64::from(self.limit.unwrap_or(1)), 1.0..=1e6),
            ("tasks.low_energy", self.low_energy, 0.0..=0.95),
            ("tasks.max_open", f64::from(self.max_open), 1.0..=1e4),
            ("tasks.overdue_factor", self.overdue_factor, 0.0..=100.0),
            ("tasks.overdue_slack_s", self.overdue_slack_s, 1.0..=HOUR_S),
            (
                "tasks.urgent_head_start_s",
                self.urgent_head_start_s,
                0.0..=HOUR_S,
            ),
            (
                "tasks.give_up_after_s",
                self.give_up_after_s,
                0.0..=24.0 * HOUR_S,
            ),
        ] {
            InvalidSetting::check(key, value, range)?;
        }
        InvalidSetting::check("tasks.max_jobs", self.max_jobs, 1..=MOST_JOBS)?;
        self.validate_landmarks(usize::MAX)
    }

    /// The names of the built-in kinds of task, and then of the scenario's own.
    pub fn kind_names(&self) -> Vec<String> {
        kinds::Kinds::new(&self.kinds).names()
    }

    /// Refuses a kind of task that leads to a landmark beyond the site's `count`.
    pub fn validate_landmarks(&self, count: usize) -> Result<(), InvalidSetting> {
        kinds::validate(&self.kinds, count)
    }
}
