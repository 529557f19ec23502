//! Lab Streaming Layer, through a liblsl that is loaded at run time.

mod choice;
mod library;
mod reader;

use std::time::Duration;

use serde::Serialize;

pub(super) use library::{Lsl, Outlet};
pub(super) use reader::read;

use crate::{Failure, clock::Clock};

/// A stream on the network, as its sender describes it.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Stream {
    /// What `--eeg lsl:NAME` takes.
    pub name: String,
    /// What it carries, such as `EEG` or `Markers`.
    #[serde(rename = "type")]
    pub kind: String,
    /// Its number of channels.
    pub n_channels: usize,
    /// Its nominal rate, or 0 if it is irregular.
    pub sample_rate: f64,
    /// The machine that sends it.
    pub host: String,
    /// What the sender calls its device.
    pub source_id: String,
    /// Its samples are text.
    #[serde(skip)]
    is_text: bool,
}

/// The streams that answer within `wait`, by name. The question is multicast.
pub fn list_streams(wait: Duration) -> Result<Vec<Stream>, Failure> {
    let mut streams: Vec<_> = Lsl::load()?
        .resolve(wait)
        .iter()
        .map(|info| info.describe())
        .collect();
    streams.sort_by(|a, b| (&a.name, &a.host).cmp(&(&b.name, &b.host)));
    Ok(streams)
}

impl Lsl {
    /// This machine's LSL time at a recent site time.
    pub(super) fn time_at(&self, site_s: f64, clock: &Clock) -> f64 {
        let now_s = clock.now_s();
        now_s - self.site_offset_s(clock) - (now_s - site_s) / clock.speed()
    }

    /// Site time less this machine's LSL time.
    fn site_offset_s(&self, clock: &Clock) -> f64 {
        // The thread may be put aside between two readings, so the tightest of a few counts.
        let bracket = || {
            let (before_s, site_s, after_s) = (self.now_s(), clock.now_s(), self.now_s());
            (after_s - before_s, site_s - (before_s + after_s) / 2.0)
        };
        let (first, second) = (bracket(), bracket());
        if first.0 < second.0 {
            first.1
        } else {
            second.1
        }
    }
}
