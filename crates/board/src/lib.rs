//! What a gateway knows of its site, and what each watcher may see of it.
//!
//! A [`Board`] takes messages and the time at which they were heard. It finds what is silent,
//! missing or in conflict, and gives each watcher what has changed since their last update.
//!
//! ```
//! use std::time::{Duration, Instant};
//!
//! use mindpace_board::{Audience, Board};
//! use mindpace_wire::{Activity, RoverState, WatchRequest};
//!
//! let (mut board, heard) = (Board::default(), Instant::now());
//! board.post_rover(RoverState { id: "red".into(), ..RoverState::default() }, heard);
//!
//! let later = heard + Duration::from_secs(5);
//! board.mark_silent(later);
//! let update = board.update(&mut 0, &WatchRequest::default(), Audience::Viewer, later);
//! assert_eq!(update.rovers[0].activity(), Activity::Lost);
//! ```

mod attention;
mod board;
mod census;
mod conflicts;
mod limits;
mod notes;
mod presenter;
mod seat;
mod team;
#[cfg(test)]
mod tests;
mod unheard;
mod viewer;

pub use attention::p300_gain;
pub use board::{Audience, Board};
pub use conflicts::{Heard, conflicts, few_of, site_digest};
pub use notes::NotesFull;
pub use presenter::Presenter;
pub use seat::{Seat, SeatRefusal};
pub use unheard::Unheard;
