//! Recordings whose markers only begin blocks of rest or work.

use mindpace_eeg::{Error, Info, LabelMatcher, Marker, Recording};
use mindpace_signal::quantile::upper_median;

use crate::Pipeline;

/// Markers that typically lie this many windows apart begin blocks.
const WINDOWS_IN_A_BLOCK: f64 = 5.0;

/// Whether the markers with these `labels` lie so far apart that each must begin a block, and not
/// just one window.
pub fn markers_begin_blocks(info: &Info, pipeline: &Pipeline, labels: &[String]) -> bool {
    let lengths = blocks(info, labels).map(|(marker, end)| (end - marker.sample) as f64);
    upper_median(lengths) >= WINDOWS_IN_A_BLOCK * pipeline.span_s() * info.sample_rate_hz
}

/// The recording with each block of one of these `labels` filled with markers, a window of the
/// pipeline apart. A block lasts until the next marker of any label, or the end.
pub fn with_windows(
    recording: Box<dyn Recording>,
    pipeline: &Pipeline,
    labels: &[String],
) -> Box<dyn Recording> {
    let info = recording.info();
    let samples_in = |time_s: f64| (time_s * info.sample_rate_hz).round() as i64;
    let [from, until] = pipeline.window_s().map(samples_in);
    // The others stay, so that an error about a label can list those that there are.
    let begun = mindpace_eeg::count_labels(blocks(info, labels).map(|(marker, _)| marker));
    let mut markers = info.markers.clone();
    markers.retain(|marker| !begun.contains_key(marker.label.as_str()));
    for (marker, end) in blocks(info, labels) {
        let onsets = (marker.sample as i64 - from.min(0)..=end as i64 - until)
            .step_by((until - from).max(1) as usize);
        markers.extend(onsets.map(|sample| Marker {
            onset_s: info.time_of(sample as u64),
            sample: sample as u64,
            label: marker.label.clone(),
        }));
    }
    markers.sort_by_key(|marker| marker.sample);
    let info = Info {
        markers,
        ..info.clone()
    };
    Box::new(Remarked { info, recording })
}

/// Each marker with one of the `labels`, and the sample at which its block ends.
fn blocks<'a>(info: &'a Info, labels: &[String]) -> impl Iterator<Item = (&'a Marker, u64)> {
    let begins = LabelMatcher::new(labels).select(&info.markers).into_iter();
    begins
        .filter(|marker| marker.sample < info.n_samples)
        .map(|marker| {
            let next = info
                .markers
                .partition_point(|it| it.sample <= marker.sample);
            let end = info.markers.get(next).map_or(u64::MAX, |next| next.sample);
            (marker, end.clamp(marker.sample, info.n_samples))
        })
}

/// A recording with other markers.
struct Remarked {
    info: Info,
    recording: Box<dyn Recording>,
}

impl Recording for Remarked {
    fn info(&self) -> &Info {
        &self.info
    }

    fn read(&mut self, max_samples: usize, out: &mut Vec<f32>) -> Result<usize, Error> {
        self.recording.read(max_samples, out)
    }

    fn rewind(&mut self) -> Result<(), Error> {
        self.recording.rewind()
    }
}
