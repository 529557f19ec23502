//! Tells a synthetic source when the simulated operator is working.

use mindpace_wire::SimulatedEffort;

use crate::Node;

/// A message can be lost, and a source can be restarted.
const REPEAT_S: f64 = 1.0;

/// Says on its drop that the work is over.
pub(super) struct EffortReport {
    node: Node,
    last: SimulatedEffort,
}

impl EffortReport {
    pub(super) fn new(node: Node) -> Self {
        let last = SimulatedEffort::default();
        Self { node, last }
    }

    pub(super) fn tell(&mut self, busy: bool) {
        let time_s = self.node.clock.now_s();
        if busy != self.last.busy || (time_s - self.last.time_s).abs() >= REPEAT_S {
            self.last = SimulatedEffort { time_s, busy };
            self.node.bus.publish(&self.node.keys.effort(), &self.last);
        }
    }
}

impl Drop for EffortReport {
    fn drop(&mut self) {
        self.tell(false);
    }
}
