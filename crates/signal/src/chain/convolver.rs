//! Finite impulse responses, at the same rate or at any other.

use crate::design::fir::anti_alias;

/// Points of a resampling kernel for each sample of the lower rate. Straight lines between them
/// are right to 100 dB.
const TABLE_STEPS: usize = 256;

#[derive(Clone, Debug)]
pub(super) struct Convolver {
    /// The weights of the latest inputs, the oldest first.
    weights: Vec<f64>,
    resampling: Option<Resampling>,
    /// A ring of as many samples as there are weights.
    history: Vec<f64>,
    n_in: u64,
    n_out: u64,
    output: Vec<f64>,
}

#[derive(Clone, Debug)]
struct Resampling {
    rate_hz: f64,
    /// Input samples for each output sample.
    stride: f64,
    /// The kernel's length in input samples.
    span: f64,
    table: Vec<f64>,
}

impl Convolver {
    /// A filter with these symmetric taps.
    pub(super) fn filter(taps: Vec<f64>, n_channels: usize) -> Self {
        let history = vec![0.0; taps.len() * n_channels];
        Self {
            weights: taps,
            resampling: None,
            history,
            n_in: 0,
            n_out: 0,
            output: Vec::new(),
        }
    }

    /// A change of rate, with a kernel that is `width` samples of the lower rate long.
    pub(super) fn resampler(from_hz: f64, to_hz: f64, width: usize, n_channels: usize) -> Self {
        let stride = from_hz / to_hz;
        let span = width as f64 * stride.max(1.0);
        let point =
            |step: usize| anti_alias(step as f64 / TABLE_STEPS as f64 - width as f64 / 2.0, width);
        let table = (0..=width * TABLE_STEPS).map(point).collect();
        Self {
            resampling: Some(Resampling {
                rate_hz: to_hz,
                stride,
                span,
                table,
            }),
            ..Self::filter(vec![0.0; span as usize + 2], n_channels)
        }
    }

    /// In input samples.
    pub(super) fn delay(&self) -> f64 {
        let span = self.resampling.as_ref().map(|resampling| resampling.span);
        span.unwrap_or((self.weights.len() - 1) as f64) / 2.0
    }

    pub(super) fn new_rate_hz(&self) -> Option<f64> {
        self.resampling
            .as_ref()
            .map(|resampling| resampling.rate_hz)
    }

    pub(super) fn dc_gain(&self) -> f64 {
        if self.resampling.is_some() {
            1.0
        } else {
            self.weights.iter().sum()
        }
    }

    pub(super) fn reset(&mut self) {
        self.history.fill(0.0);
        (self.n_in, self.n_out) = (0, 0);
    }

    #[inline(always)]
    pub(super) fn process(&mut self, samples: &mut Vec<f64>, n: usize) {
        let length = self.weights.len() as u64;
        let stride = self
            .resampling
            .as_ref()
            .map_or(1.0, |resampling| resampling.stride);
        self.output.clear();
        for sample in samples.chunks_exact(n) {
            let newest = self.n_in as f64;
            self.history[(self.n_in % length) as usize * n..][..n].copy_from_slice(sample);
            self.n_in += 1;
            // A product, not a running sum, so that no error builds up over hours.
            while self.n_out as f64 * stride <= newest {
                if let Some(resampling) = &self.resampling {
                    resampling.weigh(newest - self.n_out as f64 * stride, &mut self.weights);
                }
                self.emit((self.n_in % length) as usize, n);
                self.n_out += 1;
            }
        }
        samples.clone_from(&self.output);
    }

    #[inline(always)]
    fn emit(&mut self, oldest: usize, n: usize) {
        let start = self.output.len();
        self.output.resize(start + n, 0.0);
        let sums = &mut self.output[start..];
        let (newer, older) = self.history.split_at(oldest * n);
        let (of_older, of_newer) = self.weights.split_at(self.weights.len() - oldest);
        for (samples, weights) in [(older, of_older), (newer, of_newer)] {
            for (sample, weight) in samples.chunks_exact(n).zip(weights) {
                for (sum, value) in sums.iter_mut().zip(sample) {
                    *sum += weight * value;
                }
            }
        }
    }
}

impl Resampling {
    /// Sets the weights for an output that lies `behind` samples before the newest input.
    fn weigh(&self, behind: f64, weights: &mut [f64]) {
        let steps_per_sample = (self.table.len() - 1) as f64 / self.span;
        for (age, weight) in weights.iter_mut().rev().enumerate() {
            let place = (age as f64 - behind).max(0.0) * steps_per_sample;
            let step = place as usize;
            *weight = match self.table.get(step..step + 2) {
                Some(&[left, right]) => left + (right - left) * (place - step as f64),
                _ => 0.0,
            };
        }
        let gain: f64 = weights.iter().sum();
        weights.iter_mut().for_each(|weight| *weight /= gain);
    }
}
