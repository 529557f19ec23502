//! Maps a person's EEG so that their rest has the spatial covariance that a model takes for rest.

use std::sync::Arc;

use mindpace_eeg::{Info, LabelMatcher, Marker, Recording};

use crate::{
    Class, Epochs, Error, Event, Model, alignment,
    cut::Cut,
    linalg::{self, Matrix},
};

/// Fewer windows give no covariance worth mapping by.
const MIN_BASELINE_WINDOWS: usize = 2;

/// The maps from one person's rest to a reference, for each branch.
#[derive(Clone, Debug)]
pub(crate) struct Centring {
    pub(crate) own: Vec<Matrix>,
    maps: Vec<Matrix>,
}

impl Centring {
    pub(crate) fn new(own: Vec<Matrix>, references: &[Matrix]) -> Self {
        let pairs = own.iter().zip(references);
        let maps = pairs.map(|(from, to)| alignment::map_between(from, to));
        Self {
            maps: maps.collect(),
            own,
        }
    }

    /// The map mixes the channels, so those that have failed must have been filled in.
    pub(crate) fn apply(&self, cut: &mut Cut) {
        alignment::apply(&self.maps, cut);
    }
}

impl Epochs {
    /// Centres the epochs of each of the `recordings` that they were cut from on that recording's
    /// windows with a `baseline` label, which show its person at rest.
    pub fn centred(
        &self,
        recordings: &mut [Box<dyn Recording>],
        baseline: &[String],
    ) -> Result<Self, Error> {
        let own = self.baselines(recordings, baseline, 0)?;
        let mean = |branch| linalg::mean(own.iter().map(|covariances| &covariances[branch]));
        let references = Vec::from_iter((0..self.pipeline.branches.len()).map(mean));
        Ok(self.centred_on(own, references))
    }

    /// For each recording, the covariances of its baseline.
    fn baselines(
        &self,
        recordings: &mut [Box<dyn Recording>],
        labels: &[String],
        may_lack: usize,
    ) -> Result<Vec<Vec<Matrix>>, Error> {
        if !self.pipeline.is_workload() {
            return Err(Error::Unsuitable(format!(
                "a baseline needs a workload pipeline, and {} is none",
                self.pipeline.name()
            )));
        }
        let matcher = LabelMatcher::new(labels);
        matcher.check(recordings.iter().flat_map(|it| &it.info().markers))?;
        let event = |marker: &Marker| Event {
            sample: marker.sample,
            onset_s: marker.onset_s,
            class: Class::Standard,
        };
        let events =
            |info: &Info| Vec::from_iter(matcher.select(&info.markers).into_iter().map(event));
        let (pipeline, channels) = (&self.pipeline, &self.channels);
        let baseline = |(index, one): (usize, &mut [Box<dyn Recording>])| {
            let windows = Self::cut_events(pipeline, one, &events, channels, None, may_lack)?;
            let usable = windows.cuts.iter().filter(|cut| cut.is_trainable()).count();
            if usable < MIN_BASELINE_WINDOWS {
                return Err(Error::Unsuitable(format!(
                    "recording {} has {usable} usable baseline windows, but each needs at least {MIN_BASELINE_WINDOWS} of its own",
                    index + 1
                )));
            }
            Ok(windows.covariances())
        };
        recordings.chunks_mut(1).enumerate().map(baseline).collect()
    }

    fn centred_on(&self, own: Vec<Vec<Matrix>>, references: Vec<Matrix>) -> Self {
        let centrings = Vec::from_iter(own.into_iter().map(|own| Centring::new(own, &references)));
        let spare = self.pipeline.spare_electrodes(self.channels.len());
        let mut centred = self.clone();
        for (tag, cut) in self.tags.iter().zip(&mut centred.cuts) {
            if let Some(centring) = centrings.get(tag.recording) {
                let cut = Arc::make_mut(cut);
                let conditions = cut
                    .fault(&self.channels, spare)
                    .map(|_| cut.conditions.clone());
                cut.fill_in(&centring.own);
                centring.apply(cut);
                // An epoch that was unusable stays so.
                if let Some(conditions) = conditions {
                    cut.conditions = conditions;
                }
            }
        }
        centred.rest = Some(references);
        centred
    }
}

impl Model {
    /// Centres epochs as [`Epochs::centred`] does, but on what this model takes for rest.
    pub fn centre(
        &self,
        epochs: &Epochs,
        recordings: &mut [Box<dyn Recording>],
        baseline: &[String],
    ) -> Result<Epochs, Error> {
        epochs.check_suits(self.pipeline(), self.channels())?;
        let own = epochs.baselines(recordings, baseline, self.may_lack())?;
        let references = self.rest.iter().flat_map(|rest| rest.covariances.clone());
        Ok(epochs.centred_on(own, references.collect()))
    }
}
