//! The INI dialect of BrainVision headers and marker files.

use std::{collections::BTreeMap, path::Path, str::FromStr};

use encoding_rs::Encoding;

use crate::source::Fault;

/// A file's text, in the code page that it names unless it is Unicode.
pub(super) fn read(path: &Path) -> Result<String, Fault> {
    let bytes = mindpace_text::read_bytes(path)?;
    let text = mindpace_text::decode(&bytes);
    let named = entries(&text).find(|entry| entry.key.eq_ignore_ascii_case("codepage"));
    let encoding = named.and_then(|entry| {
        let label = entry.value.to_lowercase();
        let number = label.trim_start_matches("cp");
        [
            label.clone(),
            format!("windows-{number}"),
            format!("ms{number}"),
        ]
        .iter()
        .find_map(|label| Encoding::for_label(label.as_bytes()))
    });
    let is_unicode = str::from_utf8(&bytes).is_ok() || bytes.contains(&0);
    Ok(match encoding {
        Some(legacy) if !is_unicode && legacy.output_encoding() != encoding_rs::UTF_8 => {
            mindpace_text::decode(legacy.decode(&bytes).0.as_bytes())
        }
        _ => text,
    })
}

/// One `key=value` line.
#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    pub(super) section: &'a str,
    pub(super) key: &'a str,
    pub(super) value: &'a str,
    pub(super) line: usize,
}

pub(super) fn entries(text: &str) -> impl Iterator<Item = Entry<'_>> {
    let mut section = "";
    text.lines().zip(1..).filter_map(move |(text, line)| {
        let text = text.trim();
        if let Some(name) = text
            .strip_prefix('[')
            .and_then(|rest| rest.strip_suffix(']'))
        {
            section = name.trim();
        }
        let (key, value) = text.split_once('=').filter(|_| !text.starts_with(';'))?;
        Some(Entry {
            section,
            key: key.trim(),
            value: value.trim(),
            line,
        })
    })
}

/// A header's entries, whatever the letter case of their sections and keys.
pub(super) struct Ini<'a>(BTreeMap<(String, String), Entry<'a>>);

impl<'a> Ini<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let keyed = |entry: Entry<'a>| {
            (
                (entry.section.to_lowercase(), entry.key.to_lowercase()),
                entry,
            )
        };
        Self(entries(text).map(keyed).collect())
    }

    pub(super) fn get(&self, section: &str, key: &str) -> Option<Entry<'a>> {
        let entry = self.0.get(&(section.to_lowercase(), key.to_lowercase()));
        entry.copied().filter(|entry| !entry.value.is_empty())
    }

    /// The value in upper case, or `default`.
    pub(super) fn word(&self, section: &str, key: &str, default: &str) -> String {
        self.get(section, key)
            .map_or(default, |entry| entry.value)
            .to_uppercase()
    }

    pub(super) fn number<T: FromStr>(&self, section: &str, key: &str) -> Result<Option<T>, String> {
        let parse = |entry: Entry| {
            let Entry {
                key, value, line, ..
            } = entry;
            value
                .replace(',', ".")
                .parse()
                .map_err(|_| format!("line {line}: {key} cannot be {value:?}"))
        };
        self.get(section, key).map(parse).transpose()
    }
}

/// A comma within a field is written `\1`.
pub(super) fn unescape(field: &str) -> String {
    field.replace("\\1", ",")
}
