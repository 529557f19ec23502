//! The whole program against a stand-in for Nav2, which runs in the test's own process.

mod cable;
mod model;
mod stand_in;
mod wire;

use std::{fs, thread, time::Duration};

use mindpace_fleet::point;
use mindpace_wire::{order::Kind, *};
use tempfile::TempDir;

use self::{
    cable::Cable,
    model::{Nav2, Status, TOP_SPEED_M_PER_S},
    stand_in::{Build, StandIn},
    wire::Format,
};
use crate::{
    common::wait_for,
    station::{Station, run_site},
};

const HUMBLE: Build = Build {
    format: Format::Bridge,
    takes_stamped_velocity: false,
    passwords: None,
};
const KILTED: Build = Build {
    format: Format::RmwZenoh,
    takes_stamped_velocity: true,
    passwords: None,
};
const STAMPED: &str = "stamped_velocity = true";
const FORWARD: Kind = Kind::HandDrive(HandDrive {
    forward: 1.0,
    turn: 0.0,
});

/// A station and the stand-in, with a cable between them.
struct Site {
    station: Station,
    cable: Cable,
    stand_in: StandIn,
    _folder: TempDir,
}

impl Site {
    /// Runs `nav2.toml` with these edits, and with `settings` added to its `[rovers.ros2]`.
    fn edited(build: &Build, settings: &str, edits: &[(&str, &str)]) -> Self {
        let folder = tempfile::tempdir().expect("a folder can be made");
        let stand_in = StandIn::start(build);
        let cable = Cable::to(stand_in.port);
        let address = cable.address.to_string();
        let format = match build.format {
            Format::Bridge => format!("format = 'bridge'\n{settings}"),
            Format::RmwZenoh => format!("format = 'rmw_zenoh'\n{settings}"),
        };
        let own = [
            ("127.0.0.1:7447", address.as_str()),
            ("format = \"rmw_zenoh\"", format.as_str()),
            ("send_message = \"send_message\"", ""),
        ];
        let mut command = run_site("nav2.toml", &[&own[..], edits].concat(), folder.path());
        Self {
            station: Station::run(&mut command, "husky"),
            cable,
            stand_in,
            _folder: folder,
        }
    }

    fn start(build: &Build, settings: &str) -> Self {
        Self::edited(build, settings, &[])
    }

    fn wait_until(&self, what: &str, holds: impl Fn(&Nav2) -> bool) {
        wait_for(what, || holds(&self.stand_in.rover().nav2).then_some(()));
    }

    /// Waits for this long on the rover's own time.
    fn let_pass(&self, seconds: f64) {
        let until_s = self.stand_in.rover().nav2.time_s + seconds;
        self.wait_until("time to pass", |nav2| nav2.time_s >= until_s);
    }

    /// Waits until it has stood for longer than Nav2 takes to replan.
    fn wait_for_rest(&self) {
        self.wait_until("a rest", |nav2| nav2.time_s - nav2.moved_s > 1.5);
    }

    /// Sends it east to `x_m` and waits. A busy machine can have it lost, so it may be sent again.
    fn drive_east_until(&self, x_m: f64, holds: impl Fn(&Nav2) -> bool) {
        let path = Kind::FollowPath(FollowPath {
            waypoints: vec![point(x_m, 0.0)],
        });
        let console = &self.station.console;
        wait_for("the order", || console.order("husky", path.clone()).ok());
        wait_for("the drive", || {
            if console.look(|view| view.rovers.get("husky").map(RoverState::activity))
                == Some(Activity::Holding)
            {
                console.order("husky", path.clone()).ok();
            }
            holds(&self.stand_in.rover().nav2).then_some(())
        });
    }

    fn drive_at_top_speed(&self, x_m: f64) {
        self.drive_east_until(x_m, |nav2| nav2.velocity.forward == TOP_SPEED_M_PER_S);
    }

    fn hand_drive_until(&self, holds: impl Fn(&Nav2) -> bool) {
        wait_for("the hand drive", || {
            // A drive that a busy machine has interrupted counts as new only after a pause.
            if self.station.console.order("husky", FORWARD).is_err() {
                self.let_pass(0.6);
            }
            holds(&self.stand_in.rover().nav2).then_some(())
        });
    }

    fn stop_all(&self) -> Result<Confirmation, tonic::Status> {
        let console = &self.station.console;
        console.call(async |api| api.stop_all(StopAllRequest {}).await)
    }

    fn assert_no_goal_but(&self, x_m: f64) {
        let goals = self.stand_in.rover().nav2.goals.clone();
        assert!(
            goals.iter().all(|goal| goal.place == (x_m, 0.0)),
            "{goals:?}"
        );
    }

    fn assert_cancelled_within_braking_distance(&self) {
        let rover = self.stand_in.rover();
        let cancelled_at_m = rover.cancelled_at_m.expect("its goal was cancelled");
        assert!(rover.nav2.driven_m - cancelled_at_m < 0.1);
        assert!(!rover.nav2.has_active_goal());
    }
}

fn a_stop_cancels_the_goal_and_a_hand_drive_follows(build: &Build, settings: &str) {
    let site = Site::start(build, settings);
    site.drive_at_top_speed(9.0);
    wait_for("a confirmed stop", || site.stop_all().ok());
    site.wait_for_rest();
    site.assert_cancelled_within_braking_distance();
    site.assert_no_goal_but(9.0);
    site.hand_drive_until(|nav2| nav2.velocity.forward == TOP_SPEED_M_PER_S);
}

#[test]
fn promise_13_a_stop_cancels_the_goal_of_nav2_behind_the_bridge_with_twist() {
    a_stop_cancels_the_goal_and_a_hand_drive_follows(&HUMBLE, "");
}

#[test]
fn promise_13_a_stop_cancels_the_goal_of_nav2_on_rmw_zenoh_with_twist_stamped() {
    a_stop_cancels_the_goal_and_a_hand_drive_follows(&KILTED, STAMPED);
}

#[test]
fn promise_12_a_lost_cancel_is_repeated_and_the_stop_is_unconfirmed_until_it_is_answered() {
    let site = Site::start(&HUMBLE, "");
    // At the wall the rover stands with its goal still active.
    site.stand_in.rover().nav2.wall_m = Some(0.6);
    site.drive_east_until(9.0, |nav2| {
        nav2.place.0 > 0.3 && nav2.velocity.forward == 0.0
    });
    site.stand_in.rover().loses_cancels = true;
    let refusal = site.stop_all().expect_err("the cancel is unanswered");
    assert!(refusal.message().contains("husky"), "{refusal}");
    wait_for("repeats", || {
        (site.stand_in.rover().cancels_lost >= 3).then_some(())
    });

    site.stand_in.rover().loses_cancels = false;
    site.wait_until("the cancel", |nav2| !nav2.has_active_goal());
    wait_for("a confirmed stop", || site.stop_all().ok());
}

/// Stalls the link for 5 s on the way to `x_m`, and checks what the backlog then does.
fn drive_through_a_stall(x_m: f64) -> Site {
    let site = Site::start(&HUMBLE, "");
    site.drive_at_top_speed(x_m);
    site.cable.set_stalled(true);
    thread::sleep(Duration::from_secs(5));
    site.station.wait_for_activity(Activity::Lost);
    let (reached_m, _) = site.stand_in.rover().nav2.place;
    site.cable.set_stalled(false);
    let shown = site.station.wait_for_activity(Activity::Holding).position;
    site.let_pass(1.0);
    site.wait_for_rest();
    let (rest_m, _) = site.stand_in.rover().nav2.place;
    assert!(rest_m >= reached_m, "it went from {reached_m} to {rest_m}");
    site.assert_no_goal_but(x_m);
    // The first pose that the console shows is at most half a second old.
    assert!(shown.is_some_and(|shown| shown.x_m > reached_m - 0.3));
    site.station.wait_for_refused_reports(10);
    site
}

#[test]
fn promise_13_the_backlog_of_a_stall_does_not_send_a_rover_back_that_has_arrived() {
    drive_through_a_stall(2.2);
}

#[test]
fn promise_7_a_rover_that_drives_on_through_a_stall_is_stopped_when_it_ends() {
    drive_through_a_stall(9.0).assert_cancelled_within_braking_distance();
}

#[test]
fn promise_13_a_goal_from_a_program_on_a_stopped_rover_is_cancelled() {
    let site = Site::start(&KILTED, STAMPED);
    site.station.wait_until_ready();
    wait_for("a confirmed stop", || site.stop_all().ok());
    site.stand_in.rover().nav2.take_goal_pose((9.0, 0.0), false);
    site.wait_until("the goal to end", |nav2| {
        !nav2.goals.is_empty() && !nav2.has_active_goal()
    });
    site.assert_no_goal_but(9.0);
    assert_eq!(site.stand_in.rover().nav2.goals[0].status, Status::Canceled);
}

#[test]
fn a_broken_link_comes_back_with_its_topics_and_the_end_of_the_fleet_cancels_the_goal() {
    let mut site = Site::start(&HUMBLE, "");
    site.station.wait_until_ready();
    site.cable.set_stalled(true);
    site.station.wait_for_activity(Activity::Lost);
    site.cable.break_connections();
    site.cable.set_stalled(false);
    site.drive_at_top_speed(9.0);
    site.station.process.interrupt();
    site.station.process.succeed();
    site.wait_for_rest();
    site.assert_cancelled_within_braking_distance();
    site.assert_no_goal_but(9.0);
}

#[test]
fn a_velocity_of_the_wrong_type_is_never_sent_and_the_alarm_gives_the_remedy() {
    let kilted_behind_bridge = Build {
        format: Format::Bridge,
        ..KILTED
    };
    for (build, settings, remedy) in [
        (HUMBLE, STAMPED, "stamped_velocity = false"),
        (kilted_behind_bridge, "", "stamped_velocity = true"),
        (KILTED, "", "stamped_velocity = true"),
    ] {
        let site = Site::start(&build, settings);
        let station = &site.station;
        station.wait_for_rover("its pose", |rover| rover.position.is_some());
        assert!(station.console.order("husky", FORWARD).is_err());
        station.wait_for_alarm(remedy);
        assert!(site.stop_all().is_err());
        assert_eq!(site.stand_in.rover().velocities, 0);
    }
}

#[test]
fn a_goal_outlives_the_transform_cache_of_humble() {
    let site = Site::start(&HUMBLE, "");
    // Humble keeps transforms for 10 s. A shorter time makes the test quick.
    site.stand_in.rover().nav2.transform_cache_s = Some(1.5);
    let is_aborted = |nav2: &Nav2| {
        nav2.goals
            .last()
            .is_some_and(|goal| goal.status == Status::Aborted)
    };
    site.drive_east_until(2.0, |nav2| nav2.place.0 > 1.5 || is_aborted(nav2));
    assert!(site.stand_in.rover().nav2.place.0 > 1.5);
}

#[test]
fn hand_driving_passes_through_the_collision_monitor() {
    let site = Site::start(&KILTED, STAMPED);
    site.stand_in.rover().nav2.wall_m = Some(0.5);
    site.hand_drive_until(|nav2| nav2.place.0 > 0.2);
    let until_s = site.stand_in.rover().nav2.time_s + 1.5;
    site.hand_drive_until(|nav2| nav2.time_s > until_s);
    assert!(site.stand_in.rover().nav2.place.0 < 0.5);
}

#[test]
fn the_namespace_of_a_bridge_goes_before_absolute_topics_too() {
    let edits = [("\"odom\"", "'/odom'"), ("\"goal_pose\"", "'/goal_pose'")];
    let site = Site::edited(&HUMBLE, "velocity = '/cmd_vel'", &edits);
    site.drive_at_top_speed(9.0);
    wait_for("a confirmed stop", || site.stop_all().ok());
    site.wait_for_rest();
    site.assert_cancelled_within_braking_distance();
    site.hand_drive_until(|nav2| nav2.velocity.forward > 0.0);
}

#[test]
fn the_password_of_the_manual_opens_the_link_and_a_wrong_one_does_not() {
    let folder = tempfile::tempdir().unwrap();
    let (passwords, config) = (
        folder.path().join("passwords"),
        folder.path().join("link.json5"),
    );
    fs::write(&passwords, "mindpace:s3same\n").unwrap();
    let build = Build {
        passwords: Some(passwords),
        ..HUMBLE
    };
    let manual = fs::read_to_string(crate::common::repository("docs/ros2.md")).unwrap();
    let example = manual
        .split("```")
        .find_map(|block| block.strip_prefix("json5"));
    let start = |password| {
        fs::write(&config, example.unwrap().replace("PASSWORD", password)).unwrap();
        Site::start(&build, &format!("zenoh_config = {config:?}"))
    };
    start("wrong")
        .station
        .wait_for_alarm("no link can be opened");
    start("s3same").station.wait_until_ready();
}

#[test]
fn a_question_in_plain_words_gets_its_typed_answer_in_rmw_zenohs_format() {
    let topics = format!("{STAMPED}\nquestion = 'question'\nanswer = 'answer'");
    let site = Site::start(&KILTED, &topics);
    let console = &site.station.console;
    let task = wait_for("the question", || {
        site.stand_in.ask("Which bay?");
        console.look(|view| view.station.tasks.first().cloned())
    });
    assert_eq!(task.question.unwrap().text, "Which bay?");
    let answer = GivenAnswer {
        task_id: task.id,
        text: "Bay \"4\"".into(),
        ..GivenAnswer::default()
    };
    console
        .call(async |api| api.answer_question(answer).await)
        .unwrap();
    let heard = wait_for("the answer", || site.stand_in.rover().answers.pop());
    let heard: serde_json::Value = serde_json::from_str(&heard).unwrap();
    assert_eq!(heard["answer"], "Bay \"4\"");
}
