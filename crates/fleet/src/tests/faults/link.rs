//! A one-way link that loses and doubles messages, and stalls and then delivers its backlog.

use std::collections::VecDeque;

use rand::Rng;
use rand_chacha::ChaCha8Rng;

pub(super) struct Link<M> {
    queue: VecDeque<M>,
    stalled_until_s: f64,
    cut_until_s: f64,
}

impl<M> Default for Link<M> {
    fn default() -> Self {
        Self {
            queue: VecDeque::new(),
            stalled_until_s: 0.0,
            cut_until_s: 0.0,
        }
    }
}

impl<M: Clone> Link<M> {
    pub(super) fn send(&mut self, now_s: f64, message: M, rng: &mut ChaCha8Rng) {
        if now_s >= self.cut_until_s {
            let copies = [0, 1, 1, 1, 1, 1, 1, 1, 1, 2][rng.random_range(0..10)];
            self.queue.extend(std::iter::repeat_n(message, copies));
        }
    }

    pub(super) fn receive(&mut self, now_s: f64) -> Vec<M> {
        match now_s >= self.stalled_until_s {
            true => self.queue.drain(..).collect(),
            false => Vec::new(),
        }
    }

    /// Stalls or cuts the link for up to 5 s.
    pub(super) fn disturb(&mut self, now_s: f64, rng: &mut ChaCha8Rng) {
        let until_s = now_s + rng.random_range(0.1..5.0);
        match rng.random_bool(0.6) {
            true => self.stalled_until_s = until_s,
            false => self.cut_until_s = until_s,
        }
    }
}
