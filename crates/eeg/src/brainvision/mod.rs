//! BrainVision: a header, a marker file and a data file.

mod binary;
mod header;
mod ini;
mod markers;
mod text;
mod words;
mod writer;

use std::{
    ffi::OsStr,
    fs::{self, File},
    path::{Path, PathBuf},
};

use binary::BinaryData;
use header::{Format, Header};
use text::TextData;
pub use writer::write_brainvision;

use crate::{
    Info,
    source::{Fault, Opened, Source},
};

pub(crate) fn open(path: &Path) -> Result<Opened, Fault> {
    let header = Header::parse(&ini::read(path)?)?;
    let mut info = Info {
        sample_rate_hz: header.sample_rate_hz,
        channels: header.channels.clone(),
        simulated: header.simulated,
        ..Info::default()
    };
    let named = header.data_file.as_deref();
    let Some(data_path) = companion(path, named, &["eeg", "dat", "seg"], &mut info.warnings) else {
        return Err(format!(
            "its data file {} is missing; put it beside the header",
            named.unwrap_or("(.eeg)")
        )
        .into());
    };
    let source = open_data(&data_path, &header, &mut info)
        .map_err(|fault| Fault::Located(fault.at(&data_path)))?;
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
    let named = header.marker_file.as_deref();
    match (companion(path, named, &["vmrk"], &mut info.warnings), named) {
        (Some(marker_path), _) => markers::parse(&ini::read(&marker_path)?, &mut info)?,
        (None, Some(name)) => info
            .warnings
            .push(format!("the marker file {name} is missing")),
        (None, None) => {}
    }
    Ok((info, source))
}

fn open_data(path: &Path, header: &Header, info: &mut Info) -> Result<Box<dyn Source>, Fault> {
    let file = File::open(path)?;
    Ok(match header.format {
        Format::Binary(format) => Box::new(BinaryData::open(file, header, format, info)?),
        Format::Text(format) => Box::new(TextData::open(file, header, format, info)?),
    })
}

/// The file beside the header that it names or, since people rename the three files without
/// editing the header, the one that shares its stem.
fn companion(
    header: &Path,
    named: Option<&str>,
    extensions: &[&str],
    warnings: &mut Vec<String>,
) -> Option<PathBuf> {
    let stem = header.file_stem()?.to_string_lossy();
    // A folder in the name is one of the computer that made the recording. `$b` is the stem.
    let name = named
        .and_then(|name| name.rsplit(['/', '\\']).next())
        .map(|name| name.replace("$b", &stem));
    if let Some(found) = name.as_ref().and_then(|name| beside(header, name)) {
        return Some(found);
    }
    let found = extensions
        .iter()
        .find_map(|extension| beside(header, &format!("{stem}.{extension}")))?;
    if let Some(name) = name {
        warnings.push(format!(
            "{name} is missing, so {} was read in its place",
            found.display()
        ));
    }
    Some(found)
}

/// The file of that name in the same folder as `path`, in any letter case, as on Windows.
pub(crate) fn beside(path: &Path, name: &str) -> Option<PathBuf> {
    let exact = path.with_file_name(name);
    if exact.is_file() {
        return Some(exact);
    }
    let folder = path
        .parent()
        .filter(|folder| *folder != OsStr::new(""))
        .unwrap_or(Path::new("."));
    let entries = fs::read_dir(folder).ok()?.flatten();
    entries
        .filter(|entry| entry.file_name().eq_ignore_ascii_case(name))
        .map(|entry| entry.path())
        .find(|path| path.is_file())
}
