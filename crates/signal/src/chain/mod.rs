//! Stages, running on a stream.
//!
//! Every stage is linear, so the chain filters each channel's difference from its first sample, and
//! adds the steady response to that sample at the end. An amplifier's offset then causes no
//! transient and costs no precision.

mod convolver;
mod decimator;
mod inlet;
mod step;
#[cfg(test)]
mod tests;

use pulp::Arch;

use self::{decimator::Decimator, inlet::Inlet, step::Step};
use crate::{Error, Stage, error::within};

/// Long blocks are worked in pieces of this many values, which stay in the first-level cache.
const PIECE_VALUES: usize = 8192;

/// A causal filter for all channels of a stream, made of [`Stage`]s.
///
/// It acts as if the first sample had been there for ever. Its output is always finite: in place of
/// a NaN it reads the channel's last good value. Once it has seen a block of some size, it
/// allocates nothing for the next.
#[derive(Clone, Debug)]
pub struct Chain {
    arch: Arch,
    n_channels: usize,
    inlet: Inlet,
    /// The only part that runs at an amplifier's full rate, and so the only one in `f32`.
    decimator: Option<Decimator>,
    steps: Vec<Step>,
    /// The response to the first sample. Empty before it.
    steady: Vec<f64>,
    work: Vec<f64>,
    output: Vec<f32>,
    output_rate_hz: f64,
    delay_s: f64,
}

impl Chain {
    /// The chain of `stages` for a stream of these channels at this rate.
    pub fn new(
        stages: &[Stage],
        channels: &[impl AsRef<str>],
        rate_hz: f64,
    ) -> Result<Self, Error> {
        within(
            "the number of channels",
            channels.len() as f64,
            1.0..=4096.0,
        )?;
        within("the sample rate", rate_hz, 1.0..=1e6)?;
        stages.iter().try_for_each(Stage::validate)?;
        let names: Vec<&str> = channels.iter().map(AsRef::as_ref).collect();
        let (factor, rest) = match *stages {
            [Stage::Decimate { min_rate_hz }, ..] => {
                (whole_factor(rate_hz, min_rate_hz), &stages[1..])
            }
            // What the decimator lets through or folds over, the resampler then stops.
            [Stage::Resample { rate_hz: target }, ..] => {
                (whole_factor(rate_hz, 4.0 * target), stages)
            }
            _ => (1, stages),
        };
        let decimator = (factor > 1).then(|| Decimator::new(factor, names.len()));
        let mut delay_s = decimator.as_ref().map_or(0.0, Decimator::delay) / rate_hz;
        let mut rate_hz = rate_hz / factor as f64;
        let mut steps = Vec::new();
        for stage in rest {
            if let Some(step) = Step::new(stage, &names, rate_hz)? {
                delay_s += step.delay() / rate_hz;
                rate_hz = step.output_rate_hz(rate_hz);
                steps.push(step);
            }
        }
        Ok(Self {
            arch: Arch::new(),
            n_channels: names.len(),
            inlet: Inlet::new(names.len()),
            decimator,
            steps,
            steady: Vec::new(),
            work: Vec::new(),
            output: Vec::new(),
            output_rate_hz: rate_hz,
            delay_s,
        })
    }

    /// The rate of what [`Chain::process`] returns.
    pub fn output_rate_hz(&self) -> f64 {
        self.output_rate_hz
    }

    /// The delay of the linear-phase stages: output sample `k` shows the input at
    /// `k / output_rate_hz - delay_s`. The phase of recursive filters is not counted.
    pub fn delay_s(&self) -> f64 {
        self.delay_s
    }

    /// Forgets the past, as after a gap. The next sample is a first sample.
    pub fn reset(&mut self) {
        self.inlet.reset();
        self.decimator.iter_mut().for_each(Decimator::reset);
        self.steps.iter_mut().for_each(Step::reset);
        self.steady.clear();
    }

    /// Takes the next samples, and returns the output samples that they complete. Values short of
    /// a whole sample at the end are ignored.
    pub fn process(&mut self, samples: &[f32]) -> &[f32] {
        let n = self.n_channels;
        self.output.clear();
        for piece in samples[..samples.len() / n * n].chunks(PIECE_VALUES / n * n) {
            self.process_piece(piece);
        }
        &self.output
    }

    fn process_piece(&mut self, piece: &[f32]) {
        let Self {
            arch,
            n_channels: n,
            inlet,
            decimator,
            steps,
            steady,
            work,
            output,
            ..
        } = self;
        if steady.is_empty() {
            steady.extend(Inlet::first_levels(&piece[..*n]));
            steps.iter().for_each(|step| step.settle(steady));
        }
        let (samples, origin) = inlet.admit(*arch, piece);
        work.clear();
        match decimator {
            Some(decimator) => decimator.process(*arch, samples, origin, work),
            None => {
                for sample in samples.chunks_exact(*n) {
                    work.extend(
                        sample
                            .iter()
                            .zip(origin)
                            .map(|(&x, &origin)| f64::from(x) - f64::from(origin)),
                    );
                }
            }
        }
        arch.dispatch(
            #[inline(always)]
            || {
                for step in steps {
                    step.process(work, *n);
                }
                for sample in work.chunks_exact(*n) {
                    output.extend(
                        sample
                            .iter()
                            .zip(&*steady)
                            .map(|(x, level)| (x + level) as f32),
                    );
                }
            },
        );
    }
}

/// The largest factor that leaves at least `min_rate_hz`. A measured rate of 999.9 Hz counts as
/// 1000 Hz, so that it gets the same filters.
fn whole_factor(rate_hz: f64, min_rate_hz: f64) -> usize {
    ((1.001 * rate_hz / min_rate_hz) as usize).max(1)
}
