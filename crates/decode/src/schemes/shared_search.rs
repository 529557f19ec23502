//! One inner cross-validation for all the models that leave a group out.
//!
//! Training chooses its candidate and its threshold on held-out scores, which take four times as
//! long as the fit itself. With many groups, the models share the fits that give those scores. The
//! groups are divided into blocks, and one fit leaves out each block and each pair of blocks. A model
//! takes only the scores of fits that left out its test group's block, so nothing that is chosen has
//! seen the test group.

use rayon::prelude::*;

use super::splits::Line;
use crate::{
    Epochs, Error, Model,
    folds::{Fold, pick},
    training::{HeldOut, choose_and_fit, held_out_scores, pairs_of, trainable},
};

/// A shared fit then sees two thirds of the groups, where one of five folds sees four fifths.
const BLOCKS: usize = 6;
/// With fewer groups, sharing would save too little.
const MIN_GROUPS: usize = 2 * BLOCKS;

/// Held-out scores of every epoch, for each contrast and each branch.
type Scores = Vec<Vec<HeldOut>>;

pub(super) struct SharedSearch {
    /// The block of each epoch.
    blocks: Vec<usize>,
    /// For each block, the scores by fits that saw neither that block nor the epoch's own.
    without: Vec<Scores>,
}

impl SharedSearch {
    /// Takes one line for each group. None if the groups are few, or a shared fit fails for want of
    /// some class, so that each model has to search for itself.
    pub(super) fn of(epochs: &Epochs, lines: &[Line]) -> Option<Self> {
        if lines.len() < MIN_GROUPS {
            return None;
        }
        let mut blocks = vec![0; epochs.len()];
        for (group, line) in lines.iter().enumerate() {
            for &index in line.folds.iter().flat_map(|fold| &fold.test) {
                blocks[index] = group * BLOCKS / lines.len();
            }
        }
        let left_out: Vec<[usize; 2]> = (0..BLOCKS)
            .flat_map(|first| (first..BLOCKS).map(move |second| [first, second]))
            .collect();
        let fits: Vec<Scores> = left_out
            .par_iter()
            .map(|pair| score_left_out(epochs, &blocks, pair).ok())
            .collect::<Option<_>>()?;
        let mut without = vec![fits[0].clone(); BLOCKS];
        for (&[first, second], fit) in left_out.iter().zip(&fits) {
            for (unseen, scored) in [(first, second), (second, first)] {
                let lists = without[unseen].iter_mut().flatten();
                for (to, from) in lists.zip(fit.iter().flatten()) {
                    for index in (0..blocks.len()).filter(|&index| blocks[index] == scored) {
                        to[index] = from[index];
                    }
                }
            }
        }
        Some(Self { blocks, without })
    }

    /// Trains on a fold whose test epochs are one group.
    pub(super) fn train(&self, epochs: &Epochs, fold: &Fold) -> Result<Model, Error> {
        let scores = &self.without[self.blocks[fold.test[0]]];
        let mut indices = fold.train.clone();
        indices.retain(|&index| epochs.cuts[index].is_trainable());
        let training = trainable(&epochs.subset(&indices))?;
        let (model, _) = choose_and_fit(&training, &|contrast, branch, _| {
            Ok(pick(&scores[contrast][branch], &indices))
        })?;
        Ok(model)
    }
}

/// Fits to the epochs outside the blocks that are left out, and scores those inside.
fn score_left_out(epochs: &Epochs, blocks: &[usize], left_out: &[usize]) -> Result<Scores, Error> {
    let (test, train): (Vec<usize>, Vec<usize>) = (0..epochs.len())
        .filter(|&index| epochs.cuts[index].is_trainable())
        .partition(|&index| left_out.contains(&blocks[index]));
    let covariances = trainable(&epochs.subset(&train))?.covariances();
    let folds = [Fold { train, test }];
    let of_pair = |&pair| {
        (0..epochs.pipeline.branches.len())
            .map(|branch| held_out_scores(epochs, branch, pair, &folds, &covariances))
            .collect()
    };
    pairs_of(epochs).iter().map(of_pair).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Scheme, tests::crowd};

    fn search(epochs: &Epochs, names: &[String]) -> SharedSearch {
        let plan = Scheme::LeaveOneGroupOut.plan(epochs, names, 1).unwrap();
        SharedSearch::of(epochs, &plan.lines).unwrap()
    }

    #[test]
    fn nothing_that_is_chosen_for_a_model_depends_on_its_test_group() {
        let (epochs, names) = crowd("cecotti2011", MIN_GROUPS);
        let (test, train): (Vec<usize>, Vec<usize>) =
            (0..epochs.len()).partition(|&index| epochs.tags[index].recording == 5);
        let (mut mislabelled, shuffled) = (epochs.clone(), epochs.shuffled(1));
        for &index in &test {
            mislabelled.tags[index] = shuffled.tags[index];
        }
        let fold = Fold { train, test };
        let model = |epochs: &Epochs| search(epochs, &names).train(epochs, &fold).unwrap();
        assert_eq!(model(&epochs), model(&mislabelled));
    }

    #[test]
    fn a_shared_search_gives_the_aucs_of_separate_ones() {
        let (epochs, names) = crowd("default", MIN_GROUPS);
        let plan = Scheme::LeaveOneGroupOut.plan(&epochs, &names, 1).unwrap();
        let shared = SharedSearch::of(&epochs, &plan.lines).unwrap();
        for fold in plan.lines.iter().step_by(4).flat_map(|line| &line.folds) {
            let test = epochs.subset(&fold.test);
            let auc = |model: Model| model.evaluate(&test).unwrap().performance.auc;
            let own = auc(crate::train(&epochs.subset(&fold.train)).unwrap());
            let together = auc(shared.train(&epochs, fold).unwrap());
            assert!(
                own > 0.7 && (own - together).abs() <= 0.005,
                "{own} {together}"
            );
        }
    }
}
