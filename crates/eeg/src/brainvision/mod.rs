//! BrainVision: a header, a marker file and a data file.

mod binary;
mod files;
mod header;
mod ini;
mod markers;
mod text;
mod words;
mod writer;

use std::{fs::File, path::Path};

use binary::BinaryData;
use files::Files;
pub(crate) use files::beside;
use header::{Format, Header};
use text::TextData;
pub use writer::write_brainvision;

use crate::{
    Info,
    channels::Hints,
    source::{Fault, FileRecording, Source},
    with_trigger_markers,
};

pub(crate) fn open(path: &Path, hints: &Hints) -> Result<FileRecording, Fault> {
    let header = Header::parse(&ini::read(path)?, hints)?;
    let mut info = Info {
        sample_rate_hz: header.sample_rate_hz,
        simulated: header.simulated,
        ..Info::default()
    };
    let files = Files::of(
        path,
        header.data_file.as_deref(),
        header.marker_file.as_deref(),
        &mut info.warnings,
    )?;
    let (details, _) = info.adopt(header.layout.clone());
    let source = open_data(&files.data, &header, &mut info)
        .map_err(|fault| Fault::Located(fault.at(&files.data)))?;
    match header.n_samples {
        Some(stated) if stated > info.n_samples => info.warnings.push(format!(
            "the data is cut short: {} of {stated} samples are whole",
            info.n_samples
        )),
        Some(stated) if stated < info.n_samples => info.warnings.push(format!(
            "the header states {stated} samples; all {} that the data holds were read",
            info.n_samples
        )),
        _ => {}
    }
    if let Some(marker_path) = &files.markers {
        markers::parse(&ini::read(marker_path)?, &mut info)?;
    }
    let mut recording = FileRecording::new(path, (info, details, source));
    recording.info = with_trigger_markers(&mut recording).map_err(Fault::Located)?;
    Ok(recording)
}

fn open_data(path: &Path, header: &Header, info: &mut Info) -> Result<Box<dyn Source>, Fault> {
    let file = File::open(path)?;
    Ok(match header.format {
        Format::Binary(format) => Box::new(BinaryData::open(file, header, format, info)?),
        Format::Text(format) => Box::new(TextData::open(file, header, format, info)?),
    })
}
