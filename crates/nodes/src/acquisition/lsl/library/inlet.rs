//! Reading a stream through liblsl.

use std::{
    ffi::{CStr, c_ulong},
    time::Duration,
};

use mindpace_eeg::StatedChannel;

use super::{Owned, text};

/// A connection to a stream. Each call gives `None` if the stream is lost or does not answer.
pub(in crate::acquisition::lsl) struct Inlet(pub(super) Owned);

impl Inlet {
    /// The first `n_channels` entries of `desc/channels`.
    pub(in crate::acquisition::lsl) fn channels(
        &self,
        n_channels: usize,
        timeout: Duration,
    ) -> Option<Vec<StatedChannel>> {
        let lsl = self.0.lsl;
        // SAFETY: the inlet is alive. Elements belong to `info`, which outlives them, and liblsl
        // takes a null element as an empty one.
        unsafe {
            let info =
                checked(|code| (lsl.get_fullinfo)(self.0.raw(), timeout.as_secs_f64(), code))?;
            let info = lsl.own(info, lsl.destroy_streaminfo)?;
            let list = (lsl.child)((lsl.get_desc)(info.raw()), c"channels".as_ptr());
            let first = (lsl.child)(list, c"channel".as_ptr());
            let elements = std::iter::successors(Some(first), |&element| {
                Some((lsl.next_sibling_n)(element, c"channel".as_ptr()))
            });
            let value = |element, key: &CStr| text((lsl.child_value_n)(element, key.as_ptr()));
            let channel = |element| {
                let label = Some(value(element, c"label")).filter(|label| !label.is_empty());
                let name = label.unwrap_or_else(|| value(element, c"name"));
                StatedChannel::new(&name, &value(element, c"type"), &value(element, c"unit"))
            };
            Some(elements.take(n_channels).map(channel).collect())
        }
    }

    /// Samples are queued from now on.
    pub(in crate::acquisition::lsl) fn open(&self, timeout: Duration) -> Option<()> {
        // SAFETY: the inlet is alive.
        checked(|code| unsafe {
            (self.0.lsl.open_stream)(self.0.raw(), timeout.as_secs_f64(), code)
        })
    }

    /// What to add to the sender's stamps to get this machine's LSL time, and the round trip that
    /// measured it. Only the first call waits.
    pub(in crate::acquisition::lsl) fn correction_s(
        &self,
        timeout: Duration,
    ) -> Option<(f64, f64)> {
        let (mut remote_s, mut round_trip_s) = (0.0, 0.0);
        // SAFETY: the inlet is alive, and the pointers are to locals.
        let offset_s = checked(|code| unsafe {
            (self.0.lsl.time_correction_ex)(
                self.0.raw(),
                &mut remote_s,
                &mut round_trip_s,
                timeout.as_secs_f64(),
                code,
            )
        })?;
        Some((offset_s, round_trip_s))
    }

    /// Fills the buffers with what arrives in `wait`, and gives the number of values.
    pub(in crate::acquisition::lsl) fn pull(
        &self,
        values: &mut [f32],
        stamps_s: &mut [f64],
        wait: Duration,
    ) -> Option<usize> {
        let (n_values, n_stamps) = (values.len() as c_ulong, stamps_s.len() as c_ulong);
        // SAFETY: the inlet is alive, and each buffer has the length that is given. liblsl refuses
        // lengths that do not fit its channel count.
        let pulled = checked(|code| unsafe {
            (self.0.lsl.pull_chunk_f)(
                self.0.raw(),
                values.as_mut_ptr(),
                stamps_s.as_mut_ptr(),
                n_values,
                n_stamps,
                wait.as_secs_f64(),
                code,
            )
        })?;
        Some(pulled as usize)
    }
}

fn checked<T>(call: impl FnOnce(*mut i32) -> T) -> Option<T> {
    let mut code = 0;
    let value = call(&mut code);
    (code == 0).then_some(value)
}
