//! Tells the scheduler whether a console presents its messages, without which the autopilot rests.

use std::time::{Duration, Instant};

use mindpace_wire::{SchedulerRequest, scheduler_request::Action};

use crate::Node;

const PERIOD: Duration = Duration::from_millis(500);
/// It outlasts two lost repeats, and ends soon after a gateway has died.
const LIFE_S: f64 = 1.75;

#[derive(Default)]
pub(super) struct Supervision {
    /// When the scheduler was last told that a console presents, unless it was told otherwise since.
    told: Option<Instant>,
}

impl Supervision {
    pub(super) fn tell(&mut self, presents: bool, node: &Node) {
        let span_s = match (presents, self.told) {
            (true, Some(told)) if told.elapsed() < PERIOD => return,
            (true, _) => LIFE_S * node.clock.speed(),
            (false, Some(_)) => 0.0,
            (false, None) => return,
        };
        self.told = presents.then(Instant::now);
        let time_s = node.clock.now_s();
        let request = SchedulerRequest {
            id: String::new(),
            time_s,
            action: Some(Action::PresentingForS(span_s)),
            expires_s: presents.then_some(time_s + span_s),
        };
        node.bus.publish(&node.keys.request(), &request);
    }
}
