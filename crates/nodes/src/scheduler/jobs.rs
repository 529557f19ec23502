//! Tells the run log of the jobs, at a pace that no link is swamped by.

use std::time::{Duration, Instant};

use mindpace_pacing::Scheduler;

use super::acting::after;
use crate::Node;

/// With pages of 32 kB, this is about 3 MB a second.
const PAGE_PERIOD: Duration = Duration::from_millis(10);
/// How often a page goes out although nothing has changed, so that a recorder notices one that it
/// has missed.
const IDLE_PERIOD: Duration = Duration::from_secs(3);

#[derive(Default)]
pub(super) struct JobLog {
    told: Option<Instant>,
}

impl JobLog {
    /// Publishes a page if one is due. Returns when the next is, if changes are still waiting.
    pub(super) fn tell(&mut self, scheduler: &mut Scheduler, node: &Node) -> Option<f64> {
        if scheduler.is_finished() {
            tell_all(scheduler, node);
        }
        let jobs = scheduler.jobs();
        let period = match (jobs.has_changes(), jobs.counts()) {
            (true, _) => PAGE_PERIOD,
            (false, Some(_)) => IDLE_PERIOD,
            (false, None) => return None,
        };
        if self.told.is_none_or(|told| told.elapsed() >= period) {
            tell_page(scheduler, node);
            self.told = Some(Instant::now());
        }
        let is_behind = scheduler.jobs().has_changes();
        is_behind.then(|| after(PAGE_PERIOD, node))
    }
}

/// Publishes every change that is waiting, because the log is about to end.
pub(super) fn tell_all(scheduler: &mut Scheduler, node: &Node) {
    while scheduler.jobs().has_changes() {
        tell_page(scheduler, node);
    }
}

fn tell_page(scheduler: &mut Scheduler, node: &Node) {
    let changes = scheduler.next_job_changes(node.clock.now_s());
    node.bus.publish(&node.keys.jobs(), &changes);
}
