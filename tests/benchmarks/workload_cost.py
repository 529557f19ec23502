"""The processor time of a whole station in real time, with and without the workload index. Linux only.

Both stations run at once, with a simulated operator and synthetic EEG, so that they meet the same load. Starting
and training are left out.

Usage: workload_cost.py [SECONDS] [CHANNELS] [RATE_HZ], default 120, 16 and 250. The program is $MINDPACE_BIN, or
else target/release/mindpace.
"""

import os
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

PROGRAM = Path(os.environ.get("MINDPACE_BIN", Path(__file__).parents[2] / "target/release/mindpace")).resolve()
# The first messages wait this long, so that the index has found the operator's rest.
LEAD_IN_S = 45


def start(folder: Path, channels: str, rate_hz: str, suppression: float) -> subprocess.Popen[str]:
    scenario = f"[synthetic]\nchannels = {channels}\nsample_rate_hz = {rate_hz}\nwork_suppression = {suppression}\n"
    (folder / "s.toml").write_text(f"{scenario}[pacing]\nlead_in_s = {LEAD_IN_S}\n")
    command = [str(PROGRAM), "run", "s.toml", "--headless"]
    return subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)


def processor_seconds(station: subprocess.Popen[str]) -> float:
    threads = Path(f"/proc/{station.pid}/task").glob("*/schedstat")
    return sum(int(thread.read_text().split()[0]) for thread in threads) / 1e9


def main() -> None:
    seconds, channels, rate_hz = [*sys.argv[1:], *["120", "16", "250"][len(sys.argv) - 1 :]]
    with ExitStack() as stack:
        stations = []
        for suppression in (0, 0.5):
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            station = stack.enter_context(start(folder, channels, rate_hz, suppression))
            stack.callback(station.send_signal, signal.SIGINT)
            stations.append(station)
        for station in stations:
            if not any(line.startswith("Console:") for line in station.stderr or []):
                sys.exit("a station did not start")
        time.sleep(LEAD_IN_S)
        before = [processor_seconds(station) for station in stations]
        time.sleep(float(seconds))
        without, with_index = (processor_seconds(it) - earlier for it, earlier in zip(stations, before, strict=True))
    print(f"without the index: {100 * without / float(seconds):.2f} % of a core")
    print(f"with the index:    {100 * with_index / float(seconds):.2f} % of a core, {with_index / without - 1:+.1%}")


if __name__ == "__main__":
    main()
