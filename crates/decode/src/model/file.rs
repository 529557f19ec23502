//! The model file: one line of JSON that begins with its format and version.

use std::{fs, io::Read, path::Path};

use serde::Deserialize;

use crate::{Error, Model, linalg::Matrix, scorer::PAIRS};

pub(super) const FORMAT: &str = "mindpace model";
pub(super) const VERSION: u32 = 1;

/// What a file must say before the rest of it is read.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
}

impl Model {
    /// Reads a model file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        Self::from_json(
            &mindpace_text::read_to_string(path)?,
            &path.display().to_string(),
        )
    }

    /// Whether a file begins as a model file of any version does.
    pub fn is_model_file(path: &Path) -> bool {
        let mut start = [0; 64];
        let read = fs::File::open(path).and_then(|mut file| file.read(&mut start));
        read.is_ok() && String::from_utf8_lossy(&start).contains(FORMAT)
    }

    /// Writes a model file, whole or not at all.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        // A device or a pipe is written to, not replaced.
        let written = if path.exists() && !path.is_file() {
            fs::write(path, self.to_json())
        } else {
            let draft = path.with_added_extension("part");
            let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
            folder
                .and_then(|()| fs::write(&draft, self.to_json()))
                .and_then(|()| fs::rename(&draft, path))
        };
        written.map_err(|cause| Error::Write {
            path: path.to_owned(),
            cause,
        })
    }

    /// The contents of its file.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("every key is a string") + "\n"
    }

    /// Parses and checks the contents of a model file. Errors name `origin`.
    pub fn from_json(text: &str, origin: &str) -> Result<Self, Error> {
        let refuse = |problem: String| {
            Error::invalid(
                origin,
                format!("{problem}; make a model with `mindpace train`"),
            )
        };
        let header: Header = serde_json::from_str(text)
            .map_err(|error| refuse(format!("not a whole model file ({error})")))?;
        if header.format != FORMAT {
            return Err(refuse("not a model file".to_owned()));
        }
        if header.version != VERSION {
            return Err(refuse(format!(
                "the model has version {}, but this mindpace reads version {VERSION}",
                header.version
            )));
        }
        let damaged = |problem: String| refuse(format!("the model is damaged ({problem})"));
        let model: Self = serde_json::from_str(text).map_err(|error| damaged(error.to_string()))?;
        model.pipeline.validate().map_err(damaged)?;
        if !model.is_consistent() {
            return Err(damaged(
                "its parts do not fit its channels and pipeline".to_owned(),
            ));
        }
        Ok(model)
    }

    /// Whether these are one covariance of its channels for each of its branches.
    pub(crate) fn fits_covariances(&self, covariances: &[Matrix]) -> bool {
        let shape = (self.channels.len(), self.channels.len());
        covariances.len() == self.pipeline.branches.len()
            && covariances.iter().all(|matrix| matrix.dim() == shape)
    }

    fn is_consistent(&self) -> bool {
        let (channels, branches) = (self.channels.len(), &self.pipeline.branches);
        let mut scorers = self.contrasts.iter().flat_map(|contrast| &contrast.scorers);
        channels > 0
            && [1, PAIRS.len()].contains(&self.contrasts.len())
            && self.fits_covariances(&self.covariances)
            && self.rest.is_some() == self.pipeline.is_workload()
            && (self.rest.iter())
                .all(|rest| rest.spread > 0.0 && self.fits_covariances(&rest.covariances))
            && scorers.all(|scorer| {
                branches
                    .get(scorer.branch)
                    .is_some_and(|branch| scorer.fits((channels, branch.times().count)))
            })
    }
}
