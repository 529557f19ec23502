//! What a role can do besides changing its own state.

use std::{sync::Arc, time::Instant};

use actix::Recipient;
use mindpace_wire::{Keys, Lane, Topic};
use prost::Message;

use super::{
    Handle, Role,
    mailbox::{Letter, Losses, Share},
};
use crate::{
    Failure, Node,
    bus::{Sample, Subscription},
};

/// Hands one message to a role.
pub(super) type Delivery<R> = Box<dyn FnOnce(&mut R, &mut Context<R>) + Send>;

/// Handed to each call of a [`Role`].
pub struct Context<R: Role> {
    node: Node,
    address: Recipient<Letter<Delivery<R>>>,
    pub(super) losses: Arc<Losses>,
    pub(super) subscriptions: Vec<Subscription>,
    pub(super) wake_s: Option<f64>,
    pub(super) beat_wanted: bool,
    /// Tells this node from another of its name.
    pub(crate) instance_id: u64,
    pub(crate) started: Instant,
    /// A role that works with the site sets this when it starts, and its heartbeats carry it.
    pub(crate) site_digest: String,
}

impl<R: Role> Context<R> {
    pub(super) fn new(node: Node, address: Recipient<Letter<Delivery<R>>>) -> Self {
        Self {
            node,
            address,
            losses: Arc::default(),
            subscriptions: Vec::new(),
            wake_s: None,
            beat_wanted: false,
            instance_id: rand::random_range(1..=u64::MAX),
            started: Instant::now(),
            site_digest: String::new(),
        }
    }

    /// The bus, clock and runtime, to clone into a thread or task of the role's own.
    pub fn node(&self) -> &Node {
        &self.node
    }

    /// The topics of its station and site.
    pub fn keys(&self) -> &Keys {
        &self.node.keys
    }

    /// The site time.
    pub fn now_s(&self) -> f64 {
        self.node.clock.now_s()
    }

    /// Sends a message to whoever listens, as part of the current span's trace.
    pub fn publish<M: Message>(&self, topic: &Topic<M>, message: &M) {
        self.node.bus.publish(topic, message);
    }

    /// Delivers the messages of `topic` to the role.
    pub fn subscribe<M>(&mut self, topic: &Topic<M>) -> Result<(), Failure>
    where
        M: Message + Default + 'static,
        R: Handle<M>,
    {
        let Sender(sender) = self.sender(capacity(topic.lane()));
        let decoder = topic.clone();
        let subscription =
            self.node.bus.subscribe_raw(topic.key(), move |sample| {
                match decoder.decode(&sample.key, sample.payload) {
                    Some(message) => {
                        sender.post(
                            Box::new(|role, cx| role.handle(message, cx)),
                            sample.traceparent,
                        );
                    }
                    None => sender.count_malformed(),
                }
            })?;
        self.subscriptions.push(subscription);
        Ok(())
    }

    /// Delivers whatever is published on `key` undecoded, with room for `capacity` to wait.
    pub fn subscribe_raw(&mut self, key: &str, capacity: usize) -> Result<(), Failure>
    where
        R: Handle<Sample>,
    {
        let sender = self.sender(capacity);
        let subscription = self.node.bus.subscribe_raw(key, move |sample| {
            sender.send(sample);
        })?;
        self.subscriptions.push(subscription);
        Ok(())
    }

    /// A way in for messages that do not come from the bus, with room for `capacity` to wait.
    pub fn sender(&self, capacity: usize) -> Sender<R> {
        Sender(Share::new(
            self.address.clone(),
            capacity,
            Arc::clone(&self.losses),
        ))
    }

    /// Has [`Role::wake`] called once at this site time, in place of any earlier request.
    pub fn wake_at(&mut self, time_s: f64) {
        self.wake_s = Some(time_s);
    }

    /// Sends a heartbeat after this call, as when an alarm is raised or cleared.
    pub fn beat_now(&mut self) {
        self.beat_wanted = true;
    }
}

/// Sends a role messages from another thread or task. It never waits.
pub struct Sender<R: Role>(Share<Delivery<R>>);

impl<R: Role> Clone for Sender<R> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<R: Role> Sender<R> {
    /// Queues a message and returns true, or counts it as dropped if this sender's share is full
    /// or the role has stopped.
    pub fn send<M: Send + 'static>(&self, message: M) -> bool
    where
        R: Handle<M>,
    {
        self.0
            .post(Box::new(|role, cx| role.handle(message, cx)), None)
    }
}

/// How many messages of one subscription may wait.
fn capacity(lane: Lane) -> usize {
    match lane {
        // Room for a stop to each of 1,000 rovers, and its repeats.
        Lane::Safety | Lane::Control => 4096,
        Lane::State => 8192,
        // 10 s of EEG in blocks of 20 ms.
        Lane::Bulk => 512,
    }
}
