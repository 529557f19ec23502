//! Generated protobuf types and the keys they travel on.
//!
//! The messages are documented in `proto/`, which is the public API.
//!
//! ```
//! use mindpace_wire::{Keys, RoverState};
//! use prost::Message;
//!
//! let keys = Keys::new("mars".parse()?, "main".parse()?);
//! let topic = keys.rover_state("red");
//! assert_eq!(topic.key(), "mindpace/v1/mars/rover/red/state");
//!
//! let state = RoverState { id: "red".into(), ..RoverState::default() };
//! assert_eq!(topic.decode(topic.key(), state.encode_to_vec().into()), Some(state));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod block;
mod generated {
    #![allow(missing_docs, unreachable_pub, clippy::all, clippy::unwrap_used)]
    include!(concat!(env!("OUT_DIR"), "/mindpace.v1.rs"));
}
mod names;
mod rover_question;
mod task;
mod team;
mod time;
mod topic;
mod url;

pub use generated::*;
pub use team::DISPATCHER;
pub use time::SiteTime;
pub use topic::{ANY, Id, InvalidId, Keys, Lane, Topic, message_type_of};
pub use url::server_url;

/// Every file of `proto/`, as an encoded `FileDescriptorSet`.
pub const DESCRIPTORS: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/descriptors.bin"));
