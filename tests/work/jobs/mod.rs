//! Job lists and `mindpace tasks`, through the program.

mod live;
mod nodes;
mod simulated;

use std::{fs, path::Path, process::Command};

use serde_json::Value;
use tempfile::TempDir;

use crate::common::{json, mindpace, wait_for};

/// Three rovers on flat ground, with no EEG and a brisk pace.
const SCENARIO: &str = "
[site]
time_zone = 'Europe/Zurich'
places = [
    { name = 'Gate', at_m = [14, 0], radius_m = 2 },
    { name = 'Inverter 3', at_m = [0, 14], radius_m = 2 },
    { name = 'Shed', at_m = [-14, 0], radius_m = 2 },
]
[tasks]
random = false
[[rovers]]
count = 2
[[rovers]]
id = 'hot'
skills = ['thermal camera']
[world]
relief_m = 0
steep_features = 0
rocks = 0
[eeg]
source = 'none'
[pacing]
policy = 'fixed:1'
min_interval_s = 0.5
showing_s = 0.2
lead_in_s = 0
fixed.jitter_s = 0
";

/// A folder with `scenario.toml`, and with `jobs.csv` that holds `list`.
fn site(list: &str) -> TempDir {
    let folder = tempfile::tempdir().expect("there is a folder for temporary files");
    fs::write(folder.path().join("scenario.toml"), SCENARIO).expect("it can be written");
    fs::write(folder.path().join("jobs.csv"), list).expect("it can be written");
    folder
}

/// `mindpace tasks` with these arguments, which are separated by commas.
fn tasks(folder: &Path, gateway: &str, arguments: &str) -> Command {
    let mut command = mindpace(folder);
    command.arg("tasks").args(arguments.split(','));
    command.args(["--gateway", gateway]);
    command
}

/// What `tasks list` shows, once the scheduler answers.
fn listed(folder: &Path, gateway: &str) -> Vec<Value> {
    let list = || tasks(folder, gateway, "list,--json");
    wait_for("the scheduler", || {
        list().output().ok()?.status.success().then_some(())
    });
    let items = json(&mut list())["tasks"].as_array().cloned();
    items.expect("it is a list")
}
