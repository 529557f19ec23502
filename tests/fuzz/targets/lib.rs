//! What the targets that read files share.

use std::{env, fs, path::PathBuf, process, sync::LazyLock};

use mindpace_eeg::{OpenOptions, open};

#[path = "../../../crates/eeg/tests/formats/contract.rs"]
mod contract;

static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = env::temp_dir().join(format!("mindpace-fuzz-{}", process::id()));
    fs::create_dir(&folder).expect("a temporary folder can be made");
    folder
});

/// Writes a file into this process's folder.
pub fn write(name: &str, bytes: &[u8]) -> PathBuf {
    let path = FOLDER.join(name);
    // Truncating a file makes ext4 wait for the disk.
    fs::remove_file(&path).ok();
    fs::write(&path, bytes).expect("the folder is writable");
    path
}

/// The file is refused, or it keeps the contract of a recording.
pub fn read_as(name: &str, bytes: &[u8]) {
    if let Ok(mut recording) = open(&write(name, bytes), &OpenOptions::default()) {
        contract::read_checked(recording.as_mut(), 97).ok();
    }
}
