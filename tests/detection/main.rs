//! `mindpace train` and `mindpace evaluate`, as a user runs them.
#![allow(clippy::unwrap_used, reason = "the helpers of a test may panic")]

#[path = "../common/mod.rs"]
mod common;
mod live;
mod workload;

use std::{fmt::Write, fs, path::Path, process::Command};

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::Value;

use common::{data, json, mindpace, refusal};

/// Two minutes in the Muse layout, with a stimulus every 0.6 s and a dip after each target.
fn write_muse(path: &Path, seed: u64, dip_uv: f64) {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let mut text = "timestamps,TP9,AF7,AF8,TP10,Right AUX,Marker\n".to_owned();
    let mut last_target = f64::MIN;
    for row in 0..120 * 256 {
        let time_s = f64::from(row) / 256.0;
        let marker = if row % 154 == 20 {
            1 + u8::from(rng.random_bool(0.25))
        } else {
            0
        };
        last_target = if marker == 2 { time_s } else { last_target };
        let dip = if (0.3..0.45).contains(&(time_s - last_target)) {
            dip_uv
        } else {
            0.0
        };
        let [a, b, c, d] = [dip, 0.0, 0.0, dip].map(|dip| rng.random_range(-20.0..20.0) - dip);
        writeln!(
            text,
            "{:.3},{a:.2},{b:.2},{c:.2},{d:.2},0,{marker}",
            1.5e9 + time_s
        )
        .unwrap();
    }
    fs::write(path, text).unwrap();
}

fn labelled(folder: &Path, words: &str) -> Command {
    let mut command = mindpace(folder);
    command
        .args(words.split(' '))
        .args(["--target", "2", "--nontarget", "1", "--json"]);
    command
}

fn auc(result: &Value) -> f64 {
    result["auc"].as_f64().expect("there is an AUC")
}

#[test]
fn a_model_trained_on_the_start_of_a_file_scores_its_end() {
    let folder = tempfile::tempdir().unwrap();
    write_muse(&folder.path().join("a.csv"), 1, 6.0);
    let trained = json(&mut labelled(
        folder.path(),
        "train a.csv --until 70 --out a.model",
    ));
    assert!(
        auc(&trained) > 0.9 && trained["beats_chance"] == true,
        "{trained}"
    );
    assert_eq!(
        trained["channels"],
        serde_json::json!(["TP9", "AF7", "AF8", "TP10"])
    );
    let scored = json(&mut labelled(
        folder.path(),
        "evaluate a.csv --from 71 --model a.model",
    ));
    assert!(auc(&scored) > 0.9 && scored["balanced_accuracy"].as_f64() > Some(0.8));
    let epochs = scored["epochs"].as_array().unwrap();
    assert_eq!(epochs.len(), 80);
    for epoch in epochs {
        let expected = if epoch["score"].as_f64() > trained["threshold"].as_f64() {
            "detected"
        } else {
            "undetected"
        };
        assert!(
            epoch["onset"].as_f64() >= Some(71.0)
                && epoch["target"].is_boolean()
                && epoch["probability"].is_f64()
        );
        assert_eq!(epoch["verdict"], expected);
    }
}

#[test]
fn a_scheme_compares_subsets_and_windows() {
    let folder = tempfile::tempdir().unwrap();
    write_muse(&folder.path().join("a.csv"), 1, 6.0);
    let words = "evaluate a.csv --scheme chronological --channels TP9,TP10 --channels AF7 --window 0.2,0.6 --window=-0.3,0";
    let result = json(&mut labelled(folder.path(), words));
    let found: Vec<bool> = result["results"]
        .as_array()
        .unwrap()
        .iter()
        .map(|row| auc(row) > 0.85)
        .collect();
    assert_eq!(found, [true, false, false, false]);
}

#[test]
fn mistakes_are_named_and_cost_no_file() {
    let folder = tempfile::tempdir().unwrap();
    write_muse(&folder.path().join("a.csv"), 1, 0.0);
    for (words, expected) in [
        ("train a.csv --out a.csv", "is not a model"),
        (
            "train a.csv --out m --channels Pz,TP9",
            "a.csv: no channel named Pz",
        ),
        (
            "train a.csv --out m --target 7",
            "no marker is labelled \"7\"",
        ),
        ("train a.csv --out m --until 3", "at least 5"),
        ("train a.csv --out m --pipeline best", "the presets are"),
        ("evaluate a.csv --model a.csv", "a.csv: not a whole model"),
        ("evaluate a.csv --scheme transfer", "groups"),
    ] {
        let stderr = refusal(&mut labelled(folder.path(), words));
        assert!(stderr.contains(expected), "{words}: {stderr}");
    }
    let output = labelled(folder.path(), "train a.csv --out m")
        .output()
        .unwrap();
    assert!(
        output.status.success()
            && String::from_utf8_lossy(&output.stderr).contains("no better than chance")
    );
}

/// The mean over a set's people of the AUC on their test split.
fn held_out_auc(set: &Value, preset: &str) -> f64 {
    let folder = tempfile::tempdir().unwrap();
    let texts = |list: &Value| {
        Vec::<String>::from_iter(
            list.as_array()
                .unwrap()
                .iter()
                .map(|text| text.as_str().unwrap().to_owned()),
        )
    };
    let command = |name: &str, files: &Value| {
        let mut command = mindpace(folder.path());
        command.args([
            name,
            "--json",
            "--target",
            &texts(&set["target"])[0],
            "--nontarget",
            &texts(&set["nontarget"])[0],
        ]);
        command.args(texts(files).iter().map(|file| data("p300").join(file)));
        command
    };
    let people = set["subjects"].as_object().unwrap();
    let person_auc = |person: &Value| {
        let is_one_file = texts(&person["test"]).is_empty();
        let mut train = command("train", &person["train"]);
        let mut evaluate = command(
            "evaluate",
            &person[if is_one_file { "train" } else { "test" }],
        );
        if is_one_file {
            // After the first 60 % of the stimuli of Brain Invaders, and one epoch later.
            train.args(["--until", "229.1"]);
            evaluate.args(["--from", "230"]);
        }
        json(train.args([
            "--out",
            "m",
            "--pipeline",
            preset,
            "--channels",
            &texts(&set["channels"]).join(","),
        ]));
        auc(&json(evaluate.args(["--model", "m"])))
    };
    people.values().map(person_auc).sum::<f64>() / people.len() as f64
}

#[test]
#[ignore = "needs the public P300 recordings"]
fn the_detectors_keep_up_with_their_peers_on_real_eeg() {
    let sets: Value = serde_json::from_slice(&fs::read(data("p300/splits.json")).unwrap()).unwrap();
    // From tests/benchmarks/detection.py: xDAWN with an SVM, and the best peer, the tangent space.
    let peers = [
        ("muse-visual", 0.669, 0.730),
        ("muse-visual-cross-day", 0.654, 0.729),
        ("brain-invaders-2012", 0.790, 0.904),
    ];
    let mut lead = 0.0;
    for (name, xdawn_svm, best) in peers {
        let [paper, default] =
            ["kirchner2016", "default"].map(|preset| held_out_auc(&sets[name], preset));
        assert!(
            paper > xdawn_svm - 0.03 && default > best - 0.01,
            "{name}: {paper} {default}"
        );
        lead += (default - best) / peers.len() as f64;
    }
    assert!(lead >= 0.015, "{lead}");
}
