"""Decodes a file of a run log with nothing but the schemas in it, and prints what it holds."""

import json
import sys
from collections import Counter

from mcap.reader import make_reader
from mcap_protobuf.decoder import DecoderFactory

with open(sys.argv[1], "rb") as file:
    reader = make_reader(file, validate_crcs=True, decoder_factories=[DecoderFactory()])
    messages = [(schema.name, message) for schema, _, _, message in reader.iter_decoded_messages()]
last = dict(messages)
found = {
    "counts": Counter(name for name, _ in messages),
    "operator": last["mindpace.v1.RunInfo"].operator_name,
    "channels": list(last["mindpace.v1.EegBlock"].channels),
}
print(json.dumps(found))
