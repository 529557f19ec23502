//! A gateway with an erratic operator, who is slow to answer and presses every button.

use mindpace_fleet::{Fleet, is_within};
use mindpace_wire::{order::Kind, scheduler_request::Action, *};
use rand::{Rng, SeedableRng, seq::IndexedRandom};
use rand_chacha::ChaCha8Rng;

use super::network::{Packet, call_of};
use crate::destination;

pub(super) const POLICIES: [&str; 6] = [
    "staircase",
    "fixed:6",
    "weighted",
    "console",
    "engagement",
    "grpc:wild:1",
];
/// A submission expires after this long, and its caller then tries again.
const PATIENCE_S: f64 = 5.0;

pub(super) struct Console {
    name: &'static str,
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
    pub(super) fn new(name: &'static str, seed: u64) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let diligence = random.random_range(0.01..0.2);
        Self {
            name,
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
        for (call, packet) in &mut self.unanswered {
            if let Packet::Request(request) = packet
                && request.expires_s.is_some()
                && (clock_s - request.time_s).abs() > PATIENCE_S + 1.0
            {
                (request.time_s, request.expires_s) = (clock_s, Some(clock_s + PATIENCE_S));
                *call = call_of(request);
            }
        }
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
                task_id: 0,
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
            8 => Action::Select(Selection {
                rover_id,
                task_id: 0,
            }),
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

    /// Submissions come from a script that is often restarted, and then counts from 0 again.
    fn request(&mut self, action: Action) {
        let is_submission = matches!(action, Action::Submit(_));
        let request = SchedulerRequest {
            id: if is_submission {
                format!("script-{}", self.random.random_range(0..3))
            } else {
                self.fresh_id()
            },
            time_s: self.clock_s,
            action: Some(action),
            expires_s: is_submission.then_some(self.clock_s + PATIENCE_S),
        };
        self.unanswered
            .push((call_of(&request), Packet::Request(request)));
    }

    fn command(&mut self, rover_id: String, kind: Kind) {
        let (id, order) = (self.fresh_id(), Some(Order { kind: Some(kind) }));
        let mut tasks = self.station.tasks.iter();
        let task = tasks.find(|task| task.rover_id == rover_id && task.showings > 0);
        let command = RoverCommand {
            id: id.clone(),
            task_id: task.map_or(0, |task| task.id),
            rover_id,
            station: self.name.into(),
            issued_s: self.clock_s,
            order,
            ..RoverCommand::default()
        };
        self.unanswered.push((id, Packet::Command(command)));
    }

    fn fresh_id(&mut self) -> String {
        self.last_id += 1;
        format!("{}-{}", self.name, self.last_id)
    }
}
