"""A policy that proposes 7 s, and misbehaves at the first verdict in the way that its argument names."""

import os
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import grpc

sys.path.append(str(Path(__file__).resolve().parents[2] / "proto"))
messages, services = grpc.protos_and_services("mindpace/v1/policy.proto")


class Unruly:
    def Pace(self, observations, context):
        for observation in observations:
            match sys.argv[1] if observation.event.HasField("verdict") else None:
                case "exits":
                    os._exit(1)
                case "raises":
                    raise ValueError("a slip")
                case "hangs":
                    threading.Event().wait()
                case "babbles":
                    yield messages.Proposal(interval_s=float("nan"))
                case _:
                    yield messages.Proposal(interval_s=7)


server = grpc.server(ThreadPoolExecutor(8))
services.add_PolicyServicer_to_server(Unruly(), server)
port = server.add_insecure_port("127.0.0.1:0")
server.start()
print(f"--policy grpc:127.0.0.1:{port}")
server.wait_for_termination()
