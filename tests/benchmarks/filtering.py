"""Filtering and decimating 64 channels at 5 kHz in 20 ms blocks: mindpace beside SciPy, one thread each.

Both give 100 Hz through a second-order high-pass at 1 Hz and a fourth-order low-pass at 20 Hz, and carry their state
from block to block. SciPy filters at the full rate and keeps every 50th sample; mindpace decimates first, through an
anti-aliasing filter of its own. Each figure is the best of several rounds, in times real time.
"""

import json
import subprocess
import time
from pathlib import Path

import numpy as np
from scipy import signal

CHANNELS, RATE_HZ, BLOCK_SAMPLES, SECONDS, ROUNDS = 64, 5000, 100, 2, 50


def scipy_speed() -> float:
    design = {"fs": RATE_HZ, "output": "sos"}
    sos = np.vstack([signal.butter(2, 1, "highpass", **design), signal.butter(4, 20, "lowpass", **design)])
    shape = (SECONDS * RATE_HZ // BLOCK_SAMPLES, CHANNELS, BLOCK_SAMPLES)
    blocks = np.random.default_rng(0).uniform(-50, 50, shape)
    state = np.zeros((len(sos), CHANNELS, 2))
    best = 0.0
    for _ in range(ROUNDS):
        started = time.thread_time()
        for block in blocks:
            filtered, state = signal.sosfilt(sos, block, zi=state)
            filtered[:, ::50].copy()
        best = max(best, SECONDS / (time.thread_time() - started))
    return best


def our_speed() -> float:
    command = ["cargo", "bench", "--quiet", "--workspace", "--bench", "filtering"]
    output = subprocess.run(command, cwd=Path(__file__).parent, check=True, stdout=subprocess.PIPE).stdout
    return float(json.loads(output)["filtering"])


def main() -> None:
    ours, theirs = our_speed(), scipy_speed()
    print(f"{'times real time':<24}{'mindpace':>10}{'SciPy':>10}{'ratio':>8}")
    print(f"{'filter and decimate':<24}{ours:>10.0f}{theirs:>10.0f}{ours / theirs:>8.1f}")


if __name__ == "__main__":
    main()
