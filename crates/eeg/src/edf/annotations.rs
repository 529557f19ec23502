//! The time-stamped annotation lists of EDF+.

const LIST_END: u8 = 0;
const TEXT_END: u8 = 0x14;
const DURATION_START: u8 = 0x15;

/// Texts that share one onset.
pub(super) struct List<'a> {
    /// From the time in the header.
    pub(super) onset_s: f64,
    texts: &'a [u8],
}

impl List<'_> {
    /// The first list of each record gives the record's own start, and says so by an empty text.
    pub(super) fn keeps_time(&self) -> bool {
        self.texts.first().is_none_or(|&byte| byte == TEXT_END)
    }

    pub(super) fn labels(&self) -> impl Iterator<Item = String> {
        let texts = self.texts.split(|&byte| byte == TEXT_END);
        texts
            .filter(|text| !text.is_empty())
            .map(mindpace_text::decode)
    }
}

/// The lists in one record of an annotation signal; none in place of one that is malformed.
pub(super) fn lists(bytes: &[u8]) -> impl Iterator<Item = Option<List<'_>>> {
    bytes
        .split(|&byte| byte == LIST_END)
        .filter(|list| !list.trim_ascii().is_empty())
        .map(|list| {
            let end = list.iter().position(|&byte| byte == TEXT_END)?;
            let onset = list[..end].split(|&byte| byte == DURATION_START).next()?;
            let onset_s = fast_float2::parse(onset)
                .ok()
                .filter(|onset_s: &f64| onset_s.abs() < 1e12)?;
            Some(List {
                onset_s,
                texts: &list[end + 1..],
            })
        })
}
