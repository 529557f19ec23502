//! What an export says about its channels, and what the official BIDS validator says about it.

use std::{env, fs, path::Path, process::Command};

use mindpace_nodes::log::LogSettings;
use mindpace_wire::{ChannelContent, EegBlock};
use serde_json::{Value, json};
use tempfile::tempdir;

use crate::{
    common::{self, Running, mindpace, succeed},
    made::{RATE_HZ, START_S, begin, block, events, keys, write_run},
};

/// Each channel's name, type and unit, as a stream would state them.
const CHANNELS: [[&str; 3]; 6] = [
    ["Cz", "EEG", "µV"],
    ["E2", "EOG", "µV"],
    ["E3", "ECG", "µV"],
    ["AccX", "MISC", "g"],
    ["Counter", "MISC", ""],
    ["Sync", "TRIG", ""],
];

/// A second of these channels, with the code 5 in its middle.
fn write_sensors(folder: &Path) {
    let sample = |index: u8| {
        [
            1.5,
            2.5,
            3.5,
            1.0,
            index.into(),
            f32::from(5 * u8::from(index == 50)),
        ]
    };
    let content = |[_, channel_type, unit]: [&str; 3]| ChannelContent {
        r#type: channel_type.into(),
        unit: unit.into(),
    };
    let block = EegBlock {
        channels: CHANNELS.map(|[name, ..]| name.to_owned()).into(),
        contents: CHANNELS.map(content).into(),
        samples: EegBlock::pack(&Vec::from_iter((0..100).flat_map(sample))),
        ..block(0..100, RATE_HZ)
    };
    let mut log = begin(folder, "p2", &LogSettings::default());
    log.write(&keys().eeg(), block.end_s(), &block).unwrap();
    log.write(&keys().event(), START_S + 1.0, &events()[0])
        .unwrap();
    log.close().unwrap();
}

#[test]
fn an_export_gives_each_channel_its_type_and_unit() {
    let home = tempdir().unwrap();
    write_sensors(&home.path().join("run"));
    let export = ["export", "run", "--out", "bids", "--json"];
    let exported = common::json(mindpace(home.path()).args(export));
    let header = exported["runs"][0]["eeg"].as_str().unwrap();
    let text = |path: &str| fs::read_to_string(home.path().join(path)).unwrap();
    let beside = |suffix| text(&header.replace("eeg.vhdr", suffix));

    assert_eq!(
        beside("channels.tsv"),
        "name\ttype\tunits\nCz\tEEG\tµV\nE2\tEOG\tµV\nE3\tECG\tµV\nAccX\tMISC\tg\n\
         Counter\tMISC\tn/a\nSync\tTRIG\tn/a\n"
    );
    let description: Value = serde_json::from_str(&beside("eeg.json")).unwrap();
    let count = |kind: &str| description[format!("{kind}ChannelCount")].as_u64().unwrap();
    assert_eq!(
        ["EEG", "EOG", "ECG", "EMG", "MISC", "Trigger"].map(count),
        [1, 1, 1, 0, 2, 1]
    );
    assert!(text(header).contains("Ch4=AccX,,1,g\n"));
    assert!(beside("events.tsv").contains("0.5\t0\t5\t50\n"));
    assert!(text("bids/README").contains("mindpace export"));

    let inspect = |path| common::json(mindpace(home.path()).args(["inspect", path, "--json"]));
    assert_eq!(inspect("run")["channels"], inspect(header)["channels"]);
}

#[test]
#[ignore = "needs the BIDS validator"]
fn the_official_validator_passes_an_export() {
    let home = tempdir().unwrap();
    let without_eeg = LogSettings {
        eeg: false,
        ..LogSettings::default()
    };
    write_run(
        &home.path().join("runs/a"),
        "Zoë K",
        &LogSettings::default(),
    );
    write_sensors(&home.path().join("runs/b"));
    write_run(&home.path().join("runs/c"), "p3", &without_eeg);
    succeed(mindpace(home.path()).args(["export", "runs", "--out", "bids"]));

    let mut validator = Command::new(env::var_os("MINDPACE_PYTHON").unwrap_or("python3".into()));
    validator
        .args([
            "-c",
            "from bids_validator_deno import cli; cli()",
            "--format",
            "json",
        ])
        .arg(home.path().join("bids"))
        .env("DENO_NO_UPDATE_CHECK", "1");
    let mut running = Running::start(&mut validator);
    let status = running.wait();
    let result: Value = serde_json::from_str(&running.stdout()).unwrap();
    let issues = result["issues"]["issues"].as_array().unwrap().iter();
    let is_ours = |issue: &&Value| {
        issue["severity"] == "error" || issue["code"].as_str().unwrap().contains("README")
    };
    assert_eq!(json!(issues.filter(is_ours).collect::<Vec<_>>()), json!([]));
    assert!(
        status.success() && result["summary"]["modalities"] == json!(["EEG"]),
        "{}",
        result["summary"]
    );
}
