//! Logs on stderr, and traces and metrics over OTLP. None of them carries a secret or EEG.

mod trace;

pub use trace::{continue_trace, traceparent};
