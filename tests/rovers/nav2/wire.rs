//! How ROS 2 looks on Zenoh: CDR, and the keys and tokens of the bridge and of rmw_zenoh.

/// Where a name is, and how it is announced.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    /// As in `liveliness_mgt.rs` and `ros2_utils.rs` of zenoh-plugin-ros2dds.
    Bridge,
    /// As in `liveliness_utils.cpp` of rmw_zenoh, in domain 7.
    RmwZenoh,
}

/// A type's ROS name and its hash.
pub(super) type Type = (&'static str, &'static str);

pub(super) const ODOMETRY: Type = (
    "nav_msgs/msg/Odometry",
    "3cc97dc7fb7502f8714462c526d369e35b603cfc34d946e3f2eda2766dfec6e0",
);
pub(super) const TWIST: Type = (
    "geometry_msgs/msg/Twist",
    "9c45bf16fe0983d80e3cfe750d6835843d265a9a6c46bd2e609fcddde6fb8d2a",
);
pub(super) const TWIST_STAMPED: Type = (
    "geometry_msgs/msg/TwistStamped",
    "5f0fcd4f81d5d06ad9b4c4c63e3ea51b82d6ae4d0558f1d475229b1121db6f64",
);
pub(super) const POSE_STAMPED: Type = (
    "geometry_msgs/msg/PoseStamped",
    "10f3786d7d40fd2b54367835614bff85d4ad3b5dab62bf8bca0cc232d73b4cd8",
);
pub(super) const STRING: Type = (
    "std_msgs/msg/String",
    "df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18",
);
pub(super) const GOAL_STATUS_ARRAY: Type = (
    "action_msgs/msg/GoalStatusArray",
    "6c1684b00f177d37438febe6e709fc4e2b0d4248dca4854946f9ed8b30cda83e",
);
pub(super) const CANCEL_GOAL: Type = (
    "action_msgs/srv/CancelGoal",
    "573d8b0a534451d7bc2ac8c5ffde8ac14b8593b7001175d0cd6516dcbeb8689a",
);

/// The rover's ROS namespace, or that of its bridge. The keys are the same either way.
const NAMESPACE: &str = "husky";

fn dds_name((name, hash): Type) -> String {
    let (package, name) = name.rsplit_once('/').expect("a type has a package");
    format!(
        "{}::dds_::{name}_/RIHS01_{hash}",
        package.replace('/', "::")
    )
}

impl Format {
    pub(super) fn key(self, name: &str, message: Type) -> String {
        match self {
            Self::Bridge => format!("{NAMESPACE}/{name}"),
            Self::RmwZenoh => format!("7/{NAMESPACE}/{name}/{}", dds_name(message)),
        }
    }

    /// `kind` is `MP` for a publisher, `MS` for a subscription, `SS` for a service and `AS` for an action.
    pub(super) fn token(
        self,
        zid: &str,
        id: usize,
        kind: &str,
        name: &str,
        message: Type,
    ) -> String {
        match self {
            Self::Bridge => {
                let quality = if kind == "AS" { "" } else { "/:1:0:0,1" };
                let message = message.0.replace('/', "§");
                format!("@/{zid}/@ros2_lv/{kind}/{NAMESPACE}§{name}/{message}{quality}")
            }
            Self::RmwZenoh => format!(
                "@ros2_lv/7/{zid}/0/{id}/{kind}/%/%{NAMESPACE}/nav2/%{NAMESPACE}%{}/{}/::,1:,:,:,,",
                name.replace('/', "%"),
                dds_name(message)
            ),
        }
    }
}

/// Little-endian CDR without its header, and how much of it has been read.
#[derive(Default)]
pub(super) struct Cdr {
    body: Vec<u8>,
    read: usize,
}

impl Cdr {
    const HEADER: [u8; 4] = [0, 1, 0, 0];

    pub(super) fn open(payload: &[u8]) -> Option<Self> {
        let body = payload.strip_prefix(&Self::HEADER)?.into();
        Some(Self { body, read: 0 })
    }

    fn take<const SIZE: usize>(&mut self) -> Option<[u8; SIZE]> {
        self.read = self.read.next_multiple_of(SIZE) + SIZE;
        self.body.get(self.read - SIZE..self.read)?.try_into().ok()
    }

    /// Passes over a `std_msgs/Header`, and says whether its stamp is set.
    pub(super) fn take_header(&mut self) -> Option<bool> {
        let is_stamped = self.take::<8>()? != [0; 8];
        let frame_bytes = u32::from_le_bytes(self.take()?);
        self.read += frame_bytes as usize;
        Some(is_stamped)
    }

    pub(super) fn take_string(&mut self) -> Option<String> {
        let length = u32::from_le_bytes(self.take()?) as usize;
        self.read += length;
        let text = self.body.get(self.read - length..self.read)?;
        String::from_utf8(text.strip_suffix(&[0])?.into()).ok()
    }

    pub(super) fn take_floats(&mut self, count: usize) -> Option<Vec<f64>> {
        (0..count)
            .map(|_| self.take().map(f64::from_le_bytes))
            .collect()
    }

    pub(super) fn put<const SIZE: usize>(&mut self, number: [u8; SIZE]) {
        self.body.resize(self.body.len().next_multiple_of(SIZE), 0);
        self.body.extend(number);
    }

    pub(super) fn put_time(&mut self, time_s: f64) {
        self.put((time_s as i32).to_le_bytes());
        self.put(((time_s.fract() * 1e9) as u32).to_le_bytes());
    }

    pub(super) fn put_string(&mut self, text: &str) {
        self.put((text.len() as u32 + 1).to_le_bytes());
        self.body.extend(text.bytes().chain([0]));
    }

    pub(super) fn put_floats(&mut self, values: &[f64]) {
        values
            .iter()
            .for_each(|value| self.put(value.to_le_bytes()));
    }

    /// An `action_msgs/GoalInfo`.
    pub(super) fn put_goal_info(&mut self, id: usize, accepted_s: f64) {
        self.body.extend((id as u128 + 1).to_le_bytes());
        self.put_time(accepted_s);
    }

    pub(super) fn finish(self) -> Vec<u8> {
        [&Self::HEADER[..], &self.body].concat()
    }
}
