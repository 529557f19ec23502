//! A stage made concrete for one rate and channel list, with its state.
//!
//! Inner loops run over the channels of one sample, which are independent and lie side by side, so
//! the compiler vectorises them for the instruction set that the chain dispatches to.

use super::{convolver::Convolver, decimator, whole_factor};
use crate::{
    Error, Stage,
    design::{
        Band, fir,
        iir::{Prototype, Section},
    },
    error::within,
};

/// Enough for 60 dB between 0.35 and 0.65 of the lower rate.
const RESAMPLER_WIDTH: usize = 14;

/// Bounds a convolver's memory at 128 MiB.
const MAX_HISTORY_VALUES: usize = 1 << 24;

#[derive(Clone, Debug)]
pub(super) enum Step {
    /// Transposed direct form II. The state has two rows for each section.
    Recursive {
        sections: Vec<Section>,
        state: Vec<f64>,
    },
    Convolve(Convolver),
    /// The indices of the reference channels.
    Reference(Vec<usize>),
}

impl Step {
    /// `None` where the stage would change nothing.
    pub(super) fn new(stage: &Stage, names: &[&str], rate_hz: f64) -> Result<Option<Self>, Error> {
        let n = names.len();
        let recursive = |prototype: Prototype, high_pass_hz, low_pass_hz| {
            Ok(Band::new(high_pass_hz, low_pass_hz, rate_hz)?.map(|band| {
                let sections = prototype.sections(band);
                Self::Recursive {
                    state: vec![0.0; 2 * sections.len() * n],
                    sections,
                }
            }))
        };
        let check_taps = |taps: f64| {
            within(
                "the number of a filter's taps",
                taps.round(),
                0.0..=(MAX_HISTORY_VALUES / n) as f64,
            )
        };
        let resample = |to_hz: f64, width: usize| {
            check_taps(width as f64 * rate_hz / to_hz)?;
            Ok((to_hz != rate_hz)
                .then(|| Self::Convolve(Convolver::resampler(rate_hz, to_hz, width, n))))
        };
        match *stage {
            Stage::Decimate { min_rate_hz } => resample(
                rate_hz / whole_factor(rate_hz, min_rate_hz) as f64,
                decimator::WIDTH,
            ),
            Stage::Resample { rate_hz } => resample(rate_hz, RESAMPLER_WIDTH),
            Stage::RemoveDc { cutoff_hz } => {
                recursive(Prototype::butterworth(1), Some(cutoff_hz), None)
            }
            Stage::Reference { ref channels } => {
                Ok(Some(Self::Reference(reference_indices(channels, names)?)))
            }
            Stage::Butterworth {
                order,
                high_pass_hz,
                low_pass_hz,
            } => recursive(Prototype::butterworth(order), high_pass_hz, low_pass_hz),
            Stage::Chebyshev1 {
                order,
                ripple_db,
                high_pass_hz,
                low_pass_hz,
            } => recursive(
                Prototype::chebyshev1(order, ripple_db),
                high_pass_hz,
                low_pass_hz,
            ),
            Stage::Chebyshev2 {
                order,
                attenuation_db,
                high_pass_hz,
                low_pass_hz,
            } => recursive(
                Prototype::chebyshev2(order, attenuation_db),
                high_pass_hz,
                low_pass_hz,
            ),
            Stage::Fir {
                length_s,
                high_pass_hz,
                low_pass_hz,
            } => {
                check_taps(length_s * rate_hz)?;
                let half = ((length_s * rate_hz / 2.0).round() as usize).max(1);
                let band = Band::new(high_pass_hz, low_pass_hz, rate_hz)?;
                Ok(band.map(|band| Self::Convolve(Convolver::filter(fir::hamming(band, half), n))))
            }
        }
    }

    /// The pure delay, in input samples.
    pub(super) fn delay(&self) -> f64 {
        match self {
            Self::Convolve(convolver) => convolver.delay(),
            _ => 0.0,
        }
    }

    pub(super) fn output_rate_hz(&self, input_rate_hz: f64) -> f64 {
        match self {
            Self::Convolve(convolver) => convolver.new_rate_hz().unwrap_or(input_rate_hz),
            _ => input_rate_hz,
        }
    }

    pub(super) fn reset(&mut self) {
        match self {
            Self::Recursive { state, .. } => state.fill(0.0),
            Self::Convolve(convolver) => convolver.reset(),
            Self::Reference(_) => {}
        }
    }

    /// Replaces a constant input by the output that it settles to.
    pub(super) fn settle(&self, levels: &mut [f64]) {
        let gain = match self {
            Self::Recursive { sections, .. } => sections.iter().map(Section::dc_gain).product(),
            Self::Convolve(convolver) => convolver.dc_gain(),
            Self::Reference(indices) => return subtract_mean(indices, levels),
        };
        levels.iter_mut().for_each(|level| *level *= gain);
    }

    #[inline(always)]
    pub(super) fn process(&mut self, samples: &mut Vec<f64>, n: usize) {
        match self {
            Self::Recursive { sections, state } => {
                for sample in samples.chunks_exact_mut(n) {
                    for (section, state) in sections.iter().zip(state.chunks_exact_mut(2 * n)) {
                        let (first, second) = state.split_at_mut(n);
                        advance(section, sample, first, second);
                    }
                }
            }
            Self::Convolve(convolver) => convolver.process(samples, n),
            Self::Reference(indices) => {
                for sample in samples.chunks_exact_mut(n) {
                    subtract_mean(indices, sample);
                }
            }
        }
    }
}

#[inline(always)]
fn advance(section: &Section, sample: &mut [f64], first: &mut [f64], second: &mut [f64]) {
    let ([b0, b1, b2], [a1, a2]) = (section.b, section.a);
    for ((value, first), second) in sample.iter_mut().zip(first).zip(second) {
        let (x, y) = (*value, b0 * *value + *first);
        *first = b1 * x - a1 * y + *second;
        *second = b2 * x - a2 * y;
        *value = y;
    }
}

#[inline(always)]
fn subtract_mean(indices: &[usize], sample: &mut [f64]) {
    let mean = indices.iter().map(|&index| sample[index]).sum::<f64>() / indices.len() as f64;
    sample.iter_mut().for_each(|value| *value -= mean);
}

fn reference_indices(wanted: &[String], names: &[&str]) -> Result<Vec<usize>, Error> {
    if wanted.is_empty() {
        return Ok((0..names.len()).collect());
    }
    let find = |wanted: &String| {
        let index = names
            .iter()
            .position(|name| name.trim().eq_ignore_ascii_case(wanted.trim()));
        index.ok_or_else(|| Error::NoSuchChannel {
            name: wanted.clone(),
            available: names.iter().map(|&name| name.to_owned()).collect(),
        })
    };
    wanted.iter().map(find).collect()
}
