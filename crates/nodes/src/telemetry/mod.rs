//! Logs on stderr, and traces and metrics over OTLP. None of them carries a secret or EEG.

mod export;
mod metrics;
mod trace;

pub use export::Telemetry;
pub(crate) use export::is_exported;
pub(crate) use metrics::Metrics;
pub(crate) use trace::{continue_trace, traceparent};
