//! What the brain does whatever it is shown: 1/f activity, rhythms and blinks.

use std::f64::consts::TAU;

use ndarray::Array2;
use rand::Rng;
use rand_chacha::ChaCha8Rng;
use rand_distr::{Exp1, StandardNormal};

use super::{
    FRAME_RATE_HZ, SyntheticSettings,
    cap::{self, Place},
};

/// Frames that are mixed in one matrix product.
const BATCH: usize = 64;
/// Patches of cortex that many electrodes see. Each electrode has a small one of its own as well.
const PATCHES: usize = 12;
const PATCH_WIDTH: f64 = 0.45;
/// The share of the background's power that is an electrode's own.
const OWN_SHARE: f64 = 0.15;
/// First-order low-passes of equal power, with corners evenly spaced in log frequency, sum to 1/f.
const CORNERS_HZ: [f64; 3] = [0.4, 3.0, 22.0];
const BLINK_WIDTH_S: f64 = 0.07;

/// Spatially correlated noise with a 1/f spectrum.
pub(super) struct PinkNoise {
    /// Sources × electrodes.
    mixing: Array2<f32>,
    states: Vec<[f32; CORNERS_HZ.len()]>,
    /// Frames × electrodes.
    batch: Array2<f32>,
    next: usize,
    rng: ChaCha8Rng,
}

impl PinkNoise {
    pub(super) fn new(electrodes: &[Place], rms_uv: f64, mut rng: ChaCha8Rng) -> Self {
        let mut mixing = Array2::zeros((PATCHES + electrodes.len(), electrodes.len()));
        for patch in 0..PATCHES {
            // A sunflower spiral covers the head evenly.
            let radius = ((patch as f64 + 0.5) / PATCHES as f64).sqrt();
            let (sin, cos) = (patch as f64 * TAU * 0.382).sin_cos();
            let field = cap::field(electrodes, [radius * cos, radius * sin], PATCH_WIDTH);
            mixing.row_mut(patch).assign(&ndarray::aview1(&field));
        }
        for (electrode, mut column) in mixing.columns_mut().into_iter().enumerate() {
            let power = f64::from(column.dot(&column));
            column *= (rms_uv * ((1.0 - OWN_SHARE) / power).sqrt()) as f32;
            column[PATCHES + electrode] = (rms_uv * OWN_SHARE.sqrt()) as f32;
        }
        let states = (0..mixing.nrows())
            .map(|_| CORNERS_HZ.map(|_| rng.sample(StandardNormal)))
            .collect();
        Self {
            batch: Array2::zeros((0, electrodes.len())),
            mixing,
            states,
            next: 0,
            rng,
        }
    }

    /// Writes the next frame.
    pub(super) fn fill(&mut self, frame: &mut [f32]) {
        if self.next == self.batch.nrows() {
            self.batch = self.sources().t().dot(&self.mixing);
            self.next = 0;
        }
        for (value, noise) in frame.iter_mut().zip(self.batch.row(self.next)) {
            *value = *noise;
        }
        self.next += 1;
    }

    /// Sources × frames, of unit variance.
    fn sources(&mut self) -> Array2<f32> {
        let keep = CORNERS_HZ.map(|hz| (-TAU * hz / FRAME_RATE_HZ).exp() as f32);
        let drive = keep.map(|keep| (1.0 - keep * keep).sqrt());
        let scale = (CORNERS_HZ.len() as f32).sqrt().recip();
        let mut bytes = vec![0_u8; self.states.len() * BATCH * CORNERS_HZ.len()];
        self.rng.fill(&mut bytes[..]);
        let mut draws = bytes.as_chunks::<{ CORNERS_HZ.len() }>().0.iter();
        Array2::from_shape_fn((self.states.len(), BATCH), |(source, _)| {
            let state = &mut self.states[source];
            if let Some(draw) = draws.next() {
                for pole in 0..CORNERS_HZ.len() {
                    state[pole] = keep[pole] * state[pole] + drive[pole] * white(draw[pole]);
                }
            }
            scale * (state[0] + state[1] + state[2])
        })
    }
}

/// Uniform noise of unit variance from one random byte. Filtering and mixing make it Gaussian, at
/// a fraction of the cost of Gaussian draws.
#[inline]
pub(super) fn white(byte: u8) -> f32 {
    const STANDARD_DEVIATION: f32 = 73.9;
    (f32::from(byte) - 127.5) / STANDARD_DEVIATION
}

/// A rhythm that waxes and wanes: a damped oscillator, driven by noise.
struct Rhythm {
    field: Vec<f32>,
    rms_uv: f64,
    /// The complex factor of one step.
    turn: [f64; 2],
    drive: f64,
    state: [f64; 2],
}

impl Rhythm {
    fn new(field: Vec<f32>, rms_uv: f64, frequency_hz: f64, bandwidth_hz: f64) -> Self {
        let keep = (-0.5 * TAU * bandwidth_hz / FRAME_RATE_HZ).exp();
        let (sin, cos) = (TAU * frequency_hz / FRAME_RATE_HZ).sin_cos();
        Self {
            field,
            rms_uv,
            turn: [keep * cos, keep * sin],
            drive: (2.0 * (1.0 - keep * keep)).sqrt(),
            state: [0.0; 2],
        }
    }

    fn step(&mut self, noise: f64) -> f64 {
        let ([re, im], [cos, sin]) = (self.state, self.turn);
        self.state = [
            re * cos - im * sin + self.drive * noise,
            re * sin + im * cos,
        ];
        self.rms_uv * self.state[0]
    }
}

/// Alpha, beta and blinks.
pub(super) struct Ongoing {
    rhythms: [Rhythm; 3],
    blink_field: Vec<f32>,
    blink_uv: f64,
    blinks_per_s: f64,
    next_blink_s: f64,
    rng: ChaCha8Rng,
}

impl Ongoing {
    pub(super) fn new(electrodes: &[Place], settings: &SyntheticSettings, rng: ChaCha8Rng) -> Self {
        let field = |centre, width| cap::field(electrodes, centre, width);
        let mut ongoing = Self {
            rhythms: [
                Rhythm::new(field([-0.3, -0.6], 0.3), settings.alpha_uv, 9.8, 1.5),
                Rhythm::new(field([0.3, -0.6], 0.3), settings.alpha_uv, 10.2, 1.5),
                Rhythm::new(field([0.0, -0.1], 0.35), settings.beta_uv, 18.0, 2.5),
            ],
            blink_field: field([0.0, 0.85], 0.35),
            blink_uv: settings.blink_uv,
            blinks_per_s: settings.blinks_per_minute / 60.0,
            next_blink_s: 0.0,
            rng,
        };
        ongoing.schedule_blink();
        ongoing
    }

    /// Adds the frame at `time_s`, with the rhythms at `rhythm_share` of their amplitude.
    pub(super) fn add(&mut self, frame: &mut [f32], time_s: f64, rhythm_share: f64) {
        for rhythm in &mut self.rhythms {
            let amplitude_uv = rhythm.step(self.rng.sample(StandardNormal));
            cap::add(frame, &rhythm.field, rhythm_share * amplitude_uv);
        }
        let phase = (time_s - self.next_blink_s) / BLINK_WIDTH_S;
        if phase > 4.0 {
            self.schedule_blink();
        } else if phase > -4.0 {
            let amplitude_uv = self.blink_uv * (-0.5 * phase * phase).exp();
            cap::add(frame, &self.blink_field, amplitude_uv);
        }
    }

    fn schedule_blink(&mut self) {
        let lasts_s = 8.0 * BLINK_WIDTH_S;
        let wait: f64 = self.rng.sample(Exp1);
        self.next_blink_s += lasts_s + wait * (self.blinks_per_s.recip() - lasts_s);
    }
}
