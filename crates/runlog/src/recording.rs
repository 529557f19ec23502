//! A run as a recording.

use std::path::{Path, PathBuf};

use mindpace_eeg::{
    ChannelDetails, ChannelLayout, Error, Gap, Info, Marker, OpenOptions, Recording,
    run_labels::{WORK_RESUMES, WORK_STOPS},
    with_trigger_markers,
};
use mindpace_wire::EegBlock;

use super::{
    Account, LogError, LogReader,
    folder::parts,
    joining::{Anchors, Joiner, Joint},
    markers::Happenings,
};

/// Opens a run's folder as a [`RunRecording`], and any other path as [`mindpace_eeg::open`] does.
pub fn open_recording(path: &Path, options: &OpenOptions) -> Result<Box<dyn Recording>, Error> {
    if path.is_dir() || super::is_run(path) {
        Ok(Box::new(RunRecording::open(path)?))
    } else {
        mindpace_eeg::open(path, options)
    }
}

/// The EEG of a run, with markers labelled as in [`mindpace_eeg::run_labels`], those of a paradigm's
/// stimuli, and the amplifier's own.
pub struct RunRecording {
    path: PathBuf,
    files: Vec<PathBuf>,
    info: Info,
    details: Vec<ChannelDetails>,
    start_s: f64,
    log: LogReader,
    joiner: Joiner,
    position: u64,
    /// The block being given, and how many of its values have been.
    block: Vec<f32>,
    n_used: usize,
}

impl RunRecording {
    /// Goes through the log once, for its length, gaps and markers.
    pub fn open(path: &Path) -> Result<Self, Error> {
        let no_eeg = "the run holds no EEG: it had none, or its log was set not to keep it";
        Self::open_if_any(path)?.ok_or_else(|| Error::invalid(path, no_eeg))
    }

    /// As [`open`](Self::open), but none if the run holds no EEG.
    pub fn open_if_any(path: &Path) -> Result<Option<Self>, Error> {
        Self::of_files(path, parts(path).map_err(|error| unreadable(path, error))?)
    }

    /// The EEG in only these files of the log at `path`, if they hold any.
    pub(crate) fn of_files(path: &Path, files: Vec<PathBuf>) -> Result<Option<Self>, Error> {
        let open = || LogReader::of_files(path, files.clone());
        let scanned = open().and_then(scan);
        let (info, details, start_s) = scanned.map_err(|error| unreadable(path, error))?;
        if info.n_samples == 0 {
            return Ok(None);
        }
        let mut recording = Self {
            path: path.to_owned(),
            info,
            details,
            start_s,
            log: open().map_err(|error| unreadable(path, error))?,
            files,
            joiner: Joiner::default(),
            position: 0,
            block: Vec::new(),
            n_used: 0,
        };
        recording.info = with_trigger_markers(&mut recording)?;
        Ok(Some(recording))
    }

    /// The site time of the first sample, from which onsets count.
    pub fn start_s(&self) -> f64 {
        self.start_s
    }

    fn next_block(&mut self) -> Result<(), Error> {
        while let Some(block) = self
            .log
            .next_message::<EegBlock>()
            .map_err(|error| unreadable(&self.path, error))?
        {
            if matches!(self.joiner.join(&block), Joint::Seamless | Joint::AfterGap) {
                block.unpack_into(&mut self.block);
                self.n_used = 0;
                return Ok(());
            }
        }
        Err(Error::invalid(
            &self.path,
            "the log changed while it was being read",
        ))
    }
}

impl Recording for RunRecording {
    fn info(&self) -> &Info {
        &self.info
    }

    fn read(&mut self, max_samples: usize, out: &mut Vec<f32>) -> Result<usize, Error> {
        let n_samples = self.info.block_len(self.position, max_samples);
        let n_values = n_samples * self.info.channels.len();
        out.clear();
        while out.len() < n_values {
            if self.n_used == self.block.len() {
                self.next_block()?;
            }
            let count = (n_values - out.len()).min(self.block.len() - self.n_used);
            out.extend_from_slice(&self.block[self.n_used..][..count]);
            self.n_used += count;
        }
        self.position += n_samples as u64;
        Ok(n_samples)
    }

    fn rewind(&mut self) -> Result<(), Error> {
        self.log = LogReader::of_files(&self.path, self.files.clone())
            .map_err(|error| unreadable(&self.path, error))?;
        self.joiner = Joiner::default();
        self.position = 0;
        self.n_used = self.block.len();
        Ok(())
    }

    fn channel_details(&self) -> Vec<ChannelDetails> {
        self.details.clone()
    }
}

fn scan(log: LogReader) -> Result<(Info, Vec<ChannelDetails>, f64), LogError> {
    let mut info = Info {
        simulated: log.info().simulated_eeg,
        ..Info::default()
    };
    let (mut joiner, mut anchors, mut happenings) =
        (Joiner::default(), Anchors::default(), Happenings::default());
    let (mut end_s, mut n_misfits, mut details) = (0.0, 0, Vec::new());
    let account = Account::of_log(log, |record| {
        let Some(block) = record.decode::<EegBlock>() else {
            return happenings.hear(record);
        };
        let joint = joiner.join(&block);
        // At a lower rate, a short block can keep its markers and no sample.
        if joint != Joint::Repeat || block.n_samples() == 0 {
            happenings
                .triggers
                .extend(block.markers.iter().map(|marker| {
                    let offset = marker.sample as f64 - block.first_sample as f64;
                    (
                        block.start_s + offset / block.sample_rate_hz,
                        marker.label.clone(),
                    )
                }));
        }
        match joint {
            Joint::Repeat => return,
            Joint::Misfit => {
                n_misfits += 1;
                return;
            }
            Joint::AfterGap => info.gaps.push(Gap {
                sample: info.n_samples,
                duration_s: (block.start_s - end_s).max(0.0),
            }),
            Joint::Seamless => {}
        }
        if info.n_samples == 0 {
            info.sample_rate_hz = block.sample_rate_hz;
            let contents = (block.contents.iter()).map(|it| (it.r#type.as_str(), it.unit.as_str()));
            let layout = ChannelLayout::of_described(&block.channels, contents);
            (info.channels, details) = (layout.channels, layout.details);
        }
        anchors.add(info.n_samples, block.start_s, block.sample_rate_hz);
        info.n_samples += block.n_samples() as u64;
        info.simulated |= block.simulated;
        end_s = block.end_s();
    })?;
    let marker = |(time_s, label): (f64, String)| Marker {
        onset_s: time_s - anchors.start_s(),
        sample: anchors.sample_at(time_s, info.sample_rate_hz),
        label,
    };
    let labelled = happenings.labelled(&account);
    let markers = labelled.markers.into_iter().map(marker);
    info.markers = markers.map(|marker| on_signal(marker, &info)).collect();
    info.markers.sort_by(|a, b| a.onset_s.total_cmp(&b.onset_s));
    info.warnings = [account.notes(), labelled.warnings].concat();
    if n_misfits > 0 {
        info.warnings.push(format!(
            "the channels or the rate changed; {n_misfits} blocks unlike the first were left out"
        ));
    }
    Ok((info, details, anchors.start_s()))
}

/// Moves a break in the work that has no sample of its own to the next one, so that an export keeps it.
fn on_signal(mut marker: Marker, info: &Info) -> Marker {
    if [WORK_STOPS, WORK_RESUMES].contains(&marker.label.as_str()) {
        let next = marker.sample.saturating_add(1);
        if marker.onset_s < 0.0 {
            marker.onset_s = 0.0;
        } else if info.gaps.iter().any(|gap| gap.sample == next) {
            (marker.sample, marker.onset_s) = (next, info.time_of(next));
        }
    }
    marker
}

fn unreadable(path: &Path, error: LogError) -> Error {
    match error {
        LogError::Io { path, cause } => Error::Io { path, cause },
        LogError::NotARun(_) => Error::invalid(
            path,
            "there is no run log here; name a recording, or a run's folder",
        ),
        other => Error::invalid(path, other.to_string()),
    }
}
