//! What the second process takes of the machine, where Linux's `/proc` tells.

use std::{fs, time::Instant};

/// Readings of memory over a measurement.
const READINGS: f64 = 10.0;
/// `/proc` counts processor time in hundredths of a second.
const TICKS_PER_S: f64 = 100.0;

pub(super) struct Usage {
    process_id: u32,
    period_s: f64,
    /// Resident memory at the start, and after each tenth of the measurement.
    pub(super) memory_mb: Vec<f64>,
    /// The time of each reading, and the processor time used by then.
    busy_s: Vec<(Instant, f64)>,
}

impl Usage {
    pub(super) fn new(process_id: u32, seconds: f64) -> Self {
        Self {
            process_id,
            period_s: (seconds - 0.1) / READINGS,
            memory_mb: Vec::new(),
            busy_s: Vec::new(),
        }
    }

    /// `due_s` is the timetable's time, which falls behind the clock under too much load.
    pub(super) fn sample(&mut self, due_s: f64) {
        if due_s >= self.memory_mb.len() as f64 * self.period_s
            && let Some((memory_mb, busy_s)) = self.read()
        {
            self.memory_mb.push(memory_mb);
            self.busy_s.push((Instant::now(), busy_s));
        }
    }

    /// How many cores it kept busy, on average.
    pub(super) fn cores(&self) -> Option<f64> {
        let [first, .., last] = self.busy_s[..] else {
            return None;
        };
        Some((last.1 - first.1) / (last.0 - first.0).as_secs_f64())
    }

    fn read(&self) -> Option<(f64, f64)> {
        let file =
            |name: &str| fs::read_to_string(format!("/proc/{}/{name}", self.process_id)).ok();
        let (status, stat) = (file("status")?, file("stat")?);
        let memory_kb: f64 = status
            .split_once("VmRSS:")?
            .1
            .split_whitespace()
            .next()?
            .parse()
            .ok()?;
        // After the program's name, the twelfth and thirteenth fields are its user and system time.
        let ticks = stat.rsplit_once(')')?.1.split_whitespace().skip(11).take(2);
        let ticks: f64 = ticks
            .map(|field| field.parse::<f64>().ok())
            .sum::<Option<_>>()?;
        Some(((memory_kb / 1024.0).round(), ticks / TICKS_PER_S))
    }
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::{process, thread};

    use super::*;

    #[test]
    fn a_late_timetable_does_not_make_more_cores_than_the_machine_has() {
        let mut usage = Usage::new(process::id(), 0.1);
        usage.sample(0.0);
        while usage.read().unwrap().1 < usage.busy_s[0].1 + 0.1 {}
        usage.sample(0.0001);
        // Twice, for the rounding of ticks and for a quota that allows bursts.
        let most = 2.0 * thread::available_parallelism().unwrap().get() as f64;
        assert!((0.0..=most).contains(&usage.cores().unwrap()));
    }
}
