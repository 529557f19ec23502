//! How old a rover's message is, judged by its stamp.

use std::time::Duration;

/// How much slower than ours a rover's clock may run. NTP slews a clock by half of this at most.
const DRIFT: f64 = 0.001;

/// The rover's clock need not agree with ours, so a message's age is how much longer it took than
/// the quickest message before it.
#[derive(Default)]
pub(super) struct RoverClock {
    last: Option<Reading>,
}

#[derive(Clone, Copy)]
struct Reading {
    stamp: Duration,
    arrival_s: f64,
    age_s: f64,
}

impl RoverClock {
    /// The age of a message on its arrival. `arrival_s` is on a clock that never steps.
    pub(super) fn age_s(&mut self, stamp: Duration, arrival_s: f64) -> f64 {
        // A driver that leaves the stamp at zero tells nothing about time.
        if stamp.is_zero() {
            return 0.0;
        }
        let age_s = self.last.map_or(0.0, |last| {
            // A link keeps its messages in order, so an earlier stamp means a clock set back.
            let Some(stamped) = stamp.checked_sub(last.stamp) else {
                return last.age_s;
            };
            let waited_s = (arrival_s - last.arrival_s) * (1.0 - DRIFT);
            (last.age_s + waited_s - stamped.as_secs_f64()).max(0.0)
        });
        self.last = Some(Reading {
            stamp,
            arrival_s,
            age_s,
        });
        age_s
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn age_s(clock: &mut RoverClock, stamp_s: f64, arrival_s: f64) -> f64 {
        clock.age_s(Duration::from_secs_f64(stamp_s), arrival_s)
    }

    #[test]
    fn each_message_of_a_backlog_has_its_true_age() {
        let mut clock = RoverClock::default();
        assert_eq!(age_s(&mut clock, 7000.0, 0.0), 0.0);
        for second in [1.0, 2.0, 3.0, 4.0, 5.0] {
            let age_s = age_s(&mut clock, 7000.0 + second, 5.0);
            assert!((age_s - (5.0 - second)).abs() < 0.01, "{age_s}");
        }
    }

    #[test]
    fn a_clock_that_drifts_or_is_set_makes_nothing_old() {
        let mut clock = RoverClock::default();
        for second in (0..86_400).map(f64::from) {
            assert_eq!(age_s(&mut clock, 9e4 + second * 0.9995, second), 0.0);
        }
        assert_eq!(age_s(&mut clock, 5.0, 86_400.0), 0.0);
        assert_eq!(age_s(&mut clock, 6.0, 86_401.0), 0.0);
        assert_eq!(age_s(&mut clock, 1e9, 86_402.0), 0.0);
        assert_eq!(age_s(&mut clock, 0.0, 86_403.0), 0.0);
    }

    #[test]
    fn a_stamp_that_stands_still_grows_old() {
        let mut clock = RoverClock::default();
        age_s(&mut clock, 10.0, 0.0);
        assert!(age_s(&mut clock, 10.0, 2.0) > 1.9);
    }
}
