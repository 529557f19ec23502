//! Reports on recordings with a known response.

use std::{fmt::Write, fs, path::Path};

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use tempfile::tempdir;

use crate::{
    common::refusal,
    page::{Page, report},
};

const CAP: &str = "Pz Cz Fz Oz P3 P4 CPz POz Fp1 Fp2 TP9 TP10 C3 C4 PO7 PO8 F3 F4 F7 F8 T7 T8 P7 P8 O1 O2 FC1 FC2 FC5 FC6 CP1 CP2 \
    CP5 CP6 AF3 AF4 AF7 AF8 F1 F2 F5 F6 FT7 FT8 FT9 FT10 FC3 FC4 C1 C2 C5 C6 TP7 TP8 CP3 CP4 P1 P2 P5 P6 PO3 PO4 PO9 PO10";
const LABELS: &str = "--target rare --nontarget common";

/// Seventy stimuli at 100 Hz, every third one rare, with 20 µV at 0.4 s on the first channel.
/// A blink of 400 µV follows the fourth stimulus, which is rare.
fn write_oddball(path: &Path, channels: usize, rare: &str, seed: u64) {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let names: Vec<&str> = CAP.split_whitespace().take(channels).collect();
    let mut text = format!("time,{},marker\n", names.join(","));
    for row in 0..9120 {
        let (stimulus, since_s) = (row / 120 - 3, f64::from(row % 120) / 100.0);
        let label = match stimulus {
            ..0 | 70.. => "",
            _ if stimulus % 3 == 0 => rare,
            _ => "common",
        };
        let bump = (-((since_s - 0.4) / 0.06).powi(2)).exp();
        write!(text, "{}", f64::from(row) / 100.0).expect("a string takes it");
        for channel in 0..channels {
            let size_uv = match channel {
                0 if label == rare => 20.0,
                1 if stimulus == 3 => 400.0,
                _ => 0.0,
            };
            write!(text, ",{:.1}", size_uv * bump + rng.random_range(-3.0..3.0))
                .expect("a string takes it");
        }
        text += &format!(",{}\n", if row % 120 == 0 { label } else { "" });
    }
    fs::write(path, text).expect("the folder is writable");
}

#[test]
fn every_figure_is_drawn_legibly_and_counts_its_rejections_with_4_16_and_64_channels() {
    for channels in [4, 16, 64] {
        let folder = tempdir().unwrap();
        write_oddball(&folder.path().join("a.csv"), channels, "rare", 1);
        let page = Page::of(&mut report(
            folder.path(),
            &format!("a.csv {LABELS} --reference recorded --pipeline cecotti2011"),
        ));
        let peak = |column| page.number("peaks", &["Pz", "target"], column);
        assert!(
            (peak("amplitude_uv") - 20.0).abs() < 1.5 && (peak("latency_s") - 0.4).abs() < 0.015
        );
        assert_eq!([peak("epochs"), peak("rejected")], [23.0, 1.0]);
        assert!(page.number("detection", &[], "auc") > 0.9);
        let averages = [
            "average-at-pz",
            "all-channels",
            "single-trials",
            "potentials-over",
            "r2-over-the-scalp",
            "r2-over-channels",
            "time-and-frequency",
            "erd-and-ers-at",
            "erd-and-ers-over",
        ];
        for figure in averages {
            assert!(
                page.svg(figure)
                    .contains("target 23 (1), non-target 46 (0)"),
                "{figure}"
            );
        }
        for figure in [
            "roc-curve",
            "calibration",
            "relies-on",
            "spatial-patterns",
            "learning-curve",
        ] {
            assert!(
                page.svg(figure).contains("24 targets and 46 others"),
                "{figure}"
            );
        }
        assert_eq!(page.table("potentials-over").len(), 2 * 6 * channels);
        assert!(!page.html.contains("Simulated data"));
    }
}

#[test]
fn recordings_are_pooled_and_a_new_report_replaces_only_its_own_files() {
    let folder = tempdir().unwrap();
    write_oddball(&folder.path().join("a.csv"), 4, "rare", 1);
    write_oddball(&folder.path().join("b.csv"), 4, "rare", 2);
    let page = Page::of(&mut report(
        folder.path(),
        &format!("a.csv b.csv {LABELS} --pipeline cecotti2011 --out new/r.html"),
    ));
    assert_eq!(page.number("peaks", &["Pz", "target"], "epochs"), 46.0);
    assert!(
        page.table("transfer")
            .iter()
            .all(|row| row["auc"].parse::<f64>().unwrap() > 0.9)
    );

    let (stale, own) = (
        page.file("transfer", ".svg"),
        folder.path().join("new/r_files/figure-notes.csv"),
    );
    fs::write(&own, "mine").unwrap();
    Page::of(&mut report(
        folder.path(),
        &format!("a.csv {LABELS} --no-detector --out new/r.html"),
    ));
    assert!(own.exists() && !stale.exists());
}

#[test]
fn without_labels_markers_are_averaged_and_their_text_stays_text() {
    let (folder, label) = (tempdir().unwrap(), "=<script>alert(1)</script>");
    write_oddball(&folder.path().join("a.csv"), 1, label, 1);
    let page = Page::of(report(folder.path(), "a.csv --title").arg(label));
    assert!(!page.html.contains("<script>alert") && page.html.contains("&lt;script&gt;alert"));
    assert_eq!(
        page.number("peaks", &[&format!("'{label}")], "epochs"),
        24.0
    );
}

#[test]
fn a_recording_whose_epochs_are_all_rejected_names_the_cause() {
    let folder = tempdir().unwrap();
    write_oddball(&folder.path().join("a.csv"), 4, "rare", 1);
    let page = Page::of(&mut report(
        folder.path(),
        &format!("a.csv {LABELS} --reject 1 --no-detector"),
    ));
    let warning = page.printed["warnings"][0].as_str().unwrap();
    assert!(
        warning.contains("70 of 70 epochs were rejected") && warning.contains("Pz (70)"),
        "{warning}"
    );
}

#[test]
fn bad_input_is_refused_with_its_cause_and_nothing_is_overwritten() {
    let folder = tempdir().unwrap();
    write_oddball(&folder.path().join("a.csv"), 4, "rare", 1);
    write_oddball(&folder.path().join("b.csv"), 2, "rare", 1);
    fs::create_dir(folder.path().join("empty")).unwrap();
    fs::write(folder.path().join("other.json"), "{}").unwrap();
    fs::write(folder.path().join("study.json"), r#"{"version": 99}"#).unwrap();
    let before = fs::read(folder.path().join("a.csv")).unwrap();
    for (words, cause) in [
        ("nowhere.vhdr", "nowhere.vhdr"),
        ("empty", "holds no run"),
        ("other.json", "not a sweep"),
        ("study.json", "version is 99"),
        ("study.json --target rare", "[analysis]"),
        ("a.csv ./a.csv", "twice"),
        ("a.csv b.csv", "b.csv"),
        ("a.csv --target odd", "rare"),
        ("a.csv --target rare --nontarget rare", "two classes"),
        ("a.csv --channel Xz", "Xz"),
        ("a.csv --band 30,1", "--band"),
        ("a.csv --epoch nan,1", "--epoch"),
        ("a.csv --reference mastoids", "TP9"),
        ("a.csv --out a.csv", "not a page"),
        ("a.csv --out empty", "is a folder"),
    ] {
        let stderr = refusal(&mut report(folder.path(), words));
        assert!(stderr.contains(cause), "{words}: {stderr}");
    }
    assert_eq!(fs::read(folder.path().join("a.csv")).unwrap(), before);
    assert!(!folder.path().join("report.html").exists());
}
