//! Hears what comes back from the second process.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use mindpace_lab::load::{Signal, Tally};
use mindpace_wire::{SchedulerRequest, Topic};
use prost::Message;

use super::{keys, station_keys};
use crate::{Failure, Node, bus::Subscription, detector::Detector, role::Role};

/// Keeps a [`Tally`] up to date.
pub(super) struct Listener {
    tally: Arc<Mutex<Tally>>,
    subscriptions: Vec<Subscription>,
}

impl Listener {
    pub(super) fn new(node: &Node, stations: usize, signal: &Signal) -> Result<Self, Failure> {
        let mut listener = Self {
            tally: Arc::new(Mutex::new(Tally::new(stations, signal))),
            subscriptions: Vec::new(),
        };
        listener.on(
            node,
            &keys("pong").request(),
            |tally, ping: SchedulerRequest, now_s| {
                tally.handle_round_trip(now_s - ping.time_s);
            },
        )?;
        for index in 0..stations {
            let keys = station_keys(index);
            listener.on(node, &keys.event(), Tally::handle_event)?;
            listener.on(node, &keys.state(), move |tally, state, _| {
                tally.handle_state(index, state)
            })?;
            listener.on(node, &keys.health(Detector::NAME), move |tally, beat, _| {
                tally.handle_heartbeat(index, &beat)
            })?;
        }
        Ok(listener)
    }

    pub(super) fn tally(&self) -> MutexGuard<'_, Tally> {
        self.tally.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn on<M: Message + Default + 'static>(
        &mut self,
        node: &Node,
        topic: &Topic<M>,
        note: impl Fn(&mut Tally, M, f64) + Send + Sync + 'static,
    ) -> Result<(), Failure> {
        let (tally, clock) = (Arc::clone(&self.tally), node.clock.clone());
        self.subscriptions
            .push(node.bus.subscribe(topic, move |message| {
                let now_s = clock.now_s();
                note(
                    &mut tally.lock().unwrap_or_else(PoisonError::into_inner),
                    message,
                    now_s,
                );
            })?);
        Ok(())
    }
}
