//! A recording played back as it is, over and over.

use mindpace_eeg::{ChannelKind, Info, Recording};

use super::{Error, Source, Stimulus};

/// Samples read from the file at a time.
pub(super) const BLOCK_SAMPLES: usize = 1024;

/// The EEG channels of a recording, in a loop. It is deaf to stimuli, and closes up gaps.
pub struct Replay {
    recording: Box<dyn Recording>,
    electrodes: Electrodes,
    first_sample: u64,
    from_s: f64,
    /// The index in the recording of the next sample that it will give.
    position: u64,
    block: Vec<f32>,
}

impl Replay {
    /// Plays `recording` from `from_s` to its end, and then from `from_s` again.
    pub fn new(mut recording: Box<dyn Recording>, from_s: f64) -> Result<Self, Error> {
        recording.rewind()?;
        let electrodes = Electrodes::of(recording.info());
        let first_sample = first_sample_from(recording.info(), from_s);
        if electrodes.names.is_empty() || first_sample >= recording.info().n_samples {
            return Err(Error::Empty { from_s });
        }
        Ok(Self {
            recording,
            electrodes,
            first_sample,
            from_s,
            position: 0,
            block: Vec::new(),
        })
    }

    /// The samples of each channel in one pass.
    pub fn n_samples(&self) -> u64 {
        self.recording.info().n_samples - self.first_sample
    }
}

impl Source for Replay {
    fn channels(&self) -> &[String] {
        &self.electrodes.names
    }

    fn sample_rate_hz(&self) -> f64 {
        self.recording.info().sample_rate_hz
    }

    fn stimulate(&mut self, _: Stimulus) {}

    fn pull(&mut self, n_samples: usize, out: &mut Vec<f32>) -> Result<(), Error> {
        out.clear();
        let mut missing = n_samples;
        while missing > 0 {
            let to_skip = self.first_sample.saturating_sub(self.position) as usize;
            let wanted = if to_skip > 0 { to_skip } else { missing };
            let read = self
                .recording
                .read(wanted.min(BLOCK_SAMPLES), &mut self.block)?;
            if read == 0 {
                if self.position <= self.first_sample {
                    return Err(Error::Empty {
                        from_s: self.from_s,
                    });
                }
                self.recording.rewind()?;
                self.position = 0;
                continue;
            }
            self.position += read as u64;
            if to_skip == 0 {
                self.electrodes.pick(&self.block, out);
                missing -= read;
            }
        }
        Ok(())
    }
}

/// The channels of a recording that carry EEG.
pub(super) struct Electrodes {
    pub(super) names: Vec<String>,
    columns: Vec<usize>,
    n_columns: usize,
}

impl Electrodes {
    pub(super) fn of(info: &Info) -> Self {
        let channels = info.channels.iter().enumerate();
        let (columns, names) = channels
            .filter(|(_, channel)| channel.kind == ChannelKind::Eeg)
            .map(|(column, channel)| (column, channel.name.clone()))
            .unzip();
        Self {
            names,
            columns,
            n_columns: info.channels.len(),
        }
    }

    /// Appends these channels of `block`, which holds all channels, to `out`.
    pub(super) fn pick(&self, block: &[f32], out: &mut Vec<f32>) {
        for sample in block.chunks_exact(self.n_columns) {
            out.extend(self.columns.iter().map(|&column| sample[column]));
        }
    }
}

/// The first stored sample at or after `from_s`, which counts gaps.
pub(super) fn first_sample_from(info: &Info, from_s: f64) -> u64 {
    let mut missing_s = 0.0;
    let mut earliest = 0;
    for gap in &info.gaps {
        if gap.sample as f64 / info.sample_rate_hz + missing_s >= from_s {
            break;
        }
        missing_s += gap.duration_s;
        earliest = gap.sample;
    }
    earliest.max(((from_s - missing_s) * info.sample_rate_hz).ceil() as u64)
}
