//! The pictures of a run's questions.

use std::collections::{BTreeMap, BTreeSet};

use mindpace_wire::Picture;

use super::{ShiftRecord, record::QuestionRow};
use crate::report::{Captioned, Section};

/// A page with more than this is slow to open.
const MAX_BYTES: usize = 64 << 20;

/// The pictures of a log, as many as a page can hold.
#[derive(Clone, Debug, Default)]
pub(crate) struct LoggedPictures {
    kept: BTreeMap<String, Picture>,
    bytes: usize,
    left_out: BTreeSet<String>,
}

impl LoggedPictures {
    pub(crate) fn add(&mut self, picture: Picture) {
        let is_shown = matches!(picture.media_type.as_str(), "image/jpeg" | "image/png");
        if !is_shown || self.kept.contains_key(&picture.id) {
            return;
        }
        if self.bytes + picture.data.len() > MAX_BYTES {
            self.left_out.insert(picture.id);
        } else {
            self.bytes += picture.data.len();
            self.kept.insert(picture.id.clone(), picture);
        }
    }

    /// Adds each question's picture, and says how many are missing.
    pub(super) fn show(&self, section: &mut Section, record: &ShiftRecord) {
        let (mut shown, mut bytes, mut left_out, mut missing) = (Vec::new(), 0, 0, 0);
        for question in &record.questions {
            let Some(id) = &question.picture_id else {
                continue;
            };
            match self.kept.get(id) {
                // One picture can go with many questions, and is in the page once for each.
                Some(picture) if bytes + picture.data.len() <= MAX_BYTES => {
                    bytes += picture.data.len();
                    shown.push(captioned(picture, question));
                }
                None if !self.left_out.contains(id) => missing += 1,
                _ => left_out += 1,
            }
        }
        section.pictures("Pictures", shown);
        let run = &record.run;
        if missing > 0 {
            section.warn(format!(
                "{run}: the log lacks the pictures of {missing} of the questions."
            ));
        }
        if left_out > 0 {
            let most_mib = MAX_BYTES >> 20;
            section.warn(format!("{run}: a page holds {most_mib} MiB of pictures, so the last {left_out} are only in the log."));
        }
    }
}

fn captioned(picture: &Picture, question: &QuestionRow) -> Captioned {
    let task = format!("Task {}", question.task);
    let about = [&task, &question.place, &question.rover].map(String::as_str);
    let about: Vec<&str> = about.into_iter().filter(|it| !it.is_empty()).collect();
    let answer = match &question.answer {
        Some(answer) => format!("Answer: {answer}"),
        None => format!("No answer: {}", question.reason),
    };
    Captioned {
        picture: picture.clone(),
        lines: vec![about.join(", "), question.text.clone(), answer],
    }
}
