//! Every filter gives what SciPy gives from the steady state of the first sample.
#![cfg(test)]

use std::{
    env,
    process::{Command, Stdio},
};

use mindpace_signal::{Chain, Stage};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::json;

fn stages() -> Vec<Stage> {
    let mut stages = vec![Stage::RemoveDc { cutoff_hz: 0.1 }];
    for (high_pass_hz, low_pass_hz) in [
        (Some(0.1), None),
        (None, Some(4.0)),
        (Some(1.0), Some(42.0)),
        (Some(8.0), Some(14.0)),
    ] {
        stages.push(Stage::Fir {
            length_s: 0.2,
            high_pass_hz,
            low_pass_hz,
        });
        for order in [1, 2, 3, 4, 7, 10] {
            stages.push(Stage::Butterworth {
                order,
                high_pass_hz,
                low_pass_hz,
            });
            stages.push(Stage::Chebyshev1 {
                order,
                ripple_db: 0.5,
                high_pass_hz,
                low_pass_hz,
            });
            stages.push(Stage::Chebyshev2 {
                order,
                attenuation_db: 50.0,
                high_pass_hz,
                low_pass_hz,
            });
        }
    }
    stages
}

#[test]
#[ignore = "needs Python with SciPy"]
fn filters_agree_with_scipy() {
    for rate_hz in [100.0, 5000.0] {
        let mut random = ChaCha8Rng::seed_from_u64(1);
        let samples: Vec<f32> = (0..2500).map(|_| random.random_range(0.0..100.0)).collect();
        let mut peer = Command::new(env::var_os("MINDPACE_PYTHON").unwrap_or("python3".into()))
            .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/scipy/peer.py"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let case = json!({ "stages": stages(), "rate": rate_hz, "samples": samples }).to_string();
        std::io::Write::write_all(&mut peer.stdin.take().unwrap(), case.as_bytes()).unwrap();
        let outputs: Vec<Vec<f32>> =
            serde_json::from_slice(&peer.wait_with_output().unwrap().stdout).unwrap();
        assert_eq!(outputs.len(), stages().len());
        for (stage, theirs) in stages().into_iter().zip(outputs) {
            let mut chain = Chain::new(std::slice::from_ref(&stage), &["Cz"], rate_hz).unwrap();
            let errors = chain
                .process(&samples)
                .iter()
                .zip(theirs)
                .map(|(ours, theirs)| (ours - theirs).abs());
            let error = errors.fold(0.0, f32::max);
            assert!(error < 1e-4, "{stage:?} at {rate_hz} Hz is off by {error}");
        }
    }
}
