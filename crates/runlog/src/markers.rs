//! The showings and responses of a run, as markers.

use std::collections::BTreeMap;

use mindpace_eeg::run_labels::{MISSED, REPEAT, RESPONSE, TARGET, WARNING};
use mindpace_wire::{Event, KeyPress, Showing, ShowingKind, StimulusOnset, event::What};

use super::Record;

/// A response after this is late (Kirchner et al. 2016).
const LATE_S: f64 = 15.0;

/// Gathers what happened, from the records of a log.
#[derive(Default)]
pub(super) struct Happenings {
    showings: BTreeMap<u64, Showing>,
    /// When each task was acknowledged.
    answers_s: BTreeMap<u64, f64>,
    others: Vec<(f64, String)>,
}

impl Happenings {
    pub(super) fn hear(&mut self, record: &Record) {
        if let Some(event) = record.decode::<Event>() {
            self.hear_event(event);
        } else if let Some(showing) = record.decode::<Showing>() {
            self.showings.entry(showing.id).or_insert(showing);
        } else if let Some(stimulus) = record.decode::<StimulusOnset>() {
            self.others.push((stimulus.onset_s, stimulus.label));
        } else if let Some(press) = record.decode::<KeyPress>() {
            self.others.push((press.time_s, RESPONSE.to_owned()));
        }
    }

    fn hear_event(&mut self, event: Event) {
        let response_s = match event.what {
            Some(What::Shown(showing)) => {
                self.showings.insert(showing.id, showing);
                return;
            }
            Some(What::Acknowledged(task)) => {
                let time_s = task.acknowledged_s.unwrap_or(event.time_s);
                self.answers_s.entry(task.id).or_insert(time_s);
                time_s
            }
            Some(What::Selected(_) | What::Commanded(_)) => event.time_s,
            _ => return,
        };
        self.others.push((response_s, RESPONSE.to_owned()));
    }

    /// The site time and the label of each, in order of time.
    pub(super) fn labelled(self) -> Vec<(f64, String)> {
        /// A selection and the acknowledgement that it is come as two events.
        const SAME_MOMENT_S: f64 = 0.05;
        let label = |showing: &Showing| {
            let onset_s = showing.onset_s?;
            let in_time = self
                .answers_s
                .get(&showing.task_id)
                .is_some_and(|answer_s| answer_s - onset_s <= LATE_S);
            let label = match showing.kind() {
                ShowingKind::Repeat => REPEAT,
                ShowingKind::Warning => WARNING,
                _ if in_time => TARGET,
                _ => MISSED,
            };
            Some((onset_s, label.to_owned()))
        };
        let mut all: Vec<_> = self
            .showings
            .values()
            .filter_map(label)
            .chain(self.others)
            .collect();
        all.retain(|(time_s, _)| time_s.is_finite());
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        all.dedup_by(|later, earlier| {
            later.1 == earlier.1
                && later.0 - earlier.0
                    < if later.1 == RESPONSE {
                        SAME_MOMENT_S
                    } else {
                        f64::EPSILON
                    }
        });
        all
    }
}
