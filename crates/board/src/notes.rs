//! What the windows of a station's console keep in common, such as drafts of routes.

use std::collections::BTreeMap;

use mindpace_wire::ConsoleNote;

use crate::limits::MAX_LISTED;

/// Every window gets all notes in its first update, which must stay well under gRPC's usual 4 MiB.
const MAX_BYTES: usize = 1 << 20;

/// A note was not kept, because the notes would have grown past their limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a station keeps at most {MAX_LISTED} notes of its console, of {MAX_BYTES} bytes in all")]
#[non_exhaustive]
pub struct NotesFull;

/// The last note for each key. An emptied note stays, so that every watcher learns of it.
#[derive(Default)]
pub(crate) struct Notes(BTreeMap<String, ConsoleNote>);

impl Notes {
    pub(crate) fn keep(&mut self, note: ConsoleNote) -> Result<(), NotesFull> {
        let size = |note: &ConsoleNote| note.key.len() + note.text.len();
        let others = || self.0.values().filter(|other| other.key != note.key);
        if others().count() >= MAX_LISTED
            || others().map(size).sum::<usize>() + size(&note) > MAX_BYTES
        {
            return Err(NotesFull);
        }
        self.0.insert(note.key.clone(), note);
        Ok(())
    }

    pub(crate) fn since(&self, revision: u64) -> Vec<ConsoleNote> {
        let newer = self.0.values().filter(|note| note.revision > revision);
        newer.cloned().collect()
    }
}

#[cfg(test)]
mod tests {
    use std::time::Instant;

    use mindpace_wire::WatchRequest;

    use super::*;
    use crate::{Audience, Board};

    fn post(board: &mut Board, key: &str, text: &str) -> Result<u64, NotesFull> {
        board.post_note(ConsoleNote {
            key: key.into(),
            text: text.into(),
            revision: 0,
        })
    }

    fn texts(board: &Board, revision: &mut u64, audience: Audience) -> Vec<String> {
        let update = board.update(revision, &WatchRequest::default(), audience, Instant::now());
        update.notes.into_iter().map(|note| note.text).collect()
    }

    #[test]
    fn each_window_gets_the_notes_that_changed_and_a_viewer_gets_none() {
        let (mut board, mut revision) = (Board::default(), 0);
        let first = post(&mut board, "a", "old").unwrap();
        assert!(post(&mut board, "a", "new").unwrap() > first);
        post(&mut board, "b", "other").unwrap();
        assert_eq!(
            texts(&board, &mut revision, Audience::Station),
            ["new", "other"]
        );
        post(&mut board, "a", "").unwrap();
        assert_eq!(texts(&board, &mut revision, Audience::Station), [""]);
        assert!(texts(&board, &mut 0, Audience::Viewer).is_empty());
    }

    #[test]
    fn a_note_past_the_limit_is_refused_and_the_others_stay() {
        let mut board = Board::default();
        let half = "x".repeat(MAX_BYTES / 2);
        post(&mut board, "a", &half).unwrap();
        post(&mut board, "a", &half).unwrap();
        assert_eq!(post(&mut board, "b", &half), Err(NotesFull));
        assert_eq!(texts(&board, &mut 0, Audience::Station), [half]);
    }
}
