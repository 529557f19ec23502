//! What the autopilot has done about one task, and what it is to order next.

use mindpace_fleet::distance_m;
use mindpace_wire::{Activity, Point, RoverState, Task};
use prost::Message;

use crate::NextAction;

/// An order that shows no effect is given again after this long.
const RETRY_S: f64 = 3.0;
/// The clocks of two nodes agree to within this.
const CLOCK_TOLERANCE_S: f64 = 0.5;
/// A rover that has come this far is making headway.
const HEADWAY_M: f64 = 1.0;

/// It is stored with its task, so tags must keep their meaning.
#[derive(Clone, Copy, PartialEq, Message)]
pub(crate) struct Pilot {
    /// The step that it has left to the operator.
    #[prost(uint32, optional, tag = 1)]
    pub(crate) given_up_step: Option<u32>,
    #[prost(message, optional, tag = 2)]
    pub(crate) order: Option<LastOrder>,
    /// Where the rover was when it last made headway.
    #[prost(message, optional, tag = 3)]
    anchor: Option<Point>,
    /// What the policy has chosen for this task.
    #[prost(enumeration = "mindpace_wire::Assistance", tag = 4)]
    pub(crate) assistance: i32,
}

#[derive(Clone, Copy, PartialEq, Message)]
pub(crate) struct LastOrder {
    #[prost(uint32, tag = 1)]
    step: u32,
    #[prost(bool, tag = 2)]
    drives: bool,
    #[prost(double, tag = 3)]
    time_s: f64,
}

impl Pilot {
    /// The last order, if it was for what the task still needs.
    pub(crate) fn order_for(&self, task: &Task, action: NextAction) -> Option<LastOrder> {
        let drives = action == NextAction::Drive;
        self.order
            .filter(|order| order.step == task.steps_done && order.drives == drives)
    }

    /// Whether to give the order for `action` now.
    pub(crate) fn is_due(
        &self,
        task: &Task,
        action: NextAction,
        rover: &RoverState,
        now_s: f64,
    ) -> bool {
        let given = self.order_for(task, action);
        let taken = rover.last_order.as_ref();
        if rover.activity() == Activity::FollowingPath {
            let is_a_persons = taken.is_some_and(|order| !order.autopilot);
            let goes_on = match action {
                NextAction::Drive => given.is_some(),
                // It first drives in from the charger's rim, where it would block the way.
                NextAction::Recharge => true,
                _ => false,
            };
            if is_a_persons || goes_on {
                return false;
            }
        }
        given.is_none_or(|given| {
            // A real rover may take a while over a message, and must not send it twice.
            let is_at_work = !given.drives
                && taken.is_some_and(|order| {
                    order.task_id == task.id && order.taken_s >= given.time_s - CLOCK_TOLERANCE_S
                });
            !is_at_work && !(given.time_s..given.time_s + RETRY_S).contains(&now_s)
        })
    }

    pub(crate) fn note_order(&mut self, task: &Task, action: NextAction, now_s: f64) {
        self.order = Some(LastOrder {
            step: task.steps_done,
            drives: action == NextAction::Drive,
            time_s: now_s,
        });
    }

    /// When the last order may be given again.
    pub(crate) fn retry_s(&self) -> Option<f64> {
        self.order.map(|order| order.time_s + RETRY_S)
    }

    /// Whether the rover has come further since this was last true, or waits for its turn.
    pub(crate) fn makes_headway(&mut self, rover: &RoverState) -> bool {
        let way = self.anchor.zip(rover.position);
        let has_moved = way.is_none_or(|(from, to)| distance_m(from, to) >= HEADWAY_M);
        if has_moved {
            self.anchor = rover.position;
        }
        has_moved || !rover.waiting_for_rover_id.is_empty()
    }
}
