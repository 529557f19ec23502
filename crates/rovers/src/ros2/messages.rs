//! The ROS 2 messages that a rover and the fleet exchange.

use std::time::Duration;

use mindpace_fleet::{Pose, Velocity, point};

use super::cdr::{Malformed, Reader, Writer};

/// `POWER_SUPPLY_STATUS_CHARGING` of `sensor_msgs/BatteryState`.
const CHARGING: u8 = 1;
/// Gauges read a little over full; far more is a driver that counts in per cent.
const MAX_PERCENTAGE: f32 = 1.1;

/// A message type as rmw_zenoh names it: its DDS name and its REP 2011 hash.
#[derive(Clone, Copy)]
pub(super) struct Type {
    pub(super) name: &'static str,
    pub(super) hash: &'static str,
}

// The hashes are those of the type descriptions that ROS 2 Kilted installs.
pub(super) const ODOMETRY: Type = Type {
    name: "nav_msgs::msg::dds_::Odometry_",
    hash: "RIHS01_3cc97dc7fb7502f8714462c526d369e35b603cfc34d946e3f2eda2766dfec6e0",
};
pub(super) const BATTERY_STATE: Type = Type {
    name: "sensor_msgs::msg::dds_::BatteryState_",
    hash: "RIHS01_4bee5dfce981c98faa6828b868307a0a73f992ed0789f374ee96c8f840e69741",
};
pub(super) const COMPRESSED_IMAGE: Type = Type {
    name: "sensor_msgs::msg::dds_::CompressedImage_",
    hash: "RIHS01_15640771531571185e2efc8a100baf923961a4d15d5569652e6cb6691e8e371a",
};
pub(super) const TWIST: Type = Type {
    name: "geometry_msgs::msg::dds_::Twist_",
    hash: "RIHS01_9c45bf16fe0983d80e3cfe750d6835843d265a9a6c46bd2e609fcddde6fb8d2a",
};
pub(super) const TWIST_STAMPED: Type = Type {
    name: "geometry_msgs::msg::dds_::TwistStamped_",
    hash: "RIHS01_5f0fcd4f81d5d06ad9b4c4c63e3ea51b82d6ae4d0558f1d475229b1121db6f64",
};
pub(super) const POSE_STAMPED: Type = Type {
    name: "geometry_msgs::msg::dds_::PoseStamped_",
    hash: "RIHS01_10f3786d7d40fd2b54367835614bff85d4ad3b5dab62bf8bca0cc232d73b4cd8",
};
pub(super) const EMPTY: Type = Type {
    name: "std_msgs::msg::dds_::Empty_",
    hash: "RIHS01_20b625256f32d5dbc0d04fee44f43c41e51c70d3502f84b4a08e7a9c26a96312",
};
pub(super) const STRING: Type = Type {
    name: "std_msgs::msg::dds_::String_",
    hash: "RIHS01_df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18",
};
pub(super) const GOAL_STATUS_ARRAY: Type = Type {
    name: "action_msgs::msg::dds_::GoalStatusArray_",
    hash: "RIHS01_6c1684b00f177d37438febe6e709fc4e2b0d4248dca4854946f9ed8b30cda83e",
};
/// The DDS name of the service that cancels an action's goals.
pub(super) const CANCEL_GOAL: &str = "action_msgs::srv::dds_::CancelGoal_";

/// What the fleet uses of `nav_msgs/Odometry`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Odometry {
    /// On the rover's clock.
    pub(super) stamp: Duration,
    /// The frame of the pose.
    pub(super) frame: String,
    /// The frame of the rover's body.
    pub(super) body_frame: String,
    pub(super) pose: Pose,
    pub(super) speed_m_per_s: f64,
    pub(super) sideways_m_per_s: f64,
    pub(super) turn_rad_per_s: f64,
}

/// What the fleet uses of `sensor_msgs/BatteryState`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Battery {
    pub(super) energy: Option<f64>,
    pub(super) charging: bool,
}

pub(super) type GoalId = [u8; 16];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum GoalState {
    /// It is accepted, executing or being cancelled, or its state is unknown.
    Active,
    Succeeded,
    Cancelled,
    Aborted,
}

/// What the fleet uses of `action_msgs/GoalStatusArray`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct ActionStatus {
    /// The goal that was accepted last.
    pub(super) newest: Option<(GoalId, GoalState)>,
    pub(super) has_active_goal: bool,
}

fn read_time(reader: &mut Reader<'_>) -> Result<Duration, Malformed> {
    Ok(Duration::new(reader.u32()?.into(), reader.u32()?))
}

/// Opens a message that starts with `std_msgs/Header`, and gives its stamp and frame.
fn read_header(payload: &[u8]) -> Result<(Reader<'_>, Duration, &str), Malformed> {
    let mut reader = Reader::new(payload)?;
    let stamp = read_time(&mut reader)?;
    let frame = reader.string()?;
    Ok((reader, stamp, frame))
}

fn write_header(stamp: Duration, frame: &str) -> Writer {
    let seconds = Writer::new().number((stamp.as_secs() as u32).to_le_bytes());
    seconds
        .number(stamp.subsec_nanos().to_le_bytes())
        .string(frame)
}

pub(super) fn read_odometry(payload: &[u8]) -> Result<Odometry, Malformed> {
    let (mut reader, stamp, frame) = read_header(payload)?;
    let body_frame = reader.string()?;
    let [x_m, y_m, _, x, y, z, w] = reader.f64s()?;
    let _covariance = reader.f64s::<36>()?;
    let [speed_m_per_s, sideways_m_per_s, _, _, _, turn_rad_per_s, ..] = reader.f64s::<42>()?;
    if !(x_m.is_finite() && y_m.is_finite() && speed_m_per_s.is_finite()) {
        return Err(Malformed::Value("its position or speed is not a number"));
    }
    if !(0.8..1.2).contains(&(x * x + y * y + z * z + w * w)) {
        return Err(Malformed::Value("its orientation is not a unit quaternion"));
    }
    Ok(Odometry {
        stamp,
        frame: frame.into(),
        body_frame: body_frame.into(),
        pose: Pose {
            position: point(x_m, y_m),
            heading_rad: (2.0 * (w * z + x * y)).atan2(w * w + x * x - y * y - z * z),
        },
        speed_m_per_s,
        sideways_m_per_s,
        turn_rad_per_s,
    })
}

pub(super) fn read_battery(payload: &[u8]) -> Result<Battery, Malformed> {
    let (mut reader, ..) = read_header(payload)?;
    // Voltage, temperature, current, charge, capacity and design capacity.
    (0..6).try_for_each(|_| reader.f32().map(drop))?;
    let energy = match reader.f32()? {
        // The message's definition has NaN stand for "not measured".
        share if share.is_nan() => None,
        share @ 0.0..=MAX_PERCENTAGE => Some(f64::from(share).min(1.0)),
        _ => return Err(Malformed::Value("its percentage is not from 0 to 1")),
    };
    let charging = reader.u8()? == CHARGING;
    Ok(Battery { energy, charging })
}

/// The media type and the bytes of a `sensor_msgs/CompressedImage`.
pub(super) fn read_image(payload: &[u8]) -> Result<(&'static str, &[u8]), Malformed> {
    let (mut reader, ..) = read_header(payload)?;
    // Drivers word the format freely, so the picture's own first bytes decide.
    reader.string()?;
    match reader.bytes()? {
        data @ [0xff, 0xd8, 0xff, ..] => Ok(("image/jpeg", data)),
        data @ [0x89, b'P', b'N', b'G', ..] => Ok(("image/png", data)),
        _ => Err(Malformed::Value("it is neither JPEG nor PNG")),
    }
}

pub(super) fn read_status(payload: &[u8]) -> Result<ActionStatus, Malformed> {
    let mut reader = Reader::new(payload)?;
    let (mut status, mut newest_stamp) = (ActionStatus::default(), Duration::ZERO);
    for _ in 0..reader.u32()? {
        let (id, stamp) = (reader.array()?, read_time(&mut reader)?);
        let state = match reader.u8()? {
            4 => GoalState::Succeeded,
            5 => GoalState::Cancelled,
            6 => GoalState::Aborted,
            _ => GoalState::Active,
        };
        status.has_active_goal |= state == GoalState::Active;
        if stamp >= newest_stamp {
            (status.newest, newest_stamp) = (Some((id, state)), stamp);
        }
    }
    Ok(status)
}

/// The request of `action_msgs/CancelGoal` with an id and a stamp of zero, which means every goal.
pub(super) fn cancel_every_goal() -> Vec<u8> {
    Writer::new().number([0; 24]).finish()
}

/// How many goals the response of `action_msgs/CancelGoal` lists as being cancelled.
pub(super) fn read_cancel_answer(payload: &[u8]) -> Result<u32, Malformed> {
    let mut reader = Reader::new(payload)?;
    // The return code adds nothing, since Nav2 rejects only the cancel of a goal that has ended.
    reader.u8()?;
    reader.u32()
}

/// A `Twist`, or with a stamp and frame a `TwistStamped`.
pub(super) fn twist(velocity: Velocity, header: Option<(Duration, &str)>) -> Vec<u8> {
    let writer = header.map_or_else(Writer::new, |(stamp, frame)| write_header(stamp, frame));
    writer
        .f64s(&[
            velocity.forward_m_per_s,
            0.0,
            0.0,
            0.0,
            0.0,
            velocity.turn_rad_per_s,
        ])
        .finish()
}

/// A `PoseStamped` whose stamp is zero, which stands for the newest transform. Humble's planner
/// transforms the goal at its stamp each time it replans, and keeps transforms for only 10 s.
pub(super) fn goal(pose: Pose, frame: &str) -> Vec<u8> {
    let (z, w) = (pose.heading_rad / 2.0).sin_cos();
    let values = [pose.position.x_m, pose.position.y_m, 0.0, 0.0, 0.0, z, w];
    write_header(Duration::ZERO, frame).f64s(&values).finish()
}

pub(super) fn read_string(payload: &[u8]) -> Result<&str, Malformed> {
    Reader::new(payload)?.string()
}

pub(super) fn string(text: &str) -> Vec<u8> {
    Writer::new().string(text).finish()
}

/// ROS gives a message with no fields one byte, since DDS has no empty structures.
pub(super) fn empty() -> Vec<u8> {
    Writer::new().number([0; 4]).finish()
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};

    use super::*;

    fn odometry(frame: &str, x_m: f64, yaw_rad: f64) -> Vec<u8> {
        let (z, w) = (yaw_rad / 2.0).sin_cos();
        let pose = [x_m, 2.0, 0.0, 0.0, 0.0, z, w];
        let writer = write_header(Duration::new(3, 4), frame).string("base");
        writer.f64s(&pose).f64s(&[0.5; 78]).finish()
    }

    #[test]
    fn a_big_endian_battery_state_is_read_and_nan_means_unmeasured() {
        let battery = |share: f32| {
            let header = [[0; 12].as_slice(), &[0, 0, 0, 1], &[0; 28]].concat();
            read_battery(&[header.as_slice(), &share.to_be_bytes(), &[CHARGING]].concat())
        };
        assert_eq!(
            battery(0.25),
            Ok(Battery {
                energy: Some(0.25),
                charging: true
            })
        );
        assert_eq!(battery(f32::NAN).unwrap().energy, None);
        assert!(battery(87.0).is_err());
    }

    /// The payloads are what rclpy 9.1.2 serialises. Its padding holds stray bytes.
    #[test]
    fn action_messages_agree_with_rclpy() {
        let bytes = |hex: &str| -> Vec<u8> {
            let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
            (0..hex.len()).step_by(2).map(byte).collect()
        };
        let canceling_and_aborted = bytes(
            "000100000200000001010101010101010101010101010101090000000000000003\
             02020202020202020202020202020202ef14780a0000000000000006",
        );
        let status = ActionStatus {
            newest: Some(([2; 16], GoalState::Aborted)),
            has_active_goal: true,
        };
        assert_eq!(read_status(&canceling_and_aborted), Ok(status));
        let request = bytes("00010000000000000000000000000000000000000000000000000000");
        assert_eq!(cancel_every_goal(), request);
        let answer =
            bytes("000100000055000001000000010101010101010101010101010101010900000000000000");
        assert_eq!(read_cancel_answer(&answer), Ok(1));
    }

    #[test]
    fn odometry_with_nan_is_refused() {
        assert!(read_odometry(&odometry("odom", f64::NAN, 0.0)).is_err());
        assert!(read_odometry(&odometry("odom", 0.0, f64::NAN)).is_err());
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), ..ProptestConfig::default() })]

        #[test]
        fn odometry_is_read_at_any_alignment_but_not_cut_short(
            frame in "[a-z_]{0,17}", x_m in -1e4..1e4, yaw_rad in -3.1..3.1, cut in 1..700usize
        ) {
            let payload = odometry(&frame, x_m, yaw_rad);
            let read = read_odometry(&payload).unwrap();
            prop_assert_eq!((read.frame, read.pose.position), (frame, point(x_m, 2.0)));
            prop_assert!((read.pose.heading_rad - yaw_rad).abs() < 1e-9);
            prop_assert!(read_odometry(&payload[..payload.len() - cut]).is_err());
        }

        #[test]
        fn damaged_payloads_give_an_error_or_usable_numbers(
            damage in prop::collection::vec((0..100usize, any::<u8>()), 1..8)
        ) {
            let mut payload = odometry("odom", 1.0, 1.0);
            damage.into_iter().for_each(|(place, byte)| payload[place] = byte);
            if let Ok(Odometry { pose, .. }) = read_odometry(&payload) {
                prop_assert!(pose.position.x_m.is_finite() && pose.heading_rad.is_finite());
            }
            let energy = read_battery(&payload).ok().and_then(|battery| battery.energy);
            prop_assert!(energy.is_none_or(|share| (0.0..=1.0).contains(&share)));
            prop_assert!(read_image(&payload).is_err());
            if let Ok(status) = read_status(&payload) {
                prop_assert!(status.newest.is_some() || !status.has_active_goal);
            }
        }
    }
}
