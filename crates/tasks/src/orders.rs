//! Who gave a rover which order, read from the rover's state.

use mindpace_wire::{GivenOrder, RoverState};
use prost::Message;

/// An order that seems to lie further ahead than this was stamped before the clock was set back.
const CLOCK_TOLERANCE_S: f64 = 2.0;
/// Far more steps than are done while one state is on its way.
const KEPT_SPENT: usize = 16;

/// The orders of which a rover's state tells the last.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OrderKind {
    /// Any order but a stop.
    Any,
    SendMessage,
    Recharge,
}

/// An order that a rover has taken.
#[derive(Clone, Copy)]
pub(crate) struct TakenOrder<'a> {
    pub(crate) time_s: f64,
    /// Empty if it is not known.
    pub(crate) station: &'a str,
    /// 0 if it was given for no task, or that is not known.
    pub(crate) task_id: u64,
    pub(crate) autopilot: bool,
}

impl OrderKind {
    /// The rover's last order of this kind. An older fleet node tells only its time, and it is then
    /// taken for an order of the station that controls the rover.
    pub(crate) fn last_of(self, rover: &RoverState) -> Option<TakenOrder<'_>> {
        let (given, time_s) = match self {
            Self::Any => (&rover.last_order, rover.last_commanded_s),
            Self::SendMessage => (&rover.last_send_order, rover.last_sent_message_s),
            Self::Recharge => (&rover.last_recharge_order, rover.last_recharge_s),
        };
        Some(match given {
            Some(GivenOrder {
                station,
                task_id,
                taken_s,
                autopilot,
                ..
            }) => TakenOrder {
                time_s: *taken_s,
                station,
                task_id: *task_id,
                autopilot: *autopilot,
            },
            None => TakenOrder {
                time_s: time_s?,
                station: &rover.controlling_station,
                task_id: 0,
                autopilot: false,
            },
        })
    }
}

/// The times of the rover's orders that are not to be credited to a task, or have been already.
/// It is stored, so tags must keep their meaning.
#[derive(Clone, Copy, PartialEq, Message)]
pub(crate) struct SeenOrders {
    #[prost(double, optional, tag = 1)]
    any_s: Option<f64>,
    #[prost(double, optional, tag = 2)]
    send_s: Option<f64>,
    #[prost(double, optional, tag = 3)]
    recharge_s: Option<f64>,
}

impl SeenOrders {
    pub(crate) fn all_of(rover: &RoverState) -> Self {
        let time_s = |kind: OrderKind| kind.last_of(rover).map(|order| order.time_s);
        Self {
            any_s: time_s(OrderKind::Any),
            send_s: time_s(OrderKind::SendMessage),
            recharge_s: time_s(OrderKind::Recharge),
        }
    }

    /// No order that can finish a step is new unless it came after `time_s`.
    pub(crate) fn up_to(time_s: Option<f64>) -> Self {
        Self {
            any_s: None,
            send_s: time_s,
            recharge_s: time_s,
        }
    }

    /// The time of the last such order that was seen, or `earlier_s` if that is later.
    pub(crate) fn last_step_order_s(&self, earlier_s: Option<f64>) -> Option<f64> {
        let times_s = [self.send_s, self.recharge_s, earlier_s];
        times_s.into_iter().flatten().reduce(f64::max)
    }

    /// Notes the rover's last order of a kind as seen.
    pub(crate) fn note(&mut self, kind: OrderKind, rover: &RoverState) {
        let seen_s = match kind {
            OrderKind::Any => &mut self.any_s,
            OrderKind::SendMessage => &mut self.send_s,
            OrderKind::Recharge => &mut self.recharge_s,
        };
        *seen_s = kind.last_of(rover).map(|order| order.time_s);
    }

    /// Whether an order came after the one of its kind that was seen.
    pub(crate) fn is_new(&self, kind: OrderKind, order: &TakenOrder, now_s: f64) -> bool {
        let horizon_s = now_s + CLOCK_TOLERANCE_S;
        let seen_s = match kind {
            OrderKind::Any => self.any_s,
            OrderKind::SendMessage => self.send_s,
            OrderKind::Recharge => self.recharge_s,
        };
        match seen_s {
            Some(seen_s) if seen_s > horizon_s => order.time_s <= horizon_s,
            Some(seen_s) => order.time_s > seen_s,
            None => true,
        }
    }
}

/// The latest orders that finished a step. When a rover's states arrive out of order, such an
/// order can look new again, and must not finish another. Its tag is one of the stored book's.
#[derive(Clone, PartialEq, Message)]
pub(crate) struct SpentOrders {
    #[prost(message, repeated, tag = 20)]
    latest_first: Vec<SpentOrder>,
}

#[derive(Clone, PartialEq, Message)]
struct SpentOrder {
    #[prost(string, tag = 1)]
    rover_id: String,
    #[prost(double, tag = 2)]
    time_s: f64,
}

impl SpentOrders {
    pub(crate) fn contains(&self, rover: &RoverState, order: &TakenOrder) -> bool {
        let mut spent = self.latest_first.iter();
        spent.any(|spent| spent.time_s == order.time_s && spent.rover_id == rover.id)
    }

    /// Notes the rover's last order of a kind as spent.
    pub(crate) fn note(&mut self, kind: OrderKind, rover: &RoverState) {
        if let Some(TakenOrder { time_s, .. }) = kind.last_of(rover) {
            let rover_id = rover.id.clone();
            self.latest_first.truncate(KEPT_SPENT - 1);
            self.latest_first.insert(0, SpentOrder { rover_id, time_s });
        }
    }
}
