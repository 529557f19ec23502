//! Protobuf messages on Zenoh. Nothing here blocks for long or retries: what must arrive is
//! repeated by its sender until it is confirmed.

mod declared;
mod links;
mod session;

use std::{borrow::Cow, sync::Arc, time::Duration};

use bytes::Bytes;
use mindpace_wire::{Lane, Topic};
use prost::Message;
use zenoh::{
    Wait,
    bytes::ZBytes,
    handlers::FifoChannelHandler,
    key_expr::KeyExpr,
    qos::{CongestionControl, Priority},
    query::{ConsolidationMode, QueryTarget, Reply},
};

pub use links::Links;
pub(crate) use links::is_loopback;
pub(crate) use session::Session;

use self::declared::DeclaredKeys;
use crate::{Failure, telemetry};

/// A handle to the process's Zenoh session.
#[derive(Clone)]
pub struct Bus {
    session: zenoh::Session,
    declared: Arc<DeclaredKeys>,
}

/// Messages or queries arrive for as long as this is kept.
#[must_use = "dropping it ends the subscription"]
pub struct Subscription(#[expect(dead_code, reason = "held for its drop")] Box<dyn Send + Sync>);

/// A message as it came off the bus.
pub struct Sample {
    /// The key that it was published on.
    pub key: String,
    /// The encoded message.
    pub payload: Bytes,
    /// The sender's W3C trace context, if it was part of a trace.
    pub traceparent: Option<String>,
}

impl Bus {
    /// Sends a message to whoever listens. It is dropped where a link is congested.
    pub fn publish<M: Message>(&self, topic: &Topic<M>, message: &M) {
        self.publish_raw(topic.key(), topic.lane(), message.encode_to_vec());
    }

    /// Like [`Bus::publish`], for a message that is encoded already.
    pub(crate) fn publish_raw(&self, key: &str, lane: Lane, payload: Vec<u8>) {
        self.put(key, self.declared.get(&self.session, key), lane, payload);
    }

    /// Like [`Bus::publish`], but it does not declare the key. Zenoh compares each message from
    /// another process with every key beside its own that is declared here. So a process that hears
    /// a thousand rovers falls behind once it has declared a key for each.
    pub(crate) fn publish_seldom<M: Message>(&self, topic: &Topic<M>, message: &M) {
        let (key, payload) = (topic.key(), message.encode_to_vec());
        self.put(key, KeyExpr::new(key), topic.lane(), payload);
    }

    fn put(&self, key: &str, expression: zenoh::Result<KeyExpr<'_>>, lane: Lane, payload: Vec<u8>) {
        let traceparent = telemetry::traceparent();
        let sent = expression.and_then(|key| {
            self.session
                .put(key, payload)
                .priority(priority(lane))
                .congestion_control(CongestionControl::Drop)
                // A fleet's states come in bursts, which batches save a system call for each.
                .express(lane != Lane::State)
                .attachment((!traceparent.is_empty()).then_some(traceparent))
                .wait()
        });
        if let Err(error) = sent {
            tracing::debug!(key, %error, "not published");
        }
    }

    /// Calls `on_sample` for each message on `key`, which may hold wildcards. It runs on the
    /// publisher's thread or on Zenoh's, so it must neither block nor publish.
    pub fn subscribe_raw(
        &self,
        key: &str,
        on_sample: impl Fn(Sample) + Send + Sync + 'static,
    ) -> Result<Subscription, Failure> {
        let on_sample: Box<dyn Fn(Sample) + Send + Sync> = Box::new(on_sample);
        self.declare_subscriber(key, on_sample)
    }

    fn declare_subscriber(
        &self,
        key: &str,
        on_sample: Box<dyn Fn(Sample) + Send + Sync>,
    ) -> Result<Subscription, Failure> {
        let subscriber = self
            .session
            .declare_subscriber(key.to_owned())
            .callback(move |sample| {
                let traceparent = sample
                    .attachment()
                    .and_then(|text| text.try_to_string().ok());
                on_sample(Sample {
                    key: sample.key_expr().to_string(),
                    payload: bytes_of(sample.payload()),
                    traceparent: traceparent.map(Cow::into_owned),
                });
            })
            .wait()?;
        Ok(Subscription(Box::new(subscriber)))
    }

    /// Like [`Bus::subscribe_raw`], for decoded messages. What does not decode is passed over.
    pub fn subscribe<M: Message + Default + 'static>(
        &self,
        topic: &Topic<M>,
        on_message: impl Fn(M) + Send + Sync + 'static,
    ) -> Result<Subscription, Failure> {
        let decoder = topic.clone();
        self.subscribe_raw(topic.key(), move |sample| {
            if let Some(message) = decoder.decode(&sample.key, sample.payload) {
                on_message(message);
            }
        })
    }

    /// Answers each query on `topic` with what `answer` gives.
    pub(crate) fn serve<M: Message>(
        &self,
        topic: &Topic<M>,
        answer: impl Fn() -> M + Send + Sync + 'static,
    ) -> Result<Subscription, Failure> {
        let key = topic.key().to_owned();
        let queryable = self
            .session
            .declare_queryable(key.clone())
            .callback(move |query| {
                let reply = query.reply(&key, answer().encode_to_vec()).express(true);
                if let Err(error) = reply.wait() {
                    tracing::debug!(%error, "query not answered");
                }
            })
            .wait()?;
        Ok(Subscription(Box::new(queryable)))
    }

    /// The first answer to a query on `topic`, if one comes in time.
    pub(crate) async fn ask<M: Message + Default>(
        &self,
        topic: &Topic<M>,
        timeout: Duration,
    ) -> Option<M> {
        let replies = self
            .query(topic, timeout, QueryTarget::BestMatching)
            .await?;
        decode_reply(&replies.recv_async().await.ok()?)
    }

    /// Calls `on_answer` with each answer to a query on `topic`, as it comes.
    pub(crate) async fn ask_all<M: Message + Default>(
        &self,
        topic: &Topic<M>,
        timeout: Duration,
        mut on_answer: impl FnMut(M),
    ) {
        let Some(replies) = self.query(topic, timeout, QueryTarget::All).await else {
            return;
        };
        while let Ok(reply) = replies.recv_async().await {
            decode_reply(&reply).into_iter().for_each(&mut on_answer);
        }
    }

    async fn query<M>(
        &self,
        topic: &Topic<M>,
        timeout: Duration,
        target: QueryTarget,
    ) -> Option<FifoChannelHandler<Reply>> {
        self.session
            .get(topic.key())
            .target(target)
            .priority(priority(topic.lane()))
            .congestion_control(CongestionControl::Drop)
            .consolidation(ConsolidationMode::None)
            .express(true)
            .timeout(timeout)
            .await
            .ok()
    }
}

fn decode_reply<M: Message + Default>(reply: &Reply) -> Option<M> {
    M::decode(bytes_of(reply.result().ok()?.payload())).ok()
}

fn priority(lane: Lane) -> Priority {
    match lane {
        Lane::Safety => Priority::RealTime,
        Lane::Control => Priority::InteractiveHigh,
        Lane::State => Priority::DataHigh,
        Lane::Bulk => Priority::DataLow,
    }
}

/// Copies the payload, which frees Zenoh's receive buffer at once.
fn bytes_of(payload: &ZBytes) -> Bytes {
    payload.to_bytes().into_owned().into()
}
