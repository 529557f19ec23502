//! One stop on its way to one rover.

use mindpace_wire::{Activity, CommandResult, RoverCommand, RoverState, StopOutcome};

use crate::order::AT_REST_M_PER_S;

/// A stop is repeated this often at first, in real seconds. It is a little under the 0.1 s at which
/// stops are polled, so that none misses its turn.
const EAGER_PERIOD_S: f64 = 0.08;
const EAGER_FOR_S: f64 = 2.0;
/// After that the rover is out of reach, and may be so for hours.
const PATIENT_PERIOD_S: f64 = 0.48;

/// Where a stop stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StopStatus {
    /// The rover may still be moving, and the stop is being repeated.
    Unconfirmed,
    /// The rover has reported since the stop that it stands still.
    Confirmed,
    /// The rover took a newer order before it confirmed.
    Replaced,
}

pub(super) struct PendingStop {
    command: RoverCommand,
    status: StopStatus,
    sent_s: Option<f64>,
    /// An older fleet node has taken it. Such a node says so even for a rover that is lost or still
    /// braking, so the rover's state has to show the rest.
    is_taken: bool,
    /// The rover's last state is from after the stop, and shows it at rest.
    is_at_rest: bool,
}

impl PendingStop {
    pub(super) fn new(command: RoverCommand) -> Self {
        Self {
            command,
            status: StopStatus::Unconfirmed,
            sent_s: None,
            is_taken: false,
            is_at_rest: false,
        }
    }

    pub(super) fn status(&self) -> StopStatus {
        self.status
    }

    /// The command, if it is time to send it.
    pub(super) fn poll(&mut self, now_s: f64, speed: f64) -> Option<RoverCommand> {
        let is_eager = now_s - self.command.issued_s < EAGER_FOR_S * speed;
        let period_s = speed
            * if is_eager {
                EAGER_PERIOD_S
            } else {
                PATIENT_PERIOD_S
            };
        let is_due = self
            .sent_s
            .is_none_or(|sent_s| (now_s - sent_s).abs() >= period_s);
        (self.status == StopStatus::Unconfirmed && is_due).then(|| {
            self.sent_s = Some(now_s);
            self.command.clone()
        })
    }

    /// Gives whether this has settled it.
    pub(super) fn handle_result(&mut self, result: &CommandResult) -> bool {
        if result.command_id != self.command.id || self.status != StopStatus::Unconfirmed {
            return false;
        }
        match result.stop() {
            StopOutcome::Confirmed => self.status = StopStatus::Confirmed,
            StopOutcome::Replaced => self.status = StopStatus::Replaced,
            StopOutcome::Unconfirmed => {}
            StopOutcome::Unspecified => self.is_taken |= result.refusal.is_empty(),
        }
        self.settle()
    }

    /// Gives whether this has settled it.
    pub(super) fn handle_state(&mut self, state: &RoverState) -> bool {
        if self.status != StopStatus::Unconfirmed {
            return false;
        }
        let issued_s = self.command.issued_s;
        let is_under_way = matches!(
            state.activity(),
            Activity::FollowingPath | Activity::HandDriven
        );
        let is_replaced = match state.last_order {
            Some(_) => state.last_moving_order_s > Some(issued_s),
            None => self.is_taken && is_under_way && state.last_commanded_s > Some(issued_s),
        };
        if is_replaced {
            self.status = StopStatus::Replaced;
        }
        self.is_at_rest = state.time_s > issued_s
            && !is_under_way
            && !matches!(state.activity(), Activity::Lost | Activity::Left)
            && state.speed_m_per_s.abs() < AT_REST_M_PER_S;
        self.settle()
    }

    fn settle(&mut self) -> bool {
        if self.status == StopStatus::Unconfirmed && self.is_taken && self.is_at_rest {
            self.status = StopStatus::Confirmed;
        }
        self.status != StopStatus::Unconfirmed
    }
}
