//! Finds the data file and the marker file that belong to a header.
//!
//! People rename the three files without editing the header, and the old name may have gone to
//! another recording since. So a data file with the header's own stem comes before the one named.

use std::{
    ffi::OsStr,
    fs,
    path::{Path, PathBuf},
};

const DATA_EXTENSIONS: [&str; 3] = ["eeg", "dat", "seg"];

pub(super) struct Files {
    pub(super) data: PathBuf,
    pub(super) markers: Option<PathBuf>,
}

/// One of the two files: the one that the header names, and the one that shares its stem.
struct Candidates {
    name: Option<String>,
    named: Option<PathBuf>,
    own: Option<PathBuf>,
    /// The header that shares the named file's stem, if that is another.
    other_header: Option<PathBuf>,
}

impl Files {
    /// Takes the names that the header gives. Whatever departs from them is in the warnings.
    pub(super) fn of(
        header: &Path,
        data_name: Option<&str>,
        marker_name: Option<&str>,
        warnings: &mut Vec<String>,
    ) -> Result<Self, String> {
        let data = Candidates::of(header, data_name, &DATA_EXTENSIONS);
        let is_renamed = data.own.is_some() && data.name.is_some() && data.own != data.named;
        let Some(data) = data.choose(is_renamed, warnings) else {
            return Err(format!(
                "its data file {} is missing; put it beside the header",
                data_name.unwrap_or("(.eeg)")
            ));
        };
        let markers = Candidates::of(header, marker_name, &["vmrk"]).choose(is_renamed, warnings);
        if let (None, Some(name)) = (&markers, marker_name) {
            warnings.push(format!(
                "the marker file {name} is missing, or belongs to another recording"
            ));
        }
        Ok(Self { data, markers })
    }
}

impl Candidates {
    fn of(header: &Path, name: Option<&str>, extensions: &[&str]) -> Self {
        let stem_of = |path: &Path| (path.file_stem().unwrap_or_default().to_string_lossy()).into();
        let stem: String = stem_of(header);
        // A folder in the name is one of the computer that made the recording. `$b` is the stem.
        let name = name
            .and_then(|name| name.rsplit(['/', '\\']).next())
            .map(|name| name.replace("$b", &stem));
        let named = name.as_ref().and_then(|name| beside(header, name));
        let other_stem = (named.as_deref().map(stem_of))
            .filter(|other: &String| !other.eq_ignore_ascii_case(&stem));
        let with_stem = |extension: &str| beside(header, &format!("{stem}.{extension}"));
        let own = match &named {
            Some(named) if other_stem.is_none() => Some(named.clone()),
            // A file of another kind than the one named need not have its format.
            Some(named) => with_stem(&named.extension().unwrap_or_default().to_string_lossy()),
            None => extensions.iter().find_map(|extension| with_stem(extension)),
        };
        Self {
            other_header: other_stem.and_then(|other| beside(header, &format!("{other}.vhdr"))),
            name,
            named,
            own,
        }
    }

    fn choose(self, is_renamed: bool, warnings: &mut Vec<String>) -> Option<PathBuf> {
        let name = self.name.as_deref().unwrap_or_default();
        match (self.named, self.own) {
            (None, Some(own)) => {
                let in_place = format!(
                    "{name} is missing, so {} was read in its place",
                    own.display()
                );
                warnings.extend(self.name.is_some().then_some(in_place));
                Some(own)
            }
            (Some(named), Some(own)) if is_renamed && named != own => {
                warnings.push(format!(
                    "the header names {name}, but the files seem to have been renamed, so {} was \
                     read; correct the header to be sure",
                    own.display()
                ));
                Some(own)
            }
            (named, _) => match self.other_header {
                Some(_) if is_renamed => None,
                Some(other) => {
                    warnings.push(format!(
                        "{name} was read as the header says, but it also belongs to {}",
                        other.display()
                    ));
                    named
                }
                None => named,
            },
        }
    }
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
