//! The scenario's `[eeg]`.

use mindpace_decode::Labels;
use mindpace_eeg::microvolts_per;
use mindpace_sim::eeg::Playback;
use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::source::SourceSpec;

/// Where the EEG comes from, and how it is played or received.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct EegSettings {
    /// `synthetic`, `spliced:FILE`, `replay:FILE`, `lsl`, `lsl:NAME`, `rda:HOST:PORT` or `none`.
    #[schemars(with = "String")]
    pub source: SourceSpec,
    /// The marker labels of a recording's targets.
    pub target: Vec<String>,
    /// The marker labels of its non-targets. Without any, quiet stretches serve.
    pub nontarget: Vec<String>,
    /// A recording is used from this time on.
    pub from_s: f64,
    /// A replayed recording starts again at its end. Otherwise the EEG stops there.
    pub looping: bool,
    /// The length of a simulated source's blocks, in real time.
    pub block_s: f64,
    /// A simulated source's clock runs this much fast, in parts per million.
    pub skew_ppm: f64,
    /// Each of its blocks is held up for a random time, up to this.
    pub jitter_s: f64,
    /// The share of its blocks that is lost.
    pub loss: f64,
    /// What gives an LSL stream's samples their time.
    pub stamps: Stamps,
    /// The unit of an LSL stream, such as `V` or `uV`, in place of the one that it declares.
    pub unit: Option<String>,
    /// Offer onsets and responses as an LSL stream, to the whole network. Without this key, only
    /// when the source is LSL.
    pub marker_outlet: Option<bool>,
}

/// What gives an LSL stream's samples their time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Stamps {
    /// The sender's time stamps, corrected for its clock's offset.
    #[default]
    Sender,
    /// Their arrival, for a sender that stamps on some other clock than LSL's.
    Arrival,
}

impl Default for EegSettings {
    fn default() -> Self {
        Self {
            source: SourceSpec::default(),
            target: Vec::new(),
            nontarget: Vec::new(),
            from_s: 0.0,
            looping: true,
            block_s: 0.02,
            skew_ppm: 0.0,
            jitter_s: 0.0,
            loss: 0.0,
            stamps: Stamps::default(),
            unit: None,
            marker_outlet: None,
        }
    }
}

impl EegSettings {
    /// Checks that every value is in its range.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        let ranges = [
            ("from_s", self.from_s, 0.0, 1e7),
            ("block_s", self.block_s, 0.001, 0.5),
            ("skew_ppm", self.skew_ppm, -10_000.0, 10_000.0),
            ("jitter_s", self.jitter_s, 0.0, 1.0),
            ("loss", self.loss, 0.0, 1.0),
        ];
        for (key, value, min, max) in ranges {
            InvalidSetting::check(key, value, min..=max).map_err(|error| error.under("eeg"))?;
        }
        match &self.unit {
            Some(unit) if microvolts_per(unit).is_none() => {
                Err(InvalidSetting::new("eeg.unit", unit, "V, mV, uV or nV"))
            }
            _ => Ok(()),
        }
    }

    /// How a simulated source delivers its blocks.
    pub(crate) fn playback(&self) -> Playback {
        let mut playback = Playback::default();
        playback.block_s = self.block_s;
        playback.skew_ppm = self.skew_ppm;
        playback.jitter_s = self.jitter_s;
        playback.loss = self.loss;
        playback
    }

    /// The epochs of the source's recording that are to be played.
    pub fn labels(&self) -> Labels {
        Labels {
            target: self.target.clone(),
            nontarget: self.nontarget.clone(),
            from_s: Some(self.from_s),
            ..Labels::default()
        }
    }
}
