//! The files below a folder, with their bytes.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use mindpace_nodes::log::folders_below;

/// By their paths from `root`.
pub(crate) type Files = BTreeMap<PathBuf, Vec<u8>>;

pub(crate) fn files(root: &Path) -> Files {
    let folders = folders_below(root).unwrap().into_iter();
    let entries = folders.flat_map(|folder| fs::read_dir(folder).unwrap());
    let paths = entries.map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| {
        let bytes = fs::read(&path).unwrap();
        (path.strip_prefix(root).unwrap().to_owned(), bytes)
    };
    paths.filter(|path| path.is_file()).map(read).collect()
}

/// Writes a file, and the folders above it.
pub(crate) fn put(path: &Path, bytes: impl AsRef<[u8]>) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, bytes).unwrap();
}

/// The paths of the files that were there `before`, and are gone or changed `after`.
pub(crate) fn touched(before: &Files, after: &Files) -> Vec<PathBuf> {
    let differs = |(path, bytes): &(&PathBuf, &Vec<u8>)| after.get(*path) != Some(bytes);
    let paths = before.iter().filter(differs).map(|(path, _)| path.clone());
    paths.collect()
}
