//! Remembers how recent commands were answered, so that each acts once.

use std::collections::VecDeque;

/// Far more commands than one rover gets while a sender still repeats the first.
const REMEMBERED: usize = 256;

/// `Ok`, or why a command was refused.
pub(super) type Answer = Result<(), String>;

#[derive(Default)]
pub(super) struct Answers {
    orders: VecDeque<(String, Answer)>,
    /// Kept apart, so that a stream of them cannot push other orders out.
    hand_drives: VecDeque<(String, Answer)>,
}

impl Answers {
    pub(super) fn recall(&self, command_id: &str) -> Option<&Answer> {
        let mut all = self.orders.iter().chain(&self.hand_drives);
        all.find(|(id, _)| id == command_id)
            .map(|(_, answer)| answer)
    }

    pub(super) fn remember(&mut self, command_id: &str, is_hand_drive: bool, answer: Answer) {
        let list = if is_hand_drive {
            &mut self.hand_drives
        } else {
            &mut self.orders
        };
        list.truncate(REMEMBERED - 1);
        list.push_front((command_id.to_owned(), answer));
    }
}
