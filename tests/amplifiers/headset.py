"""A pylsl outlet of noise whose description alone tells its two electrodes from its other channels.

It sends 250 samples a second, with the electrodes in volts as MNE-LSL declares them, and a code on its trigger
channel twice a second.
"""

import argparse
import itertools
import time

import numpy as np
import pylsl

RATE_HZ, CHUNK_SAMPLES, CODE_EVERY, CODE = 250, 5, 25, 7
# Each label, type and unit.
CHANNELS = [("E1", "eeg", "0"), ("E2", "eeg", "0"), ("E3", "eog", "0"), ("E4", "ACC", "g"), ("E5", "stim", "0")]


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--declare", type=float, default=RATE_HZ, help="the rate that it states")
    parser.add_argument("--constant", action="store_true", help="the electrodes do not move")
    parser.add_argument("--unix", action="store_true", help="stamp in Unix time")
    args = parser.parse_args()

    info = pylsl.StreamInfo("Headset", "EEG", len(CHANNELS), args.declare, "float32", "headset-1")
    labels, types, units = (list(part) for part in zip(*CHANNELS, strict=True))
    info.set_channel_labels(labels)
    info.set_channel_types(types)
    info.set_channel_units(units)
    outlet = pylsl.StreamOutlet(info)
    print("sending")

    random, origin_s = np.random.default_rng(0), pylsl.local_clock()
    offset_s = time.time() - origin_s if args.unix else 0.0
    for chunk in itertools.count():
        stamps = origin_s + (chunk * CHUNK_SAMPLES + np.arange(CHUNK_SAMPLES)) / RATE_HZ
        time.sleep(max(0.0, stamps[-1] - pylsl.local_clock()))
        samples = np.zeros((CHUNK_SAMPLES, len(CHANNELS)), np.float32)
        samples[:, :3] = 1e-6 * (50 + random.normal(0, 0 if args.constant else 10, (CHUNK_SAMPLES, 3)))
        samples[:, 3] = 1
        samples[:, 4] = CODE * (chunk % CODE_EVERY == 0)
        outlet.push_chunk(samples, (stamps + offset_s).tolist())


if __name__ == "__main__":
    main()
