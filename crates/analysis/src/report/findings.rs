//! Families of tests, and what they find.

use ndarray::Array2;
use serde::Serialize;

use super::{Block, Section, Table, fixed};
use crate::stats::{Test, friedman, holm, wilcoxon};

/// With more levels than this, each is compared with the first only.
const MAX_LEVELS_FOR_ALL_PAIRS: usize = 6;

/// The outcome of one statistical test.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Finding {
    /// What was compared, such as `runtime: long - adaptive`.
    pub name: String,
    /// The test and its statistic.
    pub test: String,
    /// The mean difference for a t test, the median difference for Wilcoxon's, partial η² for an
    /// ANOVA, Kendall's W for Friedman's test and ρ for Spearman's.
    pub effect: f64,
    /// After the correction of Greenhouse and Geisser, for an ANOVA.
    pub p: f64,
    /// After Holm's correction within the test's family.
    pub p_holm: f64,
    /// `p_holm` is below the level of significance.
    pub significant: bool,
}

/// Repeated measures with none missing.
pub(crate) struct Blocks {
    pub(crate) levels: Vec<String>,
    /// Blocks × levels.
    pub(crate) values: Array2<f64>,
}

impl Blocks {
    /// Keeps the rows that have every level.
    pub(crate) fn complete(
        levels: Vec<String>,
        rows: impl IntoIterator<Item = Vec<Option<f64>>>,
    ) -> Self {
        let whole = |row: Vec<Option<f64>>| {
            row.into_iter()
                .map(|value| value.filter(|value| value.is_finite()))
                .collect()
        };
        let rows: Vec<Vec<f64>> = rows.into_iter().filter_map(whole).collect();
        Self {
            values: Array2::from_shape_fn((rows.len(), levels.len()), |(row, level)| {
                rows[row][level]
            }),
            levels,
        }
    }

    pub(crate) fn level(&self, level: usize) -> Vec<f64> {
        self.values.column(level).to_vec()
    }

    /// Runs `test` on pairs of levels, and names each as `A - B`.
    pub(crate) fn compare(
        &self,
        test: fn(&[f64], &[f64]) -> Option<Test>,
    ) -> Vec<(String, Option<Test>)> {
        let of_pair = |[a, b]: [usize; 2]| {
            (
                format!("{} - {}", self.levels[a], self.levels[b]),
                test(&self.level(a), &self.level(b)),
            )
        };
        pairs(self.levels.len())
            .filter(|_| self.values.nrows() > 1)
            .map(of_pair)
            .collect()
    }
}

/// The pairs of so many levels that are compared.
pub(crate) fn pairs(levels: usize) -> impl Iterator<Item = [usize; 2]> {
    let firsts = if levels > MAX_LEVELS_FOR_ALL_PAIRS {
        1
    } else {
        levels
    };
    (0..firsts).flat_map(move |a| (a + 1..levels).map(move |b| [a, b]))
}

impl Section {
    /// Adds a table of the tests on `subject`, with Holm's correction within each family. A test
    /// that is undefined is listed as having found nothing.
    pub(crate) fn tests(
        &mut self,
        subject: &str,
        alpha: f64,
        families: impl IntoIterator<Item = Vec<(String, Option<Test>)>>,
    ) {
        let (mut findings, mut powerless) = (Vec::new(), Vec::new());
        for family in families {
            let undefined = || Test {
                statistic: 0.0,
                effect: 0.0,
                p: 1.0,
                lowest_p: 1.0,
                description: "none: no variation".to_owned(),
            };
            let tests: Vec<Test> = family
                .iter()
                .map(|(_, test)| test.clone().unwrap_or_else(undefined))
                // An approximation can claim more than so few values are able to show.
                .map(|test| Test {
                    p: test.p.max(test.lowest_p),
                    ..test
                })
                .collect();
            let at_best = holm(&tests.iter().map(|test| test.lowest_p).collect::<Vec<_>>());
            let hopeless = family.iter().zip(at_best).filter(|(_, p)| *p >= alpha);
            powerless.extend(hopeless.map(|((name, _), _)| format!("{subject}: {name}")));
            let corrected = holm(&tests.iter().map(|test| test.p).collect::<Vec<_>>());
            findings.extend(family.iter().zip(tests).zip(corrected).map(
                |(((name, _), test), p_holm)| Finding {
                    name: format!("{subject}: {name}"),
                    test: test.description,
                    effect: test.effect,
                    p: test.p,
                    p_holm,
                    significant: p_holm < alpha,
                },
            ));
        }
        if !findings.is_empty() {
            self.blocks.push(Block::Tests {
                title: format!("Tests of {subject}"),
                findings,
                powerless,
            });
        }
    }

    /// Friedman's test over three levels or more, and Wilcoxon's on pairs of them.
    pub(crate) fn rank_tests(&mut self, subject: &str, factor: &str, alpha: f64, blocks: &Blocks) {
        let (count, levels) = blocks.values.dim();
        let overall =
            (count > 1 && levels > 2).then(|| (factor.to_owned(), friedman(blocks.values.view())));
        self.tests(
            subject,
            alpha,
            [overall.into_iter().collect(), blocks.compare(wilcoxon)],
        );
    }
}

impl Table {
    pub(super) fn of_findings(title: &str, findings: &[Finding], powerless: &[String]) -> Self {
        let p = |p: f64| {
            if p < 0.001 {
                format!("{p:.1e}")
            } else {
                fixed(p, 3)
            }
        };
        let row = |finding: &Finding| {
            let verdict = match finding.significant {
                true => "yes",
                false if powerless.contains(&finding.name) => "could not be",
                false => "no",
            };
            vec![
                finding.name.clone(),
                finding.test.clone(),
                fixed(finding.effect, 3),
                p(finding.p),
                p(finding.p_holm),
                verdict.to_owned(),
            ]
        };
        let header = [
            "Comparison",
            "Test",
            "Effect",
            "p",
            "p (Holm)",
            "Significant",
        ]
        .map(String::from)
        .to_vec();
        Self {
            title: title.to_owned(),
            header,
            rows: findings.iter().map(row).collect(),
        }
    }
}
