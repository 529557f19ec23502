//! What all file readers share: the position, and blocks that stop at gaps.

use std::{
    io::{self, Read, Seek, SeekFrom},
    path::{Path, PathBuf},
};

use crate::{ChannelDetails, ChannelKind, ChannelLayout, Error, Info, Recording};

/// A P300 has most of its power below 10 Hz, which takes twice that rate.
const MIN_P300_RATE_HZ: f64 = 20.0;

/// Why a reader failed. [`Fault::at`] adds the file.
#[derive(Debug)]
pub(crate) enum Fault {
    Io(io::Error),
    Invalid(String),
    /// Names its file already.
    Located(Error),
}

impl Fault {
    pub(crate) fn at(self, path: &Path) -> Error {
        match self {
            Self::Io(cause) => Error::io(path, cause),
            Self::Invalid(problem) => Error::invalid(path, problem),
            Self::Located(error) => error,
        }
    }

    pub(crate) fn changed() -> Self {
        "the file changed while it was being read".into()
    }
}

impl From<io::Error> for Fault {
    fn from(cause: io::Error) -> Self {
        Self::Io(cause)
    }
}

impl From<String> for Fault {
    fn from(problem: String) -> Self {
        Self::Invalid(problem)
    }
}

impl From<&str> for Fault {
    fn from(problem: &str) -> Self {
        Self::Invalid(problem.to_owned())
    }
}

impl From<mindpace_text::Error> for Fault {
    fn from(error: mindpace_text::Error) -> Self {
        Self::Located(error.into())
    }
}

/// The samples of a file whose [`Info`] is known.
pub(crate) trait Source: Send {
    /// Appends `n_samples` interleaved samples from `position`, which is 0 or where the last call
    /// ended.
    fn fill(&mut self, position: u64, n_samples: usize, out: &mut Vec<f32>) -> Result<(), Fault>;

    /// A channel's own rate as a share of the recording's.
    fn rate_share(&self, _channel: usize) -> f64 {
        1.0
    }
}

/// What opening a file gives.
pub(crate) type Opened = (Info, Vec<ChannelDetails>, Box<dyn Source>);

impl Info {
    /// Takes a layout's channels and warnings, and gives back its details and factors.
    pub(crate) fn adopt(&mut self, layout: ChannelLayout) -> (Vec<ChannelDetails>, Vec<f64>) {
        self.channels = layout.channels;
        self.warnings.extend(layout.warnings);
        (layout.details, layout.factors)
    }
}

pub(crate) struct FileRecording {
    path: PathBuf,
    pub(crate) info: Info,
    details: Vec<ChannelDetails>,
    source: Box<dyn Source>,
    position: u64,
}

impl FileRecording {
    pub(crate) fn new(path: &Path, (info, details, source): Opened) -> Self {
        Self {
            path: path.to_owned(),
            info,
            details,
            source,
            position: 0,
        }
    }

    /// Puts the markers in order, and warns of what any format can get wrong.
    pub(crate) fn finish(&mut self) {
        let info = &mut self.info;
        info.markers.sort_by(|a, b| a.onset_s.total_cmp(&b.onset_s));
        let is_outside =
            |marker: &&crate::Marker| marker.sample >= info.n_samples || marker.onset_s < 0.0;
        let n_outside = info.markers.iter().filter(is_outside).count();
        if info.n_samples == 0 {
            info.warnings.push("the file holds no samples".to_owned());
        } else if n_outside > 0 {
            info.warnings.push(format!(
                "markers before the first sample or after the last: {n_outside}"
            ));
        }
        let has_eeg = info.channels.iter().any(|it| it.kind == ChannelKind::Eeg);
        if has_eeg && info.sample_rate_hz < MIN_P300_RATE_HZ {
            info.warnings.push(format!(
                "a rate of {:.3} Hz is too low for a P300, which needs {MIN_P300_RATE_HZ} Hz; \
                 set the program's recording interval so that it keeps every sample",
                info.sample_rate_hz
            ));
        }
    }
}

impl Recording for FileRecording {
    fn info(&self) -> &Info {
        &self.info
    }

    fn read(&mut self, max_samples: usize, out: &mut Vec<f32>) -> Result<usize, Error> {
        out.clear();
        let n_samples = self.info.block_len(self.position, max_samples);
        if n_samples > 0 {
            let filled = self.source.fill(self.position, n_samples, out);
            filled.map_err(|fault| fault.at(&self.path))?;
            self.position += n_samples as u64;
        }
        Ok(n_samples)
    }

    fn rewind(&mut self) -> Result<(), Error> {
        self.position = 0;
        Ok(())
    }

    fn stored_rate_hz(&self, channel: usize) -> f64 {
        self.info.sample_rate_hz * self.source.rate_share(channel)
    }

    fn channel_details(&self) -> Vec<ChannelDetails> {
        self.details.clone()
    }
}

/// Replaces `bytes` with `len` bytes from `offset`.
pub(crate) fn read_at(
    file: &mut (impl Read + Seek),
    offset: u64,
    len: usize,
    bytes: &mut Vec<u8>,
) -> io::Result<()> {
    bytes.resize(len, 0);
    file.seek(SeekFrom::Start(offset))?;
    file.read_exact(bytes)
}

/// Multiplies each channel of interleaved samples by its factor.
pub(crate) fn scale(samples: &mut [f32], factors: &[f64]) {
    if factors.iter().all(|&factor| factor == 1.0) {
        return;
    }
    vectorised(
        #[inline(always)]
        || {
            for sample in samples.chunks_exact_mut(factors.len()) {
                for (value, factor) in sample.iter_mut().zip(factors) {
                    *value = (f64::from(*value) * factor) as f32;
                }
            }
        },
    );
}

/// Runs an `#[inline(always)]` closure with the widest vectors that the processor has. Any closure
/// but a `FnOnce` would be called through a shim, which keeps to the narrowest.
fn vectorised(work: impl FnOnce()) {
    pulp::Arch::new().dispatch(work);
}
