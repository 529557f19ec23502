//! A station whose roles each have a process, joined over loopback TCP.

use std::{collections::BTreeMap, fs, path::Path, process::Command};

use mindpace_wire::{
    Activity, FollowPath, Point, SendMessage, TaskEnding, TaskPhase, event::What, order::Kind,
};
use tempfile::TempDir;

use crate::common::{
    Running,
    console::{Console, View},
    free_port, mindpace,
};

pub(crate) const ROLES: [&str; 7] = [
    "router",
    "recorder",
    "detector",
    "acquisition",
    "fleet",
    "scheduler",
    "gateway",
];

/// Light EEG with a P300 that no detector can miss, so that verdicts follow the gain.
pub(crate) const CLEAR_EEG: &str = "
[synthetic]
channels = 4
sample_rate_hz = 100
blinks_per_minute = 0
[operator]
dprime = 8
[detector]
pipeline = 'kirchner2016'
";

/// Tasks come only from the test, about one a second.
pub(crate) const BRISK: &str = "
[tasks]
random = false
[pacing]
policy = 'fixed:1'
min_interval_s = 0.5
showing_s = 0.2
lead_in_s = 0
repeat_after_s = 2
fixed.jitter_s = 0
";

pub(crate) struct Site {
    pub(crate) console: Console,
    pub(crate) hub: String,
    processes: BTreeMap<&'static str, Running>,
    flags: Vec<String>,
    environment: Vec<(&'static str, String)>,
    pub(crate) folder: TempDir,
}

impl Site {
    /// Nothing runs yet.
    pub(crate) fn new(scenario: &str, flags: &[&str]) -> Self {
        let folder = tempfile::tempdir().expect("there is a folder for temporary files");
        fs::write(folder.path().join("scenario.toml"), scenario).expect("it can be written");
        let port = free_port().to_string();
        Self {
            console: Console::open(&format!("http://127.0.0.1:{port}")),
            hub: format!("tcp/127.0.0.1:{}", free_port()),
            processes: BTreeMap::new(),
            flags: ["scenario.toml", "--port", &port]
                .iter()
                .chain(flags)
                .map(ToString::to_string)
                .collect(),
            environment: Vec::new(),
            folder,
        }
    }

    pub(crate) fn with_variable(mut self, name: &'static str, value: String) -> Self {
        self.environment.push((name, value));
        self
    }

    /// Starts the roles in this order, and waits until each is ready.
    pub(crate) fn with(mut self, roles: &[&'static str]) -> Self {
        roles.iter().for_each(|role| self.start(role));
        for process in self.processes.values_mut() {
            process.wait_for_line("Ready");
        }
        self
    }

    pub(crate) fn command(&self, role: &str) -> Command {
        let mut command = mindpace(self.folder.path());
        let link = if role == "router" {
            "--listen"
        } else {
            "--connect"
        };
        command
            .args(["node", role, link, &self.hub])
            .args(&self.flags)
            .envs(self.environment.clone());
        command
    }

    pub(crate) fn start(&mut self, role: &'static str) {
        let process = Running::start(&mut self.command(role));
        self.processes.insert(role, process);
    }

    pub(crate) fn kill(&mut self, role: &str) {
        self.processes.remove(role);
    }

    pub(crate) fn process(&mut self, role: &str) -> &mut Running {
        self.processes.get_mut(role).expect("it was started")
    }
}

/// `run` in one process on this scenario, with a console on it.
pub(crate) fn run(folder: &Path, scenario: &str, flags: &[&str]) -> (Running, Console) {
    fs::write(folder.join("scenario.toml"), scenario).expect("it can be written");
    let mut running = Running::start(
        mindpace(folder)
            .args(["run", "scenario.toml", "--port", "0"])
            .args(flags),
    );
    let console = Console::open(&running.gateway_address());
    wait_for_fleet(&console);
    (running, console)
}

/// Waits until the scheduler acts and no rover is lost.
pub(crate) fn wait_for_fleet(console: &Console) {
    console.wait_until("the scheduler and six rovers", |view| {
        let present = view
            .rovers
            .values()
            .filter(|rover| rover.activity() != Activity::Lost);
        view.station.revision > 0 && present.count() == 6
    });
}

/// A drive that takes a rover of the default site a long time.
pub(crate) fn far_away() -> Kind {
    Kind::FollowPath(FollowPath {
        waypoints: vec![Point {
            x_m: -25.0,
            y_m: -9.0,
        }],
    })
}

/// Does the next step of any send-message task, as an operator would. A refusal is left for the
/// next call to mend.
pub(crate) fn work(console: &Console) {
    let (offered, tasks) = console.look(|view| (view.offered(), view.station.tasks.clone()));
    if let Some(showing) = offered {
        console.draw(&showing, 1.0).ok();
    }
    for task in tasks {
        if task.phase() == TaskPhase::Running {
            console
                .order(&task.rover_id, Kind::SendMessage(SendMessage {}))
                .ok();
        } else if task.first_shown_s.is_some() {
            console.select(&task.rover_id).ok();
        }
    }
}

/// The id of each task that was done, as often as it was.
pub(crate) fn done(view: &View) -> Vec<u64> {
    let mut ids: Vec<u64> = (view.events.values())
        .filter_map(|event| match &event.what {
            Some(What::Ended(task)) if task.ending() == TaskEnding::Done => Some(task.id),
            _ => None,
        })
        .collect();
    ids.sort_unstable();
    ids
}
