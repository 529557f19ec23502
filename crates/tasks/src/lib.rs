//! What a task is, the book of tasks, their sources and their progress.
//!
//! A task is data: a name, a rover and steps. The kinds of task are descriptions, of which three
//! are built in and a scenario can add more. The [`TaskBook`] accepts tasks and follows each to its
//! end by reading its rover's state. It has no clock, and does not decide when the operator sees a
//! task: that is the job of `mindpace_pacing`.
//!
//! ```
//! use mindpace_tasks::{TaskBook, TaskSettings};
//! use mindpace_wire::{Capabilities, RoverState, Site, SiteTime, Submission};
//!
//! let settings: TaskSettings = mindpace_text::parse_toml(
//!     "[[kinds]]\nname = 'Report'\nsteps = [{ order = 'send_message' }]",
//!     "the example",
//! )?;
//! let now = SiteTime::from_seconds(0.0);
//! let mut book = TaskBook::new(&settings, &Site::default(), "main", 1, now);
//! let mut rover = RoverState {
//!     id: "red".into(),
//!     capabilities: Some(Capabilities { send_message: true, ..Default::default() }),
//!     ..Default::default()
//! };
//! book.handle_rover(rover.clone());
//!
//! let id = book.submit(Submission {
//!     kind_name: "Report".into(),
//!     rover_id: "red".into(),
//!     ..Default::default()
//! })?;
//! // The operator sees the task, selects its rover, and gives the order.
//! book.offer(id);
//! book.note_shown(id, now, 13.0);
//! book.select("red");
//! rover.last_sent_message_s = Some(0.0);
//! book.handle_rover(rover);
//! assert_eq!(book.tasks_done(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod book;
mod claims;
mod holds;
mod id;
mod jobs;
mod kinds;
mod orders;
mod pilot;
mod places;
mod progress;
mod question;
mod ranges;
mod refusal;
mod rovers;
pub mod rules;
mod settings;
mod sources;
mod steps;
pub mod team;

pub use book::{DamagedBook, TaskBook};
pub use id::TaskId;
pub use jobs::{JobBook, ListedJobs, RefusedJobs};
pub use kinds::KindSettings;
pub use question::{QuestionError, check_question, is_picture_id, read_picture};
pub use refusal::Refusal;
pub use rovers::OwnRovers;
pub use settings::{Autonomy, TaskSettings};
pub use steps::{NextAction, next_action, next_place};
