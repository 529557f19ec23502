use std::path::Path;

use mindpace_wire::{scheduler_request::Action, *};

use super::*;
use crate::{Output, scheduler::tests::setup};

fn store(path: Option<&Path>) -> SchedulerStore {
    let keys = Keys::new("site".parse().unwrap(), "main".parse().unwrap());
    SchedulerStore::open(path, &keys).unwrap()
}

/// A scheduler that knows the rover `a`, and whose clock stands still.
struct Station(StoredScheduler, f64);

impl Station {
    fn start(path: Option<&Path>, last_task_id: u64, now_s: f64) -> Self {
        let started = StoredScheduler::start(setup("staircase"), store(path), last_task_id, now_s);
        let mut station = Self(started.unwrap(), now_s);
        let rover = RoverState {
            id: "a".into(),
            capabilities: Some(Capabilities {
                send_message: true,
                ..Capabilities::default()
            }),
            ..RoverState::default()
        };
        station.0.scheduler_mut().handle_rover(now_s, rover);
        station.settle();
        station
    }

    /// Gives the task of each answer.
    fn settle(&mut self) -> Vec<u64> {
        self.0.save();
        let outputs = std::iter::from_fn(|| self.0.scheduler_mut().poll_output());
        let tasks = outputs.filter_map(|output| match output {
            Output::Reply(reply) => Some(reply.task_id),
            _ => None,
        });
        tasks.collect()
    }

    fn submit<T: ToString>(&mut self, ids: impl IntoIterator<Item = T>) -> Vec<u64> {
        let request = |id: T| SchedulerRequest {
            id: id.to_string(),
            action: Some(Action::Submit(Submission {
                kind: TaskKind::SendMessage.into(),
                rover_id: "a".into(),
                ..Submission::default()
            })),
            ..SchedulerRequest::default()
        };
        self.0
            .submit(self.1, ids.into_iter().map(request).collect());
        self.settle()
    }

    fn cancel(&mut self, task_id: u64) {
        let request = SchedulerRequest {
            action: Some(Action::CancelTaskId(task_id)),
            ..SchedulerRequest::default()
        };
        self.0.scheduler_mut().handle_request(self.1, request);
        self.settle();
    }

    /// The id of every task on every page, and whether it is open.
    fn listed(&self) -> Vec<(u64, bool)> {
        let mut listed: Vec<(u64, bool)> = Vec::new();
        loop {
            let page = self.0.find_tasks(TaskQuery {
                after_task_id: listed.last().map_or(0, |last| last.0),
                ..TaskQuery::default()
            });
            let tasks = page.tasks.iter();
            listed.extend(tasks.map(|task| (task.id, task.phase() != TaskPhase::Ended)));
            if !page.more {
                return listed;
            }
        }
    }

    /// Takes every page twice, as if each first receipt were lost.
    fn take_over(&mut self, mut handover: Handover) {
        while let Some(page) = handover.page(0) {
            self.0.take_over(self.1, page.clone());
            let receipt = self.0.take_over(self.1, page).unwrap();
            assert!(handover.handle_receipt(receipt).unwrap());
            self.settle();
        }
    }
}

#[test]
fn promise_14_every_ending_can_be_asked_for_also_after_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("store");
    let mut station = Station::start(Some(&path), 0, 0.0);
    assert_eq!(station.submit(0..435), Vec::from_iter(1..=435));
    (1..=435).step_by(9).for_each(|id| station.cancel(id));
    drop(station);
    let expected: Vec<_> = (1..=435).map(|id| (id, id % 9 != 1)).collect();
    assert_eq!(Station::start(Some(&path), 0, 1.0).listed(), expected);
}

#[test]
fn promise_1_a_handover_keeps_ids_endings_and_answers_and_empties_the_store() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("store");
    let mut older = Station::start(None, 1_000_000, 0.0);
    let mut younger = Station::start(Some(&path), 5_000_000, 9.0);
    older.submit(["both"]);
    younger.submit(["both", "ended", "open"]);
    younger.cancel(5_000_002);
    // A handover that gets no receipt leaves all as it was.
    drop(younger.0.give_way(7).unwrap());
    older.take_over(Handover::new(store(Some(&path)), 7).unwrap());
    assert_eq!(
        older.listed(),
        [
            (1_000_001, true),
            (5_000_001, false),
            (5_000_002, false),
            (5_000_003, true)
        ]
    );
    assert_eq!(
        older.submit(["both", "ended", "open", "new"]),
        [1_000_001, 5_000_002, 5_000_003, 1_000_002]
    );
    assert_eq!(Station::start(Some(&path), 0, 10.0).listed(), []);
}

#[test]
fn promise_1_a_task_whose_id_is_taken_gets_another_and_no_later_task_gets_its_own() {
    let (mut older, mut younger) = (Station::start(None, 0, 0.0), Station::start(None, 0, 9.0));
    older.submit(["first"]);
    younger.submit(["a", "b", "c"]);
    older.take_over(younger.0.give_way(7).unwrap());
    let tasks = older.0.scheduler().station_state(0.0).tasks;
    let ids: Vec<_> = tasks.iter().map(|task| (task.id, task.former_id)).collect();
    assert_eq!(ids, [(1, None), (4, Some(1)), (2, None), (3, None)]);
    assert_eq!(older.submit(["a", "b", "new"]), [4, 2, 5]);
}

#[test]
fn the_next_run_has_the_open_tasks_and_nothing_else_of_the_last() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("store");
    let mut station = Station::start(Some(&path), 0, 0.0);
    station.submit(["a", "b"]);
    station.cancel(2);
    drop(station);
    store(Some(&path)).end_run().unwrap();
    let bytes = std::fs::read(&path).unwrap();
    assert!(!bytes.windows(9).any(|word| word == b"staircase"));

    let mut station = Station::start(Some(&path), 0, 50.0);
    let task = station.0.scheduler().station_state(50.0).tasks.remove(0);
    assert_eq!((task.created_s, task.first_created_s), (50.0, Some(0.0)));
    assert_eq!(station.submit(["a", "c"]), [1, 3]);
    for id in [1, 3] {
        station.cancel(id);
    }
    drop(station);
    store(Some(&path)).end_run().unwrap();
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}

impl Station {
    /// Adds a question as a job for each id, and gives how many were new.
    fn add_jobs<T: ToString>(&mut self, ids: impl IntoIterator<Item = T>) -> u32 {
        let job = |id: T| Job {
            id: id.to_string(),
            name: "Look".into(),
            question: Some(TaskQuestion {
                text: "Well?".into(),
                ..TaskQuestion::default()
            }),
            ..Job::default()
        };
        let upload = JobUpload {
            jobs: ids.into_iter().map(job).collect(),
            ..JobUpload::default()
        };
        let request = JobRequest {
            id: self.0.scheduler().revision().to_string(),
            action: Some(job_request::Action::Add(upload)),
            ..JobRequest::default()
        };
        let reply = self.0.handle_job_request(self.1, request).unwrap();
        self.settle();
        reply.added.unwrap().added
    }

    /// How many jobs are waiting, running and cancelled.
    fn jobs(&self) -> [u32; 3] {
        let counts = self.0.scheduler().jobs().counts().unwrap_or_default();
        assert_eq!(
            self.0.scheduler().open_tasks().count(),
            counts.running as usize
        );
        [counts.waiting, counts.running, counts.cancelled]
    }
}

#[test]
fn promise_1_jobs_outlast_a_restart_with_their_tasks_and_the_end_of_a_run_without() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("store");
    let mut station = Station::start(Some(&path), 0, 0.0);
    assert_eq!(station.add_jobs(0..30), 30);
    station.cancel(1);
    let before = station.listed();
    drop(station);
    let mut station = Station::start(Some(&path), 0, 1.0);
    assert_eq!((station.jobs(), station.listed()), ([19, 10, 1], before));
    assert_eq!(station.add_jobs(0..31), 1);
    drop(station);

    store(Some(&path)).end_run().unwrap();
    assert!(store(Some(&path)).has_submitted_tasks().unwrap());
    assert_eq!(Station::start(Some(&path), 0, 2.0).jobs(), [20, 10, 1]);
}

#[test]
fn promise_1_a_handover_loses_no_job_and_doubles_none() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("store");
    let mut older = Station::start(None, 1_000_000, 0.0);
    let mut younger = Station::start(Some(&path), 5_000_000, 9.0);
    older.add_jobs(0..300);
    younger.add_jobs(200..700);
    younger.cancel(5_000_001);
    older.take_over(younger.0.give_way(7).unwrap());
    assert_eq!(older.jobs(), [689, 10, 1]);
    assert_eq!(Station::start(Some(&path), 0, 10.0).jobs(), [0, 0, 0]);
}

#[test]
fn promise_13_a_stop_outlasts_a_run_that_leaves_no_work_open() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("store");
    let start = |now_s, last_stop_s| {
        let mut setup = setup("staircase");
        setup.tasks.autonomy = mindpace_tasks::Autonomy::Auto;
        let mut stored = StoredScheduler::start(setup, store(Some(&path)), 0, now_s).unwrap();
        let rover = RoverState {
            id: "a".into(),
            last_stop_s,
            ..RoverState::default()
        };
        stored.scheduler_mut().handle_rover(now_s, rover);
        stored.save();
        stored
    };
    drop(start(5.0, Some(4.0)));
    store(Some(&path)).end_run().unwrap();

    let mut stored = start(10.0, None);
    let autopilot = stored.scheduler().station_state(10.0).autopilot.unwrap();
    assert_eq!(autopilot.stopped_rover_ids, ["a"]);
    let request = SchedulerRequest {
        action: Some(Action::ResumeAutopilot(Resumption {
            rover_id: "a".into(),
            decided_s: 11.0,
        })),
        ..SchedulerRequest::default()
    };
    stored.scheduler_mut().handle_request(11.0, request);
    stored.save();
    drop(stored);
    store(Some(&path)).end_run().unwrap();
    assert!(!path.exists());
}
