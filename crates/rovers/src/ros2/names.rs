//! How a rover's topics are named on Zenoh, and how rmw_zenoh announces and marks them.

use std::time::SystemTime;

use mindpace_fleet::settings::{Ros2Format, Ros2Settings};

use super::messages::Type;

/// Reliable, volatile and keeping the last message, in rmw_zenoh's notation.
const QUALITY: &str = "::,1:,:,:,,";
const NODE_NAME: &str = "mindpace";

/// One side of a topic.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Publisher,
    Subscription,
}

pub(super) struct Names<'a> {
    pub(super) settings: &'a Ros2Settings,
    pub(super) session_id: String,
}

impl Names<'_> {
    pub(super) fn is_rmw_zenoh(&self) -> bool {
        self.settings.format == Ros2Format::RmwZenoh
    }

    /// The topic's full name, without its leading slash.
    fn resolve(&self, topic: &str) -> String {
        match (
            topic.strip_prefix('/'),
            self.settings.namespace.trim_matches('/'),
        ) {
            (Some(absolute), _) => absolute.to_owned(),
            (None, "") => topic.to_owned(),
            (None, namespace) => format!("{namespace}/{topic}"),
        }
    }

    /// What to tell someone whose rover is linked but not heard.
    pub(super) fn missing_odometry(&self) -> String {
        let topic = self.resolve(&self.settings.odometry);
        let format = if self.is_rmw_zenoh() {
            format!("rmw_zenoh's format, domain {}", self.settings.domain)
        } else {
            "the bridge's format".into()
        };
        format!("its link is open, but no odometry comes on /{topic} in {format}")
    }

    pub(super) fn key(&self, side: Side, topic: &str, message: Type) -> String {
        let topic = self.resolve(topic);
        if !self.is_rmw_zenoh() {
            return topic;
        }
        // A new constant changes a type's hash from one release to the next, but not its layout.
        let hash = if side == Side::Publisher {
            message.hash
        } else {
            "*"
        };
        format!("{}/{topic}/{}/{hash}", self.settings.domain, message.name)
    }

    /// The liveliness token that puts our node into the ROS graph.
    pub(super) fn node_token(&self) -> String {
        self.token(0, "NN")
    }

    /// The liveliness token of a publisher or subscription. `entity` counts them from 1.
    pub(super) fn topic_token(
        &self,
        entity: usize,
        side: Side,
        topic: &str,
        message: Type,
    ) -> String {
        let node = self.token(entity, if side == Side::Publisher { "MP" } else { "MS" });
        let topic = self.resolve(topic).replace('/', "%");
        format!(
            "{node}/%{topic}/{}/{}/{QUALITY}",
            message.name, message.hash
        )
    }

    fn token(&self, entity: usize, kind: &str) -> String {
        let namespace = self.settings.namespace.trim_matches('/').replace('/', "%");
        let (domain, session) = (self.settings.domain, &self.session_id);
        format!("@ros2_lv/{domain}/{session}/0/{entity}/{kind}/%/%{namespace}/{NODE_NAME}")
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
