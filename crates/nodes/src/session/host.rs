//! Gives a session the bus and the clock of a node.

use std::time::{Duration, Instant};

use mindpace_study::session::{Host, Listener, Station, Subscription};
use mindpace_wire::Lane;

use crate::{Failure, Node};

/// The station of `node`, as a session sees it.
pub(super) fn station(node: &Node) -> Station {
    let host = NodeHost {
        node: node.clone(),
        started: Instant::now(),
    };
    Station::new(node.keys.clone(), host)
}

struct NodeHost {
    node: Node,
    started: Instant,
}

impl Host for NodeHost {
    fn now_s(&self) -> f64 {
        self.node.clock.now_s()
    }

    fn speed(&self) -> f64 {
        self.node.clock.speed()
    }

    fn uptime(&self) -> Duration {
        self.started.elapsed()
    }

    fn publish(&self, key: &str, lane: Lane, payload: Vec<u8>) {
        self.node.bus.publish_raw(key, lane, payload);
    }

    fn subscribe(&self, key: &str, listener: Listener) -> Result<Subscription, Failure> {
        let bus = &self.node.bus;
        let subscription =
            bus.subscribe_raw(key, move |sample| listener(&sample.key, sample.payload))?;
        Ok(Box::new(subscription))
    }
}
