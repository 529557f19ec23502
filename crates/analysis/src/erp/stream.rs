//! Moves a window of filtered signal through a recording, so that memory does not grow with its length.

use std::ops::Range;

use mindpace_eeg::Recording;
use ndarray::{Array2, ArrayView1, ArrayView2, s};

use super::filter::BandPass;
use crate::Error;

const BLOCK_SAMPLES: usize = 8192;
/// A sample beyond a kilovolt is a fault of the file, and would ring through its neighbours.
const MAX_UV: f32 = 1e9;

/// Filtered signal with no gap in it.
#[derive(Default)]
pub(super) struct Stretch {
    /// Channels × samples.
    pub(super) signal: Array2<f64>,
    /// The samples that were not numbers in some channel.
    broken: Vec<bool>,
    /// The index in its segment of the first sample.
    first: i64,
}

impl Stretch {
    /// These columns, if they are all there and were all numbers.
    pub(super) fn intact(&self, columns: Range<i64>) -> Option<ArrayView2<'_, f64>> {
        let columns = usize::try_from(columns.start).ok()?..usize::try_from(columns.end).ok()?;
        (!self.broken.get(columns.clone())?.contains(&true))
            .then(|| self.signal.slice(s![.., columns]))
    }
}

/// A recording is cut by its gaps into segments. Within one, indices count at the working rate.
pub(super) struct Stream<'a> {
    recording: &'a mut dyn Recording,
    picks: Vec<usize>,
    factor: usize,
    filter: BandPass,
    /// Stored samples read so far.
    position: u64,
    /// In stored samples.
    segment: Range<u64>,
    /// Unfiltered samples of each channel, from index `first` of the segment.
    raw: Vec<Vec<f32>>,
    broken: Vec<bool>,
    first: i64,
    /// Whole stored samples that do not yet fill a working one.
    pending: Vec<f32>,
    stretch: Stretch,
}

impl<'a> Stream<'a> {
    /// Averages every `factor` samples of the channels `picks` into one.
    pub(super) fn new(
        recording: &'a mut dyn Recording,
        picks: Vec<usize>,
        factor: usize,
        filter: BandPass,
    ) -> Result<Self, Error> {
        recording.rewind()?;
        Ok(Self {
            raw: vec![Vec::new(); picks.len()],
            recording,
            picks,
            factor,
            filter,
            position: 0,
            segment: 0..0,
            broken: Vec::new(),
            first: 0,
            pending: Vec::new(),
            stretch: Stretch::default(),
        })
    }

    /// A stretch that covers `reach` around a stored sample as far as its segment does, and the
    /// sample's column in it. Samples must be asked for in order. Each new stretch is put through `prepare`.
    pub(super) fn around(
        &mut self,
        sample: u64,
        reach: &Range<i64>,
        prepare: impl Fn(Array2<f64>) -> Array2<f64>,
    ) -> Result<Option<(&Stretch, i64)>, Error> {
        if sample >= self.recording.info().n_samples {
            return Ok(None);
        }
        if !self.segment.contains(&sample) {
            self.enter_segment_of(sample)?;
        }
        let length = ((self.segment.end - self.segment.start) / self.factor as u64) as i64;
        let at = ((sample - self.segment.start) / self.factor as u64) as i64;
        if (at + reach.end).min(length) > self.stretch.first + self.stretch.broken.len() as i64 {
            let start = (at + reach.start).clamp(0, length - 1);
            self.filter_range(
                start..length.min(start + self.filter.max_output() as i64),
                length,
            )?;
            self.stretch.signal = prepare(std::mem::take(&mut self.stretch.signal));
        }
        Ok(Some((&self.stretch, at - self.stretch.first)))
    }

    fn enter_segment_of(&mut self, sample: u64) -> Result<(), Error> {
        let info = self.recording.info();
        let next = info.gaps.partition_point(|gap| gap.sample <= sample);
        let start = next
            .checked_sub(1)
            .map_or(0, |before| info.gaps[before].sample);
        self.segment = start
            ..info
                .gaps
                .get(next)
                .map_or(info.n_samples, |gap| gap.sample.min(info.n_samples));
        while self.position < start {
            self.read(start - self.position)?;
        }
        self.raw.iter_mut().for_each(Vec::clear);
        self.broken.clear();
        self.pending.clear();
        (self.first, self.stretch) = (0, Stretch::default());
        Ok(())
    }

    fn filter_range(&mut self, range: Range<i64>, length: i64) -> Result<(), Error> {
        let reach = self.filter.reach() as i64;
        while self.first + (self.broken.len() as i64) < length.min(range.end + reach) {
            self.read_further()?;
            let passed = (range.start - reach - self.first)
                .clamp(0, self.broken.len() as i64 - 1)
                .max(0);
            self.raw
                .iter_mut()
                .for_each(|channel| drop(channel.drain(..passed as usize)));
            self.broken.drain(..passed as usize);
            self.first += passed;
        }
        let mut signal = Array2::zeros((self.raw.len(), (range.end - range.start) as usize));
        for (mut filtered, channel) in signal.rows_mut().into_iter().zip(&self.raw) {
            let at =
                |index: i64| f64::from(channel[(index.clamp(0, length - 1) - self.first) as usize]);
            // Beyond its ends a segment is turned about its last point, which keeps level and slope.
            let extended = |index: i64| match index.clamp(0, length - 1) {
                inside if inside == index => at(index),
                end => 2.0 * at(end) - at(2 * end - index),
            };
            filtered.assign(&ArrayView1::from(
                &self
                    .filter
                    .apply((range.start - reach..range.end + reach).map(extended)),
            ));
        }
        let broken = self.broken
            [(range.start - self.first) as usize..(range.end - self.first) as usize]
            .to_vec();
        self.stretch = Stretch {
            signal,
            broken,
            first: range.start,
        };
        Ok(())
    }

    /// Appends at least one working sample.
    fn read_further(&mut self) -> Result<(), Error> {
        let width = self.recording.info().channels.len();
        while self.pending.len() < width * self.factor {
            let block = self.read(self.segment.end - self.position)?;
            self.pending.extend(block);
        }
        let groups = self.pending.chunks_exact(width * self.factor);
        let rest = groups.remainder().to_vec();
        for group in groups {
            let mut is_broken = false;
            for (channel, &pick) in self.raw.iter_mut().zip(&self.picks) {
                let mean = group.iter().skip(pick).step_by(width).sum::<f32>() / self.factor as f32;
                let is_number = mean.abs() < MAX_UV;
                channel.push(if is_number {
                    mean
                } else {
                    channel.last().copied().unwrap_or(0.0)
                });
                is_broken |= !is_number;
            }
            self.broken.push(is_broken);
        }
        self.pending = rest;
        Ok(())
    }

    fn read(&mut self, at_most: u64) -> Result<Vec<f32>, Error> {
        let mut block = Vec::new();
        match self
            .recording
            .read(at_most.min(BLOCK_SAMPLES as u64) as usize, &mut block)?
        {
            0 => {
                return Err(Error::Data(format!(
                    "its signal ends early, at sample {}",
                    self.position
                )));
            }
            count => self.position += count as u64,
        }
        Ok(block)
    }
}
