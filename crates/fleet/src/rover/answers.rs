//! Remembers how recent commands were answered, so that each acts once.

use std::{
    collections::VecDeque,
    hash::{DefaultHasher, Hash, Hasher},
};

use mindpace_wire::{RoverCommand, order::Kind};

use crate::order::kind_of;

/// Far more commands than one rover gets while a sender still repeats the first.
const REMEMBERED: usize = 256;

/// `Ok`, or why a command was refused.
pub(super) type Answer = Result<(), String>;

pub(super) struct Answered {
    fingerprint: u64,
    issued_s: f64,
    pub(super) answer: Answer,
    /// How many moving orders the rover had taken by then.
    pub(super) moves: u64,
}

#[derive(Default)]
pub(super) struct Answers {
    orders: VecDeque<Answered>,
    /// Kept apart, so that a stream of them cannot push other orders out.
    hand_drives: VecDeque<Answered>,
}

impl Answers {
    /// The answer that this command has had. A stop or a refused order that is issued anew has had
    /// none, whatever its id.
    pub(super) fn recall(&self, command: &RoverCommand) -> Option<&Answered> {
        let fingerprint = fingerprint(command);
        let is_stop = matches!(kind_of(&command.order), Some(Kind::Stop(_)));
        self.orders.iter().chain(&self.hand_drives).find(|known| {
            known.fingerprint == fingerprint
                && (known.issued_s.to_bits() == command.issued_s.to_bits()
                    || known.answer.is_ok() && !is_stop)
        })
    }

    pub(super) fn remember(&mut self, command: &RoverCommand, answer: Answer, moves: u64) {
        let list = match kind_of(&command.order) {
            Some(Kind::HandDrive(_)) => &mut self.hand_drives,
            _ => &mut self.orders,
        };
        list.truncate(REMEMBERED - 1);
        list.push_front(Answered {
            fingerprint: fingerprint(command),
            issued_s: command.issued_s,
            answer,
            moves,
        });
    }
}

/// Stands for the station, the id and the order, since a path is too large to keep.
fn fingerprint(command: &RoverCommand) -> u64 {
    let mut hasher = DefaultHasher::new();
    let order = kind_of(&command.order);
    let kind = order.map(std::mem::discriminant);
    (&command.station, &command.id, kind).hash(&mut hasher);
    let mut add = |first: f64, second: f64| [first.to_bits(), second.to_bits()].hash(&mut hasher);
    match order {
        Some(Kind::FollowPath(path)) => path.waypoints.iter().for_each(|to| add(to.x_m, to.y_m)),
        Some(Kind::HandDrive(drive)) => add(drive.forward, drive.turn),
        Some(Kind::Stop(_) | Kind::Recharge(_) | Kind::SendMessage(_)) | None => {}
    }
    hasher.finish()
}
