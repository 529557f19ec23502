//! How many times faster than real time 64 channels at 5 kHz pass in blocks of 20 ms, as JSON.
//! `tests/benchmarks/filtering.py` sets it beside SciPy.

use std::{hint::black_box, time::Instant};

use mindpace_signal::{Chain, Error, QualityMonitor, Stage};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

const CHANNELS: usize = 64;
const RATE_HZ: f64 = 5000.0;
const BLOCK_SAMPLES: usize = 100;
/// 13 MB, so that each block comes from beyond the core's own caches.
const SECONDS: usize = 10;
/// The best round counts, as the one that other work disturbed least.
const ROUNDS: usize = 200;

fn times_real_time(samples: &[f32], mut process: impl FnMut(&[f32])) -> f64 {
    let round = |_| {
        let started = Instant::now();
        samples
            .chunks(BLOCK_SAMPLES * CHANNELS)
            .for_each(&mut process);
        SECONDS as f64 / started.elapsed().as_secs_f64()
    };
    (0..ROUNDS).map(round).fold(0.0, f64::max).round()
}

fn main() -> Result<(), Error> {
    let mut random = ChaCha8Rng::seed_from_u64(0);
    let samples: Vec<f32> = (0..SECONDS * RATE_HZ as usize * CHANNELS)
        .map(|_| random.random_range(-50.0..50.0))
        .collect();
    let names = ["Cz"; CHANNELS];
    let stages = [
        Stage::Decimate { min_rate_hz: 100.0 },
        Stage::Butterworth {
            order: 2,
            high_pass_hz: Some(1.0),
            low_pass_hz: None,
        },
        Stage::Butterworth {
            order: 4,
            high_pass_hz: None,
            low_pass_hz: Some(20.0),
        },
    ];
    let mut chain = Chain::new(&stages, &names, RATE_HZ)?;
    let mut monitor = QualityMonitor::new(&names, RATE_HZ, 30.0);
    let speeds = serde_json::json!({
        "filtering": times_real_time(&samples, |block| { black_box(chain.process(block)); }),
        "quality": times_real_time(&samples, |block| monitor.push(block)),
    });
    println!("{speeds}");
    Ok(())
}
