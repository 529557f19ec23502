//! Sorts the samples of a chunk by their time stamps.

use std::{collections::VecDeque, ops::Range};

/// Senders stamp a chunk when they push it, so stamps overlap and scatter by up to about this.
const SCATTER_S: f64 = 0.5;
/// Stamps further apart than this may have a gap between them, and go into different blocks.
const BREAK_S: f64 = 0.1;
/// Stamps that are remembered, so as to know a packet that is sent again.
const MEMORY: usize = 4096;

/// Drops samples whose time does not advance, and splits the rest where it jumps.
#[derive(Default)]
pub struct StampFilter {
    /// Stamps that were the latest when they came, and so in rising order.
    latest_s: VecDeque<f64>,
    repeating: bool,
    /// Samples dropped since the last that was kept.
    stale_run: u64,
}

impl StampFilter {
    /// Whether the most recent sample was dropped.
    pub fn is_dropping(&self) -> bool {
        self.stale_run > 0
    }

    /// The runs of samples to keep, as indices into the stamps of one chunk.
    pub fn runs_to_keep(&mut self, stamps_s: &[f64]) -> Vec<Range<usize>> {
        let mut runs: Vec<Range<usize>> = Vec::new();
        for (index, &stamp_s) in stamps_s.iter().enumerate() {
            if self.is_stale(stamp_s) {
                self.stale_run += 1;
                continue;
            }
            self.stale_run = 0;
            match runs.last_mut() {
                Some(run) if run.end == index && stamp_s - stamps_s[index - 1] < BREAK_S => {
                    run.end += 1
                }
                _ => runs.push(index..index + 1),
            }
        }
        runs
    }

    fn is_stale(&mut self, stamp_s: f64) -> bool {
        let latest_s = self.latest_s.back().copied().unwrap_or(f64::NEG_INFINITY);
        if !stamp_s.is_finite() {
            return true;
        }
        if stamp_s > latest_s {
            if self.latest_s.len() == MEMORY {
                self.latest_s.pop_front();
            }
            self.latest_s.push_back(stamp_s);
            self.repeating = false;
        } else if stamp_s < latest_s {
            // Some devices give one stamp to a whole packet, so an equal stamp alone is no repeat.
            let known = self
                .latest_s
                .binary_search_by(|other_s| other_s.total_cmp(&stamp_s))
                .is_ok();
            self.repeating = known || stamp_s < latest_s - SCATTER_S;
        }
        self.repeating
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn samples_whose_time_does_not_advance_are_dropped() {
        let mut filter = StampFilter::default();
        assert_eq!(
            filter.runs_to_keep(&[5.0, 5.01, 5.02, 5.01, 5.02, 5.03]),
            [0..3, 5..6]
        );
        assert!(filter.runs_to_keep(&[1.0, f64::NAN, 1.02]).is_empty());
        assert_eq!(filter.stale_run, 3);
    }

    #[test]
    fn shared_and_overlapping_stamps_are_kept_and_a_jump_splits() {
        let stamps_s = [5.0, 5.0, 5.0, 5.04, 5.033, 5.043, 7.0, 7.01];
        assert_eq!(StampFilter::default().runs_to_keep(&stamps_s), [0..6, 6..8]);
    }
}
