# An OpenTelemetry Collector for one machine: it takes OTLP from the nodes there, prints traces,
# and offers the metrics to Prometheus. Put your own trace store in place of `debug`.
receivers:
  otlp:
    protocols:
      grpc:
        endpoint: 127.0.0.1:4317

processors:
  batch: {}

exporters:
  debug: {}
  prometheus:
    endpoint: 127.0.0.1:9464

service:
  pipelines:
    traces:
      receivers: [otlp]
      processors: [batch]
      exporters: [debug]
    metrics:
      receivers: [otlp]
      processors: [batch]
      exporters: [prometheus]
