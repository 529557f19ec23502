//! How epochs are prepared for averaging.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, require, require_span};

/// How epochs are prepared for averaging. The defaults are those of Kirchner et al. 2016.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ErpSettings {
    /// Edges of the zero-phase band-pass.
    pub band_hz: [f64; 2],
    /// First and last time of an epoch. The part before 0 is the baseline, whose mean is subtracted.
    pub epoch_s: [f64; 2],
    /// What the channels are measured against.
    pub reference: Reference,
    /// The electrode that the amplifier measured against, such as `FCz`. Under another reference it
    /// is restored as a channel.
    pub recording_reference: Option<String>,
    /// An epoch in which a channel goes beyond plus or minus this is rejected.
    pub reject_uv: f64,
    /// Where the peak is looked for.
    pub peak_s: [f64; 2],
    /// The sign of the peak.
    pub polarity: Polarity,
    /// The channel of the figures that show only one. By default `Pz`, or else the nearest to it.
    pub channel: Option<String>,
    /// The channels to analyse. By default all EEG channels.
    pub channels: Vec<String>,
    /// The bands whose power is followed over time.
    pub rhythms_hz: Vec<[f64; 2]>,
}

/// What the channels are measured against.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Reference {
    /// The common average with eight channels or more, and as recorded with fewer, whose average
    /// would hold much of the response itself.
    #[default]
    Auto,
    /// The mean of all channels.
    Average,
    /// The mean of TP9 and TP10, M1 and M2, or A1 and A2.
    Mastoids,
    /// As recorded.
    Recorded,
}

/// The sign of a peak.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Polarity {
    /// The maximum.
    #[default]
    Positive,
    /// The minimum.
    Negative,
}

impl Default for ErpSettings {
    fn default() -> Self {
        Self {
            band_hz: [0.1, 30.0],
            epoch_s: [-0.1, 1.0],
            reference: Reference::Auto,
            recording_reference: None,
            reject_uv: 100.0,
            peak_s: [0.3, 0.7],
            polarity: Polarity::Positive,
            channel: None,
            channels: Vec::new(),
            // Alpha and beta as in Nicolae et al. 2017.
            rhythms_hz: vec![[8.0, 14.0], [16.0, 20.0]],
        }
    }
}

impl ErpSettings {
    /// Checks that each setting is in its range.
    pub fn validate(&self) -> Result<(), Error> {
        require_span("band_hz", self.band_hz, [0.05, 100.0])?;
        require_span("epoch_s", self.epoch_s, [-2.0, 5.0])?;
        let [start_s, end_s] = self.epoch_s;
        require(
            start_s <= 0.0 && end_s >= 0.1,
            "epoch_s",
            self.epoch_s,
            "from 0 or before to 0.1 or after",
        )?;
        require_span("peak_s", self.peak_s, self.epoch_s)?;
        require(
            (1.0..=1e9).contains(&self.reject_uv),
            "reject_uv",
            self.reject_uv,
            "from 1 to 1e9",
        )?;
        require(
            self.rhythms_hz.len() <= 6,
            "rhythms_hz",
            &self.rhythms_hz,
            "at most 6 bands",
        )?;
        self.rhythms_hz
            .iter()
            .try_for_each(|&band| require_span("rhythms_hz", band, [3.0, 45.0]))
    }
}
