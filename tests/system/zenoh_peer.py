"""Prints the verdicts on a bus, knowing nothing of mindpace but `proto/`. Arguments: ENDPOINT PROTO_FOLDER."""

import json
import sys

import grpc
import zenoh

endpoint, proto_folder = sys.argv[1:]
sys.path.append(proto_folder)
eeg = grpc.protos("mindpace/v1/eeg.proto")

settings = {"mode": "client", "connect": {"endpoints": [endpoint]}, "scouting": {"multicast": {"enabled": False}}}
with zenoh.open(zenoh.Config.from_json5(json.dumps(settings))) as session:
    verdicts = session.declare_subscriber("mindpace/v1/*/station/*/verdict")
    for sample in verdicts:
        verdict = eeg.Verdict.FromString(sample.payload.to_bytes())
        print("verdict", verdict.showing_id, eeg.Outcome.Name(verdict.outcome), repr(verdict.score))
