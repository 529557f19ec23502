//! What the console shows of the operator's work, from the station's events.

use std::collections::VecDeque;

use mindpace_wire::{Event, event::What};

/// The response to a message is over this long after its onset.
const MESSAGE_LASTS_S: f64 = 1.5;
/// A click disturbs the EEG this long before and after it.
const CLICK_MARGIN_S: f64 = 0.5;
/// More than the operator can be shown or can do while the signal is kept.
const MAX_SPANS: usize = 256;
/// A task that nothing has been heard of for this long is taken as out of the operator's hands.
const IN_HAND_S: f64 = 120.0;

/// When the operator was shown something or acted, and whether they have a task in hand.
#[derive(Default)]
pub(super) struct Activity {
    /// The spans of time that a message or a click has disturbed, the oldest first.
    disturbed: VecDeque<[f64; 2]>,
    /// The tasks that were shown and await a command or an answer, each with when it was last heard of.
    in_hand: Vec<(u64, f64)>,
}

impl Activity {
    pub(super) fn handle_event(&mut self, event: &Event) {
        let now_s = event.time_s;
        let click = [now_s - CLICK_MARGIN_S, now_s + CLICK_MARGIN_S];
        let (span, task_id, is_in_hand) = match &event.what {
            Some(What::Shown(showing)) => {
                let onset_s = showing.onset_s.unwrap_or(now_s);
                (
                    Some([onset_s, onset_s + MESSAGE_LASTS_S]),
                    showing.task_id,
                    true,
                )
            }
            Some(What::Acknowledged(task)) => (Some(click), task.id, true),
            Some(What::Commanded(task) | What::Answered(task)) => (Some(click), task.id, false),
            Some(What::Selected(_) | What::Overruled(_)) => (Some(click), 0, false),
            Some(What::Missed(task) | What::Returned(task) | What::Ended(task)) => {
                (None, task.id, false)
            }
            _ => return,
        };
        self.in_hand
            .retain(|&(id, heard_s)| id != task_id && (now_s - heard_s).abs() < IN_HAND_S);
        self.in_hand.extend(is_in_hand.then_some((task_id, now_s)));
        self.disturbed.extend(span);
        if self.disturbed.len() > MAX_SPANS {
            self.disturbed.pop_front();
        }
    }

    /// Whether no message and no click disturbed the EEG between two times.
    pub(super) fn is_quiet(&self, from_s: f64, until_s: f64) -> bool {
        let mut spans = self.disturbed.iter();
        spans.all(|&[start_s, end_s]| end_s <= from_s || until_s <= start_s)
    }

    /// Whether the operator has had nothing to do at the console since `from_s`.
    pub(super) fn is_free_since(&self, from_s: f64) -> bool {
        let mut in_hand = self.in_hand.iter();
        in_hand.all(|&(_, heard_s)| (from_s - heard_s).abs() >= IN_HAND_S)
            && self.is_quiet(from_s, from_s + IN_HAND_S)
    }
}
