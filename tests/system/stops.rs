//! A stop holds, and its caller hears only what the rovers have confirmed.

use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

use mindpace_nodes::{Process, bus::Links};
use mindpace_wire::{order::Kind, *};
use tonic::{Code, Status};

use crate::{
    common::{Running, console::Console, free_port, wait_for},
    site::{self, BRISK, Site, far_away, wait_for_fleet},
};

const NO_EEG: [&str; 2] = ["--eeg", "none"];

fn stop_all(console: &Console) -> Result<Confirmation, Status> {
    console.call(async |api| api.stop_all(StopAllRequest {}).await)
}

/// On a busy machine the confirmation can take longer than one call waits.
fn stop_all_until_confirmed(console: &Console) {
    wait_for("a confirmed stop", || stop_all(console).ok());
}

fn call(
    console: &Console,
    request: CommandRoverRequest,
    kind: Kind,
) -> Result<Confirmation, Status> {
    let request = CommandRoverRequest {
        rover_id: "rover-1".into(),
        order: Some(Order { kind: Some(kind) }),
        ..request
    };
    console.call(async |api| api.command_rover(request).await)
}

fn renew(console: &Console, issued_s: f64, began_s: Option<f64>) -> Result<Confirmation, Status> {
    let request = CommandRoverRequest {
        issued_s: Some(issued_s),
        began_s,
        ..CommandRoverRequest::default()
    };
    let ahead = HandDrive {
        forward: 1.0,
        turn: 0.0,
    };
    call(console, request, Kind::HandDrive(ahead))
}

#[test]
fn promise_13_a_key_held_in_an_older_console_does_not_undo_anothers_stop() {
    let folder = tempfile::tempdir().unwrap();
    let (mut running, driver) = site::run(folder.path(), BRISK, &NO_EEG);
    let other = Console::open(&running.gateway_address());
    let mut issued_s = wait_for("the drive to begin", || {
        let issued_s = driver.now_s();
        renew(&driver, issued_s, None).ok().map(|_| issued_s)
    });
    stop_all_until_confirmed(&other);

    // The renewals leave no gap, however late a busy machine sends them.
    let until_s = driver.now_s() + 1.5;
    while issued_s < until_s {
        issued_s = driver.now_s().min(issued_s + 0.1);
        renew(&driver, issued_s, None).expect_err("the stop holds");
    }
    assert_eq!(driver.rover_now("rover-1").activity(), Activity::Holding);

    wait_for("a new drive", || {
        let paused_s = driver.now_s() + 0.5;
        driver.wait_until("the key to be let go", |view| view.time_s > paused_s);
        renew(&driver, driver.now_s(), None).ok()
    });
}

#[test]
fn promise_13_a_held_key_undoes_no_stop_when_the_gateway_and_the_fleet_restart() {
    let mut site = Site::new(BRISK, &NO_EEG).with(&["router", "fleet", "scheduler", "gateway"]);
    wait_for_fleet(&site.console);
    let began_s = Some(site.console.now_s());
    wait_for("the drive to begin", || {
        renew(&site.console, site.console.now_s(), began_s).ok()
    });
    stop_all_until_confirmed(&site.console);

    for role in ["gateway", "fleet"] {
        site.kill(role);
        site.start(role);
        site.process(role).wait_for_line("Ready");
        wait_for("a refusal by the rover", || {
            let refusal =
                renew(&site.console, site.console.now_s(), began_s).expect_err("the stop holds");
            refusal.message().contains("let go").then_some(())
        });
    }
}

#[test]
fn promise_12_stop_all_names_a_lost_rover_and_the_notice_outlasts_the_gateway() {
    let scenario = format!(
        "[[rovers]]\nid = 'near'\n[[rovers]]\nid = 'far'\nros2.connect = 'tcp/127.0.0.1:{}'\n",
        free_port()
    );
    let mut site = Site::new(&scenario, &NO_EEG).with(&["router", "fleet", "gateway"]);
    site.console
        .wait_until("both rovers", |view| view.rovers.len() == 2);
    wait_for("the other rover to confirm", || {
        let failure = stop_all(&site.console).expect_err("one rover is lost");
        assert_eq!(failure.code(), Code::Unavailable);
        failure
            .message()
            .starts_with("rover far did not confirm")
            .then_some(())
    });

    site.kill("gateway");
    site.start("gateway");
    let reloaded = Console::open(&site.process("gateway").gateway_address());
    reloaded.wait_until("the notice", |view| view.unconfirmed_stops == ["far"]);
}

#[test]
fn promise_12_a_gateway_that_knows_no_rover_claims_no_stop_and_stops_them_once_it_hears_them() {
    let mut site = Site::new(BRISK, &NO_EEG).with(&["router", "gateway"]);
    site.console
        .wait_until("the gateway", |view| view.time_s > 0.0);
    let failure = stop_all(&site.console).unwrap_err();
    assert!(failure.message().contains("rover-6"), "{failure}");
    site.console
        .wait_until("the notice", |view| view.unconfirmed_stops.len() == 6);

    site.start("fleet");
    site.console.wait_until("every rover to confirm", |view| {
        let holding = view
            .rovers
            .values()
            .filter(|rover| rover.activity() == Activity::Holding);
        holding.count() == 6 && view.unconfirmed_stops.is_empty()
    });
}

#[test]
fn promise_13_a_restarted_scripts_ids_neither_swallow_a_stop_nor_a_new_order() {
    let folder = tempfile::tempdir().unwrap();
    let (_running, console) = site::run(folder.path(), BRISK, &NO_EEG);
    let first_call = |kind| {
        let request = CommandRoverRequest {
            request_id: "1".into(),
            ..CommandRoverRequest::default()
        };
        call(&console, request, kind).unwrap();
        console.rover_now("rover-1").activity()
    };
    assert_eq!(first_call(Kind::Stop(Stop {})), Activity::Holding);
    assert_eq!(first_call(far_away()), Activity::FollowingPath);
    assert_eq!(first_call(Kind::Stop(Stop {})), Activity::Holding);

    let submit = |landmark| {
        console
            .submit("1", "rover-2", TaskKind::GoToLandmark, landmark)
            .unwrap()
    };
    assert_ne!(submit(1), submit(2));
}

#[test]
fn promise_2_stop_all_passes_a_thousand_waiting_submissions_on_its_connection() {
    let mut site = Site::new(BRISK, &NO_EEG).with(&["router", "fleet", "scheduler", "gateway"]);
    wait_for_fleet(&site.console);
    site.kill("scheduler");
    let finished = Arc::new(AtomicUsize::new(0));
    let submission = SubmitTaskRequest {
        task: Some(Submission {
            kind: TaskKind::SendMessage.into(),
            rover_id: "rover-1".into(),
            ..Submission::default()
        }),
        ..SubmitTaskRequest::default()
    };
    let stopped = site.console.call(async |api| {
        for _ in 0..1000 {
            let (mut api, submission, finished) =
                (api.clone(), submission.clone(), Arc::clone(&finished));
            tokio::spawn(async move {
                api.submit_task(submission).await.ok();
                finished.fetch_add(1, Relaxed);
            });
        }
        // A task of its own, so that it queues behind the others.
        let mut api = api.clone();
        tokio::spawn(async move { api.stop_all(StopAllRequest {}).await })
            .await
            .unwrap()
    });
    stopped.unwrap();
    assert!(
        finished.load(Relaxed) < 500,
        "it waited for the submissions to give up"
    );
}

/// Waits until the simulated operator has taken up a task for `rover_id`, and then done one for `free_id`.
fn let_it_try(console: &Console, rover_id: &str, free_id: &str) {
    let submit =
        |rover_id, kind| wait_for("the task", || console.submit("", rover_id, kind, 1).ok());
    let task_id = submit(rover_id, TaskKind::GoToLandmark);
    console.wait_until("the task to be taken up", |view| {
        let is_it = |event: &Event| matches!(&event.what, Some(event::What::Acknowledged(task)) if task.id == task_id);
        view.events.values().any(is_it)
    });
    let later_id = submit(free_id, TaskKind::SendMessage);
    console.wait_until("a later task to be done", |view| {
        site::done(view).contains(&later_id)
    });
}

#[test]
fn promise_13_a_simulated_operator_leaves_alone_real_rovers_that_are_not_its_own_and_stopped_ones()
{
    let folder = tempfile::tempdir().unwrap();
    let hub = format!("tcp/127.0.0.1:{}", free_port());
    let flags = [
        "--eeg",
        "none",
        "--operator",
        "simulated",
        "--speed",
        "5",
        "--listen",
        &hub,
    ];
    let (_running, console) = site::run(folder.path(), BRISK, &flags);

    // Another fleet node's real rover, as the bus shows it.
    let links = Links {
        connect: vec![hub.clone()],
        ..Links::default()
    };
    let process = Process::open(&links, 5.0).unwrap();
    let node = process.node(Keys::new("site".parse().unwrap(), "other".parse().unwrap()));
    let commands = Arc::new(AtomicUsize::new(0));
    let heard = Arc::clone(&commands);
    let on_command = move |_| _ = heard.fetch_add(1, Relaxed);
    let _commands = node
        .bus
        .subscribe(&node.keys.rover_command("real"), on_command)
        .unwrap();
    let (bus, topic) = (node.bus.clone(), node.keys.rover_state("real"));
    let on_state = move |state: RoverState| {
        let real = RoverState {
            id: "real".into(),
            simulated: false,
            ..state
        };
        let (bus, topic) = (bus.clone(), topic.clone());
        node.runtime
            .spawn(async move { bus.publish(&topic, &real) });
    };
    let echo = process.node(Keys::new("site".parse().unwrap(), "other".parse().unwrap()));
    let _states = echo
        .bus
        .subscribe(&echo.keys.rover_state("rover-6"), on_state)
        .unwrap();

    let_it_try(&console, "real", "rover-2");
    assert_eq!(commands.load(Relaxed), 0);

    console.order("rover-1", Kind::Stop(Stop {})).unwrap();
    let_it_try(&console, "rover-1", "rover-2");
    assert_eq!(console.rover_now("rover-1").activity(), Activity::Holding);
}

#[test]
fn a_station_that_lists_no_rovers_waits_for_none_but_those_that_the_site_has() {
    let mut site = Site::new("[[rovers]]\nid = 'scout'\n", &NO_EEG).with(&["router"]);
    let mut fleet = Running::start(site.command("fleet").args(["--rover", "scout"]));
    fleet.wait_for_line("Ready");
    std::fs::write(site.folder.path().join("scenario.toml"), "").unwrap();
    site.start("gateway");
    site.console
        .wait_until("only the scheduler to be missed", |view| {
            view.unheard == ["the scheduler"]
        });
    stop_all_until_confirmed(&site.console);
}
