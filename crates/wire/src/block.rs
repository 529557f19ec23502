//! The samples of an [`EegBlock`] as numbers.

use bytes::Bytes;

use crate::EegBlock;

const _: () = assert!(
    cfg!(target_endian = "little"),
    "samples are copied as they lie in memory"
);

impl EegBlock {
    /// Packs interleaved microvolts for the `samples` field.
    pub fn pack(samples: &[f32]) -> Bytes {
        Bytes::copy_from_slice(bytemuck::cast_slice(samples))
    }

    /// The number of whole samples of each channel.
    pub fn n_samples(&self) -> usize {
        let frame_bytes = self.channels.len() * size_of::<f32>();
        self.samples.len().checked_div(frame_bytes).unwrap_or(0)
    }

    /// Replaces the contents of `out` with the interleaved microvolts, reusing its memory.
    pub fn unpack_into(&self, out: &mut Vec<f32>) {
        out.resize(self.n_samples() * self.channels.len(), 0.0);
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(out);
        bytes.copy_from_slice(&self.samples[..bytes.len()]);
    }

    /// When the sample after the last one is measured.
    pub fn end_s(&self) -> f64 {
        self.start_s + self.n_samples() as f64 / self.sample_rate_hz
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_samples_are_unpacked() {
        let block = EegBlock {
            channels: vec!["Cz".into(), "Pz".into()],
            samples: EegBlock::pack(&[1.0, 2.0, 3.0, 4.0, 5.0]),
            sample_rate_hz: 4.0,
            ..EegBlock::default()
        };
        let mut out = vec![9.0; 7];
        block.unpack_into(&mut out);
        assert_eq!(out, [1.0, 2.0, 3.0, 4.0]);
        assert_eq!(block.end_s(), 0.5);
        assert_eq!(EegBlock::default().n_samples(), 0);
    }
}
