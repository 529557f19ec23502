//! Lab Streaming Layer against a pylsl outlet. LSL multicasts, so each test has a network of its own.

use std::{env, path::PathBuf, process::Command};

use mindpace_eeg::{MemoryRecording, OpenOptions, Recording};
use mindpace_nodes::log::RunRecording;
use mindpace_wire::{Heartbeat, Outcome};
use tempfile::TempDir;

use crate::{
    common::{Running, data, in_own_network, json, mindpace, python, refusal, succeed, wait_for},
    station::{self, Log, Station},
};

const RECORDING: &str = "p300/brain-invaders-2012/subject01.vhdr";
const RATE_HZ: f64 = 128.0;
/// What `outlet.py` does: the rate that it delivers, where it starts, and its channels.
const TRUE_RATE_HZ: f64 = RATE_HZ * (1.0 + 100e-6);
const FIRST_SAMPLE: usize = 30 * RATE_HZ as usize;
const CHANNELS: usize = 18;
pub(crate) const LIBRARY_VARIABLE: &str = "MINDPACE_LIBLSL";

/// An outlet whose LSL clock is 1,000 s ahead, and the site time of its first sample.
fn outlet(flags: &[&str]) -> (Running, f64) {
    let script = python("tests/amplifiers/outlet.py");
    let mut command = Command::new("unshare");
    command
        .args(["--time", "--monotonic", "1000", "--fork", "--kill-child"])
        .arg(script.get_program())
        .args(script.get_args());
    command.envs(
        script
            .get_envs()
            .filter_map(|(name, value)| Some((name, value?))),
    );
    let mut running = Running::start(command.arg(data(RECORDING)).args(flags));
    let origin_s = last_number(&running.wait_for_line("origin "));
    (running, origin_s)
}

fn last_number(line: &str) -> f64 {
    line.rsplit(' ')
        .next()
        .and_then(|word| word.parse().ok())
        .expect("the line ends in a number")
}

/// The liblsl that comes with pylsl, found as the manual says.
pub(crate) fn library() -> PathBuf {
    let mut python = Command::new(env::var_os("MINDPACE_PYTHON").unwrap_or("python3".into()));
    succeed(python.args(["-c", "import pylsl.lib; print(pylsl.lib.lib._name)"]))
        .trim()
        .into()
}

pub(crate) fn run_on_lsl(tables: &str) -> (Command, TempDir) {
    let (mut command, folder) = station::command(tables);
    command
        .args(["--eeg", "lsl"])
        .env(LIBRARY_VARIABLE, library());
    (command, folder)
}

#[test]
#[ignore = "needs pylsl, the public recordings and root"]
fn onsets_land_on_their_sample_and_a_killed_outlet_is_unusable_until_it_is_back() {
    in_own_network(|| {
        let (mut sender, origin_s) = outlet(&[]);
        let (mut command, folder) = run_on_lsl("");
        let labels = [
            "--target",
            "S  2",
            "--nontarget",
            "S  1",
            "--pipeline",
            "kirchner2016",
            "--out",
            "model.json",
        ];
        succeed(
            mindpace(folder.path())
                .arg("train")
                .arg(data(RECORDING))
                .args(labels),
        );
        command.args(["--model", "model.json"]);
        let station = Station::start((command, folder));
        sender.wait_for_line("listening");
        station.wait_for_samples(RATE_HZ as u64);
        let onsets_s = [(); 3].map(|()| station.usable_verdict().onset_s);

        wait_for("each onset in the marker stream", || {
            let heard_s: Vec<f64> = sender
                .stdout()
                .lines()
                .filter(|line| line.starts_with("marker target"))
                .map(last_number)
                .collect();
            onsets_s
                .iter()
                .all(|onset_s| {
                    heard_s
                        .iter()
                        .any(|time_s| (time_s - onset_s).abs() < 1.0 / RATE_HZ)
                })
                .then_some(())
        });
        station
            .console
            .wait_until("the skew to be measured", |view| {
                let clocks = view.nodes["acquisition"]
                    .heartbeat
                    .iter()
                    .flat_map(|beat| &beat.clocks);
                clocks
                    .filter(|clock| clock.clock == "amplifier")
                    .any(|clock| (clock.drift_ppm + 100.0).abs() < 30.0)
            });

        let killed_s = station.console.look(|view| view.time_s);
        drop(sender);
        station.wait_for_alarm("No EEG");
        assert_eq!(station.probe().outcome(), Outcome::Unusable);
        let _sender = outlet(&[]);
        station.wait_for_samples(1);
        station.usable_verdict();

        let log = station.finish();
        check_blocks(&log, origin_s, killed_s);
        check_onsets(&log, origin_s, &onsets_s);
    });
}

/// The samples are the recording's, in microvolts, and each block has its true time.
fn check_blocks(log: &Log, origin_s: f64, until_s: f64) {
    let mut recording = mindpace_eeg::open(&data(RECORDING), &OpenOptions::default()).unwrap();
    let recording = MemoryRecording::load(&mut *recording).unwrap();
    let mut errors_s = Vec::new();
    for (block, samples) in log
        .blocks()
        .iter()
        .filter(|(block, _)| block.start_s < until_s)
    {
        let count = samples[CHANNELS - 1];
        let recorded = &recording.samples()[(FIRST_SAMPLE + count as usize) * (CHANNELS - 1)..]
            [..CHANNELS - 1];
        assert!(
            samples
                .iter()
                .zip(recorded)
                .all(|(ours, theirs)| (ours - theirs).abs() < 0.01)
        );
        errors_s.push((block.start_s - origin_s - f64::from(count) / TRUE_RATE_HZ).abs());
    }
    errors_s.sort_by(f64::total_cmp);
    let (median_s, largest_s) = (errors_s[errors_s.len() / 2], errors_s[errors_s.len() - 1]);
    eprintln!(
        "{} blocks are off by {:.3} ms at the median and {:.3} ms at most",
        errors_s.len(),
        1e3 * median_s,
        1e3 * largest_s
    );
    assert!(median_s < 0.002);
    let clocks: Vec<_> = log
        .messages::<Heartbeat>()
        .into_iter()
        .flat_map(|beat| beat.clocks)
        .collect();
    assert!(
        ["lsl", "amplifier"]
            .iter()
            .all(|name| clocks.iter().any(|clock| clock.clock == *name))
    );
}

/// In the run as a recording, each onset's marker is on the sample that was measured then.
fn check_onsets(log: &Log, origin_s: f64, onsets_s: &[f64]) {
    let run = MemoryRecording::load(&mut RunRecording::open(&log.path).unwrap()).unwrap();
    let count_at = |sample: u64| f64::from(run.samples()[(sample as usize + 1) * CHANNELS - 1]);
    let counts: Vec<f64> = run
        .info()
        .markers
        .iter()
        .map(|marker| count_at(marker.sample))
        .collect();
    for onset_s in onsets_s {
        let expected = (onset_s - origin_s) * TRUE_RATE_HZ;
        assert!(
            counts.iter().any(|count| (count - expected).abs() <= 1.0),
            "{expected} is not among {counts:?}"
        );
    }
}

#[test]
#[ignore = "needs pylsl, the public recordings and root"]
fn stamps_in_unix_milliseconds_stop_the_run_with_a_remedy_that_works() {
    in_own_network(|| {
        let _sender = outlet(&["--unix-ms"]);
        let (mut command, _folder) = run_on_lsl("");
        let told = refusal(&mut command);
        assert!(
            told.contains("do not overlap in time") && told.contains("stamps = \"arrival\""),
            "{told}"
        );
        Station::start(run_on_lsl("[eeg]\nstamps = 'arrival'")).wait_for_samples(1);
    });
}

#[test]
#[ignore = "needs pylsl, the public recordings and root"]
fn a_listed_stream_has_its_repeats_dropped_and_is_lost_when_it_falls_silent() {
    in_own_network(|| {
        let mut sender = Running::start(
            python("tests/amplifiers/outlet.py")
                .arg(data(RECORDING))
                .arg("--repeat"),
        );
        sender.wait_for_line("origin ");
        let station = Station::start(run_on_lsl("[eeg]\nmarker_outlet = false"));
        let mut streams = mindpace(&env::temp_dir());
        streams
            .args(["streams", "--json"])
            .env(LIBRARY_VARIABLE, library());
        let stream = wait_for("the stream to be listed", || {
            json(&mut streams)["streams"].get(0).cloned()
        });
        assert_eq!(
            (
                &stream["name"],
                &stream["n_channels"],
                &stream["sample_rate"]
            ),
            (&"Cap".into(), &CHANNELS.into(), &RATE_HZ.into())
        );
        station.console.wait_until("repeats", |view| {
            view.counter("acquisition", "samples_stale") >= Some(12)
        });

        // Its connection stays open, so only the deadline can tell.
        sender.signal("STOP");
        station.wait_for_alarm("No EEG");
        let blocks = station.finish().blocks();
        let counts = blocks
            .iter()
            .flat_map(|(_, samples)| samples.iter().skip(CHANNELS - 1).step_by(CHANNELS));
        assert!(counts.is_sorted_by(|a, b| a < b));
    });
}

#[test]
fn without_liblsl_the_error_says_how_to_get_it() {
    let (mut command, _folder) = station::command("");
    let told = refusal(
        command
            .args(["--eeg", "lsl"])
            .env(LIBRARY_VARIABLE, "no-such-library"),
    );
    assert!(told.contains("pip install pylsl"), "{told}");
}
