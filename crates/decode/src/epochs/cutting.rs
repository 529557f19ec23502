//! Cutting epochs from recordings as they stream past.

use std::sync::Arc;

use mindpace_eeg::{Info, Recording};
use mindpace_signal::Missing;

use crate::{
    Epochs, Error, Event, Labels, Pipeline,
    cutter::Cutter,
    electrodes::is_dead,
    folds::{Tag, pick},
    linalg::Matrix,
};

/// Samples read at a time: little enough to stay in the cache.
const BLOCK_SAMPLES: usize = 512;
/// Epochs are held in memory, at four bytes a value, and copied at eight while a model is fitted.
const MAX_VALUES: usize = 500_000_000;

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
        let epochs = Self::cut_exactly(pipeline, recordings, labels, &names, None, 0)?;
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
        let epochs =
            Self::cut_exactly(pipeline, recordings, labels, &pick(&names, &alive), None, 0)?;
        Ok(Self {
            dead_channels: pick(&names, &dead),
            ..epochs
        })
    }

    /// Cuts these very channels, adapting to the `references` if there are any. A recording may lack
    /// up to `may_lack` of them.
    pub(crate) fn cut_exactly(
        pipeline: &Pipeline,
        recordings: &mut [Box<dyn Recording>],
        labels: &Labels,
        channels: &[String],
        references: Option<&[Matrix]>,
        may_lack: usize,
    ) -> Result<Self, Error> {
        if pipeline.is_workload() && (labels.target.is_empty() || labels.nontarget.is_empty()) {
            let problem = "a workload pipeline needs the markers of both classes: name those of work with --target, and those of rest with --nontarget";
            return Err(Error::Unsuitable(problem.to_owned()));
        }
        labels.check(&Vec::from_iter(recordings.iter().map(|it| it.info())))?;
        let events = |info: &Info| labels.events(info);
        Self::cut_events(
            pipeline, recordings, &events, channels, references, may_lack,
        )
    }

    /// The same, at the `events` of each recording.
    pub(crate) fn cut_events(
        pipeline: &Pipeline,
        recordings: &mut [Box<dyn Recording>],
        events: &dyn Fn(&Info) -> Vec<Event>,
        channels: &[String],
        references: Option<&[Matrix]>,
        may_lack: usize,
    ) -> Result<Self, Error> {
        let mut epochs = Self {
            n_recordings: 0,
            ..Self::of_stream(pipeline, channels, false, [])
        };
        for recording in recordings {
            let info = recording.info();
            let available: Vec<&str> = info
                .channels
                .iter()
                .map(|channel| channel.name.as_str())
                .collect();
            let mut cutter = Cutter::new(
                pipeline,
                channels,
                &available,
                info.sample_rate_hz,
                may_lack,
            )?;
            if let Some(references) = references {
                cutter.adapt_to(references);
            }
            let events = events(info);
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
}
