//! Generated protobuf types and the keys they travel on.
//!
//! The messages are documented in `proto/`, which is the public API.

mod block;
mod generated {
    #![allow(missing_docs, unreachable_pub, clippy::all, clippy::unwrap_used)]
    include!(concat!(env!("OUT_DIR"), "/mindpace.v1.rs"));
}
mod names;
mod time;
mod topic;

pub use generated::*;
pub use time::SiteTime;
pub use topic::{ANY, Id, InvalidId, Keys, Lane, Topic, message_type_of};

/// Every file of `proto/`, as an encoded `FileDescriptorSet`.
pub const DESCRIPTORS: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/descriptors.bin"));
