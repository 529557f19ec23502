//! What a person does at a station of the virtual site.

use mindpace_tasks::{NextAction, next_action, next_place};
use mindpace_wire::{order::Kind, scheduler_request::Action, *};

use super::{
    ledger::Kept,
    network::{Host, Packet},
    site::{NAMES, Site},
};

pub(super) fn question() -> Action {
    Action::Submit(Submission {
        question: Some(TaskQuestion {
            text: "Is the gate shut?".into(),
            ..TaskQuestion::default()
        }),
        ..Submission::default()
    })
}

/// A task for this rover, or for any if the id is empty.
pub(super) fn task(kind: TaskKind, rover_id: &str) -> Action {
    Action::Submit(Submission {
        kind: kind.into(),
        rover_id: rover_id.into(),
        any_rover: rover_id.is_empty(),
        landmark: u32::from(kind == TaskKind::GoToLandmark),
        ..Submission::default()
    })
}

pub(super) fn pass_on(to_station: &str, note: &str) -> team_request::Action {
    team_request::Action::PassOn(PassOn {
        task_ids: Vec::new(),
        to_station: to_station.into(),
        note: note.into(),
    })
}

impl Site {
    /// The state of a station, which is empty while its scheduler is down.
    pub(super) fn state(&self, station: usize) -> StationState {
        let (scheduler, clock_s) = (
            &self.stations[station].scheduler,
            self.clock_s(Host::Station(station)),
        );
        scheduler
            .iter()
            .map(|it| it.station_state(clock_s))
            .next()
            .unwrap_or_default()
    }

    pub(super) fn ask_team(&mut self, station: usize, action: team_request::Action) -> String {
        let presence = self.stations[station].presence.clone().unwrap_or_default();
        let request = TeamRequest {
            station: NAMES[station].into(),
            person_id: presence.person_id,
            lead: presence.lead,
            action: Some(action),
        };
        self.call(station, Action::Team(request))
    }

    /// Draws the message that is on offer, as a console does.
    pub(super) fn draw(&mut self, station: usize, state: &StationState) -> Kept {
        match state.showing.as_ref().filter(|it| it.onset_s.is_none()) {
            Some(showing) => {
                let drawn = Drawn {
                    showing_id: showing.id,
                    onset_s: state.time_s,
                };
                self.tell(station, Action::Drawn(drawn))
            }
            None => Ok(()),
        }
    }

    /// Takes a task that has been drawn one step further.
    pub(super) fn work_on(&mut self, station: usize, task: &Task) -> Kept {
        if task.phase() != TaskPhase::Running {
            let selection = Selection {
                rover_id: task.rover_id.clone(),
                task_id: task.id,
            };
            return self.tell(station, Action::Select(selection));
        }
        let rover = self.fleet.state(&task.rover_id);
        let is_driving = rover.is_some_and(|it| it.activity() == Activity::FollowingPath);
        let kind = match next_action(task, &self.setup.site, rover.and_then(|it| it.position)) {
            Some(NextAction::Answer) => {
                let answer = GivenAnswer {
                    task_id: task.id,
                    text: format!("{} says yes", NAMES[station]),
                    person_id: self.person_id(station),
                };
                return self.tell(station, Action::Answer(answer));
            }
            Some(NextAction::SendMessage) => Kind::SendMessage(SendMessage {}),
            Some(NextAction::Drive) if !is_driving => {
                let place = next_place(task, &self.setup.site);
                Kind::FollowPath(FollowPath {
                    waypoints: Vec::from_iter(place.and_then(|it| it.centre)),
                })
            }
            _ => return Ok(()),
        };
        self.order(station, &task.rover_id, task.id, kind);
        Ok(())
    }

    /// Sends an order to the fleet, and gives its id.
    pub(super) fn order(
        &mut self,
        station: usize,
        rover_id: &str,
        task_id: u64,
        kind: Kind,
    ) -> String {
        let host = Host::Station(station);
        let command = RoverCommand {
            id: format!("{station} {rover_id} {task_id} {}", self.now_s),
            rover_id: rover_id.into(),
            station: NAMES[station].into(),
            issued_s: self.clock_s(host),
            order: Some(Order { kind: Some(kind) }),
            task_id,
            person_id: self.person_id(station),
            ..RoverCommand::default()
        };
        self.ledger.note_given(station, &command);
        self.send(host, [Host::Fleet], &Packet::Command(command.clone()));
        command.id
    }

    fn person_id(&self, station: usize) -> String {
        let presence = self.stations[station].presence.as_ref();
        presence.map(|it| it.person_id.clone()).unwrap_or_default()
    }
}
