//! TOML files, with errors that say where and what was meant.

use std::path::Path;

use serde::de::DeserializeOwned;

use crate::{Error, read_to_string};

/// Reads a TOML file in any encoding that [`read_to_string`] takes.
pub fn load_toml<T: DeserializeOwned>(path: impl AsRef<Path>) -> Result<T, Error> {
    let path = path.as_ref();
    parse_toml(&read_to_string(path)?, &path.display().to_string())
}

/// Parses TOML. An error names `origin` and the line, and for an unknown key or choice suggests the
/// nearest known one.
pub fn parse_toml<T: DeserializeOwned>(text: &str, origin: &str) -> Result<T, Error> {
    toml::from_str(text).map_err(|error| {
        let mut problem = explain(error.message().trim());
        // An error of the whole document, such as a missing key, has the empty span at its start.
        let before = error.span().filter(|span| span.end > 0);
        let before = before.and_then(|span| text.get(..span.start));
        let index = before.map(|before| before.matches('\n').count());
        if let Some(line) = index.and_then(|index| text.lines().nth(index)) {
            let excerpt: String = line.trim().chars().take(100).collect();
            problem = format!("{problem}{}\n    {excerpt}", typing_hint(line));
        }
        Error::invalid(origin, index.map(|index| index as u64 + 1), problem)
    })
}

/// The candidate that `word` is most likely a slip for, if any is near enough.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    /// Jaro similarity at which clap, too, begins to suggest.
    const NEAR: f64 = 0.7;
    let word: String = word.to_lowercase().chars().take(200).collect();
    candidates
        .into_iter()
        // One shared letter is enough for Jaro to call a name of one letter near.
        .filter(|candidate| candidate.len() > 1 || word.len() <= 2)
        .map(|candidate| (strsim::jaro(&word, &candidate.to_lowercase()), candidate))
        .filter(|&(similarity, _)| similarity > NEAR)
        .min_by(|a, b| b.0.total_cmp(&a.0))
        .map(|(_, candidate)| candidate)
}

/// Rewords serde's "unknown field `a`, expected one of `b`, `c`".
fn explain(message: &str) -> String {
    let noun = if message.starts_with("unknown field") {
        "key"
    } else if message.starts_with("unknown variant") {
        "choice"
    } else {
        return message.replace("missing field", "missing key");
    };
    let quoted: Vec<&str> = message.split('`').skip(1).step_by(2).collect();
    let [unknown, known @ ..] = quoted.as_slice() else {
        return message.to_owned();
    };
    match closest(unknown, known.iter().copied()) {
        Some(meant) => format!("unknown {noun} `{unknown}`; did you mean `{meant}`?"),
        None if known.is_empty() => format!("unknown {noun} `{unknown}`; there is none here"),
        None => format!(
            "unknown {noun} `{unknown}`; use one of `{}`",
            known.join("`, `")
        ),
    }
}

/// Names the habits of word processors, Windows and other locales that TOML forbids.
fn typing_hint(line: &str) -> &'static str {
    let value = line.split_once('=').map_or("", |(_, value)| value);
    let value = value.split('#').next().unwrap_or_default().trim();
    if line.contains(['\u{201c}', '\u{201d}', '\u{2018}', '\u{2019}']) {
        " (use straight quotes)"
    } else if line.contains('\u{a0}') {
        " (replace the no-break space with a plain one)"
    } else if value.contains(',') && crate::number::is_number(value) {
        " (write numbers with a decimal point and no commas)"
    } else if value.starts_with('"') && value.contains('\\') {
        " (put a path with backslashes in 'single quotes')"
    } else {
        ""
    }
}
