//! Sets up logging, and the export of traces and metrics.

use std::{
    env, fs,
    io::{IsTerminal, stderr},
    time::Duration,
};

use opentelemetry::trace::TracerProvider;
use opentelemetry_otlp::{MetricExporter, SpanExporter, WithTonicConfig};
use opentelemetry_sdk::{Resource, metrics::SdkMeterProvider, trace::SdkTracerProvider};
use tokio::runtime::Runtime;
use tonic::transport::{Certificate, ClientTlsConfig, Identity};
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
    variable(ENDPOINT_VARIABLE).is_some()
}

fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.is_empty())
}

/// The name and value of an exporter's variable: that for `signal`, or else that for all signals.
fn setting(signal: &str, key: &str) -> Option<(String, String)> {
    [
        format!("OTEL_EXPORTER_OTLP_{signal}_{key}"),
        format!("OTEL_EXPORTER_OTLP_{key}"),
    ]
    .into_iter()
    .find_map(|name| variable(&name).map(|value| (name, value)))
}

/// Adds TLS unless the endpoint is plain. By itself the exporter trusts no authority at all, and
/// reads none of OpenTelemetry's variables for certificates.
fn with_tls<B: WithTonicConfig>(builder: B, signal: &str) -> Result<B, Failure> {
    let value = |key| setting(signal, key).unwrap_or_default().1.to_lowercase();
    let is_plain = match value("ENDPOINT").split_once("://") {
        Some(("https", _)) => false,
        Some(("http", _)) => true,
        Some(_) => return Err("the endpoint must begin with http:// or https://".into()),
        None => value("INSECURE") == "true",
    };
    if is_plain {
        return Ok(builder);
    }
    let file = |key| {
        let read =
            |(name, path)| fs::read(&path).map_err(|error| format!("{name} {path}: {error}"));
        setting(signal, key).map(read).transpose()
    };
    let tls = match file("CERTIFICATE")? {
        Some(authority) => ClientTlsConfig::new().ca_certificate(Certificate::from_pem(authority)),
        None => ClientTlsConfig::new().with_native_roots(),
    };
    let tls = match (file("CLIENT_CERTIFICATE")?, file("CLIENT_KEY")?) {
        (Some(certificate), Some(key)) => tls.identity(Identity::from_pem(certificate, key)),
        (None, None) => tls,
        _ => return Err("a client certificate and its key must be set together".into()),
    };
    Ok(builder.with_tls_config(tls))
}

impl Telemetry {
    /// Call it once, first thing in the process. If the export cannot be set up, that is logged and
    /// the program goes on without it: rovers must not depend on their telemetry.
    pub fn start() -> Result<Self, Failure> {
        let (exporters, failure) = match is_exported().then(Exporters::start).transpose() {
            Ok(exporters) => (exporters, None),
            Err(error) => (None, Some(error)),
        };
        let filter = EnvFilter::try_new(variable(LOG_VARIABLE).as_deref().unwrap_or(DEFAULT_LOG))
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
        if let Some(error) = failure {
            tracing::warn!("no telemetry is exported to {ENDPOINT_VARIABLE}: {error}");
        }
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
                with_tls(SpanExporter::builder().with_tonic(), "TRACES")?.build()?,
                with_tls(MetricExporter::builder().with_tonic(), "METRICS")?.build()?,
            )
        };
        let service = variable("OTEL_SERVICE_NAME").unwrap_or_else(|| "mindpace".into());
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
