"""An OTLP receiver on loopback. It prints a line for each span and each metric that it gets.

Given a host's folder from `mindpace credentials`, it speaks TLS and wants a client certificate.
"""

import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import grpc
from opentelemetry.proto.collector.metrics.v1 import metrics_service_pb2, metrics_service_pb2_grpc
from opentelemetry.proto.collector.trace.v1 import trace_service_pb2, trace_service_pb2_grpc


class Traces(trace_service_pb2_grpc.TraceServiceServicer):
    def Export(self, request, context):
        for batch in request.resource_spans:
            (pid,) = (item.value.int_value for item in batch.resource.attributes if item.key == "process.pid")
            for span in (span for scope in batch.scope_spans for span in scope.spans):
                print("span", span.trace_id.hex(), pid, span.name)
        return trace_service_pb2.ExportTraceServiceResponse()


class Metrics(metrics_service_pb2_grpc.MetricsServiceServicer):
    def Export(self, request, context):
        for batch in request.resource_metrics:
            for metric in (metric for scope in batch.scope_metrics for metric in scope.metrics):
                print("metric", metric.name)
        return metrics_service_pb2.ExportMetricsServiceResponse()


server = grpc.server(ThreadPoolExecutor(1))
trace_service_pb2_grpc.add_TraceServiceServicer_to_server(Traces(), server)
metrics_service_pb2_grpc.add_MetricsServiceServicer_to_server(Metrics(), server)
if len(sys.argv) > 1:
    key, certificate, authority = (
        Path(sys.argv[1], f"{name}.pem").read_bytes() for name in ("key", "certificate", "authority")
    )
    credentials = grpc.ssl_server_credentials([(key, certificate)], authority, require_client_auth=True)
    endpoint = f"https://127.0.0.1:{server.add_secure_port('127.0.0.1:0', credentials)}"
else:
    endpoint = f"http://127.0.0.1:{server.add_insecure_port('127.0.0.1:0')}"
server.start()
print(f"listening {endpoint}")
server.wait_for_termination()
