//! The sizes past which a file is refused, before anything is allocated for it.

/// Several times the densest caps.
pub(crate) const MAX_CHANNELS: usize = 4096;
/// Markers and gaps are held in memory. This is one of each every 86 ms for a day.
pub(crate) const MAX_EVENTS: usize = 1_000_000;
/// One EDF record, XDF chunk or RDA message.
pub(crate) const MAX_RECORD_BYTES: usize = 64 << 20;

pub(crate) fn check_channels(n_channels: u64) -> Result<usize, String> {
    match usize::try_from(n_channels) {
        Ok(count @ 1..=MAX_CHANNELS) => Ok(count),
        _ => Err(format!(
            "it claims {n_channels} channels; 1 to {MAX_CHANNELS} can be read"
        )),
    }
}

pub(crate) fn check_rate(rate_hz: f64) -> Result<f64, String> {
    if (1e-3..=1e6).contains(&rate_hz) {
        Ok(rate_hz)
    } else {
        Err(format!(
            "a sample rate of {rate_hz:?} Hz is outside 0.001 Hz to 1 MHz"
        ))
    }
}

pub(crate) fn check_events(count: usize) -> Result<(), String> {
    if count > MAX_EVENTS {
        return Err(format!(
            "it has more than {MAX_EVENTS} markers or gaps; split it into shorter files"
        ));
    }
    Ok(())
}
