//! The rate and the gaps of a table, from its counter and its time stamps.
//!
//! Headsets stamp rows as they arrive, in bursts, so single stamps say little. The counter tells
//! what was lost, a line through all stamps gives the rate, and only a jump in time that jitter
//! cannot explain is a gap.

use super::stamps::{guess_unit_s, nominal_rate_hz};
use crate::{
    Gap, Info,
    limits::{self, MAX_EVENTS},
    line_fit::{LineFit, quantile},
};

/// How a table's counter and stamps behave is learnt from this many rows.
const HEAD_ROWS: usize = 4096;
/// Longer than a wireless link holds samples back.
const MAX_JITTER_S: f64 = 0.5;
/// The most seconds between the rows of a program that keeps only a sample now and then.
const MAX_SLOW_STEP_S: f64 = 1.5;

/// What one row says about its time.
#[derive(Clone, Copy)]
pub(super) struct Tick {
    pub(super) stamp: Option<f64>,
    pub(super) count: Option<f64>,
}

#[derive(Default)]
pub(super) struct Timing {
    known_rate_hz: Option<f64>,
    unit_s: Option<f64>,
    /// The step between stamps, if they were taken as milliseconds and may as well be seconds.
    doubtful_step: Option<f64>,
    head: Vec<Tick>,
    learnt: bool,
    counter: Option<Counter>,
    /// The longest step between stamps that is no gap.
    max_step_s: f64,
    n_rows: u64,
    /// Rows so far, lost ones included.
    n_ticks: f64,
    last: Option<Tick>,
    /// Stamps against ticks, one line between any two jumps in time.
    fits: Vec<LineFit>,
    breaks: Vec<(u64, Break)>,
}

enum Break {
    LostRows(f64),
    JumpS(f64),
}

#[derive(Clone, Copy)]
struct Counter {
    step: f64,
    /// Where it starts again, if it was seen to.
    period: Option<f64>,
}

impl Timing {
    pub(super) fn new(known_rate_hz: Option<f64>, unit_s: Option<f64>) -> Self {
        Self {
            known_rate_hz,
            unit_s,
            ..Self::default()
        }
    }

    pub(super) fn push(&mut self, tick: Tick) {
        if self.learnt {
            self.follow(tick);
        } else {
            self.head.push(tick);
            if self.head.len() == HEAD_ROWS {
                self.learn();
            }
        }
    }

    /// Sets the rate and the gaps.
    pub(super) fn finish(mut self, info: &mut Info) -> Result<(), String> {
        if !self.learnt {
            self.learn();
        }
        limits::check_events(self.breaks.len())?;
        let period_s = LineFit::common_slope(&self.fits).filter(|&period_s| period_s > 0.0);
        let measured_hz = period_s.map(f64::recip);
        let Some(rate_hz) = self.known_rate_hz.or(measured_hz.map(nominal_rate_hz)) else {
            return Err(
                "it states no sample rate, and no time column gives one; pass --rate HZ".to_owned(),
            );
        };
        info.sample_rate_hz = limits::check_rate(rate_hz)?;
        if let Some(measured_hz) =
            measured_hz.filter(|measured_hz| (measured_hz / rate_hz - 1.0).abs() > 0.01)
        {
            info.warnings.push(format!(
                "the rate is taken as {rate_hz} Hz, but the time stamps give {measured_hz:.2} Hz"
            ));
        }
        info.warnings.extend(self.doubtful_step.map(|step| {
            format!(
                "the time column names no unit, so its steps of {step:.3} were taken as \
                 milliseconds; title it time_s or time_ms, or pass --rate HZ"
            )
        }));
        let gap = |(sample, cause): (u64, Break)| {
            let duration_s = match cause {
                Break::LostRows(count) => count / rate_hz,
                Break::JumpS(step_s) => (step_s - 1.0 / rate_hz).max(0.0),
            };
            Gap {
                sample,
                duration_s: if duration_s.is_finite() {
                    duration_s
                } else {
                    0.0
                },
            }
        };
        info.gaps = self.breaks.into_iter().map(gap).collect();
        Ok(())
    }

    fn learn(&mut self) {
        let head = std::mem::take(&mut self.head);
        let counts: Vec<f64> = head.iter().filter_map(|tick| tick.count).collect();
        let stamps: Vec<f64> = head.iter().filter_map(|tick| tick.stamp).collect();
        self.counter = Counter::learn(&counts);
        let steps = steps_of(&stamps);
        // The median over spans of many rows is moved neither by bursts nor by a gap.
        let span = (stamps.len() / 8).max(1);
        let spans: Vec<f64> = stamps
            .windows(span + 1)
            .map(|run| (run[span] - run[0]) / span as f64)
            .collect();
        let step = quantile(&spans, 0.5);
        let is_guess = self.unit_s.is_none() && self.known_rate_hz.is_none();
        self.unit_s = self
            .unit_s
            .or_else(|| guess_unit_s(*stamps.first()?, step, self.known_rate_hz))
            .filter(|_| step > 0.0);
        if let Some(unit_s) = self.unit_s {
            let is_unix_time = stamps.first().is_some_and(|first| first * unit_s >= 1e9);
            let may_be_seconds = unit_s < 1.0 && step <= MAX_SLOW_STEP_S && !is_unix_time;
            self.doubtful_step = (is_guess && may_be_seconds).then_some(step);
            let median = quantile(&steps, 0.5);
            let is_odd = |step: &&f64| !(0.4 * median..1.6 * median).contains(*step);
            let is_even =
                steps.iter().filter(is_odd).count() <= (steps.len() / 100).max(3) && median > 0.0;
            self.max_step_s = if is_even && self.counter.is_none() {
                1.6 * median * unit_s
            } else {
                (4.0 * quantile(&steps, 0.95).max(step) * unit_s).max(MAX_JITTER_S)
                    * if self.counter.is_some() { 2.0 } else { 1.0 }
            };
        }
        self.learnt = true;
        head.into_iter().for_each(|tick| self.follow(tick));
    }

    fn follow(&mut self, tick: Tick) {
        let stamp_s = tick
            .stamp
            .zip(self.unit_s)
            .map(|(stamp, unit_s)| stamp * unit_s);
        let last = self.last.replace(Tick {
            stamp: stamp_s,
            ..tick
        });
        let step_s = last.and_then(|last| Some(stamp_s? - last.stamp?));
        let lost = last.and_then(|last| Some(self.counter?.lost_between(last.count?, tick.count?)));
        let jump = step_s.filter(|&step_s| {
            step_s > self.max_step_s || step_s < -self.max_step_s.max(MAX_JITTER_S)
        });
        let cause = match (jump, lost) {
            (Some(step_s), _) => Some(Break::JumpS(step_s)),
            (None, Some(None)) => Some(Break::JumpS(0.0)),
            (None, Some(Some(count))) if count > 0.0 => Some(Break::LostRows(count)),
            _ => None,
        };
        if let Some(Break::LostRows(count)) = cause {
            self.n_ticks += count;
        }
        if self.breaks.len() <= MAX_EVENTS {
            if self.fits.is_empty() || matches!(cause, Some(Break::JumpS(_))) {
                self.fits.push(LineFit::default());
            }
            self.breaks.extend(cause.map(|cause| (self.n_rows, cause)));
        }
        if let (Some(fit), Some(stamp_s)) = (self.fits.last_mut(), stamp_s) {
            fit.add(self.n_ticks, stamp_s);
        }
        self.n_rows += 1;
        self.n_ticks += 1.0;
    }
}

impl Counter {
    /// None if the column does not rise by one step with nearly every row.
    fn learn(counts: &[f64]) -> Option<Self> {
        let steps = steps_of(counts);
        let step = quantile(&steps, 0.5);
        let n_regular = steps.iter().filter(|&&other| other == step).count();
        let (lowest, highest) = (quantile(counts, 0.0), quantile(counts, 1.0));
        // A byte's highest values may be among the lost ones. The Ganglion counts to 200.
        let period = if (201.0..256.0).contains(&highest) {
            256.0
        } else {
            highest - lowest + step
        };
        let wraps = steps.iter().any(|&step| step < 0.0);
        (step >= 1.0 && n_regular * 5 >= steps.len() * 4).then_some(Self {
            step,
            period: wraps.then_some(period),
        })
    }

    /// None if the counter was reset, so that the loss is unknown.
    fn lost_between(self, before: f64, after: f64) -> Option<f64> {
        let mut rise = after - before;
        if rise < 0.0 {
            // A 16-bit or wider counter first wraps after the rows that it was learnt from.
            rise += self.period.or_else(|| {
                Some(before + self.step).filter(|period| period.log2().fract() == 0.0)
            })?;
        }
        (rise >= 0.0).then(|| ((rise / self.step).round() - 1.0).max(0.0))
    }
}

fn steps_of(values: &[f64]) -> Vec<f64> {
    values.windows(2).map(|pair| pair[1] - pair[0]).collect()
}
