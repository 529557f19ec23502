//! A zero-phase band-pass for averages: the windowed sinc that MNE designs by default.
//!
//! The detector's causal filters would delay and skew the peaks. This one reaches a finite way to
//! either side, so a recording can be filtered piece by piece with the result of filtering it whole.

use std::{f64::consts::PI, sync::Arc};

use realfft::{ComplexToReal, RealFftPlanner, RealToComplex, num_complex::Complex64};

/// A Hamming window of this many seconds gives a transition band of 1 Hz.
const HAMMING_LENGTH: f64 = 3.3;

pub(super) struct BandPass {
    reach: usize,
    response: Vec<Complex64>,
    forward: Arc<dyn RealToComplex<f64>>,
    inverse: Arc<dyn ComplexToReal<f64>>,
}

impl BandPass {
    /// Passes all of `band_hz`, and gives at least `min_output` samples at a time.
    pub(super) fn new([low_hz, high_hz]: [f64; 2], rate_hz: f64, min_output: usize) -> Self {
        let below_hz = (0.25 * low_hz).max(2.0).min(low_hz);
        let above_hz = (0.25 * high_hz).max(2.0).min(rate_hz / 2.0 - high_hz);
        let kept = low_pass((high_hz + above_hz / 2.0) / rate_hz, above_hz / rate_hz);
        let removed = low_pass((low_hz - below_hz / 2.0) / rate_hz, below_hz / rate_hz);
        let reach = kept.len().max(removed.len()) / 2;
        let length = (3 * reach + 2 * min_output).next_power_of_two();
        let mut kernel = vec![0.0; length];
        for (taps, sign) in [(kept, 1.0), (removed, -1.0)] {
            for (index, tap) in taps.iter().enumerate() {
                kernel[(length + index - taps.len() / 2) % length] += sign * tap / length as f64;
            }
        }
        let mut planner = RealFftPlanner::new();
        let (forward, inverse) = (
            planner.plan_fft_forward(length),
            planner.plan_fft_inverse(length),
        );
        let mut response = forward.make_output_vec();
        forward
            .process(&mut kernel, &mut response)
            .expect("the buffers have the plan's lengths");
        // A symmetric kernel has no phase.
        response.iter_mut().for_each(|gain| gain.im = 0.0);
        Self {
            reach,
            response,
            forward,
            inverse,
        }
    }

    /// Samples to either side that one output depends on.
    pub(super) fn reach(&self) -> usize {
        self.reach
    }

    pub(super) fn max_output(&self) -> usize {
        self.forward.len() - 2 * self.reach
    }

    /// Filters `input`, which has [`Self::reach`] more samples at either end than the result.
    pub(super) fn apply(&self, input: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut signal: Vec<f64> = input.collect();
        let end = signal.len() - self.reach;
        signal.resize(self.forward.len(), 0.0);
        let mut spectrum = self.forward.make_output_vec();
        self.forward
            .process(&mut signal, &mut spectrum)
            .expect("the buffers have the plan's lengths");
        spectrum
            .iter_mut()
            .zip(&self.response)
            .for_each(|(part, gain)| *part *= gain.re);
        self.inverse
            .process(&mut spectrum, &mut signal)
            .expect("the spectrum is that of a real signal");
        signal[self.reach..end].to_vec()
    }
}

/// Both arguments are in cycles a sample.
fn low_pass(cutoff: f64, transition: f64) -> Vec<f64> {
    let half = ((HAMMING_LENGTH / transition).round() as i64 / 2).max(1);
    let tap = |index: i64| {
        let offset = index as f64;
        let sinc = if index == 0 {
            2.0 * PI * cutoff
        } else {
            (2.0 * PI * cutoff * offset).sin() / offset
        };
        sinc * (0.54 + 0.46 * (PI * offset / half as f64).cos())
    };
    let sum: f64 = (-half..=half).map(tap).sum();
    (-half..=half).map(|index| tap(index) / sum).collect()
}
