//! Units of voltage, as files and streams spell them.

/// The unit in which every voltage is given.
pub(super) const MICROVOLTS: &str = "µV";
/// What programs write where they have nothing to say.
const PLACEHOLDERS: [&str; 8] = ["", "-", "?", "n/a", "na", "none", "unknown", "unspecified"];

/// What a stated unit says about a channel's values.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    Unstated,
    /// With the microvolts in one of it.
    Voltage(f64),
    /// MNE-LSL's power of ten, such as `-6`, with the microvolts in one of it. It scales the usual
    /// unit of the channel's type, so it is a voltage only where that is.
    PowerOfTen(f64),
    Other,
}

impl Unit {
    pub(super) fn of(unit: &str, is_lsl: bool) -> Self {
        match (microvolts_per(unit), unit.trim().parse::<i32>()) {
            (Some(factor), _) => Self::Voltage(factor),
            (_, Ok(power @ -12..=0)) if is_lsl => Self::PowerOfTen(10_f64.powi(power + 6)),
            _ if is_placeholder(unit) => Self::Unstated,
            _ => Self::Other,
        }
    }
}

pub(super) fn is_placeholder(text: &str) -> bool {
    PLACEHOLDERS
        .iter()
        .any(|known| text.trim().eq_ignore_ascii_case(known))
}

/// The microvolts in one `unit`, such as `mV` or `microvolts`; none if it is not a voltage.
pub fn microvolts_per(unit: &str) -> Option<f64> {
    let unit = unit.trim().to_lowercase();
    let unit = unit.trim_matches(['(', ')', '[', ']']);
    let prefix = ["volts", "volt", "v"]
        .iter()
        .find_map(|volt| unit.strip_suffix(volt))?;
    match prefix.trim_end_matches([' ', '-']) {
        "" => Some(1e6),
        "m" | "milli" => Some(1e3),
        // The micro sign and Greek mu; then the micro sign as it reads after a wrong decoding of
        // UTF-8, Shift JIS and code page 437, and after being lost.
        "u" | "mu" | "micro" | "\u{b5}" | "\u{3bc}" | "âµ" | "ƒê" | "æ" | "?" | "\u{fffd}" => {
            Some(1.0)
        }
        "n" | "nano" => Some(1e-3),
        _ => None,
    }
}
