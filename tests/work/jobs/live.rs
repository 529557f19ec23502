use std::path::Path;

use mindpace_wire::{AddJobsRequest, GivenAnswer, Job, JobFilter};
use serde_json::json;
use tonic::Code;

use super::{listed, site, tasks};
use crate::common::{Running, console::Console, json, mindpace, refusal, succeed};

fn run(folder: &Path, flags: &[&str]) -> (Running, String) {
    let mut command = mindpace(folder);
    command.args(["run", "scenario.toml", "--port", "0"]);
    let mut running = Running::start(command.args(flags));
    let gateway = running.gateway_address();
    (running, gateway)
}

#[test]
fn a_run_with_nobody_at_it_ends_with_its_list_and_does_not_do_it_again() {
    let folder = site("id,name,place,question\n1,A,Gate\n2,B,Shed,Is it locked?\n3,C,Gate");
    let all_done = json!({ "done": 3, "failed": 0, "cancelled": 0, "open": 0 });
    for (new_tasks, jobs) in [(3, all_done), (0, json!(null))] {
        let mut run = mindpace(folder.path());
        run.args([
            "run",
            "scenario.toml",
            "--headless",
            "--speed",
            "20",
            "--json",
        ]);
        let outcome = json(run.args(["--job-list", "jobs.csv", "--out", "day"]));
        assert_eq!(outcome["tasks_done"], new_tasks, "{outcome}");
        assert_eq!(outcome["jobs"], jobs);
    }
}

#[test]
fn promise_14_jobs_and_tasks_are_added_listed_cancelled_and_waited_for_across_a_kill() {
    let folder = site("id;name;place;start\n1;=Late <b>;Gate;in 2h\nshed;Shed;Shed;");
    let folder = folder.path();
    let (first, gateway) = run(folder, &["--out", "day"]);
    assert!(listed(folder, &gateway).is_empty());
    let added = |gateway: &str| {
        let added = json(&mut tasks(folder, gateway, "add,jobs.csv,--json"));
        [added["added"].as_u64(), added["known"].as_u64()].map(Option::unwrap_or_default)
    };
    assert_eq!(added(&gateway), [2, 0]);
    let asked = "add,--question,Which way?,--options,Left|Right";
    let question = succeed(&mut tasks(folder, &gateway, asked))
        .trim()
        .to_owned();
    let plain = "add,--kind,send message,--rover,hot,--json";
    let task_id = json(&mut tasks(folder, &gateway, plain))["id"].clone();
    let told = refusal(&mut tasks(
        folder,
        &gateway,
        "add,--place,Gate,--due,03/04/2026",
    ));
    assert!(
        told.contains("`--due` holds") && told.contains("ambiguous"),
        "{told}"
    );
    drop(first);

    let (mut second, gateway) = run(folder, &["--out", "day"]);
    let items = listed(folder, &gateway);
    let ids = Vec::from_iter(items.iter().map(|item| item["id"].clone()));
    assert_eq!(
        ids,
        [json!("1"), json!("shed"), json!(question), task_id.clone()]
    );
    assert_eq!(
        [&items[0]["name"], &items[0]["phase"]],
        ["=Late <b>", "waiting"]
    );
    assert_eq!(added(&gateway), [0, 2]);

    let mut waiting = Running::start(&mut tasks(folder, &gateway, &format!("wait,{question}")));
    let console = Console::open(&gateway);
    let answer = GivenAnswer {
        task_id: console.wait_for("the question", |view| {
            let mut open = view.station.tasks.iter();
            open.find(|task| task.job_id == question)
                .map(|task| task.id)
        }),
        text: "Right".into(),
        ..GivenAnswer::default()
    };
    console
        .call(async |api| api.answer_question(answer).await)
        .unwrap();
    assert_eq!(waiting.succeed(), "Right\n");

    let told = refusal(&mut tasks(folder, &gateway, "wait,shed,--timeout,0.1"));
    assert!(told.contains("still open"), "{told}");
    let told = refusal(&mut tasks(folder, &gateway, "cancel,shed,nothing"));
    assert!(told.contains("no job or task nothing"), "{told}");
    succeed(&mut tasks(
        folder,
        &gateway,
        &format!("cancel,shed,task:{task_id}"),
    ));
    let told = refusal(&mut tasks(folder, &gateway, "wait,shed"));
    assert!(told.contains("failed or were cancelled"), "{told}");
    let phases = Vec::from_iter(
        listed(folder, &gateway)
            .iter()
            .map(|it| it["phase"].clone()),
    );
    assert_eq!(phases, ["waiting", "cancelled", "done", "cancelled"]);
    console.wait_until("the counts", |view| {
        let counts = view.station.jobs.unwrap_or_default();
        (counts.waiting, counts.done, counts.cancelled) == (1, 1, 1)
            && view.station.tasks.is_empty()
    });
    second.wait_for_line("job \"Shed\" was cancelled");
}

#[test]
fn a_call_that_is_made_again_adds_its_jobs_once_and_one_past_a_limit_adds_none() {
    let folder = site("");
    let (_running, gateway) = run(folder.path(), &[]);
    listed(folder.path(), &gateway);
    let console = Console::open(&gateway);
    let add = |request_id: &str, count, table_bytes| {
        let job = Job {
            name: "Look".into(),
            place: "gate".into(),
            ..Job::default()
        };
        let call = AddJobsRequest {
            jobs: vec![job; count],
            table: vec![b'x'; table_bytes].into(),
            request_id: request_id.into(),
            ..AddJobsRequest::default()
        };
        let answer = console.call(async |api| api.add_jobs(call).await);
        answer.map(|it| it.added).map_err(|status| status.code())
    };
    assert_eq!(
        ["a", "a", "", ""].map(|id| add(id, 2, 0)),
        [Ok(2), Ok(0), Ok(2), Ok(2)]
    );
    assert_eq!(add("", 19_995, 0), Err(Code::ResourceExhausted));
    assert_eq!(add("", 0, (4 << 20) + 1), Err(Code::InvalidArgument));
    let all = console
        .call(async |api| api.list_jobs(JobFilter::default()).await)
        .unwrap();
    assert_eq!((all.matching, &*all.jobs[0].place), (6, "Gate"));
}

#[test]
fn over_tls_a_viewer_may_list_and_only_an_operator_may_add() {
    let folder = site("name,place\nA,Gate");
    let folder = folder.path();
    succeed(mindpace(folder).args(["credentials", "site", "--host", "127.0.0.1"]));
    let (_running, gateway) = run(folder, &["--credentials", "site/hosts/127.0.0.1"]);
    let with = |role: &str, action: &str| {
        let flags = format!("{action},--credentials,site,--token-file,site/tokens/{role}");
        tasks(folder, &gateway, &flags)
    };
    succeed(&mut with("operator", "add,jobs.csv"));
    assert!(succeed(&mut with("viewer", "list")).contains("Gate"));
    assert!(refusal(&mut with("viewer", "add,jobs.csv")).contains("operator role"));
    assert!(refusal(&mut tasks(folder, &gateway, "list,--credentials,site")).contains("token"));
    assert!(refusal(&mut tasks(folder, &gateway, "list")).contains("--credentials"));
}

#[test]
fn promise_15_a_run_that_is_ended_right_after_an_import_accounts_for_every_job() {
    let rows = (0..10_000).map(|n| format!("Job {n},Gate\n"));
    let folder = site(&format!("name,place\n{}", String::from_iter(rows)));
    let (mut running, gateway) = run(folder.path(), &[]);
    succeed(&mut tasks(folder.path(), &gateway, "add,jobs.csv"));
    running.interrupt();
    let summary = running.succeed();
    assert!(summary.contains("10000 open"), "{summary}");
}
