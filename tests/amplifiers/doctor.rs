//! What `doctor` and a run make of an LSL stream's description, its rate and its faults.

use std::env;

use mindpace_eeg::{MemoryRecording, Recording};
use mindpace_nodes::log::RunRecording;
use serde_json::Value;

use crate::{
    common::{Running, in_own_network, mindpace, python},
    lsl::{LIBRARY_VARIABLE, library, run_on_lsl},
    station::Station,
};

fn headset(flags: &[&str]) -> Running {
    let mut sender = Running::start(python("tests/amplifiers/headset.py").args(flags));
    sender.wait_for_line("sending");
    sender
}

/// Whether all is ready, and a line for each finding on the amplifier with its grade.
fn examine(flags: &[&str]) -> (bool, String) {
    let _sender = headset(flags);
    let mut doctor = mindpace(&env::temp_dir());
    doctor.args(["doctor", "--eeg", "lsl", "--json"]);
    let mut running = Running::start(doctor.env(LIBRARY_VARIABLE, library()));
    let is_ready = running.wait().success();
    let result: Value = serde_json::from_str(&running.stdout()).unwrap();
    let findings = result["findings"].as_array().unwrap().iter();
    let lines = findings
        .filter(|finding| finding["area"] == "amplifier")
        .map(|finding| format!("{} {}\n", finding["grade"], finding["text"]));
    (is_ready, lines.collect::<String>().replace('"', ""))
}

#[test]
#[ignore = "needs pylsl and root"]
fn a_sound_stream_is_ready_at_its_true_rate() {
    in_own_network(|| {
        let (is_ready, told) = examine(&[]);
        assert!(is_ready && told.contains("about 250 samples"), "{told}");
        assert!(told.contains("good 2 of 2 channels are good"), "{told}");
    });
}

#[test]
#[ignore = "needs pylsl and root"]
fn constant_electrodes_and_a_wrong_rate_are_faults() {
    in_own_network(|| {
        let (is_ready, told) = examine(&["--constant", "--declare", "500"]);
        assert!(
            !is_ready && told.contains("fault 0 of 2 channels"),
            "{told}"
        );
        let is_about_rate = |line: &str| line.starts_with("fault") && line.contains("not 500");
        assert!(told.lines().any(is_about_rate), "{told}");
    });
}

#[test]
#[ignore = "needs pylsl and root"]
fn a_stream_that_would_stop_a_run_is_a_fault() {
    in_own_network(|| {
        let (is_ready, told) = examine(&["--unix"]);
        assert!(
            !is_ready && told.contains("fault a run would stop"),
            "{told}"
        );
        assert!(told.contains("do not overlap in time"), "{told}");
    });
}

#[test]
#[ignore = "needs pylsl and root"]
fn a_run_keeps_the_types_units_and_codes_of_its_stream() {
    in_own_network(|| {
        let _sender = headset(&[]);
        let station = Station::start(run_on_lsl("[eeg]\nmarker_outlet = false"));
        station.wait_for_samples(300);
        let log = station.finish();
        let run = MemoryRecording::load(&mut RunRecording::open(&log.path).unwrap()).unwrap();
        let details = run.channel_details().into_iter();
        let described = details.map(|it| format!("{} {}", it.channel_type.bids_name(), it.unit));
        assert_eq!(
            described.collect::<Vec<_>>(),
            ["EEG µV", "EEG µV", "EOG µV", "MISC g", "TRIG "]
        );
        assert!((5.0..100.0).contains(&run.samples()[0]) && run.samples()[3] == 1.0);
        assert!(run.info().markers.iter().any(|marker| marker.label == "7"));
    });
}
