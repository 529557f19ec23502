//! The scheduler role and its SQLite file.

use std::{
    fs,
    path::Path,
    process::Command,
    sync::{Arc, Mutex},
};

use mindpace_nodes::{
    Failure, Node, Process, Scenario, bus::Links, launch::Plan, role::RoleThread,
};
use mindpace_wire::{scheduler_request::Action, *};

use crate::common::{in_own_network, repository, succeed, wait_for};

/// A bus with no role on it yet.
struct Station {
    node: Node,
    _process: Process,
}

impl Station {
    fn new() -> Self {
        let process = Process::open(&Links::default(), 1.0).expect("a bus opens");
        let keys = Keys::new(
            "site".parse().expect("it is an id"),
            "main".parse().expect("it is an id"),
        );
        Self {
            node: process.node(keys),
            _process: process,
        }
    }

    fn scheduler(&self, store: &Path) -> Result<RoleThread, Failure> {
        let mut scenario = Scenario::default();
        scenario.tasks.random = false;
        let plan = Plan {
            scenario,
            operator: Operator::Human,
            operator_name: String::new(),
            recording: Default::default(),
        };
        plan.scheduler(&self.node, store)
    }

    /// The next message on a topic, while `prompt` is done over and over.
    fn next<M: prost::Message + Default + 'static>(
        &self,
        topic: &Topic<M>,
        prompt: impl Fn(),
        fits: impl Fn(&M) -> bool,
    ) -> M {
        let heard = Arc::new(Mutex::new(Vec::new()));
        let inbox = Arc::clone(&heard);
        let _subscription = self.node.bus.subscribe(topic, move |message| {
            inbox.lock().expect("nothing panics").push(message)
        });
        wait_for("a message", || {
            prompt();
            heard.lock().expect("nothing panics").drain(..).find(&fits)
        })
    }

    fn state(&self) -> StationState {
        self.next(&self.node.keys.state(), || {}, |_| true)
    }

    fn submit(&self, id: &str) -> SchedulerReply {
        let Node { bus, keys, .. } = &self.node;
        let capabilities = Some(Capabilities {
            send_message: true,
            ..Capabilities::default()
        });
        let rover = RoverState {
            id: "r".into(),
            activity: Activity::Idle.into(),
            capabilities,
            ..RoverState::default()
        };
        let task = Submission {
            kind: TaskKind::SendMessage.into(),
            rover_id: "r".into(),
            landmark: 0,
            ..Submission::default()
        };
        let request = SchedulerRequest {
            id: id.into(),
            time_s: 0.0,
            action: Some(Action::Submit(task)),
            ..SchedulerRequest::default()
        };
        let ask = || {
            bus.publish(&keys.rover_state("r"), &rover);
            bus.publish(&keys.request(), &request);
        };
        self.next(&keys.reply(), ask, |reply| reply.request_id == id)
    }
}

#[test]
fn promise_1_a_task_is_on_disk_by_the_time_that_it_is_accepted() {
    let (station, folder) = (Station::new(), tempfile::tempdir().unwrap());
    let scheduler = station.scheduler(&folder.path().join("a")).unwrap();
    assert_eq!(station.submit("first").task_id, 1);
    // A copy of the open files is what a crash would leave.
    for (from, to) in [("a", "b"), ("a-wal", "b-wal")] {
        fs::copy(folder.path().join(from), folder.path().join(to)).unwrap();
    }
    drop(scheduler);
    let station = Station::new();
    let _scheduler = station.scheduler(&folder.path().join("b")).unwrap();
    assert_eq!(station.state().tasks.len(), 1);
    assert_eq!(
        ["second", "first"].map(|id| station.submit(id).task_id),
        [2, 1]
    );
}

#[test]
fn a_store_of_version_1_opens() {
    let (station, folder) = (Station::new(), tempfile::tempdir().unwrap());
    let store = folder.path().join("store");
    fs::copy(
        repository("tests/policies/fixtures/scheduler-1.sqlite"),
        &store,
    )
    .unwrap();
    let _scheduler = station.scheduler(&store).unwrap();
    let state = station.state();
    let ids: Vec<u64> = state.tasks.iter().map(|task| task.id).collect();
    assert_eq!(
        (
            state.policy.as_str(),
            state.operator(),
            state.tasks_done,
            ids
        ),
        ("engagement", Operator::Simulated, 7, vec![6, 8, 9, 11])
    );
}

#[test]
fn two_schedulers_share_neither_a_store_nor_a_station() {
    let (station, folder) = (Station::new(), tempfile::tempdir().unwrap());
    let _first = station.scheduler(&folder.path().join("a")).unwrap();
    let acting = station.state().scheduler_id;
    let refusal = station.scheduler(&folder.path().join("a")).err().unwrap();
    assert!(
        refusal.to_string().contains("another scheduler is using"),
        "{refusal}"
    );

    let _second = station.scheduler(&folder.path().join("b")).unwrap();
    let failure = station.node.runtime.block_on(station.node.failure());
    assert!(
        failure
            .to_string()
            .contains("another scheduler already acts"),
        "{failure}"
    );
    assert_eq!(station.state().scheduler_id, acting);
}

#[test]
fn a_foreign_or_newer_store_is_refused_and_left_as_it_is() {
    let (station, folder) = (Station::new(), tempfile::tempdir().unwrap());
    let mut newer = fs::read(repository("tests/policies/fixtures/scheduler-1.sqlite")).unwrap();
    // The last byte of `user_version` in SQLite's header.
    newer[63] = 3;
    for (contents, cause) in [
        (b"notes ".repeat(100), "move it away"),
        (newer, "has format 3"),
    ] {
        let store = folder.path().join("store");
        fs::write(&store, &contents).unwrap();
        let refusal = station.scheduler(&store).err().unwrap();
        assert!(refusal.to_string().contains(cause), "{refusal}");
        assert!(fs::read(&store).unwrap() == contents);
    }
}

#[test]
#[ignore = "needs root, to mount a small disk"]
fn a_full_disk_raises_an_alarm_and_refuses_tasks_until_there_is_room() {
    in_own_network(|| {
        let (station, folder) = (Station::new(), tempfile::tempdir().unwrap());
        succeed(
            Command::new("mount")
                .args(["-t", "tmpfs", "-o", "size=1m", "tmpfs"])
                .arg(folder.path()),
        );
        let scheduler = station.scheduler(&folder.path().join("store")).unwrap();
        assert_eq!(station.submit("first").refusal, "");

        let filler = folder.path().join("filler");
        fs::write(&filler, vec![1; 2 << 20]).unwrap_err();
        assert!(
            station
                .submit("second")
                .refusal
                .contains("cannot store the task")
        );
        let is_alarmed = |beat: &Heartbeat| {
            beat.alarms
                .iter()
                .any(|alarm| alarm.id == "scheduler/store")
        };
        station.next(&station.node.keys.health(ANY), || {}, is_alarmed);
        assert_eq!(station.state().tasks.len(), 1);

        fs::remove_file(filler).unwrap();
        assert_eq!(station.submit("second").refusal, "");
        drop(scheduler);
        succeed(Command::new("umount").arg("--lazy").arg(folder.path()));
    });
}
