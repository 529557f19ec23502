//! Averages and peaks of real recordings against MNE's.

use std::path::PathBuf;

use tempfile::tempdir;

use crate::{
    common::{data, json, python},
    page::{Page, report},
};

/// Under a hundredth of the responses in these recordings.
const TOLERANCE_UV: f64 = 0.01;

fn assert_agreement(files: &[PathBuf], settings: &[&str]) {
    let folder = tempdir().expect("there is a temporary folder");
    let page = Page::of(
        report(folder.path(), "--no-detector")
            .args(files)
            .args(settings),
    );
    let theirs = json(
        python("tests/reports/mne_averages.py")
            .args(files)
            .args(settings),
    );
    let (waves, mut worst_uv) = (page.table("averages-of-all-channels"), 0.0_f64);
    let theirs = theirs.as_array().expect("it prints a list");
    assert!(theirs.len() >= 8);
    for expected in theirs {
        let names = ["channel", "class"].map(|key| expected[key].as_str().expect("it is named"));
        let number = |value: &serde_json::Value| value.as_f64().expect("it is a number");
        let ours = waves
            .iter()
            .filter(|row| [&row["panel"], &row["series"]] == names);
        let ours: Vec<f64> = ours
            .map(|row| row["amplitude_uv"].parse().expect("it is a number"))
            .collect();
        let wave = expected["wave"].as_array().expect("it is a list");
        assert_eq!(ours.len(), wave.len(), "{names:?}");
        worst_uv = ours
            .iter()
            .zip(wave)
            .fold(worst_uv, |worst, (ours, theirs)| {
                worst.max((ours - number(theirs)).abs())
            });
        for (column, tolerance) in [
            ("epochs", 0.0),
            ("latency_s", 1e-3),
            ("amplitude_uv", TOLERANCE_UV),
        ] {
            let found = page.number("peaks", &names, column);
            assert!(
                (found - number(&expected[column])).abs() <= tolerance,
                "{names:?} {column}: {found} against {}",
                expected[column]
            );
        }
    }
    println!(
        "{} averages are within {worst_uv:.1e} µV of MNE's",
        theirs.len()
    );
    assert!(worst_uv < TOLERANCE_UV);
}

#[test]
#[ignore = "needs the public recordings, and Python with mne"]
fn averages_and_peaks_of_brain_invaders_agree_with_mne() {
    let file = data("p300/brain-invaders-2012/subject01.vhdr");
    let settings = [
        "--target",
        "S  2",
        "--nontarget",
        "S  1",
        "--reference",
        "average",
        "--polarity",
        "positive",
    ];
    assert_agreement(&[file], &settings);
}

#[test]
#[ignore = "needs the public recordings, and Python with mne"]
fn averages_and_peaks_of_a_muse_session_agree_with_mne() {
    let session = data("p300/muse-visual/subject1/session1")
        .read_dir()
        .unwrap();
    let files: Vec<PathBuf> = session.map(|entry| entry.unwrap().path()).collect();
    assert_agreement(
        &files,
        &[
            "--target",
            "2",
            "--nontarget",
            "1",
            "--reference",
            "recorded",
            "--polarity",
            "negative",
        ],
    );
}
