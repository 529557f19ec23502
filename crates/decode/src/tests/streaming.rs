use std::sync::Arc;

use mindpace_eeg::Gap;

use super::*;
use crate::{Detector, Outcome, Verdict};

/// The stream's clock has nothing to do with the recording's.
const START_S: f64 = 1_700_000_000.25;
const SHORT: Oddball = Oddball {
    stimuli: 80,
    ..ODDBALL
};

fn detector(model: &Model, recording: &MemoryRecording) -> Detector {
    let names: Vec<&str> = recording
        .info()
        .channels
        .iter()
        .map(|channel| channel.name.as_str())
        .collect();
    Detector::new(
        Arc::new(model.clone()),
        &names,
        recording.info().sample_rate_hz,
    )
    .unwrap()
}

/// Tells each onset once the signal is `delay_s` past it.
fn stream(
    mut detector: Detector,
    recording: &MemoryRecording,
    block: usize,
    delay_s: f64,
) -> Vec<Verdict> {
    let info = recording.info();
    let mut onsets = info.markers.iter().zip(0..).peekable();
    for (index, samples) in recording
        .samples()
        .chunks(block * info.channels.len())
        .enumerate()
    {
        let time_s = (index * block) as f64 / info.sample_rate_hz;
        while let Some((marker, id)) =
            onsets.next_if(|(marker, _)| marker.onset_s + delay_s <= time_s)
        {
            detector.handle_onset(id, START_S + marker.onset_s);
        }
        detector.handle_block(START_S + time_s, samples);
    }
    onsets.for_each(|(marker, id)| detector.handle_onset(id, START_S + marker.onset_s));
    std::iter::from_fn(|| detector.poll_verdict()).collect()
}

fn assert_same(verdicts: &[Verdict], offline: &crate::Evaluation) {
    let live: Vec<_> = verdicts
        .iter()
        .map(|verdict| (verdict.score, verdict.outcome))
        .collect();
    assert_eq!(
        live,
        offline
            .epochs
            .iter()
            .map(|epoch| (Some(epoch.score), epoch.outcome))
            .collect::<Vec<_>>()
    );
}

#[test]
fn blocks_of_any_size_and_late_onsets_give_exactly_the_offline_scores() {
    let recording = Oddball {
        rate_hz: 500.0,
        channels: 4,
        ..SHORT
    }
    .record();
    for preset in presets() {
        let model = trained(preset, &recording);
        let offline = evaluated(&model, &recording);
        for (block, delay_s) in [(1, 0.0), (7, 20.0), (333, 0.3), (1_000_000, -1e3)] {
            assert_same(
                &stream(detector(&model, &recording), &recording, block, delay_s),
                &offline,
            );
        }
    }
}

#[test]
fn an_adapting_detector_gives_the_offline_scores_too() {
    let (model, recording) = (trained("default", &SHORT.record()), SHORT.later());
    let offline = model
        .evaluate(
            &model
                .cut_adapting(&mut boxed(&recording), &labels())
                .unwrap(),
        )
        .unwrap();
    for (block, delay_s) in [(3, 0.0), (200, 15.0)] {
        assert_same(
            &stream(
                detector(&model, &recording).adapting(),
                &recording,
                block,
                delay_s,
            ),
            &offline,
        );
    }
}

#[test]
fn promise_4_a_gap_or_a_late_epoch_is_unusable() {
    let recording = SHORT.record();
    let mut detector = detector(&trained("default", &recording), &recording);
    let seconds = |count: usize| &recording.samples()[..count * 128 * 8];
    for (id, onset_s) in [
        (0, -1.0),
        (1, 4.0),
        (2, 4.5),
        (3, 5.5),
        (4, 7.0),
        (5, 9.5),
        (6, 59.5),
    ] {
        detector.handle_onset(id, onset_s);
    }
    detector.handle_block(0.0, seconds(5));
    detector.handle_gap();
    detector.handle_block(6.0, seconds(4));
    // This gap is not announced.
    detector.handle_block(20.0, seconds(40));
    detector.handle_onset(7, 21.0);
    detector.handle_onset(8, f64::NAN);
    detector.handle_timeout(70.0);
    let verdicts: Vec<Verdict> = std::iter::from_fn(|| detector.poll_verdict()).collect();
    let usable: Vec<u64> = verdicts
        .iter()
        .filter(|verdict| verdict.outcome != Outcome::Unusable)
        .map(|verdict| verdict.id)
        .collect();
    assert_eq!((verdicts.len(), usable), (9, vec![1, 4]));
    assert!(
        verdicts
            .iter()
            .all(|verdict| verdict.reason.is_empty() == verdict.score.is_some())
    );
}

#[test]
fn promise_6_an_onset_that_is_told_again_gets_one_verdict() {
    let recording = SHORT.record();
    let mut detector = detector(&trained("default", &recording), &recording);
    detector.handle_onset(1, 40.0);
    detector.handle_onset(1, 41.0);
    detector.handle_block(0.0, recording.samples());
    detector.handle_onset(1, 42.0);
    assert_eq!(
        std::iter::from_fn(|| detector.poll_verdict())
            .map(|verdict| verdict.onset_s)
            .collect::<Vec<_>>(),
        [40.0]
    );
}

#[test]
fn no_epoch_and_no_filter_state_reaches_across_a_gap_of_a_recording() {
    let whole = SHORT.record();
    let model = trained("default", &whole);
    let sample = whole.info().markers[40].sample + 10;
    let info = Info {
        gaps: vec![Gap {
            sample,
            duration_s: 0.0,
        }],
        ..whole.info().clone()
    };
    let broken = MemoryRecording::new(info, whole.samples().to_vec());
    let shifted = changed(&broken, |time_s, values| {
        values[0] += if time_s * 128.0 >= sample as f64 {
            512.0
        } else {
            0.0
        }
    });
    let (plain, jumped) = (
        evaluated(&model, &broken).epochs,
        evaluated(&model, &shifted).epochs,
    );
    assert_eq!(plain.len(), 78);
    assert!(
        plain
            .iter()
            .zip(&jumped)
            .all(|(a, b)| (a.score - b.score).abs() < 1e-3)
    );
}

#[test]
fn channels_are_matched_by_name_and_missing_ones_are_listed() {
    let recording = SHORT.record();
    let model = trained("kirchner2016", &recording);
    let mut info = recording.info().clone();
    info.channels.reverse();
    let reversed = MemoryRecording::new(
        info,
        changed(&recording, |_, values| values.reverse())
            .samples()
            .to_vec(),
    );
    assert_eq!(evaluated(&model, &reversed), evaluated(&model, &recording));
    let error = Detector::new(
        Arc::new(model),
        &["E0", "E1", "E2", "E3", "E5", "E7"],
        128.0,
    )
    .unwrap_err();
    assert!(error.to_string().contains("E4, E6"), "{error}");
}

#[test]
fn a_model_carries_over_to_another_sample_rate() {
    let model = trained("default", &ODDBALL.record());
    let [own, other] = [128.0, 1000.0].map(|rate_hz| {
        evaluated(&model, &Oddball { rate_hz, ..ODDBALL }.later())
            .performance
            .auc
    });
    assert!(other > own - 0.03, "{own} {other}");
}
