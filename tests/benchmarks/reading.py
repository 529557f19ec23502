"""Reading and training on 64 channels at 5 kHz: mindpace beside MNE. Linux only.

The recording is 16-bit BrainVision of noise, with a stimulus every 0.6 s and a wave after every sixth. mindpace is
timed as the whole process of `inspect`, which also gives each channel's mean, deviation and quality. MNE is timed
on `read_raw_brainvision(preload=True)` alone, once imported. Reading is the best of three, from the page cache.

Usage: reading.py [MINUTES], default 10. The program is $MINDPACE_BIN, or else target/release/mindpace.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

import mne
import numpy as np
from numpy.typing import NDArray

PROGRAM = os.environ.get("MINDPACE_BIN", Path(__file__).parents[2] / "target/release/mindpace")
CHANNELS, RATE_HZ, STIMULUS_SAMPLES, TARGET_EVERY, ROUNDS = 64, 5000, 3000, 6, 3


class Measured(NamedTuple):
    seconds: float
    peak_mb: float
    result: Any


def write_recording(header: Path, seconds: float) -> None:
    n_stimuli = round(seconds * RATE_HZ / STIMULUS_SAMPLES)
    header.write_text(
        "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nCodepage=UTF-8\n"
        f"DataFile={header.stem}.eeg\nMarkerFile={header.stem}.vmrk\nDataFormat=BINARY\nDataOrientation=MULTIPLEXED\n"
        f"NumberOfChannels={CHANNELS}\nSamplingInterval={1_000_000 // RATE_HZ}\n"
        "[Binary Infos]\nBinaryFormat=INT_16\n[Channel Infos]\n"
        + "".join(f"Ch{number}=E{number},,0.1,µV\n" for number in range(1, CHANNELS + 1)),
        encoding="utf-8",
    )
    random = np.random.default_rng(0)
    wave = 20 * np.exp(-(((np.arange(STIMULUS_SAMPLES) / RATE_HZ - 0.35) / 0.08) ** 2))
    response: NDArray[np.int16] = np.outer(wave, np.linspace(0, 1, CHANNELS)).astype("<i2")
    markers = ["Brain Vision Data Exchange Marker File, Version 1.0\n[Marker Infos]\n"]
    with header.with_suffix(".eeg").open("wb") as data:
        for index in range(n_stimuli):
            is_target = index % TARGET_EVERY == 0
            noise = random.integers(-500, 500, response.shape, dtype=np.int16)
            data.write((noise + response * is_target).astype("<i2").tobytes())
            markers.append(f"Mk{index + 1}=Stimulus,S  {1 + is_target},{index * STIMULUS_SAMPLES + 1},1,0\n")
    header.with_suffix(".vmrk").write_text("".join(markers))


def measure(*arguments: str | Path) -> Measured:
    """The peak is read from /proc, since what `wait4` gives includes this script's own."""
    with tempfile.TemporaryFile() as output:
        started, peak_kb = time.perf_counter(), 0
        process = subprocess.Popen([PROGRAM, *arguments, "--json"], stdout=output)
        while process.poll() is None:
            if found := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text()):
                peak_kb = int(found[1])
            time.sleep(0.002)
        seconds = time.perf_counter() - started
        if process.returncode:
            sys.exit(f"mindpace {arguments[0]} failed")
        output.seek(0)
        return Measured(seconds, peak_kb * 1024 / 1e6, json.load(output))


def mne_seconds(header: Path, ours: Any) -> float:
    started = time.perf_counter()
    raw = mne.io.read_raw_brainvision(header, preload=True, verbose="error")
    seconds = time.perf_counter() - started
    np.testing.assert_allclose(ours["channels"][-1]["std"], raw.get_data(picks=[CHANNELS - 1]).std() * 1e6, rtol=1e-5)
    return seconds


def main() -> None:
    longest = float(sys.argv[1]) if len(sys.argv) > 1 else 10.0
    print(
        f"{'minutes':>8}{'MNE s':>8}{'inspect s':>11}{'ratio':>7}{'peak MB':>9}{'train s':>9}{'peak MB':>9}{'AUC':>6}"
    )
    for minutes in (longest / 10, longest):
        with tempfile.TemporaryDirectory() as folder:
            header = Path(folder) / "noise.vhdr"
            write_recording(header, minutes * 60)
            read = min((measure("inspect", header) for _ in range(ROUNDS)), key=lambda measured: measured.seconds)
            theirs = min(mne_seconds(header, read.result) for _ in range(ROUNDS))
            train = measure("train", header, "--target", "2", "--nontarget", "1", "--out", Path(folder) / "model.json")
        print(
            f"{minutes:>8g}{theirs:>8.2f}{read.seconds:>11.2f}{theirs / read.seconds:>7.1f}{read.peak_mb:>9.0f}"
            f"{train.seconds:>9.1f}{train.peak_mb:>9.0f}{train.result['auc']:>6.2f}"
        )


if __name__ == "__main__":
    main()
