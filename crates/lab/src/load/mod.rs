//! The signal, the timetable and the accounts of a measurement of load. Its caller has the bus and
//! the clock.

mod figures;
mod signal;
mod tally;
mod timetable;

pub use figures::{Figures, Percentiles};
pub use signal::Signal;
pub use tally::Tally;
pub use timetable::{Job, Load, Timetable};
