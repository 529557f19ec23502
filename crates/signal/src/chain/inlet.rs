//! The mouth of a chain, which keeps NaN out of every filter's state.

use pulp::Arch;

use crate::sane::{all_sane, is_sane};

#[derive(Clone, Debug)]
pub(super) struct Inlet {
    /// Each channel's first good value, or 0 until it has had one.
    origin: Vec<f32>,
    /// Each channel's latest good value, or NaN until it has had one.
    held: Vec<f32>,
    all_started: bool,
    repaired: Vec<f32>,
}

impl Inlet {
    pub(super) fn new(n_channels: usize) -> Self {
        Self {
            origin: vec![0.0; n_channels],
            held: vec![f32::NAN; n_channels],
            all_started: false,
            repaired: Vec::new(),
        }
    }

    pub(super) fn reset(&mut self) {
        self.origin.fill(0.0);
        self.held.fill(f32::NAN);
        self.all_started = false;
    }

    /// The levels at which the channels are taken to have rested before `first`.
    pub(super) fn first_levels(first: &[f32]) -> impl Iterator<Item = f64> {
        first
            .iter()
            .map(|&value| if is_sane(value) { value.into() } else { 0.0 })
    }

    /// One or more whole samples with every bad value replaced, and what to subtract from each channel.
    pub(super) fn admit<'a>(
        &'a mut self,
        arch: Arch,
        samples: &'a [f32],
    ) -> (&'a [f32], &'a [f32]) {
        let n = self.origin.len();
        if self.all_started && all_sane(arch, samples) {
            self.held.copy_from_slice(&samples[samples.len() - n..]);
            return (samples, &self.origin);
        }
        if !self.all_started {
            self.find_origins(samples);
        }
        self.repaired.clear();
        for sample in samples.chunks_exact(n) {
            for (held, &value) in self.held.iter_mut().zip(sample) {
                *held = if is_sane(value) { value } else { *held };
            }
            let held = self.held.iter().zip(&self.origin);
            self.repaired
                .extend(held.map(|(&held, &origin)| if held.is_nan() { origin } else { held }));
        }
        (&self.repaired, &self.origin)
    }

    fn find_origins(&mut self, samples: &[f32]) {
        let n = self.origin.len();
        self.all_started = true;
        for channel in (0..n).filter(|&channel| self.held[channel].is_nan()) {
            match samples[channel..]
                .iter()
                .step_by(n)
                .find(|&&value| is_sane(value))
            {
                Some(&value) => self.origin[channel] = value,
                None => self.all_started = false,
            }
        }
    }
}
