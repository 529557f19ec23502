//! The run log's files.

use std::{fs, path::Path};

use mindpace_eeg::{Gap, MemoryRecording, Recording};
use mindpace_nodes::log::{LogError, LogReader, LogSettings, LogWriter, RunRecording, read_events};
use mindpace_wire::{EegBlock, EegMarker, RunInfo};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::json;
use tempfile::tempdir;

use crate::{
    common::{self, python, repository},
    made::{self, START_S, begin, block, keys, write_run},
};

const FIRST_FILE: &str = "log-0001.mcap";

fn load(run: &Path) -> MemoryRecording {
    MemoryRecording::load(&mut RunRecording::open(run).unwrap()).unwrap()
}

fn assert_is_the_made_run(run: &Path) {
    let recording = load(run);
    let info = recording.info();
    assert_eq!(recording.samples().len(), made::samples().len());
    assert!(
        recording
            .samples()
            .iter()
            .zip(made::samples())
            .all(|(read, made)| (read - made).abs() < 1e-5)
    );
    assert_eq!(
        info.gaps,
        [Gap {
            sample: 200,
            duration_s: 1.0
        }]
    );
    let markers: Vec<_> = info
        .markers
        .iter()
        .map(|marker| (marker.sample, marker.label.as_str()))
        .collect();
    assert_eq!(markers, made::MARKERS);
    assert!(info.simulated && info.warnings.is_empty());
    assert_eq!(read_events(run).unwrap(), made::events());
}

/// The first sample of each block that can be read, and the warnings.
fn blocks_in(run: &Path) -> Result<(Vec<u64>, Vec<String>), LogError> {
    let (mut log, mut firsts) = (LogReader::open(run)?, Vec::new());
    while let Some(block) = log.next_message::<EegBlock>()? {
        firsts.push(block.first_sample);
    }
    Ok((firsts, log.warnings().to_vec()))
}

/// Writes `count` blocks of 40 kB of noise, numbered from 0.
fn write_noise(run: &Path, count: u64, settings: &LogSettings) {
    let mut log = begin(run, "", settings);
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for first_sample in 0..count {
        let mut samples = vec![0_u8; 40_000];
        random.fill(&mut samples[..]);
        let block = EegBlock {
            first_sample,
            samples: samples.into(),
            ..block(0..1, 100.0)
        };
        log.write(&keys().eeg(), START_S, &block).unwrap();
    }
    log.close().unwrap();
}

#[test]
fn a_run_reads_as_a_recording_with_its_gaps_and_without_repeats() {
    let run = tempdir().unwrap();
    write_run(run.path(), "", &LogSettings::default());
    assert_is_the_made_run(run.path());
}

#[test]
fn a_log_of_format_1_always_opens() {
    assert_is_the_made_run(&repository("tests/recordings/fixtures/format-1"));
}

#[test]
fn a_log_is_never_overwritten() {
    let run = tempdir().unwrap();
    write_run(run.path(), "", &LogSettings::default());
    let again = LogWriter::create(run.path(), &RunInfo::default(), &LogSettings::default());
    assert!(matches!(again, Err(LogError::Taken(_))));
    assert_is_the_made_run(run.path());
}

#[test]
fn a_log_is_compressed() {
    let run = tempdir().unwrap();
    let mut log = begin(run.path(), "", &LogSettings::default());
    let block = block(0..100, made::RATE_HZ);
    for _ in 0..500 {
        log.write(&keys().eeg(), START_S, &block).unwrap();
    }
    log.close().unwrap();
    assert!(
        fs::metadata(run.path().join(FIRST_FILE)).unwrap().len() < 50 * block.samples.len() as u64
    );
}

#[test]
fn a_log_is_split_into_files_that_read_together_or_alone() {
    let run = tempdir().unwrap();
    write_noise(
        run.path(),
        120,
        &LogSettings {
            split_mb: 1,
            ..LogSettings::default()
        },
    );
    assert_eq!(blocks_in(run.path()).unwrap(), ((0..120).collect(), vec![]));
    let (second, _) = blocks_in(&run.path().join("log-0002.mcap")).unwrap();
    assert!(second[0] > 0 && second.len() < 60, "{second:?}");
}

#[test]
fn a_torn_or_damaged_file_gives_what_is_whole_and_nothing_else() {
    let run = tempdir().unwrap();
    write_noise(run.path(), 60, &LogSettings::default());
    let path = run.path().join(FIRST_FILE);
    let whole = fs::read(&path).unwrap();
    let mut n_before = 0;
    for place in (10_000..whole.len() - 20_000).step_by(299_993) {
        fs::write(&path, &whole[..place]).unwrap();
        let (torn, warnings) = blocks_in(run.path()).unwrap();
        assert!(torn.iter().copied().eq(0..torn.len() as u64) && torn.len() >= n_before);
        assert!(warnings[0].contains("last whole record"));
        n_before = torn.len();

        let mut damaged = whole.clone();
        damaged[place] ^= 1;
        fs::write(&path, damaged).unwrap();
        assert_eq!(blocks_in(run.path()).unwrap(), (torn, warnings));
    }
    assert!(n_before >= 20, "{n_before}");
    fs::write(&path, &whole[..20]).unwrap();
    assert!(matches!(blocks_in(run.path()), Err(LogError::NotARun(_))));
}

#[test]
fn a_lower_rate_keeps_signal_and_markers_at_their_times() {
    let run = tempdir().unwrap();
    let mut log = begin(
        run.path(),
        "",
        &LogSettings {
            eeg_min_rate_hz: Some(100.0),
            ..LogSettings::default()
        },
    );
    // Most blocks are too short to hold a sample of the lower rate.
    for first in (0..2000).step_by(4) {
        let marked = (1000..1020).contains(&first);
        let markers = marked
            .then(|| EegMarker {
                sample: first,
                label: first.to_string(),
            })
            .into_iter()
            .collect();
        log.write(
            &keys().eeg(),
            START_S,
            &EegBlock {
                markers,
                ..block(first..first + 4, 1000.0)
            },
        )
        .unwrap();
    }
    log.close().unwrap();
    let start_s = RunRecording::open(run.path()).unwrap().start_s() - START_S;
    let recording = load(run.path());
    let info = recording.info();
    assert_eq!(
        (info.sample_rate_hz, info.gaps.len(), info.markers.len()),
        (100.0, 0, 5)
    );
    for (index, sample) in recording.samples().chunks(2).enumerate().skip(50) {
        let [sine, _] = made::signal(start_s + index as f64 / 100.0);
        assert!(
            (sample[0] - sine).abs() < 0.5,
            "{index}: {sample:?} and {sine}"
        );
    }
    for marker in &info.markers {
        let time_s = marker.label.parse::<f64>().unwrap() / 1000.0;
        assert!(
            (start_s + marker.onset_s - time_s).abs() < 0.0051,
            "{marker:?}"
        );
    }
}

#[test]
fn a_site_can_keep_no_eeg() {
    let run = tempdir().unwrap();
    write_run(
        run.path(),
        "",
        &LogSettings {
            eeg: false,
            ..LogSettings::default()
        },
    );
    assert_eq!(blocks_in(run.path()).unwrap(), (vec![], vec![]));
    assert_eq!(read_events(run.path()).unwrap(), made::events());
    let refusal = common::refusal(common::mindpace(run.path()).args(["inspect", "."]));
    assert!(refusal.contains("holds no EEG"), "{refusal}");
}

#[test]
#[ignore = "needs Python's mcap"]
fn pythons_mcap_decodes_a_log_by_its_own_schemas() {
    let run = tempdir().unwrap();
    write_run(run.path(), "p01", &LogSettings::default());
    let read =
        common::json(python("tests/recordings/mcap_peer.py").arg(run.path().join(FIRST_FILE)));
    let counts =
        json!({ "mindpace.v1.RunInfo": 1, "mindpace.v1.EegBlock": 16, "mindpace.v1.Event": 10 });
    assert_eq!(
        read,
        json!({ "counts": counts, "operator": "p01", "channels": ["Cz", "Pz"] })
    );
}
