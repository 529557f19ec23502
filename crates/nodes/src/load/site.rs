//! The second process: the same detector and scheduler roles as in a run, one pair for each station.

use std::{
    io::{self, BufRead, Write},
    num::NonZero,
    path::{Path, PathBuf},
    process::{Child, Command, Stdio},
    sync::Arc,
    thread,
};

use mindpace_decode::Model;
use mindpace_fleet::SiteSettings;
use mindpace_pacing::{PacingSettings, TaskSettings};
use mindpace_wire::Operator;
use serde::{Deserialize, Serialize};

use super::{Signal, keys, station_keys};
use crate::{
    Failure, Node, Process,
    bus::Links,
    detector::{self, Detector, DetectorSettings},
    role::{Role, RoleThread},
    scheduler::{self, SchedulerRole},
};

/// The first line of its standard input.
#[derive(Serialize, Deserialize)]
struct Orders {
    endpoint: String,
    stations: usize,
    model_json: String,
    folder: PathBuf,
}

/// Ends the process when dropped.
pub(super) struct Site(Child);

impl Site {
    pub(super) fn spawn(
        mut command: Command,
        endpoint: String,
        stations: usize,
        signal: &Signal,
        folder: &Path,
    ) -> Result<Self, Failure> {
        let orders = Orders {
            endpoint,
            stations,
            model_json: signal.model.to_json(),
            folder: folder.to_owned(),
        };
        let child = command.stdin(Stdio::piped()).stdout(Stdio::null()).spawn();
        let mut site =
            Self(child.map_err(|error| format!("the second process cannot be started: {error}"))?);
        let stdin = site.0.stdin.as_mut().expect("it is piped");
        stdin.write_all((serde_json::to_string(&orders)? + "\n").as_bytes())?;
        Ok(site)
    }

    pub(super) fn process_id(&self) -> u32 {
        self.0.id()
    }

    pub(super) fn check(&mut self) -> Result<(), Failure> {
        match self.0.try_wait()? {
            Some(status) => Err(format!(
                "the process of the detectors and schedulers has ended ({status})"
            )
            .into()),
            None => Ok(()),
        }
    }
}

impl Drop for Site {
    fn drop(&mut self) {
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

/// Runs the stations that standard input asks for, until it closes.
pub fn serve() -> Result<(), Failure> {
    let mut lines = io::stdin().lock().lines();
    let orders: Orders =
        serde_json::from_str(&lines.next().ok_or("`load` starts this process itself")??)?;
    let model = Arc::new(Model::from_json(&orders.model_json, "the model")?);
    let process = Process::open(
        &Links {
            connect: vec![orders.endpoint],
            ..Links::default()
        },
        1.0,
    )?;
    let (bus, pong) = (process.node(keys("pong")).bus, keys("pong").request());
    let _echo = bus
        .clone()
        .subscribe(&keys("ping").request(), move |ping| {
            bus.publish(&pong, &ping)
        })?;

    // Schedulers have threads of their own, so that none waits for other stations' EEG.
    let n_threads = thread::available_parallelism()
        .map_or(1, NonZero::get)
        .min(orders.stations);
    let threads = |name| {
        (0..n_threads)
            .map(|_| RoleThread::new(name))
            .collect::<Result<Vec<_>, _>>()
    };
    let (mut detectors, mut schedulers) = (threads(Detector::NAME)?, threads(SchedulerRole::NAME)?);
    for index in 0..orders.stations {
        let (node, thread) = (process.node(station_keys(index)), index % n_threads);
        let detector = detector::Setup::new(DetectorSettings::default(), Some(Arc::clone(&model)));
        detectors[thread].start::<Detector>(&node, Detector::NAME, detector)?;
        schedulers[thread].start::<SchedulerRole>(
            &node,
            SchedulerRole::NAME,
            eager_scheduler(&node, &orders.folder),
        )?;
    }
    lines.map_while(Result::ok).for_each(drop);
    Ok(())
}

/// It offers the next message as soon as one is drawn, so the drawing sets the rate of verdicts.
fn eager_scheduler(node: &Node, folder: &Path) -> scheduler::Setup {
    let station = node.keys.station().to_string();
    scheduler::Setup {
        store: Some(folder.join(format!("{station}.sqlite"))),
        scheduler: mindpace_pacing::Setup {
            pacing: PacingSettings {
                showing_s: 0.0,
                min_interval_s: 0.0,
                max_interval_s: 0.0,
                lead_in_s: 0.0,
                ..PacingSettings::default()
            },
            tasks: TaskSettings {
                low_energy: 0.0,
                ..TaskSettings::default()
            },
            site: SiteSettings::default().outline(),
            station,
            operator: Operator::Simulated,
            seed: 1,
            connect: None,
        },
    }
}
