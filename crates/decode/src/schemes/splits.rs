//! Which epochs each scheme trains and tests on.

use rand::{Rng, seq::SliceRandom};
use rand_chacha::ChaCha8Rng;

use crate::{
    Epochs, Error,
    error::check_range,
    folds::{self, Fold},
};

/// The share of the epochs that comes first and is trained on, where time decides.
const TRAINING_SHARE: f64 = 0.6;
/// The learning curve starts at so many targets, and doubles them.
const FEWEST_TARGETS: usize = 15;
/// Of the cross-validation within a group, on the diagonal of a transfer matrix.
const DIAGONAL_FOLDS: usize = 5;
const MAX_GROUPS: usize = 200;

/// The fits behind one row of results.
#[derive(Debug)]
pub(super) struct Line {
    pub(super) train: String,
    pub(super) test: String,
    pub(super) folds: Vec<Fold>,
}

fn line(train: impl ToString, test: impl ToString, folds: Vec<Fold>) -> Line {
    Line {
        train: train.to_string(),
        test: test.to_string(),
        folds,
    }
}

pub(super) fn union<'a>(sets: impl Iterator<Item = &'a Vec<usize>>) -> Vec<usize> {
    let mut indices: Vec<usize> = sets.flatten().copied().collect();
    indices.sort_unstable();
    indices.dedup();
    indices
}

pub(super) fn chronological(epochs: &Epochs) -> Line {
    line("first 60 %", "the rest", vec![early_and_late(epochs)])
}

fn early_and_late(epochs: &Epochs) -> Fold {
    let border = (TRAINING_SHARE * epochs.len() as f64) as usize;
    Fold::purged(
        &epochs.tags,
        (0..border).collect(),
        (border..epochs.len()).collect(),
        epochs.pipeline.span_s(),
    )
}

pub(super) fn k_fold(
    epochs: &Epochs,
    count: usize,
    repeats: usize,
    rng: &mut ChaCha8Rng,
) -> Result<Line, Error> {
    check_range("the number of folds", count as f64, 2.0, 100.0).map_err(Error::Unsuitable)?;
    check_range("the number of repeats", repeats as f64, 1.0, 100.0).map_err(Error::Unsuitable)?;
    let shifts = (0..repeats).map(|repeat| if repeat == 0 { 0.0 } else { rng.random() });
    let folds = shifts
        .flat_map(|shift| folds::consecutive(&epochs.tags, count, epochs.pipeline.span_s(), shift));
    Ok(line(
        format!("{} of {count} folds", count - 1),
        "each fold",
        folds.collect(),
    ))
}

pub(super) fn trial_curve(epochs: &Epochs) -> Vec<Line> {
    let Fold { train, test } = early_and_late(epochs);
    let targets: Vec<usize> = (0..train.len())
        .filter(|&at| epochs.tags[train[at]].is_target())
        .collect();
    let counts = std::iter::successors(Some(FEWEST_TARGETS), |count| Some(2 * count))
        .take_while(|&count| count < targets.len());
    let point = |count: usize| {
        let train = train[..targets.get(count).copied().unwrap_or(train.len())].to_vec();
        line(
            format!("first {count} targets"),
            "last 40 %",
            vec![Fold {
                train,
                test: test.clone(),
            }],
        )
    };
    counts.chain([targets.len()]).map(point).collect()
}

pub(super) struct Group<'a> {
    name: &'a str,
    members: Vec<usize>,
}

impl<'a> Group<'a> {
    /// In the order of their first recordings.
    pub(super) fn all(epochs: &Epochs, names: &'a [String]) -> Result<Vec<Self>, Error> {
        let mut groups: Vec<Self> = Vec::new();
        for (index, tag) in epochs.tags.iter().enumerate() {
            let name = names
                .get(tag.recording)
                .ok_or_else(|| Error::Unsuitable("name a group for each recording".to_owned()))?;
            match groups.iter_mut().find(|group| group.name == name) {
                Some(group) => group.members.push(index),
                None => groups.push(Self {
                    name,
                    members: vec![index],
                }),
            }
        }
        if !(2..=MAX_GROUPS).contains(&groups.len()) {
            let found = groups.len();
            return Err(Error::Unsuitable(format!(
                "this scheme needs from 2 to {MAX_GROUPS} groups of recordings, but has {found}"
            )));
        }
        Ok(groups)
    }

    fn others<'b>(&self, groups: &'b [Self]) -> Vec<&'b Self> {
        groups
            .iter()
            .filter(|other| other.name != self.name)
            .collect()
    }

    fn after(&self, training: &[&Self]) -> Fold {
        Fold {
            train: union(training.iter().map(|group| &group.members)),
            test: self.members.clone(),
        }
    }
}

pub(super) fn leave_one_out(groups: &[Group]) -> Vec<Line> {
    groups
        .iter()
        .map(|group| {
            line(
                "the others",
                group.name,
                vec![group.after(&group.others(groups))],
            )
        })
        .collect()
}

pub(super) fn transfer(epochs: &Epochs, groups: &[Group]) -> Vec<Line> {
    let within = |Group { members, .. }: &Group| {
        let own = folds::consecutive(
            &folds::pick(&epochs.tags, members),
            DIAGONAL_FOLDS,
            epochs.pipeline.span_s(),
            0.0,
        );
        own.iter()
            .map(|fold| Fold {
                train: folds::pick(members, &fold.train),
                test: folds::pick(members, &fold.test),
            })
            .collect()
    };
    let cell = |from: &Group, to: &Group| {
        line(
            from.name,
            to.name,
            if from.name == to.name {
                within(to)
            } else {
                vec![to.after(&[from])]
            },
        )
    };
    groups
        .iter()
        .flat_map(|from| groups.iter().map(move |to| cell(from, to)))
        .collect()
}

pub(super) fn group_curve(groups: &[Group], rng: &mut ChaCha8Rng) -> Vec<Line> {
    let mut orders: Vec<Vec<&Group>> = groups.iter().map(|group| group.others(groups)).collect();
    orders.iter_mut().for_each(|order| order.shuffle(rng));
    let point = |count: usize| {
        let folds = groups
            .iter()
            .zip(&orders)
            .map(|(group, order)| group.after(&order[..count]));
        line(
            format!("{count} of the others"),
            "each group",
            folds.collect(),
        )
    };
    (1..groups.len()).map(point).collect()
}
