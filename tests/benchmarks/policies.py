"""The figures of docs/pacing.md and docs/simulation.md, from `mindpace simulate`.

speed       simulated seconds in one second of one core, with the operator model's scores
eeg         lateness at equal throughput with real, shuffled and perfect scores, against the console rule
robustness  the ranking of the policies when a constant of the operator model is changed
"""

import argparse
import json
import os
import resource
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

PROGRAM = os.environ.get("MINDPACE_BIN", str(Path(__file__).parents[2] / "target/release/mindpace"))
# Far from the seeds of the tests, and from any that `engagement` was tuned on.
FIRST_SEED = 1001
UTILISATIONS = ["0.62", "0.66", "0.7"]
CHANGES = [
    "operator.strain=0,1",
    "operator.lapse=0.02,0.3",
    "operator.resting_lapse=0.05",
    "operator.distracted_share=0,0.5",
]
RANKED = ["staircase", "console:1.5", "console:3", "engagement"]

# Seconds a task and per cent late, with the shape (seeds, 2).
Figures: TypeAlias = NDArray[np.float64]


def simulate(*flags: str) -> list[dict[str, Any]]:
    """Every shift of a sweep."""
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder, "sweep.json")
        command = [PROGRAM, "simulate", "--tasks", "200", "--seed", str(FIRST_SEED), "--out", str(out), *flags]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        return list(json.loads(out.read_text())["runs"])


def by_condition(runs: list[dict[str, Any]]) -> dict[tuple[str, str], Figures]:
    """For each policy and variant, each seed's mean over the operators."""
    shifts: dict[tuple[str, str], dict[int, list[list[float]]]] = defaultdict(lambda: defaultdict(list))
    for run in runs:
        shifts[run["policy"], run["variant"]][run["seed"]].append([run["seconds_per_task"], 100 * run["late_share"]])
    return {condition: np.mean(list(seeds.values()), axis=1) for condition, seeds in shifts.items()}


def policies(*names: str) -> list[str]:
    return [flag for name in names for flag in ("--policy", name)]


def row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def speed(flags: list[str]) -> None:
    for policy in ["staircase", "engagement"]:
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        simulated_s = sum(run["duration_s"] for run in simulate(*flags, *policies(policy), "--jobs", "1"))
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        spent_s = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
        print(f"{policy:<12}{simulated_s / spent_s:>12,.0f} simulated seconds a second")


def eeg(flags: list[str]) -> None:
    """Slows `engagement` to each console rule's throughput, and resamples the seeds for paired intervals."""
    key = "pacing.engagement.utilisation"
    grid = ["--vary", f"{key}={','.join(UTILISATIONS)}", "--control", "shuffled", "--control", "perfect"]
    figures = by_condition(simulate(*flags, *policies("engagement"), *grid))
    consoles = by_condition(simulate(*flags, *policies("console:1.5", "console:3")))
    row("At the pace of", "`engagement`, % late", "minus `console`", "minus shuffled scores", "minus perfect scores")
    row(*["---"] * 5)
    for (policy, _), console in consoles.items():
        n_seeds = len(console)
        samples = np.vstack([np.arange(n_seeds), np.random.default_rng(0).integers(n_seeds, size=(2000, n_seeds))])
        seconds, console_late = console[samples].mean(axis=1).T
        late = {"console": console_late}
        for name in ["real", "shuffled", "perfect"]:
            control = "" if name == "real" else f", control={name}"
            points = [figures["engagement", f"{key}={value}{control}"] for value in reversed(UTILISATIONS)]
            curves = np.stack([point[samples].mean(axis=1) for point in points], axis=2)
            late[name] = np.array([np.interp(s, *curve) for s, curve in zip(seconds, curves, strict=True)])
        cells = []
        for name in ["console", "shuffled", "perfect"]:
            difference = late["real"] - late[name]
            low, high = np.percentile(difference[1:], [2.5, 97.5])
            cells.append(f"{difference[0]:+.2f} ({low:+.2f} to {high:+.2f})")
        row(f"`{policy}`, {seconds[0]:.2f} s", f"{late['real'][0]:.2f}", *cells)


def robustness(flags: list[str]) -> None:
    row("Operator model", *(f"`{policy}`" for policy in RANKED))
    row(*["---"] * (1 + len(RANKED)))
    for change in [[], *(["--vary", change] for change in CHANGES)]:
        figures = by_condition(simulate(*flags, *policies(*RANKED), *change))
        for variant in dict.fromkeys(variant for _, variant in figures):
            means = [figures[policy, variant].mean(axis=0) for policy in RANKED]
            name = f"`{variant.removeprefix('operator.')}`" if variant else "Unchanged"
            row(name, *(f"{seconds:.1f} s, {late:.1f} %" for seconds, late in means))


def main() -> None:
    parts = {"speed": speed, "eeg": eeg, "robustness": robustness}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("part", choices=parts)
    parser.add_argument("--operators", metavar="CSV", help="default: the reference scenario's one operator")
    parser.add_argument("--seeds", default="20")
    args = parser.parse_args()
    parts[args.part](["--seeds", args.seeds, *(["--operators", args.operators] if args.operators else [])])


if __name__ == "__main__":
    main()
