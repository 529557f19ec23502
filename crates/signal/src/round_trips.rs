//! How far another machine's clock is from this one's, from timed round trips as in NTP.

use std::collections::VecDeque;

/// The quickest of this many trips sets the offset. At two a second, 50 ppm of drift is 0.4 ms.
const WINDOW: usize = 16;
/// Drift is not reported from a shorter span, where it would be mostly jitter.
const SHORTEST_DRIFT_SPAN_S: f64 = 30.0;
/// A trip that is further than this from the estimate, beyond their error bounds, is a new clock.
const STEP_S: f64 = 0.01;

/// One question to the other clock, and its answer.
#[derive(Clone, Copy, Debug)]
pub struct RoundTrip {
    local_s: f64,
    offset_s: f64,
    /// Half the time that it took, which is the most that it can be wrong by.
    pub error_bound_s: f64,
}

impl RoundTrip {
    /// The other clock read `other_s` at some moment between `sent_s` and `received_s` on this one.
    pub fn new(sent_s: f64, other_s: f64, received_s: f64) -> Self {
        let error_bound_s = (received_s - sent_s) / 2.0;
        let local_s = sent_s + error_bound_s;
        Self {
            local_s,
            offset_s: other_s - local_s,
            error_bound_s,
        }
    }
}

/// How the other clock relates to this one.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ClockOffset {
    /// Add this to this clock's reading to get the other's.
    pub offset_s: f64,
    /// How fast the offset grows, in parts per million.
    pub drift_ppm: f64,
    /// How far off the offset may be.
    pub uncertainty_s: f64,
}

/// The latest round trips, of which the quickest is trusted.
#[derive(Debug, Default)]
pub struct RoundTrips {
    recent: VecDeque<RoundTrip>,
    /// The best trip of the first full window, from which drift is measured.
    first: Option<RoundTrip>,
}

impl RoundTrips {
    /// Whether a trip shows that the other clock has been set since the earlier ones.
    pub fn is_step(&self, trip: RoundTrip) -> bool {
        self.best().is_some_and(|best| {
            (trip.offset_s - best.offset_s).abs() > trip.error_bound_s + best.error_bound_s + STEP_S
        })
    }

    /// Whether it has as many trips as it uses.
    pub fn is_full(&self) -> bool {
        self.recent.len() == WINDOW
    }

    /// Takes a trip in, and gives the estimate. After a step, earlier trips do not count.
    pub fn add(&mut self, trip: RoundTrip) -> ClockOffset {
        if self.is_step(trip) {
            *self = Self::default();
        }
        if self.is_full() {
            self.first = self.first.or(self.best());
            self.recent.pop_front();
        }
        self.recent.push_back(trip);
        let best = self.best().unwrap_or(trip);
        let drift_ppm = self
            .first
            .filter(|first| best.local_s - first.local_s >= SHORTEST_DRIFT_SPAN_S)
            .map_or(0.0, |first| {
                1e6 * (best.offset_s - first.offset_s) / (best.local_s - first.local_s)
            });
        ClockOffset {
            offset_s: best.offset_s,
            drift_ppm,
            uncertainty_s: best.error_bound_s,
        }
    }

    fn best(&self) -> Option<RoundTrip> {
        let by_bound = |a: &RoundTrip, b: &RoundTrip| a.error_bound_s.total_cmp(&b.error_bound_s);
        self.recent.iter().copied().min_by(by_bound)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every fourth round trip is quick; the others are held up on the way back.
    fn trip(index: u32, site_of: impl Fn(f64) -> f64) -> RoundTrip {
        let sent_s = f64::from(index) * 0.5;
        let delay_s = if index.is_multiple_of(4) { 0.0 } else { 0.08 };
        RoundTrip::new(sent_s, site_of(sent_s + 0.001), sent_s + 0.002 + delay_s)
    }

    #[test]
    fn offset_and_drift_are_found_through_uneven_delays() {
        let site_of = |local_s: f64| 1000.0 + local_s * (1.0 + 40e-6);
        let mut trips = RoundTrips::default();
        let last = (0..400)
            .map(|index| trips.add(trip(index, site_of)))
            .last()
            .unwrap();
        assert!((last.offset_s - (site_of(199.5) - 199.5)).abs() < 0.0005);
        assert!((last.drift_ppm - 40.0).abs() < 1.0);
    }

    #[test]
    fn a_step_of_the_other_clock_is_followed_at_once() {
        let mut trips = RoundTrips::default();
        for index in 0..40 {
            trips.add(trip(index, |local_s| local_s));
        }
        let after = trips.add(trip(41, |local_s| local_s - 5.0));
        assert!((after.offset_s + 5.0).abs() <= after.uncertainty_s);
    }
}
