//! What holds of every recording, however odd its file. The fuzz targets check it too.

use mindpace_eeg::{Error, Recording};

/// Reads all samples in blocks of `block_len`, and asserts the contract on the way.
pub(crate) fn read_checked(
    recording: &mut dyn Recording,
    block_len: usize,
) -> Result<Vec<f32>, Error> {
    let info = recording.info().clone();
    assert!(info.sample_rate_hz.is_finite() && info.sample_rate_hz > 0.0);
    assert!(info.markers.iter().all(|marker| marker.onset_s.is_finite()));
    assert!(info.markers.is_sorted_by_key(|marker| marker.onset_s));
    assert!(info.gaps.is_sorted_by(|a, b| a.sample < b.sample));
    assert!(
        info.gaps
            .iter()
            .all(|gap| (1..info.n_samples).contains(&gap.sample))
    );
    assert!(
        info.gaps
            .iter()
            .all(|gap| gap.duration_s.is_finite() && gap.duration_s >= 0.0)
    );
    let (mut samples, mut block, mut position) = (Vec::new(), Vec::new(), 0);
    while let n_samples @ 1.. = recording.read(block_len, &mut block)? {
        assert!(n_samples <= block_len);
        assert_eq!(block.len(), n_samples * info.channels.len());
        let inside = position + 1..position + n_samples as u64;
        assert!(!info.gaps.iter().any(|gap| inside.contains(&gap.sample)));
        position = inside.end;
        samples.extend_from_slice(&block);
    }
    assert_eq!(position, info.n_samples);
    Ok(samples)
}
