//! `mindpace erase`.

use std::{fs, path::Path};

use mindpace_analysis::study::{Manifest, Participant};
use mindpace_nodes::log::{LogSettings, MODEL_FILE};
use tempfile::tempdir;

use crate::{
    common::{self, mindpace, refusal, succeed},
    made::{begin, write_run},
};

const MODEL: &str =
    r#"{"format": "mindpace model", "version": 1, "channels": ["Cz", "Pz"], "simulated": true}"#;

/// Every file and folder below `root`, in lower case.
fn listing(root: &Path) -> Vec<String> {
    let (mut found, mut to_visit) = (Vec::new(), vec![root.to_owned()]);
    while let Some(path) = to_visit.pop() {
        to_visit.extend(
            fs::read_dir(&path)
                .into_iter()
                .flatten()
                .map(|entry| entry.unwrap().path()),
        );
        found.push(
            path.strip_prefix(root)
                .unwrap()
                .to_string_lossy()
                .to_lowercase(),
        );
    }
    found.sort();
    found
}

#[test]
fn one_operators_data_goes_and_nothing_else() {
    let home = tempdir().unwrap();
    let at = |path: &str| home.path().join(path);
    let runs = [
        ("runs/ada1", "Ada"),
        ("runs/2", "ada"),
        ("runs/3", "Adam"),
        ("runs/4", ""),
        ("study/Ada/a", "Ada"),
        ("study/Bo/a", "Bo"),
    ];
    for (folder, operator) in runs {
        write_run(&at(folder), operator, &LogSettings::default());
        fs::write(at(folder).join(MODEL_FILE), MODEL).unwrap();
    }
    let participants = ["Ada", "Bo"]
        .map(|name| Participant {
            name: name.into(),
            ..Participant::default()
        })
        .into();
    let manifest = Manifest {
        version: Manifest::VERSION,
        participants,
        ..Manifest::default()
    };
    fs::create_dir(at("models")).unwrap();
    for (path, text) in [
        ("models/ada.json", MODEL),
        ("models/ada.previous.json", MODEL),
        ("models/adam.json", MODEL),
        ("ada.json", "not a model"),
        ("runs/2/notes.txt", "not ours"),
        ("study/.lock", ""),
        (
            "study/study.json",
            &serde_json::to_string(&manifest).unwrap(),
        ),
    ] {
        fs::write(at(path), text).unwrap();
    }
    succeed(mindpace(home.path()).args(["export", "runs/ada1"]));
    succeed(mindpace(home.path()).args(["export", "study"]));
    let before = listing(home.path());

    assert!(succeed(mindpace(home.path()).args(["erase", "ADA"])).contains("add --yes"));
    assert_eq!(listing(home.path()), before);

    let erased = common::json(mindpace(home.path()).args(["erase", "ADA", "--yes", "--json"]));
    let counts = [
        "runs",
        "models",
        "studies",
        "exports",
        "unnamed_runs",
        "kept_folders",
    ]
    .map(|key| erased[key].as_array().unwrap().len());
    assert_eq!(counts, [3, 2, 1, 2, 1, 1]);
    let theirs = [
        "runs/ada1",
        "runs/2/log",
        "runs/2/model",
        "models/ada.",
        "study/ada",
        "study/export/sub-ada",
    ];
    let others: Vec<_> = before
        .into_iter()
        .filter(|path| !theirs.iter().any(|start| path.starts_with(start)))
        .collect();
    assert_eq!(listing(home.path()), others);
    let manifest = fs::read_to_string(at("study/study.json")).unwrap();
    assert!(manifest.contains("Bo") && !manifest.contains("Ada"));
}

#[test]
fn nothing_goes_while_they_are_being_recorded_or_for_an_empty_name() {
    let home = tempdir().unwrap();
    write_run(&home.path().join("earlier"), "Ada", &LogSettings::default());
    write_run(&home.path().join("unnamed"), "", &LogSettings::default());
    let _recording = begin(&home.path().join("now"), "Ada", &LogSettings::default());
    let before = listing(home.path());
    assert!(
        refusal(mindpace(home.path()).args(["erase", "Ada", "--yes"]))
            .contains("still being recorded")
    );
    assert!(refusal(mindpace(home.path()).args(["erase", " ", "--yes"])).contains("give the name"));
    assert_eq!(listing(home.path()), before);
}
