//! How a real rover is reached. No secret is a setting, since the scenario goes into the run log.

use std::path::PathBuf;

use mindpace_text::InvalidSetting;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How ROS 2 topics appear on Zenoh.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Ros2Format {
    /// The rover runs DDS behind zenoh-bridge-ros2dds.
    #[default]
    Bridge,
    /// The rover runs rmw_zenoh, of ROS 2 Jazzy or later.
    RmwZenoh,
}

/// A ROS 2 rover. A topic without a leading `/` is in its namespace; an empty one is not used.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Ros2Settings {
    /// The Zenoh endpoint of its bridge or router, such as `tcp/10.0.0.7:7447`.
    pub connect: String,
    /// A Zenoh configuration file for that link, for TLS or a password.
    pub zenoh_config: Option<PathBuf>,
    /// How its topics appear on Zenoh.
    pub format: Ros2Format,
    /// Its `ROS_DOMAIN_ID`. Only rmw_zenoh's format needs it.
    pub domain: u32,
    /// Its ROS namespace, or that of its bridge.
    pub namespace: String,
    /// `nav_msgs/Odometry` from it, at 5 Hz or more.
    pub odometry: String,
    /// `sensor_msgs/BatteryState` from it.
    pub battery: String,
    /// `sensor_msgs/CompressedImage` from it.
    pub camera: String,
    /// `geometry_msgs/Twist` to it, for hand driving and for our own waypoint follower.
    pub velocity: String,
    /// Send `geometry_msgs/TwistStamped` in place of `Twist`.
    pub stamped_velocity: bool,
    /// Send velocities to `cmd_vel` even if Nav2 takes them on `cmd_vel_nav`.
    pub bypass_collision_monitor: bool,
    /// `geometry_msgs/PoseStamped` to it. With this it navigates itself, a waypoint at a time.
    pub goal: String,
    /// A goal is reached within this distance. Keep it above the rover's own tolerance.
    pub goal_tolerance_m: f64,
    /// The action that a stop cancels. By default it is `navigate_to_pose`, beside the goal topic.
    pub action: Option<String>,
    /// `std_msgs/Empty` to it, which starts charging.
    pub recharge: String,
    /// `std_msgs/Empty` to it, which sends its message home.
    pub send_message: String,
    /// `std_msgs/String` from it, with a question for the operator.
    pub question: String,
    /// `std_msgs/String` to it, with the answer. It goes with `question`.
    pub answer: String,
}

impl Default for Ros2Settings {
    fn default() -> Self {
        Self {
            connect: "tcp/127.0.0.1:7447".into(),
            zenoh_config: None,
            format: Ros2Format::default(),
            domain: 0,
            namespace: String::new(),
            odometry: "odom".into(),
            battery: "battery_state".into(),
            camera: String::new(),
            velocity: "cmd_vel".into(),
            stamped_velocity: false,
            bypass_collision_monitor: false,
            goal: String::new(),
            goal_tolerance_m: 0.35,
            action: None,
            recharge: String::new(),
            send_message: String::new(),
            question: String::new(),
            answer: String::new(),
        }
    }
}

impl Ros2Settings {
    pub(super) fn paths(&mut self) -> impl Iterator<Item = &mut PathBuf> {
        self.zenoh_config.iter_mut()
    }

    pub(super) fn validate(&self) -> Result<(), InvalidSetting> {
        let known = ["tcp/", "tls/"]
            .iter()
            .any(|scheme| self.connect.starts_with(scheme));
        InvalidSetting::unless(
            known,
            "connect",
            &self.connect,
            "like \"tcp/HOST:PORT\" or \"tls/HOST:PORT\"",
        )?;
        InvalidSetting::check("domain", self.domain, 0..=232)?;
        InvalidSetting::check("goal_tolerance_m", self.goal_tolerance_m, 0.01..=10.0)?;
        InvalidSetting::unless(!self.odometry.is_empty(), "odometry", "", "a topic")?;
        let (asks, hears) = (!self.question.is_empty(), !self.answer.is_empty());
        InvalidSetting::unless(
            asks == hears && !(asks && self.question == self.answer),
            "answer",
            &self.answer,
            "a topic of its own if `question` is set, and otherwise empty",
        )?;
        let names = [
            ("namespace", self.namespace.trim_end_matches('/')),
            ("odometry", &self.odometry),
            ("battery", &self.battery),
            ("camera", &self.camera),
            ("velocity", &self.velocity),
            ("goal", &self.goal),
            ("action", self.action.as_deref().unwrap_or_default()),
            ("recharge", &self.recharge),
            ("send_message", &self.send_message),
            ("question", &self.question),
            ("answer", &self.answer),
        ];
        let is_word = |part: &str| {
            !part.is_empty() && part.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        names.into_iter().try_for_each(|(key, name)| {
            let valid = name.is_empty()
                || name
                    .strip_prefix('/')
                    .unwrap_or(name)
                    .split('/')
                    .all(is_word);
            InvalidSetting::unless(
                valid,
                key,
                name,
                "a ROS name: letters, digits and '_', joined by '/'",
            )
        })
    }
}

/// A VDA 5050 vehicle. Its topics are `INTERFACE/v2/MANUFACTURER/SERIAL_NUMBER/…`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Vda5050Settings {
    /// `mqtt://HOST[:PORT]`, or `mqtts://HOST[:PORT]` for TLS.
    pub broker: String,
    /// The PEM certificate of the authority that signed the broker's. TLS needs it.
    pub ca_file: Option<PathBuf>,
    /// Our own PEM certificate, if the broker asks for one.
    pub certificate_file: Option<PathBuf>,
    /// The PEM key of that certificate.
    pub key_file: Option<PathBuf>,
    /// The name to log in with.
    pub username: Option<String>,
    /// A file that holds the password.
    pub password_file: Option<PathBuf>,
    /// An environment variable that holds the password.
    pub password_env: Option<String>,
    /// The first level of its topics.
    pub interface: String,
    /// As in its topics.
    pub manufacturer: String,
    /// As in its topics.
    pub serial_number: String,
    /// The version of the standard that it speaks, such as `2.0.0` or `2.1.0`.
    pub version: String,
    /// How much of a path is released at once. A vehicle that is cut off drives at most this far.
    pub release_m: f64,
    /// How far from a node it may pass.
    pub deviation_m: f64,
    /// Whether it takes the actions `startCharging` and `stopCharging`.
    pub recharge: bool,
    /// The type of an instant action that sends its message home, if it has one.
    pub send_message_action: Option<String>,
    /// The `mapId` of the map that the site shows. Without it, that is the first map it reports.
    pub map_id: Option<String>,
    /// The optional fields that orders carry, whatever its factsheet says.
    pub optional_fields: Option<Vec<String>>,
    /// Whether a person can pause it. If not, a new order lifts a pause that is not known to be ours.
    pub pause_button: bool,
}

impl Default for Vda5050Settings {
    fn default() -> Self {
        Self {
            broker: "mqtt://127.0.0.1".into(),
            ca_file: None,
            certificate_file: None,
            key_file: None,
            username: None,
            password_file: None,
            password_env: None,
            interface: "uagv".into(),
            manufacturer: String::new(),
            serial_number: String::new(),
            version: "2.0.0".into(),
            release_m: 2.0,
            deviation_m: 0.3,
            recharge: true,
            send_message_action: None,
            map_id: None,
            optional_fields: None,
            pause_button: true,
        }
    }
}

impl Vda5050Settings {
    /// The broker's host and port, and whether it speaks TLS.
    pub fn address(&self) -> Result<(&str, u16, bool), InvalidSetting> {
        if self.broker.contains('@') {
            let allowed = "free of credentials: use username, and password_file or password_env";
            return Err(InvalidSetting::new("broker", "…@…", allowed));
        }
        let parse = || {
            let (rest, default_port, tls) = match self.broker.split_once("://")? {
                ("mqtt", rest) => (rest, 1883, false),
                ("mqtts", rest) => (rest, 8883, true),
                _ => return None,
            };
            let rest = rest.trim_end_matches('/');
            let (host, port) = match rest.rsplit_once(':') {
                Some((host, port)) if !rest.ends_with(']') => (host, port.parse().ok()?),
                _ => (rest, default_port),
            };
            (!host.is_empty() && !host.contains(['/', ' '])).then_some((host, port, tls))
        };
        let allowed = "like \"mqtt://HOST:1883\" or \"mqtts://HOST:8883\"";
        parse().ok_or_else(|| InvalidSetting::new("broker", &self.broker, allowed))
    }

    pub(super) fn paths(&mut self) -> impl Iterator<Item = &mut PathBuf> {
        let files = [
            &mut self.ca_file,
            &mut self.certificate_file,
            &mut self.key_file,
            &mut self.password_file,
        ];
        files.into_iter().flatten()
    }

    pub(super) fn validate(&self) -> Result<(), InvalidSetting> {
        let (_, _, tls) = self.address()?;
        let paired = |key, is_set: bool, valid, allowed| {
            InvalidSetting::unless(
                valid,
                key,
                format_args!("{}", if is_set { "set" } else { "missing" }),
                allowed,
            )
        };
        let (ca, certificate, key) = (
            self.ca_file.is_some(),
            self.certificate_file.is_some(),
            self.key_file.is_some(),
        );
        paired(
            "ca_file",
            ca,
            ca == tls,
            "set for an mqtts:// broker, and only then",
        )?;
        paired(
            "certificate_file",
            certificate,
            tls || !certificate,
            "left out for an mqtt:// broker",
        )?;
        paired(
            "key_file",
            key,
            key == certificate,
            "set together with certificate_file",
        )?;
        let (file, env) = (self.password_file.is_some(), self.password_env.is_some());
        paired(
            "password_env",
            env,
            !(file && env),
            "left out where password_file is set",
        )?;
        paired(
            "username",
            false,
            self.username.is_some() || !(file || env),
            "set where there is a password",
        )?;

        let levels = [
            ("interface", &self.interface),
            ("manufacturer", &self.manufacturer),
            ("serial_number", &self.serial_number),
        ];
        for (key, level) in levels {
            let valid =
                (1..=200).contains(&level.len()) && !level.contains(['/', '+', '#', '$', '\0']);
            InvalidSetting::unless(valid, key, level, "one level of the vehicle's MQTT topics")?;
        }
        let parts: Vec<_> = self.version.split('.').map(str::parse::<u8>).collect();
        let valid = matches!(parts[..], [Ok(2), Ok(_), Ok(_)]);
        InvalidSetting::unless(
            valid,
            "version",
            &self.version,
            "like \"2.0.0\" or \"2.1.0\"",
        )?;
        for field in self.optional_fields.iter().flatten() {
            let known = [
                "theta",
                "allowedDeviationXY",
                "allowedDeviationXy",
                "maxSpeed",
                "maxRotationSpeed",
            ];
            InvalidSetting::unless(
                known.contains(&field.as_str()),
                "optional_fields",
                field,
                "among theta, allowedDeviationXY, allowedDeviationXy, maxSpeed and maxRotationSpeed",
            )?;
        }
        InvalidSetting::check("release_m", self.release_m, 0.5..=100.0)?;
        InvalidSetting::check("deviation_m", self.deviation_m, 0.01..=10.0)
    }
}
