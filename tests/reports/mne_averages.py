"""Print MNE's averages and peaks as JSON, at the default settings of `mindpace report`."""

import argparse
import json

import mne
import numpy as np
import pandas as pd

MUSE_CHANNELS = ["TP9", "AF7", "AF8", "TP10"]
MUSE_RATE_HZ = 256
LIMIT_V = 100e-6


def read(path: str) -> tuple[mne.io.BaseRaw, dict[str, np.ndarray]]:
    """Give the signal, and the samples of each marker label."""
    if path.endswith(".vhdr"):
        raw = mne.io.read_raw_brainvision(path, preload=True)
        events, codes = mne.events_from_annotations(raw)
        return raw, {name.split("/")[1]: events[events[:, 2] == code, 0] for name, code in codes.items()}
    table = pd.read_csv(path)
    raw = mne.io.RawArray(table[MUSE_CHANNELS].to_numpy().T * 1e-6, mne.create_info(MUSE_CHANNELS, MUSE_RATE_HZ, "eeg"))
    return raw, {str(code): np.flatnonzero(table["Marker"] == code) for code in (1, 2)}


def clean_epochs(raw: mne.io.BaseRaw, samples: np.ndarray) -> mne.Epochs:
    events = np.column_stack([samples, np.zeros_like(samples), np.ones_like(samples)])
    epochs = mne.Epochs(raw, events, tmin=-0.1, tmax=1.0, baseline=(None, 0), preload=True)
    # MNE's own limit is from peak to peak, and ours is to either side of the baseline.
    return epochs.drop(np.abs(epochs.get_data()).max(axis=(1, 2)) > LIMIT_V)


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("files", nargs="+")
    for flag in ["--target", "--nontarget", "--reference", "--polarity"]:
        parser.add_argument(flag, required=True)
    args = parser.parse_args()
    mne.set_log_level("ERROR")
    recordings = [read(path) for path in args.files]
    for raw, _ in recordings:
        raw.filter(0.1, 30.0)
        if args.reference == "average":
            raw.set_eeg_reference("average")
    rows = []
    for name, label in [("target", args.target), ("non-target", args.nontarget)]:
        evoked = mne.concatenate_epochs([clean_epochs(raw, markers[label]) for raw, markers in recordings]).average()
        for channel in evoked.ch_names:
            own = evoked.copy().pick([channel])
            _, latency_s, peak_v = own.get_peak(
                tmin=0.3, tmax=0.7, mode=args.polarity[:3], return_amplitude=True, strict=False
            )
            peak = {"latency_s": latency_s, "amplitude_uv": peak_v * 1e6, "epochs": evoked.nave}
            rows.append({"channel": channel, "class": name, "wave": (own.data[0] * 1e6).tolist(), **peak})
    print(json.dumps(rows))


if __name__ == "__main__":
    main()
