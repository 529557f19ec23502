//! The live scorer and the monitor, on synthetic EEG.

#![allow(clippy::unwrap_used, reason = "the helpers of tests")]

use std::sync::{Arc, LazyLock};

use mindpace_decode::{
    Model, Pipeline,
    live::{DetectorSettings, Monitor, SampleCounter, Scorer},
};
use mindpace_sim::eeg::{Source, Stimulus, Synthetic, SyntheticSettings, train_on_synthetic};
use mindpace_wire::{
    ChannelCondition, EegBlock, ModelUpdate, Outcome, Showing, ShowingKind, Verdict,
};
use rand::{Rng, SeedableRng, seq::SliceRandom};
use rand_chacha::ChaCha8Rng;

const RATE_HZ: f64 = 100.0;
const CHANNELS: usize = 4;
const BLOCK_SAMPLES: usize = 10;
/// A P300 that no detector can miss.
const DPRIME: f64 = 8.0;
const START_S: f64 = 1.8e9;
/// The signal has a P300 after this time, and none after the others.
const NOTICED_S: f64 = START_S + 10.0;
const UNNOTICED_S: f64 = START_S + 13.0;
/// A block in the middle of the noticed showing's epoch.
const MID_EPOCH: usize = 104;

fn head() -> SyntheticSettings {
    SyntheticSettings {
        channels: CHANNELS,
        sample_rate_hz: RATE_HZ,
        blinks_per_minute: 0.0,
        ..SyntheticSettings::default()
    }
}

static MODEL: LazyLock<Arc<Model>> = LazyLock::new(|| {
    Arc::new(
        train_on_synthetic(&head(), DPRIME, &Pipeline::load("kirchner2016").unwrap(), 1).unwrap(),
    )
});

/// 16 s of EEG.
fn blocks() -> Vec<EegBlock> {
    let mut source = Synthetic::new(&head(), DPRIME, 1).unwrap();
    source.stimulate(Stimulus::showing(NOTICED_S - START_S, 1.0));
    source.stimulate(Stimulus::showing(UNNOTICED_S - START_S, 0.0));
    let mut samples = Vec::new();
    let block = |first: usize| {
        source.pull(BLOCK_SAMPLES, &mut samples).unwrap();
        EegBlock {
            sample_rate_hz: RATE_HZ,
            channels: source.channels().to_vec(),
            first_sample: first as u64,
            start_s: START_S + first as f64 / RATE_HZ,
            samples: EegBlock::pack(&samples),
            ..EegBlock::default()
        }
    };
    (0..1600).step_by(BLOCK_SAMPLES).map(block).collect()
}

/// Replaces each value of some channels by a function of its time.
fn overwrite(
    blocks: &mut [EegBlock],
    channels: std::ops::Range<usize>,
    value: impl Fn(f64) -> f32,
) {
    let mut samples = Vec::new();
    for block in blocks {
        block.unpack_into(&mut samples);
        for (index, sample) in samples.chunks_exact_mut(CHANNELS).enumerate() {
            sample[channels.clone()].fill(value(block.start_s + index as f64 / RATE_HZ));
        }
        block.samples = EegBlock::pack(&samples);
    }
}

fn showing(id: u64, onset_s: f64) -> Showing {
    Showing {
        id,
        kind: ShowingKind::First.into(),
        released_s: onset_s - 0.02,
        onset_s: Some(onset_s),
        ..Showing::default()
    }
}

fn scorer() -> Scorer {
    Scorer::new(&DetectorSettings::default(), 1.0, Some(Arc::clone(&MODEL)))
}

fn verdicts(scorer: &mut Scorer) -> Vec<Verdict> {
    std::iter::from_fn(|| scorer.poll_verdict()).collect()
}

/// The one verdict on a showing that is told before its EEG, once all waiting is over.
fn verdict_on(mut scorer: Scorer, showing: &Showing, blocks: &[EegBlock]) -> Verdict {
    scorer.handle_showing(showing);
    for block in blocks {
        scorer.handle_block(block);
    }
    scorer.handle_timeout(f64::MAX);
    let [verdict] = verdicts(&mut scorer).try_into().unwrap();
    verdict
}

#[test]
fn promise_4_good_signal_is_detected_or_undetected() {
    let verdicts = [NOTICED_S, UNNOTICED_S]
        .map(|onset_s| verdict_on(scorer(), &showing(1, onset_s), &blocks()));
    assert_eq!(
        verdicts.each_ref().map(Verdict::outcome),
        [Outcome::Detected, Outcome::Undetected]
    );
    let waited_s = verdicts[0].completed_s.unwrap() - NOTICED_S;
    assert!((waited_s - MODEL.latency_s()).abs() < 0.15, "{waited_s}");
}

#[test]
fn promise_4_a_gap_dead_electrodes_or_a_late_epoch_is_unusable_never_undetected() {
    type Fault = fn(&mut Vec<EegBlock>);
    let faults: [(&str, Fault); 10] = [
        ("gap", |blocks| drop(blocks.remove(MID_EPOCH))),
        ("gap", |blocks| blocks.swap(MID_EPOCH, MID_EPOCH + 1)),
        ("gap", |blocks| blocks[MID_EPOCH].samples.truncate(7)),
        ("gap", |blocks| {
            blocks[MID_EPOCH..]
                .iter_mut()
                .for_each(|block| block.stream_id = 2)
        }),
        ("flat", |blocks| {
            overwrite(&mut blocks[MID_EPOCH..], 0..1, |_| 3.0)
        }),
        ("number", |blocks| {
            overwrite(&mut blocks[MID_EPOCH..], 0..CHANNELS, |_| f32::NAN)
        }),
        ("stopped", |blocks| blocks.truncate(MID_EPOCH)),
        ("no EEG", Vec::clear),
        ("do not overlap in time", |blocks| {
            blocks.iter_mut().for_each(|block| block.start_s -= 1000.0)
        }),
        ("does not fit", |blocks| {
            blocks
                .iter_mut()
                .for_each(|block| block.channels[0] = "Elbow".into())
        }),
    ];
    for (cause, fault) in faults {
        let mut blocks = blocks();
        fault(&mut blocks);
        let verdict = verdict_on(scorer(), &showing(1, NOTICED_S), &blocks);
        assert!(
            verdict.outcome() == Outcome::Unusable && verdict.reason.contains(cause),
            "{cause}: {verdict:?}"
        );
    }
}

#[test]
fn a_gap_spoils_only_its_own_epoch() {
    let mut blocks = blocks();
    blocks.remove(MID_EPOCH);
    assert_eq!(
        verdict_on(scorer(), &showing(1, UNNOTICED_S), &blocks).outcome(),
        Outcome::Undetected
    );
}

#[test]
fn promise_5_an_epoch_starts_when_the_message_was_drawn() {
    let prompt = verdict_on(scorer(), &showing(1, NOTICED_S), &blocks());
    let slow_console = Showing {
        released_s: NOTICED_S - 1.5,
        ..showing(1, NOTICED_S)
    };
    assert_eq!(verdict_on(scorer(), &slow_console, &blocks()), prompt);
    assert_eq!(
        verdict_on(scorer(), &showing(1, slow_console.released_s), &blocks()).outcome(),
        Outcome::Undetected
    );

    let mut told_late = scorer();
    for block in blocks() {
        told_late.handle_block(&block);
    }
    assert_eq!(
        verdict_on(told_late, &slow_console, &[]).score,
        prompt.score
    );
}

#[test]
fn promise_5_an_onset_is_found_by_the_stamps_of_the_eeg_not_by_its_nominal_rate() {
    let expected = verdict_on(scorer(), &showing(1, NOTICED_S), &blocks()).score;
    // After 10 s, a clock that is 1 % slow is ten samples off.
    let stretched = |time_s: f64| START_S + 1.01 * (time_s - START_S);
    let mut blocks = blocks();
    blocks
        .iter_mut()
        .for_each(|block| block.start_s = stretched(block.start_s));
    assert_eq!(
        verdict_on(scorer(), &showing(1, stretched(NOTICED_S)), &blocks).score,
        expected
    );
}

#[test]
fn promise_6_a_showing_gets_one_verdict_whatever_is_repeated_lost_or_late() {
    let blocks = blocks();
    for seed in 0..50 {
        let (mut scorer, mut random) = (scorer(), ChaCha8Rng::seed_from_u64(seed));
        let mut showings: Vec<_> = (1..=12)
            .map(|id| showing(id, START_S + id as f64))
            .collect();
        showings[0].set_kind(ShowingKind::Repeat);
        showings[1].set_kind(ShowingKind::Warning);
        for block in &blocks {
            for _ in 0..[0, 2, 1][random.random_range(0..20).min(2)] {
                scorer.handle_block(block);
            }
            showings.shuffle(&mut random);
            scorer.handle_showing(&showings[0]);
            scorer.handle_timeout(block.start_s + random.random_range(0.0..3.0));
        }
        showings
            .iter()
            .for_each(|showing| scorer.handle_showing(showing));
        scorer.handle_timeout(f64::MAX);
        let mut ids: Vec<u64> = verdicts(&mut scorer)
            .iter()
            .map(|verdict| verdict.showing_id)
            .collect();
        ids.sort_unstable();
        assert_eq!(ids, Vec::from_iter(3..=12), "seed {seed}");
    }
}

#[test]
fn promise_9_samples_sent_equal_samples_received_plus_losses_counted() {
    let blocks = blocks();
    for seed in 0..200 {
        let (mut counter, mut random) = (SampleCounter::default(), ChaCha8Rng::seed_from_u64(seed));
        let mut delivered: Vec<&EegBlock> = blocks
            .iter()
            .flat_map(|block| vec![block; random.random_range(0..3)])
            .collect();
        delivered
            .chunks_mut(3)
            .for_each(|neighbours| neighbours.shuffle(&mut random));
        let end = EegBlock {
            first_sample: 1600,
            samples: EegBlock::pack(&[]),
            ..blocks[0].clone()
        };
        for block in delivered.iter().copied().chain([&end]) {
            counter.admit(block);
        }
        assert_eq!(counter.received + counter.lost, 1600, "seed {seed}");
        assert_eq!(
            counter.received + counter.repeated,
            (delivered.len() * BLOCK_SAMPLES) as u64
        );
    }
}

#[test]
fn promise_9_showings_that_await_their_eeg_are_bounded() {
    let mut scorer = scorer();
    (1..=5000).for_each(|id| scorer.handle_showing(&showing(id, NOTICED_S)));
    assert_eq!(verdicts(&mut scorer).len(), 5000 - 1024);
}

#[test]
fn a_model_can_come_during_a_run_and_a_damaged_one_changes_nothing() {
    let without_model = || Scorer::new(&DetectorSettings::default(), 1.0, None);
    assert!(
        verdict_on(without_model(), &showing(1, NOTICED_S), &blocks())
            .reason
            .contains("--model")
    );
    let mut scorer = without_model();
    scorer
        .handle_model(&ModelUpdate {
            id: 1,
            model_json: MODEL.to_json(),
            ..ModelUpdate::default()
        })
        .unwrap();
    assert!(
        scorer
            .handle_model(&ModelUpdate {
                id: 2,
                model_json: "{".into(),
                ..ModelUpdate::default()
            })
            .is_err()
    );
    assert_eq!(scorer.model_id(), 1);
    assert_eq!(
        verdict_on(scorer, &showing(1, NOTICED_S), &blocks()).outcome(),
        Outcome::Detected
    );
}

#[test]
fn the_monitor_names_a_dead_electrode_times_the_display_and_cuts_the_epoch() {
    let mut blocks = blocks();
    overwrite(&mut blocks, 0..1, |_| 0.0);
    overwrite(&mut blocks, 3..4, |time_s| {
        if (0.035..1.1).contains(&(time_s - NOTICED_S)) {
            900.0
        } else {
            0.0
        }
    });
    blocks[0].channels[3] = "Photodiode".into();
    let (mut monitor, mut samples) = (Monitor::new(&blocks[0], None).unwrap(), Vec::new());
    monitor.handle_onset(NOTICED_S);
    monitor.handle_verdict(Verdict {
        onset_s: NOTICED_S,
        ..Verdict::default()
    });
    assert_eq!(
        monitor.electrodes(),
        [],
        "nothing is good before it is judged"
    );
    for block in &blocks {
        block.unpack_into(&mut samples);
        monitor.handle_samples(block.start_s, &samples);
    }
    let conditions: Vec<_> = monitor
        .electrodes()
        .iter()
        .map(|electrode| electrode.condition())
        .collect();
    assert_eq!(
        conditions,
        [
            ChannelCondition::Flat,
            ChannelCondition::Good,
            ChannelCondition::Good
        ]
    );
    assert!((monitor.display_delay().unwrap().delay_s - 0.035).abs() < 0.001);
    let traces = monitor.poll_epoch().unwrap().traces.unwrap();
    let light: Vec<f32> = traces
        .samples
        .chunks_exact(CHANNELS)
        .map(|sample| sample[3])
        .collect();
    assert!(light[10].abs() < 1.0 && light[20] > 500.0, "{light:?}");
}
