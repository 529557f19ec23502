//! The binary number formats in which samples are stored.

/// A little-endian number format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SampleType {
    I8,
    I16,
    U16,
    I24,
    I32,
    I64,
    F32,
    F64,
}

/// Runs `$body` with `$values` bound to an iterator over the numbers in `$bytes`, cast to `$float`.
/// A loop of its own for each format lets the compiler vectorise it.
macro_rules! with_values {
    ($type:expr, $bytes:expr, $float:ty, |$values:ident| $body:expr) => {{
        macro_rules! using {
            ($read:expr) => {{
                let $values = $bytes
                    .as_chunks()
                    .0
                    .iter()
                    .map(|&bytes| $read(bytes) as $float);
                $body
            }};
        }
        match $type {
            SampleType::I8 => using!(i8::from_le_bytes),
            SampleType::I16 => using!(i16::from_le_bytes),
            SampleType::U16 => using!(u16::from_le_bytes),
            SampleType::I24 => using!(i24_from_le_bytes),
            SampleType::I32 => using!(i32::from_le_bytes),
            SampleType::I64 => using!(i64::from_le_bytes),
            SampleType::F32 => using!(f32::from_le_bytes),
            SampleType::F64 => using!(f64::from_le_bytes),
        }
    }};
}

impl SampleType {
    pub(crate) fn n_bytes(self) -> usize {
        match self {
            Self::I8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I24 => 3,
            Self::I32 | Self::F32 => 4,
            Self::I64 | Self::F64 => 8,
        }
    }

    /// Appends the numbers in `bytes`.
    pub(crate) fn decode(self, bytes: &[u8], out: &mut Vec<f32>) {
        with_values!(self, bytes, f32, |values| out.extend(values));
    }

    /// The number at `index`, exactly, as event codes need it; NaN past the end.
    pub(crate) fn value(self, bytes: &[u8], index: usize) -> f64 {
        let size = self.n_bytes();
        let one = bytes.get(index * size..(index + 1) * size);
        one.map_or(f64::NAN, |one| {
            with_values!(self, one, f64, |values| values.sum())
        })
    }
}

fn i24_from_le_bytes([low, middle, high]: [u8; 3]) -> i32 {
    i32::from_le_bytes([0, low, middle, high]) >> 8
}
