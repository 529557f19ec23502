//! What stimuli evoke: waves at fixed places on the head, and a lull in the rhythms.

use std::f64::consts::PI;

use rand::Rng;
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;

use super::{
    super::{MAX_PENDING, Stimulus},
    SyntheticSettings,
    cap::{self, Place},
};

/// Where a wave is largest; an index into [`Evoked::fields`].
#[derive(Clone, Copy)]
enum Region {
    Occipital,
    FrontoCentral,
    Parietal,
}

/// Latency, half length and relative size of P1, N1 and P2.
const VISUAL: [(f64, f64, f64); 3] = [(0.10, 0.04, 0.7), (0.165, 0.05, -1.0), (0.24, 0.06, 0.4)];
/// The same of N1 and P2.
const AUDITORY: [(f64, f64, f64); 2] = [(0.10, 0.05, -1.0), (0.19, 0.06, 0.8)];
const P300_HALF_LENGTH_S: f64 = 0.2;
/// The P3a leads the P300 by this much.
const P3A_LEAD_S: f64 = 0.08;
const LATE_LATENCY_S: f64 = 0.72;
/// Rhythms are suppressed from 350 ms on (Nicolae et al. 2017), until the next stimulus there.
const LULL_PEAK_S: f64 = 1.15;
const LULL_HALF_LENGTH_S: f64 = 0.8;

/// A raised cosine, which unlike a Gaussian has an end.
#[derive(Clone, Copy)]
struct Bump {
    peak_s: f64,
    half_length_s: f64,
    height: f64,
}

impl Bump {
    fn at(&self, time_s: f64) -> Option<f64> {
        let phase = (time_s - self.peak_s) / self.half_length_s;
        (phase.abs() < 1.0).then(|| self.height * 0.5 * (1.0 + (PI * phase).cos()))
    }

    fn is_over(&self, time_s: f64) -> bool {
        time_s > self.peak_s + self.half_length_s
    }
}

/// The responses that are under way or still to come.
pub(super) struct Evoked {
    fields: [Vec<f32>; 3],
    settings: SyntheticSettings,
    p300_uv: f64,
    waves: Vec<(Region, Bump)>,
    lulls: Vec<Bump>,
    rng: ChaCha8Rng,
}

impl Evoked {
    pub(super) fn new(
        electrodes: &[Place],
        settings: &SyntheticSettings,
        dprime: f64,
        rng: ChaCha8Rng,
    ) -> Self {
        let regions = [
            ([0.0, -0.78], 0.3),
            ([0.0, 0.15], 0.35),
            ([0.0, -0.35], 0.35),
        ];
        Self {
            fields: regions.map(|(centre, width)| cap::field(electrodes, centre, width)),
            settings: settings.clone(),
            p300_uv: settings.p300_uv_per_dprime * dprime,
            waves: Vec::new(),
            lulls: Vec::new(),
            rng,
        }
    }

    pub(super) fn stimulate(&mut self, stimulus: Stimulus) {
        if !stimulus.is_finite() || self.waves.len() >= MAX_PENDING {
            return;
        }
        let jitter: f64 = self.rng.sample(StandardNormal);
        let jitter_s = self.settings.p300_jitter_s * jitter.clamp(-3.0, 3.0);
        let latency_s = self.settings.p300_latency_s + jitter_s;
        let bump = |latency_s, half_length_s, height| Bump {
            peak_s: stimulus.onset_s + latency_s,
            half_length_s,
            height,
        };
        let (region, sensory) = if stimulus.auditory {
            (Region::FrontoCentral, &AUDITORY[..])
        } else {
            (Region::Occipital, &VISUAL[..])
        };
        for &(latency_s, half_length_s, size) in sensory {
            let height = size * self.settings.sensory_uv;
            self.waves
                .push((region, bump(latency_s, half_length_s, height)));
        }
        for (region, latency_s, gain) in [
            (Region::Parietal, latency_s, stimulus.p300_gain),
            (
                Region::FrontoCentral,
                latency_s - P3A_LEAD_S,
                stimulus.p3a_gain,
            ),
            (
                Region::Parietal,
                LATE_LATENCY_S + jitter_s,
                stimulus.late_gain,
            ),
        ] {
            if gain != 0.0 {
                let wave = bump(latency_s, P300_HALF_LENGTH_S, gain * self.p300_uv);
                self.waves.push((region, wave));
            }
        }
        if stimulus.suppression > 0.0 {
            self.lulls
                .push(bump(LULL_PEAK_S, LULL_HALF_LENGTH_S, stimulus.suppression));
        }
    }

    /// Adds the waves at `time_s`, and returns the share of their amplitude that the rhythms keep.
    pub(super) fn add(&mut self, frame: &mut [f32], time_s: f64) -> f64 {
        self.waves.retain(|(_, wave)| !wave.is_over(time_s));
        self.lulls.retain(|lull| !lull.is_over(time_s));
        for (region, wave) in &self.waves {
            if let Some(amplitude_uv) = wave.at(time_s) {
                cap::add(frame, &self.fields[*region as usize], amplitude_uv);
            }
        }
        let suppressed: f64 = self.lulls.iter().filter_map(|lull| lull.at(time_s)).sum();
        (1.0 - suppressed).max(0.0)
    }
}
