//! Writes a recording in the BrainVision Core Data Format 1.0.

use std::{
    fs::File,
    io::Write,
    path::{Path, PathBuf},
};

use super::{header::SIMULATED_NOTE, markers::NEW_SEGMENT};
use crate::{ChannelDetails, Error, Info, Recording, run_labels::RESPONSE};

const BLOCK_SAMPLES: usize = 4096;

/// Writes the header `path`, with `.vmrk` and `.eeg` files beside it, and replaces no file.
///
/// Samples are float32, so nothing is rounded. Each gap begins a new segment, and only
/// [`Info::markers_on_signal`] are written.
pub fn write_brainvision(recording: &mut dyn Recording, path: &Path) -> Result<(), Error> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let (info, details) = (recording.info(), recording.channel_details());
    Output::create(path.to_owned())?.write(header(info, &details, &stem).as_bytes())?;
    Output::create(path.with_extension("vmrk"))?.write(markers(info, &stem).as_bytes())?;
    let mut data = Output::create(path.with_extension("eeg"))?;
    let (mut block, mut bytes) = (Vec::new(), Vec::new());
    recording.rewind()?;
    while recording.read(BLOCK_SAMPLES, &mut block)? > 0 {
        bytes.clear();
        bytes.extend(block.iter().map(|value| value.to_le_bytes()));
        data.write(bytes.as_flattened())?;
    }
    Ok(())
}

struct Output {
    path: PathBuf,
    file: File,
}

impl Output {
    fn create(path: PathBuf) -> Result<Self, Error> {
        let file = File::create_new(&path).map_err(|cause| Error::io(&path, cause))?;
        Ok(Self { path, file })
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), Error> {
        self.file
            .write_all(bytes)
            .map_err(|cause| Error::io(&self.path, cause))
    }
}

fn header(info: &Info, details: &[ChannelDetails], stem: &str) -> String {
    let note = if info.simulated { SIMULATED_NOTE } else { "" };
    let (n_channels, interval_us) = (info.channels.len(), 1e6 / info.sample_rate_hz);
    let channels = info.channels.iter().zip(details).zip(1..);
    let channels = channels.map(|((channel, details), number)| {
        // No unit at all would mean microvolts.
        let unit = Some(details.unit.as_str()).filter(|unit| !unit.is_empty());
        let [name, unit] = [&channel.name, unit.unwrap_or("n/a")].map(escape);
        format!("Ch{number}={name},,1,{unit}\n")
    });
    format!(
        "Brain Vision Data Exchange Header File Version 1.0\n{note}\n\n\
         [Common Infos]\nCodepage=UTF-8\nDataFile={stem}.eeg\nMarkerFile={stem}.vmrk\n\
         DataFormat=BINARY\nDataOrientation=MULTIPLEXED\n\
         NumberOfChannels={n_channels}\nSamplingInterval={interval_us}\n\n\
         [Binary Infos]\nBinaryFormat=IEEE_FLOAT_32\n\n\
         [Channel Infos]\n{}",
        channels.collect::<String>()
    )
}

fn markers(info: &Info, stem: &str) -> String {
    let starts = std::iter::once(0).chain(info.gaps.iter().map(|gap| gap.sample));
    let segments = starts.map(|sample| (sample, NEW_SEGMENT, ""));
    let events = info.markers_on_signal().map(|marker| {
        let kind = if marker.label == RESPONSE {
            "Response"
        } else {
            "Stimulus"
        };
        (marker.sample, kind, marker.label.as_str())
    });
    let mut all: Vec<_> = segments.chain(events).collect();
    all.sort_by_key(|&(sample, ..)| sample);
    let lines = all.iter().zip(1..).map(|((sample, kind, label), number)| {
        format!("Mk{number}={kind},{},{},1,0\n", escape(label), sample + 1)
    });
    format!(
        "Brain Vision Data Exchange Marker File, Version 1.0\n\n\
         [Common Infos]\nCodepage=UTF-8\nDataFile={stem}.eeg\n\n\
         [Marker Infos]\n{}",
        lines.collect::<String>()
    )
}

/// A field cannot hold a line break, and a comma in it is written `\1`.
fn escape(field: &str) -> String {
    field.replace(char::is_control, " ").replace(',', "\\1")
}
