//! Flags that several commands share.

pub(crate) mod bus;
pub(crate) mod labels;
pub(crate) mod plan;
pub(crate) mod recording;
mod team;
