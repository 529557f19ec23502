//! How a rover's topics are named on Zenoh, and how rmw_zenoh announces and marks them.

use std::time::SystemTime;

use mindpace_fleet::settings::{Ros2Format, Ros2Settings};

use super::messages::{self, Type};

/// Reliable, volatile and keeping the last message, in rmw_zenoh's notation.
const QUALITY: &str = "::,1:,:,:,,";
const NODE_NAME: &str = "mindpace";
/// The action to which Nav2 passes the goals from its topic.
const NAV2_ACTION: &str = "navigate_to_pose";
/// What follows an action's name in the names of its cancel service and its status topic.
pub(super) const CANCEL_SUFFIX: &str = "/_action/cancel_goal";
pub(super) const STATUS_SUFFIX: &str = "/_action/status";

/// What the fleet looks for on a rover.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Topic {
    Odometry,
    Battery,
    Camera,
    Velocity,
    Goal,
    Recharge,
    SendMessage,
    Question,
    /// It is none of the [`Topic::OUTLETS`], since a rover can work without it.
    Answer,
    /// The navigator's action.
    Action,
    /// `/clock`, which only a simulator publishes.
    Clock,
}

impl Topic {
    pub(super) const INLETS: [Self; 3] = [Self::Odometry, Self::Battery, Self::Camera];
    pub(super) const OUTLETS: [Self; 4] = [
        Self::Velocity,
        Self::Goal,
        Self::Recharge,
        Self::SendMessage,
    ];

    pub(super) fn all() -> impl Iterator<Item = Self> {
        let others = [Self::Question, Self::Answer, Self::Action, Self::Clock];
        Self::INLETS.into_iter().chain(Self::OUTLETS).chain(others)
    }

    /// The word for it in messages, which is also the key of its setting.
    pub(super) fn label(self) -> &'static str {
        match self {
            Self::Odometry => "odometry",
            Self::Battery => "battery",
            Self::Camera => "camera",
            Self::Velocity => "velocity",
            Self::Goal => "goal",
            Self::Recharge => "recharge",
            Self::SendMessage => "send_message",
            Self::Question => "question",
            Self::Answer => "answer",
            Self::Action => "action",
            Self::Clock => "clock",
        }
    }
}

/// One side of a topic.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Publisher,
    Subscription,
}

/// The full names that a setting can stand for, without their leading slash.
pub(super) struct FullName {
    pub(super) plain: String,
    /// The settings do not say whether the namespace is the rover's or its bridge's. A bridge puts
    /// its namespace before absolute names too.
    pub(super) behind_bridge: Option<String>,
}

#[derive(Clone)]
pub(super) struct Names {
    pub(super) settings: Ros2Settings,
}

impl Names {
    pub(super) fn is_rmw_zenoh(&self) -> bool {
        self.settings.format == Ros2Format::RmwZenoh
    }

    /// The type that the fleet reads or writes on a topic. On the action, that is its status.
    pub(super) fn message(&self, topic: Topic) -> Option<Type> {
        Some(match topic {
            Topic::Odometry => messages::ODOMETRY,
            Topic::Battery => messages::BATTERY_STATE,
            Topic::Camera => messages::COMPRESSED_IMAGE,
            Topic::Velocity if self.settings.stamped_velocity => messages::TWIST_STAMPED,
            Topic::Velocity => messages::TWIST,
            Topic::Goal => messages::POSE_STAMPED,
            Topic::Recharge | Topic::SendMessage => messages::EMPTY,
            Topic::Question | Topic::Answer => messages::STRING,
            Topic::Action => messages::GOAL_STATUS_ARRAY,
            Topic::Clock => return None,
        })
    }

    /// `None` if the settings leave the topic unused.
    pub(super) fn full_name(&self, topic: Topic) -> Option<FullName> {
        let settings = &self.settings;
        let beside_goal = match settings.goal.rsplit_once('/') {
            Some((parent, _)) => format!("{parent}/{NAV2_ACTION}"),
            None => NAV2_ACTION.into(),
        };
        self.resolve(match topic {
            Topic::Odometry => &settings.odometry,
            Topic::Battery => &settings.battery,
            Topic::Camera => &settings.camera,
            Topic::Velocity => &settings.velocity,
            Topic::Goal => &settings.goal,
            Topic::Recharge => &settings.recharge,
            Topic::SendMessage => &settings.send_message,
            Topic::Question => &settings.question,
            Topic::Answer => &settings.answer,
            Topic::Action => settings.action.as_ref().unwrap_or(&beside_goal),
            Topic::Clock => "/clock",
        })
    }

    /// Where Nav2 takes velocities in, to pass them through its collision monitor to `cmd_vel`.
    pub(super) fn monitored_velocity(&self) -> Option<FullName> {
        let velocity = &self.settings.velocity;
        let is_nav2s_output = velocity.rsplit('/').next() == Some("cmd_vel");
        if !is_nav2s_output || self.settings.bypass_collision_monitor {
            return None;
        }
        self.resolve(&format!("{velocity}_nav"))
    }

    /// Every full name under which the rover may have a topic.
    pub(super) fn candidates(&self, topic: Topic) -> impl Iterator<Item = String> + use<> {
        let monitored = self.monitored_velocity();
        let monitored = monitored.filter(|_| topic == Topic::Velocity);
        let names = self.full_name(topic).into_iter().chain(monitored);
        names.flat_map(|name| [Some(name.plain), name.behind_bridge].into_iter().flatten())
    }

    fn resolve(&self, name: &str) -> Option<FullName> {
        let namespace = self.settings.namespace.trim_matches('/');
        let in_namespace = |name| (!namespace.is_empty()).then(|| format!("{namespace}/{name}"));
        Some(match name.strip_prefix('/') {
            None if name.is_empty() => return None,
            None => FullName {
                plain: in_namespace(name).unwrap_or_else(|| name.into()),
                behind_bridge: None,
            },
            Some(absolute) => FullName {
                plain: absolute.into(),
                behind_bridge: in_namespace(absolute).filter(|_| !self.is_rmw_zenoh()),
            },
        })
    }

    /// What to tell someone whose rover is linked but not heard.
    pub(super) fn missing_odometry(&self) -> String {
        let topics: Vec<_> = self.candidates(Topic::Odometry).collect();
        let topics = topics.join(" or /");
        let format = if self.is_rmw_zenoh() {
            format!("rmw_zenoh's format, domain {}", self.settings.domain)
        } else {
            "the bridge's format".into()
        };
        format!("its link is open, but no odometry comes on /{topics} in {format}")
    }

    pub(super) fn key(&self, side: Side, name: &str, message: Type) -> String {
        // A new constant changes a type's hash from one release to the next, but not its layout.
        let hash = match side {
            Side::Publisher => message.hash,
            Side::Subscription => "*",
        };
        self.typed_key(name, message.name, hash)
    }

    /// The key on which an action takes cancel requests.
    pub(super) fn cancel_key(&self, action: &str) -> String {
        let service = format!("{action}{CANCEL_SUFFIX}");
        self.typed_key(&service, messages::CANCEL_GOAL, "*")
    }

    fn typed_key(&self, name: &str, message: &str, hash: &str) -> String {
        if self.is_rmw_zenoh() {
            format!("{}/{name}/{message}/{hash}", self.settings.domain)
        } else {
            name.into()
        }
    }

    /// The key that matches every liveliness token of the rover's graph.
    pub(super) fn any_token(&self) -> String {
        if self.is_rmw_zenoh() {
            format!("@ros2_lv/{}/**", self.settings.domain)
        } else {
            "@/*/@ros2_lv/**".into()
        }
    }

    /// The liveliness token that puts our node into the ROS graph.
    pub(super) fn node_token(&self, session_id: &str) -> String {
        self.token(session_id, 0, "NN")
    }

    /// The liveliness token of a publisher or subscription. `entity` counts them from 1.
    pub(super) fn topic_token(
        &self,
        session_id: &str,
        entity: usize,
        side: Side,
        name: &str,
        message: Type,
    ) -> String {
        let kind = if side == Side::Publisher { "MP" } else { "MS" };
        let node = self.token(session_id, entity, kind);
        let name = name.replace('/', "%");
        format!("{node}/%{name}/{}/{}/{QUALITY}", message.name, message.hash)
    }

    fn token(&self, session_id: &str, entity: usize, kind: &str) -> String {
        let namespace = self.settings.namespace.trim_matches('/').replace('/', "%");
        let domain = self.settings.domain;
        format!("@ros2_lv/{domain}/{session_id}/0/{entity}/{kind}/%/%{namespace}/{NODE_NAME}")
    }
}

/// What rmw_zenoh attaches to a message: its number, its time, and its publisher's id with length.
pub(super) fn attachment(sequence: i64, publisher_id: [u8; 16]) -> Vec<u8> {
    let nanoseconds = SystemTime::UNIX_EPOCH
        .elapsed()
        .unwrap_or_default()
        .as_nanos() as i64;
    [
        &sequence.to_le_bytes()[..],
        &nanoseconds.to_le_bytes(),
        &[16],
        &publisher_id,
    ]
    .concat()
}
