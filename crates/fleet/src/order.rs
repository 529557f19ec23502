//! What both ends of a command need to know about an order.

use mindpace_wire::{Order, order::Kind};

/// The most waypoints that a path may have.
pub(crate) const MAX_WAYPOINTS: usize = 1000;
/// The longest line from one waypoint to the next.
pub(crate) const MAX_LEG_M: f64 = 10_000.0;

/// A rover that reports less than this speed stands still.
pub(crate) const AT_REST_M_PER_S: f64 = 0.05;

pub(crate) const OLDER_THAN_A_STOP: &str =
    "the order was first given before a stop: give it again, with a new id";

pub(crate) fn kind_of(order: &Option<Order>) -> Option<&Kind> {
    order.as_ref()?.kind.as_ref()
}

/// Whether the order can set a rover in motion. A recharge can, since some rovers dock for it.
pub(crate) fn can_move(order: &Kind) -> bool {
    match order {
        Kind::FollowPath(_) | Kind::Recharge(_) => true,
        Kind::HandDrive(drive) => drive.forward != 0.0 || drive.turn != 0.0,
        Kind::Stop(_) | Kind::SendMessage(_) => false,
    }
}
