"""The detector beside its Python peers, one thread each.

    python tests/benchmarks/detection.py speed      filtering, scoring one epoch, and one fit
    python tests/benchmarks/detection.py accuracy   AUC on the public recordings, with all targets and with 60

The recordings and their splits.json lie in $MINDPACE_DATA/p300, or in ../shared/data/p300. The peers filter causally
over each whole file and reject nothing.
"""

import argparse
import json
import os
import subprocess
import tempfile
import time
import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeAlias

import filtering
import mne
import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pyriemann.estimation import XdawnCovariances
from pyriemann.spatialfilters import Xdawn
from pyriemann.tangentspace import TangentSpace
from scipy import linalg, signal
from sklearn.covariance import ledoit_wolf
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import roc_auc_score
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import LinearSVC
from threadpoolctl import threadpool_limits

Array: TypeAlias = NDArray[Any]
Scorer = Callable[[Array], Any]

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("MINDPACE_DATA", ROOT.parent / "shared/data")) / "p300"
PRESETS = ["default", "kirchner2016", "kirchner2018", "cecotti2011", "wenzel2016", "nicolae2017"]
FEW_TARGETS = 60


@dataclass(frozen=True)
class Part:
    """The stimuli of one file that are used for training or for testing."""

    path: Path
    microvolts: Array
    rate_hz: float
    onsets: Array
    is_target: Array

    def only(self, kept: Array) -> "Part":
        return replace(self, onsets=self.onsets[kept], is_target=self.is_target[kept])


@dataclass(frozen=True)
class Split:
    spec: dict[str, Any]
    train: list[Part]
    test: list[Part]

    def shortened(self) -> "Split":
        parts, left = [], FEW_TARGETS
        for part in self.train:
            parts.append(part.only(np.cumsum(part.is_target) - part.is_target < left))
            left -= int(part.is_target.sum())
        return replace(self, train=parts)


def load(path: Path, spec: dict[str, Any]) -> Part:
    if path.suffix == ".csv":
        frame = pd.read_csv(path)
        rate_hz, microvolts = spec["sfreq"], frame[spec["channels"]].to_numpy().T
        markers = [(row, str(int(code))) for row, code in enumerate(frame.iloc[:, -1]) if code]
    else:
        raw = mne.io.read_raw_brainvision(path, ignore_marker_types=True, verbose=False)
        rate_hz, microvolts = raw.info["sfreq"], raw.get_data(spec["channels"], units="uV")
        markers = [(round(marker["onset"] * rate_hz), marker["description"]) for marker in raw.annotations]
    labels, last = spec["target"] + spec["nontarget"], microvolts.shape[1] - rate_hz
    stimuli = np.array([(row, label in spec["target"]) for row, label in markers if label in labels and row <= last])
    return Part(path, microvolts, rate_hz, stimuli[:, 0], stimuli[:, 1])


def splits(spec: dict[str, Any]) -> list[Split]:
    """A person without test files is trained on the first 60 % and tested on what does not overlap that."""
    found = []
    for files in spec["subjects"].values():
        train, test = ([load(DATA / name, spec) for name in files[side]] for side in ("train", "test"))
        if not test:
            whole = train[0]
            border = whole.onsets[int(0.6 * len(whole.onsets)) - 1]
            train, test = [whole.only(whole.onsets <= border)], [whole.only(whole.onsets >= border + whole.rate_hz)]
        found.append(Split(spec, train, test))
    return found


def cut(parts: list[Part], slow: bool) -> tuple[Array, Array]:
    """Slow: 0.1 to 4 Hz, 1 s at 25 Hz. Otherwise 1 to 20 Hz, 0.8 s at 100 Hz."""
    order, low_hz, high_hz, times_s = (1, 0.1, 4, np.arange(25) / 25) if slow else (2, 1, 20, np.arange(80) / 100)
    epochs = []
    for part in parts:
        filtered = part.microvolts - part.microvolts[:, [0]]
        for design in [(order, low_hz, "highpass"), (4, high_hz, "lowpass")]:
            filtered = signal.sosfilt(signal.butter(*design, fs=part.rate_hz, output="sos"), filtered)
        epochs += [filtered[:, onset + np.rint(times_s * part.rate_hz).astype(int)] for onset in part.onsets]
    return np.array(epochs), np.concatenate([part.is_target for part in parts])


def xdawn_svm(epochs: Array, labels: Array) -> Scorer:
    xdawn = Xdawn(min(8, epochs.shape[1]), classes=[1]).fit(epochs, labels)

    def features(batch: Array) -> Array:
        components = xdawn.transform(batch)
        return np.hstack([components[..., start : start + 10] @ np.linspace(-1, 1, 10) for start in range(0, 16, 3)])

    svm = LinearSVC(loss="hinge", class_weight="balanced", max_iter=5000, random_state=0)
    search = GridSearchCV(svm, {"C": [10.0**-power for power in range(7)]}, scoring="balanced_accuracy")
    model = make_pipeline(StandardScaler(), search).fit(features(epochs), labels)
    return lambda batch: model.decision_function(features(batch))


def means(epochs: Array) -> Array:
    return np.hstack([epochs[..., start : start + 5].mean(axis=2) for start in range(0, 80, 5)])


def shrinkage_lda(epochs: Array, labels: Array) -> Scorer:
    model = LinearDiscriminantAnalysis(solver="lsqr", shrinkage="auto").fit(means(epochs), labels)
    return lambda batch: model.decision_function(means(batch))


def toeplitz_lda(epochs: Array, labels: Array) -> Scorer:
    """Sosulski and Tangermann 2022. Their package needs an older NumPy than the other peers do."""
    features, channels = means(epochs), epochs.shape[1]
    class_means = np.array([features[labels == label].mean(axis=0) for label in (0, 1)])
    residuals = features - class_means[labels]
    spread = residuals.std(axis=0)
    shrunk = (ledoit_wolf(residuals / spread)[0] * np.outer(spread, spread)).reshape(16, channels, 16, channels)
    by_lag = {lag: np.trace(shrunk, lag, axis1=0, axis2=2) / 16 for lag in range(-15, 16)}
    tapered = np.block([[by_lag[column - row] for column in range(16)] for row in range(16)])
    weights = linalg.solve(tapered, class_means[1] - class_means[0])
    return lambda batch: means(batch) @ weights


def tangent_space(epochs: Array, labels: Array) -> Scorer:
    covariances = XdawnCovariances(min(4, epochs.shape[1] // 2), estimator="oas")
    model = make_pipeline(covariances, TangentSpace(), LogisticRegression(max_iter=1000)).fit(epochs, labels)
    return lambda batch: model.decision_function(batch)


def peer_auc(fit: Callable[[Array, Array], Scorer], split: Split) -> float:
    training, (epochs, labels) = (cut(parts, slow=fit is xdawn_svm) for parts in (split.train, split.test))
    return float(roc_auc_score(labels, fit(*training)(epochs)))


def border_s(split: Split) -> float:
    return float((split.train[0].onsets[-1] + 0.5) / split.train[0].rate_hz)


def our_auc(program: str, preset: str, split: Split, few: bool) -> float:
    def run(command: str, parts: list[Part], *flags: object) -> Any:
        labels = [f"--{side}={label}" for side in ("target", "nontarget") for label in split.spec[side]]
        words = [program, command, "--json", *labels, *(part.path for part in parts), *flags]
        return json.loads(subprocess.run([str(word) for word in words], check=True, capture_output=True).stdout)

    training = [f"--pipeline={preset}", "--channels=" + ",".join(split.spec["channels"])]
    training += [f"--max-targets={FEW_TARGETS}"] * few
    testing = []
    if split.train[0].path == split.test[0].path:
        training.append(f"--until={border_s(split)}")
        testing.append(f"--from={(split.test[0].onsets[0] - 0.5) / split.test[0].rate_hz}")
    with tempfile.TemporaryDirectory() as folder:
        run("train", split.train, f"--out={folder}/model", *training)
        return float(run("evaluate", split.test, f"--model={folder}/model", *testing)["auc"])


def accuracy(sets: dict[str, list[Split]], program: str) -> None:
    for few in (False, True):
        rows: dict[str, dict[str, float]] = {}
        for name, people in sets.items():
            column = rows[name] = {}
            for preset in PRESETS:
                column[preset] = float(np.mean([our_auc(program, preset, split, few) for split in people]))
            for fit in (xdawn_svm, shrinkage_lda, toeplitz_lda, tangent_space):
                aucs = [peer_auc(fit, split.shortened() if few else split) for split in people]
                column[f"peer: {fit.__name__}"] = float(np.mean(aucs))
        table = pd.DataFrame(rows)
        print(f"\nAUC with {f'the first {FEW_TARGETS}' if few else 'all'} training targets")
        print(table.assign(mean=table.mean(axis=1)).round(3).to_string())


def best_seconds(work: Callable[[], object], rounds: int) -> float:
    def once() -> float:
        started = time.process_time()
        work()
        return time.process_time() - started

    return min(once() for _ in range(rounds))


def speed(split: Split) -> None:
    filtering.main()
    spec = split.spec
    bench = ["cargo", "bench", "--quiet", "--workspace", "--bench", "detector", "--"]
    bench += [str(split.train[0].path), spec["target"][0], spec["nontarget"][0], ",".join(spec["channels"])]
    environment = os.environ | {"RAYON_NUM_THREADS": "1"}
    ours = json.loads(subprocess.check_output([*bench, str(border_s(split))], cwd=ROOT, env=environment))
    epochs, labels = cut(split.train, slow=False)
    score = tangent_space(epochs, labels)
    rows = {
        "score one epoch": (ours["score_s"], best_seconds(lambda: score(epochs[:1]), 200)),
        "one fit": (ours["fit_s"], best_seconds(lambda: tangent_space(epochs, labels), 5)),
    }
    print(f"\n{'milliseconds':<24}{'mindpace':>10}{'pyRiemann':>10}{'ratio':>8}")
    for name, (our_s, their_s) in rows.items():
        print(f"{name:<24}{1e3 * our_s:>10.3f}{1e3 * their_s:>10.3f}{their_s / our_s:>8.1f}")
    print(f"{len(epochs)} epochs of {epochs.shape[1]} channels; branches scored: {', '.join(ours['branches'])}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("what", choices=["speed", "accuracy"])
    parser.add_argument("--program", default=str(ROOT / "target/release/mindpace"), help="the mindpace to measure")
    args = parser.parse_args()
    warnings.simplefilter("ignore")
    specs = json.loads((DATA / "splits.json").read_text())
    with threadpool_limits(1):
        if args.what == "speed":
            speed(splits(specs["brain-invaders-2012"])[0])
        else:
            accuracy({name: splits(spec) for name, spec in specs.items()}, args.program)


if __name__ == "__main__":
    main()
