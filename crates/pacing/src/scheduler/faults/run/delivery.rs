//! What each node does with a packet, and the promises that the fleet must keep.

use mindpace_wire::{order::Kind, scheduler_request::Action, *};
use rand::{Rng, seq::IndexedRandom};

use super::{Kept, Node, Packet, Run};
use crate::scheduler::faults::{console::STATION, ledger::promise};

impl Run {
    pub(super) fn deliver(&mut self, packet: Packet) -> Kept {
        match packet {
            Packet::Request(request) => {
                match &request.action {
                    Some(Action::Drawn(drawn)) => {
                        self.ledger.reported.push((drawn.showing_id, drawn.onset_s))
                    }
                    Some(Action::Submit(_)) => {
                        _ = self
                            .ledger
                            .submissions
                            .entry(request.id.clone())
                            .or_default()
                    }
                    _ => {}
                }
                self.with_scheduler(|scheduler, clock_s| {
                    scheduler.handle_request(clock_s, request)
                })?;
            }
            Packet::Answer(id) => self.console.unanswered.retain(|(asked, _)| *asked != id),
            Packet::Station(state) => self.console.station = state,
            Packet::Onset(showing) if self.detector_is_up => {
                let outcome = *[
                    Outcome::Detected,
                    Outcome::Detected,
                    Outcome::Undetected,
                    Outcome::Unusable,
                ]
                .choose(&mut self.random)
                .unwrap();
                self.ledger.detected.push((showing.id, outcome));
                let verdict = Verdict {
                    showing_id: showing.id,
                    outcome: outcome.into(),
                    probability: Some(self.random.random()),
                    rates: Some(DetectorRates {
                        auc: 0.85,
                        ..DetectorRates::default()
                    }),
                    ..Verdict::default()
                };
                self.network.send(self.now_s, Packet::Verdict(verdict));
            }
            Packet::Onset(_) => {}
            Packet::Verdict(verdict) => self
                .with_scheduler(|scheduler, clock_s| scheduler.handle_verdict(clock_s, verdict))?,
            Packet::Command(command) => self.command(command)?,
            Packet::Rover(rover) => {
                self.rovers_heard_s[rover.number as usize - 1] = self.now_s;
                self.with_scheduler(|scheduler, clock_s| scheduler.handle_rover(clock_s, rover))?;
            }
            Packet::Heartbeat => {
                self.fleet
                    .handle_gateway_heartbeat(self.clock_s(Node::Fleet), STATION);
                self.heartbeat_s = self.now_s;
            }
        }
        Ok(())
    }

    fn command(&mut self, command: RoverCommand) -> Kept {
        let accepted = self.fleet.counters().commands_accepted;
        self.fleet
            .handle_command(self.clock_s(Node::Fleet), &command);
        let acted = self.fleet.counters().commands_accepted > accepted;
        let is_new = !self.obeyed.contains(&command.id);
        match command.order.and_then(|order| order.kind) {
            Some(Kind::Stop(_)) if is_new => {
                let rover = self.fleet.state(&command.rover_id).unwrap();
                promise!(
                    acted && !is_under_way(rover),
                    "2: a stop did not stop {rover:?}"
                );
            }
            // A second stop moves nothing.
            Some(Kind::Stop(_)) => {}
            kind if acted => {
                promise!(is_new, "6: command {} acted twice", command.id);
                self.obeyed_s = self.now_s;
                *self.ledger.sends.entry(command.rover_id).or_default() +=
                    i32::from(matches!(kind, Some(Kind::SendMessage(_))));
            }
            _ => {}
        }
        self.obeyed.extend(acted.then(|| command.id.clone()));
        self.network.send(self.now_s, Packet::Answer(command.id));
        Ok(())
    }

    pub(super) fn watch_rovers(&self) -> Kept {
        let is_cut_off = self.now_s - self.heartbeat_s > 2.0 && self.now_s - self.obeyed_s > 2.0;
        for rover in self.fleet.states() {
            let silence_s = self.clock_s(Node::Fleet) - rover.last_commanded_s.unwrap_or(0.0);
            promise!(
                rover.activity() != Activity::HandDriven || silence_s < 0.5,
                "7: {rover:?} drives on by hand"
            );
            promise!(
                !(is_cut_off && is_under_way(rover)),
                "7: {rover:?} drives on without its gateway"
            );
        }
        Ok(())
    }
}

fn is_under_way(rover: &RoverState) -> bool {
    matches!(
        rover.activity(),
        Activity::FollowingPath | Activity::HandDriven
    )
}
