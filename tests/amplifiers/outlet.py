"""Plays a float32 BrainVision recording through a pylsl outlet, in volts, 100 ppm faster than it declares.

The last channel counts the samples. It prints the Unix time of sample 0, and that of each marker that it hears.
"""

import argparse
import itertools
import re
import threading
import time
from pathlib import Path

import numpy as np
import pylsl

SKEW = 100e-6
CHUNK_SAMPLES = 4
# The recording begins with its filter's transient.
FROM_S = 30


def unix_offset_s() -> float:
    readings = [(pylsl.local_clock(), time.time(), pylsl.local_clock()) for _ in range(20)]
    before, unix, after = min(readings, key=lambda reading: reading[2] - reading[0])
    return unix - (before + after) / 2


def print_markers() -> None:
    inlet = pylsl.StreamInlet(pylsl.resolve_byprop("name", "mindpace-main")[0])
    inlet.open_stream()
    inlet.time_correction()
    print("listening")
    while True:
        (label,), stamp = inlet.pull_sample()
        print(f"marker {label} {stamp + inlet.time_correction() + unix_offset_s()!r}")


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("header", type=Path)
    parser.add_argument("--unix-ms", action="store_true", help="stamp in Unix milliseconds")
    parser.add_argument("--repeat", action="store_true", help="send every tenth chunk twice")
    args = parser.parse_args()

    header = args.header.read_text(encoding="utf-8")
    names = re.findall(r"^Ch\d+=([^,]+),", header, re.MULTILINE)
    rate_hz = 1e6 / float(re.findall(r"^SamplingInterval=(.+)", header, re.MULTILINE)[0])
    recording = np.fromfile(args.header.with_suffix(".eeg"), "<f4").reshape(-1, len(names))
    volts = 1e-6 * recording[int(FROM_S * rate_hz) :]

    info = pylsl.StreamInfo("Cap", "EEG", len(names) + 1, rate_hz, "float32", "cap-1")
    info.set_channel_labels([*names, "Counter"])
    info.set_channel_units(["volts"] * len(names) + ["count"])
    outlet = pylsl.StreamOutlet(info)
    threading.Thread(target=print_markers, daemon=True).start()

    origin_s, offset_s = pylsl.local_clock(), unix_offset_s()
    print(f"origin {origin_s + offset_s!r}")
    for chunk in itertools.count():
        counts = np.arange(chunk * CHUNK_SAMPLES, (chunk + 1) * CHUNK_SAMPLES)
        stamps = origin_s + counts / (rate_hz * (1 + SKEW))
        time.sleep(max(0.0, stamps[-1] - pylsl.local_clock()))
        samples = np.column_stack([volts[counts % len(volts)], counts]).astype(np.float32)
        for _ in range(2 if args.repeat and chunk % 10 == 0 else 1):
            outlet.push_chunk(samples, (1e3 * (stamps + offset_s) if args.unix_ms else stamps).tolist())


if __name__ == "__main__":
    main()
