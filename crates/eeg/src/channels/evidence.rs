//! Which type each channel has, going by the names and the stated types of all.
//!
//! A stated type counts first. But many senders call every channel EEG, so a name that plainly means
//! something else overrules that one type. A name that says nothing is not EEG if the channels beside
//! it are named as electrodes.

use std::collections::BTreeSet;

use super::{
    ChannelType, StatedChannel,
    electrodes::is_on_scalp,
    names::{Name, is_marker_detail, words},
    units::is_placeholder,
};

/// With this many channels named as places on the scalp, an electrode would be named so too.
const MIN_NAMED_ELECTRODES: usize = 2;

/// What a channel's stated type says.
#[derive(Clone, Copy, PartialEq)]
enum StatedType {
    Unstated,
    Known(ChannelType),
    /// `misc` or `aux`, which some senders give to every channel.
    Vague,
    Unknown,
}

impl StatedType {
    fn of(type_name: &str) -> Self {
        match Name::of(type_name) {
            _ if is_placeholder(type_name) => Self::Unstated,
            Name::Sensor(channel_type) => Self::Known(channel_type),
            Name::Input => Self::Vague,
            _ if words(type_name).iter().any(|word| word == "eeg") => Self::Known(ChannelType::Eeg),
            _ => Self::Unknown,
        }
    }
}

/// The names and the stated types of all channels.
pub(super) struct Evidence<'a> {
    stated: &'a [StatedChannel],
    names: Vec<Name>,
    types: Vec<StatedType>,
    /// The sites for which a channel is named with no further word.
    sites: BTreeSet<String>,
    names_electrodes: bool,
    states_eeg: bool,
    is_all_vague: bool,
}

impl<'a> Evidence<'a> {
    pub(super) fn of(stated: &'a [StatedChannel]) -> Self {
        let names: Vec<_> = stated.iter().map(|it| Name::of(&it.name)).collect();
        let type_of = |channel: &StatedChannel| StatedType::of(&channel.type_name);
        let types: Vec<_> = stated.iter().map(type_of).collect();
        let site = |name: &Name| match name {
            Name::Electrode(site) => Some(site.clone()),
            _ => None,
        };
        let sites: BTreeSet<String> = names.iter().filter_map(site).collect();
        let n_on_scalp = sites.iter().filter(|site| is_on_scalp(site)).count();
        Self {
            names_electrodes: n_on_scalp >= MIN_NAMED_ELECTRODES,
            states_eeg: types.contains(&StatedType::Known(ChannelType::Eeg)),
            is_all_vague: types.iter().all(|&it| it == StatedType::Vague),
            stated,
            names,
            types,
            sites,
        }
    }

    /// A channel's type, whatever its unit. None if only the other channels speak against EEG.
    pub(super) fn judge(&self, at: usize) -> Option<ChannelType> {
        use ChannelType::{Eeg, Other, Trigger};
        let all_names = || self.stated.iter().map(|channel| channel.name.as_str());
        Some(match (self.types[at], &self.names[at]) {
            (_, Name::Sensor(Trigger)) if is_marker_detail(&self.stated[at].name, all_names()) => {
                Other
            }
            (_, Name::Sensor(Trigger)) => Trigger,
            (StatedType::Known(stated), _) if stated != Eeg && stated != Other => stated,
            (_, name @ (Name::Sensor(_) | Name::Input)) => name.channel_type(),
            (StatedType::Known(stated), _) => stated,
            (StatedType::Vague, Name::Electrode(_)) if self.is_all_vague => Eeg,
            (StatedType::Vague, _) => Other,
            (StatedType::Unknown, _) if self.states_eeg => Other,
            (_, Name::WithElectrode(site)) if self.sites.contains(site) => return None,
            (_, Name::Unknown) if self.names_electrodes => return None,
            (_, name) => name.channel_type(),
        })
    }

    /// Whether more speaks for EEG than that nothing speaks against it.
    pub(super) fn is_plainly_eeg(&self, at: usize) -> bool {
        self.types[at] == StatedType::Known(ChannelType::Eeg)
            || matches!(self.names[at], Name::Electrode(_) | Name::Numbered)
    }

    /// Whether it is one of the amplifier's own inputs, which share the electrodes' unit.
    pub(super) fn is_spare_input(&self, at: usize) -> bool {
        matches!(self.names[at], Name::Input | Name::Loose)
    }
}
