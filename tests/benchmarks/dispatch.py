"""Compares the dispatch rule `readiness` with the best-tuned `pooled`, and with itself on a shuffled index.

    python tests/benchmarks/dispatch.py --seeds 10

It takes the program from MINDPACE_BIN, or else from the path.
"""

import argparse
import json
import os
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
from scipy import stats

OPERATORS = Path(__file__).parents[2] / "simulations" / "operators-thirty.csv"
POOLED_GRID = ["team.rule.pooled.take_back_s=2.5,3,4,5", "team.rule.pooled.avoid_s=10,30"]


def simulate(rule: str, seeds: int, axes: list[str]) -> list[dict[str, Any]]:
    """The rows of one sweep on the reference team."""
    command = [os.environ.get("MINDPACE_BIN", "mindpace"), "simulate", "team", "--json", "--dispatch", rule]
    command += ["--operators", str(OPERATORS), "--seeds", str(seeds)]
    for axis in axes:
        command += ["--vary", axis]
    rows: list[dict[str, Any]] = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["results"]
    return rows


def saving(row: dict[str, Any], other: dict[str, Any]) -> str:
    """How much less `row` waits than `other`, in per cent, with its 95 % interval over the paired seeds."""
    saved = 100 * (np.array(other["mean_wait_s_by_seed"]) - row["mean_wait_s_by_seed"]) / other["mean_wait_s"]
    reach = stats.t.ppf(0.975, len(saved) - 1) * stats.sem(saved)
    return f"{saved.mean():.1f} ({saved.mean() - reach:.1f} to {saved.mean() + reach:.1f})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=10)
    seeds = parser.parse_args().seeds
    # It is tuned on the very seeds of the comparison, which can only flatter it.
    best = min(simulate("pooled", seeds, POOLED_GRID), key=lambda row: row["mean_wait_s"])
    print(f"The best pooled: {best['variant']}")
    print("| Side work | d′ | pooled, s | readiness, s | % less than pooled | % less than shuffled |")
    for share, dprimes in [(0.0, [1.15]), (0.3, [0.0, 1.15, 2.3, 8.0]), (0.5, [1.15])]:
        side_work = f"operator.side_work_share={share}"
        pooled = best if share == 0.3 else simulate("pooled", seeds, [side_work, *best["variant"].split(", ")])[0]
        for dprime in dprimes:
            axes = [side_work, f"operator.workload_dprime={dprime}", "operator.workload_shuffled=false,true"]
            real, shuffled = simulate("readiness", seeds, axes)
            waits = f"{pooled['mean_wait_s']:.2f} | {real['mean_wait_s']:.2f}"
            print(f"| {share} | {dprime} | {waits} | {saving(real, pooled)} | {saving(real, shuffled)} |", flush=True)


if __name__ == "__main__":
    main()
