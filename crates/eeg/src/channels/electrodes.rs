//! The names of electrodes, and what files add to them.

/// The rows of the 10-5 system (Oostenveld and Praamstra 2001), from the nose to the neck.
const SCALP_ROWS: &[&str] = &[
    "n", "fp", "afp", "af", "aff", "f", "ffc", "fft", "fc", "ft", "fcc", "ftt", "c", "t", "ccp",
    "ttp", "cp", "tp", "cpp", "tpp", "p", "ppo", "po", "poo", "o", "oi", "i", "cb",
];
/// Electrodes beside the scalp, which caps with names of their own have too.
const EAR_SITES: &[&str] = &["a1", "a2", "m1", "m2", "lm", "rm", "lpa", "rpa"];
/// What follows a hyphen as the reference: linked ears, an average, or one ear.
const REFERENCES: &[&str] = &[
    "le", "re", "cle", "ar", "av", "avg", "ave", "car", "a1", "a2", "a1a2", "a12", "aa", "m1",
    "m2", "m1m2", "lm", "rm",
];
/// What precedes a name to say that it is the signal itself.
const PREFIXES: [&str; 2] = ["eeg", "raw"];
const SEPARATORS: [char; 5] = [' ', '.', '_', '-', ':'];

/// A channel's name in lower case, without its signal type and apart from its reference.
#[derive(Debug, PartialEq)]
pub(super) struct Derivation {
    pub(super) site: String,
    reference: Option<&'static str>,
}

impl Derivation {
    pub(super) fn of(name: &str) -> Self {
        let name = name.trim().to_lowercase();
        let name = PREFIXES.iter().fold(name.as_str(), |name, prefix| {
            name.strip_prefix(prefix)
                .and_then(|rest| rest.strip_prefix(SEPARATORS))
                .unwrap_or(name)
        });
        let name: String = name.trim_end_matches('.').split_whitespace().collect();
        let (site, last) = name.rsplit_once(['-', '_', ':']).unwrap_or(("", ""));
        let reference = REFERENCES.iter().copied().find(|&known| known == last);
        // `Ref` stands for whatever the amplifier used, which says no more than nothing does.
        let is_referenced = !site.is_empty() && (reference.is_some() || last == "ref");
        Self {
            site: if is_referenced { site } else { &name }.to_owned(),
            reference,
        }
    }

    /// Whether the sites are the same, and at most one of the two names its reference.
    pub(super) fn may_be(&self, other: &Self) -> bool {
        self.site == other.site && self.reference.and(other.reference).is_none()
    }
}

/// Whether a word in lower case is a place on the scalp, such as `cz`, `tp10` or `fcc3h`.
pub(super) fn is_on_scalp(site: &str) -> bool {
    let row = site.strip_suffix('z').or_else(|| {
        let numbered = site.strip_suffix('h').unwrap_or(site);
        let (row, number) = numbered.split_at(numbered.find(|c: char| c.is_ascii_digit())?);
        matches!(number.parse::<u8>(), Ok(1..=12)).then_some(row)
    });
    row.is_some_and(|row| SCALP_ROWS.contains(&row))
}

pub(super) fn is_electrode(site: &str) -> bool {
    is_on_scalp(site) || EAR_SITES.contains(&site)
}
