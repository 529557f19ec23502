//! Layouts that users of other tools had trouble with, against the right result of each.

use std::fs;

use mindpace_eeg::{LabelMatcher, Marker, find_channels};
use serde_json::Value;

use crate::common::{Running, data, json, mindpace};

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn texts(value: &Value) -> Vec<&str> {
    list(value).iter().map(|it| it.as_str().unwrap()).collect()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
#[ignore = "needs the reported layouts"]
fn every_reported_layout_is_read_rightly() {
    let cases: serde_json::Map<String, Value> =
        serde_json::from_slice(&fs::read(data("reported/expected.json")).unwrap()).unwrap();
    assert!(cases.len() >= 13);
    for (name, case) in &cases {
        let is_map = case.get("origin_m").is_some();
        let mut command = mindpace(&data("reported"));
        command
            .arg(if is_map { "doctor" } else { "inspect" })
            .args([case["file"].as_str().unwrap(), "--json"])
            .args(texts(&case["flags"]));
        if is_map {
            let mut doctor = Running::start(&mut command);
            doctor.succeed();
            assert!(doctor.stderr().contains("was taken as 0"), "{name}");
        } else {
            let ours = json(&mut command);
            check_signal(&ours, case, name);
            check_markers(&ours, case, name);
        }
    }
}

fn check_signal(ours: &Value, case: &Value, name: &str) {
    for key in ["sample_rate", "n_samples"] {
        assert_eq!(number(&ours[key]), number(&case[key]), "{name}: {key}");
    }
    assert!(list(&ours["gaps"]).is_empty(), "{name}");
    let mut eeg = list(&ours["channels"]).to_vec();
    eeg.retain(|channel| channel["kind"] == "eeg");
    let names: Vec<&str> = eeg.iter().map(|it| it["name"].as_str().unwrap()).collect();
    let found = find_channels(&names, &texts(&case["eeg_channels"])).unwrap();
    assert!(found.into_iter().eq(0..names.len()), "{name}: {names:?}");
    let off_uv = number(&eeg[0]["first"][0]) - number(&case["first_uv"]);
    assert!(off_uv.abs() <= number(&case["tolerance_uv"]), "{name}");
}

/// Each label finds its own markers and no others, and only a second stream has further ones.
fn check_markers(ours: &Value, case: &Value, name: &str) {
    let markers = |of: &Value| -> Vec<Marker> {
        let marker = |it: &Value| Marker {
            onset_s: number(&it["onset"]),
            sample: 0,
            label: it["label"].as_str().unwrap().to_owned(),
        };
        list(&of["markers"]).iter().map(marker).collect()
    };
    let (ours, theirs) = (markers(ours), markers(case));
    let unqualified = ours.iter().filter(|marker| !marker.label.contains('/'));
    assert_eq!(unqualified.count(), theirs.len(), "{name}");
    for label in mindpace_eeg::count_labels(&theirs).into_keys() {
        let [found, expected] = [&ours, &theirs].map(|all| LabelMatcher::new([label]).select(all));
        let is_near = |(a, b): (&&Marker, &&Marker)| {
            (a.onset_s - b.onset_s).abs() <= 1.0 / number(&case["sample_rate"])
        };
        assert_eq!(found.len(), expected.len(), "{name}: {label}");
        assert!(found.iter().zip(&expected).all(is_near), "{name}: {label}");
    }
}
