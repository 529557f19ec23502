//! The relation between two clocks, fitted as their readings come in.

use std::collections::VecDeque;

use crate::quantile::upper_median;

/// Readings are pooled over this long, and each pool gives one point of the fit.
const POOL_S: f64 = 0.5;
const MAX_POOL_READINGS: usize = 1024;
/// One minute, over which a crystal's rate is steady.
const MAX_POINTS: usize = 120;
const MIN_POINTS_FOR_DRIFT: usize = 4;
/// Fewer points do not show how far they scatter.
const MIN_POINTS_FOR_STEPS: usize = 8;
/// Cheap headsets miss their nominal rate by up to 1 %.
const MAX_DRIFT: f64 = 0.05;
/// A step is at least this, and [`STEP_SPREADS`] times the usual scatter, in two pools running.
const MIN_STEP_S: f64 = 0.015;
const STEP_SPREADS: f64 = 8.0;
/// One reading that is this far off, and [`STEP_SPREADS`] times the jitter, is a step at once.
const MIN_JUMP_S: f64 = 0.1;

/// How readings of the reference clock err.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jitter {
    /// They are times of arrival: late by any amount, never early. The earliest are trusted.
    Delay,
    /// They are time stamps, off in either direction. The median is trusted.
    Scatter,
}

/// Maps a device's clock to a reference clock by a robust line through the last minute.
#[derive(Clone, Debug)]
pub struct ClockFit {
    jitter: Jitter,
    /// The line passes through this point.
    anchor: Option<Point>,
    drift: f64,
    /// The median distance of the points from the line.
    spread_s: f64,
    /// The running mean distance of single readings from the line.
    jitter_s: f64,
    points: VecDeque<Point>,
    pool: Vec<Point>,
    /// How far off the line the last pool was, if that was too far.
    suspect_s: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
struct Point {
    device_s: f64,
    /// The reference clock less the device's.
    offset_s: f64,
}

impl ClockFit {
    /// A fit that has seen nothing, and takes the clocks to agree.
    pub fn new(jitter: Jitter) -> Self {
        Self {
            jitter,
            anchor: None,
            drift: 0.0,
            spread_s: 0.0,
            jitter_s: 0.0,
            points: VecDeque::new(),
            pool: Vec::new(),
            suspect_s: None,
        }
    }

    /// Takes one reading of both clocks. If one of them has stepped, the fit starts anew, and this
    /// returns how far the reference has moved ahead.
    pub fn observe(&mut self, device_s: f64, reference_s: f64) -> Option<f64> {
        let reading = Point {
            device_s,
            offset_s: reference_s - device_s,
        };
        if !reading.offset_s.is_finite() {
            return None;
        }
        self.anchor.get_or_insert(reading);
        let step_s = self.jump(reading).or_else(|| self.close_pool(reference_s));
        if step_s.is_some() {
            self.points.clear();
            self.pool.clear();
            self.suspect_s = None;
        }
        self.pool.push(reading);
        if self.points.is_empty() {
            self.anchor = Some(self.best_of_pool());
        }
        step_s
    }

    /// The reference clock's reading when the device's shows `device_s`.
    pub fn reference_s(&self, device_s: f64) -> f64 {
        let offset_s = |anchor: Point| anchor.offset_s + self.drift * (device_s - anchor.device_s);
        device_s + self.anchor.map_or(0.0, offset_s)
    }

    /// How fast the reference gains on the device, in parts per million.
    pub fn drift_ppm(&self) -> f64 {
        1e6 * self.drift
    }

    /// How far the fitted points lie from the line. A constant delay does not show in it.
    pub fn uncertainty_s(&self) -> f64 {
        self.spread_s
    }

    fn residual_s(&self, point: Point) -> f64 {
        point.offset_s - (self.reference_s(point.device_s) - point.device_s)
    }

    fn jump(&mut self, reading: Point) -> Option<f64> {
        let residual_s = self.residual_s(reading);
        let limit_s = MIN_JUMP_S.max(STEP_SPREADS * self.jitter_s);
        self.jitter_s += (residual_s.abs().min(limit_s) - self.jitter_s) / 32.0;
        let explained = self.jitter == Jitter::Delay && residual_s > 0.0;
        (!explained && residual_s.abs() > limit_s).then_some(residual_s)
    }

    /// Pools go by the reference clock, so the backlog after a stall falls into one, together with
    /// the reading that ends it.
    fn close_pool(&mut self, reference_s: f64) -> Option<f64> {
        let first = self.pool.first()?;
        if reference_s - (first.device_s + first.offset_s) < POOL_S
            && self.pool.len() < MAX_POOL_READINGS
        {
            return None;
        }
        let point = self.best_of_pool();
        self.pool.clear();
        let residual_s = self.residual_s(point);
        let limit_s = if self.points.len() < MIN_POINTS_FOR_STEPS {
            MIN_JUMP_S
        } else {
            MIN_STEP_S
        };
        let limit_s = limit_s.max(STEP_SPREADS * self.spread_s);
        if residual_s.abs() > limit_s {
            // After a step the pools agree with each other. In a slow backlog they do not.
            let earlier_s = self.suspect_s.replace(residual_s)?;
            return ((residual_s - earlier_s).abs() < limit_s.max(residual_s.abs() / 4.0))
                .then_some(residual_s);
        }
        self.suspect_s = None;
        if self.points.len() == MAX_POINTS {
            self.points.pop_front();
        }
        self.points.push_back(point);
        self.refit(point.device_s);
        None
    }

    fn best_of_pool(&self) -> Point {
        let mut pool = self.pool.clone();
        let rank = match self.jitter {
            Jitter::Delay => 0,
            Jitter::Scatter => pool.len() / 2,
        };
        *pool
            .select_nth_unstable_by(rank, |a, b| {
                self.residual_s(*a).total_cmp(&self.residual_s(*b))
            })
            .1
    }

    /// Theil's (1950) incomplete method: the median slope between points half the window apart.
    fn refit(&mut self, device_s: f64) {
        let points = &self.points;
        if points.len() >= MIN_POINTS_FOR_DRIFT {
            let pairs = points.iter().zip(points.iter().skip(points.len() / 2));
            let slopes = pairs.map(|(a, b)| (b.offset_s - a.offset_s) / (b.device_s - a.device_s));
            self.drift =
                upper_median(slopes.filter(|slope| slope.is_finite())).clamp(-MAX_DRIFT, MAX_DRIFT);
        }
        let offset_s = upper_median(
            points
                .iter()
                .map(|point| point.offset_s + self.drift * (device_s - point.device_s)),
        );
        self.anchor = Some(Point { device_s, offset_s });
        self.spread_s = upper_median(points.iter().map(|&point| self.residual_s(point).abs()));
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;
    use rand_distr::{Exp, Normal};

    use super::*;

    /// Feeds a reading every 20 ms, and returns the steps that were noticed, with their times.
    fn feed(
        fit: &mut ClockFit,
        seconds: u32,
        mut reading: impl FnMut(f64) -> f64,
    ) -> Vec<(f64, f64)> {
        let times = (0..seconds * 50).map(|tick| f64::from(tick) / 50.0);
        times
            .filter_map(|time_s| Some((time_s, fit.observe(time_s, reading(time_s))?)))
            .collect()
    }

    #[test]
    fn twelve_ppm_over_a_long_session_moves_no_marker() {
        let truth = |device_s: f64| 1.8e9 + device_s * 1000.0 / 1000.012;
        let (mut random, scatter) = (
            ChaCha8Rng::seed_from_u64(1),
            Normal::new(0.0, 0.003).unwrap(),
        );
        let mut fit = ClockFit::new(Jitter::Scatter);
        assert_eq!(
            feed(&mut fit, 7200, |time_s| truth(time_s)
                + random.sample(scatter)),
            []
        );
        assert!((fit.reference_s(7200.0) - truth(7200.0)).abs() < 0.0005);
        assert!((fit.drift_ppm() + 12.0).abs() < 12.0);
    }

    #[test]
    fn uneven_arrival_and_a_stall_do_not_move_the_fit() {
        let truth = |device_s: f64| 1000.0 + device_s * (1.0 + 100e-6);
        let (mut random, delay) = (ChaCha8Rng::seed_from_u64(2), Exp::new(1.0 / 0.01).unwrap());
        let mut fit = ClockFit::new(Jitter::Delay);
        let arrival = |time_s: f64| {
            let stalled = (40.0..43.0).contains(&time_s);
            truth(if stalled { 43.0 } else { time_s }) + random.sample(delay)
        };
        assert_eq!(feed(&mut fit, 60, arrival), []);
        assert!((fit.reference_s(60.0) - truth(60.0)).abs() < 0.001);
        assert!((fit.drift_ppm() - 100.0).abs() < 10.0);
    }

    #[test]
    fn a_headset_that_is_one_per_cent_slow_is_followed() {
        let mut fit = ClockFit::new(Jitter::Scatter);
        assert_eq!(feed(&mut fit, 30, |time_s| time_s * 1.01), []);
        assert!((fit.reference_s(30.0) - 30.3).abs() < 1e-6);
    }

    #[test]
    fn a_step_in_either_direction_is_noticed_once() {
        for jitter in [Jitter::Delay, Jitter::Scatter] {
            for step_s in [-500.0, -0.04, 0.04, 500.0] {
                let mut fit = ClockFit::new(jitter);
                let steps = feed(&mut fit, 30, |time_s| {
                    time_s + if time_s >= 20.0 { step_s } else { 0.0 }
                });
                let [(when_s, size_s)] = steps[..] else {
                    panic!("{steps:?}")
                };
                assert!(when_s < 21.6 && (size_s - step_s).abs() < 1e-6, "{steps:?}");
                assert!((fit.reference_s(30.0) - 30.0 - step_s).abs() < 1e-6);
            }
        }
    }
}
