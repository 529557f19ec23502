//! A session's way to the bus and the clock of its station.

use std::{sync::Arc, time::Duration};

use bytes::Bytes;
use mindpace_wire::{Keys, Lane, Topic};
use prost::Message;

use super::error::{Error, HostError};

/// Takes the key and the encoded message of everything that arrives. It must not block or publish.
pub type Listener = Box<dyn Fn(&str, Bytes) + Send + Sync>;

/// Messages arrive for as long as this is kept.
pub type Subscription = Box<dyn Send + Sync>;

/// What a session needs of the process that it runs in.
pub trait Host: Send + Sync {
    /// The site time.
    fn now_s(&self) -> f64;

    /// Site seconds per real second.
    fn speed(&self) -> f64;

    /// The real time since some fixed moment. Unlike the site time, it never steps.
    fn uptime(&self) -> Duration;

    /// Sends an encoded message to whoever listens. It may be lost.
    fn publish(&self, key: &str, lane: Lane, payload: Vec<u8>);

    /// Passes each message on `key` to `listener`.
    fn subscribe(&self, key: &str, listener: Listener) -> Result<Subscription, HostError>;
}

/// One station's topics and clock. It is cheap to clone.
#[derive(Clone)]
pub struct Station {
    /// The topics of the station and of its site.
    pub keys: Keys,
    host: Arc<dyn Host>,
}

impl Station {
    /// The station that has these `keys` on the bus of `host`.
    pub fn new(keys: Keys, host: impl Host + 'static) -> Self {
        Self {
            keys,
            host: Arc::new(host),
        }
    }

    /// The site time.
    pub fn now_s(&self) -> f64 {
        self.host.now_s()
    }

    /// Site seconds per real second.
    pub fn speed(&self) -> f64 {
        self.host.speed()
    }

    pub(super) fn uptime(&self) -> Duration {
        self.host.uptime()
    }

    /// The real time that has passed since an earlier [`Station::uptime`].
    pub(super) fn elapsed_since(&self, uptime: Duration) -> Duration {
        self.uptime().saturating_sub(uptime)
    }

    /// Sends a message to whoever listens. It may be lost.
    pub fn publish<M: Message>(&self, topic: &Topic<M>, message: &M) {
        self.host
            .publish(topic.key(), topic.lane(), message.encode_to_vec());
    }

    /// Calls `on_message`, which must not block or publish, for each message on `topic`.
    pub fn subscribe<M: Message + Default + 'static>(
        &self,
        topic: &Topic<M>,
        on_message: impl Fn(M) + Send + Sync + 'static,
    ) -> Result<Subscription, Error> {
        let decoder = topic.clone();
        let listener: Listener = Box::new(move |key, payload| {
            if let Some(message) = decoder.decode(key, payload) {
                on_message(message);
            }
        });
        self.host
            .subscribe(topic.key(), listener)
            .map_err(Error::Host)
    }
}
