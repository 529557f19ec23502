//! The type, the unit and the scale of each channel, from what a file or a stream states.

use super::{
    Channel, ChannelDetails, ChannelKind, ChannelType, Hints, StatedChannel,
    evidence::Evidence,
    units::{MICROVOLTS, Unit, microvolts_per},
};

/// The most names that a warning lists.
const MAX_LISTED: usize = 12;
/// What follows the 8 electrodes in the stream of g.tec's Unicorn, which describes none of its
/// channels: acceleration, rotation, the battery, a counter and a flag.
const UNICORN_UNITS: [&str; 9] = ["g", "g", "g", "deg/s", "deg/s", "deg/s", "%", "", ""];
const UNICORN_ELECTRODES: usize = 8;

/// What each channel of a recording or a stream carries. The lists are in the order of the samples.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ChannelLayout {
    /// Each name and kind.
    pub channels: Vec<Channel>,
    /// Each type and unit.
    pub details: Vec<ChannelDetails>,
    /// What each stored value is multiplied by, which brings voltages to microvolts.
    pub factors: Vec<f64>,
    /// What had to be assumed.
    pub warnings: Vec<String>,
}

/// The unit that the user gave, and how far it reaches.
#[derive(Clone, Copy)]
enum GivenUnit<'a> {
    WhereUnstated(Option<&'a str>),
    Everywhere(&'a str),
}

impl ChannelLayout {
    /// The channels of a live Lab Streaming Layer stream. A `unit` replaces the stream's own
    /// voltages, and leaves triggers and other sensors alone.
    pub fn of_lsl_stream(name: &str, stated: Vec<StatedChannel>, unit: Option<&str>) -> Self {
        let unit = unit.map_or(GivenUnit::WhereUnstated(None), GivenUnit::Everywhere);
        Self::of_lsl(name, stated, unit)
    }

    /// Channels whose samples have been scaled already, with the BIDS type and the unit of each.
    /// Unless there is one such pair for each name, the names alone decide.
    pub fn of_described<'a>(
        names: &[String],
        types_and_units: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Self {
        let described: Vec<_> = types_and_units.into_iter().collect();
        if described.len() != names.len() {
            let named = |name: &String| StatedChannel {
                name: name.clone(),
                ..StatedChannel::default()
            };
            return Self::of_file(names.iter().map(named).collect(), &Hints::default());
        }
        let mut layout = Self::default();
        for (name, (type_name, unit)) in names.iter().zip(described) {
            layout.push(name, ChannelType::from_bids_name(type_name), unit, 1.0);
        }
        layout
    }

    pub(crate) fn of_file(stated: Vec<StatedChannel>, hints: &Hints) -> Self {
        let unit = GivenUnit::WhereUnstated(hints.unit.as_deref());
        Self::weigh(&hints.complete(stated), unit, false)
    }

    pub(crate) fn of_xdf_stream(name: &str, stated: Vec<StatedChannel>, hints: &Hints) -> Self {
        let unit = GivenUnit::WhereUnstated(hints.unit.as_deref());
        Self::of_lsl(name, hints.complete(stated), unit)
    }

    fn of_lsl(stream: &str, mut stated: Vec<StatedChannel>, unit: GivenUnit) -> Self {
        let is_undescribed = |it: &StatedChannel| it.name.is_empty() && it.type_name.is_empty();
        let is_undescribed = stated.iter().all(is_undescribed);
        let is_unicorn = stream.starts_with("UN-") || stream.to_lowercase().contains("unicorn");
        if is_undescribed && is_unicorn && stated.len() == UNICORN_ELECTRODES + UNICORN_UNITS.len()
        {
            for (channel, unit) in stated[UNICORN_ELECTRODES..].iter_mut().zip(UNICORN_UNITS) {
                *channel = StatedChannel::new("", "misc", unit);
            }
        }
        for (channel, number) in stated.iter_mut().zip(1..) {
            if channel.name.is_empty() {
                channel.name = format!("Ch{number}");
            }
        }
        let mut layout = Self::weigh(&stated, unit, true);
        if is_undescribed {
            let is_eeg = |channel: &&Channel| channel.kind == ChannelKind::Eeg;
            layout.warnings.push(format!(
                "stream {stream:?} names no channels, so {} of its {} were taken as EEG; \
                 --channels chooses others to train on",
                layout.channels.iter().filter(is_eeg).count(),
                stated.len()
            ));
        }
        layout
    }

    fn weigh(stated: &[StatedChannel], given: GivenUnit, is_lsl: bool) -> Self {
        let evidence = Evidence::of(stated);
        let types: Vec<_> = (0..stated.len()).map(|at| evidence.judge(at)).collect();
        let units: Vec<_> = stated.iter().map(|it| Unit::of(&it.unit, is_lsl)).collect();
        // A unit such as `counts` tells a sensor from the electrodes only if they have another.
        let unit_tells = (types.iter().zip(&units))
            .any(|(&found, &unit)| found == Some(ChannelType::Eeg) && unit != Unit::Other);
        let (given_unit, overrules) = match given {
            GivenUnit::WhereUnstated(unit) => (unit, false),
            GivenUnit::Everywhere(unit) => (Some(unit), true),
        };
        let given_factor = given_unit.and_then(microvolts_per);
        let mut layout = Self::default();
        let (mut doubtful, mut odd_unit, mut is_given_used) = (Vec::new(), None, false);
        for (at, channel) in stated.iter().enumerate() {
            let (mut channel_type, mut unit) = (types[at].unwrap_or(ChannelType::Other), units[at]);
            if types[at].is_none() && unit != Unit::Other {
                doubtful.push(channel.name.as_str());
            } else if channel_type == ChannelType::Eeg && unit == Unit::Other {
                if unit_tells || !evidence.is_plainly_eeg(at) {
                    channel_type = ChannelType::Other;
                } else {
                    (odd_unit, unit) = (Some(&channel.unit), Unit::Unstated);
                }
            }
            let is_biopotential = channel_type.is_biopotential();
            let may_be_voltage = is_biopotential
                || (channel_type == ChannelType::Other && evidence.is_spare_input(at));
            let stated_factor = match unit {
                Unit::Voltage(factor) if channel_type != ChannelType::Trigger => Some(factor),
                Unit::PowerOfTen(factor) if is_biopotential => Some(factor),
                _ => None,
            };
            let takes_given = match unit {
                Unit::Unstated => may_be_voltage,
                _ => overrules && may_be_voltage && stated_factor.is_some(),
            };
            let factor = (given_factor.filter(|_| takes_given))
                .or(stated_factor)
                .or((is_biopotential && unit == Unit::Unstated).then_some(1.0));
            is_given_used |= is_biopotential && factor == given_factor;
            let unit = match (factor, unit) {
                (Some(_), _) => MICROVOLTS,
                (None, Unit::Other) if channel_type != ChannelType::Trigger => &channel.unit,
                _ => "",
            };
            layout.push(&channel.name, channel_type, unit, factor.unwrap_or(1.0));
        }
        layout.warn_of_doubtful(&doubtful);
        layout.warnings.extend(match (given_unit, odd_unit) {
            (Some(unit), _) if !is_given_used && unit_tells => Some(format!(
                "--unit {unit} was not used, since the electrodes state a unit of their own"
            )),
            (None, Some(unit)) => Some(format!(
                "the electrodes' unit {unit:?} is no voltage and was taken as µV; --unit gives another"
            )),
            _ => None,
        });
        layout
    }

    fn push(&mut self, name: &str, channel_type: ChannelType, unit: &str, factor: f64) {
        self.channels.push(Channel {
            name: name.to_owned(),
            kind: channel_type.kind(),
        });
        self.details.push(ChannelDetails {
            channel_type,
            unit: unit.to_owned(),
        });
        self.factors.push(factor);
    }

    fn warn_of_doubtful(&mut self, names: &[&str]) {
        if names.is_empty() {
            return;
        }
        let mut listed = names[..names.len().min(MAX_LISTED)].join(", ");
        if names.len() > MAX_LISTED {
            listed += &format!(" and {} more", names.len() - MAX_LISTED);
        }
        self.warnings.push(format!(
            "not named like the electrodes, and so not taken as EEG: {listed}; \
             --channels chooses others to train on"
        ));
    }
}
