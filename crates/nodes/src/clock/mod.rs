//! The site clock: Unix time that does not follow later changes of the system's clock.

mod sync;

use std::{
    sync::{Arc, PoisonError, RwLock},
    time::{Duration, Instant, SystemTime},
};

use mindpace_signal::ClockOffset;
use mindpace_wire::{ClockEstimate, ClockProbe};

pub use sync::{join, join_team};

/// In a process with links, a faster clock is stretched around this fixed moment, the start of 2026,
/// so that all processes of a simulation agree on the time, also after a restart.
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
    offset: ClockOffset,
    /// For how many real seconds this site time had been kept when the process started.
    earlier_age_s: f64,
}

impl Clock {
    pub(crate) fn new(speed: f64, is_linked: bool) -> Self {
        let unix_s = SystemTime::UNIX_EPOCH
            .elapsed()
            .unwrap_or_default()
            .as_secs_f64();
        let pivot_s = if is_linked { PIVOT_S } else { unix_s };
        Self {
            started: Instant::now(),
            started_s: pivot_s + (unix_s - pivot_s) * speed,
            speed,
            estimate: Arc::default(),
        }
    }

    /// The site time. It steps when a timekeeper on another machine is first heard.
    pub fn now_s(&self) -> f64 {
        self.uncorrected_s() + self.correction().map_or(0.0, |known| known.offset.offset_s)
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
            offset_s: known.offset.offset_s,
            drift_ppm: known.offset.drift_ppm,
            uncertainty_s: known.offset.uncertainty_s,
        })
    }

    /// The answer to a question about the time. A follower that has never heard a timekeeper has
    /// only its system's time, and gives that no age.
    fn probe(&self, is_keeper: bool) -> ClockProbe {
        let has_site_time = is_keeper || self.correction().is_some();
        ClockProbe {
            site_time_s: self.now_s(),
            kept_for_s: has_site_time.then(|| self.kept_for_s()),
        }
    }

    fn running_s(&self) -> f64 {
        self.started.elapsed().as_secs_f64()
    }

    /// Real seconds since its time was taken from a system clock, here or by a timekeeper.
    fn kept_for_s(&self) -> f64 {
        self.running_s() + self.correction().map_or(0.0, |known| known.earlier_age_s)
    }

    fn uncorrected_s(&self) -> f64 {
        self.started_s + self.running_s() * self.speed
    }

    fn correction(&self) -> Option<Correction> {
        *self.estimate.read().unwrap_or_else(PoisonError::into_inner)
    }

    fn correct(&self, offset: ClockOffset, kept_for_s: f64) {
        let correction = Correction {
            offset,
            earlier_age_s: kept_for_s - self.running_s(),
        };
        *self
            .estimate
            .write()
            .unwrap_or_else(PoisonError::into_inner) = Some(correction);
    }
}
