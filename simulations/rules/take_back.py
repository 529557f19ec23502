"""A dispatch rule of your own: one request for each free station, taken back if unanswered. See docs/dispatch.md."""

import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import grpc

sys.path.append(str(Path(__file__).resolve().parents[2] / "proto"))
messages, services = grpc.protos_and_services("mindpace/v1/dispatch.proto")


def plan_for(view: Any) -> Any:
    plan, waiting, deadlines = messages.DispatchPlan(), list(view.waiting), []
    patience_s = view.parameters.get("patience_s", 6.0)
    # The station that lost a request longest ago goes first.
    for station in sorted(view.stations, key=lambda station: station.last_taken_back_s):
        for held in station.unanswered:
            if held.pinned or not held.HasField("shown_s"):
                continue
            if view.time_s >= held.shown_s + patience_s:
                plan.take_back_task_ids.append(held.request.task_id)
            else:
                deadlines.append(held.shown_s + patience_s)
        allowed = [request for request in waiting if station.station not in request.barred_stations]
        if allowed and station.available and not station.unanswered and station.tasks_in_hand == 0:
            plan.offers.add(task_id=allowed[0].task_id, station=station.station)
            waiting.remove(allowed[0])
    if deadlines:
        plan.wake_s = min(deadlines)
    return plan


class TakeBack:
    def Dispatch(self, views: Iterator[Any], context: Any) -> Iterator[Any]:
        """Answer each view with one plan."""
        return map(plan_for, views)


server = grpc.server(ThreadPoolExecutor(256), options=[("grpc.so_reuseport", 0)])  # A thread for each shift.
services.add_DispatchRuleServicer_to_server(TakeBack(), server)
port = server.add_insecure_port(f"127.0.0.1:{sys.argv[1] if len(sys.argv) > 1 else 50052}")
server.start()
print(f"--dispatch grpc:127.0.0.1:{port}", flush=True)
server.wait_for_termination()
