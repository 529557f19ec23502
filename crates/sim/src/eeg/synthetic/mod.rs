//! Generated EEG.
//!
//! The brain's part is made in frames at a low rate, since it has nothing above the beta band, and
//! is interpolated to the amplifier's rate. Only the sensor noise costs more at 5 kHz.

mod background;
mod cap;
mod effort;
mod evoked;
mod settings;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use self::{
    background::{Ongoing, PinkNoise, white},
    effort::Effort,
    evoked::Evoked,
};
use super::{Error, Source, Stimulus};
pub use settings::SyntheticSettings;

const FRAME_RATE_HZ: f64 = 125.0;
/// Adding this to an `f32` and taking it away rounds to 1/8 µV. An amplifier resolves no more, and
/// a log then compresses to about half.
const ROUNDING: f32 = 1.5 * (1 << 20) as f32;

/// The EEG of a simulated head.
pub struct Synthetic {
    channels: Vec<String>,
    sample_rate_hz: f64,
    sensor_noise_uv: f32,
    background: PinkNoise,
    ongoing: Ongoing,
    evoked: Evoked,
    effort: Effort,
    /// The last two frames, between which the next sample lies.
    frames: [Vec<f32>; 2],
    n_frames: u64,
    n_samples: u64,
    noise: Vec<u8>,
    rng: ChaCha8Rng,
}

impl Synthetic {
    /// The head of an operator whose P300 has the sensitivity `dprime`.
    pub fn new(settings: &SyntheticSettings, dprime: f64, seed: u64) -> Result<Self, Error> {
        settings.validate()?;
        let names = &cap::NAMES[..settings.channels];
        let electrodes: Vec<_> = names.iter().map(|name| cap::place(name)).collect();
        // Each part draws from its own stream, so that a stimulus leaves the background as it is.
        let rng = |stream| {
            let mut rng = ChaCha8Rng::seed_from_u64(seed);
            rng.set_stream(stream);
            rng
        };
        Ok(Self {
            channels: names.iter().map(|&name| name.to_owned()).collect(),
            sample_rate_hz: settings.sample_rate_hz,
            sensor_noise_uv: settings.sensor_noise_uv as f32,
            background: PinkNoise::new(&electrodes, settings.background_uv, rng(101)),
            ongoing: Ongoing::new(&electrodes, settings, rng(102)),
            evoked: Evoked::new(&electrodes, settings, dprime, rng(103)),
            effort: Effort::new(settings.work_suppression),
            frames: [vec![0.0; names.len()], vec![0.0; names.len()]],
            n_frames: 0,
            n_samples: 0,
            noise: vec![0; names.len()],
            rng: rng(104),
        })
    }

    fn next_frame(&mut self) {
        self.frames.swap(0, 1);
        let frame = &mut self.frames[1];
        let time_s = self.n_frames as f64 / FRAME_RATE_HZ;
        self.background.fill(frame);
        let rhythm_share = self.evoked.add(frame, time_s) * self.effort.rhythm_share(time_s);
        self.ongoing.add(frame, time_s, rhythm_share);
        self.n_frames += 1;
    }
}

impl Source for Synthetic {
    fn channels(&self) -> &[String] {
        &self.channels
    }

    fn sample_rate_hz(&self) -> f64 {
        self.sample_rate_hz
    }

    fn stimulate(&mut self, stimulus: Stimulus) {
        self.evoked.stimulate(stimulus);
    }

    fn set_busy(&mut self, time_s: f64, busy: bool) {
        self.effort.set_busy(time_s, busy);
    }

    fn pull(&mut self, n_samples: usize, out: &mut Vec<f32>) -> Result<(), Error> {
        let n_channels = self.channels.len();
        out.clear();
        out.resize(n_samples * n_channels, 0.0);
        for sample in out.chunks_exact_mut(n_channels) {
            let position = self.n_samples as f64 * FRAME_RATE_HZ / self.sample_rate_hz;
            let frame = position as u64;
            while self.n_frames < frame + 2 {
                self.next_frame();
            }
            let fraction = (position - frame as f64) as f32;
            self.rng.fill(&mut self.noise[..]);
            let [before, after] = &self.frames;
            for channel in 0..n_channels {
                let brain = before[channel] + fraction * (after[channel] - before[channel]);
                let measured = brain + self.sensor_noise_uv * white(self.noise[channel]);
                sample[channel] = measured + ROUNDING - ROUNDING;
            }
            self.n_samples += 1;
        }
        Ok(())
    }
}
