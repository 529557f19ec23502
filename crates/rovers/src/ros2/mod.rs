//! ROS 2 rovers over Zenoh, behind zenoh-bridge-ros2dds or on rmw_zenoh.

mod cancellation;
mod cdr;
mod clock;
mod driver;
mod goals;
mod graph;
mod messages;
mod names;
mod navigation;
mod node;
mod questions;
mod session;
#[cfg(test)]
mod tests;

use mindpace_fleet::{Action, Adapter, Profile, RoverSpec, Signal, settings::Ros2Settings};
use mindpace_wire::{Capabilities, RoverAnswer, RoverQuestion};
use tokio::sync::watch;

use self::{
    driver::{Driver, Incoming, Outgoing},
    graph::Graph,
    messages::ActionStatus,
    names::Names,
    session::Carrier,
};
use crate::{ConnectError, Host, link::Link};

pub(super) struct Ros2Rover {
    link: Link<Incoming, Outgoing>,
    // A rover tells each of these only when it changes, so they avoid the link's queue, which drops.
    graph: watch::Receiver<Graph>,
    status: watch::Receiver<Option<ActionStatus>>,
    profile: Profile,
    driver: Driver,
}

impl Ros2Rover {
    pub(super) fn connect(
        spec: &RoverSpec,
        settings: &Ros2Settings,
        host: &Host,
    ) -> Result<Self, ConnectError> {
        let config = session::config(settings)?;
        let names = Names {
            settings: settings.clone(),
        };
        let graph = Graph::new(names.clone());
        let driver = Driver::new(settings, spec.frame, graph.routes().clone());
        let (graph_sender, graph) = watch::channel(graph);
        let (status_sender, status) = watch::channel(None);
        let link = Link::spawn(host, |inbox, outbox| {
            let carrier = Carrier {
                names,
                rover_id: spec.id.to_string(),
                host: host.clone(),
                inbox,
                graph: graph_sender,
                status: status_sender,
            };
            carrier.run(config, outbox)
        });
        Ok(Self {
            link,
            graph,
            status,
            profile: profile(settings),
            driver,
        })
    }

    fn catch_up(&mut self) {
        if self.graph.has_changed().unwrap_or(false) {
            let routes = self.graph.borrow_and_update().routes().clone();
            self.driver.handle_routes(routes);
        }
        self.driver.handle_status(*self.status.borrow());
    }

    fn flush(&mut self) {
        while let Some(outgoing) = self.driver.poll_outgoing() {
            self.link.send(outgoing);
        }
    }
}

fn profile(settings: &Ros2Settings) -> Profile {
    Profile {
        capabilities: Capabilities {
            follow_path: !(settings.velocity.is_empty() && settings.goal.is_empty()),
            hand_drive: !settings.velocity.is_empty(),
            recharge: !settings.recharge.is_empty(),
            send_message: !settings.send_message.is_empty(),
            camera: !settings.camera.is_empty(),
        },
        navigates: !settings.goal.is_empty(),
        simulated: false,
    }
}

impl Adapter for Ros2Rover {
    fn profile(&self) -> Profile {
        self.profile
    }

    fn poll_signal(&mut self, now_s: f64) -> Option<Signal> {
        self.catch_up();
        let mut received = std::iter::from_fn(|| self.link.receive());
        let signal =
            received.find_map(|(heard_s, incoming)| self.driver.handle(now_s, heard_s, incoming));
        if signal.is_none() {
            self.driver.step(now_s);
        }
        self.flush();
        signal
    }

    fn act(&mut self, now_s: f64, action: Action<'_>) {
        self.catch_up();
        self.driver.act(now_s, action);
        self.flush();
    }

    fn waypoints_left(&self) -> usize {
        self.driver.waypoints_left()
    }

    fn has_done(&self, action: Action<'_>) -> bool {
        self.driver.has_done(action)
    }

    fn questions(&self) -> &[RoverQuestion] {
        self.driver.questions.listed()
    }

    fn answer(&mut self, now_s: f64, answer: &RoverAnswer) {
        self.catch_up();
        self.driver.answer(now_s, answer);
        self.flush();
    }

    fn confirms_halt(&self) -> bool {
        self.driver.confirms_halt()
    }
}
