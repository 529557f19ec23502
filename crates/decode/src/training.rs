//! From labelled epochs to a model. Whatever is chosen, from the candidate to the threshold, is
//! chosen on scores of epochs that the branch which gave them had not seen.

use crate::{
    Class, Epochs, Error, Evaluation, Model, auc,
    calibration::Calibration,
    folds::{self, Fold},
    linalg::{self, Matrix},
    metrics::{mean_and_spread, split_scores},
    scorer::{Contrast, PAIRS, Reading, Scorer},
    steps::Rejection,
    workload::Rest,
};

const FOLDS: usize = 5;
/// One for each fold.
const MIN_EPOCHS: usize = FOLDS;

/// Trains the pipeline that cut these epochs.
pub fn train(epochs: &Epochs) -> Result<Model, Error> {
    cross_validate(epochs).map(|(model, _)| model)
}

/// Trains like [`train`], and also gives the held-out score of each epoch that was trained on.
pub fn cross_validate(epochs: &Epochs) -> Result<(Model, Evaluation), Error> {
    let epochs = &trainable(epochs)?;
    let folds = folds::consecutive(&epochs.tags, FOLDS, epochs.pipeline.span_s(), 0.0);
    choose_and_fit(epochs, &|contrast, branch, covariances| {
        held_out_scores(epochs, branch, PAIRS[contrast], &folds, covariances)
    })
}

/// Gives a held-out score of each epoch, for a contrast and a branch by their indices. It also takes
/// the epochs' covariances.
type HeldOutSource<'a> = dyn Fn(usize, usize, &[Matrix]) -> Result<HeldOut, Error> + 'a;

/// The pairs of classes that a model of these epochs tells apart.
pub(crate) fn pairs_of(epochs: &Epochs) -> &'static [[Class; 2]] {
    if epochs.count(Class::Deviant) > 0 {
        &PAIRS
    } else {
        &PAIRS[..1]
    }
}

/// Chooses the candidate and the threshold by held-out scores, and fits to all of the
/// [`trainable`] epochs.
pub(crate) fn choose_and_fit(
    epochs: &Epochs,
    source: &HeldOutSource,
) -> Result<(Model, Evaluation), Error> {
    let covariances = epochs.covariances();
    let (mut contrasts, mut held_out) = (Vec::new(), Vec::new());
    for (index, &pair) in pairs_of(epochs).iter().enumerate() {
        // Branches and folds run one after another, so that memory does not grow with the number of cores.
        let by_branch: Vec<HeldOut> = (0..epochs.pipeline.branches.len())
            .map(|branch| source(index, branch, &covariances))
            .collect::<Result<_, _>>()?;
        let (contrast, scores) = fit_contrast(epochs, pair, &by_branch, &covariances)?;
        contrasts.push(contrast);
        held_out.push(scores);
    }
    let reading = |index: usize| {
        let scores: Vec<f64> = held_out.iter().map(|scores| scores[index].0).collect();
        (
            Reading::of(&contrasts, &scores),
            held_out.iter().find_map(|scores| scores[index].1),
        )
    };
    let readings: Vec<(Reading, Rejection)> = (0..epochs.len()).map(reading).collect();
    let (targets, others) = split_scores(
        readings
            .iter()
            .zip(&epochs.tags)
            .map(|((reading, _), tag)| (reading.score, tag.is_target())),
    );
    let mut model = Model::new(epochs, covariances, contrasts, &targets, &others);
    if epochs.pipeline.is_workload() {
        let scores = Vec::from_iter(readings.iter().map(|(reading, _)| reading.score));
        model.rest = Some(Rest::of(epochs, &scores));
    }
    let evaluation = model.judge_all(epochs, readings);
    Ok((model, evaluation))
}

/// Fits the pipeline's first candidate once, with no cross-validation, and gives the scores of `test`.
/// They rank much as a model's do, at a sixth of the cost, but have no threshold.
pub fn fit_and_score(training: &Epochs, test: &Epochs) -> Result<Vec<f64>, Error> {
    test.check_suits(&training.pipeline, &training.channels)?;
    let training = &trainable(training)?;
    let covariances = training.covariances();
    let mut scores = vec![0.0; test.len()];
    for (branch, &weight) in training.pipeline.candidate_weights()[0]
        .iter()
        .enumerate()
        .filter(|&(_, &weight)| weight > 0.0)
    {
        let scorer = Scorer::fit(training, branch, PAIRS[0], &covariances[branch])?;
        for (score, cut) in scores.iter_mut().zip(&test.cuts) {
            *score += weight * scorer.score(cut, &covariances, &mut None);
        }
    }
    Ok(scores)
}

/// The epochs that are fit to train on, if there are enough of each class.
pub(crate) fn trainable(epochs: &Epochs) -> Result<Epochs, Error> {
    let usable = epochs.subset(
        &(0..epochs.len())
            .filter(|&index| epochs.cuts[index].is_trainable())
            .collect::<Vec<_>>(),
    );
    for class in [Class::Target, Class::Standard, Class::Deviant] {
        let found = usable.count(class);
        if found < MIN_EPOCHS && (class != Class::Deviant || epochs.count(class) > 0) {
            return Err(Error::TooFewEpochs {
                class,
                found,
                needed: MIN_EPOCHS,
            });
        }
    }
    Ok(usable)
}

/// A score of each epoch, by a fit that had not seen it.
pub(crate) type HeldOut = Vec<(f64, Rejection)>;

/// Gives the contrast, and its held-out score of every epoch, of the third class too.
fn fit_contrast(
    epochs: &Epochs,
    pair: [Class; 2],
    by_branch: &[HeldOut],
    covariances: &[Matrix],
) -> Result<(Contrast, HeldOut), Error> {
    let pipeline = &epochs.pipeline;
    let by_class = |scores: &HeldOut| {
        let of_pair = scores
            .iter()
            .zip(&epochs.tags)
            .filter(|(_, tag)| pair.contains(&tag.class));
        split_scores(of_pair.map(|(&(score, _), tag)| (score, tag.class == pair[0])))
    };
    // A branch that overfits has scores that spread less on new epochs than on its own.
    let gain = |scores: &HeldOut| {
        linalg::gain_for(mean_and_spread(&scores.iter().map(|score| score.0).collect::<Vec<_>>()).1)
    };
    let gains: Vec<f64> = by_branch.iter().map(gain).collect();

    let mut best = (f64::MIN, Vec::new(), HeldOut::new());
    for (number, weights) in pipeline.candidate_weights().into_iter().enumerate() {
        let total: f64 = weights.iter().sum();
        let used = weights
            .iter()
            .enumerate()
            .filter(|&(_, &weight)| weight > 0.0);
        let used: Vec<(usize, f64)> = used
            .map(|(branch, weight)| (branch, weight / total * gains[branch]))
            .collect();
        let sum = |index: usize| {
            let score = used
                .iter()
                .map(|&(branch, weight)| weight * by_branch[branch][index].0)
                .sum();
            (
                score,
                used.iter()
                    .find_map(|&(branch, _)| by_branch[branch][index].1),
            )
        };
        let scores: HeldOut = (0..epochs.len()).map(sum).collect();
        let (high, low) = by_class(&scores);
        let merit = auc(&high, &low) + if number == 0 { pipeline.margin } else { 0.0 };
        if merit > best.0 {
            best = (merit, used, scores);
        }
    }
    let (_, used, scores) = best;
    let fit = |&(branch, weight): &(usize, f64)| {
        Ok(Scorer::fit(epochs, branch, pair, &covariances[branch])?.scaled(weight))
    };
    let scorers = used.iter().map(fit).collect::<Result<_, Error>>()?;
    let (high, low) = by_class(&scores);
    Ok((
        Contrast {
            scorers,
            calibration: Calibration::fit(&high, &low),
        },
        scores,
    ))
}

/// Scores the test epochs of each fold. All other epochs get 0.
pub(crate) fn held_out_scores(
    epochs: &Epochs,
    branch: usize,
    pair: [Class; 2],
    folds: &[Fold],
    covariances: &[Matrix],
) -> Result<HeldOut, Error> {
    let mut scores = vec![(0.0, None); epochs.len()];
    for fold in folds {
        let training = epochs.subset(&fold.train);
        if let Some(class) = pair.into_iter().find(|&class| training.count(class) < 2) {
            return Err(Error::Unsuitable(format!(
                "the {class} epochs overlap the others too much to cross-validate; record more"
            )));
        }
        let scorer = Scorer::fit(&training, branch, pair, &covariances[branch])?;
        for &index in &fold.test {
            let (score, rejection) = &mut scores[index];
            *score = scorer.score(&epochs.cuts[index], covariances, rejection);
        }
    }
    Ok(scores)
}
