//! The order in which waiting messages are shown.
//!
//! The queue is not a list of its own: a task is in it while its entry has a place. So a task
//! cannot be queued twice, or be queued after its end.

use std::collections::BTreeMap;

use mindpace_wire::{TaskOrigin, TaskPhase};

use super::state::Entry;
use crate::TaskSettings;

/// Puts a task's message at the back of the queue. An urgent one gets a head start and no more, so
/// any message that has waited long enough goes before it.
pub(super) fn push(entry: &mut Entry, now_s: f64, settings: &TaskSettings) {
    let is_warning = entry.task.phase() == TaskPhase::Running;
    let is_urgent =
        is_warning || (entry.task.origin() == TaskOrigin::LowEnergy && entry.task.showings == 0);
    let head_start_s = if is_urgent {
        settings.urgent_head_start_s
    } else {
        0.0
    };
    entry.queued_s = Some(now_s - head_start_s);
    entry.due_s = None;
    if !is_warning {
        entry.task.set_phase(TaskPhase::Queued);
    }
}

/// The same for a task whose rover cannot work. One that was released but never drawn has not had
/// its turn, and keeps the front.
pub(super) fn put_back(entry: &mut Entry, now_s: f64, settings: &TaskSettings) {
    push(entry, now_s, settings);
    if entry.task.showings == 0 {
        entry.queued_s = Some(f64::NEG_INFINITY);
    }
}

/// The index of the task whose message is next, among those whose rover `can_work`. A rover has
/// one task at a time, so its other tasks wait until the one that was shown has ended.
pub(super) fn front(tasks: &[Entry], can_work: impl Fn(&str) -> bool) -> Option<usize> {
    let started = tasks.iter().filter(|entry| entry.task.showings > 0);
    let started: BTreeMap<&str, u64> = started
        .map(|entry| (entry.task.rover_id.as_str(), entry.task.id))
        .collect();
    let ready = tasks.iter().enumerate().filter_map(|(index, entry)| {
        let (place_s, rover_id) = (entry.queued_s?, entry.task.rover_id.as_str());
        let has_turn = started.get(rover_id).is_none_or(|&id| id == entry.task.id);
        (has_turn && can_work(rover_id)).then_some((index, place_s))
    });
    ready
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(index, _)| index)
}

pub(super) fn length(tasks: &[Entry]) -> u32 {
    tasks
        .iter()
        .map(|entry| u32::from(entry.queued_s.is_some()))
        .sum()
}
