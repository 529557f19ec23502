//! Training and testing the workload index.

use std::{f64::consts::TAU, fmt::Write, fs, path::Path, process::Command};

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::{
    auc,
    common::{data, json, mindpace, refusal},
};

/// Four blocks of 40 s with a marker at the start of each: baseline, work, rest, work. Work halves
/// three rhythms on the first channel.
fn write_blocks(path: &Path, seed: u64, gain: f64) {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut text = "timestamps,TP9,AF7,AF8,TP10,Marker\n".to_owned();
    for row in 0..160 * 128 {
        let (time_s, label) = (
            f64::from(row) / 128.0,
            [3, 2, 1, 2][row as usize / (40 * 128)],
        );
        let waves = [6.0, 10.0, 20.0].map(|hz| (TAU * hz * time_s).sin());
        let rhythm = waves.iter().sum::<f64>() * if label == 2 { 5.0 } else { 10.0 };
        write!(text, "{:.4}", 1.5e9 + time_s).unwrap();
        for channel in 0..4 {
            let own = if channel == 0 { rhythm } else { 0.0 };
            write!(
                text,
                ",{:.2}",
                gain * (own + random.random_range(-15.0..15.0))
            )
            .unwrap();
        }
        writeln!(text, ",{}", if row % (40 * 128) == 0 { label } else { 0 }).unwrap();
    }
    fs::write(path, text).unwrap();
}

fn labelled(folder: &Path, words: &str) -> Command {
    let mut command = crate::labelled(folder, words);
    command.env("RAYON_NUM_THREADS", "1");
    command
}

#[test]
fn markers_that_only_begin_blocks_train_a_model_that_a_baseline_carries_to_another_amplifier() {
    let folder = tempfile::tempdir().unwrap();
    let run = |words| json(&mut labelled(folder.path(), words));
    write_blocks(&folder.path().join("a.csv"), 1, 1.0);
    write_blocks(&folder.path().join("b.csv"), 2, 3.0);
    let trained = run("train a.csv --pipeline workload --baseline 3 --out w.model");
    assert_eq!([&trained["n_targets"], &trained["n_standards"]], [20, 10]);
    assert!(auc(&trained) > 0.95 && trained["workload_dprime"].as_f64() > Some(2.0));
    let accuracy = |words| run(words)["balanced_accuracy"].as_f64().unwrap();
    assert!(accuracy("evaluate b.csv --model w.model --baseline 3") > 0.85);
    assert!(accuracy("evaluate b.csv --model w.model") < 0.7);
    let single = run("evaluate b.csv --model w.model --markers-begin windows");
    assert_eq!(single["epochs"].as_array().unwrap().len(), 3);

    for (words, expected) in [
        (
            "train a.csv --out m --baseline 3",
            "add --pipeline workload",
        ),
        (
            "train a.csv --out m --pipeline workload --baseline 9",
            "no marker is labelled \"9\"",
        ),
    ] {
        let stderr = refusal(&mut labelled(folder.path(), words));
        assert!(stderr.contains(expected), "{words}: {stderr}");
    }
    for (words, expected) in [
        (
            "train a.csv --out m --pipeline workload --target 2",
            "those of rest with --nontarget",
        ),
        (
            "run --headless --model w.model",
            "pass it with --workload-model",
        ),
    ] {
        let stderr = refusal(mindpace(folder.path()).args(words.split(' ')));
        assert!(stderr.contains(expected), "{words}: {stderr}");
    }
}

#[test]
#[ignore = "needs the public workload recordings"]
fn the_workload_index_holds_on_people_who_were_left_out() {
    let folder = tempfile::tempdir().unwrap();
    let files = fs::read_dir(data("workload"))
        .unwrap()
        .map(|it| it.unwrap().path());
    let mut headers =
        Vec::from_iter(files.filter(|it| it.extension().is_some_and(|it| it == "vhdr")));
    headers.sort();
    for (flags, least) in [(&[][..], 0.77), (&["--baseline", "baseline"], 0.86)] {
        let words = "evaluate --pipeline workload --scheme leave-one-out --target work --nontarget rest --json";
        let mut command = mindpace(folder.path());
        let mean = auc(&json(
            command.args(words.split(' ')).args(flags).args(&headers),
        ));
        assert!(mean >= least, "{flags:?}: {mean}");
    }
}
