//! Our node in a rover's ROS graph: its subscriptions, publishers and cancel requests.

use std::{collections::BTreeMap, time::Duration};

use zenoh::{
    Session,
    liveliness::LivelinessToken,
    pubsub::Publisher,
    qos::{CongestionControl, Priority},
    query::{ConsolidationMode, QueryTarget},
};

use super::{
    messages::{self, Type},
    names::{Names, Side, attachment},
};

/// The bridge waits as long for a service's answer.
const ANSWER_TIMEOUT: Duration = Duration::from_secs(5);

struct Outlet {
    publisher: Publisher<'static>,
    entity: usize,
    sequence: i64,
}

pub(super) struct Node<'a> {
    session: &'a Session,
    names: &'a Names,
    /// Only rmw_zenoh needs us to announce anything.
    tokens: Vec<LivelinessToken>,
    outlets: BTreeMap<String, Outlet>,
}

impl<'a> Node<'a> {
    pub(super) async fn join(session: &'a Session, names: &'a Names) -> zenoh::Result<Self> {
        let mut node = Self {
            session,
            names,
            tokens: Vec::new(),
            outlets: BTreeMap::new(),
        };
        let token = names.node_token(&session.zid().to_string());
        node.declare_token(token).await?;
        Ok(node)
    }

    async fn declare_token(&mut self, token: String) -> zenoh::Result<()> {
        if self.names.is_rmw_zenoh() {
            let token = self.session.liveliness().declare_token(token).await?;
            self.tokens.push(token);
        }
        Ok(())
    }

    async fn announce(&mut self, side: Side, name: &str, message: Type) -> zenoh::Result<()> {
        let (session_id, entity) = (self.session.zid().to_string(), self.tokens.len());
        let token = self
            .names
            .topic_token(&session_id, entity, side, name, message);
        self.declare_token(token).await
    }

    pub(super) async fn subscribe(
        &mut self,
        name: &str,
        message: Type,
        on_payload: impl Fn(&[u8]) + Send + Sync + 'static,
    ) -> zenoh::Result<()> {
        self.session
            .declare_subscriber(self.names.key(Side::Subscription, name, message))
            .callback(move |sample| on_payload(&sample.payload().to_bytes()))
            .background()
            .await?;
        self.announce(Side::Subscription, name, message).await
    }

    pub(super) async fn advertise(&mut self, name: String, message: Type) -> zenoh::Result<()> {
        let entity = self.tokens.len();
        self.announce(Side::Publisher, &name, message).await?;
        let publisher = self
            .session
            .declare_publisher(self.names.key(Side::Publisher, &name, message))
            .congestion_control(CongestionControl::Drop)
            .priority(Priority::RealTime)
            .express(true)
            .await?;
        let outlet = Outlet {
            publisher,
            entity,
            sequence: 0,
        };
        self.outlets.insert(name, outlet);
        Ok(())
    }

    /// Publishes on a topic that was advertised.
    pub(super) async fn publish(&mut self, name: &str, payload: Vec<u8>) -> zenoh::Result<()> {
        let outlet = self.outlets.get_mut(name).ok_or("it is not advertised")?;
        outlet.sequence += 1;
        let marks = marks(self.session, self.names, outlet.entity, outlet.sequence);
        outlet.publisher.put(payload).attachment(marks).await
    }

    /// Asks an action to cancel every goal. It takes the lane of the goals, to stay behind them.
    pub(super) async fn cancel(
        &self,
        action: &str,
        number: u64,
        on_answer: impl Fn(&[u8]) + Send + Sync + 'static,
    ) -> zenoh::Result<()> {
        self.session
            .get(self.names.cancel_key(action))
            .payload(messages::cancel_every_goal())
            .attachment(marks(self.session, self.names, 0, number as i64))
            .target(QueryTarget::All)
            .consolidation(ConsolidationMode::None)
            .timeout(ANSWER_TIMEOUT)
            .congestion_control(CongestionControl::Drop)
            .priority(Priority::RealTime)
            .express(true)
            .callback(move |reply| {
                if let Ok(sample) = reply.result() {
                    on_answer(&sample.payload().to_bytes());
                }
            })
            .await
    }
}

/// The attachment that rmw_zenoh needs. The bridge numbers a request that has none by itself.
fn marks(session: &Session, names: &Names, entity: usize, sequence: i64) -> Option<Vec<u8>> {
    let mut sender_id = session.zid().to_le_bytes();
    sender_id[0] ^= entity as u8;
    names
        .is_rmw_zenoh()
        .then(|| attachment(sequence, sender_id))
}
