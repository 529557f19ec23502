//! Decimation by a whole factor: the inner loop of the signal path.
//!
//! The filter is [`WIDTH`] output samples long, so each input sample adds to that many outputs.
//! Their running sums stay in registers while a group of channels passes, and the input is read
//! once and never copied.

use pulp::{Arch, Simd, WithSimd};

use crate::design::fir::anti_alias;

/// Enough for 60 dB between a quarter and three quarters of the output rate. It is also as many
/// independent sums as two multiply-add units with a latency of four cycles need to stay busy.
pub(super) const WIDTH: usize = 8;

/// Rows of sums are padded to a multiple of the widest vector.
const MAX_LANES: usize = 16;

#[derive(Clone, Debug)]
pub(super) struct Decimator {
    n_channels: usize,
    /// For each input of an output period, its weights in the next [`WIDTH`] outputs.
    weights: Vec<[f32; WIDTH]>,
    /// The place of the next input in its output period.
    phase: usize,
    /// [`WIDTH`] rows, as a ring in which row `next` is the next output.
    sums: Vec<f32>,
    next: usize,
}

impl Decimator {
    pub(super) fn new(factor: usize, n_channels: usize) -> Self {
        let tap = |lag: usize| anti_alias(lag as f64 / factor as f64 - WIDTH as f64 / 2.0, WIDTH);
        let gain: f64 = (0..WIDTH * factor).map(tap).sum();
        let weights_at = |phase: usize| {
            std::array::from_fn(|ahead| (tap((ahead + 1) * factor - 1 - phase) / gain) as f32)
        };
        Self {
            n_channels,
            weights: (0..factor).map(weights_at).collect(),
            // The first input completes the first output.
            phase: factor - 1,
            sums: vec![0.0; WIDTH * n_channels.next_multiple_of(MAX_LANES)],
            next: 0,
        }
    }

    /// In input samples.
    pub(super) fn delay(&self) -> f64 {
        (self.weights.len() * WIDTH / 2) as f64
    }

    pub(super) fn reset(&mut self) {
        self.phase = self.weights.len() - 1;
        self.sums.fill(0.0);
    }

    /// Appends the outputs that `samples - origin` complete.
    pub(super) fn process(
        &mut self,
        arch: Arch,
        samples: &[f32],
        origin: &[f32],
        out: &mut Vec<f64>,
    ) {
        arch.dispatch(Pass {
            decimator: self,
            samples,
            origin,
            out,
        });
    }

    /// Adds samples that all lie in the current output period.
    #[inline(always)]
    fn accumulate<S: Simd>(&mut self, simd: S, samples: &[f32], origin: &[f32]) {
        let n = self.n_channels;
        let weights = &self.weights[self.phase..];
        let (sums, _) = S::as_mut_simd_f32s(&mut self.sums);
        let row_length = sums.len() / WIDTH;
        for (group, first) in (0..n).step_by(S::F32_LANES).enumerate() {
            let place = |ahead: usize| (self.next + ahead) % WIDTH * row_length + group;
            let mut running: [S::f32s; WIDTH] = std::array::from_fn(|ahead| sums[place(ahead)]);
            let origin = simd.partial_load_f32s(&origin[first..]);
            // Lanes past the last channel read into the next sample, and add to the padding.
            let mut at = first;
            for weights in &weights[..samples.len() / n] {
                let values = match samples.get(at..at + S::F32_LANES) {
                    Some(values) => bytemuck::pod_read_unaligned(bytemuck::cast_slice(values)),
                    None => simd.partial_load_f32s(&samples[at..]),
                };
                let values = simd.sub_f32s(values, origin);
                for ahead in 0..WIDTH {
                    running[ahead] = simd.mul_add_e_f32s(
                        values,
                        simd.splat_f32s(weights[ahead]),
                        running[ahead],
                    );
                }
                at += n;
            }
            for ahead in 0..WIDTH {
                sums[place(ahead)] = running[ahead];
            }
        }
    }

    #[inline(always)]
    fn emit(&mut self, out: &mut Vec<f64>) {
        let row_length = self.sums.len() / WIDTH;
        let row = &mut self.sums[self.next * row_length..][..row_length];
        out.extend(row[..self.n_channels].iter().map(|&sum| f64::from(sum)));
        row.fill(0.0);
        self.next = (self.next + 1) % WIDTH;
        self.phase = 0;
    }
}

struct Pass<'a> {
    decimator: &'a mut Decimator,
    samples: &'a [f32],
    origin: &'a [f32],
    out: &'a mut Vec<f64>,
}

impl WithSimd for Pass<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self {
            decimator,
            mut samples,
            origin,
            out,
        } = self;
        let (n, factor) = (decimator.n_channels, decimator.weights.len());
        while !samples.is_empty() {
            let count = (factor - decimator.phase).min(samples.len() / n);
            let (period, rest) = samples.split_at(count * n);
            decimator.accumulate(simd, period, origin);
            decimator.phase += count;
            if decimator.phase == factor {
                decimator.emit(out);
            }
            samples = rest;
        }
    }
}
