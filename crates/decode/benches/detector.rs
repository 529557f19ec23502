//! Times the default pipeline on one recording, and prints the best of several rounds as JSON.
//!
//! Arguments: the file, the target label, the non-target label, the channels, and the time that
//! divides training from test. Reading and filtering lie outside the times.

use std::{env, error::Error, hint::black_box, path::Path, time::Instant};

use mindpace_decode::{Epochs, Labels, Pipeline, fit_and_score, train};
use mindpace_eeg::OpenOptions;

const ROUNDS: usize = 20;

fn best_seconds<T>(mut work: impl FnMut() -> T) -> f64 {
    let round = |_| {
        let started = Instant::now();
        black_box(work());
        started.elapsed().as_secs_f64()
    };
    (0..ROUNDS).map(round).fold(f64::MAX, f64::min)
}

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = env::args().skip(1).filter(|arg| arg != "--bench").collect();
    let [file, target, nontarget, channels, border_s] = args.as_slice() else {
        eprintln!("tests/benchmarks/detection.py runs this, with a recording");
        return Ok(());
    };
    let border_s: f64 = border_s.parse()?;
    let channels: Vec<String> = channels.split(',').map(str::to_owned).collect();
    let recordings = &mut [mindpace_eeg::open(
        Path::new(file),
        &OpenOptions::default(),
    )?];
    let mut cut = |from_s, until_s| {
        let labels = Labels {
            target: vec![target.clone()],
            nontarget: vec![nontarget.clone()],
            from_s,
            until_s,
            ..Labels::default()
        };
        Epochs::cut(&Pipeline::default(), recordings, &labels, &channels)
    };
    let (training, test, none) = (
        cut(None, Some(border_s))?,
        cut(Some(border_s), None)?,
        cut(None, Some(0.0))?,
    );
    let model = train(&training)?;
    let n_epochs = model.evaluate(&test)?.epochs.len() as f64;
    fit_and_score(&training, &none)?;
    let figures = serde_json::json!({
        "score_s": best_seconds(|| model.evaluate(&test)) / n_epochs,
        "fit_s": best_seconds(|| fit_and_score(&training, &none)),
        "branches": model.branches(),
    });
    println!("{figures}");
    Ok(())
}
