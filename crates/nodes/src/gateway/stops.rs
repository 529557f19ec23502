//! Sends stops, and tells the caller only what the rovers have confirmed.

use std::{
    sync::{Mutex, MutexGuard},
    time::Duration,
};

use mindpace_board::few_of;
use mindpace_fleet::{StationOrders, StopStatus};
use mindpace_wire::{CommandResult, RoverState};
use tokio::{
    sync::watch,
    time::{Instant, sleep_until, timeout_at},
};
use tonic::Status;

use super::lock;
use crate::Node;

/// By then a rover that says nothing counts as lost.
const PATIENCE: Duration = Duration::from_secs(2);
/// Every rover sends its state twice in this time. Until then a new gateway may not know them all.
const LISTENING_TIME: Duration = Duration::from_secs(1);

/// The station's orders, and the calls that wait for their stops.
pub(super) struct Stops {
    node: Node,
    orders: Mutex<StationOrders>,
    settled: watch::Sender<()>,
    started: Instant,
}

fn no_orders(node: &Node) -> StationOrders {
    StationOrders::new(
        node.keys.station().as_str(),
        node.clock.speed(),
        rand::random(),
    )
}

impl Stops {
    pub(super) fn new(node: &Node) -> Self {
        Self {
            node: node.clone(),
            orders: Mutex::new(no_orders(node)),
            settled: watch::Sender::default(),
            started: Instant::now(),
        }
    }

    pub(super) fn orders(&self) -> MutexGuard<'_, StationOrders> {
        lock(&self.orders)
    }

    /// Forgets the rovers of a run that is over.
    pub(super) fn clear_run(&self) {
        *self.orders() = no_orders(&self.node);
    }

    pub(super) fn handle_result(&self, result: &CommandResult) {
        if self.orders().handle_result(result) {
            self.settled.send_replace(());
        }
    }

    pub(super) fn handle_state(&self, state: &RoverState) {
        if self.orders().handle_state(state) {
            self.settled.send_replace(());
        }
    }

    /// Sends the stops that are new, and repeats those that are unconfirmed.
    pub(super) fn send_due(&self) {
        let stops = self.orders().poll_stops(self.node.clock.now_s());
        for stop in stops {
            let topic = self.node.keys.rover_command(&stop.rover_id);
            self.node.bus.publish(&topic, &stop);
        }
    }

    pub(super) async fn stop(&self, rover_id: &str) -> Result<(), Status> {
        self.orders().stop(self.node.clock.now_s(), rover_id);
        let left = Status::failed_precondition("it has left the fleet");
        self.confirmation(|id| id == rover_id, left).await
    }

    /// Stops every rover, also the `unheard` ones that the scenario lists.
    pub(super) async fn stop_all(&self, unheard: Vec<String>) -> Result<(), Status> {
        self.orders().stop_all(self.node.clock.now_s(), unheard);
        if self.started.elapsed() < LISTENING_TIME {
            self.send_due();
            sleep_until(self.started + LISTENING_TIME).await;
        }
        let none = Status::unavailable(
            "no rover is known, so none has confirmed; any that is heard will be stopped",
        );
        self.confirmation(|_| true, none).await
    }

    /// Waits for the rovers that are `meant`, and fails with `none` if the fleet has none of them.
    async fn confirmation(&self, meant: impl Fn(&str) -> bool, none: Status) -> Result<(), Status> {
        let (mut settled, end) = (self.settled.subscribe(), Instant::now() + PATIENCE);
        self.send_due();
        let with = |wanted: StopStatus| -> Vec<String> {
            let orders = self.orders();
            let stops = orders
                .stops()
                .filter(|&(id, status)| meant(id) && status == wanted);
            stops.map(|(id, _)| id.to_owned()).collect()
        };
        let is_waiting = || {
            let orders = self.orders();
            let mut stops = orders.stops();
            stops.any(|(id, status)| meant(id) && status == StopStatus::Unconfirmed)
        };
        while is_waiting() && timeout_at(end, settled.changed()).await.is_ok() {}

        let (unconfirmed, replaced) = (with(StopStatus::Unconfirmed), with(StopStatus::Replaced));
        if !unconfirmed.is_empty() {
            let text = format!(
                "{} did not confirm the stop, which is being repeated",
                rovers(&unconfirmed)
            );
            Err(Status::unavailable(text))
        } else if !replaced.is_empty() {
            let text = format!(
                "{} took a newer order before confirming the stop",
                rovers(&replaced)
            );
            Err(Status::failed_precondition(text))
        } else if with(StopStatus::Confirmed).is_empty() {
            Err(none)
        } else {
            Ok(())
        }
    }
}

fn rovers(ids: &[String]) -> String {
    let noun = if ids.len() == 1 { "rover" } else { "rovers" };
    format!("{noun} {}", few_of(ids))
}
