use std::f64::consts::TAU;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{Condition::*, *};

/// Three seconds of one channel for each fault.
fn faults(rate_hz: f64) -> Vec<f32> {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let sample = |index: u32| {
        let wave = |hz: f64| (TAU * hz * f64::from(index) / rate_hz).sin() as f32;
        let eeg = random.random_range(-20.0..20.0);
        [
            30_000.0 + eeg,
            eeg + 600.0 * wave(50.1),
            eeg + 80.0 * wave(60.0),
            20.0 * eeg,
            187_500.0,
            (eeg + 3000.0 * wave(7.0)).clamp(-1000.0, 1000.0),
            0.0,
            if index == (2.5 * rate_hz) as u32 + 1 {
                f32::NAN
            } else {
                eeg
            },
            eeg,
        ]
    };
    (0..(3.0 * rate_hz) as u32).flat_map(sample).collect()
}

fn monitor(rate_hz: f64) -> QualityMonitor {
    QualityMonitor::new(&["Cz"; 9], rate_hz, 5.0)
}

#[test]
fn each_fault_is_named_at_any_rate() {
    for rate_hz in [128.0, 256.0, 1000.0, 5000.0] {
        let mut monitor = monitor(rate_hz);
        monitor.push(&faults(rate_hz));
        let recent = monitor.recent();
        let conditions: Vec<_> = recent.iter().map(|channel| channel.condition).collect();
        assert_eq!(
            conditions,
            [
                Good, Mains, Mains, Noisy, Railed, Railed, Flat, NotANumber, Good
            ],
            "{rate_hz} Hz"
        );
        assert!((recent[0].rms_uv - 11.5).abs() < 2.0);
    }
}

#[test]
fn a_stretch_is_judged_alike_whatever_the_blocks_and_whatever_follows() {
    let samples = faults(1000.0);
    let (mut whole, mut pieced) = (monitor(1000.0), monitor(1000.0));
    whole.push(&samples);
    samples[..2501 * 9]
        .chunks(7 * 9)
        .for_each(|block| pieced.push(block));
    assert_eq!(whole.assess(1450..2501), pieced.assess(1450..2501));
    assert_eq!(whole.assess(1450..2501)[7].condition, Good);
    assert_eq!(whole.assess(1450..2502)[7].condition, NotANumber);
}

#[test]
fn blinks_are_counted_through_mains() {
    let mut monitor = QualityMonitor::new(&["Fp1", "Oz"], 256.0, 1.0);
    for time_s in (0..256 * 20).map(|index| f64::from(index) / 256.0) {
        let blink = 150.0 * (-((time_s % 4.0 - 2.0) / 0.1).powi(2)).exp();
        monitor.push(&[
            (800.0 + blink + 200.0 * (TAU * 50.0 * time_s).sin()) as f32,
            0.0,
        ]);
    }
    assert_eq!(monitor.blinks(), 5);
}
