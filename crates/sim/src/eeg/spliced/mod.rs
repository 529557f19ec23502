//! A person's real EEG, rearranged to follow a simulated operator.
//!
//! The stream is a chain of the recording's non-target epochs. A showing puts a target epoch in
//! their place, less (1 − gain) × the mean target-minus-non-target response. Every join, at a
//! showing or not, is the same crossfade, and the one at a showing is over before its onset.

mod material;

use std::{collections::VecDeque, f64::consts::FRAC_PI_2, sync::Arc};

use rand::{SeedableRng, seq::SliceRandom};
use rand_chacha::ChaCha8Rng;

use super::{Error, MAX_PENDING, NOTICE_S, Source, Stimulus};
pub use material::Material;

/// A piece starts this long before the onset of its epoch.
const BEFORE_S: f64 = NOTICE_S;
/// The next piece starts this long after that onset.
const AFTER_S: f64 = 1.2;
const FADE_S: f64 = 0.2;

/// A stream of pieces of one [`Material`].
pub struct Spliced {
    material: Arc<Material>,
    targets: Deck,
    nontargets: Deck,
    /// Showings whose piece has not started, in order of onset.
    waiting: VecDeque<Showing>,
    /// Showings whose response is under way.
    responding: Vec<Showing>,
    /// The pieces that can be heard, oldest first.
    pieces: Vec<Piece>,
    n_samples: i64,
}

#[derive(Clone, Copy)]
struct Showing {
    onset: i64,
    gain: f32,
}

struct Piece {
    /// The onset of its epoch, in the material and in the stream.
    source: usize,
    onset: i64,
    started: i64,
}

impl Spliced {
    /// A stream whose order of epochs follows from `seed`.
    pub fn new(material: Arc<Material>, seed: u64) -> Self {
        Self {
            targets: Deck::new(material.targets.clone(), seed, 111),
            nontargets: Deck::new(material.nontargets.clone(), seed, 112),
            material,
            waiting: VecDeque::new(),
            responding: Vec::new(),
            pieces: Vec::new(),
            n_samples: 0,
        }
    }

    /// Starts the pieces that are due, and drops those that have faded out.
    fn join(&mut self) {
        let now = self.n_samples;
        let [before, after, fade] =
            [BEFORE_S, AFTER_S, FADE_S].map(|s| self.material.count(s) as i64);
        while let Some(showing) = self.waiting.pop_front_if(|next| next.onset - before <= now) {
            if now < showing.onset + after {
                self.responding.push(showing);
                let (source, onset) = (self.targets.draw(), showing.onset);
                self.pieces.push(Piece {
                    source,
                    onset,
                    started: now,
                });
            }
        }
        if self
            .pieces
            .last()
            .is_none_or(|last| now >= last.onset + after)
        {
            let (source, onset) = (self.nontargets.draw(), now + before);
            self.pieces.push(Piece {
                source,
                onset,
                started: now,
            });
        }
        if let Some(full) = self
            .pieces
            .iter()
            .rposition(|piece| now - piece.started >= fade)
        {
            self.pieces.drain(..full);
        }
        self.responding
            .retain(|showing| now < showing.onset + after);
    }

    fn mix(&self, sample: &mut [f32]) {
        let (material, now, n_channels) = (&*self.material, self.n_samples, sample.len());
        for piece in &self.pieces {
            // Sine and cosine keep the power of two unrelated signals constant through the join.
            let faded_in = (now - piece.started) as f64 / material.count(FADE_S).max(1) as f64;
            let (new, old) = (FRAC_PI_2 * faded_in.min(1.0)).sin_cos();
            let index = (piece.source as i64 + now - piece.onset) as usize;
            for (value, source) in sample
                .iter_mut()
                .zip(&material.samples[index * n_channels..])
            {
                *value = old as f32 * *value + new as f32 * source;
            }
        }
        for showing in self
            .responding
            .iter()
            .filter(|showing| showing.onset <= now)
        {
            let response = &material.response[(now - showing.onset) as usize * n_channels..];
            for (value, mean) in sample.iter_mut().zip(response) {
                *value += showing.gain * mean;
            }
        }
    }
}

impl Source for Spliced {
    fn channels(&self) -> &[String] {
        &self.material.channels
    }

    fn sample_rate_hz(&self) -> f64 {
        self.material.sample_rate_hz
    }

    fn stimulate(&mut self, stimulus: Stimulus) {
        if stimulus.is_finite() && self.waiting.len() < MAX_PENDING {
            // Far beyond any run, and far from overflow.
            let onset = (stimulus.onset_s * self.sample_rate_hz())
                .round()
                .clamp(-1e15, 1e15) as i64;
            let place = self.waiting.partition_point(|other| other.onset <= onset);
            let gain = stimulus.p300_gain as f32;
            self.waiting.insert(place, Showing { onset, gain });
        }
    }

    fn pull(&mut self, n_samples: usize, out: &mut Vec<f32>) -> Result<(), Error> {
        let n_channels = self.channels().len();
        out.clear();
        out.resize(n_samples * n_channels, 0.0);
        for sample in out.chunks_exact_mut(n_channels) {
            self.join();
            self.mix(sample);
            self.n_samples += 1;
        }
        Ok(())
    }
}

/// Deals every epoch once before any comes again.
struct Deck {
    onsets: Vec<usize>,
    dealt: usize,
    rng: ChaCha8Rng,
}

impl Deck {
    fn new(onsets: Vec<usize>, seed: u64, stream: u64) -> Self {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        rng.set_stream(stream);
        Self {
            onsets,
            dealt: 0,
            rng,
        }
    }

    fn draw(&mut self) -> usize {
        if self.dealt == 0 {
            self.onsets.shuffle(&mut self.rng);
        }
        let onset = self.onsets[self.dealt];
        self.dealt = (self.dealt + 1) % self.onsets.len();
        onset
    }
}
