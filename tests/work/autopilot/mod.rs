//! Offered routes, and the autopilot.

mod rig;

use std::fs;

use mindpace_wire::{event::What, order::Kind, scheduler_request::Action, *};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use self::rig::Rig;
use crate::common::{Running, console::Console, mindpace};

const ROVER: &str = "rover-1";
const SITE: &str = "
[site]
places = [
    { name = 'Shed', at_m = [40, 0], radius_m = 2 },
    { name = 'Gate', at_m = [-30, -30], radius_m = 2 },
    { name = 'Dock', at_m = [40, 10], radius_m = 2, charger = true },
]
landmarks = []
keep_out = [{ name = 'Pond', corners_m = [[15, -10], [25, -10], [25, 10], [15, 10]] }]
[world]
rocks = 0
steep_features = 0
relief_m = 0
";

fn scenario(autonomy: &str, world: &str) -> String {
    format!("[tasks]\nrandom = false\nautonomy = '{autonomy}'\n{SITE}{world}")
}

fn go_to(place: &str) -> Submission {
    Submission {
        rover_id: ROVER.into(),
        place: place.into(),
        ..Submission::default()
    }
}

/// The autopilot, with its rover on the way to the shed.
fn under_way() -> Rig {
    let mut rig = Rig::new(&scenario("auto", ""));
    rig.submit(go_to("shed"));
    rig.pass(5.0);
    assert_eq!(rig.rover(ROVER).activity(), Activity::FollowingPath);
    rig
}

fn is_done(rig: &Rig) -> bool {
    rig.station().tasks_done == 1
}

#[test]
fn a_suggested_route_goes_round_a_zone_and_finishes_the_task() {
    let mut rig = Rig::new(&scenario("suggest", ""));
    rig.submit(go_to("Shed"));
    let (showing, task) = rig.take_message();
    assert_eq!(showing.place, "Shed");
    assert!(task.route.len() > 1, "{:?}", task.route);
    assert!(rig.obeyed.is_empty());
    let waypoints = task.route;
    assert_eq!(
        rig.order(ROVER, Kind::FollowPath(FollowPath { waypoints })),
        ""
    );
    rig.pass(1.0);
    assert_eq!(rig.station().tasks[0].route, []);
    rig.pass_until("the arrival", is_done);

    let mut rig = Rig::new(&scenario("manual", ""));
    rig.submit(go_to("Shed"));
    assert_eq!(rig.take_message().1.route, []);
}

#[test]
fn the_autopilot_drives_and_recharges_at_the_nearest_charger_without_the_operator() {
    let mut rig = Rig::new(&scenario("auto", "range_m = 60\nrecharge_s = 60"));
    rig.submit(go_to("Shed"));
    rig.pass_until("the charge", |rig| rig.station().tasks_done == 2);
    let rover = rig.rover(ROVER);
    assert_eq!(rover.activity(), Activity::Charging);
    assert!(rover.position.is_some_and(|at| at.x_m > 35.0), "{rover:?}");
    assert!(
        rover
            .last_order
            .as_ref()
            .is_some_and(|order| order.autopilot)
    );
    let involves_operator = |what: &What| {
        matches!(
            what,
            What::Released(_) | What::Acknowledged(_) | What::Commanded(_)
        )
    };
    assert_eq!(rig.count(involves_operator), 0);
    assert_eq!(rig.obeyed.len(), 3);
}

#[test]
fn a_question_at_a_place_reaches_the_operator_as_a_first_showing() {
    let mut rig = Rig::new(&scenario("auto", ""));
    let question = TaskQuestion {
        text: "Is the door shut?".into(),
        ..TaskQuestion::default()
    };
    rig.submit(Submission {
        question: Some(question),
        ..go_to("Shed")
    });
    let (showing, task) = rig.take_message();
    assert_eq!(showing.kind(), ShowingKind::First);
    assert_eq!(
        (&*showing.question, task.steps_done),
        ("Is the door shut?", 1)
    );
    rig.ask(Action::Answer(GivenAnswer {
        task_id: task.id,
        text: "Yes".into(),
        ..GivenAnswer::default()
    }));
    assert!(is_done(&rig));
}

#[test]
fn the_autopilot_gives_no_order_while_no_console_presents() {
    let mut rig = Rig::new(&scenario("auto", ""));
    rig.presents = false;
    rig.pass(2.0);
    rig.submit(go_to("Shed"));
    rig.pass(200.0);
    assert!(rig.obeyed.is_empty());
    assert_ne!(rig.station().autopilot.unwrap().idle_reason, "");
    rig.presents = true;
    rig.pass_until("the arrival", is_done);
}

#[test]
fn a_place_that_cannot_be_reached_goes_to_the_operator_with_the_cause() {
    let wall = "{ name = 'Wall', corners_m = [[30, -60], [32, -60], [32, 60], [30, 60]] }, ";
    let scenario = scenario("auto", "").replace("keep_out = [", &format!("keep_out = [{wall}"));
    let mut rig = Rig::new(&scenario);
    rig.submit(go_to("Shed"));
    let (_, task) = rig.take_message();
    assert!(!task.autopilot && !task.reason.is_empty(), "{task:?}");
    rig.pass(30.0);
    assert_eq!(rig.count(|what| matches!(what, What::Referred(_))), 1);
}

#[test]
fn promise_13_only_a_decision_made_after_a_stop_gives_the_rover_back() {
    let mut rig = under_way();
    let before_s = rig.now_s - 1.0;
    rig.order(ROVER, Kind::Stop(Stop {}));
    rig.pass(200.0);
    assert_eq!(rig.station().autopilot.unwrap().stopped_rover_ids, [ROVER]);
    assert!(rig.resume(before_s).contains("stays stopped"));
    assert!(rig.resume(f64::NAN).contains("stays stopped"));
    rig.pass(10.0);
    assert_eq!((rig.obeyed.len(), rig.station().showing), (1, None));
    assert_eq!(rig.resume(rig.now_s), "");
    rig.pass_until("the arrival", is_done);
}

#[test]
fn a_rover_that_was_driven_by_hand_waits_and_one_given_a_path_goes_on_after_it() {
    let mut rig = under_way();
    let ahead = HandDrive {
        forward: 0.5,
        turn: 0.0,
    };
    assert_eq!(rig.order(ROVER, Kind::HandDrive(ahead)), "");
    rig.pass(100.0);
    assert_eq!(rig.obeyed.len(), 1);
    let aside = Point {
        x_m: 0.0,
        y_m: 20.0,
    };
    let waypoints = vec![aside];
    assert_eq!(
        rig.order(ROVER, Kind::FollowPath(FollowPath { waypoints })),
        ""
    );
    rig.pass_until("the next order", |rig| rig.obeyed.len() == 2);
    assert!(rig.rover(ROVER).position.is_some_and(|at| at.y_m > 19.0));
    rig.pass_until("the arrival", is_done);
}

#[test]
fn a_rover_whose_fleet_node_restarted_needs_the_operator() {
    let mut rig = under_way();
    rig.restart_fleet();
    let (_, task) = rig.take_message();
    assert_eq!(rig.obeyed.len(), 1);
    let waypoints = task.route;
    assert_eq!(
        rig.order(ROVER, Kind::FollowPath(FollowPath { waypoints })),
        ""
    );
    rig.pass_until("the arrival", is_done);
    let stopped = rig.station().autopilot.unwrap().stopped_rover_ids;
    assert!(stopped.len() == 5 && !stopped.contains(&ROVER.into()));
}

#[test]
fn promise_13_no_late_order_or_restart_lets_the_autopilot_undo_a_stop() {
    let mut orders = 0;
    for seed in 0..40 {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut rig = under_way();
        rig.delay_s = random.random_range(0.0..1.2);
        let mut stopped = false;
        for _ in 0..60 {
            match random.random_range(0..8) {
                0 => {
                    rig.order(ROVER, Kind::Stop(Stop {}));
                    stopped = true;
                }
                1 | 2 => {
                    rig.resume(rig.now_s);
                    stopped = false;
                }
                3 => rig.restart_scheduler(),
                4 => rig.restart_fleet(),
                _ => {
                    let place = ["Shed", "Gate"][random.random_range(0..2)];
                    rig.ask(Action::Submit(go_to(place)));
                }
            }
            let before = rig.obeyed.len();
            rig.pass(random.random_range(0.1..4.0));
            assert!(
                !stopped || rig.obeyed.len() == before,
                "seed {seed}: {:?}",
                rig.obeyed.last()
            );
        }
        orders += rig.obeyed.len();
    }
    assert!(orders > 100, "the autopilot gave only {orders} orders");
}

#[test]
fn a_live_autopilot_works_while_a_window_presents_and_rests_after_stop_all() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("site.toml"), scenario("auto", "")).unwrap();
    let flags = ["run", "site.toml", "--port", "0", "--eeg", "none"];
    let mut running = Running::start(mindpace(folder.path()).args(flags));
    let console = Console::open(&running.gateway_address());
    console.wait_until("an idle autopilot", |view| {
        let autopilot = view.station.autopilot.as_ref();
        view.rovers.len() == 6 && autopilot.is_some_and(|it| !it.idle_reason.is_empty())
    });
    let request = SubmitTaskRequest {
        task: Some(go_to("Shed")),
        ..SubmitTaskRequest::default()
    };
    console
        .call(async |api| api.submit_task(request).await)
        .unwrap();
    let present_until = |what: &str, activity: Activity| {
        crate::common::wait_for(what, || {
            let claim = ClaimPresenterRequest {
                presenter_id: "window".into(),
                ..ClaimPresenterRequest::default()
            };
            console
                .call(async |api| api.claim_presenter(claim).await)
                .ok()?;
            (console.look(|view| view.rovers[ROVER].activity()) == activity).then_some(())
        });
    };
    present_until("the drive", Activity::FollowingPath);
    crate::common::wait_for("the stop", || {
        console
            .call(async |api| api.stop_all(StopAllRequest {}).await)
            .ok()
    });
    console.wait_until("six stopped rovers", |view| {
        let autopilot = view.station.autopilot.as_ref();
        autopilot.is_some_and(|it| it.stopped_rover_ids.len() == 6)
    });
    present_until("the rest", Activity::Holding);
    console
        .call(async |api| api.resume_autopilot(Resumption::default()).await)
        .unwrap();
    present_until("the drive to go on", Activity::FollowingPath);
}
