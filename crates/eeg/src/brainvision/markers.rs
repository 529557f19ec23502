//! The `.vmrk` file.

use super::ini::{entries, unescape};
use crate::{Gap, Info, Marker, limits};

pub(super) const NEW_SEGMENT: &str = "New Segment";

/// Adds the file's markers to `info`, and a gap at each new segment.
///
/// Onsets count stored samples, as in BrainVision's own programs, so a pause has no duration.
pub(super) fn parse(text: &str, info: &mut Info) -> Result<(), String> {
    let is_marker = |key: &str| {
        key.get(..2)
            .is_some_and(|start| start.eq_ignore_ascii_case("mk"))
    };
    let lines = entries(text)
        .filter(|entry| entry.section.eq_ignore_ascii_case("Marker Infos") && is_marker(entry.key));
    if !text.to_lowercase().contains("[marker infos]") {
        info.warnings
            .push("the marker file has no [Marker Infos]; it is empty or cut short".to_owned());
    }
    let mut unreadable = Vec::new();
    for (index, entry) in lines.enumerate() {
        limits::check_events(index)?;
        let Some((kind, description, position)) = fields(entry.value) else {
            unreadable.push(entry.line);
            continue;
        };
        // Positions count from 1, though some writers put the first segment at 0.
        let sample = position.saturating_sub(1);
        if kind.eq_ignore_ascii_case(NEW_SEGMENT) {
            if index == 0 && sample == 0 {
                continue;
            }
            if (1..info.n_samples).contains(&sample) {
                info.gaps.push(Gap {
                    sample,
                    duration_s: 0.0,
                });
            }
        }
        let label = unescape(if description.is_empty() {
            kind
        } else {
            &description
        });
        let onset_s = sample as f64 / info.sample_rate_hz;
        info.markers.push(Marker {
            onset_s,
            sample,
            label,
        });
    }
    info.gaps.sort_by_key(|gap| gap.sample);
    info.gaps.dedup();
    if let Some(first) = unreadable.first() {
        let count = unreadable.len();
        info.warnings.push(format!("markers without a position were left out: {count}, from line {first} of the marker file"));
    }
    Ok(())
}

/// Splits `<type>,<description>,<position>,<size>,<channel>[,<date>]`.
fn fields(value: &str) -> Option<(&str, String, u64)> {
    /// `YYYYMMDDhhmmssuuuuuu`, of which some writers leave off the end.
    const MIN_DATE_DIGITS: usize = 14;
    let mut fields: Vec<&str> = value.split(',').collect();
    if fields.len() > 5 {
        fields.pop_if(|last| last.trim().is_empty() || last.trim().len() >= MIN_DATE_DIGITS);
    }
    // Some writers leave commas in the description, so a position that is not the third field is
    // found from the end.
    let number = |index: usize| fields.get(index)?.trim().parse::<u64>().ok();
    let from_end = fields.len().saturating_sub(3).max(2);
    let is_plain =
        number(2).is_some() && (fields.len() <= 5 || fields[0].eq_ignore_ascii_case(NEW_SEGMENT));
    let index = if is_plain {
        2
    } else {
        [from_end, 2]
            .into_iter()
            .find(|&index| number(index).is_some())?
    };
    // A line without its size was cut short, perhaps within the position.
    fields.get(index + 1)?;
    Some((fields[0].trim(), fields[1..index].join(","), number(index)?))
}
