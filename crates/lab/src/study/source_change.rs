//! Notices that a sitting has other EEG than the runs before it, as when `--eeg` was forgotten.

use std::mem::discriminant;

use mindpace_analysis::study::Run;
use mindpace_runlog::LogReader;
use mindpace_study::Progress;

use crate::SourceSpec;

/// What to tell the participant who joined as number `index`, if their last run had another source.
/// Before their first, only another kind of source than the last participant's counts, since each
/// can have an amplifier or a recording of their own.
pub(super) fn source_change(
    progress: &Progress,
    index: usize,
    source: &SourceSpec,
) -> Option<String> {
    let source_of = |run: &Run| -> Option<SourceSpec> {
        let log = LogReader::open(&progress.folder().join(&run.folder)).ok()?;
        let scenario: toml::Table = log.info().scenario_toml.parse().ok()?;
        scenario.get("eeg")?.get("source")?.as_str()?.parse().ok()
    };
    let everyone = progress.participants();
    let (whose, earlier) = match everyone[index].runs.iter().rev().find_map(source_of) {
        Some(own) => ("This participant's", Some(own).filter(|own| own != source)?),
        None => {
            let runs = everyone.iter().flat_map(|participant| &participant.runs);
            let last = runs.rev().find_map(source_of)?;
            let differs = discriminant(&last) != discriminant(source);
            ("This study's", differs.then_some(last)?)
        }
    };
    let simulated = match source.is_simulated() {
        true => ", which is simulated",
        false => "",
    };
    Some(format!(
        "{whose} last run had the EEG source {earlier}, and this sitting has {source}{simulated}."
    ))
}
