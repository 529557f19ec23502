//! Keeping a process on the timekeeper's clock, by timing round trips as NTP does.

use std::{
    collections::VecDeque,
    time::{Duration, Instant},
};

use mindpace_wire::ClockProbe;

use super::Correction;
use crate::{Failure, Node, bus::Subscription};

const PROBE_TIMEOUT: Duration = Duration::from_millis(500);
const PROBE_PERIOD: Duration = Duration::from_millis(500);
/// The period until the window has filled.
const FIRST_PROBE_PERIOD: Duration = Duration::from_millis(50);
/// The quickest of this many probes sets the offset. Over their 8 s, 50 ppm of drift is 0.4 ms.
const WINDOW: usize = 16;
/// Drift is not reported from a shorter span, where it would be mostly jitter.
const SHORTEST_DRIFT_SPAN_S: f64 = 30.0;
/// A probe that is further than this from the estimate, beyond their error bounds, is a new clock.
const STEP_S: f64 = 0.01;

/// The station whose scheduler keeps the time of the whole site.
const TIMEKEEPER_STATION: &str = "main";
/// How long a starting node waits for the timekeeper, so that its clock need not step later.
const FIRST_ANSWER_TIME: Duration = Duration::from_millis(500);

/// Puts the process on the site clock: as its keeper, for as long as the result is kept, or as a
/// follower. `has_scheduler` says whether the node's station has its scheduler in this process.
pub fn join(node: &Node, has_scheduler: bool) -> Result<Option<Subscription>, Failure> {
    if has_scheduler && node.keys.station().as_str() == TIMEKEEPER_STATION {
        let clock = node.clock.clone();
        let answer = move || ClockProbe {
            site_time_s: clock.now_s(),
            ..ClockProbe::default()
        };
        return node.bus.serve(&node.keys.clock(), answer).map(Some);
    }
    node.runtime.spawn(follow_timekeeper(node.clone()));
    let started = Instant::now();
    while node.clock.estimate().is_none() && started.elapsed() < FIRST_ANSWER_TIME {
        std::thread::sleep(FIRST_PROBE_PERIOD / 10);
    }
    Ok(None)
}

/// Corrects this process's clock for as long as it runs. Without a timekeeper, it keeps the last
/// correction, or the system's time.
async fn follow_timekeeper(node: Node) {
    let topic = node.keys.clock();
    let mut probes = Probes::default();
    loop {
        let sent_s = node.clock.uncorrected_s();
        let answer = node.bus.ask(&topic, PROBE_TIMEOUT).await;
        if let Some(answer) = answer.filter(|answer| answer.site_time_s.is_finite()) {
            let probe = Probe::new(sent_s, answer.site_time_s, node.clock.uncorrected_s());
            node.clock.correct(probes.add(probe));
        }
        let filled = probes.recent.len() == WINDOW;
        tokio::time::sleep(if filled {
            PROBE_PERIOD
        } else {
            FIRST_PROBE_PERIOD
        })
        .await;
    }
}

#[derive(Clone, Copy)]
struct Probe {
    local_s: f64,
    offset_s: f64,
    error_bound_s: f64,
}

impl Probe {
    fn new(sent_s: f64, site_s: f64, received_s: f64) -> Self {
        let error_bound_s = (received_s - sent_s) / 2.0;
        let local_s = sent_s + error_bound_s;
        Self {
            local_s,
            offset_s: site_s - local_s,
            error_bound_s,
        }
    }
}

#[derive(Default)]
struct Probes {
    recent: VecDeque<Probe>,
    /// The best probe of the first full window, from which drift is measured.
    first: Option<Probe>,
}

impl Probes {
    fn add(&mut self, probe: Probe) -> Correction {
        let stepped = self.best().is_some_and(|best| {
            (probe.offset_s - best.offset_s).abs()
                > probe.error_bound_s + best.error_bound_s + STEP_S
        });
        if stepped {
            *self = Self::default();
        }
        if self.recent.len() == WINDOW {
            self.first = self.first.or(self.best());
            self.recent.pop_front();
        }
        self.recent.push_back(probe);
        let best = self.best().unwrap_or(probe);
        let drift_ppm = self
            .first
            .filter(|first| best.local_s - first.local_s >= SHORTEST_DRIFT_SPAN_S)
            .map_or(0.0, |first| {
                1e6 * (best.offset_s - first.offset_s) / (best.local_s - first.local_s)
            });
        Correction {
            offset_s: best.offset_s,
            drift_ppm,
            uncertainty_s: best.error_bound_s,
        }
    }

    fn best(&self) -> Option<Probe> {
        let by_bound = |a: &Probe, b: &Probe| a.error_bound_s.total_cmp(&b.error_bound_s);
        self.recent.iter().copied().min_by(by_bound)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every fourth round trip is quick; the others are held up on the way back.
    fn probe(index: u32, site_of: impl Fn(f64) -> f64) -> Probe {
        let sent_s = f64::from(index) * 0.5;
        let delay_s = if index.is_multiple_of(4) { 0.0 } else { 0.08 };
        Probe::new(sent_s, site_of(sent_s + 0.001), sent_s + 0.002 + delay_s)
    }

    #[test]
    fn offset_and_drift_are_found_through_uneven_delays() {
        let site_of = |local_s: f64| 1000.0 + local_s * (1.0 + 40e-6);
        let mut probes = Probes::default();
        let last = (0..400)
            .map(|index| probes.add(probe(index, site_of)))
            .last()
            .unwrap();
        assert!((last.offset_s - (site_of(199.5) - 199.5)).abs() < 0.0005);
        assert!((last.drift_ppm - 40.0).abs() < 1.0);
    }

    #[test]
    fn a_step_of_the_timekeeper_is_followed_at_once() {
        let mut probes = Probes::default();
        for index in 0..40 {
            probes.add(probe(index, |local_s| local_s));
        }
        let after = probes.add(probe(41, |local_s| local_s - 5.0));
        assert!((after.offset_s + 5.0).abs() <= after.uncertainty_s);
    }
}
