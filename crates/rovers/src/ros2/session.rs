//! A rover's own Zenoh session. It is apart from our bus, so that neither sees the other's keys.

use std::{
    fmt::Display,
    sync::Mutex,
    time::{Duration, Instant},
};

use bytes::Bytes;
use mindpace_fleet::{Signal, settings::Ros2Settings};
use mindpace_wire::CameraImage;
use serde_json::json;
use tokio::sync::watch;
use zenoh::{Session, sample::SampleKind};

use super::{
    cdr::Malformed,
    driver::{Incoming, Outgoing},
    graph::{Graph, Peer},
    messages::{self, ActionStatus},
    names::{Names, STATUS_SUFFIX, Topic},
    node::Node,
    questions::read_question,
};
use crate::{
    ConnectError, Host,
    link::{Inbox, Outbox},
};

const RETRY_DELAY: Duration = Duration::from_millis(500);
/// The time that Nav2 gets to pass a goal from its topic on to its action.
const GOAL_TRANSIT: Duration = Duration::from_millis(250);
/// The console and the log get at most five pictures a second, of at most 1 MB.
const PICTURE_PERIOD: Duration = Duration::from_millis(200);
const MAX_PICTURE_BYTES: usize = 1 << 20;

pub(super) fn config(settings: &Ros2Settings) -> Result<zenoh::Config, ConnectError> {
    let mut config = match &settings.zenoh_config {
        Some(path) => zenoh::Config::from_file(path)
            .map_err(|error| ConnectError::file("ros2.zenoh_config", path, error))?,
        None => zenoh::Config::default(),
    };
    let retry = json!({ "period_init_ms": 100, "period_max_ms": 500, "period_increase_factor": 2 });
    for (key, value) in [
        ("mode", json!("client")),
        ("connect/endpoints", json!([settings.connect])),
        ("connect/retry", retry),
        ("listen/endpoints", json!([])),
        ("scouting/multicast/enabled", json!(false)),
        ("scouting/gossip/enabled", json!(false)),
    ] {
        let inserted = config.insert_json5(key, &value.to_string());
        inserted.map_err(|error| ConnectError::Endpoint {
            endpoint: settings.connect.clone(),
            problem: error.to_string(),
        })?;
    }
    Ok(config)
}

/// Carries one rover's messages.
pub(super) struct Carrier {
    pub(super) names: Names,
    pub(super) rover_id: String,
    pub(super) host: Host,
    pub(super) inbox: Inbox<Incoming>,
    pub(super) graph: watch::Sender<Graph>,
    pub(super) status: watch::Sender<Option<ActionStatus>>,
}

impl Carrier {
    /// Tries until the rover answers; from then on Zenoh reconnects by itself.
    pub(super) async fn run(self, config: zenoh::Config, mut outbox: Outbox<Outgoing>) {
        let open = async {
            loop {
                match zenoh::open(config.clone()).await {
                    Ok(session) => return session,
                    Err(error) => {
                        tracing::debug!(%error, rover = self.rover_id, "no Zenoh session")
                    }
                }
                let why = format!("no link can be opened to {}", self.names.settings.connect);
                self.inbox.put(Incoming::Signal(Signal::Offline(why)));
                tokio::time::sleep(RETRY_DELAY).await;
            }
        };
        let Some(session) = outbox.discard_during(open).await else {
            return;
        };
        if let Err(error) = self.carry(&session, &mut outbox).await {
            let why = format!("its Zenoh session failed: {error}");
            self.inbox.put(Incoming::Signal(Signal::Offline(why)));
        }
        session.close().await.ok();
    }

    async fn carry(&self, session: &Session, outbox: &mut Outbox<Outgoing>) -> zenoh::Result<()> {
        let awaited = Signal::Awaited(self.names.missing_odometry());
        self.inbox.put(Incoming::Signal(awaited));
        self.watch_graph(session).await?;
        let mut node = Node::join(session, &self.names).await?;
        self.declare_topics(&mut node).await?;

        let (mut last_goal, mut last_cancel) = (None, None);
        while let Some(outgoing) = outbox.next().await {
            let sent = match outgoing {
                Outgoing::Message {
                    topic,
                    name,
                    payload,
                } => {
                    if topic == Topic::Goal {
                        last_goal = Some(Instant::now());
                    }
                    node.publish(&name, payload).await
                }
                Outgoing::Cancel { action, number } => {
                    let on_answer = self.reader(Topic::Action, move |payload| {
                        let goals = messages::read_cancel_answer(payload)?;
                        Ok(Incoming::CancelAnswer { number, goals })
                    });
                    let sent = node.cancel(&action, number, on_answer).await;
                    last_cancel = Some((action, number));
                    sent
                }
            };
            if let Err(error) = sent {
                tracing::debug!(%error, rover = self.rover_id, "not sent");
            }
        }
        // The fleet's last cancel can have overtaken a goal inside Nav2, and nobody is left to see it.
        if let Some((action, number)) = last_cancel
            && last_goal.is_some_and(|sent| sent.elapsed() < GOAL_TRANSIT)
        {
            tokio::time::sleep(GOAL_TRANSIT).await;
            node.cancel(&action, number + 1, |_| ()).await?;
        }
        Ok(())
    }

    async fn watch_graph(&self, session: &Session) -> zenoh::Result<()> {
        let (graph, status) = (self.graph.clone(), self.status.clone());
        session
            .liveliness()
            .declare_subscriber(self.names.any_token())
            .history(true)
            .callback(move |token| {
                let had_action = graph.borrow().routes().is_announced(Topic::Action);
                graph.send_if_modified(|graph| match token.kind() {
                    SampleKind::Put => graph.insert(token.key_expr()),
                    SampleKind::Delete => graph.remove(token.key_expr()),
                });
                // The end of a goal goes untold if the navigator ends or the link breaks.
                if had_action && !graph.borrow().routes().is_announced(Topic::Action) {
                    status.send_replace(None);
                }
            })
            .background()
            .await
    }

    async fn declare_topics(&self, node: &mut Node<'_>) -> zenoh::Result<()> {
        for topic in Topic::all() {
            let Some(message) = self.names.message(topic) else {
                continue;
            };
            for name in self.names.candidates(topic) {
                let Some(read) = self.inlet(topic) else {
                    node.advertise(name, message).await?;
                    continue;
                };
                let subscribed = match topic {
                    Topic::Action => format!("{name}{STATUS_SUFFIX}"),
                    _ => name.clone(),
                };
                let on_payload = self.routed(topic, name, read);
                node.subscribe(&subscribed, message, on_payload).await?;
            }
        }
        Ok(())
    }

    /// What reads a topic's messages, or `None` for a topic that goes to the rover.
    fn inlet(&self, topic: Topic) -> Option<OnPayload> {
        Some(match topic {
            Topic::Odometry => {
                let started = Instant::now();
                Box::new(self.reader(topic, move |payload| {
                    Ok(Incoming::Odometry {
                        odometry: messages::read_odometry(payload)?,
                        arrival_s: started.elapsed().as_secs_f64(),
                    })
                }))
            }
            Topic::Battery => Box::new(self.reader(topic, |payload| {
                messages::read_battery(payload).map(Incoming::Battery)
            })),
            Topic::Question => Box::new(self.reader(topic, move |payload| {
                let question = read_question(messages::read_string(payload)?);
                Ok(question.map_or_else(|why| refusal(topic, why), Incoming::Question))
            })),
            Topic::Camera => Box::new(self.camera()),
            Topic::Action => {
                let (inbox, status) = (self.inbox.clone(), self.status.clone());
                Box::new(move |payload| match messages::read_status(payload) {
                    Ok(read) => _ = status.send_replace(Some(read)),
                    Err(why) => inbox.put(refusal(topic, why)),
                })
            }
            _ => return None,
        })
    }

    /// Passes messages on while the rover has the topic under this name, and with the right type.
    fn routed(&self, topic: Topic, name: String, read: OnPayload) -> impl Fn(&[u8]) + use<> {
        let (graph, inbox) = (self.graph.subscribe(), self.inbox.clone());
        move |payload| {
            let route = graph.borrow().routes().topics.get(&topic).cloned();
            match route
                .filter(|route| route.name == name)
                .map(|route| route.peer)
            {
                Some(Peer::Mismatched(why)) => inbox.put(refusal(topic, why)),
                Some(_) => read(payload),
                None => {}
            }
        }
    }

    fn reader<F>(&self, topic: Topic, read: F) -> impl Fn(&[u8]) + use<F>
    where
        F: Fn(&[u8]) -> Result<Incoming, Malformed>,
    {
        let inbox = self.inbox.clone();
        move |payload| inbox.put(read(payload).unwrap_or_else(|why| refusal(topic, why)))
    }

    /// Pictures go straight to the host, since no rule needs them.
    fn camera(&self) -> impl Fn(&[u8]) + use<> {
        let (host, inbox, rover_id) =
            (self.host.clone(), self.inbox.clone(), self.rover_id.clone());
        let due = Mutex::new(Instant::now());
        move |payload| {
            let Some(mut due) = due.try_lock().ok().filter(|due| **due <= Instant::now()) else {
                return;
            };
            *due = Instant::now() + PICTURE_PERIOD;
            match messages::read_image(payload) {
                Ok((media_type, data)) if data.len() <= MAX_PICTURE_BYTES => {
                    let image = CameraImage {
                        rover_id: rover_id.clone(),
                        time_s: host.now_s(),
                        media_type: media_type.into(),
                        data: Bytes::copy_from_slice(data),
                    };
                    host.show(image);
                }
                Ok(_) => inbox.put(refusal(Topic::Camera, Malformed::Value("it is over 1 MB"))),
                Err(why) => inbox.put(refusal(Topic::Camera, why)),
            }
        }
    }
}

type OnPayload = Box<dyn Fn(&[u8]) + Send + Sync>;

fn refusal(topic: Topic, why: impl Display) -> Incoming {
    Incoming::Signal(Signal::Malformed(format!("{}: {why}", topic.label())))
}
