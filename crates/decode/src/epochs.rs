//! Labelled epochs, cut from recordings as they stream past.

use std::sync::Arc;

use mindpace_eeg::Recording;
use mindpace_signal::Missing;

use crate::{
    Class, Error, Event, Labels, Pipeline, alignment,
    cutter::{Cut, Cutter},
    electrodes::is_dead,
    folds::{Tag, pick},
    linalg::{self, Matrix},
};

/// Samples read at a time: little enough to stay in the cache.
const BLOCK_SAMPLES: usize = 512;
/// Epochs are held in memory, at four bytes a value, and copied at eight while a model is fitted.
const MAX_VALUES: usize = 500_000_000;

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
    n_recordings: usize,
    n_incomplete: usize,
}

impl Epochs {
    /// Cuts epochs to train on. No `channels` means all EEG channels of the first recording. A
    /// channel that is dead in most epochs is left out. Memory does not grow with the raw signal.
    pub fn cut(
        pipeline: &Pipeline,
        recordings: &mut [Box<dyn Recording>],
        labels: &Labels,
        channels: &[String],
    ) -> Result<Self, Error> {
        let info = recordings
            .first()
            .ok_or_else(|| Error::Unsuitable("no recording is given".to_owned()))?
            .info();
        let mut indices = info.select_channels(channels)?;
        let mut seen = vec![false; info.channels.len()];
        indices.retain(|&index| !std::mem::replace(&mut seen[index], true));
        let names: Vec<String> = indices
            .iter()
            .map(|&index| info.channels[index].name.clone())
            .collect();
        if names.is_empty() {
            return Err(Error::Unsuitable(
                "no channel looks like EEG; name some with --channels".to_owned(),
            ));
        }
        let epochs = Self::cut_exactly(pipeline, recordings, labels, &names, None)?;
        let is_alive = |&at: &usize| {
            2 * epochs
                .cuts
                .iter()
                .filter(|cut| is_dead(cut.conditions[at]))
                .count()
                <= epochs.len()
        };
        let (alive, dead): (Vec<usize>, Vec<usize>) = (0..names.len()).partition(is_alive);
        if dead.is_empty() {
            return Ok(epochs);
        }
        if alive.is_empty() {
            let problem = "every channel is flat, railed or not a number in most epochs; check that the unit is microvolts";
            return Err(Error::Unsuitable(problem.to_owned()));
        }
        // Cut anew, since a common average would have carried the dead channels into the others.
        drop(epochs);
        let epochs = Self::cut_exactly(pipeline, recordings, labels, &pick(&names, &alive), None)?;
        Ok(Self {
            dead_channels: pick(&names, &dead),
            ..epochs
        })
    }

    /// Cuts these very channels, adapting to the `references` if there are any.
    pub(crate) fn cut_exactly(
        pipeline: &Pipeline,
        recordings: &mut [Box<dyn Recording>],
        labels: &Labels,
        channels: &[String],
        references: Option<&[Matrix]>,
    ) -> Result<Self, Error> {
        labels.check(
            &recordings
                .iter()
                .map(|recording| recording.info())
                .collect::<Vec<_>>(),
        )?;
        let mut epochs = Self {
            pipeline: pipeline.clone(),
            channels: channels.to_vec(),
            tags: Vec::new(),
            cuts: Vec::new(),
            dead_channels: Vec::new(),
            simulated: false,
            n_recordings: 0,
            n_incomplete: 0,
        };
        for recording in recordings {
            let info = recording.info();
            let available: Vec<&str> = info
                .channels
                .iter()
                .map(|channel| channel.name.as_str())
                .collect();
            let mut cutter = Cutter::new(pipeline, channels, &available, info.sample_rate_hz)?;
            if let Some(references) = references {
                cutter.adapt_to(references);
            }
            let events = labels.events(info);
            epochs.add(recording.as_mut(), cutter, &events)?;
        }
        Ok(epochs)
    }

    fn add(
        &mut self,
        recording: &mut dyn Recording,
        mut cutter: Cutter,
        mut events: &[Event],
    ) -> Result<(), Error> {
        let values = self.channels.len()
            * self
                .pipeline
                .branches
                .iter()
                .map(|branch| branch.times().count)
                .sum::<usize>();
        if (self.len() + events.len()).saturating_mul(values) > MAX_VALUES {
            let most = MAX_VALUES / values;
            return Err(Error::Unsuitable(format!(
                "at most {most} epochs of this size fit in memory; use fewer files or channels"
            )));
        }
        recording.rewind()?;
        let block_samples = BLOCK_SAMPLES.min(recording.info().sample_rate_hz as usize);
        let (mut block, mut first_sample) = (Vec::new(), 0);
        while !events.is_empty() {
            let has_ended = recording.read(block_samples, &mut block)? == 0;
            cutter.push(&block);
            let position = first_sample + cutter.position();
            let is_break = has_ended
                || recording
                    .info()
                    .gaps
                    .binary_search_by_key(&position, |gap| gap.sample)
                    .is_ok();
            if is_break {
                cutter.flush();
            }
            while let [event, later @ ..] = events {
                match event
                    .sample
                    .checked_sub(first_sample)
                    .map_or(Err(Missing::Gone), |onset| cutter.cut(onset))
                {
                    Ok(cut) => {
                        self.cuts.push(Arc::new(cut));
                        self.tags.push(Tag {
                            class: event.class,
                            recording: self.n_recordings,
                            onset_s: event.onset_s,
                        });
                    }
                    Err(Missing::NotYet) if !has_ended => break,
                    Err(_) => self.n_incomplete += 1,
                }
                events = later;
            }
            if is_break {
                cutter.reset();
                first_sample = position;
            }
        }
        self.simulated |= recording.info().simulated;
        self.n_recordings += 1;
        Ok(())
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

    /// Sorts the epochs into sets, by the number of a set for each recording.
    pub fn grouped(&self, group_of_recording: &[usize]) -> Vec<Self> {
        let members = |group| {
            let belongs =
                |&index: &usize| group_of_recording.get(self.tags[index].recording) == Some(&group);
            self.subset(&(0..self.len()).filter(belongs).collect::<Vec<_>>())
        };
        (0..group_of_recording.iter().max().map_or(0, |last| last + 1))
            .map(members)
            .collect()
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
