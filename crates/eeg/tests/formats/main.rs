//! Each format, on small files that the tests make.
#![allow(clippy::unwrap_used, reason = "the helpers of tests")]

mod brainvision;
mod channels;
mod contract;
mod edf;
mod names;
mod rda;
mod tables;
mod xdf;

use std::{
    env, fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::Path,
};

use mindpace_eeg::{ChannelKind, Error, Info, LabelMatcher, OpenOptions, open};
use proptest::{
    collection::vec,
    prelude::*,
    sample::Index,
    test_runner::{Config, RngSeed},
};

type Read = Result<(Info, Vec<f32>), Error>;

/// Writes the files, and reads the first twice, in blocks of different lengths.
fn read_files(files: &[(&str, &[u8])], options: &OpenOptions) -> Read {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        fs::write(folder.path().join(name), bytes).unwrap();
    }
    let target = match files[0].0.rsplit('.').next().unwrap() {
        "vhdr" | "eeg" => "brainvision",
        "bdf" => "edf",
        other => other,
    };
    keep_as_seed(
        target,
        &files
            .iter()
            .map(|file| file.1)
            .collect::<Vec<_>>()
            .join(&b'\x0c'),
    );
    let mut recording = open(&folder.path().join(files[0].0), options)?;
    let samples = contract::read_checked(recording.as_mut(), 7)?;
    recording.rewind()?;
    let again = contract::read_checked(recording.as_mut(), usize::MAX)?;
    assert!(
        samples
            .iter()
            .map(|value| value.to_bits())
            .eq(again.iter().map(|value| value.to_bits()))
    );
    Ok((recording.info().clone(), samples))
}

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Read {
    read_files(&[(name, bytes.as_ref())], &OpenOptions::default())
}

/// Leaves an input for the fuzzer, where `tests/fuzz/run` asks for that.
fn keep_as_seed(target: &str, bytes: &[u8]) {
    if let Some(corpus) = env::var_os("MINDPACE_FUZZ_SEEDS") {
        let mut hasher = DefaultHasher::new();
        bytes.hash(&mut hasher);
        let folder = Path::new(&corpus).join(target);
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join(hasher.finish().to_string()), bytes).unwrap();
    }
}

#[track_caller]
fn assert_refused(read: Read, words: &str) {
    let error = read.map(|(info, _)| info).unwrap_err().to_string();
    assert!(error.contains(words), "{error}");
}

#[track_caller]
fn assert_warns(info: &Info, words: &str) {
    assert!(
        info.warnings.iter().any(|warning| warning.contains(words)),
        "{:?}",
        info.warnings
    );
}

fn markers(info: &Info) -> Vec<(u64, &str)> {
    info.markers
        .iter()
        .map(|marker| (marker.sample, marker.label.as_str()))
        .collect()
}

fn names(info: &Info) -> Vec<&str> {
    info.channels
        .iter()
        .map(|channel| channel.name.as_str())
        .collect()
}

fn eeg_names(info: &Info) -> Vec<&str> {
    let eeg = (info.channels.iter()).filter(|channel| channel.kind == ChannelKind::Eeg);
    eeg.map(|channel| channel.name.as_str()).collect()
}

/// The samples of the markers that a user's label finds.
fn found_at(info: &Info, label: &str) -> Vec<u64> {
    let found = LabelMatcher::new([label]).select(&info.markers);
    found.iter().map(|marker| marker.sample).collect()
}

/// Each gap's sample, and its duration in whole milliseconds.
fn gaps(info: &Info) -> Vec<(u64, u64)> {
    info.gaps
        .iter()
        .map(|gap| (gap.sample, (gap.duration_s * 1e3).round() as u64))
        .collect()
}

fn seeded() -> Config {
    Config {
        cases: 64,
        rng_seed: RngSeed::Fixed(2016),
        failure_persistence: None,
        ..Config::default()
    }
}

/// The file with a few bytes changed, and perhaps cut short.
fn damaged(file: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
    let byte = prop_oneof![
        any::<u8>(),
        proptest::sample::select(b"0199-,.\n\0\xff".to_vec())
    ];
    (vec((any::<Index>(), byte), 0..5), any::<Option<Index>>()).prop_map(move |(changes, cut)| {
        let mut file = file.clone();
        for (place, byte) in changes {
            *place.get_mut(&mut file) = byte;
        }
        file.truncate(cut.map_or(usize::MAX, |cut| cut.index(file.len())));
        file
    })
}

/// An error names the file. That there is no panic, and the contract, are checked by reading.
fn assert_read_or_refused(read: Read) {
    if let Err(error) = read {
        assert!(error.to_string().contains("/a."), "{error}");
    }
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}
