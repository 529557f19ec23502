//! Binary data files.

use std::fs::File;

use super::header::{BinaryFormat, Header};
use crate::{
    Info,
    source::{Fault, Source, read_at, scale},
};

pub(super) struct BinaryData {
    file: File,
    format: BinaryFormat,
    factors: Vec<f64>,
    /// In a vectorized file, the samples from the start of one channel to that of the next.
    stride: Option<u64>,
    bytes: Vec<u8>,
    channel: Vec<f32>,
}

impl BinaryData {
    /// Sets `info.n_samples` to what the file holds whole.
    pub(super) fn open(
        file: File,
        header: &Header,
        format: BinaryFormat,
        info: &mut Info,
    ) -> Result<Self, Fault> {
        let n_bytes = file
            .metadata()?
            .len()
            .saturating_sub(format.leading_bytes)
            .saturating_sub(format.trailing_bytes);
        let (n_channels, value_bytes) = (
            header.factors.len() as u64,
            format.sample_type.n_bytes() as u64,
        );
        let n_values = n_bytes / value_bytes;
        let is_ragged = !n_bytes.is_multiple_of(n_channels * value_bytes);
        let stride = header
            .vectorized
            .then(|| header.n_samples.unwrap_or(n_values / n_channels));
        info.n_samples = match stride {
            None => n_values / n_channels,
            Some(_) if is_ragged && header.n_samples.is_none() => {
                return Err("the data is cut short, and where each channel starts is unknown; add DataPoints to the header".into());
            }
            Some(stride) => n_values
                .saturating_sub(stride.saturating_mul(n_channels - 1))
                .min(stride),
        };
        if is_ragged && header.n_samples.is_none() {
            info.warnings
                .push("the data is cut short; its last, partial sample was left out".to_owned());
        }
        Ok(Self {
            file,
            format,
            factors: header.factors.clone(),
            stride,
            bytes: Vec::new(),
            channel: Vec::new(),
        })
    }

    fn read_values(&mut self, first: u64, count: usize) -> Result<(), Fault> {
        let size = self.format.sample_type.n_bytes();
        let offset = self.format.leading_bytes + first * size as u64;
        read_at(&mut self.file, offset, count * size, &mut self.bytes)?;
        if self.format.big_endian {
            self.bytes.chunks_exact_mut(size).for_each(<[u8]>::reverse);
        }
        Ok(())
    }
}

impl Source for BinaryData {
    fn fill(&mut self, position: u64, n_samples: usize, out: &mut Vec<f32>) -> Result<(), Fault> {
        let (n_channels, sample_type) = (self.factors.len(), self.format.sample_type);
        if let Some(stride) = self.stride {
            out.resize(n_samples * n_channels, 0.0);
            for channel in 0..n_channels {
                self.read_values(channel as u64 * stride + position, n_samples)?;
                self.channel.clear();
                sample_type.decode(&self.bytes, &mut self.channel);
                for (sample, &value) in out.chunks_exact_mut(n_channels).zip(&self.channel) {
                    sample[channel] = value;
                }
            }
        } else {
            self.read_values(position * n_channels as u64, n_samples * n_channels)?;
            sample_type.decode(&self.bytes, out);
        }
        scale(out, &self.factors);
        Ok(())
    }
}
