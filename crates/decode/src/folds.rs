//! Cross-validation folds that neither overlap nor slow drift can leak through.

use crate::Class;

/// What is known of an epoch besides its samples.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tag {
    pub(crate) class: Class,
    /// Which recording it was cut from.
    pub(crate) recording: usize,
    pub(crate) onset_s: f64,
}

impl Tag {
    pub(crate) fn is_target(&self) -> bool {
        self.class == Class::Target
    }
}

/// Indices of the epochs to train on and to test on.
#[derive(Debug)]
pub(crate) struct Fold {
    pub(crate) train: Vec<usize>,
    pub(crate) test: Vec<usize>,
}

impl Fold {
    /// Tests on `test` and trains on those of `rest` that share no sample with a test epoch.
    /// Tags and indices are in order of recording and time.
    pub(crate) fn purged(
        tags: &[Tag],
        mut rest: Vec<usize>,
        test: Vec<usize>,
        span_s: f64,
    ) -> Self {
        let overlap = |a: Tag, b: Tag| {
            a.recording == b.recording && (a.onset_s - b.onset_s).abs() < span_s - 1e-6
        };
        rest.retain(|&index| {
            let next = test.partition_point(|&tested| tested < index);
            let neighbours = &test[next.saturating_sub(1)..test.len().min(next + 1)];
            !neighbours
                .iter()
                .any(|&tested| overlap(tags[index], tags[tested]))
        });
        Self { train: rest, test }
    }
}

/// Cuts each class into `count` consecutive stretches, and tests on one of each at a time. `shift`,
/// from 0 to 1, turns the borders round the ends, for repetitions that differ.
pub(crate) fn consecutive(tags: &[Tag], count: usize, span_s: f64, shift: f64) -> Vec<Fold> {
    let mut fold_of = vec![0; tags.len()];
    for class in Class::ALL {
        let members: Vec<usize> = (0..tags.len())
            .filter(|&index| tags[index].class == class)
            .collect();
        let turn = (shift * members.len() as f64) as usize;
        for (rank, &index) in members.iter().enumerate() {
            fold_of[index] = (rank + turn) % members.len() * count / members.len();
        }
    }
    let fold = |number| {
        let (test, rest) = (0..tags.len()).partition(|&index| fold_of[index] == number);
        Fold::purged(tags, rest, test, span_s)
    };
    (0..count).map(fold).collect()
}

/// The items at `indices`.
pub(crate) fn pick<T: Clone>(items: &[T], indices: &[usize]) -> Vec<T> {
    indices.iter().map(|&index| items[index].clone()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_epoch_is_tested_once_and_never_beside_a_training_epoch_that_overlaps_it() {
        let tag = |index: usize| Tag {
            class: if index.is_multiple_of(7) {
                Class::Target
            } else {
                Class::Standard
            },
            recording: index / 120,
            onset_s: (index % 120) as f64 * 0.25,
        };
        let tags: Vec<Tag> = (0..300).map(tag).collect();
        for shift in [0.0, 0.37, 0.99] {
            let folds = consecutive(&tags, 5, 1.0, shift);
            let mut tested: Vec<usize> = folds.iter().flat_map(|fold| fold.test.clone()).collect();
            tested.sort_unstable();
            assert_eq!(tested, (0..300).collect::<Vec<_>>());
            for fold in &folds {
                assert!(fold.train.len() > 200);
                for a in pick(&tags, &fold.train) {
                    let apart = |b: &Tag| {
                        a.recording != b.recording || (a.onset_s - b.onset_s).abs() >= 1.0
                    };
                    assert!(pick(&tags, &fold.test).iter().all(apart));
                }
            }
        }
    }
}
