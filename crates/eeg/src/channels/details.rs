//! What an export has to know of a channel beyond its kind.

use super::{Channel, ChannelKind, ChannelType, names::Name, units::MICROVOLTS};

/// The type of a channel, and the unit of its samples as they are read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ChannelDetails {
    /// What it measures.
    pub channel_type: ChannelType,
    /// `µV` for every voltage. Empty if it is not known.
    pub unit: String,
}

impl ChannelDetails {
    /// What a channel's kind and name imply.
    pub(crate) fn implied_by(channel: &Channel) -> Self {
        let by_name = Name::of(&channel.name).channel_type();
        let channel_type = match channel.kind {
            ChannelKind::Eeg => ChannelType::Eeg,
            ChannelKind::Trigger => ChannelType::Trigger,
            ChannelKind::Auxiliary if by_name.kind() == ChannelKind::Auxiliary => by_name,
            ChannelKind::Auxiliary => ChannelType::Other,
        };
        let unit = channel_type.is_biopotential().then_some(MICROVOLTS);
        Self {
            channel_type,
            unit: unit.unwrap_or_default().to_owned(),
        }
    }
}
