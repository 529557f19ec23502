//! A rover on hiroz, which speaks rmw_zenoh's format. It is its own router, on the endpoint given.
//!
//! It drives along the x axis by `cmd_vel`, jumps to each `goal_pose`, and prints what it hears.

use std::{
    thread,
    time::{Duration, Instant},
};

use hiroz::{Builder, context::ZContextBuilder};
use hiroz_msgs::{
    geometry_msgs::{PoseStamped, Twist},
    nav_msgs::Odometry,
    sensor_msgs::BatteryState,
    std_msgs::Empty,
};

const STEP: Duration = Duration::from_millis(50);
const COMMAND_TIMEOUT: Duration = Duration::from_millis(400);

fn main() -> hiroz::Result<()> {
    let endpoint = std::env::args()
        .nth(1)
        .ok_or("usage: hiroz-rover ENDPOINT")?;
    let mut config = zenoh::Config::default();
    config.insert_json5("mode", "'router'")?;
    config.insert_json5("listen/endpoints", &format!("[{endpoint:?}]"))?;
    config.insert_json5("scouting/multicast/enabled", "false")?;
    let context = ZContextBuilder::default()
        .with_zenoh_config(config)
        .with_domain_id(7)
        .build()?;
    let node = context
        .create_node("base")
        .with_namespace("/husky")
        .build()?;
    let odometry = node.create_pub::<Odometry>("odom").build()?;
    let battery = node.create_pub::<BatteryState>("battery_state").build()?;
    let velocities = node.create_sub::<Twist>("cmd_vel").build()?;
    let goals = node.create_sub::<PoseStamped>("goal_pose").build()?;
    let messages = node.create_sub::<Empty>("send_message").build()?;

    let mut state = Odometry::default();
    state.header.frame_id = "map".into();
    state.pose.pose.orientation.w = 1.0;
    let (mut commanded, mut nodes) = (Instant::now(), Vec::new());
    loop {
        while let Ok(twist) = velocities.recv_timeout(Duration::ZERO) {
            (state.twist.twist, commanded) = (twist, Instant::now());
        }
        if commanded.elapsed() > COMMAND_TIMEOUT {
            state.twist.twist = Twist::default();
        }
        while let Ok(goal) = goals.recv_timeout(Duration::ZERO) {
            let place = &goal.pose.position;
            println!(
                "goal in {}: {:.2} {:.2}",
                goal.header.frame_id, place.x, place.y
            );
            state.pose.pose = goal.pose;
        }
        while messages.recv_timeout(Duration::ZERO).is_ok() {
            println!("message sent");
        }
        if nodes != context.graph().get_node_names() {
            nodes = context.graph().get_node_names();
            for node in &nodes {
                println!("node {}", node.0);
            }
        }

        state.pose.pose.position.x += state.twist.twist.linear.x * STEP.as_secs_f64();
        odometry.publish(&state)?;
        battery.publish(&BatteryState {
            percentage: 0.625,
            ..BatteryState::default()
        })?;
        thread::sleep(STEP);
    }
}
