"""Reads each session of a BIDS dataset with MNE and with MNE-BIDS, and prints what they find."""

import json
import sys

import mne
import mne_bids


def markers(raw: mne.io.BaseRaw) -> list[tuple[int, str]]:
    samples = raw.time_as_index(raw.annotations.onset, use_rounding=True)
    return [(int(sample), label) for sample, label in zip(samples, raw.annotations.description, strict=True)]


mne.set_log_level("ERROR")
sessions = {}
for path in mne_bids.find_matching_paths(sys.argv[1], extensions=".vhdr"):
    raw = mne.io.read_raw_brainvision(path.fpath)
    sessions[path.session] = {
        "rate": raw.info["sfreq"],
        "channels": raw.ch_names,
        "samples": (raw.get_data().T * 1e6).ravel().tolist(),
        "markers": markers(raw),
        "events": markers(mne_bids.read_raw_bids(path)),
    }
print(json.dumps(sessions))
