//! The calls that came with an id, so that a repeat is known for one even by a restarted fleet node.

use std::collections::{HashMap, VecDeque};

/// Older calls than these are forgotten.
const REMEMBERED: usize = 16_384;

#[derive(Clone, Copy)]
pub(super) struct EarlierCall {
    pub(super) first_s: f64,
    pub(super) was_carried_out: bool,
}

#[derive(Default)]
pub(super) struct RecentCalls {
    by_id: HashMap<String, EarlierCall>,
    oldest_first: VecDeque<String>,
}

impl RecentCalls {
    /// Notes a call, and gives what is known of it if it has come before.
    pub(super) fn note(&mut self, id: &str, issued_s: f64) -> Option<EarlierCall> {
        if let Some(earlier) = self.by_id.get(id) {
            return Some(*earlier);
        }
        if self.oldest_first.len() == REMEMBERED
            && let Some(oldest) = self.oldest_first.pop_front()
        {
            self.by_id.remove(&oldest);
        }
        let call = EarlierCall {
            first_s: issued_s,
            was_carried_out: false,
        };
        self.by_id.insert(id.to_owned(), call);
        self.oldest_first.push_back(id.to_owned());
        None
    }

    pub(super) fn note_carried_out(&mut self, id: &str) {
        if let Some(call) = self.by_id.get_mut(id) {
            call.was_carried_out = true;
        }
    }
}
