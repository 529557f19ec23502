//! `mindpace inspect`.

use std::{fs, path::Path};

use serde_json::{Value, json};
use tempfile::tempdir;

use crate::common::{self, data, mindpace, refusal, succeed};

/// pyedflib gives only annotations. These are the samples that MNE's `find_events` gives.
const EDF_TRIGGERS: [(&str, &[u64]); 2] = [
    (
        "edf/test.edf",
        &[
            512, 1603, 1624, 1859, 1881, 2116, 2137, 2372, 2393, 2628, 2649, 2884, 2906,
        ],
    ),
    (
        "edf/test_edf_stim_channel.edf",
        &[121, 170, 193, 255, 307, 340, 388, 528, 558, 591, 644, 668],
    ),
];

fn inspect(path: &Path) -> Value {
    common::json(
        mindpace(Path::new("."))
            .arg("inspect")
            .arg(path)
            .arg("--json"),
    )
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

#[track_caller]
fn assert_near(ours: &Value, theirs: &Value, tolerance: f64, path: &str) {
    let (ours, theirs) = (ours.as_f64().unwrap(), theirs.as_f64().unwrap());
    // Samples are float32.
    assert!(
        (ours - theirs).abs() <= tolerance + theirs.abs() * 2e-7,
        "{path}: {ours} against {theirs}"
    );
}

#[test]
fn a_table_is_described_with_its_faults() {
    let home = tempdir().unwrap();
    let row = |index: u32| {
        let cz = if index == 700 {
            String::new()
        } else {
            (60_000 + index % 2 * 10).to_string()
        };
        format!(
            "{},{cz},5,{}\n",
            f64::from(index) / 100.0,
            u8::from(index == 150)
        )
    };
    let path = home.path().join("a.csv");
    fs::write(
        &path,
        format!(
            "time,Cz,Pz,marker\n{}",
            (0..300).chain(400..701).map(row).collect::<String>()
        ),
    )
    .unwrap();
    let described = inspect(&path);
    assert_eq!(
        (&described["sample_rate"], &described["n_samples"]),
        (&json!(100.0), &json!(601))
    );
    assert_eq!(
        (
            &described["channels"][0]["mean"],
            &described["channels"][0]["std"]
        ),
        (&json!(60_005.0), &json!(5.0))
    );
    assert_eq!(
        described["markers"],
        json!([{ "onset": 1.5, "sample": 150, "label": "1" }])
    );
    assert_near(
        &described["gaps"][0]["duration"],
        &json!(1.0),
        1e-6,
        "the gap",
    );
    assert!(
        succeed(mindpace(home.path()).args(["inspect", "a.csv"]))
            .contains("warning: channel Pz is flat")
    );
    assert!(refusal(mindpace(home.path()).args(["inspect", "b.csv"])).contains("b.csv"));
}

#[test]
#[ignore = "needs the public recordings"]
fn every_public_file_reads_as_the_reference_readers_read_it() {
    let expected: Value =
        serde_json::from_slice(&fs::read(data("formats/expected.json")).unwrap()).unwrap();
    assert!(list(&expected["files"]).len() >= 35);
    for theirs in list(&expected["files"]) {
        let path = theirs["path"].as_str().unwrap();
        let ours = inspect(&data("formats").join(path));
        if theirs["reader"].is_null() {
            // MNE refuses the comma in this file's marker.
            assert_eq!(
                ours["markers"][1],
                json!({ "onset": 0.5, "sample": 125, "label": "row 2, column 3" })
            );
            continue;
        }
        compare_signal(&ours, theirs, path);
        compare_markers(&ours, theirs, path);
    }
}

fn compare_signal(ours: &Value, theirs: &Value, path: &str) {
    assert_eq!(ours["n_samples"], theirs["n_samples"], "{path}");
    match &theirs["sample_rate"] {
        Value::Null => assert!(ours["sample_rate"].is_null()),
        rate => assert_near(&ours["sample_rate"], rate, 0.0, path),
    }
    let of_channels = |key| {
        list(&ours["channels"])
            .iter()
            .map(move |channel: &Value| channel.get::<&str>(key).unwrap())
    };
    for (key, their_key) in [("name", "channel_names"), ("sample_rate", "channel_rates")] {
        assert!(
            list(&theirs[their_key]).is_empty() || of_channels(key).eq(list(&theirs[their_key])),
            "{path}: {key}"
        );
    }
    assert!(
        theirs["n_channels"]
            .as_u64()
            .is_none_or(|count| count == of_channels("name").count() as u64),
        "{path}"
    );
    for channel in list(&theirs["eeg"]) {
        let own = &ours["channels"][channel["index"].as_u64().unwrap() as usize];
        let tolerance = channel["std"].as_f64().unwrap() * 1e-5;
        for (index, value) in list(&channel["first"]).iter().enumerate() {
            assert_near(&own["first"][index], value, 1e-6, path);
        }
        assert_near(&own["mean"], &channel["mean"], tolerance, path);
        assert_near(&own["std"], &channel["std"], tolerance, path);
    }
}

fn compare_markers(ours: &Value, theirs: &Value, path: &str) {
    let (count, first) = match theirs.get("status") {
        Some(status) => (&status["n_events"], &status["events"]),
        None => (&theirs["n_markers"], &theirs["markers"]),
    };
    // MNE leaves out the markers that lie after the data.
    let is_kept = |marker: &&Value| {
        !path.ends_with(".vhdr") || marker["sample"].as_u64() <= ours["n_samples"].as_u64()
    };
    let mut markers: Vec<_> = list(&ours["markers"]).iter().filter(is_kept).collect();
    if let Some((_, samples)) = EDF_TRIGGERS.iter().find(|(file, _)| *file == path) {
        let codes = markers.extract_if(.., |marker| {
            marker["label"].as_str().unwrap().parse::<u32>().is_ok()
        });
        assert_eq!(
            codes
                .map(|code| code["sample"].as_u64().unwrap())
                .collect::<Vec<_>>(),
            *samples
        );
    }
    assert_eq!(markers.len(), *count, "{path}");
    // Two robust fits of a stream's clock differ a little.
    let tolerance_s = if path.ends_with(".xdf") { 2e-5 } else { 1e-6 };
    for expected in list(first) {
        let label = if expected["label"] == "" {
            &expected["type"]
        } else {
            &expected["label"]
        };
        let off_s = |marker: &Value| {
            (marker["onset"].as_f64().unwrap() - expected["onset"].as_f64().unwrap()).abs()
        };
        assert!(
            markers
                .iter()
                .take(6)
                .any(|marker| marker["label"] == *label && off_s(marker) <= tolerance_s),
            "{path}: {expected}"
        );
    }
}
