//! What each node does with a packet, and the promises that the fleet must keep.

use mindpace_wire::{order::Kind, *};
use rand::{Rng, seq::IndexedRandom};

use super::{Bug, Kept, Node, Packet, Run, STATIONS, promise};

impl Run {
    /// Delivers a packet that has come over the links of the station with this index.
    pub(super) fn deliver(&mut self, index: usize, mut packet: Packet) -> Kept {
        let sent = match &packet {
            Packet::Request(request) => Some(request.clone()),
            _ => None,
        };
        if let Bug::Input(hide) = self.bug {
            hide(&mut packet);
        }
        let fleet_clock_s = self.clock_s(Node::Fleet);
        let station = &mut self.stations[index];
        match packet {
            Packet::Request(request) => {
                self.with_scheduler(index, sent.as_ref(), |scheduler, clock_s| {
                    scheduler.handle_request(clock_s, request)
                })?;
            }
            Packet::Answer(id) => station.console.unanswered.retain(|(asked, _)| *asked != id),
            Packet::Station(state) => station.console.station = state,
            Packet::Onset(showing) if station.detector_is_up => {
                let outcome = *[
                    Outcome::Detected,
                    Outcome::Detected,
                    Outcome::Undetected,
                    Outcome::Unusable,
                ]
                .choose(&mut self.random)
                .unwrap();
                station.ledger.detected.push((showing.id, outcome));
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
                station.network.send(self.now_s, Packet::Verdict(verdict));
            }
            Packet::Onset(_) => {}
            Packet::Verdict(verdict) => {
                self.with_scheduler(index, None, |scheduler, clock_s| {
                    scheduler.handle_verdict(clock_s, verdict)
                })?
            }
            Packet::Claims(claims) => self.with_scheduler(index, None, |scheduler, clock_s| {
                scheduler.handle_claims(clock_s, claims)
            })?,
            Packet::Command(command) => self.command(index, command)?,
            Packet::Rover(rover) => {
                station.rovers_heard_s[rover.number as usize - 1] = self.now_s;
                self.with_scheduler(index, None, |scheduler, clock_s| {
                    scheduler.handle_rover(clock_s, rover)
                })?;
            }
            Packet::Heartbeat => {
                self.fleet
                    .handle_gateway_heartbeat(fleet_clock_s, STATIONS[index]);
                station.heartbeat_s = self.now_s;
            }
        }
        Ok(())
    }

    fn command(&mut self, index: usize, command: RoverCommand) -> Kept {
        let accepted = self.fleet.counters().commands_accepted;
        self.fleet
            .handle_command(self.clock_s(Node::Fleet), &command);
        let acted = self.fleet.counters().commands_accepted > accepted;
        let is_new = !self.obeyed.contains(&command.id);
        let station = &mut self.stations[index];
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
                station.obeyed_s = self.now_s;
                *station.ledger.sends.entry(command.rover_id).or_default() +=
                    i32::from(matches!(kind, Some(Kind::SendMessage(_))));
            }
            _ => {}
        }
        self.obeyed.extend(acted.then(|| command.id.clone()));
        station.network.send(self.now_s, Packet::Answer(command.id));
        Ok(())
    }

    pub(super) fn watch_rovers(&self) -> Kept {
        for rover in self.fleet.states() {
            let is_cut_off = self.stations.iter().any(|station| {
                station.setup.station == rover.controlling_station
                    && self.now_s - station.heartbeat_s > 2.0
                    && self.now_s - station.obeyed_s > 2.0
            });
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
