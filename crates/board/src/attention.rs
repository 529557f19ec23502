//! How busy a person is at the console, so that simulated EEG can follow them.
//!
//! It uses the reference operator's rule, with what the console shows in place of what the model
//! knows: engagement is 1 while a noticed task awaits its first command, and then fades.

use mindpace_wire::{StationState, TaskPhase};

/// Engagement falls to 1/e in this time after the last action.
const FADE_S: f64 = 4.0;
/// The share of the P300 that full engagement takes away.
const ENGAGEMENT_COST: f64 = 0.4;

/// The size of the P300 to the showing that `station` offers, from 0 to 1.
pub fn p300_gain(station: &StationState, last_action_s: Option<f64>, onset_s: f64) -> f64 {
    let offered = station.showing.as_ref().map(|showing| showing.task_id);
    let others = || station.tasks.iter().filter(|task| Some(task.id) != offered);
    let idle_s = last_action_s.map_or(f64::INFINITY, |action_s| (onset_s - action_s).max(0.0));
    let ignoring = others().any(|task| {
        let unanswered = task.acknowledged_s.is_none();
        unanswered
            && task
                .first_shown_s
                .is_some_and(|shown_s| onset_s - shown_s < idle_s)
    });
    // Someone who has touched nothing since an earlier message is not watching.
    if ignoring {
        return 0.0;
    }
    let busy =
        others().any(|task| task.phase() == TaskPhase::Running && task.commanded_s.is_none());
    let engagement = if busy { 1.0 } else { (-idle_s / FADE_S).exp() };
    1.0 - ENGAGEMENT_COST * engagement
}

#[cfg(test)]
mod tests {
    use mindpace_wire::Task;

    use super::*;

    #[test]
    fn the_p300_is_full_at_rest_smaller_at_work_and_absent_when_away() {
        let with = |task| StationState {
            tasks: vec![task],
            ..StationState::default()
        };
        let unanswered = Task {
            first_shown_s: Some(80.0),
            ..Task::default()
        };
        let in_hand = Task {
            phase: TaskPhase::Running.into(),
            acknowledged_s: Some(82.0),
            ..unanswered.clone()
        };
        assert_eq!(p300_gain(&StationState::default(), None, 100.0), 1.0);
        assert_eq!(p300_gain(&StationState::default(), Some(100.0), 100.0), 0.6);
        assert_eq!(p300_gain(&with(in_hand), Some(82.0), 100.0), 0.6);
        assert_eq!(p300_gain(&with(unanswered), Some(70.0), 100.0), 0.0);
    }
}
