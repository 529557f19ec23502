//! `mindpace erase`.

use std::{fs, path::Path};

use mindpace_analysis::study::{Manifest, Participant};
use mindpace_nodes::log::{LogSettings, MODEL_FILE, delete_run};
use mindpace_runlog::people::record_model;
use tempfile::{TempDir, tempdir};

use crate::{
    common::{self, mindpace, refusal, repository, succeed},
    made::{begin, write_run},
    tree::{files, put, touched},
};

pub(crate) const MODEL: &str =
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

#[test]
fn a_dataset_in_their_run_loses_only_their_own_files() {
    let home = tempdir().unwrap();
    for name in ["p01", "p02"] {
        write_run(&home.path().join(name), name, &LogSettings::default());
        succeed(mindpace(home.path()).args(["export", name, "--out", "p01/export"]));
    }
    let own = ["p01/export/code.py", "p01/export/sub-p01/ses-p01/notes.txt"];
    own.iter().for_each(|file| put(&home.path().join(file), ""));
    let before = files(home.path());
    succeed(mindpace(home.path()).args(["erase", "p01", "--yes"]));

    let after = files(home.path());
    assert!(own.iter().all(|file| after.contains_key(Path::new(file))));
    for path in touched(&before, &after) {
        let is_of_run = path.parent() == Some(Path::new("p01"));
        assert!(
            is_of_run || path.starts_with("p01/export/sub-p01"),
            "{path:?}"
        );
    }
    assert!(!home.path().join("p01/export/sub-p01/ses-p01/eeg").exists());
}

#[test]
fn an_export_is_found_elsewhere_and_under_another_label_after_its_log_has_expired() {
    let (home, elsewhere) = (tempdir().unwrap(), tempdir().unwrap());
    write_run(&home.path().join("run"), "Ada", &LogSettings::default());
    let flags = ["export", "run", "--subject", "S1", "--out"];
    succeed(mindpace(home.path()).args(flags).arg(elsewhere.path()));
    let mut published = files(elsewhere.path()).into_values();
    assert!(!published.any(|bytes| bytes.windows(3).any(|text| text == b"Ada")));

    delete_run(&home.path().join("run")).unwrap();
    succeed(mindpace(home.path()).args(["erase", "ada", "--yes"]));
    assert!(!elsewhere.path().join("sub-S1").exists());
    assert_eq!(listing(home.path()), [""]);
}

#[test]
fn a_model_that_was_trained_on_their_run_goes_unless_another_has_replaced_it() {
    let home = tempdir().unwrap();
    let at = |path: &str| home.path().join(path);
    write_run(&at("run"), "Ada", &LogSettings::default());
    for model in ["best.json", "replaced.json"] {
        put(&at(model), MODEL);
        record_model(&at(model), &[at("run")]).unwrap();
    }
    put(&at("replaced.json"), MODEL.replace("Cz", "Fz"));
    let told = succeed(mindpace(home.path()).args(["erase", "Ada", "--yes"]));
    assert_eq!(listing(home.path()), ["", "replaced.json"]);
    assert!(told.contains("replaced.json, since it was written from their data"));
}

#[test]
fn a_trained_model_goes_after_it_was_renamed() {
    let home = tempdir().unwrap();
    let at = |path: &str| home.path().join(path);
    for (name, model) in [("Ada", MODEL), ("Bo", &MODEL.replace("Cz", "Fz"))] {
        let (run, trained) = (at(name), at(&format!("best-{name}.json")));
        write_run(&run, name, &LogSettings::default());
        put(&trained, model);
        record_model(&trained, &[run]).unwrap();
        fs::rename(trained, at(&format!("final-{name}.json"))).unwrap();
    }
    succeed(mindpace(home.path()).args(["erase", "Ada", "--yes"]));
    assert!(!at("final-Ada.json").exists());
    assert!(at("final-Bo.json").exists());
}

#[cfg(unix)]
#[test]
fn runs_behind_a_link_are_not_passed_over_in_silence() {
    let (home, disk) = (tempdir().unwrap(), tempdir().unwrap());
    write_run(&disk.path().join("run"), "Ada", &LogSettings::default());
    std::os::unix::fs::symlink(disk.path(), home.path().join("runs")).unwrap();
    let erase = ["erase", "Ada", "--yes", "--json", "."];
    let found = common::json(mindpace(home.path()).args(erase));
    let told = found["unsearched"][0].as_str().unwrap();
    assert!(told.contains("runs is a link"), "{told}");
    assert!(disk.path().join("run").exists());

    let found = common::json(mindpace(home.path()).args(erase).arg("runs"));
    assert_eq!(found["unsearched"], serde_json::json!([]));
    assert!(!disk.path().join("run").exists());
}

/// A copy of the data of the simulated operators `p1-1` and `p11`, written before ids existed.
/// It has put both into one BIDS subject, and `p11` also as `S02` into a dataset in the other's run.
fn earlier_release() -> TempDir {
    let home = tempdir().unwrap();
    for (path, bytes) in files(&repository("tests/recordings/fixtures/people-0.1")) {
        put(&home.path().join(path), bytes);
    }
    home
}

#[test]
fn what_has_no_record_is_erased_by_what_it_holds() {
    let first = "runs/spring/week-1/monday/first";
    let (log, dataset) = (format!("{first}/log-0001.mcap"), format!("{first}/export"));
    let relabelled = format!("{dataset}/sub-S02");
    let shares = [
        (
            "p1-1",
            [&log, "runs/export/sub-p11/ses-first", "study", "-"],
        ),
        (
            "p11",
            [
                "runs/renamed",
                "runs/export/sub-p11/ses-second",
                "models",
                &relabelled,
            ],
        ),
    ];
    for (name, theirs) in shares {
        let home = earlier_release();
        let before = files(home.path());
        let found = common::json(mindpace(home.path()).args(["erase", name, "--yes", "--json"]));
        let mut expected = Vec::from_iter(before.keys().cloned());
        expected.retain(|path| theirs.iter().any(|start| path.starts_with(start)));
        assert_eq!(touched(&before, &files(home.path())), expected, "{name}");
        assert_eq!(found["undecided"], serde_json::json!([]));
    }
}

#[test]
fn a_model_without_a_record_stays_if_it_may_be_a_namesakes() {
    let home = earlier_release();
    write_run(&home.path().join("other"), "p1.1", &LogSettings::default());
    put(&home.path().join("models/p1-1.json"), MODEL);
    let told = succeed(mindpace(home.path()).args(["erase", "p1.1", "--yes"]));
    assert!(told.contains("p1-1.json, since it may also be that of \"p1-1\""));
    assert!(home.path().join("models/p1-1.json").exists());
}

#[test]
fn a_dataset_without_records_takes_no_run_twice() {
    let told = refusal(mindpace(earlier_release().path()).args([
        "export",
        "runs/spring",
        "--out",
        "runs/export",
    ]));
    assert!(told.contains("ses-first exists"), "{told}");
}
