"""`evaluate --scheme leave-one-out` on generated people: this build beside another. Linux only.

Each person has 8 channels of mixed red noise, 300 stimuli, and a wave of their own size and latency after every
fifth. The time is that of the processor, over all threads.

Usage: leave_one_out.py OTHER_PROGRAM [PEOPLE] [SEED], default 20 and 0. This build is $MINDPACE_BIN, or else
target/release/mindpace.
"""

import json
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.signal import lfilter

PROGRAM = os.environ.get("MINDPACE_BIN", Path(__file__).parents[2] / "target/release/mindpace")
CHANNELS = ["Fz", "C3", "Cz", "C4", "P3", "Pz", "P4", "Oz"]
RATE_HZ, STIMULI, STIMULUS_SAMPLES, TARGET_SHARE = 125, 300, 100, 0.2


def write_person(header: Path, random: np.random.Generator) -> None:
    n_channels, n_samples = len(CHANNELS), (STIMULI + 4) * STIMULUS_SAMPLES
    mixing = np.eye(n_channels) + 0.3 * random.normal(size=(n_channels, n_channels))
    signal = 4 * lfilter([1], [1, -0.9], random.normal(size=(n_samples, n_channels)), axis=0) @ mixing
    wave = np.exp(-(((np.arange(RATE_HZ) / RATE_HZ - random.normal(0.4, 0.03)) / 0.1) ** 2))
    response = random.uniform(6, 14) * np.outer(wave, np.linspace(0.2, 1, n_channels))
    markers = ["Brain Vision Data Exchange Marker File, Version 1.0\n[Marker Infos]\n"]
    for index in range(STIMULI):
        sample, is_target = (index + 2) * STIMULUS_SAMPLES, random.random() < TARGET_SHARE
        signal[sample : sample + RATE_HZ] += response * is_target
        markers.append(f"Mk{index + 1}=Stimulus,S  {1 + is_target},{sample + 1},1,0\n")
    header.with_suffix(".eeg").write_bytes(signal.astype("<f4").tobytes())
    header.with_suffix(".vmrk").write_text("".join(markers))
    header.write_text(
        "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nDataFormat=BINARY\n"
        f"NumberOfChannels={n_channels}\nSamplingInterval={1_000_000 // RATE_HZ}\n"
        "[Binary Infos]\nBinaryFormat=IEEE_FLOAT_32\n[Channel Infos]\n"
        + "".join(f"Ch{number}={name},,1,uV\n" for number, name in enumerate(CHANNELS, 1))
    )


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def evaluate(program: str | Path, headers: list[Path]) -> tuple[float, list[float]]:
    """The seconds that it took, and the AUC of each person and of their mean."""
    flags = ["--scheme", "leave-one-out", "--target", "2", "--nontarget", "1", "--json"]
    before = processor_seconds()
    printed = subprocess.run([program, "evaluate", *headers, *flags], check=True, stdout=subprocess.PIPE).stdout
    return processor_seconds() - before, [row["auc"] for row in json.loads(printed)["results"]]


def main() -> None:
    n_people = int(sys.argv[2]) if len(sys.argv) > 2 else 20
    random = np.random.default_rng(int(sys.argv[3]) if len(sys.argv) > 3 else 0)
    with tempfile.TemporaryDirectory() as folder:
        headers = [Path(folder) / f"person{number}.vhdr" for number in range(n_people)]
        for header in headers:
            write_person(header, random)
        their_s, theirs = evaluate(sys.argv[1], headers)
        our_s, ours = evaluate(PROGRAM, headers)
    print(f"other: {their_s:.1f} s, mean AUC {theirs[-1]:.4f}")
    print(f"this:  {our_s:.1f} s, mean AUC {ours[-1]:.4f}")
    print(f"ratio of times {our_s / their_s:.2f}; AUCs differ by at most {np.abs(np.subtract(ours, theirs)).max():.4f}")


if __name__ == "__main__":
    main()
