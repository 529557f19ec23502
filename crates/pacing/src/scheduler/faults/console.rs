//! A gateway with an erratic operator, who is slow to answer and presses every button.

use mindpace_fleet::{Fleet, is_within};
use mindpace_wire::{order::Kind, scheduler_request::Action, *};
use rand::{Rng, SeedableRng, seq::IndexedRandom};
use rand_chacha::ChaCha8Rng;

use super::{network::Packet, run::POLICIES};
use crate::destination;

pub(super) const STATION: &str = "main";

pub(super) struct Console {
    random: ChaCha8Rng,
    /// The last state to arrive, which need not be the newest.
    pub(super) station: StationState,
    /// What is sent again until it is answered, by id.
    pub(super) unanswered: Vec<(String, Packet)>,
    last_drawn: u64,
    last_id: u64,
    /// The chance of taking up a task at one step.
    diligence: f64,
    clock_s: f64,
}

impl Console {
    pub(super) fn new(seed: u64) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let diligence = random.random_range(0.01..0.2);
        Self {
            random,
            station: StationState::default(),
            unanswered: vec![],
            last_drawn: 0,
            last_id: 0,
            diligence,
            clock_s: 0.0,
        }
    }

    /// Forgets all but the submissions, which an outside program goes on repeating.
    pub(super) fn restart(&mut self) {
        self.unanswered.retain(|(_, packet)| {
            matches!(
                packet,
                Packet::Request(SchedulerRequest {
                    action: Some(Action::Submit(_)),
                    ..
                })
            )
        });
        (self.station, self.last_drawn) = (StationState::default(), 0);
    }

    pub(super) fn step(&mut self, clock_s: f64, site: &Site, fleet: &Fleet, is_calm: bool) {
        self.clock_s = clock_s;
        let offer = self
            .station
            .showing
            .as_ref()
            .filter(|showing| showing.onset_s.is_none());
        if let Some(showing_id) = offer
            .map(|showing| showing.id)
            .filter(|&id| id > self.last_drawn)
        {
            self.last_drawn = showing_id;
            self.request(Action::Drawn(Drawn {
                showing_id,
                onset_s: clock_s,
            }));
        }
        if self
            .random
            .random_bool(if is_calm { 0.5 } else { self.diligence })
        {
            self.work(site, fleet);
        }
        if is_calm && self.station.paused {
            self.request(Action::Overrule(Overrule::Resume.into()));
        } else if !is_calm && self.random.random_bool(0.06) {
            self.meddle();
        }
    }

    fn work(&mut self, site: &Site, fleet: &Fleet) {
        let started: Vec<&Task> = self
            .station
            .tasks
            .iter()
            .filter(|task| task.showings > 0)
            .collect();
        let Some(task) = started.choose(&mut self.random).map(|&task| task.clone()) else {
            return;
        };
        if task.phase() != TaskPhase::Running {
            return self.request(Action::Select(Selection {
                rover_id: task.rover_id,
            }));
        }
        let rover = fleet.state(&task.rover_id).unwrap();
        let order = match destination(site, task.kind(), task.landmark) {
            None => Kind::SendMessage(SendMessage {}),
            Some(place) if is_within(rover.position.unwrap(), place) => Kind::Recharge(Recharge {}),
            Some(_) if rover.activity() == Activity::FollowingPath => return,
            Some(place) => Kind::FollowPath(FollowPath {
                waypoints: vec![place.centre.unwrap()],
            }),
        };
        self.command(task.rover_id, order);
    }

    fn meddle(&mut self) {
        let random = &mut self.random;
        let rover_id = format!("rover-{}", random.random_range(1..=3));
        let action = match random.random_range(0..16) {
            0 => return self.command(rover_id, Kind::Stop(Stop {})),
            1 | 2 => {
                return self.command(
                    rover_id,
                    Kind::HandDrive(HandDrive {
                        forward: 1.0,
                        turn: 0.5,
                    }),
                );
            }
            3 => Action::CancelTaskId(random.random_range(1..12)),
            4 => Action::SwitchPolicy((*POLICIES.choose(random).unwrap()).into()),
            5..=7 => Action::Overrule(random.random_range(1..=4)),
            8 => Action::Select(Selection { rover_id }),
            _ => {
                let kind = *[1, 1, 2, 3].choose(random).unwrap();
                Action::Submit(Submission {
                    kind,
                    rover_id,
                    landmark: random.random_range(1..=5),
                    ..Submission::default()
                })
            }
        };
        self.request(action);
    }

    fn request(&mut self, action: Action) {
        let (id, time_s) = (self.fresh_id(), self.clock_s);
        self.unanswered.push((
            id.clone(),
            Packet::Request(SchedulerRequest {
                id,
                time_s,
                action: Some(action),
                ..SchedulerRequest::default()
            }),
        ));
    }

    fn command(&mut self, rover_id: String, kind: Kind) {
        let (id, order) = (self.fresh_id(), Some(Order { kind: Some(kind) }));
        let command = RoverCommand {
            id: id.clone(),
            rover_id,
            station: STATION.into(),
            issued_s: self.clock_s,
            order,
            ..RoverCommand::default()
        };
        self.unanswered.push((id, Packet::Command(command)));
    }

    fn fresh_id(&mut self) -> String {
        self.last_id += 1;
        self.last_id.to_string()
    }
}
