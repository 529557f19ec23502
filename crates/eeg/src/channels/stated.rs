//! What is said about channels, before any of it is weighed.

/// What a file or a stream says of one channel. Each part may be empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StatedChannel {
    pub(crate) name: String,
    pub(crate) type_name: String,
    pub(crate) unit: String,
}

impl StatedChannel {
    /// Takes each part as it is spelled, such as `Cz`, `EEG` and `microvolts`.
    pub fn new(name: &str, type_name: &str, unit: &str) -> Self {
        Self {
            name: name.trim().to_owned(),
            type_name: type_name.trim().to_owned(),
            unit: unit.trim().to_owned(),
        }
    }
}

/// What is known about a file's channels from outside it.
#[derive(Default)]
pub(crate) struct Hints {
    /// The unit of the signals that state none.
    pub(crate) unit: Option<String>,
    /// The channels that a file beside it describes.
    pub(crate) listed: Vec<StatedChannel>,
}

impl Hints {
    /// Fills in the types and units that the file leaves empty.
    pub(super) fn complete(&self, mut stated: Vec<StatedChannel>) -> Vec<StatedChannel> {
        for channel in &mut stated {
            let Some(listed) = self.listed.iter().find(|it| it.name == channel.name) else {
                continue;
            };
            for (own, other) in [
                (&mut channel.type_name, &listed.type_name),
                (&mut channel.unit, &listed.unit),
            ] {
                if own.is_empty() {
                    own.clone_from(other);
                }
            }
        }
        stated
    }
}
