//! The `.vhdr` file.

use super::ini::{Ini, unescape};
use crate::{ChannelLayout, StatedChannel, channels::Hints, limits, sample_type::SampleType};

const COMMON: &str = "Common Infos";
const BINARY: &str = "Binary Infos";
const ASCII: &str = "ASCII Infos";

/// The comment by which a header that we wrote says that its signal is not a person's.
pub(super) const SIMULATED_NOTE: &str = "; The signal is simulated.";

pub(super) struct Header {
    pub(super) data_file: Option<String>,
    pub(super) marker_file: Option<String>,
    pub(super) sample_rate_hz: f64,
    /// The number of samples, where the header states it.
    pub(super) n_samples: Option<u64>,
    /// All samples of one channel come before those of the next.
    pub(super) vectorized: bool,
    pub(super) format: Format,
    pub(super) layout: ChannelLayout,
    /// From stored values to microvolts.
    pub(super) factors: Vec<f64>,
    pub(super) simulated: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Format {
    Binary(BinaryFormat),
    Text(TextFormat),
}

#[derive(Clone, Copy)]
pub(super) struct BinaryFormat {
    pub(super) sample_type: SampleType,
    pub(super) big_endian: bool,
    pub(super) leading_bytes: u64,
    pub(super) trailing_bytes: u64,
}

#[derive(Clone, Copy)]
pub(super) struct TextFormat {
    pub(super) skip_lines: u32,
    pub(super) skip_columns: u32,
}

impl Header {
    pub(super) fn parse(text: &str, hints: &Hints) -> Result<Self, String> {
        let ini = Ini::new(text);
        let missing = |key| format!("[{COMMON}] has no {key}; is this a BrainVision header?");
        let n_channels = ini
            .number(COMMON, "NumberOfChannels")?
            .ok_or_else(|| missing("NumberOfChannels"))?;
        let n_channels = limits::check_channels(n_channels)?;
        let interval_us: f64 = ini
            .number(COMMON, "SamplingInterval")?
            .ok_or_else(|| missing("SamplingInterval"))?;
        let data_type = ini.word(COMMON, "DataType", "TIMEDOMAIN");
        if data_type != "TIMEDOMAIN" {
            return Err(format!(
                "DataType is {data_type}; export the signal in the time domain"
            ));
        }
        let vectorized = match ini.word(COMMON, "DataOrientation", "MULTIPLEXED").as_str() {
            "MULTIPLEXED" => false,
            "VECTORIZED" => true,
            other => {
                return Err(format!(
                    "DataOrientation is {other}, not MULTIPLEXED or VECTORIZED"
                ));
            }
        };
        let channels = (1..=n_channels).map(|number| channel(&ini, number));
        let (stated, resolutions): (_, Vec<f64>) = channels.collect::<Result<_, _>>()?;
        let layout = ChannelLayout::of_file(stated, hints);
        let factors = (resolutions.iter().zip(&layout.factors))
            .map(|(resolution, factor)| resolution * factor)
            .collect();
        let file = |key| ini.get(COMMON, key).map(|entry| entry.value.to_owned());
        Ok(Self {
            data_file: file("DataFile"),
            marker_file: file("MarkerFile"),
            sample_rate_hz: limits::check_rate(1e6 / interval_us)?,
            n_samples: ini.number(COMMON, "DataPoints")?.filter(|&count| count > 0),
            vectorized,
            format: format(&ini)?,
            layout,
            factors,
            simulated: text.lines().any(|line| line == SIMULATED_NOTE),
        })
    }
}

fn format(ini: &Ini) -> Result<Format, String> {
    match ini.word(COMMON, "DataFormat", "ASCII").as_str() {
        "BINARY" => binary_format(ini).map(Format::Binary),
        "ASCII" => Ok(Format::Text(TextFormat {
            skip_lines: ini.number(ASCII, "SkipLines")?.unwrap_or(0),
            skip_columns: ini.number(ASCII, "SkipColumns")?.unwrap_or(0),
        })),
        other => Err(format!("DataFormat is {other}, not BINARY or ASCII")),
    }
}

fn binary_format(ini: &Ini) -> Result<BinaryFormat, String> {
    let sample_type = match ini.word(BINARY, "BinaryFormat", "INT_16").as_str() {
        "INT_16" => SampleType::I16,
        "UINT_16" => SampleType::U16,
        "INT_32" => SampleType::I32,
        "IEEE_FLOAT_32" => SampleType::F32,
        "IEEE_FLOAT_64" => SampleType::F64,
        other => {
            return Err(format!(
                "BinaryFormat is {other}, not INT_16, UINT_16, INT_32, IEEE_FLOAT_32 or IEEE_FLOAT_64"
            ));
        }
    };
    for key in ["ChannelOffset", "SegmentHeaderSize"] {
        if ini.number(BINARY, key)?.is_some_and(|size: u64| size > 0) {
            return Err(format!(
                "data with a {key} cannot be read; export it without one"
            ));
        }
    }
    // The byte order applies to integers only.
    let is_integer = !matches!(sample_type, SampleType::F32 | SampleType::F64);
    Ok(BinaryFormat {
        sample_type,
        big_endian: is_integer && ini.word(BINARY, "UseBigEndianOrder", "NO") == "YES",
        leading_bytes: ini.number(BINARY, "DataOffset")?.unwrap_or(0),
        trailing_bytes: ini.number(BINARY, "TrailerSize")?.unwrap_or(0),
    })
}

/// Reads `Ch<number>=<name>,<reference>,<resolution>,<unit>`.
fn channel(ini: &Ini, number: usize) -> Result<(StatedChannel, f64), String> {
    let Some(entry) = ini.get("Channel Infos", &format!("Ch{number}")) else {
        return Err(format!(
            "[Channel Infos] has no Ch{number}; the header is cut short, or NumberOfChannels is wrong"
        ));
    };
    let fields: Vec<&str> = entry.value.split(',').map(str::trim).collect();
    let field = |index: usize| fields.get(index).copied().filter(|field| !field.is_empty());
    let (resolution, unit) = match (field(2), field(3)) {
        // A decimal comma has split the resolution in two.
        (Some(whole), Some(fraction))
            if fraction.bytes().all(|byte| byte.is_ascii_digit())
                && !whole.contains('.')
                && fields.len() > 4 =>
        {
            (format!("{whole}.{fraction}"), field(4))
        }
        (resolution, unit) => (resolution.unwrap_or("1").to_owned(), unit),
    };
    let Some(resolution) = resolution
        .parse()
        .ok()
        .filter(|value: &f64| value.is_finite())
    else {
        return Err(format!(
            "line {}: the resolution {resolution:?} is not a number",
            entry.line
        ));
    };
    let name = field(0).map_or_else(|| number.to_string(), unescape);
    Ok((
        StatedChannel::new(&name, "", unit.unwrap_or_default()),
        resolution,
    ))
}
