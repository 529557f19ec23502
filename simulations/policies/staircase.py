"""The staircase of Kirchner et al. 2016 as a policy of your own. See docs/policy-tutorial.md."""

import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import grpc

sys.path.append(str(Path(__file__).resolve().parents[2] / "proto"))
messages, services = grpc.protos_and_services("mindpace/v1/policy.proto")
eeg = grpc.protos("mindpace/v1/eeg.proto")
STEPS = {eeg.OUTCOME_DETECTED: (-5.0, "detected"), eeg.OUTCOME_UNDETECTED: (5.0, "undetected")}


class Staircase:
    def Pace(self, observations: Iterator[Any], context: Any) -> Iterator[Any]:
        """One call is one shift. Answer each observation with one proposal."""
        previous = None
        for observation in observations:
            outcome = observation.event.verdict.outcome
            if outcome not in STEPS:  # Another event, or an unusable epoch: change nothing.
                yield messages.Proposal()
            elif outcome != previous:
                previous = outcome
                yield messages.Proposal()
            else:
                previous, (step_s, word) = None, STEPS[outcome]
                yield messages.Proposal(interval_s=observation.pace.interval_s + step_s, reason=f"2 {word} in a row")


server = grpc.server(ThreadPoolExecutor(256), options=[("grpc.so_reuseport", 0)])  # A thread for each shift.
services.add_PolicyServicer_to_server(Staircase(), server)
port = server.add_insecure_port(f"127.0.0.1:{sys.argv[1] if len(sys.argv) > 1 else 50051}")
server.start()
print(f"--policy grpc:127.0.0.1:{port}", flush=True)
server.wait_for_termination()
