//! Text data files.

use std::fs::File;

use super::{
    header::{Header, TextFormat},
    words::{Next, Words},
};
use crate::{
    Info,
    source::{Fault, Source},
};

pub(super) struct TextData {
    file: File,
    skip_columns: u32,
    vectorized: bool,
    commas_separate: bool,
    factors: Vec<f64>,
    /// Where the values begin: one place, or one for each channel of a vectorized file.
    starts: Vec<u64>,
    readers: Vec<Words>,
}

/// A line that holds values.
struct Line {
    start: u64,
    n_values: u64,
    terminated: bool,
}

impl TextData {
    /// Goes through the file once, and sets `info.n_samples` to what it holds whole.
    pub(super) fn open(
        mut file: File,
        header: &Header,
        format: TextFormat,
        info: &mut Info,
    ) -> Result<Self, Fault> {
        let n_channels = header.factors.len();
        let mut words = Words::at(0, false);
        words.skip_lines(&mut file, format.skip_lines)?;
        let mut starts = vec![words.offset()];
        let commas_separate = commas_separate(&mut file, starts[0], header, format)?;
        let mut words = Words::at(starts[0], commas_separate);
        let mut next_line = || next_line(&mut words, &mut file, format.skip_columns);
        if header.vectorized {
            starts.clear();
            info.n_samples = u64::MAX;
            for channel in &header.layout.channels {
                let missing = || {
                    format!(
                        "the data is cut short: it has no line for channel {}",
                        channel.name
                    )
                };
                let line = next_line()?.ok_or_else(missing)?;
                // The last value of a line that was cut may have lost digits.
                let is_cut =
                    !line.terminated && line.n_values < info.n_samples && !starts.is_empty();
                info.n_samples = info
                    .n_samples
                    .min(line.n_values.saturating_sub(is_cut.into()));
                starts.push(line.start);
            }
        } else {
            while let Some(line) = next_line()? {
                if line.n_values < n_channels as u64 && !line.terminated {
                    info.warnings.push(
                        "the data is cut short; its last, partial line was left out".to_owned(),
                    );
                } else if line.n_values == n_channels as u64 {
                    info.n_samples += 1;
                } else {
                    return Err(format!(
                        "sample {} has {} values for {n_channels} channels; check SkipLines and SkipColumns in the header",
                        info.n_samples + 1,
                        line.n_values
                    ).into());
                }
            }
        }
        let factors = header.factors.clone();
        Ok(Self {
            file,
            skip_columns: format.skip_columns,
            vectorized: header.vectorized,
            commas_separate,
            factors,
            starts,
            readers: Vec::new(),
        })
    }
}

/// Whether commas stand between the values. Headers get `DecimalSymbol` wrong, so the number of
/// values in the first line decides.
fn commas_separate(
    file: &mut File,
    start: u64,
    header: &Header,
    format: TextFormat,
) -> Result<bool, Fault> {
    let mut n_words = |commas_separate| {
        let line = next_line(&mut Words::at(start, commas_separate), file, 0);
        line.map(|line| line.map_or(0, |line| line.n_values))
    };
    let (n_whole, n_split) = (n_words(false)?, n_words(true)?);
    Ok(if header.vectorized {
        // A number has one decimal comma at most.
        n_split > 2 * n_whole
    } else {
        let n_wanted = header.factors.len() as u64 + u64::from(format.skip_columns);
        n_whole != n_wanted && n_split == n_wanted
    })
}

fn next_line(words: &mut Words, file: &mut File, skip_columns: u32) -> Result<Option<Line>, Fault> {
    loop {
        let (start, mut n_words) = (words.offset(), 0_u64);
        let end = loop {
            match words.advance(file)? {
                Next::Word => n_words += 1,
                end => break end,
            }
        };
        let terminated = end == Next::LineEnd;
        if n_words > 0 {
            let n_values = n_words.saturating_sub(skip_columns.into());
            return Ok(Some(Line {
                start,
                n_values,
                terminated,
            }));
        } else if !terminated {
            return Ok(None);
        }
    }
}

impl Source for TextData {
    fn fill(&mut self, position: u64, n_samples: usize, out: &mut Vec<f32>) -> Result<(), Fault> {
        if position == 0 {
            let reader = |&start: &u64| Words::at(start, self.commas_separate);
            self.readers = self.starts.iter().map(reader).collect();
        }
        let n_readers = self.readers.len();
        for sample in position..position + n_samples as u64 {
            for (channel, factor) in self.factors.iter().enumerate() {
                let words = &mut self.readers[channel % n_readers];
                let starts_line = if self.vectorized {
                    sample == 0
                } else {
                    channel == 0
                };
                let n_skipped = if starts_line { self.skip_columns } else { 0 };
                for _ in 0..=n_skipped {
                    next_word(words, &mut self.file)?;
                }
                let value = words.number().map_err(|word| {
                    format!(
                        "sample {} of channel {} is {word:?}, not a number",
                        sample + 1,
                        channel + 1
                    )
                })?;
                out.push((value * factor) as f32);
            }
        }
        Ok(())
    }
}

fn next_word(words: &mut Words, file: &mut File) -> Result<(), Fault> {
    loop {
        match words.advance(file)? {
            Next::Word => return Ok(()),
            Next::LineEnd => {}
            Next::FileEnd => return Err(Fault::changed()),
        }
    }
}
