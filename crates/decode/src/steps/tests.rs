//! Steps that have no outside peer recover a planted signal.

use std::f64::consts::TAU;

use ndarray::s;

use super::*;
use crate::{Class, linalg::Vector, tests::noise};

const TIMES: Times = Times {
    start_s: 0.0,
    rate_hz: 100.0,
    count: 100,
};

fn batch(epochs: Vec<Matrix>, onset_s: impl Fn(usize) -> f64) -> Batch {
    let positive: Vec<bool> = (0..epochs.len()).map(is_target).collect();
    let tag = |index| Tag {
        class: if is_target(index) {
            Class::Target
        } else {
            Class::Standard
        },
        recording: 0,
        onset_s: onset_s(index),
    };
    Batch {
        tags: (0..epochs.len()).map(tag).collect(),
        epochs,
        positive,
        times: Some(TIMES),
    }
}

fn is_target(index: usize) -> bool {
    index * index % 7 == 1
}

/// Epochs of six channels of white noise, each changed by `plant`.
fn planted(plant: impl Fn(usize, &mut Matrix)) -> Batch {
    let epoch = |index| {
        let mut epoch = noise(index as u64, (6, TIMES.count));
        plant(index, &mut epoch);
        epoch
    };
    batch((0..140).map(epoch).collect(), |index| 2.0 * index as f64)
}

fn after(step: Step, mut batch: Batch) -> Batch {
    fit_all(&[step], &mut batch).unwrap();
    batch
}

fn wave(hz: f64, phase: f64) -> Vector {
    Vector::from_shape_fn(TIMES.count, |at| (TAU * hz * TIMES.at(at) + phase).sin())
}

fn bump(centre: f64) -> Vector {
    Vector::from_shape_fn(TIMES.count, |at| {
        (-0.5 * ((at as f64 - centre) / 5.0).powi(2)).exp()
    })
}

#[test]
fn least_squares_separates_responses_that_overlap() {
    let onset = |index: usize| 25 * index + index * index % 11;
    let mut signal = noise(0, (1, onset(400) + 200)) * 0.05;
    for index in 0..400 {
        let response = bump(15.0) * 3.0 + bump(50.0) * f64::from(is_target(index));
        signal
            .slice_mut(s![0, onset(index)..onset(index) + 100])
            .scaled_add(1.0, &response);
    }
    let epochs = (0..400).map(|index| {
        signal
            .slice(s![.., onset(index)..onset(index) + 100])
            .to_owned()
    });
    let batch = batch(epochs.collect(), |index| onset(index) as f64 / 100.0);
    let error = |estimate: Matrix| {
        (estimate - bump(50.0))
            .abs()
            .fold(0.0, |most: f64, &error| most.max(error))
    };
    assert!(error(xdawn::target_response(&batch, TIMES).0) < 0.05);
    assert!(error(linalg::mean(batch.class(true))) > 0.5);
}

#[test]
fn ssd_finds_a_rhythm_beside_a_stronger_broad_source() {
    let batch = after(
        Step::Ssd {
            band_hz: [8.0, 14.0],
            components: 1,
        },
        planted(|index, epoch| {
            epoch.row_mut(0).mapv_inplace(|value| 30.0 * value);
            epoch.row_mut(2).scaled_add(2.0, &wave(10.0, index as f64));
        }),
    );
    for (index, epoch) in batch.epochs.iter().enumerate() {
        let (found, rhythm) = (epoch.row(0), wave(10.0, index as f64));
        assert!(found.dot(&rhythm).powi(2) > 0.8 * found.dot(&found) * rhythm.dot(&rhythm));
    }
}

#[test]
fn ica_removes_blinks_and_keeps_a_rhythm() {
    // Below the limit on frequency, as brain signal is.
    let calm = |index: usize, epoch: &mut Matrix| {
        epoch.accumulate_axis_inplace(ndarray::Axis(1), |&before, now| {
            *now = 0.8 * before + 0.3 * *now
        });
        epoch.row_mut(3).scaled_add(3.0, &wave(10.0, index as f64));
    };
    let blinking = planted(|index, epoch| {
        calm(index, epoch);
        for (channel, size) in [(0, 60.0), (1, 40.0), (3, 15.0)]
            .into_iter()
            .filter(|_| index % 5 == 0)
        {
            epoch.row_mut(channel).scaled_add(size, &bump(40.0));
        }
    });
    let cleaned = after(Step::Ica { components: 6 }, blinking);
    let errors = cleaned
        .epochs
        .iter()
        .zip(planted(calm).epochs)
        .map(|(found, truth)| (found - truth).pow2());
    let error = linalg::mean(errors).row(3).sum() / 100.0;
    assert!(error < 0.1, "{error}");
}

#[test]
fn intervals_lie_where_the_classes_differ() {
    let mut batch = planted(|index, epoch| {
        let size = 2.0 * f64::from(is_target(index));
        epoch
            .slice_mut(s![1, 20..30])
            .mapv_inplace(|value| value + size);
        epoch
            .slice_mut(s![4, 30..55])
            .mapv_inplace(|value| value - size);
    });
    let Ok(Operation::Temporal(weights)) = temporal::intervals(&mut batch, 2) else {
        panic!("intervals are weights over time");
    };
    let covered = |column| {
        (0..100)
            .filter(|&at| weights[[at, column]] > 0.0)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        (covered(0), covered(1)),
        ((20..30).collect(), (30..55).collect())
    );
}

#[test]
fn rejection_drops_wide_and_restless_epochs() {
    let batch = planted(|index, epoch| match index {
        3 => epoch[[0, 50]] = 25.0,
        9 => epoch.row_mut(1).assign(&(wave(5.0, 0.0) * 9.0)),
        _ => {}
    });
    let kept = after(
        Step::Reject {
            max_range_uv: 20.0,
            max_variance_ratio: 10.0,
        },
        batch,
    );
    assert_eq!(kept.epochs.len(), 138);
    assert!(
        kept.tags
            .iter()
            .all(|tag| tag.onset_s != 6.0 && tag.onset_s != 18.0)
    );
}

#[test]
fn levelling_takes_out_a_blink_and_leaves_the_other_directions() {
    let level = |blink_size: f64| {
        let batch = planted(|index, epoch| {
            for channel in (0..2).filter(|_| index == 0) {
                epoch.row_mut(channel).scaled_add(blink_size, &bump(40.0));
            }
        });
        after(Step::LevelNoise { share: 0.3 }, batch)
            .epochs
            .swap_remove(0)
    };
    let (plain, calm, blinking) = (noise(0, (6, TIMES.count)), level(0.0), level(40.0));
    let power = |epoch: Matrix| epoch.pow2().mean().unwrap();
    assert!(power(&calm - &plain) < 0.02);
    assert!(power(blinking.slice(s![..2, ..]).to_owned()) < 1.0);
    assert!(power((blinking - plain).slice(s![2.., ..]).to_owned()) < 0.1);
}
