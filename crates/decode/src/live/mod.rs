//! The live signal path, from an amplifier's samples to verdicts, with no clock and no network.
//!
//! A [`Stamper`] makes numbered blocks of an amplifier's samples. A [`Scorer`] takes those blocks
//! and the showings, and gives verdicts. Runs, simulations and replay all use that one scorer. A
//! [`Monitor`] makes what the experimenter sees of the same blocks.

mod layout;
mod monitor;
mod sample_counter;
mod scorer;
mod settings;
mod stamper;

pub use layout::{UnsupportedLayout, check_layout};
pub use monitor::Monitor;
pub use sample_counter::{Arrival, SampleCounter};
pub use scorer::{Scorer, wire_verdict};
pub use settings::DetectorSettings;
pub use stamper::{Stamper, new_stream_id};
