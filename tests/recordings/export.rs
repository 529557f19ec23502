//! `mindpace export`.

use std::fs;

use mindpace_eeg::{MemoryRecording, Recording};
use mindpace_nodes::log::{LogSettings, RunRecording, read_events};
use mindpace_wire::event::What;
use serde_json::{Value, json};
use tempfile::tempdir;

use crate::{
    common::{self, mindpace, python, refusal, succeed},
    made::write_run,
};

#[test]
fn a_run_becomes_a_bids_session_with_its_tables() {
    let home = tempdir().unwrap();
    write_run(&home.path().join("day-1"), "Zoë K", &LogSettings::default());
    let exported = common::json(mindpace(home.path()).args(["export", "day-1", "--json"]));
    let session = "day-1/export/sub-Zou00ebK/ses-day1";
    let stem = format!("{session}/eeg/sub-Zou00ebK_ses-day1_task-mindpace");
    assert_eq!(exported["runs"][0]["eeg"], format!("{stem}_eeg.vhdr"));

    let text = |path: String| fs::read_to_string(home.path().join(path)).unwrap();
    let rows = |path| {
        text(path)
            .lines()
            .skip(1)
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        rows(format!("{stem}_events.tsv")),
        [
            "0.5\t0\ttarget\t50",
            "1.25\t0\tresponse\t125",
            "2\t0\tBAD_gap\t200",
            "2.7\t0\tmissed\t270"
        ]
    );
    assert_eq!(
        rows(format!("{session}/events.csv")),
        [
            "1,0.250000,decision,,,,,,,,25,staircase,\"'=1+1, twice\",eeg",
            "2,0.500000,shown,1,recharge,red,1,,,,,,first,eeg",
            "3,1.250000,acknowledged,1,recharge,red,,,,,,,,eeg",
            "4,1.500000,verdict,,,,1,detected,-0.5,,,,,eeg",
            "5,3.700000,shown,2,recharge,red,2,,,,,,first,eeg",
        ]
    );
    assert_eq!(
        rows(format!("{session}/messages.csv")),
        [
            "0.500000,1,false,detected,-0.5,25,false,eeg",
            "3.700000,2,false,,,25,false,eeg"
        ]
    );

    let inspect =
        |path: &str| common::json(mindpace(home.path()).args(["inspect", path, "--json"]));
    let (run, copy) = (inspect("day-1"), inspect(&format!("{stem}_eeg.vhdr")));
    for key in ["sample_rate", "n_samples", "simulated", "channels"] {
        assert_eq!(run[key], copy[key], "{key}");
    }
}

#[test]
fn a_run_within_the_folder_of_an_earlier_one_is_exported_too() {
    let home = tempdir().unwrap();
    for run in ["out", "out/second"] {
        write_run(&home.path().join(run), "p1", &LogSettings::default());
    }
    let exported = common::json(mindpace(home.path()).args(["export", "out", "--json"]));
    let runs = exported["runs"].as_array().unwrap().iter();
    assert!(runs.map(|run| &run["run"]).eq(["out", "out/second"]));
}

#[test]
fn a_dataset_takes_further_runs_and_loses_none() {
    let home = tempdir().unwrap();
    let export =
        || common::json(mindpace(home.path()).args(["export", "runs", "--out", "bids", "--json"]));
    write_run(&home.path().join("runs/a"), "p1", &LogSettings::default());
    export();
    write_run(
        &home.path().join("runs/b"),
        "",
        &LogSettings {
            eeg: false,
            ..LogSettings::default()
        },
    );
    let tables = ["events", "messages"].map(|name| format!("bids/sub-unnamed/ses-b/{name}.csv"));
    assert_eq!(
        export()["runs"],
        json!([{ "run": "runs/b", "eeg": null, "events": tables[0], "messages": tables[1] }])
    );
    assert!(
        refusal(mindpace(home.path()).args(["export", "runs", "--out", "bids"]))
            .contains("nothing replaced")
    );
    assert!(
        refusal(mindpace(home.path()).args(["export", "runs/a", "--subject", "../x"]))
            .contains("letters")
    );
    assert!(refusal(mindpace(home.path()).args(["export", "bids"])).contains("holds no run log"));
}

#[test]
#[ignore = "needs MNE and MNE-BIDS"]
fn mne_finds_the_same_samples_and_onsets() {
    let home = tempdir().unwrap();
    write_run(&home.path().join("runs/made"), "", &LogSettings::default());
    succeed(mindpace(home.path()).args([
        "run",
        "--headless",
        "--tasks",
        "2",
        "--speed",
        "20",
        "--out",
        "runs/live",
    ]));
    succeed(mindpace(home.path()).args(["export", "runs"]));
    let found =
        common::json(python("tests/recordings/mne_peer.py").arg(home.path().join("runs/export")));

    for (name, session) in ["made", "live"].map(|name| (name, &found[name])) {
        let run = home.path().join("runs").join(name);
        let mut recording = RunRecording::open(&run).unwrap();
        let (start_s, recording) = (
            recording.start_s(),
            MemoryRecording::load(&mut recording).unwrap(),
        );
        let info = recording.info();
        assert_eq!(session["rate"], info.sample_rate_hz);
        assert_eq!(
            session["channels"],
            json!(
                info.channels
                    .iter()
                    .map(|channel| &channel.name)
                    .collect::<Vec<_>>()
            )
        );
        let samples = session["samples"]
            .as_array()
            .unwrap()
            .iter()
            .map(|value| value.as_f64().unwrap() as f32);
        assert!(samples.eq(recording.samples().iter().copied()), "{name}");

        // By the scheduler's own events, not by our markers.
        let onsets_s =
            read_events(&run)
                .unwrap()
                .into_iter()
                .filter_map(|event| match event.what {
                    Some(What::Shown(showing)) => showing.onset_s,
                    _ => None,
                });
        let signal_s = 0.0..info.time_of(info.n_samples - 1);
        let onsets_s: Vec<f64> = onsets_s
            .map(|onset_s| onset_s - start_s)
            .filter(|onset_s| signal_s.contains(onset_s))
            .collect();
        let is_showing = |marker: &&Value| marker[1].as_str().unwrap().starts_with("Stimulus/");
        let shown = session["markers"]
            .as_array()
            .unwrap()
            .iter()
            .filter(is_showing);
        let shown_s: Vec<f64> = shown
            .map(|marker| info.time_of(marker[0].as_u64().unwrap()))
            .collect();
        let near = |a: &f64, b: &f64| (a - b).abs() < 0.51 / info.sample_rate_hz;
        assert!(
            shown_s
                .iter()
                .all(|shown_s| onsets_s.iter().any(|onset_s| near(shown_s, onset_s))),
            "{shown_s:?} {onsets_s:?}"
        );
        // On a busy machine a live run can lose EEG, and a showing with it.
        assert!(shown_s.len() == onsets_s.len() || (name == "live" && !info.gaps.is_empty()));
    }
    assert_eq!(
        found["made"]["events"],
        json!([
            [50, "target"],
            [125, "response"],
            [200, "BAD_gap"],
            [270, "missed"]
        ])
    );
}

#[test]
fn similar_and_long_names_get_subjects_of_their_own_and_similar_folders_sessions() {
    let home = tempdir().unwrap();
    let long = "Александра Константиновна Преображенская";
    let runs = [
        ("a/run", "p1-1"),
        ("b/run", "p11"),
        ("c/run", "P11"),
        (long, long),
    ];
    for (folder, name) in runs {
        write_run(&home.path().join(folder), name, &LogSettings::default());
    }
    let exported = common::json(mindpace(home.path()).args(["export", ".", "--json"]));
    let tables = [0, 1, 2].map(|run| exported["runs"][run]["events"].as_str().unwrap());
    let sessions = [
        "sub-p11/ses-run",
        "sub-p11x2/ses-run",
        "sub-p11x2/ses-runx2",
    ];
    assert_eq!(
        tables,
        sessions.map(|path| format!("./export/{path}/events.csv"))
    );
    let header = exported["runs"][3]["eeg"].as_str().unwrap();
    succeed(mindpace(home.path()).args(["inspect", header]));
    assert!(refusal(mindpace(home.path()).args(["export", "."])).contains("nothing replaced"));
}
