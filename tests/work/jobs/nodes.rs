use std::{collections::BTreeMap, fs, path::Path};

use mindpace_runlog::LogReader;
use mindpace_wire::{JobChanges, JobPhase, StopAllRequest};

use super::{listed, site, tasks};
use crate::common::{
    Running, console::Console, free_port, json, mindpace, repository, succeed, wait_for,
};

const JOBS: usize = 10_000;

/// The phase of each job, as far as the log in `folder` has been written.
fn logged(folder: &Path) -> Option<BTreeMap<String, JobPhase>> {
    let run = fs::read_dir(folder).ok()?.flatten().next()?.path();
    let (mut log, mut phases) = (LogReader::open(&run).ok()?, BTreeMap::new());
    while let Ok(Some(JobChanges { jobs, .. })) = log.next_message() {
        phases.extend(jobs.iter().map(|job| (job.id.clone(), job.phase())));
    }
    Some(phases)
}

#[test]
fn promise_1_ten_thousand_jobs_cross_a_link_outlast_a_kill_and_reach_a_late_recorder() {
    let rows = (0..JOBS).map(|n| format!("j{n},Job {n},{}\n", ["Gate", "Shed"][n % 2]));
    let folder = site(&format!("id,name,place\n{}", String::from_iter(rows)));
    let (folder, hub) = (folder.path(), format!("tcp/127.0.0.1:{}", free_port()));
    let node = |role: &str, link: &str| {
        let mut command = mindpace(folder);
        command.args([
            "node",
            role,
            "scenario.toml",
            link,
            &hub,
            "--port",
            "0",
            "--out",
            role,
        ]);
        let mut running = Running::start(&mut command);
        running.wait_for_line("Ready");
        running
    };
    let _router = node("router", "--listen");
    let [scheduler, _fleet, mut gateway] =
        ["scheduler", "fleet", "gateway"].map(|it| node(it, "--connect"));
    let address = gateway.gateway_address();
    let console = Console::open(&address);
    console.wait_until("the fleet", |view| {
        view.rovers.len() == 3 && view.station.revision > 0
    });

    // A stop waits for no list, not even for one that the scheduler is not taking in.
    scheduler.signal("STOP");
    let mut adding = Running::start(&mut tasks(folder, &address, "add,jobs.csv"));
    let stopped = console.call(async |api| api.stop_all(StopAllRequest {}).await);
    scheduler.signal("CONT");
    stopped.unwrap();
    adding.wait();
    succeed(&mut tasks(folder, &address, "add,jobs.csv"));
    succeed(&mut tasks(folder, &address, "cancel,j7"));
    drop(scheduler);

    let _scheduler = node("scheduler", "--connect");
    let again = wait_for("the scheduler", || {
        let mut add = tasks(folder, &address, "add,jobs.csv,--json");
        add.output().ok()?.status.success().then(|| json(&mut add))
    });
    assert_eq!([&again["added"], &again["known"]], [0, JOBS]);
    console.wait_until("a task for each place", |view| {
        let counts = view.station.jobs.unwrap_or_default();
        (
            counts.running,
            counts.waiting as usize,
            view.station.tasks.len(),
        ) == (2, JOBS - 3, 2)
    });

    let _recorder = node("recorder", "--connect");
    let phases = wait_for("every open job in the log", || {
        std::thread::sleep(std::time::Duration::from_millis(500));
        logged(&folder.join("recorder")).filter(|phases| phases.len() == JOBS - 1)
    });
    assert_eq!(
        [phases["j0"], phases["j9999"]],
        [JobPhase::Running, JobPhase::Waiting]
    );
}

#[test]
fn a_store_of_version_2_opens() {
    let folder = site("");
    let folder = folder.path();
    let fixture = repository("tests/policies/fixtures/scheduler-2.sqlite");
    fs::create_dir(folder.join("day")).unwrap();
    fs::copy(fixture, folder.join("day/scheduler.sqlite")).unwrap();
    let flags = ["run", "scenario.toml", "--port", "0", "--out", "day"];
    let mut running = Running::start(mindpace(folder).args(flags));
    let items = listed(folder, &running.gateway_address());
    let facts = |index: usize, keys: [&str; 3]| {
        keys.map(|key| items[index][key].as_str().unwrap_or_default())
    };
    assert_eq!(
        facts(0, ["id", "phase", "question"]),
        ["asked", "running", "Is the gate shut?"]
    );
    assert_eq!(
        facts(1, ["id", "phase", "place"]),
        ["dropped", "cancelled", "Shed"]
    );
    assert_eq!(
        facts(2, ["id", "phase", "every"]),
        ["round", "waiting", "1d"]
    );
    assert_eq!(items[2]["start_s"], 4_102_470_000.0);
}
