//! The station's recent EEG, in memory, for training while a run goes on.

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use mindpace_eeg::{ChannelLayout, Gap, Info, Marker, MemoryRecording};
use mindpace_wire::EegBlock;

use crate::session::{Error, Station, Subscription};

/// Seven minutes of 64 channels at 5 kHz. Older signal is dropped.
const MAX_BYTES: usize = 512 << 20;

/// Listens for as long as it is kept.
pub(super) struct RecentEeg {
    kept: Arc<Mutex<Blocks>>,
    _subscription: Subscription,
}

#[derive(Default)]
struct Blocks {
    blocks: VecDeque<EegBlock>,
    bytes: usize,
    keep_s: f64,
}

impl RecentEeg {
    /// Keeps the last `keep_s` of signal.
    pub(super) fn start(station: &Station, keep_s: f64) -> Result<Self, Error> {
        let kept = Arc::new(Mutex::new(Blocks {
            keep_s,
            ..Blocks::default()
        }));
        let shared = Arc::clone(&kept);
        let subscription =
            station.subscribe(&station.keys.eeg(), move |block| lock(&shared).push(block))?;
        Ok(Self {
            kept,
            _subscription: subscription,
        })
    }

    /// The time up to which signal has come.
    pub(super) fn end_s(&self) -> Option<f64> {
        lock(&self.kept).blocks.back().map(EegBlock::end_s)
    }

    /// The signal between two site times, with those of the `(onset_s, label)` markers that it covers.
    pub(super) fn cut(
        &self,
        from_s: f64,
        until_s: f64,
        markers: &[(f64, &str)],
    ) -> Option<MemoryRecording> {
        let wanted = |block: &&EegBlock| block.end_s() > from_s && block.start_s < until_s;
        let blocks = Vec::from_iter(lock(&self.kept).blocks.iter().filter(wanted).cloned());
        join(&blocks, markers)
    }
}

fn lock(kept: &Mutex<Blocks>) -> MutexGuard<'_, Blocks> {
    kept.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Blocks {
    fn push(&mut self, block: EegBlock) {
        if block.n_samples() == 0 || !block.end_s().is_finite() {
            return;
        }
        let oldest_s = block.start_s - self.keep_s;
        self.bytes += block.samples.len();
        self.blocks.push_back(block);
        while let Some(old) = self
            .blocks
            .pop_front_if(|old| self.bytes > MAX_BYTES || old.end_s() < oldest_s)
        {
            self.bytes -= old.samples.len();
        }
    }
}

/// One recording of the blocks that have the layout of the last one.
fn join(blocks: &[EegBlock], markers: &[(f64, &str)]) -> Option<MemoryRecording> {
    let last = blocks.last()?;
    let rate_hz = last.sample_rate_hz;
    let contents = (last.contents.iter()).map(|it| (it.r#type.as_str(), it.unit.as_str()));
    let mut info = Info {
        sample_rate_hz: rate_hz,
        channels: ChannelLayout::of_described(&last.channels, contents).channels,
        simulated: last.simulated,
        ..Info::default()
    };
    let (mut samples, mut unpacked) = (Vec::new(), Vec::new());
    let mut before: Option<&EegBlock> = None;
    for block in blocks
        .iter()
        .filter(|b| b.channels == last.channels && b.sample_rate_hz == rate_hz)
    {
        let stored = (samples.len() / last.channels.len()) as u64;
        let mut from_s = block.start_s;
        if let Some(before) = before {
            let next = before.first_sample.wrapping_add(before.n_samples() as u64);
            if (block.stream_id, block.first_sample) == (before.stream_id, next) {
                from_s = before.end_s();
            } else {
                let duration_s = (block.start_s - before.end_s()).max(0.0);
                info.gaps.push(Gap {
                    sample: stored,
                    duration_s,
                });
            }
        }
        for &(onset_s, label) in markers
            .iter()
            .filter(|(s, _)| (from_s..block.end_s()).contains(s))
        {
            let sample = stored + ((onset_s - block.start_s) * rate_hz).round() as u64;
            let onset_s = info.time_of(sample);
            info.markers.push(Marker {
                onset_s,
                sample,
                label: label.to_owned(),
            });
        }
        block.unpack_into(&mut unpacked);
        samples.extend_from_slice(&unpacked);
        before = Some(block);
    }
    info.markers.sort_by_key(|marker| marker.sample);
    Some(MemoryRecording::new(info, samples))
}

#[cfg(test)]
mod tests {
    use mindpace_eeg::Recording;

    use super::*;

    #[test]
    fn lost_blocks_become_a_gap_and_markers_keep_their_samples() {
        let mut kept = Blocks {
            keep_s: 3.5,
            ..Blocks::default()
        };
        for second in [0, 1, 2, 4, 5] {
            kept.push(EegBlock {
                channels: vec!["Pz".into()],
                sample_rate_hz: 10.0,
                first_sample: 10 * second,
                start_s: 100.0 + second as f64,
                samples: EegBlock::pack(&[0.0; 10]),
                ..EegBlock::default()
            });
        }
        let markers = [
            (100.5, "too old"),
            (102.3, "before"),
            (103.5, "lost"),
            (104.2, "after"),
        ];
        let recording = join(kept.blocks.make_contiguous(), &markers).unwrap();
        let info = recording.info();
        assert_eq!(
            info.gaps,
            [Gap {
                sample: 20,
                duration_s: 1.0
            }]
        );
        let kept = Vec::from_iter(
            info.markers
                .iter()
                .map(|marker| (&*marker.label, marker.sample)),
        );
        assert_eq!(kept, [("before", 13), ("after", 22)]);
    }
}
