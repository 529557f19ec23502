//! Cut links, stalls, restarts and jumps of the clock.

use rand::{Rng, seq::IndexedRandom};

use super::{Kept, Node, Run, STATIONS, STEP_S, fleet};
use crate::Scheduler;

impl Run {
    /// Whether a fault that comes once in `period_s` on average comes now.
    pub(super) fn strikes(&mut self, period_s: f64) -> bool {
        !self.is_calm() && self.now_s > 0.0 && self.random.random_bool(STEP_S / period_s)
    }

    pub(super) fn make_trouble(&mut self) -> Kept {
        if self.strikes(150.0) {
            self.tally.restarts += 1;
            self.fleet = fleet(self.clock_s(Node::Fleet), &self.roster);
            for station in &mut self.stations {
                station.heartbeat_s = f64::NAN;
            }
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
        (0..STATIONS.len()).try_for_each(|index| self.trouble_station(index))
    }

    fn trouble_station(&mut self, index: usize) -> Kept {
        let [cut, stall, gateway_restarts, scheduler_dies] = [(); 4].map(|()| self.strikes(100.0));
        let (detector_flips, may_restart) = (self.strikes(50.0), self.strikes(2.0));
        let (is_calm, clock_s) = (self.is_calm(), self.clock_s(Node::Scheduler));
        let station = &mut self.stations[index];
        if is_calm {
            station.network.heal();
        }
        if cut {
            station.network.cut_until_s = self.now_s + self.random.random_range(1.0..30.0);
        }
        if stall {
            self.tally.stalls += 1;
            station.network.stalled_until_s = self.now_s + self.random.random_range(1.0..15.0);
        }
        station.detector_is_up ^= detector_flips;
        if gateway_restarts {
            self.tally.restarts += 1;
            station.console.restart();
        }
        if scheduler_dies {
            station.scheduler = None;
        }
        if station.scheduler.is_none() && (is_calm || may_restart) {
            self.tally.restarts += 1;
            let restored = Scheduler::restore(station.setup.clone(), &station.stored.1, clock_s);
            station.scheduler = Some(restored.map_err(|error| format!("1: {error}"))?);
            station.stored.0 = 0;
            self.with_scheduler(index, None, |_, _| {})?;
        }
        Ok(())
    }

    fn set_clock(&mut self, node: Node, offset_s: f64) {
        if std::mem::replace(&mut self.offsets_s[node as usize], offset_s) == offset_s {
            return;
        }
        if let Node::Fleet = node {
            self.fleet.handle_clock_step(self.clock_s(node));
        }
        for station in &mut self.stations {
            station.ledger.gap_is_excused = true;
            // A refusal is kept by its age, which means nothing across a jump.
            station.ledger.refused.clear();
            if let Node::Fleet = node {
                station.heartbeat_s = f64::NAN;
            }
        }
    }
}
