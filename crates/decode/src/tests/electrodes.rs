use super::*;
use crate::Outcome;

#[test]
fn flat_duplicated_and_average_referenced_channels_give_finite_results() {
    let recording = changed(
        &Oddball {
            stimuli: 120,
            ..ODDBALL
        }
        .record(),
        |_, values| {
            values[1] = values[2];
            let mean = values[1..].iter().sum::<f32>() / 7.0;
            values.iter_mut().for_each(|value| *value -= mean);
            values[0] = 0.0;
        },
    );
    for preset in presets() {
        let evaluation = evaluated(&trained(preset, &recording), &recording);
        assert!(
            evaluation
                .epochs
                .iter()
                .all(|epoch| epoch.score.is_finite() && epoch.probability.is_finite())
        );
        assert!(
            evaluation.performance.auc > 0.85,
            "{preset}: {:?}",
            evaluation.performance
        );
    }
}

#[test]
fn flat_channels_and_a_trigger_are_left_out_by_name_and_not_missed_later() {
    let recording = changed(
        &Oddball {
            channels: 31,
            stimuli: 100,
            ..ODDBALL
        }
        .record(),
        |_, values| values[..11].fill(0.0),
    );
    let mut info = recording.info().clone();
    info.channels[10] = Channel::named("Trigger");
    let recording = MemoryRecording::new(info, recording.samples().to_vec());
    let epochs = cut("kirchner2016", &recording);
    assert_eq!(
        epochs.dead_channels(),
        (0..10).map(|index| format!("E{index}")).collect::<Vec<_>>()
    );
    let model = train(&epochs).unwrap();
    assert_eq!(model.channels().len(), 20);
    assert!(
        evaluated(&model, &recording)
            .epochs
            .iter()
            .all(|epoch| epoch.outcome != Outcome::Unusable)
    );
}

#[test]
fn promise_4_a_dead_electrode_is_unusable_and_never_undetected() {
    let model = trained("default", &ODDBALL.record());
    for dead in [0.0, f32::NAN, f32::INFINITY] {
        let recording = changed(&ODDBALL.later(), |time_s, values| {
            if (50.0..100.0).contains(&time_s) {
                values[3] = dead;
            }
        });
        for epoch in evaluated(&model, &recording).epochs {
            assert!(epoch.score.is_finite());
            if (50.0..99.0).contains(&epoch.onset_s) {
                assert!(
                    epoch.outcome == Outcome::Unusable && epoch.reason.starts_with("E3 is"),
                    "{epoch:?}"
                );
            } else if !(48.0..102.0).contains(&epoch.onset_s) {
                assert_ne!(epoch.outcome, Outcome::Unusable);
            }
        }
    }
}

#[test]
fn one_bad_channel_of_many_costs_little() {
    let oddball = Oddball {
        channels: 16,
        response_uv: 4.0,
        ..ODDBALL
    };
    let model = trained("default", &oddball.record());
    let whole = evaluated(&model, &oddball.later()).performance.auc;
    let faults: [fn(f64) -> f32; 2] = [|_| 0.0, |time_s| 900.0 * (23.0 * time_s).sin() as f32];
    for fault in faults {
        let evaluation = evaluated(
            &model,
            &changed(&oddball.later(), |time_s, values| {
                values[12] = fault(time_s)
            }),
        );
        assert!(
            evaluation.performance.auc > whole - 0.04,
            "{whole} {:?}",
            evaluation.performance
        );
        assert!(
            evaluation
                .epochs
                .iter()
                .all(|epoch| epoch.outcome != Outcome::Unusable)
        );
    }
}
