//! The whole loop, in real processes.
