//! Where EEG comes from, as `--eeg` and `eeg.source` name it.

use std::{fmt, path::PathBuf, str::FromStr};

use serde::{Deserialize, Serialize};

const FORMS: &str = "synthetic, spliced:FILE, replay:FILE, lsl, lsl:NAME, rda:HOST:PORT or none";
/// Where BrainVision Recorder serves 32-bit samples.
const RDA_PORT: u16 = 51244;

/// A source of EEG.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub enum SourceSpec {
    /// Generated to follow the operator.
    #[default]
    Synthetic,
    /// A recording, rearranged to follow the operator.
    Spliced(PathBuf),
    /// A recording as it is.
    Replay(PathBuf),
    /// The Lab Streaming Layer stream with this name or type, or the one of type EEG.
    Lsl(Option<String>),
    /// BrainVision Recorder's Remote Data Access at this `HOST:PORT`.
    Rda(String),
    /// No EEG.
    None,
}

impl SourceSpec {
    /// Whether the signal is anything but the operator's live response.
    pub fn is_simulated(&self) -> bool {
        matches!(self, Self::Synthetic | Self::Spliced(_) | Self::Replay(_))
    }

    /// The recording that it reads, if any.
    pub fn path_mut(&mut self) -> Option<&mut PathBuf> {
        match self {
            Self::Spliced(path) | Self::Replay(path) => Some(path),
            _ => None,
        }
    }
}

impl FromStr for SourceSpec {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.split_once(':').unwrap_or((text, "")) {
            ("synthetic", "") => Ok(Self::Synthetic),
            ("none", "") => Ok(Self::None),
            (kind @ ("spliced" | "replay"), "") => Err(format!("{kind} needs a recording: write {kind}:FILE")),
            ("spliced", path) => Ok(Self::Spliced(path.into())),
            ("replay", path) => Ok(Self::Replay(path.into())),
            ("lsl", "") => Ok(Self::Lsl(None)),
            ("lsl", name) => Ok(Self::Lsl(Some(name.into()))),
            ("rda", address) => rda_address(address).map(Self::Rda).ok_or_else(|| {
                format!("{text:?} names no Recorder: write rda:HOST:PORT, such as rda:localhost:{RDA_PORT}")
            }),
            _ => Err(format!("{text:?} is not a source of EEG: use {FORMS}")),
        }
    }
}

fn rda_address(address: &str) -> Option<String> {
    let (host, port) = match address.rsplit_once(':') {
        Some((host, port)) if !address.ends_with(']') => (host, port.parse().ok()?),
        _ => (address, RDA_PORT),
    };
    (!host.is_empty() && port != 0).then(|| format!("{host}:{port}"))
}

impl fmt::Display for SourceSpec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Synthetic => f.write_str("synthetic"),
            Self::Spliced(path) => write!(f, "spliced:{}", path.display()),
            Self::Replay(path) => write!(f, "replay:{}", path.display()),
            Self::Lsl(None) => f.write_str("lsl"),
            Self::Lsl(Some(name)) => write!(f, "lsl:{name}"),
            Self::Rda(address) => write!(f, "rda:{address}"),
            Self::None => f.write_str("none"),
        }
    }
}

impl TryFrom<String> for SourceSpec {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<SourceSpec> for String {
    fn from(source: SourceSpec) -> Self {
        source.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_source_reads_back_as_written() {
        let sources = [
            "synthetic",
            "none",
            r"spliced:C:\a b.vhdr",
            "replay:x.xdf",
            "lsl",
            "lsl:Muse: 2",
            "rda:[::1]:51234",
        ];
        for text in sources {
            assert_eq!(text.parse::<SourceSpec>().unwrap().to_string(), text);
        }
        assert_eq!("rda:lab".parse(), Ok(SourceSpec::Rda("lab:51244".into())));
    }

    #[test]
    fn a_wrong_source_is_told_the_right_form() {
        for (text, remedy) in [
            ("", FORMS),
            ("a.vhdr", FORMS),
            ("replay", "replay:FILE"),
            ("rda:lab:x", "HOST:PORT"),
            ("rda", "HOST:PORT"),
        ] {
            assert!(
                text.parse::<SourceSpec>().unwrap_err().contains(remedy),
                "{text}"
            );
        }
    }
}
