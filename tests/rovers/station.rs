//! A running station, worked through its gateway as an operator would.

use std::{fs, path::Path, process::Command};

use mindpace_fleet::{distance_m, point};
use mindpace_wire::{event::What, order::Kind, *};

use crate::common::{
    Running,
    console::{Console, View},
    mindpace, repository, wait_for,
};

/// Shows tasks as soon as the bounds allow, and gives up on a lost rover quickly.
const BRISK: &str = "[pacing]\npolicy = 'fixed:5'\nlead_in_s = 0\n[tasks]\ngive_up_after_s = 3";

pub(crate) struct Station {
    pub(crate) console: Console,
    pub(crate) process: Running,
    /// The rover under test.
    pub(crate) rover_id: &'static str,
}

/// Copies an example site into `folder` as `site.toml`, with these replacements, and gives the
/// command that runs it.
pub(crate) fn run_site(name: &str, edits: &[(&str, &str)], folder: &Path) -> Command {
    let sites = repository("simulations/sites");
    let mut scenario = fs::read_to_string(sites.join(name)).expect("the example exists");
    for (old, new) in edits.iter().chain(&[("[tasks]", BRISK)]) {
        assert!(scenario.contains(old), "{name} has no {old}");
        scenario = scenario.replace(old, new);
    }
    fs::write(folder.join("site.toml"), scenario).expect("it is written");
    for map in ["yard.yaml", "yard.png"] {
        fs::copy(sites.join(map), folder.join(map)).expect("it is copied");
    }
    let mut command = mindpace(folder);
    command
        .args(["run", "site.toml", "--eeg", "none", "--port", "0"])
        .env("BROKER_PASSWORD", "s3same");
    command
}

impl Station {
    pub(crate) fn start(site: &str, folder: &Path, rover_id: &'static str) -> Self {
        Self::run(&mut run_site(site, &[], folder), rover_id)
    }

    pub(crate) fn run(command: &mut Command, rover_id: &'static str) -> Self {
        let mut process = Running::start(command);
        let console = Console::open(&process.gateway_address());
        Self {
            console,
            process,
            rover_id,
        }
    }

    pub(crate) fn wait_for_rover(
        &self,
        what: &str,
        holds: impl Fn(&RoverState) -> bool,
    ) -> RoverState {
        self.console.wait_for(what, |view| {
            view.rovers
                .get(self.rover_id)
                .filter(|rover| holds(rover))
                .cloned()
        })
    }

    pub(crate) fn wait_for_activity(&self, activity: Activity) -> RoverState {
        self.wait_for_rover(activity.as_str_name(), |rover| rover.activity() == activity)
    }

    /// It holds instead of idling if a busy machine had it lost for a moment.
    pub(crate) fn wait_until_ready(&self) -> RoverState {
        self.wait_for_rover("it to be ready", |rover| {
            matches!(rover.activity(), Activity::Idle | Activity::Holding)
        })
    }

    pub(crate) fn wait_until_idle_at(&self, x_m: f64, y_m: f64) {
        let is_there = |at| distance_m(at, point(x_m, y_m)) < 0.2;
        self.wait_for_rover("its arrival", |rover| {
            rover.activity() == Activity::Idle && rover.position.is_some_and(is_there)
        });
    }

    pub(crate) fn wait_for_alarm(&self, text: &str) -> Alarm {
        let is_it = |alarm: &&Alarm| alarm.rover_id == self.rover_id && alarm.text.contains(text);
        self.console
            .wait_for(text, |view| view.alarms.iter().find(is_it).cloned())
    }

    pub(crate) fn order(&self, kind: Kind) {
        self.console
            .order(self.rover_id, kind)
            .expect("the order is accepted");
    }

    /// Sends one request twice, as a client does whose answer was lost.
    pub(crate) fn order_twice(&self, request_id: &str, kind: Kind, between: impl FnOnce()) {
        let request = CommandRoverRequest {
            rover_id: self.rover_id.into(),
            order: Some(Order { kind: Some(kind) }),
            request_id: request_id.into(),
            issued_s: None,
            ..CommandRoverRequest::default()
        };
        let send = || {
            self.console
                .call(async |api| api.command_rover(request.clone()).await)
                .expect("it is accepted")
        };
        send();
        between();
        send();
    }

    pub(crate) fn drive_to(&self, waypoints: &[(f64, f64)]) {
        let waypoints = waypoints
            .iter()
            .map(|&(x_m, y_m)| point(x_m, y_m))
            .collect();
        self.order(Kind::FollowPath(FollowPath { waypoints }));
    }

    /// Submits a task, waits for the scheduler to show it, and acknowledges it.
    pub(crate) fn begin_task(&self, kind: TaskKind, landmark: u32) -> u64 {
        let task_id = self
            .console
            .submit("", self.rover_id, kind, landmark)
            .expect("the task is accepted");
        assert_eq!(self.answer_message().task_id, task_id);
        task_id
    }

    /// Waits for the scheduler to show a task, and acknowledges it.
    pub(crate) fn answer_message(&self) -> Showing {
        let showing = self.console.wait_for("a task's message", View::offered);
        self.console
            .draw(&showing, 1.0)
            .expect("the showing is known");
        assert_eq!(
            self.console
                .select(self.rover_id)
                .expect("the rover is known"),
            showing.task_id
        );
        showing
    }

    pub(crate) fn wait_for_ending(&self, task_id: u64) -> TaskEnding {
        self.console.wait_for("the task to end", |view| {
            view.events.values().find_map(|event| match &event.what {
                Some(What::Ended(task)) if task.id == task_id => Some(task.ending()),
                _ => None,
            })
        })
    }

    pub(crate) fn do_landmark_task(&self, landmark: u32, waypoints: &[(f64, f64)]) {
        let task_id = self.begin_task(TaskKind::GoToLandmark, landmark);
        self.drive_to(waypoints);
        assert_eq!(self.wait_for_ending(task_id), TaskEnding::Done);
    }

    pub(crate) fn do_recharge_task(&self, task_id: u64) {
        self.drive_to(&[(1.0, 0.0)]);
        self.wait_until_idle_at(1.0, 0.0);
        self.console
            .select(self.rover_id)
            .expect("the rover is known");
        // Nothing acknowledges a ROS 2 message, so the operator tries again if it has no effect.
        wait_for("it to charge", || {
            self.order(Kind::Recharge(Recharge {}));
            let again_s = self.console.now_s() + 15.0;
            let charges = |view: &View| view.rovers[self.rover_id].activity() == Activity::Charging;
            self.console
                .wait_until("its answer", |view| charges(view) || view.time_s > again_s);
            self.console.look(charges).then_some(())
        });
        assert_eq!(self.wait_for_ending(task_id), TaskEnding::Done);
    }

    pub(crate) fn wait_for_refused_reports(&self, count: u64) {
        let enough = |refused| refused >= count;
        self.console.wait_until("refusals", |view| {
            view.counter("fleet", "reports_refused").is_some_and(enough)
        });
    }

    /// The rover stays listed with its last place, takes no order, and is shown no task.
    pub(crate) fn assert_gets_no_work(&self) {
        assert!(self.wait_for_activity(Activity::Lost).position.is_some());
        let path = FollowPath {
            waypoints: vec![point(2.0, 0.0)],
        };
        let refusal = self
            .console
            .order(self.rover_id, Kind::FollowPath(path))
            .expect_err("it is lost");
        assert!(refusal.message().contains("lost"), "{refusal}");
        if let Ok(task_id) = self
            .console
            .submit("", self.rover_id, TaskKind::GoToLandmark, 2)
        {
            assert_eq!(self.wait_for_ending(task_id), TaskEnding::Failed);
            let is_release = |event: &Event| matches!(&event.what, Some(What::Released(it)) if it.task_id == task_id);
            assert!(
                !self
                    .console
                    .look(|view| view.events.values().any(is_release))
            );
        }
    }
}
