use super::*;
use crate::{Class, Error, Outcome, cross_validate, metrics::split_scores};

const FAINT: Oddball = Oddball {
    response_uv: 4.0,
    stimuli: 400,
    ..ODDBALL
};

#[test]
fn every_preset_finds_a_planted_response_in_a_later_recording() {
    for preset in presets() {
        let model = trained(preset, &ODDBALL.record());
        let performance = evaluated(&model, &ODDBALL.later()).performance;
        assert!(
            performance.auc > 0.85 && performance.balanced_accuracy > 0.75,
            "{preset}: {performance:?}"
        );
        assert!(model.performance().beats_chance() && model.simulated());
    }
}

#[test]
fn the_default_suits_few_and_many_channels_at_fast_and_slow_paces() {
    for (channels, interval_s) in [(2, 2.0), (3, 0.7), (64, 0.15)] {
        let oddball = Oddball {
            channels,
            interval_s,
            ..ODDBALL
        };
        let auc = evaluated(&trained("default", &oddball.record()), &oddball.later())
            .performance
            .auc;
        assert!(auc > 0.85, "{channels} channels: {auc}");
    }
}

#[test]
fn a_model_of_noise_is_said_to_be_no_better_than_chance() {
    assert!(
        !trained(
            "default",
            &Oddball {
                response_uv: 0.0,
                ..ODDBALL
            }
            .record()
        )
        .performance()
        .beats_chance()
    );
}

#[test]
fn probabilities_and_rates_hold_on_new_epochs() {
    let model = trained("default", &FAINT.record());
    let later = evaluated(
        &model,
        &Oddball {
            stimuli: 2000,
            ..FAINT
        }
        .later(),
    );
    let (promised, found) = (model.performance(), &later.performance);
    assert!(
        (promised.hit_rate - found.hit_rate).abs() < 0.1,
        "{promised:?} {found:?}"
    );
    assert!(
        (promised.false_alarm_rate - found.false_alarm_rate).abs() < 0.1,
        "{promised:?} {found:?}"
    );
    for band in [0.0..0.3, 0.3..0.7, 0.7..1.0] {
        let within = later
            .epochs
            .iter()
            .filter(|epoch| band.contains(&epoch.probability));
        let (targets, standards) =
            split_scores(within.map(|epoch| (epoch.probability, epoch.target)));
        let (per_target, per_standard) =
            (1.0 / found.n_targets as f64, 1.0 / found.n_standards as f64);
        let total = per_target * targets.len() as f64 + per_standard * standards.len() as f64;
        let said =
            per_target * targets.iter().sum::<f64>() + per_standard * standards.iter().sum::<f64>();
        assert!(
            (said - per_target * targets.len() as f64).abs() < 0.1 * total,
            "{band:?}"
        );
    }
}

#[test]
fn three_classes_are_told_apart_and_graded() {
    let recording = Oddball {
        deviants: true,
        response_uv: 25.0,
        ..ODDBALL
    }
    .record();
    let labels = Labels {
        deviant: vec!["odd".to_owned()],
        ..labels()
    };
    for preset in ["kirchner2018", "nicolae2017"] {
        let epochs = Epochs::cut(
            &Pipeline::load(preset).unwrap(),
            &mut boxed(&recording),
            &labels,
            &[],
        )
        .unwrap();
        let (_, held_out) = cross_validate(&epochs).unwrap();
        assert!(
            held_out.three_class_accuracy().unwrap() > 0.65,
            "{preset}: {:?}",
            held_out.three_class_accuracy()
        );
        let [none, shallow, deep] = Class::ALL.map(|class| {
            let depths = held_out
                .epochs
                .iter()
                .filter(|epoch| epoch.class == class)
                .map(|epoch| epoch.depth.unwrap());
            depths.sum::<f64>() / epochs.count(class) as f64
        });
        assert!(
            none + 0.2 < shallow && shallow + 0.2 < deep,
            "{preset}: {none} {shallow} {deep}"
        );
    }
}

#[test]
fn standards_come_from_quiet_stretches_when_none_are_named() {
    let marker = |sample: u64, label: &str| Marker {
        onset_s: sample as f64 / 100.0,
        sample,
        label: label.to_owned(),
    };
    let info = Info {
        sample_rate_hz: 100.0,
        n_samples: 1250,
        markers: vec![marker(450, "rare"), marker(720, "key")],
        ..Info::default()
    };
    let events = Labels {
        nontarget: Vec::new(),
        ..labels()
    }
    .events(&info);
    assert_eq!(
        events.iter().map(|event| event.sample).collect::<Vec<_>>(),
        [100, 200, 450, 900, 1000, 1100]
    );
    assert_eq!(events[2].class, Class::Target);
}

#[test]
fn too_few_targets_and_one_label_for_two_classes_are_refused() {
    let recording = ODDBALL.record();
    let error = train(&cut("default", &recording).first_targets(4)).unwrap_err();
    assert!(
        matches!(
            error,
            Error::TooFewEpochs {
                class: Class::Target,
                found: 4,
                ..
            }
        ),
        "{error}"
    );
    let twice = Labels {
        nontarget: vec!["RARE".to_owned()],
        ..labels()
    };
    let error = Epochs::cut(&Pipeline::default(), &mut boxed(&recording), &twice, &[]).unwrap_err();
    assert!(error.to_string().contains("two classes"), "{error}");
}

#[test]
fn alignment_and_adaptation_undo_a_change_of_electrode_gains() {
    let model = trained("wenzel2016", &FAINT.record());
    let other_day = changed(&FAINT.later(), |_, values| {
        values.iter_mut().step_by(2).for_each(|value| *value *= 3.0)
    });
    let auc = |epochs: &Epochs| model.evaluate(epochs).unwrap().performance.auc;
    let plain = model.cut(&mut boxed(&other_day), &labels()).unwrap();
    let adapted = model
        .cut_adapting(&mut boxed(&other_day), &labels())
        .unwrap();
    let [plain, aligned, adapted] = [
        auc(&plain),
        auc(&model.align(&plain).unwrap()),
        auc(&adapted),
    ];
    assert!(
        aligned > plain + 0.03 && adapted > plain + 0.03,
        "{plain} {aligned} {adapted}"
    );
}

#[test]
fn a_few_live_scores_set_the_threshold_anew() {
    let mut model = trained("default", &ODDBALL.record());
    model
        .recalibrate(&[104.0, 105.0, 106.0], &[99.0, 100.0, 101.0])
        .unwrap();
    assert!((model.threshold() - 102.5).abs() < 1e-6);
    assert!(
        evaluated(&model, &ODDBALL.later())
            .epochs
            .iter()
            .all(|epoch| epoch.outcome == Outcome::Undetected)
    );
    assert!(model.recalibrate(&[1.0], &[0.0; 9]).is_err());
}

#[test]
fn reliance_and_patterns_point_at_the_planted_response() {
    let epochs = cut("default", &ODDBALL.record());
    let model = train(&epochs).unwrap();
    for map in [model.reliance(&epochs).unwrap(), epochs.signed_r_squared()] {
        let ((channel, column), _) = map
            .values
            .indexed_iter()
            .max_by(|a, b| a.1.total_cmp(b.1))
            .unwrap();
        assert!(
            channel >= 5 && (0.35..0.6).contains(&map.times_s[column]),
            "{channel} {column}"
        );
    }
    let first = &model.patterns(&epochs).unwrap()[0];
    assert!(
        first.weights[7] > 0.8 && first.weights[0].abs() < 0.3,
        "{first:?}"
    );
}
