//! Starts roles from a scenario: one at a time for `node`, and all together for `run`.

mod interrupt;
mod plan;
mod station;
mod team;

pub use interrupt::Interrupts;
pub use plan::{Desk, MODELS_FOLDER, Plan};
pub use station::Station;
