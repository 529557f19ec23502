//! The files of a dispatcher and of one of its stations, which had one task when both were killed.

use std::{fs, path::Path};

use mindpace_fleet::SiteSettings;
use mindpace_pacing::{SchedulerStore, Setup, StoredScheduler, TaskSettings};
use mindpace_tasks::team::{TeamMessage, TeamSettings, TeamSetup};
use mindpace_wire::{DISPATCHER, Keys, Operator};

use crate::common::repository;

const TASK_ID: u64 = 525_270_000_001;
/// Later than the files were written.
const NOW_S: f64 = 2e9;

fn open(fixture: &str, station: &str, folder: &Path) -> StoredScheduler {
    let path = folder.join(fixture);
    fs::copy(repository("tests/team/fixtures").join(fixture), &path).unwrap();
    let keys = Keys::new("site".parse().unwrap(), station.parse().unwrap());
    let setup = Setup {
        pacing: Default::default(),
        tasks: TaskSettings {
            team: Some(TeamSetup::new(&TeamSettings::of(["north", "south"]), 6)),
            ..TaskSettings::default()
        },
        site: SiteSettings::default().outline(),
        station: station.into(),
        operator: Operator::Human,
        seed: 1,
        connect: None,
    };
    let store = SchedulerStore::open(Some(&path), &keys).unwrap();
    StoredScheduler::start(setup, store, 0, NOW_S).unwrap()
}

#[test]
fn a_teams_stores_of_version_2_open() {
    let folder = tempfile::tempdir().unwrap();
    let dispatcher = open("dispatcher-2.sqlite", DISPATCHER, folder.path());
    let team = dispatcher.scheduler().station_state(NOW_S).team.unwrap();
    assert_eq!(
        (team.epoch, team.open_tasks, team.stations[0].tasks),
        (3, 1, 1)
    );

    let mut north = open("station-2.sqlite", "north", folder.path());
    let Some(TeamMessage::Report(mut report)) = north.scheduler_mut().poll_team() else {
        panic!("the station makes no report");
    };
    let held = report.holdings.remove(0);
    let (lease, task) = (held.lease.unwrap(), held.task.unwrap());
    assert_eq!(
        (lease.epoch, lease.task_id, &*task.rover_id),
        (2, TASK_ID, "rover-4")
    );
}
