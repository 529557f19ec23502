use super::*;
use crate::{Row, Scheme};

const SCHEMES: [Scheme; 6] = [
    Scheme::Chronological,
    Scheme::KFold {
        folds: 3,
        repeats: 2,
    },
    Scheme::LeaveOneGroupOut,
    Scheme::Transfer,
    Scheme::TrialCurve,
    Scheme::GroupCurve,
];

/// Two people, whose epochs overlap heavily.
fn people(preset: &str) -> Epochs {
    let person = |seed| {
        cut(
            preset,
            &Oddball {
                seed,
                channels: 3,
                stimuli: 200,
                interval_s: 0.4,
                ..ODDBALL
            }
            .record(),
        )
    };
    Epochs::concat(&[person(1), person(2)]).unwrap()
}

fn run(scheme: Scheme, epochs: &Epochs) -> Vec<Row> {
    scheme
        .plan(epochs, &["a".to_owned(), "b".to_owned()], 1)
        .unwrap()
        .run(&|| {})
        .unwrap()
}

#[test]
fn every_scheme_finds_a_planted_response() {
    let epochs = people("cecotti2011").aligned();
    for (scheme, n_rows) in SCHEMES.into_iter().zip([1, 1, 3, 4, 3, 1]) {
        let rows = run(scheme, &epochs);
        assert_eq!(rows.len(), n_rows, "{scheme:?}");
        for Row { performance, .. } in &rows {
            let [low, high] = performance.auc_interval;
            assert!(
                0.5 < low && low <= performance.auc && performance.auc <= high,
                "{scheme:?}: {rows:?}"
            );
        }
    }
}

#[test]
fn shuffled_labels_give_chance_for_every_preset_under_every_scheme() {
    for preset in presets() {
        let epochs = people(preset);
        let mut means = Vec::new();
        for (scheme, seed) in SCHEMES.into_iter().zip(0..) {
            let rows = run(scheme, &epochs.shuffled(seed));
            let mean = rows.iter().map(|row| row.performance.auc).sum::<f64>() / rows.len() as f64;
            // Three standard errors of the smallest test set.
            assert!(
                (mean - 0.5).abs() < 0.16,
                "{preset} under {scheme:?}: {mean}"
            );
            means.push(mean);
        }
        let mean = means.iter().sum::<f64>() / means.len() as f64;
        assert!((mean - 0.5).abs() < 0.05, "{preset}: {means:.3?}");
    }
}

#[test]
fn a_scheme_of_groups_needs_two() {
    let error = Scheme::Transfer
        .plan(&people("default"), &["a".to_owned(), "a".to_owned()], 1)
        .unwrap_err();
    assert!(error.to_string().contains("but has 1"), "{error}");
}
