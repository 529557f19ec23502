use std::f64::consts::TAU;

use mindpace_eeg::{Channel, Gap, Info, MemoryRecording};

use super::*;

const ONSETS_S: [f64; 6] = [40.0, 75.0, 110.0, 145.0, 180.0, 215.0];

/// 8 µV at 0.4 s after each onset.
fn wave(time_s: f64) -> f64 {
    ONSETS_S
        .iter()
        .map(|onset_s| 8.0 * (-((time_s - onset_s - 0.4) / 0.06).powi(2)).exp())
        .sum()
}

fn recording(rate_hz: f64, gaps: Vec<Gap>, signal: impl Fn(f64) -> [f64; 2]) -> MemoryRecording {
    let n_samples = (240.0 * rate_hz) as u64;
    let samples = (0..n_samples)
        .flat_map(|sample| signal(sample as f64 / rate_hz))
        .map(|value| value as f32);
    let channels = ["Fz", "Pz"].map(Channel::named).to_vec();
    MemoryRecording::new(
        Info {
            sample_rate_hz: rate_hz,
            n_samples,
            channels,
            gaps,
            ..Info::default()
        },
        samples.collect(),
    )
}

fn average(settings: &ErpSettings, mut recording: MemoryRecording, onsets_s: &[f64]) -> Erps {
    let rate_hz = recording.info().sample_rate_hz;
    let onsets: Vec<Onset> = onsets_s
        .iter()
        .map(|onset_s| Onset {
            sample: (onset_s * rate_hz) as u64,
            class: 0,
            interval: None,
        })
        .collect();
    let mut erps = Erps::new(settings, recording.info(), &["target"]).unwrap();
    erps.add(&mut recording, &onsets).unwrap();
    erps
}

#[test]
fn a_peak_keeps_its_time_and_size_under_offset_drift_and_mains_at_any_rate() {
    for rate_hz in [125.0, 500.0, 2500.0] {
        let signal = |time_s: f64| {
            [
                0.0,
                wave(time_s) + 5000.0 + 3.0 * time_s + 20.0 * (TAU * 50.0 * time_s).sin(),
            ]
        };
        let erps = average(
            &ErpSettings::default(),
            recording(rate_hz, Vec::new(), signal),
            &ONSETS_S,
        );
        let potentials = &erps.classes[0].potentials;
        let [latency_s, amplitude_uv] = erps
            .peak(potentials.mean().row(erps.montage.focus))
            .unwrap();
        assert_eq!(potentials.count(), ONSETS_S.len());
        assert!(
            (latency_s - 0.4).abs() < 0.005 && (amplitude_uv - 8.0).abs() < 0.1,
            "{amplitude_uv} at {latency_s}"
        );
    }
}

#[test]
fn epochs_that_are_too_large_broken_or_cut_short_are_counted_as_rejected() {
    let signal = |time_s: f64| match time_s {
        75.2..75.4 => [300.0, 0.0],
        110.5..110.6 => [0.0, f64::NAN],
        _ => [0.0, wave(time_s)],
    };
    let gaps = [14_550, 14_551]
        .map(|sample| Gap {
            sample,
            duration_s: 1.0,
        })
        .to_vec();
    let onsets_s = [&ONSETS_S[..], &[0.02, 145.5, 239.5, 300.0]].concat();
    let erps = average(
        &ErpSettings::default(),
        recording(100.0, gaps, signal),
        &onsets_s,
    );
    assert_eq!(
        (erps.classes[0].potentials.count(), erps.classes[0].rejected),
        (3, 7)
    );
    assert_eq!(erps.rejections, [1, 0]);
    assert!(
        erps.classes[0]
            .potentials
            .mean()
            .iter()
            .all(|value| value.is_finite())
    );
}

#[test]
fn the_common_average_restores_the_recordings_reference() {
    let settings = ErpSettings {
        reference: Reference::Average,
        recording_reference: Some("FCz".into()),
        ..ErpSettings::default()
    };
    let erps = average(
        &settings,
        recording(100.0, Vec::new(), |time_s| [0.0, 3.0 * wave(time_s)]),
        &ONSETS_S,
    );
    assert_eq!(erps.montage.channels, ["Fz", "Pz", "FCz"]);
    let at_peak = window_means(
        erps.classes[0].potentials.mean().view(),
        &erps.times_s,
        [0.4, 0.4],
    );
    assert!(
        at_peak
            .iter()
            .zip([-8.0, 16.0, -8.0])
            .all(|(found, expected)| (found - expected).abs() < 0.2),
        "{at_peak:?}"
    );
}

#[test]
fn a_rhythm_at_half_its_amplitude_has_lost_three_quarters_of_its_power() {
    let signal = |time_s: f64| {
        let is_suppressed = ONSETS_S
            .iter()
            .any(|onset_s| (0.3..2.0).contains(&(time_s - onset_s)));
        [
            0.0,
            (TAU * 11.0 * time_s).sin() * if is_suppressed { 5.0 } else { 10.0 }
                + 10.0 * (TAU * 19.0 * time_s).sin(),
        ]
    };
    let settings = ErpSettings {
        rhythms_hz: vec![[9.0, 13.0], [17.0, 21.0]],
        ..ErpSettings::default()
    };
    let erps = average(&settings, recording(200.0, Vec::new(), signal), &ONSETS_S);
    let change = |band: usize| {
        window_means(
            Group::of("", &erps).averages[0].power_changes[band]
                .mean
                .view(),
            &erps.power_times_s,
            [0.6, 1.0],
        )[1]
    };
    assert!(
        (change(0) + 75.0).abs() < 2.0 && change(1).abs() < 2.0,
        "{} and {}",
        change(0),
        change(1)
    );
}
