//! Counts blinks: swings of 0.1 to 0.4 s on the channels near the eyes.

use std::f64::consts::TAU;

use crate::sane::is_sane;

/// How the names of those channels begin, in lower case.
const NEAR_EYES: [&str; 7] = ["fp", "af3", "af4", "af7", "af8", "eog", "veog"];
/// The band of a blink. Two poles at the upper edge take 40 dB off mains.
const BAND_HZ: [f64; 2] = [0.5, 5.0];
/// A blink has 100 to 400 µV on the forehead, and the band keeps about half of that.
const THRESHOLD_UV: f64 = 40.0;
/// Covers the blink and the undershoot that the high-pass adds to it.
const REFRACTORY_S: f64 = 0.6;

#[derive(Clone, Debug)]
pub(super) struct BlinkCounter {
    channels: Vec<usize>,
    /// The smoothing factors of the two edges.
    factors: [f64; 2],
    /// The baseline, and the signal after each of the two poles.
    state: Option<[f64; 3]>,
    refractory_samples: u32,
    /// Samples until the next blink can count.
    waiting: u32,
    count: u64,
}

impl BlinkCounter {
    pub(super) fn new(names: &[impl AsRef<str>], rate_hz: f64) -> Self {
        let near_eyes = |&index: &usize| {
            let name = names[index].as_ref().to_ascii_lowercase();
            let name = name
                .trim_start_matches("eeg")
                .trim_start_matches([' ', '.', '_', '-']);
            NEAR_EYES.iter().any(|start| name.starts_with(start))
        };
        Self {
            channels: (0..names.len()).filter(near_eyes).collect(),
            factors: BAND_HZ.map(|hz| 1.0 - (-TAU * hz / rate_hz).exp()),
            state: None,
            refractory_samples: (REFRACTORY_S * rate_hz) as u32,
            waiting: 0,
            count: 0,
        }
    }

    pub(super) fn count(&self) -> u64 {
        self.count
    }

    pub(super) fn restart(&mut self) {
        self.state = None;
    }

    pub(super) fn push(&mut self, sample: &[f32]) {
        let mean = self
            .channels
            .iter()
            .map(|&index| sample[index])
            .sum::<f32>()
            / self.channels.len() as f32;
        if !is_sane(mean) {
            return;
        }
        let [slow, fast] = self.factors;
        let [baseline, once, twice] = self.state.get_or_insert([mean.into(); 3]);
        *once += fast * (f64::from(mean) - *once);
        *twice += fast * (*once - *twice);
        *baseline += slow * (*twice - *baseline);
        let swinging = (*twice - *baseline).abs() > THRESHOLD_UV;
        if swinging && self.waiting == 0 {
            self.count += 1;
            self.waiting = self.refractory_samples;
        }
        // One long swing counts once.
        self.waiting = self.waiting.saturating_sub(1).max(swinging.into());
    }
}
