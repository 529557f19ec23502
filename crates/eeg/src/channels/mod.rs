//! Channels: what they carry, their units, and choosing among them. Every file format and every
//! live stream goes through [`ChannelLayout`], so one device reads alike however it is connected.

mod details;
mod electrodes;
mod evidence;
mod layout;
mod names;
mod stated;
mod types;
mod units;

pub use details::ChannelDetails;
use electrodes::Derivation;
pub use layout::ChannelLayout;
use names::Name;
pub(crate) use names::{is_marker_detail, words};
pub(crate) use stated::Hints;
pub use stated::StatedChannel;
pub use types::{Channel, ChannelKind, ChannelType};
pub use units::microvolts_per;

use crate::Error;

/// The index in `available` of each of `wanted`. An error lists those that are missing.
///
/// An exact name wins. Otherwise letter case and spaces do not matter, nor do the signal's type and
/// the reference that files add: `Cz` finds `EEG Cz-LE`, `EEG.Cz` and `Cz..`.
pub fn find_channels(
    available: &[impl AsRef<str>],
    wanted: &[impl AsRef<str>],
) -> Result<Vec<usize>, Error> {
    let names = || available.iter().map(AsRef::as_ref);
    let derivations: Vec<Derivation> = names().map(Derivation::of).collect();
    let (mut indices, mut missing) = (Vec::new(), Vec::new());
    for name in wanted.iter().map(AsRef::as_ref) {
        let derivation = Derivation::of(name);
        let found = names()
            .position(|other| other == name)
            .or_else(|| derivations.iter().position(|other| *other == derivation))
            .or_else(|| derivations.iter().position(|it| it.may_be(&derivation)));
        match found {
            Some(index) => indices.push(index),
            None => missing.push(name.to_owned()),
        }
    }
    if missing.is_empty() {
        return Ok(indices);
    }
    let available = names().map(str::to_owned).collect();
    Err(Error::MissingChannels { missing, available })
}

impl ChannelKind {
    /// What a channel carries, going by its name alone. [`ChannelLayout`] also weighs its stated
    /// type, its unit and the channels beside it.
    pub fn from_name(name: &str) -> Self {
        Name::of(name).channel_type().kind()
    }

    /// `eeg`, `trigger` or `auxiliary`.
    pub fn word(self) -> &'static str {
        match self {
            Self::Eeg => "eeg",
            Self::Trigger => "trigger",
            Self::Auxiliary => "auxiliary",
        }
    }
}

impl Channel {
    /// A channel whose kind follows from its name.
    pub fn named(name: impl Into<String>) -> Self {
        let name = name.into();
        let kind = ChannelKind::from_name(&name);
        Self { name, kind }
    }
}
