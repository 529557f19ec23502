//! Carrying a task's trace from one role to the next, as a W3C `traceparent`.

use std::collections::HashMap;

use opentelemetry::{propagation::TextMapPropagator, trace::TraceContextExt};
use opentelemetry_sdk::propagation::TraceContextPropagator;
use tracing::Span;
use tracing_opentelemetry::OpenTelemetrySpanExt;

const HEADER: &str = "traceparent";

/// Only spans with this target are exported.
pub(super) const TARGET: &str = "mindpace::task";

/// A span named `step` in the trace of `traceparent`, or at the root of a new trace if that is
/// empty. Whatever is published inside it carries the trace on.
pub(crate) fn continue_trace(step: &str, traceparent: &str) -> Span {
    let span = tracing::info_span!(target: TARGET, parent: None, "step", otel.name = step);
    if !span.is_disabled() {
        let headers = HashMap::from([(HEADER.to_owned(), traceparent.to_owned())]);
        let root = opentelemetry::Context::new();
        let parent = TraceContextPropagator::new().extract_with_context(&root, &headers);
        // This fails only where no exporter is set up.
        span.set_parent(parent).ok();
    }
    span
}

/// The trace context of the current span. Empty outside a trace, and where none is exported.
pub(crate) fn traceparent() -> String {
    let context = Span::current().context();
    if !context.span().span_context().is_valid() {
        return String::new();
    }
    let mut headers = HashMap::new();
    TraceContextPropagator::new().inject_context(&context, &mut headers);
    headers.remove(HEADER).unwrap_or_default()
}
