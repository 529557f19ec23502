//! The `[synthetic]` table of a scenario.

use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{super::Error, cap};

/// The generated EEG of `--eeg synthetic`. An amplitude is the size where the scalp shows it best.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct SyntheticSettings {
    /// How many electrodes, from 1 to 64. Each larger cap holds the smaller ones.
    pub channels: usize,
    /// Samples a second, from 100 to 5000.
    pub sample_rate_hz: f64,
    /// RMS of the 1/f background, which neighbouring electrodes share.
    pub background_uv: f64,
    /// RMS of the white noise that each electrode has to itself.
    pub sensor_noise_uv: f64,
    /// RMS of the 10 Hz rhythm at the back of the head.
    pub alpha_uv: f64,
    /// RMS of the 18 Hz rhythm at the top of the head.
    pub beta_uv: f64,
    /// The share of those rhythms' amplitude that is gone while the simulated operator works, from
    /// 0 to 1. Above 0, a run that is given no workload model trains its own.
    pub work_suppression: f64,
    /// Blinks a minute, on average.
    pub blinks_per_minute: f64,
    /// Peak of a blink, at the forehead.
    pub blink_uv: f64,
    /// Peak of the response to anything seen or heard, noticed or not.
    pub sensory_uv: f64,
    /// Peak of the P300 at full attention, for each unit of the operator's `dprime`.
    pub p300_uv_per_dprime: f64,
    /// Mean time from the stimulus to the peak of the P300.
    pub p300_latency_s: f64,
    /// Standard deviation of that time.
    pub p300_jitter_s: f64,
}

impl Default for SyntheticSettings {
    fn default() -> Self {
        Self {
            channels: 16,
            sample_rate_hz: 250.0,
            background_uv: 10.0,
            sensor_noise_uv: 1.5,
            alpha_uv: 6.0,
            beta_uv: 3.0,
            work_suppression: 0.0,
            blinks_per_minute: 6.0,
            blink_uv: 80.0,
            sensory_uv: 4.0,
            p300_uv_per_dprime: 5.0,
            p300_latency_s: 0.42,
            p300_jitter_s: 0.04,
        }
    }
}

impl SyntheticSettings {
    /// Checks that every value is in its range.
    pub fn validate(&self) -> Result<(), Error> {
        let ranges = [
            (
                "channels",
                self.channels as f64,
                1.0,
                cap::NAMES.len() as f64,
            ),
            ("sample_rate_hz", self.sample_rate_hz, 100.0, 5000.0),
            ("background_uv", self.background_uv, 0.0, 1000.0),
            ("sensor_noise_uv", self.sensor_noise_uv, 0.0, 1000.0),
            ("alpha_uv", self.alpha_uv, 0.0, 1000.0),
            ("beta_uv", self.beta_uv, 0.0, 1000.0),
            ("work_suppression", self.work_suppression, 0.0, 1.0),
            ("blinks_per_minute", self.blinks_per_minute, 0.0, 60.0),
            ("blink_uv", self.blink_uv, 0.0, 1000.0),
            ("sensory_uv", self.sensory_uv, 0.0, 100.0),
            ("p300_uv_per_dprime", self.p300_uv_per_dprime, 0.0, 100.0),
            ("p300_latency_s", self.p300_latency_s, 0.25, 0.8),
            ("p300_jitter_s", self.p300_jitter_s, 0.0, 0.2),
        ];
        for (key, value, min, max) in ranges {
            InvalidSetting::check(key, value, min..=max)
                .map_err(|error| error.under("synthetic"))?;
        }
        Ok(())
    }
}
