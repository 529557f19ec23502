//! `own`: each request belongs to one station, in turn, and stays there.

use mindpace_wire::{DispatchOffer, DispatchPlan, DispatchView};

use super::{DispatchRule, may_have};

/// With this many unanswered requests a station gets no more, so that its state stays small.
const MAX_UNANSWERED: usize = 100;

#[derive(Default)]
pub(super) struct Own {
    /// The index of the station whose turn it is.
    turn: usize,
}

impl DispatchRule for Own {
    fn propose(&mut self, view: &DispatchView) -> Result<DispatchPlan, String> {
        let stations = &view.stations;
        let mut held = Vec::from_iter(stations.iter().map(|station| station.unanswered.len()));
        let mut plan = DispatchPlan::default();
        for request in &view.waiting {
            let mut in_turn = (0..stations.len()).map(|step| (self.turn + step) % stations.len());
            let takes = |&index: &usize| {
                held[index] < MAX_UNANSWERED && may_have(&stations[index], request)
            };
            if let Some(index) = in_turn.find(takes) {
                plan.offers.push(DispatchOffer {
                    task_id: request.task_id,
                    station: stations[index].station.clone(),
                });
                held[index] += 1;
                self.turn = index + 1;
            }
        }
        Ok(plan)
    }
}
