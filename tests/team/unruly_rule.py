"""A dispatch rule that misbehaves, once a request waits, in the way that its argument names."""

import os
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import grpc

sys.path.append(str(Path(__file__).resolve().parents[2] / "proto"))
messages, services = grpc.protos_and_services("mindpace/v1/dispatch.proto")


class Unruly:
    def Dispatch(self, views: Iterator[Any], context: Any) -> Iterator[Any]:
        for view in views:
            plan = messages.DispatchPlan()
            match sys.argv[1] if view.waiting else None:
                case "exits":
                    os._exit(1)
                case "raises":
                    raise ValueError("a slip")
                case "hangs":
                    threading.Event().wait()
                case "babbles":
                    plan.offers.add(task_id=view.waiting[0].task_id, station="nowhere")
            yield plan


server = grpc.server(ThreadPoolExecutor(8))
services.add_DispatchRuleServicer_to_server(Unruly(), server)
port = server.add_insecure_port("127.0.0.1:0")
server.start()
print(f"--dispatch grpc:127.0.0.1:{port}", flush=True)
server.wait_for_termination()
