//! The workload index of a head whose rhythms fade while it works.

use std::sync::{Arc, LazyLock};

use mindpace_decode::{
    Model,
    live::{Decoded, WorkloadReplay, calibrated_workload},
};
use mindpace_sim::eeg::{Synthetic, SyntheticSettings, train_workload_on_synthetic};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::station::{Fault, Logged, Station, head};

fn working_head() -> SyntheticSettings {
    SyntheticSettings {
        work_suppression: 0.6,
        ..head(12)
    }
}

static MODEL: LazyLock<Arc<Model>> =
    LazyLock::new(|| Arc::new(train_workload_on_synthetic(&working_head(), 1).unwrap()));

fn station_of(head: &SyntheticSettings) -> Station {
    let source = Synthetic::new(head, 2.0, 1).unwrap();
    Station::new(source, None, Some(Arc::clone(&MODEL)))
}

/// A station that has found its person's rest.
fn rested(head: &SyntheticSettings) -> Station {
    let mut station = station_of(head);
    station.wait(40.0);
    station
}

/// The mean index over the next `duration_s`, nearly all of which must be usable.
fn mean_index(station: &mut Station, busy: bool, duration_s: f64) -> f64 {
    let now_s = station.elapsed_s();
    station.source.set_busy(now_s, busy);
    station.wait(duration_s);
    let readings = station.readings(duration_s);
    let indices = Vec::from_iter(readings.iter().filter_map(|it| it.index));
    assert!(10 * indices.len() >= 9 * readings.len(), "{readings:?}");
    indices.iter().sum::<f64>() / indices.len() as f64
}

#[test]
fn the_index_is_zero_at_a_persons_own_rest_and_rises_with_work_on_any_amplifier() {
    let dprime = MODEL.workload_dprime().unwrap();
    let other_person = SyntheticSettings {
        alpha_uv: 9.0,
        background_uv: 14.0,
        sample_rate_hz: 512.0,
        ..working_head()
    };
    for head in [working_head(), other_person] {
        let mut station = rested(&head);
        let rest = mean_index(&mut station, false, 80.0);
        let work = mean_index(&mut station, true, 40.0);
        assert!(
            rest.abs() < 0.8 && work > dprime / 2.0,
            "{rest} {work} {dprime}"
        );
        let readings = station.readings(120.0);
        assert!(
            readings
                .windows(2)
                .all(|it| it[1].time_s - it[0].time_s == 2.0)
        );
    }
}

#[test]
fn it_follows_slow_drift_but_never_takes_long_work_at_the_console_for_rest() {
    let mut station = rested(&working_head());
    let before = mean_index(&mut station, true, 30.0);
    (0..6).for_each(|_| station.task(1.0, 1.0, 100.0));
    let after = mean_index(&mut station, true, 30.0);
    assert!(after > 0.7 * before, "{before} {after}");
    // The same change with nothing to do is drift.
    station.wait(600.0);
    let drifted = mean_index(&mut station, true, 60.0);
    assert!(drifted.abs() < 0.8, "{drifted}");
}

#[test]
fn there_is_no_index_until_the_person_has_rested_unless_they_have_just_calibrated() {
    let mut station = station_of(&working_head());
    station.task(1.0, 1.0, 60.0);
    let readings = station.readings(50.0);
    assert!(
        readings
            .iter()
            .all(|it| it.index.is_none() && it.reason.contains("finding"))
    );
    let calibrated = calibrated_workload(7, &MODEL).unwrap();
    station.decoder.handle_workload_model(&calibrated).unwrap();
    station.wait(6.0);
    assert!(mean_index(&mut station, false, 20.0).abs() < 1.5);

    station.decoder.handle_new_person();
    station.decoder.handle_workload_model(&calibrated).unwrap();
    station.wait(20.0);
    assert_eq!(station.decoder.quality().workload_model_id, 0);
    assert!(station.readings(20.0).iter().all(|it| it.index.is_none()));
}

#[test]
fn a_bad_signal_is_unusable_and_never_idle() {
    let noise = |uv: f32| -> Fault {
        let mut random = ChaCha8Rng::seed_from_u64(1);
        Box::new(move |sample| {
            sample
                .iter_mut()
                .for_each(|it| *it += random.random_range(-uv..uv))
        })
    };
    let faults: [(&str, Fault); 5] = [
        ("flat", Box::new(|sample| sample[..3].fill(0.0))),
        ("number", Box::new(|sample| sample.fill(f32::NAN))),
        ("noisy", noise(500.0)),
        ("stronger", noise(60.0)),
        (
            "weaker",
            Box::new(|sample| sample.iter_mut().for_each(|it| *it *= 0.3)),
        ),
    ];
    for (cause, fault) in faults {
        let mut station = rested(&working_head());
        station.fault = Some(fault);
        station.wait(12.0);
        let readings = station.readings(12.0);
        let is_told =
            |it: &mindpace_wire::Workload| it.index.is_none() && it.reason.contains(cause);
        assert!(
            readings.len() >= 3 && readings.iter().all(is_told),
            "{cause}: {readings:?}"
        );
        station.fault = None;
        station.wait(6.0);
        assert!(mean_index(&mut station, false, 30.0).abs() < 1.5, "{cause}");
    }
}

#[test]
fn eeg_that_stops_gives_unusable_readings_and_the_rest_is_kept() {
    let mut station = rested(&working_head());
    station.lose(20.0);
    let readings = station.readings(20.0);
    assert!(readings.len() >= 6 && readings.iter().all(|it| it.reason.contains("stopped")));
    station.wait(8.0);
    assert!(mean_index(&mut station, false, 20.0).abs() < 1.5);
}

#[test]
fn one_dead_electrode_hardly_moves_the_index() {
    let means = [None, Some(11)].map(|dead| {
        let mut station = rested(&working_head());
        station.fault = dead.map(|at: usize| Box::new(move |it: &mut [f32]| it[at] = 0.0) as Fault);
        mean_index(&mut station, false, 40.0)
    });
    assert!((means[0] - means[1]).abs() < 0.5, "{means:?}");
}

#[test]
fn promise_8_a_replay_gives_the_logged_index_also_from_a_log_that_begins_late() {
    let mut station = rested(&working_head());
    station.wait(0.1);
    let late = station.log.len();
    station.decoder.retell_workload_model();
    station.wait(80.0);
    station.lose(1.0);
    station.wait(20.0);
    for (skipped, may_miss) in [(0, 0), (late, 3)] {
        let (mut replay, mut logged, mut again) =
            (WorkloadReplay::default(), Vec::new(), Vec::new());
        for record in &station.log[skipped..] {
            match record {
                Logged::Block(block) => replay.handle_block(block),
                Logged::Output(Decoded::WorkloadModel(model)) => replay.handle_model(model.clone()),
                Logged::Output(Decoded::Workload(reading)) => {
                    logged.extend(reading.index.map(|index| (reading.time_s, index)));
                    replay.handle_reading(reading.clone());
                }
                _ => {}
            }
            again.extend(std::iter::from_fn(|| replay.poll_reading().unwrap()));
        }
        assert!(logged.len() > 40 && again.len() + may_miss >= logged.len());
        for reading in again {
            let (_, index) = logged.iter().find(|it| it.0 == reading.time_s).unwrap();
            assert!(
                (reading.index.unwrap() - index).abs() < 0.002,
                "{reading:?} {index}"
            );
        }
    }
}

#[test]
fn a_workload_model_file_keeps_every_bit() {
    assert!(Model::from_json(&MODEL.to_json(), "it").unwrap() == **MODEL);
}
