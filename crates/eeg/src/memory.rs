//! A recording that is held in memory.

use crate::{ChannelDetails, Error, Info, Recording};

/// A recording that is held in memory.
#[derive(Clone, Debug)]
pub struct MemoryRecording {
    info: Info,
    /// Those of the recording that it was loaded from, if any.
    details: Option<Vec<ChannelDetails>>,
    samples: Vec<f32>,
    position: u64,
}

impl MemoryRecording {
    /// Takes interleaved samples, and sets `info.n_samples` from their number.
    pub fn new(mut info: Info, samples: Vec<f32>) -> Self {
        info.n_samples = samples.len().checked_div(info.channels.len()).unwrap_or(0) as u64;
        Self {
            info,
            details: None,
            samples,
            position: 0,
        }
    }

    /// Reads all of another recording, from its start.
    pub fn load(recording: &mut dyn Recording) -> Result<Self, Error> {
        recording.rewind()?;
        let (mut samples, mut block) = (Vec::new(), Vec::new());
        while recording.read(4096, &mut block)? > 0 {
            samples.extend_from_slice(&block);
        }
        Ok(Self {
            details: Some(recording.channel_details()),
            ..Self::new(recording.info().clone(), samples)
        })
    }

    /// All channels of the first sample, then of the second.
    pub fn samples(&self) -> &[f32] {
        &self.samples
    }
}

impl Recording for MemoryRecording {
    fn info(&self) -> &Info {
        &self.info
    }

    fn read(&mut self, max_samples: usize, out: &mut Vec<f32>) -> Result<usize, Error> {
        let n_samples = self.info.block_len(self.position, max_samples);
        let n_channels = self.info.channels.len();
        out.clear();
        out.extend_from_slice(
            &self.samples[self.position as usize * n_channels..][..n_samples * n_channels],
        );
        self.position += n_samples as u64;
        Ok(n_samples)
    }

    fn rewind(&mut self) -> Result<(), Error> {
        self.position = 0;
        Ok(())
    }

    fn channel_details(&self) -> Vec<ChannelDetails> {
        let implied = || self.info.channels.iter().map(ChannelDetails::implied_by);
        self.details.clone().unwrap_or_else(|| implied().collect())
    }
}
