//! Tasks, the message queue and pacing policies.
//!
//! The [`Scheduler`] decides which message the operator sees and when. A [`Policy`] observes its
//! events and proposes the interval; the scheduler enforces the bounds and the fallback. Since the
//! interval depends on the events alone, [`replay`] can derive it again from a log.

mod pacer;
mod policy;
mod scheduler;
mod settings;
mod summary;
mod sweep;

pub use pacer::replay;
pub use policy::{Connect, POLICY_MENU, Policy, PolicyName, UnknownPolicy};
pub use scheduler::{DamagedSnapshot, Output, Scheduler, Setup, destination};
pub use settings::{PacingSettings, TaskSettings};
pub use summary::{Message, Summary, summarise};
pub use sweep::{Sweep, SweepRun};
