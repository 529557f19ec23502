use std::sync::Arc;

use mindpace_decode::{Detector, Labels, Model, Outcome, Pipeline, auc};
use mindpace_eeg::{Channel, Gap, Info, Marker, MemoryRecording, OpenOptions, Recording};

use super::*;

fn synthetic(settings: &SyntheticSettings, seed: u64) -> Synthetic {
    Synthetic::new(settings, 2.0, seed).unwrap()
}

fn pull(source: &mut dyn Source, n_samples: usize, block: usize) -> Vec<f32> {
    let (mut all, mut out) = (Vec::new(), Vec::new());
    for start in (0..n_samples).step_by(block) {
        source.pull(block.min(n_samples - start), &mut out).unwrap();
        all.extend(&out);
    }
    all
}

/// Ten minutes of an oddball with a stimulus every 0.6 s, so that epochs overlap.
fn oddball() -> MemoryRecording {
    let mut source = synthetic(&SyntheticSettings::default(), 3);
    let marker = |index: u64| Marker {
        onset_s: 0.6 * index as f64,
        sample: 150 * index,
        label: if (index * index % 101).is_multiple_of(5) {
            "t"
        } else {
            "n"
        }
        .into(),
    };
    let info = Info {
        sample_rate_hz: 250.0,
        channels: source.channels().iter().map(Channel::named).collect(),
        markers: (5..995).map(marker).collect(),
        ..Info::default()
    };
    for marker in &info.markers {
        source.stimulate(Stimulus::showing(
            marker.onset_s,
            f64::from(marker.label == "t"),
        ));
    }
    MemoryRecording::new(info, pull(&mut source, 150_000, 1000))
}

fn labels(target: &str, nontarget: &str, from_s: f64) -> Labels {
    Labels {
        target: vec![target.into()],
        nontarget: vec![nontarget.into()],
        from_s: Some(from_s),
        ..Labels::default()
    }
}

/// The score and the outcome of `n` showings, and of as many quiet windows between them.
fn score(
    source: &mut dyn Source,
    model: &Arc<Model>,
    n: u64,
    gain: f64,
) -> [Vec<(f64, Outcome)>; 2] {
    let rate_hz = source.sample_rate_hz();
    let mut detector = Detector::new(Arc::clone(model), source.channels(), rate_hz).unwrap();
    let (mut scored, mut block) = ([Vec::new(), Vec::new()], Vec::new());
    for round in 0..n {
        let start_s = 8.0 * round as f64;
        let onset_s = start_s + 1.0 + (round as f64 * 0.618).fract();
        source.stimulate(Stimulus::showing(onset_s, gain));
        detector.handle_onset(2 * round, onset_s);
        // At any phase of the chain of pieces.
        detector.handle_onset(
            2 * round + 1,
            onset_s + 2.5 + 1.5 * (round as f64 * 0.414).fract(),
        );
        source.pull(8 * rate_hz as usize, &mut block).unwrap();
        detector.handle_block(start_s, &block);
        while let Some(verdict) = detector.poll_verdict() {
            scored[verdict.id as usize % 2]
                .extend(verdict.score.map(|score| (score, verdict.outcome)));
        }
    }
    assert!(scored.iter().all(|scores| scores.len() as u64 > n * 9 / 10));
    scored
}

fn auc_of(scored: [Vec<(f64, Outcome)>; 2]) -> f64 {
    let [showings, quiet] = scored.map(|all| Vec::from_iter(all.iter().map(|scored| scored.0)));
    auc(&showings, &quiet)
}

#[test]
fn block_size_never_changes_the_signal() {
    let material = Arc::new(Material::from_labels(&mut oddball(), &labels("t", "n", 0.0)).unwrap());
    let odd_rate = SyntheticSettings {
        channels: 5,
        sample_rate_hz: 333.0,
        ..Default::default()
    };
    let makers: [&dyn Fn() -> Box<dyn Source>; 3] = [
        &|| Box::new(synthetic(&odd_rate, 1)),
        &|| Box::new(Spliced::new(Arc::clone(&material), 1)),
        &|| Box::new(Replay::new(Box::new(oddball()), 595.0).unwrap()),
    ];
    for make in makers {
        let [whole, pieces] = [3000, 7].map(|block| {
            let mut source = make();
            for onset_s in [1.0, 1.1, 4.567, f64::NAN, -1e300, 1e300] {
                source.stimulate(Stimulus::showing(onset_s, 0.7));
            }
            pull(&mut *source, 3000, block)
        });
        assert!(whole == pieces && whole.iter().all(|value| value.is_finite()));
    }
}

#[test]
fn replay_loops_from_the_given_time_across_gaps() {
    let info = Info {
        sample_rate_hz: 1.0,
        channels: vec![Channel::named("Cz")],
        gaps: vec![Gap {
            sample: 2,
            duration_s: 10.0,
        }],
        ..Info::default()
    };
    let recording = || {
        Box::new(MemoryRecording::new(
            info.clone(),
            vec![0.0, 1.0, 2.0, 3.0, 4.0],
        ))
    };
    let played = |from_s| pull(&mut Replay::new(recording(), from_s).unwrap(), 5, 2);
    assert_eq!(played(1.0), [1.0, 2.0, 3.0, 4.0, 1.0]);
    assert_eq!(played(6.0), [2.0, 3.0, 4.0, 2.0, 3.0]);
    assert_eq!(played(13.0), [3.0, 4.0, 3.0, 4.0, 3.0]);
    assert!(matches!(
        Replay::new(recording(), 15.0),
        Err(Error::Empty { .. })
    ));
}

#[test]
fn the_background_has_its_size_and_neighbours_share_it() {
    let settings = SyntheticSettings {
        channels: 64,
        alpha_uv: 0.0,
        beta_uv: 0.0,
        blinks_per_minute: 0.0,
        ..Default::default()
    };
    let mut source = synthetic(&settings, 1);
    let samples = pull(&mut source, 30_000, 500);
    let covariance = |a: &str, b: &str| {
        let [a, b] = [a, b].map(|name| source.channels().iter().position(|c| c == name).unwrap());
        samples
            .chunks(64)
            .map(|sample| sample[a] * sample[b])
            .sum::<f32>()
            / 30_000.0
    };
    assert!((85.0..115.0).contains(&covariance("Pz", "Pz")));
    assert!(covariance("Pz", "P1") > 65.0 && covariance("Pz", "Fp1") < 30.0);
}

#[test]
fn an_unnoticed_showing_has_a_visual_response_and_no_p300() {
    let settings = SyntheticSettings {
        p300_jitter_s: 0.0,
        ..Default::default()
    };
    let quiet = pull(&mut synthetic(&settings, 1), 250, 250);
    let response = |gain, channel: usize, time_s: f64| {
        let mut source = synthetic(&settings, 1);
        source.stimulate(Stimulus::showing(0.0, gain));
        let index = (time_s * 250.0) as usize * settings.channels + channel;
        f64::from(pull(&mut source, 250, 250)[index] - quiet[index])
    };
    let (pz, oz) = (0, 3);
    assert!(response(0.0, oz, 0.165) < -3.0);
    assert_eq!(response(0.0, pz, 0.42), 0.0);
    let expected_uv = 0.5 * 2.0 * settings.p300_uv_per_dprime;
    assert!((response(0.5, pz, 0.42) / expected_uv - 1.0).abs() < 0.03);
}

#[test]
fn a_self_trained_model_detects_attention_and_not_the_screen() {
    let settings = SyntheticSettings::default();
    let model = Arc::new(train_on_synthetic(&settings, 2.0, &Pipeline::default(), 1).unwrap());
    assert!(model.simulated());
    let detected = |gain| {
        let [showings, _] = score(&mut synthetic(&settings, 1), &model, 200, gain);
        showings
            .iter()
            .filter(|scored| scored.1 == Outcome::Detected)
            .count()
    };
    let (attentive, absent) = (detected(1.0), detected(0.0));
    assert!(
        attentive > 145 && absent < 55,
        "{attentive} and {absent} of 200"
    );
    // A d′ of 2 is an AUC of 0.92.
    let auc = model.performance().auc;
    assert!((0.88..0.95).contains(&auc), "{auc}");
}

#[test]
fn splicing_reads_nothing_before_its_start() {
    let clean = oddball();
    let mut samples = clean.samples().to_vec();
    samples[..300 * 250 * 16].fill(1e6);
    let [a, b] =
        [MemoryRecording::new(clean.info().clone(), samples), clean].map(|mut recording| {
            let material = Material::from_labels(&mut recording, &labels("t", "n", 300.0)).unwrap();
            pull(&mut Spliced::new(Arc::new(material), 1), 50_000, 1000)
        });
    assert!(a == b);
    let too_late = Material::from_labels(&mut oddball(), &labels("t", "n", 590.0));
    assert!(matches!(too_late, Err(Error::TooFewEpochs { .. })));
}

fn assert_splicing_gives_nothing_away(open: &dyn Fn() -> Box<dyn Recording>, labels: &Labels) {
    let model = Arc::new(train_before(open(), labels, &Pipeline::default()).unwrap());
    let epochs = model.cut(&mut [open()], labels).unwrap();
    let offline = model.evaluate(&epochs).unwrap().performance.auc;
    let spliced = |labels: &Labels, gain| {
        let material = Arc::new(Material::from_labels(&mut *open(), labels).unwrap());
        auc_of(score(&mut Spliced::new(material, 1), &model, 1000, gain))
    };
    let one_pool = spliced(
        &Labels {
            target: labels.nontarget.clone(),
            ..labels.clone()
        },
        1.0,
    );
    let (attentive, absent) = (spliced(labels, 1.0), spliced(labels, 0.0));
    let figures = format!(
        "AUC: one pool {one_pool:.3}, gain 0 {absent:.3}, gain 1 {attentive:.3}, offline {offline:.3}"
    );
    println!("{figures}");
    assert!((one_pool - 0.5).abs() <= 0.05, "{figures}");
    assert!((attentive - offline).abs() <= 0.05, "{figures}");
}

#[test]
fn splicing_a_generated_oddball_gives_nothing_away() {
    assert_splicing_gives_nothing_away(&|| Box::new(oddball()), &labels("t", "n", 300.0));
}

#[test]
#[ignore = "needs the public P300 recordings"]
fn splicing_a_person_gives_nothing_away() {
    let data = std::env::var("MINDPACE_DATA").unwrap_or("../../../shared/data".into());
    let path = format!("{data}/p300/brain-invaders-2012/subject01.vhdr");
    let open = || mindpace_eeg::open(path.as_ref(), &OpenOptions::default()).unwrap();
    assert_splicing_gives_nothing_away(&open, &labels("S  2", "S  1", 220.0));
}

#[test]
fn a_bad_setting_is_named() {
    let settings = SyntheticSettings {
        sample_rate_hz: f64::NAN,
        ..Default::default()
    };
    let error = settings.validate().unwrap_err().to_string();
    assert_eq!(
        error,
        "synthetic.sample_rate_hz is NaN, but must be from 100 to 5000"
    );
}
