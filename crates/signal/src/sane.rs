//! Telling measurements from NaN, infinities and garbage.

use pulp::Arch;

/// A thousand volts. No amplifier gives more, and sums of such values stay finite in `f32`.
const LIMIT_UV: f32 = 1e9;

#[inline(always)]
pub(crate) fn is_sane(value: f32) -> bool {
    value.abs() <= LIMIT_UV
}

/// Whether every value [`is_sane`], at the speed of reading them.
pub(crate) fn all_sane(arch: Arch, values: &[f32]) -> bool {
    // Without its sign a float sorts as its bits do, with NaN last, and integer maxima vectorise.
    let largest = arch.dispatch(
        #[inline(always)]
        || {
            values
                .iter()
                .fold(0, |largest: u32, value| largest.max(value.abs().to_bits()))
        },
    );
    largest <= LIMIT_UV.to_bits()
}
