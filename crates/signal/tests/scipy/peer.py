"""Filters samples with SciPy: a JSON object of stages, rate and samples in, a list of outputs out."""

import json
import sys

import numpy as np
from scipy import signal


def run(stage, rate, samples):
    low, high = stage.get("high_pass_hz", stage.get("cutoff_hz")), stage.get("low_pass_hz")
    band, edges = ("bandpass", [low, high]) if low and high else ("highpass", low) if low else ("lowpass", high)
    if stage["type"] == "fir":
        taps = signal.firwin(round(stage["length_s"] * rate) + 1, edges, pass_zero=band, fs=rate)
        return signal.lfilter(taps, 1, samples, zi=signal.lfilter_zi(taps, 1) * samples[0])[0]
    family = {"chebyshev1": "cheby1", "chebyshev2": "cheby2"}.get(stage["type"], "butter")
    ripples = {"rp": stage.get("ripple_db"), "rs": stage.get("attenuation_db")}
    sos = signal.iirfilter(stage.get("order", 1), edges, btype=band, ftype=family, output="sos", fs=rate, **ripples)
    return signal.sosfilt(sos, samples, zi=signal.sosfilt_zi(sos) * samples[0])[0]


case = json.load(sys.stdin)
json.dump([run(stage, case["rate"], np.array(case["samples"])).tolist() for stage in case["stages"]], sys.stdout)
