//! Ways to divide epochs into training and test sets, and the figures that they give.

mod shared_search;
mod splits;

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use serde::Serialize;
use statrs::distribution::{ContinuousCDF, StudentsT};

use self::{
    shared_search::SharedSearch,
    splits::{Group, Line, union},
};
use crate::{
    Class, Epochs, Error, Performance,
    folds::Fold,
    metrics::{auc_interval, mean_and_spread},
    train,
};

/// A way to test a pipeline on epochs that it was not trained on. No training epoch overlaps a test epoch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    /// Trains on the first 60 % and tests on the rest.
    Chronological,
    /// Tests on each of some consecutive stretches in turn.
    KFold {
        /// The number of stretches.
        folds: usize,
        /// Each repetition puts their borders elsewhere.
        repeats: usize,
    },
    /// Tests on each group, after training on all others.
    LeaveOneGroupOut,
    /// Trains on each group and tests on each; within one group, by five folds.
    Transfer,
    /// Trains on the first 15, 30, 60… targets with their standards, and tests on the last 40 %.
    TrialCurve,
    /// Trains on 1, 2, 3… groups drawn at random, and tests on each other group.
    GroupCurve,
}

/// One line of a scheme's results.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Row {
    /// What was trained on.
    pub train: String,
    /// What was tested on.
    pub test: String,
    /// How many targets a model was trained on, on average.
    pub n_training_targets: usize,
    /// The mean over the fits. The counts are of distinct test epochs.
    #[serde(flatten)]
    pub performance: Performance,
}

/// The fits that a scheme calls for.
#[derive(Debug)]
pub struct Plan {
    scheme: Scheme,
    epochs: Epochs,
    lines: Vec<Line>,
}

impl Scheme {
    /// Divides the epochs. `groups` names the group of each recording: a person, a day or a condition.
    pub fn plan(self, epochs: &Epochs, groups: &[String], seed: u64) -> Result<Plan, Error> {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let lines = match self {
            Self::Chronological => vec![splits::chronological(epochs)],
            Self::KFold { folds, repeats } => {
                vec![splits::k_fold(epochs, folds, repeats, &mut rng)?]
            }
            Self::TrialCurve => splits::trial_curve(epochs),
            Self::LeaveOneGroupOut => splits::leave_one_out(&Group::all(epochs, groups)?),
            Self::Transfer => splits::transfer(epochs, &Group::all(epochs, groups)?),
            Self::GroupCurve => splits::group_curve(&Group::all(epochs, groups)?, &mut rng),
        };
        Ok(Plan {
            scheme: self,
            epochs: epochs.clone(),
            lines,
        })
    }
}

impl Plan {
    /// How many models [`Plan::run`] trains.
    pub fn n_fits(&self) -> usize {
        self.lines.iter().map(|line| line.folds.len()).sum()
    }

    /// Trains and tests, and calls `on_fit` after each model. Leaving groups out ends with a row for their mean.
    pub fn run(&self, on_fit: &(dyn Fn() + Sync)) -> Result<Vec<Row>, Error> {
        let search = (self.scheme == Scheme::LeaveOneGroupOut)
            .then(|| SharedSearch::of(&self.epochs, &self.lines))
            .flatten();
        let rows: Vec<Result<Row, Error>> = self
            .lines
            .par_iter()
            .map(|line| self.run_line(line, search.as_ref(), on_fit))
            .collect();
        let mut rows: Vec<Row> = rows.into_iter().collect::<Result<_, _>>()?;
        if self.scheme == Scheme::LeaveOneGroupOut {
            rows.push(mean_over_groups(&rows));
        }
        Ok(rows)
    }

    fn run_line(
        &self,
        line: &Line,
        search: Option<&SharedSearch>,
        on_fit: &(dyn Fn() + Sync),
    ) -> Result<Row, Error> {
        let fit = |fold: &Fold| {
            let model = match search {
                Some(search) => search.train(&self.epochs, fold)?,
                None => train(&self.epochs.subset(&fold.train))?,
            };
            let performance = model.evaluate(&self.epochs.subset(&fold.test))?.performance;
            on_fit();
            if performance.n_targets.min(performance.n_standards) == 0 {
                return Err(Error::Unsuitable(
                    "a test set holds only one class; use fewer folds or larger groups".to_owned(),
                ));
            }
            Ok((model.performance().n_targets, performance))
        };
        let fits: Vec<Result<_, Error>> = line.folds.par_iter().map(fit).collect();
        let failed = |error| {
            Error::Unsuitable(format!(
                "training on {} and testing on {}: {error}",
                line.train, line.test
            ))
        };
        let (trained, results): (Vec<usize>, Vec<Performance>) =
            fits.into_iter().collect::<Result<_, _>>().map_err(failed)?;
        let tested = self
            .epochs
            .subset(&union(line.folds.iter().map(|fold| &fold.test)));
        let n_targets = tested.count(Class::Target);
        Ok(Row {
            train: line.train.clone(),
            test: line.test.clone(),
            n_training_targets: trained.iter().sum::<usize>() / trained.len(),
            performance: mean_of(&results, n_targets, tested.len() - n_targets),
        })
    }
}

fn mean_of(results: &[Performance], n_targets: usize, n_standards: usize) -> Performance {
    let mean = |figure: fn(&Performance) -> f64| {
        results.iter().map(figure).sum::<f64>() / results.len() as f64
    };
    let auc = mean(|result| result.auc);
    Performance {
        auc,
        auc_interval: auc_interval(auc, n_targets, n_standards),
        balanced_accuracy: mean(|result| result.balanced_accuracy),
        hit_rate: mean(|result| result.hit_rate),
        false_alarm_rate: mean(|result| result.false_alarm_rate),
        n_targets,
        n_standards,
    }
}

/// The interval is Student's over the groups, or that of the epochs where that reaches further.
fn mean_over_groups(rows: &[Row]) -> Row {
    let results: Vec<Performance> = rows.iter().map(|row| row.performance.clone()).collect();
    let total = |count: fn(&Performance) -> usize| results.iter().map(count).sum();
    let mut performance = mean_of(
        &results,
        total(|result| result.n_targets),
        total(|result| result.n_standards),
    );
    let (mean, spread) =
        mean_and_spread(&results.iter().map(|result| result.auc).collect::<Vec<_>>());
    let freedom = (rows.len() - 1) as f64;
    let reach = StudentsT::new(0.0, 1.0, freedom)
        .map_or(1.0, |t| t.inverse_cdf(0.975) * spread / freedom.sqrt());
    let [low, high] = performance.auc_interval;
    performance.auc_interval = [
        low.min(mean - reach).max(0.0),
        high.max(mean + reach).min(1.0),
    ];
    let n_training_targets =
        rows.iter().map(|row| row.n_training_targets).sum::<usize>() / rows.len();
    Row {
        train: "the others".to_owned(),
        test: "mean".to_owned(),
        n_training_targets,
        performance,
    }
}
