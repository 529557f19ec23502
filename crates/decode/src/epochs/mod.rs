//! Sets of labelled epochs.

mod cutting;

use std::sync::Arc;

use rand::{SeedableRng, seq::SliceRandom};
use rand_chacha::ChaCha8Rng;

use crate::{
    Class, Error, Pipeline, alignment,
    cut::Cut,
    folds::{Tag, pick},
    linalg::{self, Matrix},
};

/// The epochs that one pipeline takes from some recordings, in order of recording and time.
/// Clones and subsets share their samples.
#[derive(Clone, Debug)]
pub struct Epochs {
    pub(crate) pipeline: Pipeline,
    pub(crate) channels: Vec<String>,
    pub(crate) tags: Vec<Tag>,
    pub(crate) cuts: Vec<Arc<Cut>>,
    pub(crate) dead_channels: Vec<String>,
    pub(crate) simulated: bool,
    /// For each branch, the covariance that each recording's rest has been mapped to, if it has.
    pub(crate) rest: Option<Vec<Matrix>>,
    n_recordings: usize,
    n_incomplete: usize,
}

impl Epochs {
    /// The epochs of one stream, in order of time.
    pub(crate) fn of_stream(
        pipeline: &Pipeline,
        channels: &[String],
        simulated: bool,
        epochs: impl IntoIterator<Item = (Tag, Arc<Cut>)>,
    ) -> Self {
        let (tags, cuts) = epochs.into_iter().unzip();
        Self {
            pipeline: pipeline.clone(),
            channels: channels.to_vec(),
            tags,
            cuts,
            dead_channels: Vec::new(),
            simulated,
            rest: None,
            n_recordings: 1,
            n_incomplete: 0,
        }
    }

    /// Joins sets that one pipeline cut from the same channels. Their recordings are numbered on.
    pub fn concat<'a>(sets: impl IntoIterator<Item = &'a Self>) -> Result<Self, Error> {
        let mut sets = sets.into_iter();
        let mut joined = sets
            .next()
            .ok_or_else(|| Error::Unsuitable("there are no epochs to join".to_owned()))?
            .clone();
        for set in sets {
            set.check_suits(&joined.pipeline, &joined.channels)?;
            joined.tags.extend(set.tags.iter().map(|&tag| Tag {
                recording: tag.recording + joined.n_recordings,
                ..tag
            }));
            joined.cuts.extend_from_slice(&set.cuts);
            joined.simulated |= set.simulated;
            joined.n_recordings += set.n_recordings;
            joined.n_incomplete += set.n_incomplete;
        }
        Ok(joined)
    }

    /// The epochs up to and with the target of this number: what a shorter calibration would have given.
    pub fn first_targets(&self, count: usize) -> Self {
        let last = self
            .indices_of(Class::Target)
            .get(count.saturating_sub(1))
            .copied();
        self.subset(&(0..last.map_or(self.len(), |last| last + 1)).collect::<Vec<_>>())
    }

    /// The same epochs with the labels of each recording dealt out at random: a control that must score 0.5.
    pub fn shuffled(&self, seed: u64) -> Self {
        let (mut shuffled, mut rng) = (self.clone(), ChaCha8Rng::seed_from_u64(seed));
        for indices in self.by_recording() {
            let mut tags = pick(&self.tags, &indices);
            tags.shuffle(&mut rng);
            indices
                .iter()
                .zip(tags)
                .for_each(|(&index, tag)| shuffled.tags[index].class = tag.class);
        }
        shuffled
    }

    /// Maps each recording to the mean spatial covariance of all, so that days or people can be pooled.
    pub fn aligned(&self) -> Self {
        let own: Vec<Vec<Matrix>> = self
            .by_recording()
            .map(|indices| self.subset(&indices).covariances())
            .collect();
        let mean = |branch| linalg::mean(own.iter().map(|covariances| &covariances[branch]));
        self.aligned_to(
            &(0..self.pipeline.branches.len())
                .map(mean)
                .collect::<Vec<_>>(),
        )
    }

    pub(crate) fn aligned_to(&self, references: &[Matrix]) -> Self {
        let mut aligned = self.clone();
        for indices in self.by_recording() {
            let own = self.subset(&indices).covariances();
            let maps: Vec<Matrix> = own
                .iter()
                .zip(references)
                .map(|(from, to)| alignment::map_between(from, to))
                .collect();
            for index in indices {
                alignment::apply(&maps, Arc::make_mut(&mut aligned.cuts[index]));
            }
        }
        aligned
    }

    /// For each branch, the spatial covariance of the clean epochs, or of all if most are not.
    pub(crate) fn covariances(&self) -> Vec<Matrix> {
        /// An even sample of so many epochs gives thousands of samples.
        const ENOUGH: usize = 256;
        let mut cuts: Vec<&Arc<Cut>> = self.cuts.iter().filter(|cut| cut.is_clean()).collect();
        if 4 * cuts.len() < self.len() {
            cuts = self.cuts.iter().collect();
        }
        let of_branch = |branch| {
            let views: Vec<Matrix> = cuts
                .iter()
                .step_by(cuts.len().div_ceil(ENOUGH).max(1))
                .map(|cut| cut.view(branch))
                .collect();
            alignment::typical_covariance(&views.iter().collect::<Vec<_>>())
        };
        (0..self.pipeline.branches.len()).map(of_branch).collect()
    }

    /// How many epochs there are of one class.
    pub fn count(&self, class: Class) -> usize {
        self.tags.iter().filter(|tag| tag.class == class).count()
    }

    /// How many onsets gave no epoch, because a gap or an end of the recording cut it short.
    pub fn n_incomplete(&self) -> usize {
        self.n_incomplete
    }

    /// The channels, in the order of the rows of an epoch.
    pub fn channels(&self) -> &[String] {
        &self.channels
    }

    /// The channels that were left out as dead.
    pub fn dead_channels(&self) -> &[String] {
        &self.dead_channels
    }

    /// Whether any of the signal was generated.
    pub fn simulated(&self) -> bool {
        self.simulated
    }

    pub(crate) fn len(&self) -> usize {
        self.tags.len()
    }

    pub(crate) fn indices_of(&self, class: Class) -> Vec<usize> {
        (0..self.len())
            .filter(|&index| self.tags[index].class == class)
            .collect()
    }

    /// The epochs at these indices, which rise.
    pub(crate) fn subset(&self, indices: &[usize]) -> Self {
        Self {
            tags: pick(&self.tags, indices),
            cuts: pick(&self.cuts, indices),
            ..self.clone()
        }
    }

    pub(crate) fn check_suits(
        &self,
        pipeline: &Pipeline,
        channels: &[String],
    ) -> Result<(), Error> {
        if self.channels != channels {
            let (own, wanted) = (self.channels.join(", "), channels.join(", "));
            return Err(Error::Unsuitable(format!(
                "the epochs have the channels {own}, where {wanted} are needed"
            )));
        }
        if self.pipeline != *pipeline {
            return Err(Error::Unsuitable(format!(
                "the epochs were not cut by the pipeline {}",
                pipeline.name()
            )));
        }
        Ok(())
    }

    /// The indices of each recording that has epochs.
    fn by_recording(&self) -> impl Iterator<Item = Vec<usize>> {
        let members = |number| {
            (0..self.len())
                .filter(|&index| self.tags[index].recording == number)
                .collect::<Vec<_>>()
        };
        (0..self.n_recordings)
            .map(members)
            .filter(|indices| !indices.is_empty())
    }
}
