//! EEG at a lower rate, for sites that do not keep all of it.

use mindpace_signal::{Chain, Stage};
use mindpace_wire::EegBlock;

pub(super) struct Thinning {
    min_rate_hz: f64,
    stretch: Option<Stretch>,
    samples: Vec<f32>,
}

/// An unbroken run of blocks.
struct Stretch {
    chain: Chain,
    stream_id: u64,
    first_sample: u64,
    n_taken: u64,
    n_given: u64,
    /// Each stretch is a stream of its own in the log, so that its samples can count from 0.
    new_stream_id: u64,
}

impl Thinning {
    pub(super) fn new(min_rate_hz: f64) -> Self {
        Self {
            min_rate_hz,
            stretch: None,
            samples: Vec::new(),
        }
    }

    /// The block at the lower rate, with the filter's delay taken out of its time. None if its rate
    /// or channels make no sense.
    pub(super) fn thin(&mut self, mut block: EegBlock) -> Option<EegBlock> {
        self.stretch.take_if(|stretch| {
            stretch.stream_id != block.stream_id
                || stretch.first_sample.wrapping_add(stretch.n_taken) != block.first_sample
        });
        let stretch = match &mut self.stretch {
            Some(stretch) => stretch,
            none => {
                let stages = [Stage::Decimate {
                    min_rate_hz: self.min_rate_hz,
                }];
                none.insert(Stretch {
                    chain: Chain::new(&stages, &block.channels, block.sample_rate_hz).ok()?,
                    stream_id: block.stream_id,
                    first_sample: block.first_sample,
                    n_taken: 0,
                    n_given: 0,
                    new_stream_id: block
                        .stream_id
                        .wrapping_add(block.first_sample.rotate_left(32)),
                })
            }
        };
        let (rate_hz, new_rate_hz, delay_s) = (
            block.sample_rate_hz,
            stretch.chain.output_rate_hz(),
            stretch.chain.delay_s(),
        );
        let began_s = block.start_s - stretch.n_taken as f64 / rate_hz;
        for marker in &mut block.markers {
            let elapsed_s = marker.sample.saturating_sub(stretch.first_sample) as f64 / rate_hz;
            marker.sample = ((elapsed_s + delay_s) * new_rate_hz).round() as u64;
        }
        stretch.n_taken += block.n_samples() as u64;
        block.unpack_into(&mut self.samples);
        let thinned = EegBlock {
            stream_id: stretch.new_stream_id,
            sample_rate_hz: new_rate_hz,
            first_sample: stretch.n_given,
            start_s: began_s + stretch.n_given as f64 / new_rate_hz - delay_s,
            samples: EegBlock::pack(stretch.chain.process(&self.samples)),
            ..block
        };
        stretch.n_given += thinned.n_samples() as u64;
        Some(thinned)
    }
}
