//! Power over time, by complex waves under a Hann window.

use std::f64::consts::{PI, TAU};

use ndarray::{Array2, ArrayView1};
use realfft::num_complex::Complex64;

use super::ErpSettings;

/// A Hann window of this many seconds passes a band of 1 Hz, down to half power.
const HANN_LENGTH: f64 = 1.44;
/// The spectrogram's window, which resolves about 3 Hz.
const SPECTROGRAM_WINDOW_S: f64 = 0.5;
const SPECTROGRAM_HZ: std::ops::RangeInclusive<u8> = 4..=40;
const MAX_WINDOW_S: f64 = 2.0;

pub(crate) struct Wavelets {
    /// The rhythms of the settings that the band-pass lets through.
    pub(crate) bands_hz: Vec<[f64; 2]>,
    pub(crate) frequencies_hz: Vec<f64>,
    of_bands: Vec<Wavelet>,
    of_frequencies: Vec<Wavelet>,
}

struct Wavelet(Vec<Complex64>);

impl Wavelets {
    pub(super) fn new(settings: &ErpSettings, rate_hz: f64) -> Self {
        let passes =
            |frequency_hz: &f64| (settings.band_hz[0]..=settings.band_hz[1]).contains(frequency_hz);
        let bands_hz: Vec<[f64; 2]> = settings
            .rhythms_hz
            .iter()
            .copied()
            .filter(|band| band.iter().all(passes))
            .collect();
        let frequencies_hz: Vec<f64> = SPECTROGRAM_HZ
            .step_by(2)
            .map(f64::from)
            .filter(passes)
            .collect();
        let of_band = |&[low, high]: &[f64; 2]| {
            Wavelet::new((low + high) / 2.0, HANN_LENGTH / (high - low), rate_hz)
        };
        Self {
            of_bands: bands_hz.iter().map(of_band).collect(),
            of_frequencies: frequencies_hz
                .iter()
                .map(|&hz| Wavelet::new(hz, SPECTROGRAM_WINDOW_S, rate_hz))
                .collect(),
            bands_hz,
            frequencies_hz,
        }
    }

    /// Samples to either side that one power depends on.
    pub(super) fn reach(&self) -> i64 {
        self.of_bands
            .iter()
            .chain(&self.of_frequencies)
            .map(|wavelet| wavelet.0.len() as i64 / 2 + 1)
            .max()
            .unwrap_or(0)
    }

    /// For each band, channels × `columns`.
    pub(super) fn band_powers(&self, signal: &Array2<f64>, columns: &[i64]) -> Vec<Array2<f64>> {
        let shape = (signal.nrows(), columns.len());
        let powers = |wavelet: &Wavelet| {
            Array2::from_shape_fn(shape, |(row, at)| {
                wavelet.power(signal.row(row), columns[at])
            })
        };
        self.of_bands.iter().map(powers).collect()
    }

    /// Frequencies × `columns`. The logarithm makes power about normal, as a correlation wants it.
    pub(super) fn log_spectrogram(&self, channel: ArrayView1<f64>, columns: &[i64]) -> Array2<f64> {
        Array2::from_shape_fn((self.of_frequencies.len(), columns.len()), |(row, at)| {
            self.of_frequencies[row]
                .power(channel, columns[at])
                .max(1e-12)
                .ln()
        })
    }
}

impl Wavelet {
    fn new(frequency_hz: f64, length_s: f64, rate_hz: f64) -> Self {
        let half = (length_s.min(MAX_WINDOW_S) * rate_hz / 2.0)
            .round()
            .max(2.0) as i64;
        let window =
            |index: i64| (0.5 + 0.5 * (PI * index as f64 / half as f64).cos()) / half as f64;
        let wave = |index: i64| Complex64::cis(TAU * frequency_hz * index as f64 / rate_hz);
        // Without its mean, a slow potential such as the P300 adds no power.
        let mean: Complex64 = (-half..=half)
            .map(|index| wave(index) * window(index))
            .sum();
        Self(
            (-half..=half)
                .map(|index| (wave(index) - mean) * window(index))
                .collect(),
        )
    }

    /// In µV². Near an end of `channel`, that of the nearest whole window.
    fn power(&self, channel: ArrayView1<f64>, at: i64) -> f64 {
        let last_start = channel.len().saturating_sub(self.0.len()) as i64;
        let start = (at - self.0.len() as i64 / 2).clamp(0, last_start) as usize;
        let samples = channel.as_slice().map_or(&[][..], |all| &all[start..]);
        let (mut real, mut imaginary) = (0.0, 0.0);
        for (tap, &sample) in self.0.iter().zip(samples) {
            real += tap.re * sample;
            imaginary += tap.im * sample;
        }
        2.0 * (real * real + imaginary * imaginary)
    }
}
