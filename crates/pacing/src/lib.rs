//! One operator's attention: the queue of messages, their verdicts and the pacing policies.
//!
//! The [`Scheduler`] joins a book of tasks to one operator's pacing, and so decides which message
//! they see and when. A [`Policy`] observes its events and proposes the interval; the scheduler
//! enforces the bounds and the fallback. Since the interval depends on the events alone, [`replay`]
//! can derive it again from a log. A [`StoredScheduler`] keeps all of this in a file.
//!
//! ```
//! use mindpace_pacing::{Scheduler, Setup};
//! use mindpace_wire::{Activity, Capabilities, Operator, RoverState};
//!
//! let setup = Setup {
//!     pacing: Default::default(),
//!     tasks: Default::default(),
//!     site: Default::default(),
//!     station: "main".into(),
//!     operator: Operator::Human,
//!     seed: 1,
//!     connect: None,
//! };
//! let mut scheduler = Scheduler::new(setup, 0.0);
//! let rover = RoverState {
//!     id: "red".into(),
//!     activity: Activity::Idle.into(),
//!     capabilities: Some(Capabilities { send_message: true, ..Default::default() }),
//!     ..Default::default()
//! };
//! scheduler.handle_rover(0.0, rover);
//!
//! // The first slot comes after the lead-in, and a random task is drawn for it.
//! assert_eq!(scheduler.poll_timeout(), Some(5.0));
//! scheduler.handle_timeout(5.0);
//! let showing = scheduler.station_state(5.0).showing.unwrap_or_default();
//! assert_eq!((&*showing.rover_id, &*showing.task_name), ("red", "Send message"));
//! ```

mod attention;
mod levers;
mod pacer;
mod policy;
mod scheduler;
mod settings;
mod setup;
mod store;
mod summary;
mod sweep;
#[cfg(test)]
mod team_tests;

pub use attention::WITHOUT_EEG;
pub use mindpace_tasks::TaskSettings;
pub use pacer::{policy_failure, replay};
pub use policy::{Connect, POLICY_MENU, Policy, PolicyName, Situation, UnknownPolicy};
pub use scheduler::{DamagedSnapshot, Output, Scheduler, destination};
pub use settings::PacingSettings;
pub use setup::Setup;
pub use store::{Handover, SchedulerStore, StoreError, StoredScheduler};
pub use summary::{Message, Summary, summarise};
pub use sweep::{Sweep, SweepRun};
