//! From bytes to text.

use std::{borrow::Cow, fs::File, io::Read, path::Path};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Error;

/// Files that are read whole are settings, headers and marker lists, all far smaller.
const MAX_FILE_BYTES: u64 = 64 << 20;

/// How much of a file's start tells its encoding.
pub(crate) const SNIFF_BYTES: usize = 512;

/// Reads a whole text file of at most 64 MiB, as [`decode`] does. It refuses words in a code page
/// other than Windows-1252, unless they are in a `#` comment.
pub fn read_to_string(path: impl AsRef<Path>) -> Result<String, Error> {
    let path = path.as_ref();
    let (bytes, origin) = (read_bytes(path)?, path.display().to_string());
    let text = decode(&bytes);
    if text.contains('\0') {
        return Err(Error::invalid(&origin, None, NOT_TEXT));
    }
    if sniff(&bytes).0 == UTF_8 {
        for (number, line) in (1..).zip(bytes.split(|&byte| byte == b'\n')) {
            let before_comment = line.split(|&byte| byte == b'#').next();
            if before_comment.is_some_and(is_in_another_code_page) {
                return Err(Error::invalid(&origin, Some(number), OTHER_CODE_PAGE));
            }
        }
    }
    Ok(text)
}

pub(crate) const NOT_TEXT: &str = "this is not a text file; save it as plain text or CSV, in UTF-8";

pub(crate) const OTHER_CODE_PAGE: &str =
    "the text is in a code page that cannot be told from its bytes; save the file as UTF-8";

/// Reads a whole file of at most 64 MiB, for formats that name their own encoding.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|cause| Error::io(path, cause))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        let limit_mib = MAX_FILE_BYTES >> 20;
        let problem = format!("it is larger than {limit_mib} MiB; is it the right file?");
        return Err(Error::invalid(&path.display().to_string(), None, problem));
    }
    Ok(bytes)
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252 (which covers
/// Latin-1). Every line ending becomes `\n`.
pub fn decode(bytes: &[u8]) -> String {
    let (encoding, mark_bytes) = sniff(bytes);
    let body = &bytes[mark_bytes..];
    let text = if encoding == UTF_8 {
        utf8_or_legacy(body)
    } else {
        encoding.decode_without_bom_handling(body).0
    };
    let text = text.trim_start_matches('\u{feff}');
    // DOS ends a file with Ctrl-Z, and a CRLF file written in text mode on Windows has CR CR LF.
    let text = text.trim_end_matches(['\u{1a}', '\0']);
    text.replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}

/// Bytes that are not UTF-8 are taken as Windows-1252, also in a file that was edited in both.
pub(crate) fn utf8_or_legacy(bytes: &[u8]) -> Cow<'_, str> {
    match str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => {
            let mut text = String::new();
            for chunk in bytes.utf8_chunks() {
                text += chunk.valid();
                text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
            }
            text.into()
        }
    }
}

/// Whether these bytes hold a word that is neither UTF-8 nor Windows-1252. Western languages have
/// accented letters among plain ones; in Cyrillic, Greek, Chinese or Korean no letter is plain.
pub(crate) fn is_in_another_code_page(bytes: &[u8]) -> bool {
    const LETTERS_IN_A_ROW: usize = 4;
    !bytes.is_ascii()
        && bytes.split(u8::is_ascii).any(|run| {
            // A rule of dashes or dots is no word.
            let is_varied = run.iter().any(|&byte| byte != run[0]);
            run.len() >= LETTERS_IN_A_ROW && is_varied && str::from_utf8(run).is_err()
        })
}

/// The encoding of a file that starts so, and the length of its byte-order mark.
pub(crate) fn sniff(start: &[u8]) -> (&'static Encoding, usize) {
    if let Some(marked) = Encoding::for_bom(start) {
        return marked;
    }
    // Digits, separators and line ends are ASCII, whose other byte in UTF-16 is zero.
    let (pairs, _) = start[..start.len().min(SNIFF_BYTES)].as_chunks::<2>();
    let is_utf16 = |zero: usize| {
        let is_ascii =
            |pair: &&[u8; 2]| pair[zero] == 0 && (b'\t'..=b'~').contains(&pair[1 - zero]);
        pairs.iter().filter(is_ascii).count() * 3 > pairs.len()
    };
    match (is_utf16(1), is_utf16(0)) {
        (true, false) => (UTF_16LE, 0),
        (false, true) => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    }
}
