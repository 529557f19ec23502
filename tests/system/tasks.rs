//! Accepted work outlasts restarts and rivals, and every ending can be learnt.

use std::time::SystemTime;

use mindpace_wire::*;
use serde_json::Value;
use tonic::Code;

use crate::{
    common::{Running, console::Console, mindpace, wait_for},
    site::{self, BRISK, Site, far_away, wait_for_fleet, work},
};

const NO_EEG: [&str; 2] = ["--eeg", "none"];
const CORE: [&str; 4] = ["router", "scheduler", "fleet", "gateway"];

/// Submits a message for each of the first `count` rovers, and gives the tasks' ids.
fn submit_messages(console: &Console, count: usize) -> Vec<u64> {
    let submit = |number| {
        let (request_id, rover_id) = (format!("of-{count}-{number}"), format!("rover-{number}"));
        wait_for("a task to be accepted", || {
            console
                .submit(&request_id, &rover_id, TaskKind::SendMessage, 0)
                .ok()
        })
    };
    (1..=count).map(submit).collect()
}

/// The ids of the open tasks, in a state from after this call began.
fn open_ids(console: &Console) -> Vec<u64> {
    let now_s = console.now_s();
    console.wait_for("a later state", |view| {
        let ids = view.station.tasks.iter().map(|task| task.id);
        (view.station.time_s > now_s).then(|| ids.collect())
    })
}

fn work_until_done(console: &Console, count: u32) {
    wait_for("the tasks to be done", || {
        work(console);
        console.look(|view| (view.station.tasks_done == count).then_some(()))
    });
}

fn get_task(console: &Console, task_id: u64) -> Result<Task, tonic::Status> {
    console.call(async |api| api.get_task(GetTaskRequest { task_id }).await)
}

#[test]
#[cfg(unix)]
fn promise_1_a_run_takes_up_the_tasks_that_an_ended_or_killed_one_left_open() {
    let folder = tempfile::tempdir().unwrap();
    let flags = ["--eeg", "none", "--out", "out", "--json"];
    let (mut running, console) = site::run(folder.path(), BRISK, &flags);
    let ids = submit_messages(&console, 5);
    running.interrupt();
    let summary = running.succeed();
    let told = running.stderr();

    let (running, console) = site::run(folder.path(), BRISK, &flags);
    assert_eq!(open_ids(&console), ids);
    drop(running);
    let summary: Value = serde_json::from_str(&summary).unwrap();
    assert_eq!(summary["tasks_open"].as_array().map(Vec::len), Some(5));
    assert!(told.contains("--out out takes them up"), "{told}");

    let (mut running, console) = site::run(folder.path(), BRISK, &flags);
    assert_eq!(open_ids(&console), ids);
    assert_eq!(submit_messages(&console, 5), ids);
    work_until_done(&console, 5);
    running.interrupt();
    running.succeed();
    assert!(running.stderr().contains("task 5 is taken up again"));
    assert!(!folder.path().join("out/scheduler.sqlite").exists());
}

#[test]
#[cfg(unix)]
fn promise_1_the_tasks_of_a_second_run_on_one_folder_are_not_left_behind_in_silence() {
    let scenario = "
        [tasks]
        random = false
        [[tasks.kinds]]
        name = 'Survey'
        steps = [{ order = 'send_message' }]";
    let folder = tempfile::tempdir().unwrap();
    let run = |out| site::run(folder.path(), scenario, &["--eeg", "none", "--out", out]);
    let first = run("out");
    let (mut second, console) = run("out");
    second.wait_for_line("Another run is using the tasks in out");
    let request = SubmitTaskRequest {
        task: Some(Submission {
            kind_name: "Survey".into(),
            any_rover: true,
            ..Submission::default()
        }),
        ..SubmitTaskRequest::default()
    };
    let accepted = console.call(async |api| api.submit_task(request).await);
    let id = accepted.unwrap().task_id;
    drop((first, second));

    let (third, _) = run("out");
    let told = third.stderr();
    let (_, advice) = told.split_once("A run with --out ").expect(&told);
    let (mut fourth, console) = run(advice.split(' ').next().unwrap());
    assert_eq!(open_ids(&console), [id]);
    fourth.interrupt();
    let summary = fourth.succeed();
    assert!(summary.contains("task 1 (Survey)"), "{summary}");
}

#[test]
#[cfg(unix)]
fn promise_1_tasks_outlast_an_orderly_restart_of_the_fleet_node() {
    let mut site = Site::new(BRISK, &NO_EEG).with(&CORE);
    wait_for_fleet(&site.console);
    let ids = submit_messages(&site.console, 3);
    site.process("fleet").signal("TERM");
    site.process("fleet").succeed();
    site.start("fleet");
    site.console.rover_now("rover-1");
    assert_eq!(open_ids(&site.console), ids);
    work_until_done(&site.console, 3);
}

#[test]
fn an_empty_rovers_task_waits_for_it_and_a_failure_is_told_with_its_cause() {
    let scenario = "[tasks]\nrandom = false\nlow_energy = 0\n[world]\nstart_energy = 0.005";
    let mut site = Site::new(scenario, &["--eeg", "none", "--speed", "10"]).with(&CORE);
    wait_for_fleet(&site.console);
    let console = &site.console;
    let id = wait_for("a task to be accepted", || {
        console
            .submit("drive", "rover-1", TaskKind::GoToLandmark, 1)
            .ok()
    });
    let is_stuck = || console.rover_now("rover-1").activity() == Activity::Stuck;
    wait_for("it to run empty", || {
        console.order("rover-1", far_away()).ok();
        is_stuck().then_some(())
    });
    let mut told = false;
    wait_for("it to recover", || {
        let tasks = console.look(|view| view.station.tasks.clone());
        told |= tasks.iter().any(|task| task.hindrance.contains("stuck"));
        (!is_stuck()).then_some(())
    });
    assert_eq!((open_ids(console), told), (vec![id], true));

    site.kill("fleet");
    site.console
        .wait_until("the task to fail", |view| view.station.tasks_failed == 1);
    // A gateway that starts after the ending never hears its event.
    site.kill("gateway");
    site.start("gateway");
    let late = Console::open(&site.process("gateway").gateway_address());
    let failed = late.wait_for("the failure", |view| {
        view.station.failed_tasks.first().cloned()
    });
    assert_eq!((failed.id, &*failed.reason), (id, "the rover is lost"));
}

#[test]
fn promise_1_a_scheduler_that_gives_way_hands_over_its_tasks_under_their_ids() {
    let older = Site::new(BRISK, &NO_EEG).with(&CORE);
    wait_for_fleet(&older.console);
    let mut ids = submit_messages(&older.console, 1);
    older
        .console
        .wait_until("it to be older", |view| view.station.acting_for_s > 2.0);
    let mut younger = Site::new(BRISK, &NO_EEG).with(&CORE);
    wait_for_fleet(&younger.console);
    let accepted = submit_messages(&younger.console, 3);
    younger.kill("fleet");
    younger.console.wait_until("its fleet to be gone", |view| {
        let mut tasks = view.station.tasks.iter();
        tasks.all(|task| !task.hindrance.is_empty()) && view.station.tasks.len() == 3
    });

    let link = ["--connect", &older.hub, "--connect", &younger.hub];
    let _link = Running::start(
        mindpace(older.folder.path())
            .args(["node", "router"])
            .args(link),
    );
    assert!(!younger.process("scheduler").wait().success());
    ids.extend(&accepted);
    assert_eq!(open_ids(&older.console), ids);
    let told = younger.process("scheduler").stderr();
    assert!(told.contains("has taken over"), "{told}");
    assert_eq!(submit_messages(&older.console, 3), accepted);
    work_until_done(&older.console, 4);
}

#[test]
fn the_site_clock_goes_on_when_its_keeper_restarts_with_a_clock_that_was_set_back() {
    let mut site = Site::new(BRISK, &NO_EEG).with(&CORE);
    wait_for_fleet(&site.console);
    site.console.wait_until("the nodes to follow it", |view| {
        let beats = view
            .nodes
            .values()
            .filter_map(|node| node.heartbeat.as_ref());
        let follows = |beat: &&Heartbeat| beat.clocks.iter().any(|one| one.clock == "node");
        beats.filter(follows).count() >= 2 && view.station.acting_for_s > 1.0
    });
    let (before_s, first) = site
        .console
        .look(|view| (view.station.time_s, view.station.scheduler_id));
    site.kill("scheduler");

    // A node stretches its clock around the start of 2026, so a speed that is a few millionths off
    // gives it a clock that is two minutes behind.
    let since_2026_s = SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs_f64() - 1_767_225_600.0;
    let speed = (1.0 - 120.0 / since_2026_s).to_string();
    let _second = Running::start(site.command("scheduler").args(["--speed", &speed]));
    let after_s = site.console.wait_for("the new scheduler", |view| {
        let has_settled = view.station.scheduler_id != first && view.station.acting_for_s > 2.0;
        has_settled.then_some(view.station.time_s)
    });
    assert!(after_s > before_s, "it is {} s back", before_s - after_s);
    assert!(site.console.now_s() > before_s);
}

#[test]
fn promise_14_a_client_that_comes_late_can_ask_what_became_of_every_task() {
    let mut site = Site::new(BRISK, &NO_EEG).with(&CORE);
    wait_for_fleet(&site.console);
    let ids = submit_messages(&site.console, 3);
    let cancel = CancelTaskRequest { task_id: ids[2] };
    site.console
        .call(async |api| api.cancel_task(cancel).await)
        .unwrap();
    work_until_done(&site.console, 2);
    let open = submit_messages(&site.console, 1)[0];
    for role in ["gateway", "scheduler"] {
        site.kill(role);
        site.start(role);
    }

    let late = Console::open(&site.process("gateway").gateway_address());
    wait_for_fleet(&late);
    let page = late.call(async |api| api.list_tasks(ListTasksRequest::default()).await);
    let tasks = page.unwrap().tasks;
    let endings: Vec<_> = tasks.iter().map(|task| (task.id, task.ending())).collect();
    assert_eq!(
        endings,
        [
            (ids[0], TaskEnding::Done),
            (ids[1], TaskEnding::Done),
            (ids[2], TaskEnding::Cancelled),
            (open, TaskEnding::Unspecified)
        ]
    );
    assert_eq!(get_task(&late, ids[1]).unwrap(), tasks[1]);
    assert_eq!(
        get_task(&late, open + 1).unwrap_err().code(),
        Code::NotFound
    );
}

#[test]
fn a_kind_of_task_that_only_the_scenario_describes_is_shown_by_its_name_and_gets_done() {
    let scenario = "
        [tasks]
        random = false
        [[tasks.kinds]]
        name = 'Survey'
        steps = [{ reach = 'landmark' }, { order = 'send_message' }]";
    let folder = tempfile::tempdir().unwrap();
    let flags = ["--eeg", "none", "--operator", "simulated", "--speed", "20"];
    let (mut running, console) = site::run(folder.path(), scenario, &flags);
    let request = SubmitTaskRequest {
        task: Some(Submission {
            kind_name: "Survey".into(),
            any_rover: true,
            landmark: 1,
            ..Submission::default()
        }),
        ..SubmitTaskRequest::default()
    };
    let accepted = console.call(async |api| api.submit_task(request).await);
    let id = accepted.unwrap().task_id;
    console.wait_until("the task to end", |view| {
        view.station.tasks_done + view.station.tasks_failed == 1
    });
    let task = get_task(&console, id).unwrap();
    assert_eq!(
        (task.kind(), &*task.name, task.steps_done, task.ending()),
        (TaskKind::Unspecified, "Survey", 2, TaskEnding::Done)
    );
    running.wait_for_line(&format!("{} survey", task.rover_id));
}
