//! Runs a team's shift in virtual time: the real dispatcher, schedulers and fleet, with a reference
//! operator at each station. No message is lost or delayed, and one seed gives one result.

mod member;
mod requests;
mod tally;

use std::collections::BTreeMap;

use mindpace_fleet::Fleet;
use mindpace_pacing::{Connect, Output, PacingSettings, Scheduler, Setup, TaskSettings};
use mindpace_tasks::{
    Autonomy,
    rules::ConnectRule,
    team::{TeamMessage, TeamSettings, TeamSetup},
};
use mindpace_wire::{
    self as wire, DISPATCHER, Presence, RoverCommand, SchedulerRequest, Selection,
    scheduler_request::Action as Request,
};

pub use self::tally::TeamRecord;
use self::{member::Member, requests::Requests, tally::Tally};
use super::{LEAST_PATIENCE_S, REPORT_PERIOD_S, Stage};
use crate::{
    operator::{Action, OperatorSettings, WORKLOAD_PERIOD_S},
    world,
};

/// Stretches the team's heartbeats and timeouts, which have nothing to find where no message is lost.
const STRETCH: f64 = 1000.0;
const PRESENCE_PERIOD_S: f64 = 0.5 * STRETCH;
/// The mean time between the requests of the reference team.
const REFERENCE_GAP_S: f64 = 8.0;
const REFERENCE_REQUESTS: u32 = 300;

/// Why a team's shift has no figures.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The dispatch rule could not answer, for this reason.
    #[error("the rule failed: {0}")]
    Rule(String),
    /// A station's policy could not answer, for this reason.
    #[error("the policy failed: {0}")]
    Policy(String),
    /// The dispatcher refused a request, for this reason.
    #[error("a request was refused: {0}")]
    Refused(String),
    /// Verdicts could not be made.
    #[error(transparent)]
    Eeg(#[from] crate::eeg::Error),
}

/// One team's shift under one dispatch rule. Its settings must have been validated.
#[derive(Clone)]
#[non_exhaustive]
pub struct TeamShift {
    /// The stations and their rule.
    pub team: TeamSettings,
    /// Who works each station. They are repeated if there are too few.
    pub operators: Vec<OperatorSettings>,
    /// How each station paces its operator.
    pub pacing: PacingSettings,
    /// Its `limit` is the number of requests, which is otherwise 300.
    pub tasks: TaskSettings,
    /// The mean time between requests, which arrive at random.
    pub gap_s: f64,
    /// Decides the requests and the operators' luck.
    pub seed: u64,
    /// Reaches `grpc:URL` policies.
    pub connect: Option<Connect>,
    /// Reaches `grpc:URL` dispatch rules.
    pub connect_rule: Option<ConnectRule>,
}

impl TeamShift {
    /// A shift with a request every 8 s on average, and with the other settings at their defaults.
    pub fn new(team: TeamSettings, operators: Vec<OperatorSettings>) -> Self {
        Self {
            team,
            operators,
            pacing: PacingSettings::default(),
            tasks: TaskSettings::default(),
            gap_s: REFERENCE_GAP_S,
            seed: 1,
            connect: None,
            connect_rule: None,
        }
    }

    /// Runs until every request is acknowledged, or none has been for an hour.
    pub fn run(&self, stage: &Stage) -> Result<TeamRecord, Error> {
        let stations = (1..).zip(&self.team.stations);
        let member = |((number, station), operator): ((u64, &String), _)| {
            let seed = self.seed.wrapping_add(number << 48);
            Member::new(stage, self, station, operator, seed)
        };
        let members = stations.zip(self.operators.iter().cycle()).map(member);
        let count = self.tasks.limit.unwrap_or(REFERENCE_REQUESTS);
        let mut fleet = world::fleet(0.0, &stage.map.site, &stage.roster, &stage.world);
        fleet.join_team(0.0);
        let mut driver = Driver {
            stage,
            now_s: 0.0,
            dispatcher: self.scheduler(stage, DISPATCHER, self.seed),
            members: members.collect::<Result<_, _>>()?,
            fleet,
            requests: Requests::new(count, self.gap_s, self.seed),
            tally: Tally::new(self.team.stations.len()),
            open: BTreeMap::new(),
            reading_s: WORKLOAD_PERIOD_S,
            presence_s: 0.0,
            commands: 0,
        };
        loop {
            driver.step()?;
            let is_over = driver.tally.is_settled(driver.now_s - LEAST_PATIENCE_S);
            if is_over && driver.requests.next_s().is_none() {
                return Ok(driver.tally.finish(driver.now_s));
            }
            driver.now_s = driver.next_wake_s();
        }
    }

    fn scheduler(&self, stage: &Stage, station: &str, seed: u64) -> Scheduler {
        let mut team = TeamSetup::new(&self.team, stage.roster.len()).with_speed(STRETCH);
        if let Some(connect) = &self.connect_rule {
            team = team.with_rule_connector(connect.clone());
        }
        let mut tasks = self.tasks.clone();
        (tasks.random, tasks.limit, tasks.team) = (false, None, Some(team));
        // The requests are all the work that there is, and each is for an operator.
        tasks.jobs = None;
        if tasks.autonomy == Autonomy::Auto {
            tasks.autonomy = Autonomy::Suggest;
        }
        let setup = Setup {
            pacing: self.pacing.clone(),
            tasks,
            site: stage.map.site.clone(),
            station: station.into(),
            operator: wire::Operator::Simulated,
            seed,
            connect: self.connect.clone(),
        };
        Scheduler::new(setup, 0.0)
    }
}

struct Driver<'a> {
    stage: &'a Stage,
    now_s: f64,
    dispatcher: Scheduler,
    members: Vec<Member>,
    fleet: Fleet,
    requests: Requests,
    tally: Tally,
    /// How many open tasks each rover has, by its id.
    open: BTreeMap<String, u32>,
    /// When the workload is next read, and when the stations next say that they are there.
    reading_s: f64,
    presence_s: f64,
    commands: u64,
}

impl Driver<'_> {
    fn next_wake_s(&self) -> f64 {
        let report_s = (self.fleet.next_wake_s()).map(|it| it.max(self.now_s + REPORT_PERIOD_S));
        let members = self.members.iter().map(Member::next_wake_s);
        let others = [
            report_s,
            self.dispatcher.poll_timeout(),
            self.requests.next_s(),
        ];
        let wakes = members.chain(others).flatten();
        wakes.fold(self.reading_s, f64::min)
    }

    /// Does all that happens at the present instant.
    fn step(&mut self) -> Result<(), Error> {
        let now_s = self.now_s;
        self.fleet.advance(now_s);
        self.report_rovers();
        if self.presence_s <= now_s {
            self.presence_s = now_s + PRESENCE_PERIOD_S;
            for member in &self.members {
                let presence = Presence {
                    station: member.station.clone(),
                    ..Presence::default()
                };
                (self.dispatcher).handle_team(now_s, TeamMessage::Presence(presence));
            }
        }
        let is_reading = self.reading_s <= now_s;
        for member in &mut self.members {
            member.handle_timeout(now_s)?;
            if is_reading {
                member.read_workload(now_s);
            }
        }
        self.reading_s += WORKLOAD_PERIOD_S * f64::from(is_reading);
        self.dispatcher.handle_timeout(now_s);
        if self.requests.next_s().is_some_and(|next_s| next_s <= now_s) {
            self.submit();
        }
        self.settle()
    }

    /// Gives the next request to the rover that has least to do.
    fn submit(&mut self) {
        let rovers = self.fleet.states();
        let rover = rovers.min_by_key(|rover| self.open.get(&rover.id).copied().unwrap_or(0));
        let rover = rover.cloned().unwrap_or_default();
        let submission = self.requests.take(&rover, &self.stage.map.site.landmarks);
        request(
            &mut self.dispatcher,
            self.now_s,
            Request::Submit(submission),
        );
    }

    /// Passes messages and actions on until none is left.
    fn settle(&mut self) -> Result<(), Error> {
        let now_s = self.now_s;
        loop {
            let mut is_quiet = true;
            while let Some(message) = self.dispatcher.poll_team() {
                self.deliver(message);
                is_quiet = false;
            }
            self.read_dispatcher(!is_quiet)?;
            for index in 0..self.members.len() {
                let member = &mut self.members[index];
                member.present(now_s, |event| self.tally.observe_station(index, &event));
                while let Some(message) = member.scheduler.poll_team() {
                    self.dispatcher.handle_team(now_s, message);
                    is_quiet = false;
                }
                if let Some(action) = member.operator.poll_action() {
                    self.carry_out(index, action);
                    is_quiet = false;
                } else if let Some(answer) = member.operator.poll_request() {
                    request(&mut member.scheduler, now_s, answer);
                    is_quiet = false;
                }
            }
            if is_quiet {
                return self
                    .tally
                    .policy_failure()
                    .map_or(Ok(()), |it| Err(Error::Policy(it)));
            }
        }
    }

    fn read_dispatcher(&mut self, has_spoken: bool) -> Result<(), Error> {
        while let Some(output) = self.dispatcher.poll_output() {
            match output {
                Output::Event(event) => {
                    self.tally.observe_dispatcher(&event);
                    match event.what {
                        Some(wire::event::What::Created(task)) => {
                            *self.open.entry(task.rover_id).or_default() += 1;
                        }
                        Some(wire::event::What::Ended(task)) => {
                            let open = self.open.entry(task.rover_id).or_default();
                            *open = open.saturating_sub(1);
                        }
                        _ => {}
                    }
                }
                Output::Reply(reply) if !reply.refusal.is_empty() => {
                    return Err(Error::Refused(reply.refusal));
                }
                _ => {}
            }
        }
        let team = has_spoken.then(|| self.dispatcher.station_state(self.now_s).team);
        match team.flatten().map(|team| team.fallback) {
            Some(cause) if !cause.is_empty() => Err(Error::Rule(cause)),
            _ => Ok(()),
        }
    }

    fn deliver(&mut self, message: TeamMessage) {
        let now_s = self.now_s;
        match &message {
            TeamMessage::Beat(beat) => self.fleet.handle_dispatcher_beat(now_s, beat),
            TeamMessage::Lease(lease) => _ = self.fleet.handle_lease(now_s, lease),
            _ => {}
        }
        self.report_rovers();
        let is_for = |member: &&mut Member| match &message {
            TeamMessage::Assignments(assignments) => assignments.station == member.station,
            other => matches!(other, TeamMessage::Beat(_)),
        };
        for member in self.members.iter_mut().filter(is_for) {
            member.scheduler.handle_team(now_s, message.clone());
        }
    }

    fn report_rovers(&mut self) {
        for rover in self.fleet.drain_changes() {
            for member in &mut self.members {
                member.handle_rover(self.now_s, rover);
            }
            self.dispatcher.handle_rover(self.now_s, rover.clone());
        }
    }

    fn carry_out(&mut self, index: usize, action: Action) {
        let member = &mut self.members[index];
        match action {
            Action::Select(rover_id) => {
                let selection = Selection {
                    rover_id,
                    ..Selection::default()
                };
                request(
                    &mut member.scheduler,
                    self.now_s,
                    Request::Select(selection),
                );
            }
            Action::Command(rover_id, order) => {
                self.commands += 1;
                let command = RoverCommand {
                    id: self.commands.to_string(),
                    rover_id,
                    station: member.station.clone(),
                    issued_s: self.now_s,
                    order: Some(order),
                    ..RoverCommand::default()
                };
                self.fleet.handle_command(self.now_s, &command);
                self.report_rovers();
            }
        }
    }
}

/// Nothing is lost or repeated here, so a request needs no id.
fn request(scheduler: &mut Scheduler, time_s: f64, action: Request) {
    let request = SchedulerRequest {
        time_s,
        action: Some(action),
        ..SchedulerRequest::default()
    };
    scheduler.handle_request(time_s, request);
}
