//! The driver in virtual time. `tests/rovers/nav2` has the whole program against a stand-in for Nav2.

use std::time::Duration;

use mindpace_fleet::{Action, Fault, Pose, Signal, Velocity, point, settings::Ros2Settings};

use super::{
    driver::{Driver, Incoming, Outgoing},
    graph::Graph,
    messages::{ActionStatus, GoalState, Odometry},
    names::{Names, Topic},
};

const STEP_S: f64 = 0.05;
const ODOMETRY: &str = "MP/odom/nav_msgs§msg§Odometry/:::";
const TWIST: &str = "MS/cmd_vel/geometry_msgs§msg§Twist/:::";
const TWIST_STAMPED: &str = "MS/cmd_vel/geometry_msgs§msg§TwistStamped/:::";
const GOAL: &str = "MS/goal_pose/geometry_msgs§msg§PoseStamped/:::";
const ACTION: &str = "AS/navigate_to_pose/nav2_msgs§action§NavigateToPose";
const CLOCK: &str = "MP/clock/rosgraph_msgs§msg§Clock/:::";

struct Bench {
    graph: Graph,
    driver: Driver,
    now_s: f64,
    odometry: Odometry,
    /// How many goals the rover finds to cancel, or `None` if it does not answer.
    answer: Option<u32>,
    sent: Vec<Topic>,
    cancels: usize,
    last_signal: Option<Signal>,
}

impl Bench {
    /// A rover with a goal topic, halted as the fleet does when it is first heard.
    fn new(tokens: &[&str], answer: Option<u32>) -> Self {
        let settings = Ros2Settings {
            goal: "goal_pose".into(),
            ..Ros2Settings::default()
        };
        let graph = Graph::new(Names {
            settings: settings.clone(),
        });
        let mut bench = Self {
            driver: Driver::new(&settings, Pose::default(), graph.routes().clone()),
            graph,
            now_s: 0.0,
            odometry: Odometry::default(),
            answer,
            sent: Vec::new(),
            cancels: 0,
            last_signal: None,
        };
        tokens.iter().for_each(|token| bench.announce("a", token));
        bench.run(STEP_S);
        bench.act(Action::Halt);
        bench
    }

    fn under_way(tokens: &[&str], answer: Option<u32>) -> Self {
        let mut bench = Self::new(tokens, answer);
        bench.run(3.0);
        bench.sent.clear();
        bench.act(Action::Navigate(&[point(9.0, 0.0)]));
        bench.run(STEP_S);
        assert_eq!(bench.sent, [Topic::Goal]);
        bench.sent.clear();
        bench.cancels = 0;
        bench
    }

    fn nav2() -> Self {
        Self::under_way(&[ODOMETRY, TWIST, GOAL, ACTION], Some(0))
    }

    fn announce(&mut self, bridge: &str, token: &str) {
        assert!(self.graph.insert(&format!("@/{bridge}/@ros2_lv/{token}")));
        self.driver.handle_routes(self.graph.routes().clone());
    }

    fn set_status(&mut self, state: GoalState) {
        self.driver.handle_status(Some(ActionStatus {
            newest: Some(([1; 16], state)),
            has_active_goal: state == GoalState::Active,
        }));
    }

    fn act(&mut self, action: Action<'_>) {
        self.driver.act(self.now_s, action);
    }

    fn run(&mut self, seconds: f64) {
        for _ in 0..(seconds / STEP_S).round() as usize {
            self.now_s += STEP_S;
            self.hear();
            self.driver.step(self.now_s);
            self.carry();
        }
    }

    /// Delivers the rover's next odometry.
    fn hear(&mut self) {
        self.odometry.stamp += Duration::from_secs_f64(STEP_S);
        let incoming = Incoming::Odometry {
            odometry: self.odometry.clone(),
            arrival_s: self.now_s,
        };
        self.last_signal = self.driver.handle(self.now_s, self.now_s, incoming);
    }

    fn carry(&mut self) {
        while let Some(outgoing) = self.driver.poll_outgoing() {
            match outgoing {
                Outgoing::Message { topic, .. } => self.sent.push(topic),
                Outgoing::Cancel { number, .. } => {
                    self.cancels += 1;
                    if let Some(goals) = self.answer {
                        let answer = Incoming::CancelAnswer { number, goals };
                        self.driver.handle(self.now_s, self.now_s, answer);
                    }
                }
            }
        }
    }

    fn report(&self) -> &mindpace_fleet::Report {
        match &self.last_signal {
            Some(Signal::Report(report)) => report,
            other => panic!("{other:?} is no report"),
        }
    }
}

#[test]
fn promise_12_a_backlog_is_refused_until_it_has_caught_up_and_is_dated_by_its_stamps() {
    let mut bench = Bench::nav2();
    let stalled_s = bench.now_s;
    bench.now_s += 5.0;
    for number in 1..=100 {
        bench.hear();
        let measured_s = stalled_s + f64::from(number) * STEP_S;
        match number {
            ..=88 => assert!(matches!(bench.last_signal, Some(Signal::Malformed(_)))),
            92.. => assert!((bench.report().time_s - measured_s).abs() < 0.01),
            _ => {}
        }
    }
}

#[test]
fn a_rover_that_lost_time_is_late_until_it_is_announced_anew_or_its_time_is_simulated() {
    for token in [ODOMETRY, CLOCK] {
        let mut bench = Bench::nav2();
        bench.now_s += 60.0;
        bench.run(1.0);
        assert!(matches!(bench.last_signal, Some(Signal::Malformed(_))));
        bench.announce("b", token);
        bench.run(STEP_S);
        assert_eq!(bench.report().time_s, bench.now_s);
    }
}

#[test]
fn promise_12_a_halt_is_confirmed_only_once_the_cancel_is_answered_and_no_goal_is_active() {
    let mut bench = Bench::nav2();
    bench.answer = None;
    bench.set_status(GoalState::Active);
    bench.act(Action::Halt);
    bench.run(5.0);
    assert!(bench.cancels > 8 && !bench.driver.confirms_halt());
    assert!(bench.report().warning.contains("does not answer"));

    bench.answer = Some(0);
    bench.run(3.0);
    assert!(!bench.driver.confirms_halt());
    bench.set_status(GoalState::Cancelled);
    bench.run(0.5);
    assert!(bench.driver.confirms_halt());
    assert!(!bench.sent.contains(&Topic::Goal));

    bench.cancels = 0;
    bench.run(10.0);
    assert_eq!(bench.cancels, 0);
}

#[test]
fn the_first_answer_after_a_goal_proves_nothing_since_the_goal_may_still_be_on_its_way() {
    let mut bench = Bench::nav2();
    bench.act(Action::Halt);
    bench.run(0.2);
    assert_eq!((bench.cancels, bench.driver.confirms_halt()), (1, false));
    bench.run(0.2);
    assert_eq!((bench.cancels, bench.driver.confirms_halt()), (2, true));
}

#[test]
fn a_halt_that_is_repeated_quickly_is_still_confirmed() {
    for mut bench in [Bench::nav2(), Bench::under_way(&[ODOMETRY, GOAL], None)] {
        for _ in 0..20 {
            bench.act(Action::Halt);
            bench.run(0.1);
        }
        assert!(bench.driver.confirms_halt());
    }
}

#[test]
fn promise_13_a_goal_that_appears_after_a_halt_is_cancelled() {
    let mut bench = Bench::nav2();
    bench.act(Action::Halt);
    bench.run(60.0);
    bench.cancels = 0;
    bench.set_status(GoalState::Active);
    bench.run(STEP_S);
    assert_eq!((bench.cancels, bench.driver.confirms_halt()), (1, false));
}

#[test]
fn a_new_path_waits_for_the_cancel_before_it_and_no_cancel_follows_it() {
    let mut bench = Bench::nav2();
    bench.act(Action::Halt);
    bench.act(Action::Navigate(&[point(-9.0, 0.0)]));
    bench.run(0.2);
    assert!(!bench.sent.contains(&Topic::Goal));
    bench.run(0.3);
    assert!(bench.sent.contains(&Topic::Goal));
    bench.set_status(GoalState::Active);
    bench.run(5.0);
    assert_eq!(bench.cancels, 2);
}

#[test]
fn hand_driving_after_a_finished_path_cancels_its_last_goal() {
    let mut bench = Bench::nav2();
    bench.odometry.pose.position = point(8.7, 0.0);
    bench.run(STEP_S);
    assert_eq!(bench.driver.waypoints_left(), 0);
    bench.act(Action::Drive(Velocity::default()));
    bench.run(STEP_S);
    assert_eq!(bench.cancels, 1);
}

#[test]
fn a_navigator_with_no_action_gets_a_goal_where_it_is_and_must_rest_for_long() {
    let mut bench = Bench::under_way(&[ODOMETRY, GOAL], None);
    bench.odometry.speed_m_per_s = 0.5;
    bench.act(Action::Halt);
    bench.run(1.5);
    assert_eq!(bench.sent, [Topic::Goal; 2]);
    bench.odometry.speed_m_per_s = 0.0;
    bench.run(1.2);
    assert!(!bench.driver.confirms_halt());
    bench.run(0.5);
    assert!(bench.driver.confirms_halt());
    assert_eq!(bench.sent.len(), 2);
}

#[test]
fn a_rover_that_spins_or_slides_has_not_stopped() {
    for (turn_rad_per_s, sideways_m_per_s) in [(1.0, 0.0), (0.0, -0.2)] {
        let mut bench = Bench::nav2();
        bench.odometry.turn_rad_per_s = turn_rad_per_s;
        bench.odometry.sideways_m_per_s = sideways_m_per_s;
        bench.act(Action::Halt);
        bench.run(3.0);
        assert!(!bench.driver.confirms_halt());
    }
}

#[test]
fn a_velocity_waits_for_its_subscriber_and_is_never_sent_to_one_of_another_type() {
    for (token, zeros) in [(TWIST, 6), (TWIST_STAMPED, 0)] {
        let mut bench = Bench::new(&[ODOMETRY, GOAL, ACTION], Some(0));
        bench.run(3.0);
        assert_eq!(bench.sent, []);
        assert_eq!(bench.report().warning, "nothing listens on /cmd_vel");
        bench.announce("a", token);
        bench.run(3.0);
        assert_eq!(bench.sent, vec![Topic::Velocity; zeros]);
        let is_disabled = matches!(bench.report().fault, Some(Fault::Disabled(_)));
        assert_eq!(is_disabled, zeros == 0);
        assert_eq!(bench.driver.confirms_halt(), zeros > 0);
    }
}

#[test]
fn a_rover_that_announces_nothing_gets_the_types_of_the_settings() {
    let mut bench = Bench::new(&[], None);
    bench.run(1.0);
    assert!(bench.sent.contains(&Topic::Velocity));
    assert_eq!(bench.report().warning, "");
}

#[test]
fn promise_12_a_recharge_counts_only_if_something_listens_for_it() {
    let settings = Ros2Settings {
        recharge: "recharge".into(),
        ..Ros2Settings::default()
    };
    let mut bench = Bench::new(&[], None);
    bench.driver = Driver::new(&settings, Pose::default(), bench.graph.routes().clone());
    bench.graph = Graph::new(Names { settings });
    for (token, counts) in [
        (ODOMETRY, false),
        ("MS/recharge/std_msgs§msg§Empty/:::", true),
    ] {
        bench.announce("a", token);
        bench.sent.clear();
        bench.act(Action::Recharge);
        bench.run(STEP_S);
        assert_eq!(bench.sent, [Topic::Recharge]);
        assert_eq!(bench.driver.has_done(Action::Recharge), counts);
    }
}
