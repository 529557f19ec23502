//! Why a report could not be made.

use mindpace_text::InvalidSetting;

/// Why a report, or a part of one, could not be made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A setting is outside its range.
    #[error(transparent)]
    Setting(#[from] InvalidSetting),
    /// The data do not allow the analysis.
    #[error("{0}")]
    Data(String),
    /// A recording could not be read.
    #[error(transparent)]
    Recording(#[from] mindpace_eeg::Error),
    /// A detector could not be loaded, trained or applied.
    #[error(transparent)]
    Detector(#[from] mindpace_decode::Error),
    /// A text file could not be read.
    #[error(transparent)]
    Text(#[from] mindpace_text::Error),
}

/// Fails with [`Error::Setting`] unless `holds`.
pub(crate) fn require(
    holds: bool,
    key: &str,
    value: impl std::fmt::Debug,
    allowed: &str,
) -> Result<(), Error> {
    Ok(InvalidSetting::unless(holds, key, value, allowed)?)
}

/// Checks that `span` rises and lies within `bounds`.
pub(crate) fn require_span(key: &str, span: [f64; 2], bounds: [f64; 2]) -> Result<(), Error> {
    let holds = bounds[0] <= span[0] && span[0] < span[1] && span[1] <= bounds[1];
    require(
        holds,
        key,
        span,
        &format!("two rising numbers from {} to {}", bounds[0], bounds[1]),
    )
}

impl Error {
    /// Names the file or the part of a study that it is about.
    pub(crate) fn about(self, source: &str) -> Self {
        Self::Data(format!("{source}: {self}"))
    }
}
