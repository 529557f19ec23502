//! The site clock: Unix time that does not follow later changes of the system's clock.

mod sync;

use std::{
    sync::{Arc, PoisonError, RwLock},
    time::{Duration, Instant, SystemTime},
};

use mindpace_wire::ClockEstimate;

pub use sync::join;

/// A faster clock is stretched around this fixed moment, the start of 2026, so that all processes
/// of a simulation agree on the time, also after a restart.
const PIVOT_S: f64 = 1_767_225_600.0;

/// Longer waits are cut to this, which keeps an infinite wake-up time a valid duration.
const LONGEST_WAIT_S: f64 = 3600.0;

/// This process's view of the site clock.
#[derive(Clone)]
pub struct Clock {
    started: Instant,
    started_s: f64,
    speed: f64,
    estimate: Arc<RwLock<Option<Correction>>>,
}

#[derive(Clone, Copy)]
struct Correction {
    offset_s: f64,
    drift_ppm: f64,
    uncertainty_s: f64,
}

impl Clock {
    pub(crate) fn new(speed: f64) -> Self {
        let unix_s = SystemTime::UNIX_EPOCH
            .elapsed()
            .unwrap_or_default()
            .as_secs_f64();
        Self {
            started: Instant::now(),
            started_s: PIVOT_S + (unix_s - PIVOT_S) * speed,
            speed,
            estimate: Arc::default(),
        }
    }

    /// The site time. It steps when a timekeeper on another machine is first heard.
    pub fn now_s(&self) -> f64 {
        self.uncorrected_s() + self.correction().map_or(0.0, |known| known.offset_s)
    }

    /// Site seconds per real second.
    pub fn speed(&self) -> f64 {
        self.speed
    }

    /// The real time from now until the site time `time_s`; zero if that has passed.
    pub fn until(&self, time_s: f64) -> Duration {
        let wait_s = (time_s - self.now_s()) / self.speed;
        Duration::try_from_secs_f64(wait_s.min(LONGEST_WAIT_S)).unwrap_or_default()
    }

    /// How this process's own clock relates to the timekeeper's, once that has answered.
    pub(crate) fn estimate(&self) -> Option<ClockEstimate> {
        self.correction().map(|known| ClockEstimate {
            clock: "node".into(),
            offset_s: known.offset_s,
            drift_ppm: known.drift_ppm,
            uncertainty_s: known.uncertainty_s,
        })
    }

    fn uncorrected_s(&self) -> f64 {
        self.started_s + self.started.elapsed().as_secs_f64() * self.speed
    }

    fn correction(&self) -> Option<Correction> {
        *self.estimate.read().unwrap_or_else(PoisonError::into_inner)
    }

    fn correct(&self, correction: Correction) {
        *self
            .estimate
            .write()
            .unwrap_or_else(PoisonError::into_inner) = Some(correction);
    }
}
