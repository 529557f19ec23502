//! A whole team in one process.

use std::fs;

use mindpace_wire::{order::Kind, *};

use crate::common::{Running, console::Console, json, mindpace, refusal};

fn console(running: &mut Running, station: &str) -> Console {
    let line = running.wait_for_line(&format!("Console {station}: "));
    Console::open(line.rsplit(' ').next().unwrap_or_default())
}

#[test]
fn promise_14_a_simulated_team_shares_the_tasks_and_each_is_credited_once() {
    let folder = tempfile::tempdir().unwrap();
    let flags =
        "run --team 2 --headless --eeg none --policy fixed:5 --tasks 8 --speed 20 --out out --json";
    let outcome = json(mindpace(folder.path()).args(flags.split(' ')));
    assert_eq!(outcome["tasks_done"], 8);
    let stations = outcome["stations"].as_array().unwrap();
    let done = Vec::from_iter(stations.iter().map(|it| it["tasks_done"].as_u64().unwrap()));
    assert!(done.len() == 2 && !done.contains(&0), "{outcome}");
    assert!(done.iter().sum::<u64>() <= 8, "{outcome}");
    for station in ["north", "south"] {
        let log = fs::read_dir(folder.path().join("out/stations").join(station));
        assert!(log.unwrap().next().is_some());
    }
}

#[test]
fn one_flag_gives_the_solar_farm_a_team_with_a_person_at_its_first_station() {
    let folder = tempfile::tempdir().unwrap();
    let flags = "run solar-farm --team --eeg none --port 0";
    let mut running = Running::start(mindpace(folder.path()).args(flags.split(' ')));
    let north = console(&mut running, "north");
    let team = north.wait_for("two simulated operators", |view| {
        let is_staffed = view.team.stations.iter().filter(|it| it.available).count() == 2;
        (is_staffed && view.team.stations[0].heard).then(|| view.team.clone())
    });
    assert_eq!(team.stations[0].absence, "nobody is signed in");
    north.wait_until("the site's jobs and a drive", |view| {
        let is_driving = |rover: &RoverState| rover.activity() == Activity::FollowingPath;
        view.station.jobs.is_some() && view.rovers.values().any(is_driving)
    });
    let jobs = north.call(async |api| api.list_jobs(JobFilter::default()).await);
    assert!(jobs.unwrap().matching > 0);
    assert_eq!(north.look(|view| view.station.tasks.len()), 0);
}

#[test]
fn a_task_that_one_station_submits_is_shown_and_leased_to_the_one_that_is_staffed() {
    let folder = tempfile::tempdir().unwrap();
    let scenario = "[team]\nstations = ['a', 'b']\nsimulated = ['b']\n[tasks]\nrandom = false\n";
    fs::write(folder.path().join("team.toml"), scenario).unwrap();
    let flags = "run team.toml --eeg none --port 0";
    let mut running = Running::start(mindpace(folder.path()).args(flags.split(' ')));
    let [a, b] = ["a", "b"].map(|station| console(&mut running, station));
    a.wait_until("the fleet and the dispatcher", |view| {
        view.rovers.len() == 6 && view.team.in_charge
    });
    let id = a.submit("", "rover-1", TaskKind::GoToLandmark, 3).unwrap();

    b.wait_until("its task", |view| {
        view.station.tasks.iter().any(|task| task.id == id)
    });
    a.wait_until("the lease", |view| {
        view.rovers["rover-1"]
            .lease
            .iter()
            .any(|it| it.station == "b")
    });
    assert_eq!(a.look(|view| view.station.tasks.len()), 0);
    let refused = a
        .order("rover-1", Kind::SendMessage(SendMessage {}))
        .unwrap_err();
    assert!(refused.message().contains("station b has it"), "{refused}");
    a.order("rover-1", Kind::Stop(Stop {})).unwrap();

    let take = TeamRequest {
        action: Some(team_request::Action::TakeRover("rover-1".into())),
        lead: true,
        ..TeamRequest::default()
    };
    let refused = a.call(async |api| api.act_in_team(take).await).unwrap_err();
    assert!(refused.message().contains("only a lead"), "{refused}");
    let task = a.call(async |api| api.get_task(GetTaskRequest { task_id: id }).await);
    assert_eq!(task.unwrap().station, "b");
}

#[test]
fn a_mistake_about_a_team_is_named_with_its_remedy() {
    let folder = tempfile::tempdir().unwrap();
    let link = "--eeg none --listen tcp/127.0.0.1:0";
    for (flags, remedy) in [
        ("run --team solar-farm", "a scenario goes before --team"),
        ("run --team 0", "from 1 to 200"),
        ("run --team a,A", "given once"),
        ("run --team a,dispatcher", "not `dispatcher`"),
        ("run --team --simulate west", "one of team.stations"),
        ("run --simulate north", "--team"),
        ("run --team --operator-name Ada", "sign in"),
        ("node dispatcher", "[team]"),
        (
            "node scheduler --team",
            "--station one of north, south, relief",
        ),
    ] {
        let told = refusal(mindpace(folder.path()).args(flags.split(' ').chain(link.split(' '))));
        assert!(told.contains(remedy), "{flags}: {told}");
    }
}
