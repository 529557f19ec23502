//! The live signal path, from an amplifier's samples to verdicts, with no clock and no network.
//!
//! A [`Stamper`] makes numbered blocks of an amplifier's samples. A [`Scorer`] takes those blocks
//! and the showings, and gives verdicts. Runs, simulations and replay all use that one scorer. A
//! [`Monitor`] makes what the experimenter sees of the same blocks. A [`Decoder`] joins the scorer
//! to the workload index, and to learning the P300 while the person works.

mod activity;
mod decoder;
mod layout;
mod learning;
mod monitor;
mod recent_blocks;
mod sample_counter;
mod scorer;
mod settings;
mod stamper;
mod workload;

pub use decoder::{Decoded, Decoder};
pub use layout::{UnsupportedLayout, check_layout};
pub use learning::{Learned, Lesson};
pub use monitor::Monitor;
pub use sample_counter::{Arrival, SampleCounter};
pub use scorer::{Scorer, wire_verdict};
pub use settings::DetectorSettings;
pub use stamper::{Stamper, new_stream_id};
pub use workload::{WorkloadReplay, calibrated_workload};
