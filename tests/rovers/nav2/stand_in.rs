//! Puts the model of Nav2 on Zenoh, as the bridge or rmw_zenoh would.

use std::{
    path::PathBuf,
    sync::{Arc, Mutex, MutexGuard, Weak},
    thread,
    time::{Duration, Instant, SystemTime},
};

use serde_json::json;
use zenoh::{Session, Wait, liveliness::LivelinessToken, query::Query};

use super::{
    model::{Nav2, Twist},
    wire::{self, Cdr, Format, Type},
};
use crate::common::{free_port, wait_for};

const STEP: Duration = Duration::from_millis(40);
/// Its clock is not the station's, as on a robot that has no time server.
const CLOCK_OFFSET_S: f64 = -3600.0;
const CANCEL: &str = "navigate_to_pose/_action/cancel_goal";
const STATUS: &str = "navigate_to_pose/_action/status";

#[derive(Clone)]
pub(super) struct Build {
    pub(super) format: Format,
    /// Kilted takes `TwistStamped` by default. Humble and Jazzy take `Twist`.
    pub(super) takes_stamped_velocity: bool,
    /// A file of `user:password` lines, if its link needs a password.
    pub(super) passwords: Option<PathBuf>,
}

#[derive(Default)]
pub(super) struct Rover {
    pub(super) nav2: Nav2,
    /// How many messages came on the velocity topics, readable or not.
    pub(super) velocities: usize,
    /// While this holds, cancel requests are lost before they reach the action.
    pub(super) loses_cancels: bool,
    pub(super) cancels_lost: usize,
    /// How far it had driven when a cancel request last found a goal.
    pub(super) cancelled_at_m: Option<f64>,
    /// What has come on its `answer` topic.
    pub(super) answers: Vec<String>,
}

pub(super) struct StandIn {
    pub(super) port: u16,
    format: Format,
    rover: Arc<Mutex<Rover>>,
    tokens: Vec<LivelinessToken>,
    session: Session,
}

fn lock(rover: &Mutex<Rover>) -> MutexGuard<'_, Rover> {
    rover
        .lock()
        .unwrap_or_else(|poisoned| poisoned.into_inner())
}

fn open(build: &Build) -> Option<(u16, Session)> {
    let port = free_port();
    let config = json!({
        "mode": "router",
        "listen": { "endpoints": [format!("tcp/127.0.0.1:{port}")] },
        "scouting": { "multicast": { "enabled": false }, "gossip": { "enabled": false } },
        "transport": { "auth": { "usrpwd": { "dictionary_file": build.passwords } } },
    });
    let config = zenoh::Config::from_json5(&config.to_string()).expect("it is valid");
    Some((port, zenoh::open(config).wait().ok()?))
}

impl StandIn {
    pub(super) fn start(build: &Build) -> Self {
        let (port, session) = wait_for("a free port", || open(build));
        let mut stand_in = Self {
            port,
            format: build.format,
            rover: Arc::default(),
            tokens: Vec::new(),
            session,
        };
        let is_stamped = build.takes_stamped_velocity;
        stand_in.take_velocities("cmd_vel_nav", is_stamped, Nav2::take_cmd_vel_nav);
        stand_in.take_velocities("cmd_vel", is_stamped, Nav2::take_cmd_vel);
        stand_in.subscribe("goal_pose", wire::POSE_STAMPED, |rover, mut message| {
            let (is_stamped, pose) = (message.take_header()?, message.take_floats(7)?);
            rover.nav2.take_goal_pose((pose[0], pose[1]), is_stamped);
            Some(())
        });
        stand_in.subscribe("answer", wire::STRING, |rover, mut message| {
            rover.answers.push(message.take_string()?);
            Some(())
        });
        stand_in.announce("MP", "question", wire::STRING);
        stand_in.serve_cancel();
        stand_in.announce("MP", "odom", wire::ODOMETRY);
        let (session, rover) = (stand_in.session.clone(), Arc::downgrade(&stand_in.rover));
        let format = build.format;
        thread::spawn(move || run(&session, format, &rover));
        stand_in
    }

    pub(super) fn rover(&self) -> MutexGuard<'_, Rover> {
        lock(&self.rover)
    }

    pub(super) fn ask(&self, text: &str) {
        let mut message = Cdr::default();
        message.put_string(text);
        let key = self.format.key("question", wire::STRING);
        self.session.put(key, message.finish()).wait().ok();
    }

    fn announce(&mut self, kind: &str, name: &str, message: Type) {
        let (zid, id) = (self.session.zid().to_string(), self.tokens.len() + 1);
        let token = self.format.token(&zid, id, kind, name, message);
        let token = self.session.liveliness().declare_token(token).wait();
        self.tokens.push(token.expect("it is declared"));
    }

    /// As in the bridge's `route_subscriber.rs`, whatever comes on the key is read as this type.
    fn subscribe(
        &mut self,
        name: &str,
        message: Type,
        take: impl Fn(&mut Rover, Cdr) -> Option<()> + Send + Sync + 'static,
    ) {
        let rover = Arc::clone(&self.rover);
        self.session
            .declare_subscriber(self.format.key(name, message))
            .callback(move |sample| {
                let message = Cdr::open(&sample.payload().to_bytes());
                message.and_then(|message| take(&mut lock(&rover), message));
            })
            .background()
            .wait()
            .expect("it is declared");
        self.announce("MS", name, message);
    }

    fn take_velocities(&mut self, name: &str, is_stamped: bool, take: fn(&mut Nav2, Twist)) {
        let message = if is_stamped {
            wire::TWIST_STAMPED
        } else {
            wire::TWIST
        };
        self.subscribe(name, message, move |rover, mut message| {
            rover.velocities += 1;
            if is_stamped {
                message.take_header()?;
            }
            let values = message.take_floats(6)?;
            let (forward, turn) = (values[0], values[5]);
            take(&mut rover.nav2, Twist { forward, turn });
            Some(())
        });
    }

    fn serve_cancel(&mut self) {
        let (rover, format) = (Arc::clone(&self.rover), self.format);
        let key = format.key(CANCEL, wire::CANCEL_GOAL);
        self.session
            .declare_queryable(key.clone())
            .complete(format == Format::RmwZenoh)
            .callback(move |query| {
                let answer = cancel(&mut lock(&rover), format, &query);
                if let Some(answer) = answer {
                    query.reply(key.clone(), answer).wait().ok();
                }
            })
            .background()
            .wait()
            .expect("it is declared");
        match format {
            Format::Bridge => {
                self.announce(
                    "AS",
                    "navigate_to_pose",
                    ("nav2_msgs/action/NavigateToPose", ""),
                );
            }
            Format::RmwZenoh => {
                self.announce("SS", CANCEL, wire::CANCEL_GOAL);
                self.announce("MP", STATUS, wire::GOAL_STATUS_ARRAY);
            }
        }
    }
}

impl Drop for StandIn {
    fn drop(&mut self) {
        self.session.close().wait().ok();
    }
}

/// Answers a request to cancel every goal. `rmw_service_data.cpp` drops one with no attachment.
fn cancel(rover: &mut Rover, format: Format, query: &Query) -> Option<Vec<u8>> {
    let is_marked = query.attachment().is_some_and(|marks| marks.len() == 33);
    let mut request = Cdr::open(&query.payload()?.to_bytes())?;
    let is_for_every_goal = request
        .take_floats(3)?
        .iter()
        .all(|part| part.to_bits() == 0);
    if !is_for_every_goal || (format == Format::RmwZenoh && !is_marked) {
        return None;
    }
    if rover.loses_cancels {
        rover.cancels_lost += 1;
        return None;
    }
    let ids = rover.nav2.cancel_every_goal();
    let mut answer = Cdr::default();
    answer.put([0]);
    answer.put((ids.len() as u32).to_le_bytes());
    for id in ids {
        answer.put_goal_info(id, rover.nav2.goals[id].accepted_s);
        rover.cancelled_at_m = Some(rover.nav2.driven_m);
    }
    Some(answer.finish())
}

/// Steps the model and publishes its state, until the stand-in is dropped.
fn run(session: &Session, format: Format, rover: &Weak<Mutex<Rover>>) {
    let mut stepped = Instant::now();
    while let Some(rover) = rover.upgrade().filter(|_| !session.is_closed()) {
        let step = std::mem::replace(&mut stepped, Instant::now()).elapsed();
        let (odometry, status) = {
            let nav2 = &mut lock(&rover).nav2;
            nav2.step(step.min(2 * STEP).as_secs_f64());
            let is_new = std::mem::take(&mut nav2.has_new_status);
            (odometry(nav2), is_new.then(|| status(nav2)))
        };
        if let Some(status) = status {
            let key = format.key(STATUS, wire::GOAL_STATUS_ARRAY);
            session.put(key, status).wait().ok();
        }
        session
            .put(format.key("odom", wire::ODOMETRY), odometry)
            .wait()
            .ok();
        thread::sleep(STEP);
    }
}

fn odometry(nav2: &Nav2) -> Vec<u8> {
    let now = SystemTime::UNIX_EPOCH.elapsed().expect("it is after 1970");
    let (z, w) = (nav2.heading_rad / 2.0).sin_cos();
    let mut message = Cdr::default();
    message.put_time(now.as_secs_f64() + CLOCK_OFFSET_S);
    message.put_string("odom");
    message.put_string("base_link");
    message.put_floats(&[nav2.place.0, nav2.place.1, 0.0, 0.0, 0.0, z, w]);
    message.put_floats(&[0.0; 36]);
    message.put_floats(&[
        nav2.velocity.forward,
        0.0,
        0.0,
        0.0,
        0.0,
        nav2.velocity.turn,
    ]);
    message.put_floats(&[0.0; 36]);
    message.finish()
}

fn status(nav2: &Nav2) -> Vec<u8> {
    let mut message = Cdr::default();
    message.put((nav2.goals.len() as u32).to_le_bytes());
    for (id, goal) in nav2.goals.iter().enumerate() {
        message.put_goal_info(id, goal.accepted_s);
        message.put([goal.status as u8]);
    }
    message.finish()
}
