//! The count of samples, and how each block follows the one before.

use mindpace_wire::EegBlock;

use super::layout::check_layout;

/// Clock corrections move a block by less than this. Beyond it, its time is not the stream's.
const MAX_WOBBLE_S: f64 = 0.1;
/// A stream that was replaced is taken up again once the newer one has been silent this long.
const TAKEOVER_S: f64 = 1.0;

/// How a block relates to those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arrival {
    /// It begins a stream, whose channels and rate may be new.
    Start,
    /// It follows without a break.
    Next,
    /// Samples or time are missing before it.
    AfterGap,
    /// It is empty, malformed, a repeat, or from a stream that was replaced.
    Ignored,
}

/// Accounts for every sample of a stream: it was received, or it is counted as lost.
#[derive(Default)]
pub struct SampleCounter {
    stream: Option<Stream>,
    replaced: Option<Stream>,
    /// The samples of each channel that arrived.
    pub received: u64,
    /// The samples of each channel that never arrived, or came out of order.
    pub lost: u64,
    /// The samples of each channel that arrived after their place in the stream had passed.
    pub repeated: u64,
    /// The blocks that could not be read.
    pub malformed_blocks: u64,
}

struct Stream {
    id: u64,
    channels: Vec<String>,
    rate_hz: f64,
    next_sample: u64,
    /// Samples were lost, and no block has been passed on since.
    broken: bool,
    /// `None` until a block has been passed on.
    end_s: Option<f64>,
}

impl SampleCounter {
    /// When the latest sample was measured.
    pub fn end_s(&self) -> Option<f64> {
        self.stream.as_ref()?.end_s
    }

    /// Counts a block, and says how it relates to those before it.
    pub fn admit(&mut self, block: &EegBlock) -> Arrival {
        let n_samples = block.n_samples() as u64;
        let end_sample = block.first_sample.checked_add(n_samples);
        let Some(end_sample) = end_sample.filter(|_| is_well_formed(block)) else {
            self.malformed_blocks += 1;
            return Arrival::Ignored;
        };
        if !self
            .stream
            .as_ref()
            .is_some_and(|stream| stream.owns(block))
        {
            let newer_lives = self
                .end_s()
                .is_some_and(|end_s| block.start_s < end_s + TAKEOVER_S);
            let resumed = self.replaced.as_ref().filter(|stream| stream.owns(block));
            if resumed.is_some() && newer_lives {
                return Arrival::Ignored;
            }
            let stream = Stream::new(block, resumed.map_or(0, |stream| stream.next_sample));
            self.replaced = self.stream.replace(stream);
        }
        let Some(stream) = &mut self.stream else {
            return Arrival::Ignored;
        };
        let Some(missing) = block.first_sample.checked_sub(stream.next_sample) else {
            self.repeated += n_samples;
            return Arrival::Ignored;
        };
        self.received += n_samples;
        self.lost = self.lost.saturating_add(missing);
        stream.next_sample = end_sample;
        stream.broken |= missing > 0;
        if n_samples == 0 {
            return Arrival::Ignored;
        }
        let broken = std::mem::take(&mut stream.broken);
        match stream.end_s.replace(block.end_s()) {
            None => Arrival::Start,
            Some(end_s) if broken || (block.start_s - end_s).abs() > MAX_WOBBLE_S => {
                Arrival::AfterGap
            }
            Some(_) => Arrival::Next,
        }
    }
}

impl Stream {
    fn new(block: &EegBlock, next_sample: u64) -> Self {
        Self {
            id: block.stream_id,
            channels: block.channels.clone(),
            rate_hz: block.sample_rate_hz,
            next_sample,
            broken: false,
            end_s: None,
        }
    }

    fn owns(&self, block: &EegBlock) -> bool {
        self.id == block.stream_id
            && self.rate_hz == block.sample_rate_hz
            && self.channels == block.channels
    }
}

fn is_well_formed(block: &EegBlock) -> bool {
    check_layout(block.channels.len(), block.sample_rate_hz).is_ok()
        && block.start_s.is_finite()
        && block
            .samples
            .len()
            .is_multiple_of(block.channels.len() * size_of::<f32>())
}
