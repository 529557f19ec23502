//! Gives an amplifier's samples their index and their site time.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use mindpace_signal::{ClockFit, Jitter};
use mindpace_wire::{ClockEstimate, EegBlock};

static LAST_STREAM_ID: AtomicU64 = AtomicU64::new(0);

/// An id that no other stream of this process has.
pub fn new_stream_id() -> u64 {
    LAST_STREAM_ID.fetch_add(1, Relaxed) + 1
}

/// Counts the samples of one connection, and fits their count to the site clock.
pub struct Stamper {
    /// The stream's id, channels and rate.
    template: EegBlock,
    jitter: Jitter,
    fit: ClockFit,
    /// Samples since the connection began. With the nominal rate, this is the amplifier's clock.
    counted: u64,
    /// The index on the bus of the next sample, which also counts those that time shows to be missing.
    next_sample: u64,
}

impl Stamper {
    /// `template` is the header of every block, and `jitter` the kind of error that their times have.
    pub fn new(template: EegBlock, jitter: Jitter) -> Self {
        Self {
            template,
            jitter,
            fit: ClockFit::new(jitter),
            counted: 0,
            next_sample: 0,
        }
    }

    /// The header of a stream that begins now.
    pub fn template(channels: Vec<String>, sample_rate_hz: f64, now_s: f64) -> EegBlock {
        // Counting on from the time keeps ids apart from those of an earlier process.
        LAST_STREAM_ID.fetch_max((now_s * 1e6) as u64, Relaxed);
        EegBlock {
            stream_id: new_stream_id(),
            sample_rate_hz,
            channels,
            ..EegBlock::default()
        }
    }

    /// The signal has a break of unknown length, so the next block begins a new stream.
    pub fn restart(&mut self) {
        let template = EegBlock {
            stream_id: new_stream_id(),
            ..self.template.clone()
        };
        *self = Self::new(template, self.jitter);
    }

    /// The number of samples of each channel.
    pub fn count(&self, samples: &[f32]) -> u64 {
        (samples.len() / self.template.channels.len()) as u64
    }

    /// The source says that this many samples were lost.
    pub fn skip(&mut self, n_samples: u64) {
        self.counted += n_samples;
        self.next_sample += n_samples;
    }

    /// Makes a block of the next samples, of which the last was stamped or arrived at `seen_s`.
    pub fn stamp(&mut self, samples: &[f32], seen_s: f64) -> EegBlock {
        let rate_hz = self.template.sample_rate_hz;
        let n_samples = self.count(samples);
        let first_s = self.counted as f64 / rate_hz;
        self.counted += n_samples;
        let last_s = (self.counted as f64 - 1.0) / rate_hz;
        match (n_samples > 0)
            .then(|| self.fit.observe(last_s, seen_s))
            .flatten()
        {
            Some(step_s) if step_s > 0.0 => {
                self.next_sample += ((step_s * rate_hz).round() as u64).max(1)
            }
            Some(_) => (self.template.stream_id, self.next_sample) = (new_stream_id(), 0),
            None => {}
        }
        let first_sample = self.next_sample;
        self.next_sample += n_samples;
        EegBlock {
            first_sample,
            start_s: self.fit.reference_s(first_s),
            samples: EegBlock::pack(samples),
            ..self.template.clone()
        }
    }

    /// The amplifier's clock, which reads 0 at its first sample.
    pub fn estimate(&self) -> ClockEstimate {
        let device_s = self.counted as f64 / self.template.sample_rate_hz;
        ClockEstimate {
            clock: "amplifier".into(),
            offset_s: self.fit.reference_s(device_s) - device_s,
            drift_ppm: self.fit.drift_ppm(),
            uncertainty_s: self.fit.uncertainty_s(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Blocks of ten samples at 500 Hz, of which the later ones are stamped `step_s` later.
    fn blocks(step_s: f64) -> Vec<EegBlock> {
        let mut stamper = Stamper::new(
            Stamper::template(vec!["Pz".into()], 500.0, 1.0),
            Jitter::Scatter,
        );
        let stamp = |block: u32| {
            let last_s = 100.0 + f64::from(10 * block + 9) / 500.0;
            stamper.stamp(&[0.0; 10], last_s + if block >= 50 { step_s } else { 0.0 })
        };
        (0..51).map(stamp).collect()
    }

    #[test]
    fn promise_9_time_that_is_missing_becomes_samples_that_are_counted() {
        let blocks = blocks(2.0);
        assert_eq!(
            (blocks[49].first_sample, blocks[50].first_sample),
            (490, 1500)
        );
        assert!((blocks[50].start_s - 103.0).abs() < 1e-9);
    }

    #[test]
    fn streams_that_begin_at_one_moment_have_different_ids() {
        let id = || Stamper::template(Vec::new(), 500.0, 1.0).stream_id;
        assert_ne!(id(), id());
    }

    #[test]
    fn a_clock_that_steps_back_begins_a_new_stream() {
        let blocks = blocks(-2.0);
        assert_ne!(blocks[49].stream_id, blocks[50].stream_id);
        assert_eq!(blocks[50].first_sample, 0);
    }
}
