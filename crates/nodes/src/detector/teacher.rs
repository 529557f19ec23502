//! The thread on which the detector's lessons run, so that no verdict waits for a training.

use std::{
    sync::mpsc::{SyncSender, sync_channel},
    thread,
};

use mindpace_decode::live::Lesson;

use super::Detector;
use crate::{Failure, role::Context};

/// One lesson is under way at a time, but that of a person who has left may still be finishing.
const CAPACITY: usize = 64;

/// Its thread ends after the lesson that is running when this is dropped.
pub(super) struct Teacher(SyncSender<Lesson>);

impl Teacher {
    pub(super) fn start(cx: &mut Context<Detector>) -> Result<Self, Failure> {
        let (lessons, to_run) = sync_channel::<Lesson>(CAPACITY);
        let results = cx.sender(CAPACITY);
        thread::Builder::new()
            .name("learning".into())
            .spawn(move || {
                for lesson in to_run {
                    results.send(lesson.run());
                }
            })?;
        Ok(Self(lessons))
    }

    pub(super) fn give(&self, lesson: Lesson) {
        if self.0.try_send(lesson).is_err() {
            tracing::error!("the P300 cannot be learned, since its thread has failed or hangs");
        }
    }
}
