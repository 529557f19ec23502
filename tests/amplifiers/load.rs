//! `load` at a size that any machine carries. Its speed is not judged here.

use std::fs;

use crate::common::{json, mindpace, refusal};

#[test]
fn promise_9_load_accounts_for_every_sample() {
    let folder = tempfile::tempdir().unwrap();
    let rows: String = (0..500)
        .map(|count| format!("{},{}\n", count % 11, count % 7))
        .collect();
    fs::write(folder.path().join("eeg.csv"), format!("Cz,Pz\n{rows}")).unwrap();
    let size = [
        "--stations",
        "3",
        "--channels",
        "3",
        "--rate",
        "200",
        "--seconds",
        "3",
    ];
    let result = json(
        mindpace(folder.path())
            .args([
                "load",
                "--json",
                "--recording",
                "eeg.csv",
                "--pipeline",
                "kirchner2016",
            ])
            .args(size),
    );
    let number = |pointer: &str| {
        result
            .pointer(pointer)
            .and_then(|value| value.as_f64())
            .unwrap_or_else(|| panic!("{pointer}: {result}"))
    };

    assert_eq!(number("/samples_sent"), 3.0 * 200.0 * 3.0);
    assert_eq!(
        number("/samples_received") + number("/samples_lost"),
        number("/samples_sent")
    );
    assert!(
        (1.0..=number("/showings")).contains(&number("/verdicts")),
        "{result}"
    );
    for times in ["verdict_latency_ms", "bus_round_trip_ms"] {
        assert!(number(&format!("/{times}/p50")) <= number(&format!("/{times}/p99")));
    }
    assert!(number("/verdict_latency_ms/p50") <= number("/heard_back_ms/p50"));
}

#[test]
fn a_load_beyond_the_limits_is_refused_with_them() {
    let folder = tempfile::tempdir().unwrap();
    let cases = [
        ("--stations 0", "1..=1000"),
        ("--rovers 1001", "1..=1000"),
        ("--seconds nan", "2 to 3600"),
        ("--channels 0", "1 to 1024"),
        ("--rate inf", "20 to 100000"),
        ("--channels 1000 --rate 50000", "values a second"),
        ("--recording absent.vhdr", "absent.vhdr"),
        ("--capacity --stations 1,2", "one number"),
    ];
    for (flags, cause) in cases {
        let told = refusal(mindpace(folder.path()).arg("load").args(flags.split(' ')));
        assert!(told.contains(cause), "{flags}: {told}");
    }
}
