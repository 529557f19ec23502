//! The workload index and learning during work, on a station with a scripted operator.

#![allow(clippy::unwrap_used, reason = "the helpers of tests")]

mod electrodes;
mod learning;
mod recorded;
mod station;
mod workload;
