//! What a rover announces in its liveliness tokens: where each topic is, and of which type.

use std::collections::BTreeMap;

use super::{
    messages,
    names::{CANCEL_SUFFIX, FullName, Names, Topic},
};

/// Only tokens of the topics in use are kept, and a rover has a few of each.
const MAX_TOKENS: usize = 1024;

/// What is at the rover's end of a topic.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Peer {
    Unannounced,
    Matching,
    /// It has another type, as this sentence explains.
    Mismatched(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Route {
    /// The topic's full name, without its leading slash.
    pub(super) name: String,
    pub(super) peer: Peer,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Routes {
    /// A topic that the settings leave unused is missing.
    pub(super) topics: BTreeMap<Topic, Route>,
    /// How often a publisher of odometry has appeared. It stays 0 on a rover that announces nothing.
    pub(super) odometry_starts: u64,
}

impl Routes {
    pub(super) fn is_announced(&self, topic: Topic) -> bool {
        let route = self.topics.get(&topic);
        route.is_some_and(|route| route.peer != Peer::Unannounced)
    }

    pub(super) fn mismatch(&self, topic: Topic) -> Option<&str> {
        match &self.topics.get(&topic)?.peer {
            Peer::Mismatched(why) => Some(why),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Publisher,
    Subscription,
    ActionServer,
}

/// What one liveliness token stands for.
struct Entity {
    /// The Zenoh session of the bridge or the node.
    owner: String,
    kind: Kind,
    name: String,
    /// As in `geometry_msgs/msg/Twist`.
    message: String,
    /// rmw_zenoh's hash of the type.
    hash: Option<String>,
}

impl Entity {
    fn parse(token: &str) -> Option<Self> {
        let parts: Vec<_> = token.split('/').collect();
        let (owner, kind, name, message, hash) = match parts[..] {
            ["@", owner, "@ros2_lv", kind, name, message, ..] => {
                let (name, message) = (name.replace('§', "/"), message.replace('§', "/"));
                (owner, kind, name, message, None)
            }
            [
                "@ros2_lv",
                _,
                owner,
                _,
                _,
                kind,
                _,
                _,
                _,
                name,
                message,
                hash,
                ..,
            ] => {
                let name = name.strip_prefix('%')?.replace('%', "/");
                (owner, kind, name, ros_name(message), Some(hash.into()))
            }
            _ => return None,
        };
        let (kind, name) = match kind {
            "MP" => (Kind::Publisher, name),
            "MS" => (Kind::Subscription, name),
            "AS" => (Kind::ActionServer, name),
            // rmw_zenoh knows no actions, only the services and topics that they are made of.
            "SS" => (Kind::ActionServer, name.strip_suffix(CANCEL_SUFFIX)?.into()),
            _ => return None,
        };
        Some(Self {
            owner: owner.into(),
            kind,
            name,
            message,
            hash,
        })
    }

    fn serves(&self, topic: Topic, name: &str) -> bool {
        let kind = match topic {
            Topic::Action => Kind::ActionServer,
            Topic::Answer => Kind::Subscription,
            _ if Topic::OUTLETS.contains(&topic) => Kind::Subscription,
            _ => Kind::Publisher,
        };
        self.kind == kind && self.name == name
    }
}

/// Turns `geometry_msgs::msg::dds_::Twist_` into `geometry_msgs/msg/Twist`.
fn ros_name(dds_name: &str) -> String {
    let name = dds_name.strip_suffix('_').unwrap_or(dds_name);
    name.replace("::dds_::", "/").replace("::", "/")
}

pub(super) struct Graph {
    names: Names,
    candidates: Vec<(Topic, String)>,
    entities: BTreeMap<String, Entity>,
    /// This stays set when Nav2 ends, so that no velocity passes the monitor by unnoticed.
    has_monitored_velocity: bool,
    routes: Routes,
}

impl Graph {
    pub(super) fn new(names: Names) -> Self {
        let candidates = |topic| names.candidates(topic).map(move |name| (topic, name));
        let mut graph = Self {
            candidates: Topic::all().flat_map(candidates).collect(),
            names,
            entities: BTreeMap::new(),
            has_monitored_velocity: false,
            routes: Routes::default(),
        };
        graph.find_routes();
        graph
    }

    pub(super) fn routes(&self) -> &Routes {
        &self.routes
    }

    /// Takes a token that has appeared, and says whether it bears on the routes.
    pub(super) fn insert(&mut self, token: &str) -> bool {
        let Some(entity) = Entity::parse(token) else {
            return false;
        };
        let mut candidates = self.candidates.iter();
        let Some(&(topic, _)) = candidates.find(|(topic, name)| entity.serves(*topic, name)) else {
            return false;
        };
        if self.entities.len() >= MAX_TOKENS || self.entities.contains_key(token) {
            return false;
        }
        self.routes.odometry_starts += u64::from(topic == Topic::Odometry);
        self.entities.insert(token.into(), entity);
        self.find_routes();
        true
    }

    /// Takes a token that has gone, and says whether it bore on the routes.
    pub(super) fn remove(&mut self, token: &str) -> bool {
        let was_known = self.entities.remove(token).is_some();
        if was_known {
            self.find_routes();
        }
        was_known
    }

    fn find_routes(&mut self) {
        let monitored = self.names.monitored_velocity();
        let monitored = monitored.map(|name| self.route(Topic::Velocity, name));
        let is_there = |route: &Route| route.peer != Peer::Unannounced;
        self.has_monitored_velocity |= monitored.as_ref().is_some_and(is_there);
        let route = |topic| Some((topic, self.route(topic, self.names.full_name(topic)?)));
        self.routes.topics = Topic::all().filter_map(route).collect();
        if let Some(route) = monitored.filter(|_| self.has_monitored_velocity) {
            self.routes.topics.insert(Topic::Velocity, route);
        }
    }

    fn peers(&self, topic: Topic, name: &str) -> Vec<&Entity> {
        let entities = self.entities.values();
        entities.filter(|peer| peer.serves(topic, name)).collect()
    }

    fn route(&self, topic: Topic, name: FullName) -> Route {
        // A bridge that announces the plain name puts no namespace before it.
        let plain_peers = self.peers(topic, &name.plain);
        let prefixes = |peer: &&Entity| plain_peers.iter().all(|plain| plain.owner != peer.owner);
        let is_announced = |name: &String| self.peers(topic, name).iter().any(prefixes);
        let name = name
            .behind_bridge
            .filter(is_announced)
            .unwrap_or(name.plain);

        let peers = self.peers(topic, &name);
        let mismatch = |peer: &&Entity| self.mismatch(topic, peer);
        let mut mismatches: Vec<_> = peers.iter().filter_map(mismatch).collect();
        // rmw_zenoh has the type in the key, so a peer of another type is left out and unharmed.
        if self.names.is_rmw_zenoh() && mismatches.len() < peers.len() {
            mismatches.clear();
        }
        let peer = match mismatches.pop() {
            Some(why) => Peer::Mismatched(why),
            None if peers.is_empty() => Peer::Unannounced,
            None => Peer::Matching,
        };
        Route { name, peer }
    }

    fn mismatch(&self, topic: Topic, peer: &Entity) -> Option<String> {
        let ours = self.names.message(topic)?;
        let (name, theirs, expected) = (&peer.name, &peer.message, ros_name(ours.name));
        let has_our_hash = peer.hash.as_ref().is_none_or(|hash| hash == ours.hash);
        match peer.kind {
            // Every action is cancelled in the same way.
            Kind::ActionServer => None,
            _ if *theirs != expected => {
                let is_theirs = |twist: messages::Type| *theirs == ros_name(twist.name);
                let remedy = match topic {
                    Topic::Velocity if is_theirs(messages::TWIST) => {
                        "set ros2.stamped_velocity = false".into()
                    }
                    Topic::Velocity if is_theirs(messages::TWIST_STAMPED) => {
                        "set ros2.stamped_velocity = true".into()
                    }
                    _ => format!("change ros2.{}", topic.label()),
                };
                Some(format!(
                    "/{name} has the type {theirs}, not {expected}: {remedy}"
                ))
            }
            Kind::Subscription if !has_our_hash => Some(format!(
                "/{name} has another version of {theirs} than ROS 2 Jazzy and Kilted"
            )),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use mindpace_fleet::settings::{Ros2Format, Ros2Settings};

    use super::*;

    fn graph(edit: impl FnOnce(&mut Ros2Settings)) -> Graph {
        let mut settings = Ros2Settings {
            namespace: "scout".into(),
            ..Ros2Settings::default()
        };
        edit(&mut settings);
        Graph::new(Names { settings })
    }

    fn twist_token(bridge: &str, name: &str) -> String {
        format!("@/{bridge}/@ros2_lv/MS/{name}/geometry_msgs§msg§Twist/:1::0,1")
    }

    fn velocity(graph: &Graph) -> (&str, &Peer) {
        let route = &graph.routes().topics[&Topic::Velocity];
        (&route.name, &route.peer)
    }

    #[test]
    fn an_absolute_name_gets_the_namespace_only_if_its_bridge_adds_it() {
        let mut graph = graph(|settings| settings.velocity = "/drive".into());
        graph.insert(&twist_token("other", "drive"));
        graph.insert(&twist_token("ours", "scout§drive"));
        assert_eq!(velocity(&graph), ("scout/drive", &Peer::Matching));
        graph.insert(&twist_token("ours", "drive"));
        assert_eq!(velocity(&graph), ("drive", &Peer::Matching));
    }

    #[test]
    fn velocities_stay_with_the_collision_monitor_once_it_is_seen_unless_it_is_bypassed() {
        let (base, monitor) = ("scout§cmd_vel", "scout§cmd_vel_nav");
        let mut bypassed = graph(|settings| settings.bypass_collision_monitor = true);
        let mut graph = graph(|_| ());
        for name in [base, monitor] {
            graph.insert(&twist_token("ours", name));
            bypassed.insert(&twist_token("ours", name));
        }
        assert_eq!(velocity(&bypassed), ("scout/cmd_vel", &Peer::Matching));
        assert_eq!(velocity(&graph), ("scout/cmd_vel_nav", &Peer::Matching));
        graph.remove(&twist_token("ours", monitor));
        assert_eq!(velocity(&graph), ("scout/cmd_vel_nav", &Peer::Unannounced));
    }

    #[test]
    fn on_rmw_zenoh_one_subscriber_with_our_type_and_hash_is_enough() {
        let mut graph = graph(|settings| settings.format = Ros2Format::RmwZenoh);
        let token = |message: &str, hash: &str| {
            format!(
                "@ros2_lv/0/a1/0/7/MS/%/%scout/base/%scout%cmd_vel/{message}/{hash}/::,1:,:,:,,"
            )
        };
        let (twist, stamped) = (messages::TWIST, messages::TWIST_STAMPED);
        for (name, hash) in [(twist.name, "RIHS01_00"), (stamped.name, stamped.hash)] {
            graph.insert(&token(name, hash));
            assert!(graph.routes().mismatch(Topic::Velocity).is_some());
        }
        graph.insert(&token(twist.name, twist.hash));
        assert_eq!(velocity(&graph).1, &Peer::Matching);
    }

    #[test]
    fn the_action_is_beside_the_goal_topic_and_other_tokens_are_passed_over() {
        let mut graph = graph(|settings| settings.goal = "/nav/goal_pose".into());
        for token in [
            "@/a/@ros2_lv",
            "@/a/@ros2_lv/MS/x",
            "@ros2_lv/0/a/0/0/NN/%/%/base",
        ] {
            assert!(!graph.insert(token));
        }
        assert!(!graph.routes().is_announced(Topic::Action));
        graph.insert("@/a/@ros2_lv/AS/nav§navigate_to_pose/nav2_msgs§action§NavigateToPose");
        assert!(graph.routes().is_announced(Topic::Action));
    }
}
