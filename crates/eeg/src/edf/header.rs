//! The header of an EDF or BDF file.

use std::{io::Read, ops::Range, str::FromStr};

use crate::{
    Channel, ChannelDetails, ChannelKind, ChannelLayout, StatedChannel,
    channels::Hints,
    limits::{self, MAX_RECORD_BYTES},
    sample_type::SampleType,
    source::Fault,
};

/// The length of the fixed part, and of each signal's part.
const PART_BYTES: usize = 256;

pub(super) struct Header {
    pub(super) sample_type: SampleType,
    pub(super) n_bytes: u64,
    /// None while the file is still being written.
    pub(super) n_records: Option<u64>,
    pub(super) record_s: f64,
    pub(super) record_bytes: usize,
    pub(super) signals: Vec<Signal>,
    pub(super) details: Vec<ChannelDetails>,
    /// Where each annotation signal lies in a record.
    pub(super) annotations: Vec<Range<usize>>,
    /// EDF+D: records need not follow each other.
    pub(super) discontinuous: bool,
    pub(super) warnings: Vec<String>,
}

pub(super) struct Signal {
    pub(super) channel: Channel,
    /// Where it lies in a record.
    pub(super) bytes: Range<usize>,
    pub(super) n_samples: usize,
    calibration: Calibration,
}

enum Calibration {
    Linear {
        gain: f64,
        offset: f64,
    },
    /// BioSemi's Status: the low 16 bits are the trigger, and the rest the amplifier's state.
    Status,
}

impl Signal {
    pub(super) fn physical(&self, stored: f32) -> f32 {
        match self.calibration {
            Calibration::Linear { gain, offset } => (gain * f64::from(stored) + offset) as f32,
            Calibration::Status => (stored as i32 & 0xffff) as f32,
        }
    }
}

impl Header {
    pub(super) fn read(file: &mut impl Read, hints: &Hints) -> Result<Self, Fault> {
        let cut_short = |_| "the header is cut short; is this an EDF or BDF file?";
        let mut fixed = [0; PART_BYTES];
        file.read_exact(&mut fixed).map_err(cut_short)?;
        let n_signals = limits::check_channels(number(&fixed[252..256], "number of signals")?)?;
        let mut parts = vec![0; n_signals * PART_BYTES];
        file.read_exact(&mut parts).map_err(cut_short)?;
        let mut header = Self {
            sample_type: if fixed[0] == 0xff {
                SampleType::I24
            } else {
                SampleType::I16
            },
            n_bytes: (PART_BYTES + parts.len()) as u64,
            n_records: number::<i64>(&fixed[236..244], "number of records")
                .ok()
                .and_then(|count| count.try_into().ok()),
            record_s: number(&fixed[244..252], "record duration")?,
            record_bytes: 0,
            signals: Vec::new(),
            details: Vec::new(),
            annotations: Vec::new(),
            discontinuous: &fixed[193..197] == b"DF+D",
            warnings: Vec::new(),
        };
        // Each field is given for all signals, before the next field.
        let fields_of = |index: usize| {
            let parts = parts.as_slice();
            move |start: usize, len: usize| &parts[start * n_signals + index * len..][..len]
        };
        let (mut stored, mut stated) = (Vec::new(), Vec::new());
        for index in 0..n_signals {
            let field = fields_of(index);
            let name = text(field(0, 16));
            if let Some(bytes) = header.place_signal(&name, field(216, 8))? {
                stored.push((index, bytes));
                stated.push(StatedChannel::new(&name, "", &text(field(96, 8))));
            }
        }
        let layout = ChannelLayout::of_file(stated, hints);
        let channels = layout.channels.into_iter().zip(layout.factors);
        for ((index, bytes), (channel, factor)) in stored.into_iter().zip(channels) {
            header.add_signal(channel, factor, bytes, fields_of(index));
        }
        header.details = layout.details;
        header.warnings.extend(layout.warnings);
        if header.record_bytes == 0 {
            return Err("its records hold nothing".into());
        }
        Ok(header)
    }

    /// Gives a signal's place in a record, unless it holds annotations or nothing.
    fn place_signal(&mut self, name: &str, count: &[u8]) -> Result<Option<Range<usize>>, String> {
        let n_samples = number::<u32>(count, &format!("sample count of {name}"))? as usize;
        let start = self.record_bytes;
        self.record_bytes += n_samples * self.sample_type.n_bytes();
        if self.record_bytes > MAX_RECORD_BYTES {
            return Err(format!(
                "it claims records of more than {} MiB",
                MAX_RECORD_BYTES >> 20
            ));
        }
        let bytes = start..self.record_bytes;
        if name.ends_with("DF Annotations") {
            self.annotations.push(bytes);
            return Ok(None);
        }
        if n_samples == 0 {
            self.warnings
                .push(format!("channel {name} has no samples and was left out"));
            return Ok(None);
        }
        Ok(Some(bytes))
    }

    fn add_signal<'a>(
        &mut self,
        channel: Channel,
        factor: f64,
        bytes: Range<usize>,
        field: impl Fn(usize, usize) -> &'a [u8],
    ) {
        let (name, n_samples) = (&channel.name, bytes.len() / self.sample_type.n_bytes());
        let calibration =
            if channel.kind == ChannelKind::Trigger && self.sample_type == SampleType::I24 {
                Calibration::Status
            } else {
                let limit = |start| number(field(start, 8), "range").unwrap_or(f64::NAN);
                let [physical_min, physical_max, digital_min, digital_max] =
                    [104, 112, 120, 128].map(limit);
                let gain = (physical_max - physical_min) / (digital_max - digital_min);
                if gain.is_normal() {
                    Calibration::Linear {
                        gain: gain * factor,
                        offset: (physical_min - gain * digital_min) * factor,
                    }
                } else {
                    self.warnings.push(format!(
                        "channel {name} has no valid range, so its values are as stored"
                    ));
                    Calibration::Linear {
                        gain: 1.0,
                        offset: 0.0,
                    }
                }
            };
        self.signals.push(Signal {
            channel,
            bytes,
            n_samples,
            calibration,
        });
    }
}

fn text(field: &[u8]) -> String {
    // Spaces in place of NUL, so that the padding is not taken for UTF-16.
    let spaced: Vec<u8> = field
        .iter()
        .map(|&byte| if byte == 0 { b' ' } else { byte })
        .collect();
    mindpace_text::decode(&spaced).trim().to_owned()
}

fn number<T: FromStr>(field: &[u8], what: &str) -> Result<T, String> {
    let text = text(field);
    text.replace(',', ".")
        .parse()
        .map_err(|_| format!("the {what} cannot be {text:?}; is this an EDF or BDF file?"))
}
