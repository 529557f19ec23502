//! Sets up logging, and the export of traces and metrics.

use std::{
    env,
    io::{IsTerminal, stderr},
    time::Duration,
};

use opentelemetry::trace::TracerProvider;
use opentelemetry_otlp::{MetricExporter, SpanExporter};
use opentelemetry_sdk::{Resource, metrics::SdkMeterProvider, trace::SdkTracerProvider};
use tokio::runtime::Runtime;
use tracing::Level;
use tracing_subscriber::{
    EnvFilter, Layer, filter::Targets, layer::SubscriberExt, util::SubscriberInitExt,
};

use super::trace::TARGET;
use crate::Failure;

/// OpenTelemetry's own variable. Nothing is exported unless it is set.
const ENDPOINT_VARIABLE: &str = "OTEL_EXPORTER_OTLP_ENDPOINT";
const LOG_VARIABLE: &str = "MINDPACE_LOG";
/// Zenoh warns of each failed attempt to reconnect, which the heartbeats report more calmly.
const DEFAULT_LOG: &str = "warn,zenoh=off";
const FLUSH_TIME: Duration = Duration::from_secs(2);

/// Keeps telemetry running. Dropping it sends what is left.
pub struct Telemetry {
    _exporters: Option<Exporters>,
}

struct Exporters {
    traces: SdkTracerProvider,
    metrics: SdkMeterProvider,
    /// Of its own, so that a slow collector delays nothing else.
    _runtime: Runtime,
}

pub(crate) fn is_exported() -> bool {
    env::var_os(ENDPOINT_VARIABLE).is_some_and(|endpoint| !endpoint.is_empty())
}

impl Telemetry {
    /// Call it once, first thing in the process.
    pub fn start() -> Result<Self, Failure> {
        let exporters = is_exported().then(Exporters::start).transpose();
        let exporters = exporters.map_err(|error| format!("{ENDPOINT_VARIABLE}: {error}"))?;
        let filter = EnvFilter::try_new(env::var(LOG_VARIABLE).as_deref().unwrap_or(DEFAULT_LOG))
            .map_err(|error| format!("{LOG_VARIABLE}: {error}"))?;
        let log = tracing_subscriber::fmt::layer()
            .with_writer(stderr)
            .with_ansi(stderr().is_terminal())
            .with_target(false)
            .with_filter(filter);
        let traces = exporters.as_ref().map(|exporters| {
            tracing_opentelemetry::layer()
                .with_tracer(exporters.traces.tracer("mindpace"))
                .with_location(false)
                .with_filter(Targets::new().with_target(TARGET, Level::INFO))
        });
        tracing_subscriber::registry()
            .with(log)
            .with(traces)
            .try_init()?;
        Ok(Self {
            _exporters: exporters,
        })
    }
}

impl Exporters {
    fn start() -> Result<Self, Failure> {
        let runtime = tokio::runtime::Builder::new_multi_thread()
            .worker_threads(1)
            .thread_name("telemetry")
            .enable_all()
            .build()?;
        let (spans, measurements) = {
            let _entered = runtime.enter();
            (
                SpanExporter::builder().with_tonic().build()?,
                MetricExporter::builder().with_tonic().build()?,
            )
        };
        let service = env::var("OTEL_SERVICE_NAME").unwrap_or_else(|_| "mindpace".into());
        let resource = Resource::builder()
            .with_service_name(service)
            .with_attribute(opentelemetry::KeyValue::new(
                "process.pid",
                i64::from(std::process::id()),
            ))
            .build();
        let traces = SdkTracerProvider::builder()
            .with_resource(resource.clone())
            .with_batch_exporter(spans)
            .build();
        let metrics = SdkMeterProvider::builder()
            .with_resource(resource)
            .with_periodic_exporter(measurements)
            .build();
        opentelemetry::global::set_meter_provider(metrics.clone());
        Ok(Self {
            traces,
            metrics,
            _runtime: runtime,
        })
    }
}

impl Drop for Exporters {
    fn drop(&mut self) {
        let flushed = [
            self.traces.shutdown_with_timeout(FLUSH_TIME),
            self.metrics.shutdown_with_timeout(FLUSH_TIME),
        ];
        if let Some(error) = flushed.into_iter().find_map(Result::err) {
            tracing::warn!(%error, "the last telemetry did not reach the collector");
        }
    }
}
