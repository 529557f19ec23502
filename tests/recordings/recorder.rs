//! The recorder in a live run.

use std::{
    fs::{self, File},
    io::{self, Read},
    path::Path,
    process::Command,
    time::{Duration, SystemTime},
};

use mindpace_nodes::log::{LogReader, LogSettings, LogWriter, read_events};
use mindpace_wire::{Heartbeat, RunInfo, SendMessage, TaskKind, order};
use tempfile::tempdir;

use crate::{
    common::{Running, console::Console, in_own_network, mindpace, succeed, wait_for},
    made::write_run,
    tree::files,
};

/// Starts a run whose only tasks are those submitted, with these keys in `[log]`.
fn start(home: &Path, log: &str, out: &str) -> (Running, Console) {
    start_with(home, log, &["--out", out])
}

fn start_with(home: &Path, log: &str, more_flags: &[&str]) -> (Running, Console) {
    fs::write(
        home.join("site.toml"),
        format!("[tasks]\nrandom = false\n[log]\n{log}"),
    )
    .unwrap();
    let flags = [
        "run",
        "site.toml",
        "--headless",
        "--port",
        "0",
        "--eeg",
        "none",
    ];
    let mut run = Running::start(mindpace(home).args(flags).args(more_flags));
    let console = Console::open(&run.gateway_address());
    (run, console)
}

fn recorders_heartbeat(console: &Console, after_s: f64) -> Heartbeat {
    console.wait_for("the recorder's heartbeat", |view| {
        let beat = view.nodes.get("recorder")?.heartbeat.clone()?;
        (beat.time_s > after_s && beat.counters["messages_recorded"] > 0).then_some(beat)
    })
}

#[test]
fn a_killed_run_loses_less_than_a_second_of_its_log() {
    let home = tempdir().unwrap();
    let (run, console) = start(home.path(), "", "run");
    let earlier = recorders_heartbeat(&console, 0.0);
    // The next heartbeat is due 0.5 s later.
    recorders_heartbeat(&console, earlier.time_s + 0.45);
    drop(run);

    let (mut log, mut n_records) = (LogReader::open(&home.path().join("run")).unwrap(), 0);
    while log.next_record().unwrap().is_some() {
        n_records += 1;
    }
    assert!(n_records >= earlier.counters["messages_recorded"]);
    assert!(log.warnings()[0].contains("was not closed"));
}

#[test]
fn retention_deletes_only_this_stations_old_logs() {
    let home = tempdir().unwrap();
    let at = |name: &str| home.path().join("runs").join(name);
    let elsewhere = RunInfo {
        site: "site".into(),
        station: "other".into(),
        ..RunInfo::default()
    };
    LogWriter::create(&at("foreign"), &elsewhere, &LogSettings::default())
        .unwrap()
        .close()
        .unwrap();
    for name in ["old", "recent"] {
        write_run(&at(name), "", &LogSettings::default());
    }
    for (name, days) in [("old", 31), ("recent", 29), ("foreign", 31)] {
        let file = File::options()
            .append(true)
            .open(at(name).join("log-0001.mcap"))
            .unwrap();
        file.set_modified(SystemTime::now() - Duration::from_secs(days * 86_400))
            .unwrap();
    }
    let (mut run, _console) = start(home.path(), "keep_days = 30", "runs/now");
    wait_for("the old run to go", || (!at("old").exists()).then_some(()));
    run.interrupt();
    run.succeed();
    for name in ["recent", "foreign", "now"] {
        assert!(LogReader::open(&at(name)).is_ok(), "{name}");
    }
}

#[test]
fn erasing_a_killed_run_leaves_its_open_tasks_for_the_next() {
    let home = tempdir().unwrap();
    let (run, console) = start_with(
        home.path(),
        "",
        &["--out", "shift", "--operator-name", "Ada"],
    );
    let rover = console.wait_for("a rover", |view| view.rovers.keys().next().cloned());
    wait_for("the task", || {
        console
            .submit("open", &rover, TaskKind::SendMessage, 0)
            .ok()
    });
    drop(run);
    succeed(mindpace(home.path()).args(["erase", "Ada", "--yes"]));
    let left = Vec::from_iter(files(home.path()).into_keys());
    assert_eq!(left, ["shift/scheduler.sqlite", "site.toml"].map(Path::new));

    let (_run, console) = start(home.path(), "", "shift");
    console.wait_until("the open task", |view| view.station.tasks.len() == 1);
}

#[test]
fn retention_covers_runs_that_reuse_one_folder() {
    let old = ["runs/shift", "runs/shift/later", "runs/a", "runs/a/later"];
    for (out, covered) in [("runs/shift", &old[..2]), ("runs/new", &old[..])] {
        let home = tempdir().unwrap();
        let log = |run: &str| home.path().join(run).join("log-0001.mcap");
        for run in old.into_iter().chain(["runs/archive/kept"]) {
            write_run(&home.path().join(run), "", &LogSettings::default());
            let file = File::options().append(true).open(log(run)).unwrap();
            let long_ago = SystemTime::now() - Duration::from_secs(31 * 86_400);
            file.set_modified(long_ago).unwrap();
        }
        let _running = start(home.path(), "keep_days = 30", out);
        let are_gone = || covered.iter().all(|run| !log(run).exists());
        wait_for("the old logs to go", || are_gone().then_some(()));
        assert!(log("runs/archive/kept").exists());
    }
}

#[test]
#[ignore = "needs root, to mount a small disk"]
fn a_full_disk_raises_an_alarm_and_control_goes_on() {
    in_own_network(|| {
        let home = tempdir().unwrap();
        let disk = home.path().join("disk");
        fs::create_dir(&disk).unwrap();
        succeed(
            Command::new("mount")
                .args(["-t", "tmpfs", "-o", "size=8m", "tmpfs"])
                .arg(&disk),
        );
        let (mut run, console) = start(home.path(), "", "disk/run");
        let rover = console.wait_for("a rover", |view| view.rovers.keys().next().cloned());
        let task = console
            .submit("before", &rover, TaskKind::SendMessage, 0)
            .unwrap();

        let filler = disk.join("filler");
        io::copy(
            &mut io::repeat(1).take(9 << 20),
            &mut File::create(&filler).unwrap(),
        )
        .unwrap_err();
        let alarm = console.wait_for("the alarm", |view| {
            view.alarms
                .iter()
                .find(|alarm| alarm.text.contains("not being recorded"))
                .cloned()
        });
        assert!(alarm.text.contains("No space left"), "{alarm:?}");

        console
            .draw(&console.wait_for("the message", |view| view.offered()), 1.0)
            .unwrap();
        assert_eq!(console.select(&rover).unwrap(), task);
        // On a busy machine an order can expire on its way.
        wait_for("the order to be taken", || {
            console
                .order(&rover, order::Kind::SendMessage(SendMessage::default()))
                .ok()
        });
        console.wait_until("the task to be done", |view| view.station.tasks_done == 1);

        fs::remove_file(filler).unwrap();
        console.wait_until("the alarm to end", |view| {
            view.alarms.iter().all(|other| other.id != alarm.id)
        });
        run.interrupt();
        let summary = run.succeed();
        assert!(
            summary.contains("1 done") && summary.contains("incomplete"),
            "{summary}"
        );
        // The events waited for the disk.
        let events = read_events(&disk.join("run")).unwrap();
        assert!(events.iter().zip(1..).all(|(event, n)| event.sequence == n));
        assert!(
            LogReader::open(&disk.join("run/log-0002.mcap"))
                .unwrap()
                .next_record()
                .unwrap()
                .is_some()
        );
        succeed(Command::new("umount").arg("--lazy").arg(&disk));
    });
}
