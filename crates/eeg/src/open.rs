//! Opens a file of any known format.

use std::{fs::File, io::Read, path::Path};

use crate::{
    Error, OpenOptions, Recording, bids, brainvision,
    channels::Hints,
    edf, limits, microvolts_per,
    source::{Fault, FileRecording},
    table, xdf,
};

/// Opens a BrainVision, EDF, BDF, XDF or CSV recording, which it tells apart by their contents.
/// In a BIDS dataset it also reads the recording's `channels.tsv` and `events.tsv`.
pub fn open(path: &Path, options: &OpenOptions) -> Result<Box<dyn Recording>, Error> {
    let (listed, unlisted) = match bids::channels(path) {
        Ok(listed) => (listed, None),
        Err(error) => (Vec::new(), Some(error)),
    };
    let hints = Hints {
        unit: options.unit.clone(),
        listed,
    };
    let mut recording = open_by_format(path, options, &hints).map_err(|fault| fault.at(path))?;
    let events = bids::add_events(path, &mut recording.info);
    for error in unlisted.into_iter().chain(events.err()) {
        let warning = format!("a table beside the recording was left out: {error}");
        recording.info.warnings.push(warning);
    }
    recording.finish();
    Ok(Box::new(recording))
}

fn open_by_format(
    path: &Path,
    options: &OpenOptions,
    hints: &Hints,
) -> Result<FileRecording, Fault> {
    options.sample_rate_hz.map(limits::check_rate).transpose()?;
    if let Some(unit) = options
        .unit
        .as_ref()
        .filter(|unit| microvolts_per(unit).is_none())
    {
        return Err(format!("--unit is {unit:?}; use V, mV, uV or nV").into());
    }
    if !path.metadata()?.is_file() {
        return Err("this is not a file; name the recording itself".into());
    }
    let mut start = Vec::new();
    File::open(path)?.take(256).read_to_end(&mut start)?;
    if start.is_empty() {
        return Err("the file is empty".into());
    }
    let extension = path
        .extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase();
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let header = || brainvision::beside(path, &format!("{stem}.vhdr"));
    let file = |opened| FileRecording::new(path, opened);
    match (extension.as_str(), start.as_slice()) {
        ("vhdr", _) => brainvision::open(path, hints),
        ("eeg" | "vmrk" | "dat" | "seg", _) if let Some(header) = header() => {
            brainvision::open(&header, hints)
        }
        ("eeg" | "vmrk", _) => {
            Err(format!("its header {stem}.vhdr is missing; put it in the same folder").into())
        }
        (_, start) if start.starts_with(xdf::MAGIC) => xdf::open(path, options, hints).map(file),
        ("xdf", _) => Err("it does not start as an XDF file does".into()),
        ("edf" | "bdf", _) | (_, [0xff, b'B', b'I', b'O', ..]) => edf::open(path, hints).map(file),
        ("rec", [b'0', b' ', ..]) => edf::open(path, hints).map(file),
        ("fif" | "set" | "fdt" | "mat" | "gdf" | "cnt" | "mff" | "npy" | "npz", _) => Err(format!(
            ".{extension} files cannot be read; export the recording as BrainVision or EDF"
        )
        .into()),
        ("xlsx" | "xls" | "ods", _) => {
            Err("a workbook cannot be read; save the sheet as CSV".into())
        }
        ("gz" | "xdfz" | "zip", _) => Err("the file is compressed; unpack it first".into()),
        _ if mindpace_text::decode(&start).contains("Data Exchange Header File") => {
            brainvision::open(path, hints)
        }
        _ => table::open(path, options, hints).map(file),
    }
}
