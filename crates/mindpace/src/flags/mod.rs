//! Flags that several commands share.

pub(crate) mod labels;
pub(crate) mod recording;
