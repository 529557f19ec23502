//! The pictures of questions, each in a file that is named by its id.

use std::{
    collections::{BTreeMap, BTreeSet, VecDeque},
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use mindpace_tasks::{is_picture_id, read_picture};
use mindpace_wire::Picture;

/// Beyond this, the oldest pictures that no open question has are deleted.
const MAX_BYTES: u64 = 256 << 20;
/// A file takes at least this much of a disk, which also bounds their number.
const BLOCK_BYTES: u64 = 4096;

/// The folder of the pictures that go with a scheduler's file.
pub(crate) fn folder_beside(store: &Path) -> PathBuf {
    store.with_extension("pictures")
}

enum Place {
    /// It is made with the first picture.
    Folder(PathBuf),
    Memory(BTreeMap<String, Picture>),
}

pub(super) struct PictureStore {
    place: Place,
    /// The id and the size of each picture, oldest first.
    kept: VecDeque<(String, u64)>,
    max_bytes: u64,
    /// The pictures of open tasks, which are never deleted.
    pub(super) in_use: BTreeSet<String>,
}

impl PictureStore {
    /// Goes on with the pictures in `folder`. Without one, they are kept in memory.
    pub(super) fn open(folder: Option<PathBuf>) -> Self {
        let entries = folder.iter().flat_map(fs::read_dir).flatten().flatten();
        let mut files: Vec<_> = entries
            .filter_map(|entry| {
                let id = entry.file_name().into_string().ok();
                let (id, file) = (id.filter(|id| is_picture_id(id))?, entry.metadata().ok()?);
                Some((file.modified().ok(), id, file.len().max(BLOCK_BYTES)))
            })
            .collect();
        files.sort();
        Self {
            place: folder.map_or_else(|| Place::Memory(BTreeMap::new()), Place::Folder),
            kept: files.into_iter().map(|(_, id, size)| (id, size)).collect(),
            max_bytes: MAX_BYTES,
            in_use: BTreeSet::new(),
        }
    }

    /// Returns once the picture is on the disk.
    pub(super) fn keep(&mut self, picture: &Picture) -> io::Result<()> {
        let (id, size) = (&picture.id, (picture.data.len() as u64).max(BLOCK_BYTES));
        if self.find(id).is_none() {
            self.kept.retain(|(kept, _)| kept != id);
            self.make_room(size)?;
            self.write(picture)?;
        }
        self.kept.retain(|(kept, _)| kept != id);
        self.kept.push_back((id.clone(), size));
        Ok(())
    }

    /// A file that has been damaged counts as missing.
    pub(super) fn find(&self, id: &str) -> Option<Picture> {
        match &self.place {
            Place::Memory(pictures) => pictures.get(id).cloned(),
            Place::Folder(folder) if is_picture_id(id) => {
                let picture = read_picture(&fs::read(folder.join(id)).ok()?).ok();
                picture.filter(|picture| picture.id == id)
            }
            Place::Folder(_) => None,
        }
    }

    fn write(&mut self, picture: &Picture) -> io::Result<()> {
        match &mut self.place {
            Place::Memory(pictures) => {
                pictures.insert(picture.id.clone(), picture.clone());
                Ok(())
            }
            Place::Folder(folder) => {
                fs::create_dir_all(&folder)?;
                let mut file = File::create(folder.join(&picture.id))?;
                file.write_all(&picture.data)?;
                file.sync_all()
            }
        }
    }

    fn make_room(&mut self, size: u64) -> io::Result<()> {
        let mut total = size + self.kept.iter().map(|(_, size)| size).sum::<u64>();
        while total > self.max_bytes {
            let unused = (self.kept.iter()).position(|(id, _)| !self.in_use.contains(id));
            let Some((id, size)) = unused.and_then(|index| self.kept.remove(index)) else {
                let most_mib = self.max_bytes >> 20;
                return Err(io::Error::other(format!(
                    "the open questions have {most_mib} MiB of pictures: answer some first"
                )));
            };
            total -= size;
            match &mut self.place {
                Place::Memory(pictures) => _ = pictures.remove(&id),
                Place::Folder(folder) => _ = fs::remove_file(folder.join(&id)),
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn picture(width: u8) -> Picture {
        let start = b"\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR\0\0\0";
        read_picture(&[&start[..], &[width, 0, 0, 0, 1]].concat()).unwrap()
    }

    #[test]
    fn promise_9_a_full_store_gives_up_only_pictures_that_no_open_question_has() {
        let home = tempfile::tempdir().unwrap();
        let folder = home.path().join("pictures");
        let mut store = PictureStore::open(Some(folder.clone()));
        store.max_bytes = 2 * BLOCK_BYTES;
        let [a, b, c, d] = [1, 2, 3, 4].map(picture);
        store.in_use.insert(a.id.clone());
        for picture in [&a, &b, &c, &c] {
            store.keep(picture).unwrap();
        }
        store.in_use.insert(c.id.clone());
        assert!(store.keep(&d).is_err());

        fs::write(folder.join(&c.id), &d.data).unwrap();
        let store = PictureStore::open(Some(folder));
        let found = [&a, &b, &c, &d].map(|picture| store.find(&picture.id));
        assert_eq!(found, [Some(a), None, None, None]);
        assert_eq!(store.kept.len(), 2);
    }
}
