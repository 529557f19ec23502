use std::f64::consts::TAU;

use proptest::{prelude::*, test_runner::RngSeed};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;

const DECIMATE: Stage = Stage::Decimate { min_rate_hz: 100.0 };
const AVERAGE: Stage = Stage::Reference {
    channels: Vec::new(),
};
const BAND: Stage = Stage::Butterworth {
    order: 4,
    high_pass_hz: Some(0.1),
    low_pass_hz: Some(12.0),
};
const FIR: Stage = Stage::Fir {
    length_s: 0.05,
    high_pass_hz: None,
    low_pass_hz: Some(20.0),
};

fn chain(stages: &[Stage], n_channels: usize, rate_hz: f64) -> Chain {
    let names: Vec<_> = (0..n_channels)
        .map(|channel| format!("E{channel}"))
        .collect();
    Chain::new(stages, &names, rate_hz).unwrap()
}

fn sine(hz: f64, rate_hz: f64, seconds: f64) -> Vec<f32> {
    (0..(seconds * rate_hz) as u32)
        .map(|index| (TAU * hz * f64::from(index) / rate_hz).sin() as f32)
        .collect()
}

fn largest(values: impl IntoIterator<Item = f32>) -> f32 {
    values.into_iter().map(f32::abs).fold(0.0, f32::max)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_size_of_blocks_changes_no_bit(
        stages in prop::collection::vec(prop::sample::select(vec![DECIMATE, AVERAGE, BAND, FIR, Stage::Resample { rate_hz: 77.7 }]), 0..4),
        n_channels in 1..20_usize,
        rate_hz in 50.0..3000.0,
        seed: u64,
    ) {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut samples: Vec<f32> = (0..1500 * n_channels).map(|_| random.random_range(2000.0..2100.0)).collect();
        for index in [0, n_channels, 700, 701] {
            samples[index] = f32::NAN;
        }
        let mut chain = chain(&stages, n_channels, rate_hz);
        let whole = chain.process(&samples).to_vec();
        chain.reset();
        let (mut pieced, mut rest) = (Vec::new(), &samples[..]);
        while !rest.is_empty() {
            let length = rest.len().min(random.random_range(0..40) * n_channels);
            pieced.extend_from_slice(chain.process(rest.split_off(..length).unwrap()));
        }
        prop_assert!(whole.iter().all(|value| value.is_finite()));
        prop_assert!(whole == pieced);
    }
}

#[test]
fn an_offset_of_100_mv_leaves_no_transient_at_5_khz() {
    // Multiples of 1/128, which `f32` also holds exactly beside the offset.
    let signal: Vec<f32> = sine(3.0, 5000.0, 20.0)
        .iter()
        .map(|value| (value * 1280.0).round() / 128.0)
        .collect();
    let offset: Vec<f32> = signal.iter().map(|value| value + 100_000.0).collect();
    for stages in [&[BAND][..], &[DECIMATE, BAND]] {
        let [plain, shifted] =
            [&signal, &offset].map(|samples| chain(stages, 1, 5000.0).process(samples).to_vec());
        assert!(largest(plain.iter().zip(&shifted).map(|(a, b)| a - b)) < 1e-4);
        assert!((largest(plain[plain.len() / 2..].iter().copied()) - 10.0).abs() < 0.1);
    }
}

#[test]
fn a_change_of_rate_keeps_its_band_on_time_and_stops_aliases() {
    let resample = |rate_hz| Stage::Resample { rate_hz };
    for (stages, from_hz, band) in [
        (vec![DECIMATE], 5000.0, 0.25),
        (vec![DECIMATE], 256.0, 0.25),
        (
            vec![
                Stage::Decimate {
                    min_rate_hz: 1000.0,
                },
                DECIMATE,
            ],
            1000.0,
            0.25,
        ),
        (vec![resample(25.0)], 5000.0, 0.35),
        (vec![resample(32.0)], 250.9, 0.35),
        (vec![resample(200.0)], 128.0, 0.35),
    ] {
        let mut chain = chain(&stages, 1, from_hz);
        let (to_hz, delay_s) = (chain.output_rate_hz(), chain.delay_s());
        let lower_hz = to_hz.min(from_hz);
        let mut error = |hz: f64, gain: f64| {
            chain.reset();
            let output = chain
                .process(&sine(hz, from_hz, 3.0))
                .iter()
                .zip(0..)
                .skip(to_hz as usize);
            largest(output.map(|(value, index)| {
                value - (gain * (TAU * hz * (f64::from(index) / to_hz - delay_s)).sin()) as f32
            }))
        };
        for share in [0.1, 0.5, 0.8, 1.0] {
            assert!(
                error(share * band * lower_hz, 1.0) < 0.003,
                "{stages:?} from {from_hz} Hz"
            );
        }
        let aliases = (0..).map(|step| lower_hz * (1.0 - band + 0.0417 * f64::from(step)));
        for hz in aliases.take_while(|&hz| hz < from_hz / 2.0).take(200) {
            assert!(
                error(hz, 0.0) < 0.001,
                "{hz} Hz through {stages:?} from {from_hz} Hz"
            );
        }
    }
}

#[test]
fn a_channel_recovers_from_nan_and_spoils_no_other() {
    let clean: Vec<f32> = sine(5.0, 500.0, 20.0)
        .iter()
        .flat_map(|value| [9000.0 + 20.0 * value, -300.0])
        .collect();
    let mut broken = clean.clone();
    for (index, value) in [
        (0, f32::NAN),
        (1000, f32::NAN),
        (1002, f32::INFINITY),
        (1004, 1e30),
    ] {
        broken[index] = value;
    }
    let stages = [DECIMATE, AVERAGE, Stage::RemoveDc { cutoff_hz: 0.5 }];
    let [clean, broken] =
        [clean, broken].map(|samples| chain(&stages, 2, 500.0).process(&samples).to_vec());
    let errors = || clean.iter().zip(&broken).map(|(a, b)| a - b);
    assert!(largest(errors()) < 2.0);
    assert!(largest(errors().skip(2000)) < 1e-3);
}

#[test]
fn a_reference_is_the_mean_of_its_channels() {
    let linked = Stage::Reference {
        channels: vec!["e0".into(), "E1".into()],
    };
    assert_eq!(
        chain(&[linked], 3, 100.0).process(&[1.0, 3.0, 8.0, 0.0, 2.0, 4.0]),
        [-1.0, 1.0, 6.0, -1.0, 1.0, 3.0]
    );
    assert_eq!(
        chain(&[AVERAGE], 3, 100.0).process(&[1.0, 3.0, 8.0]),
        [-3.0, -1.0, 4.0]
    );
}

#[test]
fn what_cannot_work_is_refused_by_name() {
    let butterworth = |order, high_pass_hz, low_pass_hz| Stage::Butterworth {
        order,
        high_pass_hz,
        low_pass_hz,
    };
    for (stage, told) in [
        (butterworth(0, Some(1.0), None), "order is 0"),
        (butterworth(2, None, None), "needs high_pass_hz"),
        (butterworth(2, Some(9.0), Some(3.0)), "the lower"),
        (butterworth(2, Some(60.0), None), "leaves nothing"),
        (Stage::Resample { rate_hz: f64::NAN }, "rate_hz is NaN"),
        (
            Stage::Reference {
                channels: vec!["M1".into()],
            },
            "\"M1\" is not among Cz",
        ),
    ] {
        let error = Chain::new(&[stage], &["Cz"], 100.0)
            .unwrap_err()
            .to_string();
        assert!(error.contains(told), "{error}");
    }
    assert_eq!(
        chain(&[butterworth(2, None, Some(50.0))], 1, 100.0).process(&[1.0, 5.0]),
        [1.0, 5.0]
    );
}
