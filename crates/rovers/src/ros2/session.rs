//! A rover's own Zenoh session. It is apart from our bus, so that neither sees the other's keys.

use std::{
    sync::Mutex,
    time::{Duration, Instant},
};

use bytes::Bytes;
use mindpace_fleet::{Signal, settings::Ros2Settings};
use mindpace_wire::CameraImage;
use serde_json::json;
use zenoh::{
    Session,
    liveliness::LivelinessToken,
    pubsub::Publisher,
    qos::{CongestionControl, Priority},
};

use super::{
    Incoming, Outgoing, Outlet,
    cdr::Malformed,
    messages::{self, Type},
    names::{Names, Side, attachment},
};
use crate::{
    ConnectError, Host,
    link::{Inbox, Outbox},
};

const RETRY_DELAY: Duration = Duration::from_millis(500);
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
    pub(super) settings: Ros2Settings,
    pub(super) rover_id: String,
    pub(super) host: Host,
    pub(super) inbox: Inbox<Incoming>,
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
                let why = format!("no link can be opened to {}", self.settings.connect);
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

    async fn carry(
        &self,
        session: &Session,
        outbox: &mut Outbox<Outgoing>,
    ) -> Result<(), zenoh::Error> {
        let settings = &self.settings;
        let mut graph = Graph::join(session, settings).await?;
        let awaited = Signal::Awaited(graph.names.missing_odometry());
        self.inbox.put(Incoming::Signal(awaited));
        let odometry = self.reader("odometry", |payload| {
            messages::read_odometry(payload).map(Incoming::Odometry)
        });
        graph
            .subscribe(&settings.odometry, messages::ODOMETRY, odometry)
            .await?;
        let battery = self.reader("battery", |payload| {
            messages::read_battery(payload).map(Incoming::Battery)
        });
        graph
            .subscribe(&settings.battery, messages::BATTERY_STATE, battery)
            .await?;
        graph
            .subscribe(&settings.camera, messages::COMPRESSED_IMAGE, self.camera())
            .await?;

        let twist = if settings.stamped_velocity {
            messages::TWIST_STAMPED
        } else {
            messages::TWIST
        };
        let velocity = graph.publisher(&settings.velocity, twist).await?;
        let goal = graph
            .publisher(&settings.goal, messages::POSE_STAMPED)
            .await?;
        let recharge = graph.publisher(&settings.recharge, messages::EMPTY).await?;
        let send_message = graph
            .publisher(&settings.send_message, messages::EMPTY)
            .await?;
        let mut sequences = [0; 4];
        while let Some((outlet, payload)) = outbox.next().await {
            let publisher = match outlet {
                Outlet::Velocity => &velocity,
                Outlet::Goal => &goal,
                Outlet::Recharge => &recharge,
                Outlet::SendMessage => &send_message,
            };
            let Some(publisher) = publisher else { continue };
            sequences[outlet as usize] += 1;
            let mut publisher_id = session.zid().to_le_bytes();
            publisher_id[0] ^= outlet as u8;
            let marks = graph
                .names
                .is_rmw_zenoh()
                .then(|| attachment(sequences[outlet as usize], publisher_id));
            if let Err(error) = publisher.put(payload).attachment(marks).await {
                tracing::debug!(%error, rover = self.rover_id, "not sent");
            }
        }
        Ok(())
    }

    fn reader(
        &self,
        what: &'static str,
        read: fn(&[u8]) -> Result<Incoming, Malformed>,
    ) -> impl Fn(&[u8]) + use<> {
        let inbox = self.inbox.clone();
        move |payload| inbox.put(read(payload).unwrap_or_else(|why| refusal(what, why)))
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
                Ok(_) => inbox.put(refusal("camera", Malformed::Value("it is over 1 MB"))),
                Err(why) => inbox.put(refusal("camera", why)),
            }
        }
    }
}

fn refusal(what: &str, why: Malformed) -> Incoming {
    Incoming::Signal(Signal::Malformed(format!("{what}: {why}")))
}

/// Our node in the rover's ROS graph. An empty topic name declares nothing.
struct Graph<'a> {
    session: &'a Session,
    names: Names<'a>,
    tokens: Vec<LivelinessToken>,
}

impl<'a> Graph<'a> {
    async fn join(session: &'a Session, settings: &'a Ros2Settings) -> Result<Self, zenoh::Error> {
        let session_id = session.zid().to_string();
        let mut graph = Self {
            session,
            names: Names {
                settings,
                session_id,
            },
            tokens: Vec::new(),
        };
        graph.announce(graph.names.node_token()).await?;
        Ok(graph)
    }

    async fn announce(&mut self, token: String) -> Result<(), zenoh::Error> {
        if self.names.is_rmw_zenoh() {
            self.tokens
                .push(self.session.liveliness().declare_token(token).await?);
        }
        Ok(())
    }

    async fn subscribe(
        &mut self,
        topic: &str,
        message: Type,
        on_payload: impl Fn(&[u8]) + Send + Sync + 'static,
    ) -> Result<(), zenoh::Error> {
        if topic.is_empty() {
            return Ok(());
        }
        let subscriber =
            self.session
                .declare_subscriber(self.names.key(Side::Subscription, topic, message));
        subscriber
            .callback(move |sample| on_payload(&sample.payload().to_bytes()))
            .background()
            .await?;
        self.announce(
            self.names
                .topic_token(self.tokens.len(), Side::Subscription, topic, message),
        )
        .await
    }

    async fn publisher(
        &mut self,
        topic: &str,
        message: Type,
    ) -> Result<Option<Publisher<'static>>, zenoh::Error> {
        if topic.is_empty() {
            return Ok(None);
        }
        self.announce(
            self.names
                .topic_token(self.tokens.len(), Side::Publisher, topic, message),
        )
        .await?;
        let publisher =
            self.session
                .declare_publisher(self.names.key(Side::Publisher, topic, message));
        let publisher = publisher
            .congestion_control(CongestionControl::Drop)
            .priority(Priority::RealTime);
        Ok(Some(publisher.express(true).await?))
    }
}
