//! Cut links, restarts and jumps of the clock.

use rand::{Rng, seq::IndexedRandom};

use super::{Kept, Node, Run, STEP_S, fleet};
use crate::Scheduler;

impl Run {
    /// Whether a fault that comes once in `period_s` on average comes now.
    pub(super) fn strikes(&mut self, period_s: f64) -> bool {
        !self.is_calm() && self.now_s > 0.0 && self.random.random_bool(STEP_S / period_s)
    }

    pub(super) fn make_trouble(&mut self) -> Kept {
        if self.is_calm() {
            self.network.heal();
        }
        if self.strikes(100.0) {
            self.network.cut_until_s = self.now_s + self.random.random_range(1.0..30.0);
        }
        self.detector_is_up ^= self.strikes(50.0);
        if self.strikes(100.0) {
            self.tally.restarts += 1;
            self.console.restart();
        }
        if self.strikes(150.0) {
            self.tally.restarts += 1;
            (self.fleet, self.heartbeat_s) = (
                fleet(self.clock_s(Node::Fleet), &self.setup, &self.roster),
                f64::NAN,
            );
        }
        if self.strikes(100.0) {
            self.tally.jumps += 1;
            let node = *[Node::Scheduler, Node::Fleet, Node::Gateway]
                .choose(&mut self.random)
                .unwrap();
            let size_s = *[1.0, 10.0, 3600.0].choose(&mut self.random).unwrap();
            let offset_s =
                self.offsets_s[node as usize] + size_s * self.random.random_range(-1.0..1.0);
            self.set_clock(node, offset_s);
            self.agreement = Some((self.now_s + self.random.random_range(0.0..10.0), offset_s));
        }
        if let Some((_, offset_s)) = self.agreement.take_if(|(due_s, _)| *due_s <= self.now_s) {
            for node in [Node::Scheduler, Node::Fleet, Node::Gateway] {
                self.set_clock(node, offset_s);
            }
        }
        if self.strikes(100.0) {
            self.scheduler = None;
        }
        if self.scheduler.is_none() && (self.is_calm() || self.strikes(2.0)) {
            self.tally.restarts += 1;
            let restored = Scheduler::restore(
                self.setup.clone(),
                &self.stored.1,
                self.clock_s(Node::Scheduler),
            );
            self.scheduler = Some(restored.map_err(|error| format!("1: {error}"))?);
            self.stored.0 = 0;
            self.with_scheduler(|_, _| {})?;
        }
        Ok(())
    }

    fn set_clock(&mut self, node: Node, offset_s: f64) {
        if std::mem::replace(&mut self.offsets_s[node as usize], offset_s) == offset_s {
            return;
        }
        self.ledger.gap_is_excused = true;
        if let Node::Fleet = node {
            self.fleet.handle_clock_step(self.clock_s(node));
            self.heartbeat_s = f64::NAN;
        }
    }
}
