//! Which stimulus each key press answered.

use mindpace_analysis::study::{BlockAnswer, ResponseTally};
use mindpace_wire::{KeyPress, StimulusOnset};

use super::Paradigm;

/// What was presented in a run and what the participant did, with true times.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Performance {
    /// In any order.
    pub stimuli: Vec<StimulusOnset>,
    /// In any order.
    pub presses: Vec<KeyPress>,
    /// One for each block with a question.
    pub answers: Vec<BlockAnswer>,
}

impl Performance {
    /// Notes the answer to a block's question.
    pub fn answered(&mut self, given: String, correct: String) {
        self.answers.push(BlockAnswer { given, correct });
    }
}

impl Paradigm {
    /// Hits and false alarms by label, for each stream that asked for a key.
    ///
    /// Response windows overlap. A press is a hit on the earliest stimulus that waits for its key,
    /// and otherwise a false alarm on the latest one of a stream that uses this key.
    pub(crate) fn tally(&self, performance: &Performance) -> Vec<ResponseTally> {
        let mut tallies = Vec::new();
        let mut presses = Vec::from_iter(&performance.presses);
        presses.sort_by(|a, b| a.time_s.total_cmp(&b.time_s));
        let mut stimuli = Vec::from_iter(&performance.stimuli);
        stimuli.sort_by(|a, b| a.onset_s.total_cmp(&b.onset_s));
        let stream_of = |label: &str| {
            let has_label =
                |stream: &super::Stream| stream.classes.iter().any(|class| class.label() == label);
            self.streams.iter().position(has_label)
        };
        let streams = Vec::from_iter(stimuli.iter().map(|stimulus| stream_of(&stimulus.label)));
        let mut keys = Vec::from_iter(
            stimuli
                .iter()
                .zip(&streams)
                .map(|(s, stream)| (*stream, &s.key)),
        );
        keys.retain(|(_, key)| !key.is_empty());
        keys.sort();
        keys.dedup();

        let [from_s, to_s] = self.response_window_s;
        let mut reactions_s = vec![None; stimuli.len()];
        for press in presses {
            let first = stimuli.partition_point(|stimulus| press.time_s - stimulus.onset_s > to_s);
            let end = stimuli.partition_point(|stimulus| press.time_s - stimulus.onset_s >= from_s);
            let open = || (first..end).filter(|&index| reactions_s[index].is_none());
            let hit = open().find(|&index| stimuli[index].key == press.key);
            let slip = open().rfind(|&index| {
                stimuli[index].key.is_empty() && keys.contains(&(streams[index], &press.key))
            });
            if let Some(index) = hit.or(slip) {
                reactions_s[index] = Some(press.time_s - stimuli[index].onset_s);
            }
        }

        for (index, stream) in self.streams.iter().enumerate() {
            if !keys.iter().any(|(stream, _)| *stream == Some(index)) {
                continue;
            }
            for label in stream.classes.iter().map(super::Class::label) {
                if tallies
                    .iter()
                    .any(|tally: &ResponseTally| tally.label == label)
                {
                    continue;
                }
                let own = || {
                    stimuli
                        .iter()
                        .zip(&reactions_s)
                        .filter(|(s, _)| s.label == label)
                };
                let reaction_times_s =
                    Vec::from_iter(own().filter_map(|(_, reaction_s)| *reaction_s));
                tallies.push(ResponseTally {
                    stream: stream.name.clone(),
                    label: label.to_owned(),
                    expects_response: own().any(|(stimulus, _)| !stimulus.key.is_empty()),
                    shown: own().count() as u32,
                    answered: reaction_times_s.len() as u32,
                    reaction_times_s,
                });
            }
        }
        tallies
    }
}
