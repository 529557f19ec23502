//! How long a dispatcher takes to assign a request, with 50 stations, 1,000 rovers and 10,000 open
//! jobs. Run it with `cargo bench -p mindpace --bench dispatch [-- requests=N rovers=N jobs=N resting]`.
//! `$MINDPACE_BIN` can name another build to measure.
//!
//! The dispatcher and the fleet are real processes, and the autopilot drives every rover unless the
//! jobs are `resting`. The stations are real schedulers in this process. They are given no rover
//! states, which each would take in on a machine of its own.

#[path = "../common/mod.rs"]
mod common;

use std::{
    collections::BTreeMap,
    env, fs,
    path::Path,
    sync::mpsc::{Receiver, sync_channel},
    time::{Duration, Instant},
};

use anyhow::{anyhow, ensure};
use common::{Running, free_port, mindpace};
use mindpace_nodes::{
    Node, Process,
    bus::{Links, Sample},
    clock,
};
use mindpace_pacing::{Scheduler, Setup, TaskSettings};
use mindpace_tasks::team::{TeamMessage, TeamSettings, TeamSetup};
use mindpace_wire::{scheduler_request::Action, *};

const STATIONS: usize = 50;
const PLACES: usize = 2000;
const REQUEST_PERIOD: Duration = Duration::from_millis(200);
const BEAT_PERIOD: Duration = Duration::from_millis(500);
const PATIENCE: Duration = Duration::from_secs(300);
const WAITING_SAMPLES: usize = 65_536;

/// The number that an argument such as `rovers=100` gives.
fn size(name: &str, usual: u32) -> u32 {
    let given = |it: String| it.strip_prefix(name)?.strip_prefix('=')?.parse().ok();
    env::args().find_map(given).unwrap_or(usual)
}

fn rovers() -> u32 {
    size("rovers", 1000)
}

fn write_scenario(folder: &Path, team: &TeamSettings, is_resting: bool) -> std::io::Result<()> {
    let place = |number: usize| {
        let (x_m, y_m) = (
            20 * (number % 45) as i64 - 450,
            20 * (number / 45) as i64 - 450,
        );
        format!("{{ name = 'Row {number}', at_m = [{x_m}, {y_m}], radius_m = 2 }},\n")
    };
    let scenario = format!(
        "[team]\nstations = {:?}\n[eeg]\nsource = 'none'\n\
         [tasks]\nautonomy = 'auto'\njob_list = 'jobs.csv'\nmax_open = 2000\n\
         [site]\nlandmarks = []\nboundary_m = [[-500, -500], [500, -500], [500, 500], [-500, 500]]\n\
         places = [\n{}]\n[world]\nrange_m = 100000\n[[rovers]]\ncount = {}\n",
        team.stations,
        String::from_iter((0..PLACES).map(place)),
        rovers(),
    );
    fs::write(folder.join("site.toml"), scenario)?;
    let start = if is_resting { "in 10 h" } else { "" };
    let job = |number: usize| format!("Inspect {number},Row {},{start}\n", number * 7 % PLACES);
    let jobs = String::from_iter((0..size("jobs", 10_000) as usize).map(job));
    fs::write(folder.join("jobs.csv"), format!("name,place,start\n{jobs}"))
}

/// The stations' schedulers, whose operators answer each question as soon as it is shown.
struct Stations {
    node: Node,
    schedulers: BTreeMap<String, Scheduler>,
    beat: Instant,
    /// The dispatcher's last state.
    site: StationState,
    /// By name, when each request that has not been assigned was sent.
    sent: BTreeMap<String, Instant>,
    latencies: Vec<Duration>,
    /// By the last part of their key, the bytes that the dispatcher and the stations have sent.
    bytes: BTreeMap<String, usize>,
}

impl Stations {
    fn new(node: Node, team: &TeamSettings) -> Self {
        let scheduler = |station: &String| {
            let setup = Setup {
                pacing: Default::default(),
                tasks: TaskSettings {
                    team: Some(TeamSetup::new(team, rovers() as usize)),
                    ..TaskSettings::default()
                },
                site: Site::default(),
                station: station.clone(),
                operator: Operator::Simulated,
                seed: 1,
                connect: None,
            };
            (station.clone(), Scheduler::new(setup, node.clock.now_s()))
        };
        Self {
            schedulers: team.stations.iter().map(scheduler).collect(),
            node,
            beat: Instant::now(),
            site: StationState::default(),
            sent: BTreeMap::new(),
            latencies: Vec::new(),
            bytes: BTreeMap::new(),
        }
    }

    /// Serves the dispatcher until `is_done`.
    fn serve(
        &mut self,
        samples: &Receiver<(Instant, Sample)>,
        is_done: impl Fn(&Self) -> bool,
    ) -> anyhow::Result<()> {
        let started = Instant::now();
        while !is_done(self) {
            ensure!(
                started.elapsed() < PATIENCE,
                "the dispatcher stays at {:?}",
                self.site.team
            );
            if let Ok((heard, sample)) = samples.recv_timeout(Duration::from_millis(2)) {
                self.take(heard, sample);
            }
            if self.beat.elapsed() >= BEAT_PERIOD {
                self.beat = Instant::now();
                let overdue = self
                    .sent
                    .iter()
                    .filter(|(_, sent)| sent.elapsed() >= BEAT_PERIOD);
                for name in Vec::from_iter(overdue.map(|(name, _)| name.clone())) {
                    self.ask(name);
                }
                for station in self.schedulers.keys().cloned() {
                    let topic = self.node.keys.presence(&station);
                    self.node.bus.publish(
                        &topic,
                        &Presence {
                            station,
                            ..Presence::default()
                        },
                    );
                }
            }
        }
        Ok(())
    }

    fn take(&mut self, heard: Instant, Sample { key, payload, .. }: Sample) {
        let (keys, kind) = (
            self.node.keys.clone(),
            key.rsplit('/').next().unwrap_or_default(),
        );
        *self.bytes.entry(kind.into()).or_default() += payload.len();
        match kind {
            "state" => self.site = keys.state().decode(&key, payload).unwrap_or_default(),
            "beat" => {
                let beat = keys
                    .dispatcher_beat()
                    .decode(&key, payload)
                    .unwrap_or_default();
                for station in Vec::from_iter(self.schedulers.keys().cloned()) {
                    self.give(&station, TeamMessage::Beat(beat));
                }
            }
            "assignments" => {
                let list = keys
                    .assignments(ANY)
                    .decode(&key, payload)
                    .unwrap_or_default();
                let tasks = list.assignments.iter().flat_map(|it| &it.task);
                let sent = tasks.filter_map(|task| self.sent.remove(&task.name));
                self.latencies.extend(sent.map(|sent| heard - sent));
                self.give(&list.station.clone(), TeamMessage::Assignments(list));
            }
            _ => {}
        }
    }

    fn give(&mut self, station: &str, message: TeamMessage) {
        let (
            Node {
                bus, keys, clock, ..
            },
            Some(scheduler),
        ) = (&self.node, self.schedulers.get_mut(station))
        else {
            return;
        };
        scheduler.handle_team(clock.now_s(), message);
        if let Some(showing) = scheduler.station_state(clock.now_s()).showing {
            let answer = GivenAnswer {
                task_id: showing.task_id,
                text: "Yes".into(),
                ..GivenAnswer::default()
            };
            scheduler.handle_request(
                clock.now_s(),
                request(String::new(), Action::Answer(answer)),
            );
        }
        while scheduler.poll_output().is_some() {}
        if let Some(TeamMessage::Report(report)) = scheduler.poll_team() {
            bus.publish(&keys.station_report(station), &report);
        }
    }

    /// Sends a request. Like a gateway's, it is repeated until something comes of it.
    fn ask(&mut self, name: String) {
        let submission = Submission {
            name: name.clone(),
            question: Some(TaskQuestion {
                text: "Is the gate shut?".into(),
                urgent: true,
                ..TaskQuestion::default()
            }),
            ..Submission::default()
        };
        self.sent.entry(name.clone()).or_insert_with(Instant::now);
        self.node.bus.publish(
            &self.node.keys.request(),
            &request(name, Action::Submit(submission)),
        );
    }
}

fn request(id: String, action: Action) -> SchedulerRequest {
    SchedulerRequest {
        id,
        action: Some(action),
        ..SchedulerRequest::default()
    }
}

fn main() -> anyhow::Result<()> {
    let (requests, rovers) = (size("requests", 500), rovers());
    let is_resting = env::args().any(|it| it == "resting");
    let team = TeamSettings::of((1..=STATIONS).map(|number| format!("s{number}")));
    let (folder, hub) = (
        tempfile::tempdir()?,
        format!("tcp/127.0.0.1:{}", free_port()),
    );
    write_scenario(folder.path(), &team, is_resting)?;
    let _nodes = [("dispatcher", "--listen"), ("fleet", "--connect")].map(|(role, link)| {
        let mut node =
            Running::start(mindpace(folder.path()).args(["node", role, "site.toml", link, &hub]));
        node.wait_for_line("Ready");
        node
    });
    let links = Links {
        connect: vec![hub],
        ..Links::default()
    };
    let process = Process::open(&links, 1.0).map_err(|it| anyhow!(it))?;
    let node = process.node(Keys::new("site".parse()?, DISPATCHER.parse()?));
    let _time = clock::join_team(&node, false).map_err(|it| anyhow!(it))?;
    let (inbox, samples) = sync_channel(WAITING_SAMPLES);
    let key = format!("{}/station/*/*", node.keys.site_root());
    let on_sample = move |sample| drop(inbox.try_send((Instant::now(), sample)));
    let _subscription = node
        .bus
        .subscribe_raw(&key, on_sample)
        .map_err(|it| anyhow!(it))?;

    let mut stations = Stations::new(node, &team);
    stations.serve(&samples, |it| {
        let (team, jobs) = (
            it.site.team.clone().unwrap_or_default(),
            it.site.jobs.unwrap_or_default(),
        );
        team.in_charge
            && team.stations.iter().all(|it| it.available)
            && (is_resting || jobs.running > rovers * 9 / 10)
    })?;
    let settled = Instant::now() + Duration::from_secs(10);
    stations.serve(&samples, |_| Instant::now() >= settled)?;
    stations.bytes.clear();
    for number in 1..=requests {
        stations.ask(format!("Request {number}"));
        stations.serve(&samples, |it| {
            it.sent.is_empty() && settled.elapsed() >= number * REQUEST_PERIOD
        })?;
    }

    let (jobs, span_s) = (
        stations.site.jobs.unwrap_or_default(),
        settled.elapsed().as_secs_f64(),
    );
    stations.latencies.sort_unstable();
    let at =
        |percent: usize| stations.latencies[(percent * stations.latencies.len()).div_ceil(100) - 1];
    println!(
        "{STATIONS} stations and {rovers} rovers; at the end {} jobs wait and {} run",
        jobs.waiting, jobs.running
    );
    println!(
        "From sending a request to a station's hearing it, of {requests}: median {:.1?}, p99 {:.1?}, most {:.1?}",
        at(50),
        at(99),
        at(100)
    );
    for (kind, bytes) in &stations.bytes {
        println!("{kind}: {:.1} kB a second", *bytes as f64 / 1e3 / span_s);
    }
    Ok(())
}
