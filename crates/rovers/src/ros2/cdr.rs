//! Plain CDR, as ROS 2 puts it on the wire: a four-byte header, then fields aligned to their size.

/// Little-endian plain CDR, with no options.
const HEADER: [u8; 4] = [0, 1, 0, 0];

/// Why a payload cannot be read.
#[derive(Debug, PartialEq, thiserror::Error)]
pub(super) enum Malformed {
    #[error("it is not plain CDR")]
    Encoding,
    #[error("it is cut short")]
    Short,
    #[error("{0}")]
    Value(&'static str),
}

pub(super) struct Reader<'a> {
    body: &'a [u8],
    offset: usize,
    big_endian: bool,
}

impl<'a> Reader<'a> {
    pub(super) fn new(payload: &'a [u8]) -> Result<Self, Malformed> {
        match payload {
            [0, order @ (0 | 1), _, _, body @ ..] => Ok(Self {
                body,
                offset: 0,
                big_endian: *order == 0,
            }),
            _ => Err(Malformed::Encoding),
        }
    }

    fn take(&mut self, length: usize) -> Result<&'a [u8], Malformed> {
        let rest = self.body.get(self.offset..).unwrap_or_default();
        let bytes = rest.get(..length).ok_or(Malformed::Short)?;
        self.offset += length;
        Ok(bytes)
    }

    /// The bytes of a number, least significant first.
    fn number<const SIZE: usize>(&mut self) -> Result<[u8; SIZE], Malformed> {
        self.offset = self.offset.next_multiple_of(SIZE);
        let mut bytes = [0; SIZE];
        bytes.copy_from_slice(self.take(SIZE)?);
        if self.big_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }

    pub(super) fn u8(&mut self) -> Result<u8, Malformed> {
        self.number().map(u8::from_le_bytes)
    }

    pub(super) fn u32(&mut self) -> Result<u32, Malformed> {
        self.number().map(u32::from_le_bytes)
    }

    pub(super) fn f32(&mut self) -> Result<f32, Malformed> {
        self.number().map(f32::from_le_bytes)
    }

    pub(super) fn f64s<const COUNT: usize>(&mut self) -> Result<[f64; COUNT], Malformed> {
        let mut values = [0.0; COUNT];
        for value in &mut values {
            *value = f64::from_le_bytes(self.number()?);
        }
        Ok(values)
    }

    /// An array of bytes, which has no length before it and needs no alignment.
    pub(super) fn array<const SIZE: usize>(&mut self) -> Result<[u8; SIZE], Malformed> {
        self.take(SIZE)?.try_into().map_err(|_| Malformed::Short)
    }

    pub(super) fn bytes(&mut self) -> Result<&'a [u8], Malformed> {
        let length = self.u32()?;
        self.take(length as usize)
    }

    pub(super) fn string(&mut self) -> Result<&'a str, Malformed> {
        let bytes = self.bytes()?;
        let text = str::from_utf8(bytes.strip_suffix(&[0]).unwrap_or(bytes));
        text.map_err(|_| Malformed::Value("a string is not UTF-8"))
    }
}

pub(super) struct Writer(Vec<u8>);

impl Writer {
    pub(super) fn new() -> Self {
        Self(HEADER.into())
    }

    /// Appends a number, given least significant byte first.
    pub(super) fn number<const SIZE: usize>(mut self, bytes: [u8; SIZE]) -> Self {
        let aligned = (self.0.len() - HEADER.len()).next_multiple_of(SIZE);
        self.0.resize(HEADER.len() + aligned, 0);
        self.0.extend(bytes);
        self
    }

    pub(super) fn f64s(self, values: &[f64]) -> Self {
        values
            .iter()
            .fold(self, |writer, value| writer.number(value.to_le_bytes()))
    }

    pub(super) fn string(self, text: &str) -> Self {
        let mut writer = self.number((text.len() as u32 + 1).to_le_bytes());
        writer.0.extend(text.bytes().chain([0]));
        writer
    }

    pub(super) fn finish(self) -> Vec<u8> {
        self.0
    }
}
