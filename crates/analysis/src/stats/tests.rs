use std::process::Command;

use ndarray::{Array2, Array3, arr2};
use proptest::{collection::vec, prelude::*, test_runner::RngSeed};
use serde::Deserialize;

use super::*;

/// One line of the output of `tests/reports/reference_statistics.py`.
#[derive(Debug, Deserialize)]
struct Case {
    test: String,
    rows: Vec<Vec<f64>>,
    #[serde(default)]
    levels: [usize; 2],
    expected: Vec<f64>,
}

fn ours(case: &Case) -> Vec<f64> {
    let rows = &case.rows;
    let outcome = |test: Option<Test>| test.map(|test| vec![test.statistic, test.p]).unwrap();
    match case.test.as_str() {
        "wilcoxon" => outcome(wilcoxon(&rows[0], &rows[1])),
        "spearman" => outcome(spearman(&rows[0], &rows[1])),
        "friedman" => outcome(friedman(
            Array2::from_shape_vec((rows.len(), rows[0].len()), rows.concat())
                .unwrap()
                .view(),
        )),
        "holm" => holm(&rows[0]),
        "paired" => {
            let interval = paired_interval(&rows[0], &rows[1]).unwrap();
            [
                outcome(paired_t(&rows[0], &rows[1])),
                vec![interval.low, interval.high],
            ]
            .concat()
        }
        "quartiles" => [0.25, 0.5, 0.75]
            .map(|share| quantile(&rows[0], share).unwrap())
            .to_vec(),
        "anova" => {
            let values =
                Array3::from_shape_vec((rows.len(), case.levels[0], case.levels[1]), rows.concat())
                    .unwrap();
            let tests = repeated_measures(values.view()).into_iter().flatten();
            tests
                .flat_map(|test| [test.statistic, test.p, test.effect])
                .collect()
        }
        "signed_r2" => {
            let [a, b] = [&rows[0], &rows[1]].map(|values| {
                let mut moments = Moments::new((1, 1));
                values
                    .iter()
                    .for_each(|&value| moments.add(arr2(&[[value]]).view()));
                moments
            });
            vec![a.signed_r2(&b)[[0, 0]], a.margin().unwrap()[[0, 0]]]
        }
        other => panic!("unknown test {other}"),
    }
}

fn assert_agreement(lines: &str, at_least: usize) {
    assert!(lines.lines().count() >= at_least);
    for line in lines.lines() {
        let case: Case = serde_json::from_str(line).unwrap();
        let ours = ours(&case);
        assert_eq!(ours.len(), case.expected.len(), "{case:?}");
        for (ours, theirs) in ours.iter().zip(&case.expected) {
            assert!(
                (ours - theirs).abs() <= 1e-12 + 1e-7 * theirs.abs(),
                "{ours} in {case:?}"
            );
        }
    }
}

#[test]
fn statistics_agree_with_stored_results_of_scipy_and_pingouin() {
    assert_agreement(include_str!("reference.jsonl"), 20);
}

#[test]
#[ignore = "needs Python with scipy, statsmodels and pingouin"]
fn statistics_agree_with_scipy_and_pingouin_on_many_cases() {
    let python = std::env::var("MINDPACE_PYTHON").unwrap_or_else(|_| "python3".to_owned());
    let script = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../tests/reports/reference_statistics.py"
    );
    let output = Command::new(python).args([script, "20"]).output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    assert_agreement(&String::from_utf8(output.stdout).unwrap(), 200);
}

#[test]
fn data_without_variation_have_no_test() {
    let same = [2.0; 5];
    assert_eq!(wilcoxon(&same, &same), None);
    assert_eq!(paired_t(&same, &[1.0; 5]), None);
    assert_eq!(spearman(&same, &[1.0, 2.0, 3.0, 4.0, 5.0]), None);
    assert_eq!(friedman(Array2::ones((4, 3)).view()), None);
    assert_eq!(
        repeated_measures(Array3::from_elem((4, 3, 2), 0.7).view()),
        [None, None, None]
    );
    assert_eq!(mean_interval(&[1.0]), None);
    assert_eq!(mean_interval(&[1.0, f64::NAN]), None);
    assert_eq!(median(&[]), None);
}

#[test]
fn six_pairs_that_all_agree_give_the_smallest_exact_p() {
    let test = wilcoxon(&[0.0; 6], &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]).unwrap();
    assert_eq!(
        (test.p, test.description.as_str()),
        (2.0 / 64.0, "Wilcoxon W = 0, n = 6")
    );
}

#[test]
fn a_perfect_performance_has_a_finite_sensitivity() {
    let one_sigma_each_way = Sensitivity::new(8413, 10_000, 1587, 10_000).unwrap();
    assert!((one_sigma_each_way.d_prime - 2.0).abs() < 1e-3);
    assert!((one_sigma_each_way.auc - 0.9213).abs() < 1e-3);
    // Half a trial from the ends of 20 is 2.5 %, or 1.96 standard deviations.
    assert!((Sensitivity::new(20, 20, 0, 20).unwrap().d_prime - 3.92).abs() < 1e-3);
    assert_eq!(Sensitivity::new(0, 0, 1, 10), None);
}

#[test]
fn the_bootstrap_interval_of_a_median_is_near_the_binomial_one() {
    // Of 101 values, the 41st and the 61st enclose the median with 95 % confidence.
    let interval = bootstrap_median(&(1..=101).map(f64::from).collect::<Vec<_>>()).unwrap();
    assert_eq!(interval.estimate, 51.0);
    assert!(
        (interval.low - 41.0).abs() <= 1.0 && (interval.high - 61.0).abs() <= 1.0,
        "{interval:?}"
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn the_area_under_the_roc_curve_is_the_auc(targets in vec(0..9u8, 1..30), others in vec(0..7u8, 1..30)) {
        let [targets, others] = [targets, others].map(|scores| scores.into_iter().map(f64::from).collect::<Vec<_>>());
        let strip = |pair: &[[f64; 2]]| (pair[1][0] - pair[0][0]) * (pair[1][1] + pair[0][1]) / 2.0;
        let area: f64 = roc(&targets, &others).windows(2).map(strip).sum();
        prop_assert!((area - mindpace_decode::auc(&targets, &others)).abs() < 1e-12);
    }
}
