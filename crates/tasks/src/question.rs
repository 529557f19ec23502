//! What a question, its answer and its picture may hold.

use imagesize::ImageType;
use mindpace_text::InvalidSetting;
use mindpace_wire::{Picture, TaskQuestion};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

/// The longest text of a question, and the longest answer that can be typed.
const MAX_TEXT_CHARS: usize = 1000;
/// Each option has one of the keys from 1 to 9.
const MAX_OPTIONS: usize = 9;
const MAX_OPTION_CHARS: usize = 100;
const MAX_PICTURE_BYTES: usize = 1 << 20;
/// A small file can unpack to gigabytes in the browser that shows it.
const MAX_PICTURE_SIDE: usize = 4096;
const PICTURE_ID_DIGITS: usize = 32;

/// Why a question, an answer or a picture is refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum QuestionError {
    /// The question is blank.
    #[error("the question has no text")]
    NoText,
    /// Its text has this many characters.
    #[error("the question has {0} characters, and may have at most {MAX_TEXT_CHARS}")]
    LongText(usize),
    /// It has this many options.
    #[error("the question has {0} options, and may have at most {MAX_OPTIONS}")]
    ManyOptions(usize),
    /// The option with this number, from 1, is blank or too long.
    #[error("option {0} must have from 1 to {MAX_OPTION_CHARS} characters")]
    BadOption(usize),
    /// Two options read alike.
    #[error("the option {0:?} is given twice")]
    RepeatedOption(String),
    /// Its `picture_id` is not the id of a picture.
    #[error("picture_id is not the id of a picture: send the picture with AskQuestion")]
    BadPictureId,
    /// The answer is blank.
    #[error("the answer is empty")]
    NoAnswer,
    /// The answer has this many characters.
    #[error("the answer has {0} characters, and may have at most {MAX_TEXT_CHARS}")]
    LongAnswer(usize),
    /// The answer is none of these options.
    #[error("the answer must be one of {0:?}")]
    NotAnOption(Vec<String>),
    /// The picture has this many bytes.
    #[error("the picture has {0} bytes, and may have at most {MAX_PICTURE_BYTES} (1 MiB)")]
    LargePicture(usize),
    /// The picture has this width and height.
    #[error(
        "the picture has {0} × {1} pixels, and each side must have from 1 to {MAX_PICTURE_SIDE}"
    )]
    PictureSize(usize, usize),
    /// The bytes do not begin as a JPEG or PNG file does.
    #[error("the picture is neither a JPEG nor a PNG file")]
    NotAPicture,
}

/// A question that a kind of task asks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct QuestionSettings {
    /// What the operator reads.
    text: String,
    /// The answers to choose from. Without any, the operator types one.
    #[serde(default)]
    options: Vec<String>,
    /// Its message goes before those that are not urgent.
    #[serde(default)]
    urgent: bool,
}

impl From<&QuestionSettings> for TaskQuestion {
    fn from(settings: &QuestionSettings) -> Self {
        Self {
            text: settings.text.clone(),
            options: settings.options.clone(),
            urgent: settings.urgent,
            picture_id: String::new(),
        }
    }
}

impl QuestionSettings {
    pub(crate) fn validate(&self) -> Result<(), InvalidSetting> {
        check_question(&self.into()).map_err(|error| {
            let text = format!("{:.40}", self.text);
            let wanted = format!("a question that can be asked, but {error}");
            InvalidSetting::new("ask", text, &wanted)
        })
    }
}

/// Refuses a question that is blank or past a limit, or whose options cannot be told apart.
pub fn check_question(question: &TaskQuestion) -> Result<(), QuestionError> {
    let (text, options) = (&question.text, &question.options);
    match text.chars().count() {
        _ if text.trim().is_empty() => return Err(QuestionError::NoText),
        length if length > MAX_TEXT_CHARS => return Err(QuestionError::LongText(length)),
        _ if options.len() > MAX_OPTIONS => return Err(QuestionError::ManyOptions(options.len())),
        _ => {}
    }
    for (index, option) in options.iter().enumerate() {
        if option.trim().is_empty() || option.chars().count() > MAX_OPTION_CHARS {
            return Err(QuestionError::BadOption(index + 1));
        }
        if options[..index]
            .iter()
            .any(|one| one.trim() == option.trim())
        {
            return Err(QuestionError::RepeatedOption(option.clone()));
        }
    }
    if !(question.picture_id.is_empty() || is_picture_id(&question.picture_id)) {
        return Err(QuestionError::BadPictureId);
    }
    Ok(())
}

/// The answer that `text` gives to a question: the option as the question spells it, or what was
/// typed, without the space around it.
pub(crate) fn read_answer(question: &TaskQuestion, text: &str) -> Result<String, QuestionError> {
    let (text, options) = (text.trim(), &question.options);
    match text.chars().count() {
        0 => Err(QuestionError::NoAnswer),
        length if length > MAX_TEXT_CHARS => Err(QuestionError::LongAnswer(length)),
        _ if options.is_empty() => Ok(text.into()),
        _ => (options.iter().find(|option| option.trim() == text).cloned())
            .ok_or_else(|| QuestionError::NotAnOption(options.clone())),
    }
}

/// Gives a JPEG or PNG file its media type and its id. Only the file's header is read.
pub fn read_picture(data: &[u8]) -> Result<Picture, QuestionError> {
    if data.len() > MAX_PICTURE_BYTES {
        return Err(QuestionError::LargePicture(data.len()));
    }
    let media_type = match imagesize::image_type(data) {
        Ok(ImageType::Jpeg) => "image/jpeg",
        Ok(ImageType::Png) => "image/png",
        _ => return Err(QuestionError::NotAPicture),
    };
    let size = imagesize::blob_size(data).map_err(|_| QuestionError::NotAPicture)?;
    let fits = |side: usize| (1..=MAX_PICTURE_SIDE).contains(&side);
    if !(fits(size.width) && fits(size.height)) {
        return Err(QuestionError::PictureSize(size.width, size.height));
    }
    Ok(Picture {
        id: format!("{:.PICTURE_ID_DIGITS$x}", Sha256::digest(data)),
        media_type: media_type.into(),
        data: data.to_vec().into(),
    })
}

/// Whether [`read_picture`] could have given this id, which is then safe as the name of a file.
pub fn is_picture_id(id: &str) -> bool {
    let is_digit = |byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f');
    id.len() == PICTURE_ID_DIGITS && id.bytes().all(is_digit)
}

#[cfg(test)]
mod tests {
    use super::{QuestionError::*, *};

    fn question(text: &str, options: &[&str]) -> TaskQuestion {
        TaskQuestion {
            text: text.into(),
            options: options.iter().map(ToString::to_string).collect(),
            ..TaskQuestion::default()
        }
    }

    /// The signature and the header chunk of a PNG file.
    fn png(width: u32, height: u32) -> Vec<u8> {
        let (width, height) = (width.to_be_bytes(), height.to_be_bytes());
        let start = b"\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR";
        [&start[..], &width, &height, &[8, 2, 0, 0, 0]].concat()
    }

    #[test]
    fn limits_count_characters_and_options_must_differ() {
        let check = |text: &str, options: &[&str]| check_question(&question(text, options));
        assert_eq!(check(&"ü".repeat(1000), &[&"é".repeat(100)]), Ok(()));
        assert_eq!(check(&"ü".repeat(1001), &[]), Err(LongText(1001)));
        assert_eq!(check(" \n", &[]), Err(NoText));
        assert_eq!(check("?", &["a"; 10]), Err(ManyOptions(10)));
        assert_eq!(check("?", &["a", " "]), Err(BadOption(2)));
        assert_eq!(check("?", &["a", "a "]), Err(RepeatedOption("a ".into())));
        let with_path = TaskQuestion {
            picture_id: "../scheduler.sqlite".into(),
            ..question("?", &[])
        };
        assert_eq!(check_question(&with_path), Err(BadPictureId));
    }

    #[test]
    fn an_answer_is_an_option_or_else_any_text() {
        let (closed, open) = (question("?", &["Yes", "No"]), question("?", &[]));
        assert_eq!(read_answer(&closed, " No "), Ok("No".into()));
        assert!(matches!(read_answer(&closed, "Maybe"), Err(NotAnOption(_))));
        assert_eq!(read_answer(&open, "=1+1\n"), Ok("=1+1".into()));
        assert_eq!(read_answer(&open, "  "), Err(NoAnswer));
        assert_eq!(read_answer(&open, &"a".repeat(1001)), Err(LongAnswer(1001)));
    }

    #[test]
    fn a_picture_is_known_by_its_content_and_refused_past_a_limit() {
        let picture = read_picture(&png(4096, 1)).unwrap();
        assert_eq!(picture.media_type, "image/png");
        assert!(is_picture_id(&picture.id));
        assert_ne!(picture.id, read_picture(&png(1, 1)).unwrap().id);
        // The start of an image, a comment, and the frame header of 640 × 480 pixels.
        let jpeg = b"\xff\xd8\xff\xfe\0\x04hi\xff\xc0\0\x0b\x08\x01\xe0\x02\x80\x01\x01\x11\0";
        assert_eq!(read_picture(jpeg).unwrap().media_type, "image/jpeg");

        assert_eq!(read_picture(&png(4097, 1)), Err(PictureSize(4097, 1)));
        let padded = [png(1, 1), vec![0; 1 << 20]].concat();
        assert_eq!(read_picture(&padded), Err(LargePicture(padded.len())));
        for other in [&b"<svg onload='alert(1)'/>"[..], &jpeg[..12], &[]] {
            assert_eq!(read_picture(other), Err(NotAPicture));
        }
    }
}
