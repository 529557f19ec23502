//! Joins a log's blocks of EEG into one recording.

use mindpace_wire::EegBlock;

/// How a block follows the one before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Joint {
    Seamless,
    AfterGap,
    /// It is empty, or its samples were already given.
    Repeat,
    /// It has other channels or another rate than the first block.
    Misfit,
}

#[derive(Default)]
pub(super) struct Joiner {
    /// The channels and the rate of the first block.
    layout: Option<(Vec<String>, f64)>,
    /// The stream, the index and the time that would follow seamlessly.
    next: Option<(u64, u64, f64)>,
}

impl Joiner {
    pub(super) fn join(&mut self, block: &EegBlock) -> Joint {
        let is_sound = (1e-3..=1e6).contains(&block.sample_rate_hz) && block.start_s.is_finite();
        if block.n_samples() == 0 || !is_sound {
            return Joint::Repeat;
        }
        let (channels, rate_hz) = self
            .layout
            .get_or_insert_with(|| (block.channels.clone(), block.sample_rate_hz));
        if *channels != block.channels || *rate_hz != block.sample_rate_hz {
            return Joint::Misfit;
        }
        let joint = match self.next {
            None => Joint::Seamless,
            Some((stream_id, ..)) if stream_id != block.stream_id => Joint::AfterGap,
            Some((_, sample, _)) if sample == block.first_sample => Joint::Seamless,
            Some((_, sample, end_s)) if sample > block.first_sample && block.start_s < end_s => {
                return Joint::Repeat;
            }
            Some(_) => Joint::AfterGap,
        };
        self.next = Some((
            block.stream_id,
            block.first_sample.saturating_add(block.n_samples() as u64),
            block.end_s(),
        ));
        joint
    }
}

/// Where stored samples lie on the site clock, which the amplifier's drifts against.
#[derive(Default)]
pub(super) struct Anchors {
    /// A stored sample and its time, wherever the nominal rate does not lead to it from the last.
    points: Vec<(u64, f64)>,
}

impl Anchors {
    pub(super) fn add(&mut self, sample: u64, time_s: f64, rate_hz: f64) {
        /// In samples; far below what could move a marker.
        const TOLERANCE: f64 = 0.01;
        let follows = |&(last, last_s): &(u64, f64)| {
            ((time_s - last_s) * rate_hz - (sample - last) as f64).abs() < TOLERANCE
        };
        if !self.points.last().is_some_and(follows) {
            self.points.push((sample, time_s));
        }
    }

    /// The site time of the first sample.
    pub(super) fn start_s(&self) -> f64 {
        self.points.first().map_or(0.0, |point| point.1)
    }

    /// The stored sample nearest to a site time; within a gap, the last before it.
    pub(super) fn sample_at(&self, time_s: f64, rate_hz: f64) -> u64 {
        let next = self
            .points
            .partition_point(|point| point.1 <= time_s + 0.5 / rate_hz);
        let Some(&(first, first_s)) = next.checked_sub(1).and_then(|index| self.points.get(index))
        else {
            return 0;
        };
        let last = self.points.get(next).map_or(u64::MAX, |point| point.0 - 1);
        first
            .saturating_add(((time_s - first_s) * rate_hz).round() as u64)
            .min(last)
    }
}
