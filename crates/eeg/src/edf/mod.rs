//! EDF, EDF+, BDF and BDF+ (Kemp et al. 1992; Kemp and Olivan 2003).

mod annotations;
mod events;
mod header;

use std::{fs::File, path::Path};

use header::Header;

use crate::{
    Info,
    channels::Hints,
    limits,
    source::{Fault, Opened, Source, read_at},
};

pub(crate) fn open(path: &Path, hints: &Hints) -> Result<Opened, Fault> {
    let mut file = File::open(path)?;
    let mut header = Header::read(&mut file, hints)?;
    let mut warnings = std::mem::take(&mut header.warnings);
    let data_bytes = file.metadata()?.len().saturating_sub(header.n_bytes);
    let n_whole = data_bytes / header.record_bytes as u64;
    let is_ragged = !data_bytes.is_multiple_of(header.record_bytes as u64);
    let n_records = match header.n_records {
        Some(stated) if stated > n_whole => {
            warnings.push(format!(
                "the file is cut short: {n_whole} of {stated} records are whole"
            ));
            n_whole
        }
        Some(stated) if stated < n_whole => {
            warnings.push(format!(
                "the header states {stated} records; all {n_whole} that the file holds were read"
            ));
            n_whole
        }
        None if is_ragged => {
            warnings
                .push("the file is cut short; its last, partial record was left out".to_owned());
            n_whole
        }
        _ => n_whole,
    };
    let per_record = header
        .signals
        .iter()
        .map(|signal| signal.n_samples)
        .max()
        .unwrap_or(0);
    let mut info = Info {
        // A file of annotations alone has no rate, and any will do.
        sample_rate_hz: if per_record == 0 {
            1.0
        } else {
            limits::check_rate(per_record as f64 / header.record_s)?
        },
        n_samples: n_records * per_record as u64,
        channels: header
            .signals
            .iter()
            .map(|signal| signal.channel.clone())
            .collect(),
        warnings,
        ..Info::default()
    };
    events::gather(&mut file, &header, n_records, per_record, &mut info)?;
    let details = std::mem::take(&mut header.details);
    let records = Records {
        file,
        header,
        per_record,
        loaded: None,
        bytes: Vec::new(),
        signals: Vec::new(),
    };
    Ok((info, details, Box::new(records)))
}

struct Records {
    file: File,
    header: Header,
    /// The samples in a record of the fastest signal, to which the others are brought.
    per_record: usize,
    loaded: Option<u64>,
    bytes: Vec<u8>,
    /// The physical values of each signal in the loaded record.
    signals: Vec<Vec<f32>>,
}

impl Records {
    fn load(&mut self, record: u64) -> Result<(), Fault> {
        let header = &self.header;
        self.loaded = None;
        read_at(
            &mut self.file,
            header.n_bytes + record * header.record_bytes as u64,
            header.record_bytes,
            &mut self.bytes,
        )?;
        self.signals.resize_with(header.signals.len(), Vec::new);
        for (values, signal) in self.signals.iter_mut().zip(&header.signals) {
            values.clear();
            header
                .sample_type
                .decode(&self.bytes[signal.bytes.clone()], values);
            values
                .iter_mut()
                .for_each(|value| *value = signal.physical(*value));
        }
        self.loaded = Some(record);
        Ok(())
    }
}

impl Source for Records {
    fn fill(&mut self, position: u64, n_samples: usize, out: &mut Vec<f32>) -> Result<(), Fault> {
        let per_record = self.per_record;
        for sample in position..position + n_samples as u64 {
            let (record, within) = (
                sample / per_record as u64,
                (sample % per_record as u64) as usize,
            );
            if self.loaded != Some(record) {
                self.load(record)?;
            }
            // A slower signal holds each value until its next, which looks ahead to nothing.
            out.extend(self.signals.iter().map(|values| match values.len() {
                len if len == per_record => values[within],
                len => values[within * len / per_record],
            }));
        }
        Ok(())
    }

    fn rate_share(&self, channel: usize) -> f64 {
        self.header.signals.get(channel).map_or(1.0, |signal| {
            signal.n_samples as f64 / self.per_record as f64
        })
    }
}
