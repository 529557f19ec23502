//! Three stations, a fleet and two machines for dispatchers, in virtual time. It does what the roles
//! do around the real schedulers, stores and fleet.

use mindpace_fleet::{Fleet, RoverSettings, RoverSpec, SiteSettings, roster};
use mindpace_sim::world::{self, WorldSettings};
use mindpace_tasks::{
    Autonomy, OwnRovers,
    team::{TeamMessage, TeamSettings, TeamSetup},
};
use mindpace_wire::{scheduler_request::Action, *};

use super::{
    ledger::{Kept, Ledger},
    network::{DISPATCHERS, Host, Network, Packet, STATIONS},
};
use crate::{Handover, Output, Scheduler, SchedulerStore, Setup, StoredScheduler};

pub(super) const STEP_S: f64 = 0.25;
pub(super) const NAMES: [&str; 3] = ["north", "south", "relief"];
pub(super) const ROVERS: u32 = 4;
/// How long a page of a handover may go without its receipt.
const HANDOVER_PATIENCE_S: f64 = 10.0;

/// A fault in the product, planted to show that the runs would catch it.
#[derive(Clone, Copy)]
pub(super) enum Bug {
    None,
    /// A dispatcher takes charge without asking for votes.
    NoElection,
    /// Each list of assignments also reaches the next station, as that station's own.
    AssignsTwice,
    /// Spoils each packet on its way to a host.
    Packet(fn(Host, &mut Packet)),
}

/// What runs on a dispatcher's machine.
pub(super) enum Process {
    Down(SchedulerStore),
    Acting(Box<StoredScheduler>),
    /// With the time at which it gives up.
    GivingWay(Box<Handover>, f64),
}

pub(super) struct Station {
    pub(super) scheduler: Option<Scheduler>,
    /// The last snapshot, and its revision.
    stored: (u64, Vec<u8>),
    /// Absent while its gateway is down.
    pub(super) presence: Option<Presence>,
}

pub(super) struct Site {
    pub(super) now_s: f64,
    /// By host, how far its clock is off.
    pub(super) offsets_s: [f64; 6],
    pub(super) network: Network,
    pub(super) ledger: Ledger,
    pub(super) fleet: Fleet,
    pub(super) stations: [Station; 3],
    /// One is taken out only while it changes.
    pub(super) dispatchers: [Option<Process>; 2],
    /// The requests that gateways repeat until they are answered.
    pub(super) calls: Vec<(Host, SchedulerRequest)>,
    /// The next dispatcher to store a change dies before it has told anyone.
    pub(super) dies_after_storing: bool,
    pub(super) setup: Setup,
    team: TeamSettings,
    roster: Vec<RoverSpec>,
    bug: Bug,
    starts: u64,
    last_call: u64,
}

pub(super) fn presence(station: usize, person_id: &str) -> Presence {
    Presence {
        station: NAMES[station].into(),
        person_id: person_id.into(),
        ..Presence::default()
    }
}

impl Site {
    /// With the first dispatcher running, and a person signed in at each station.
    pub(super) fn new(seed: u64, team: TeamSettings, autonomy: Autonomy, bug: Bug) -> Self {
        let site = SiteSettings::default();
        let mut roster = roster(&RoverSettings::simulated(ROVERS), &site).unwrap();
        roster
            .iter_mut()
            .for_each(|rover| rover.max_speed_m_per_s = 5.0);
        let mut setup = crate::scheduler::tests::setup("fixed:5");
        (setup.tasks.autonomy, setup.tasks.low_energy) = (autonomy, 0.0);
        (setup.tasks.own_rovers, setup.seed) = (Some(OwnRovers::new(&roster)), seed);
        let keys = Keys::new("site".parse().unwrap(), DISPATCHER.parse().unwrap());
        let store = || Some(Process::Down(SchedulerStore::open(None, &keys).unwrap()));
        let mut site = Self {
            now_s: 0.0,
            offsets_s: [0.0; 6],
            network: Network::new(seed),
            ledger: Ledger::default(),
            fleet: Fleet::new(&setup.site, 1.0),
            stations: [0, 1, 2].map(|index| Station {
                scheduler: None,
                stored: (0, Vec::new()),
                presence: Some(presence(index, &format!("at {}", NAMES[index]))),
            }),
            dispatchers: [store(), store()],
            calls: Vec::new(),
            dies_after_storing: false,
            setup,
            team,
            roster,
            bug,
            starts: 0,
            last_call: 0,
        };
        for host in Host::all().filter(|&host| host != Host::Dispatcher(1)) {
            site.start(host);
        }
        site
    }

    pub(super) fn clock_s(&self, host: Host) -> f64 {
        self.now_s + self.offsets_s[host.index()]
    }

    /// Starts what is not running on a host. The fleet is started anew in any case.
    pub(super) fn start(&mut self, host: Host) {
        self.starts += 1;
        let (clock_s, mut setup) = (self.clock_s(host), self.setup.clone());
        let team = TeamSetup::new(&self.team, self.roster.len());
        setup.tasks.team = Some(match self.bug {
            Bug::NoElection => team.with_instance_id(self.starts),
            _ => team.contested(self.starts),
        });
        match host {
            Host::Fleet => {
                self.fleet = world::fleet(
                    clock_s,
                    &setup.site,
                    &self.roster,
                    &WorldSettings::default(),
                );
                self.fleet.join_team(clock_s);
                self.ledger.note_fleet_start();
            }
            Host::Station(index) => {
                setup.station = NAMES[index].into();
                let Station {
                    scheduler, stored, ..
                } = &mut self.stations[index];
                scheduler.get_or_insert_with(|| match &stored.1[..] {
                    [] => Scheduler::new(setup, clock_s),
                    snapshot => Scheduler::restore(setup, snapshot, clock_s).unwrap(),
                });
            }
            Host::Dispatcher(index) => {
                setup.station = DISPATCHER.into();
                self.dispatchers[index] =
                    self.dispatchers[index].take().map(|process| match process {
                        Process::Down(store) => {
                            let stored = StoredScheduler::start(
                                setup,
                                store,
                                self.starts * 1_000_000,
                                clock_s,
                            );
                            Process::Acting(Box::new(stored.unwrap()))
                        }
                        running => running,
                    });
            }
        }
    }

    /// Kills the scheduler or the dispatcher of a host.
    pub(super) fn kill(&mut self, host: Host) {
        match host {
            Host::Fleet => {}
            Host::Station(index) => self.stations[index].scheduler = None,
            Host::Dispatcher(index) => {
                let store = self.dispatchers[index].take().map(|process| match process {
                    Process::Down(store) => store,
                    Process::Acting(stored) => stored.into_store(),
                    Process::GivingWay(handover, _) => handover.into_store(),
                });
                self.dispatchers[index] = store.map(Process::Down);
            }
        }
    }

    pub(super) fn acting(&self, index: usize) -> Option<&StoredScheduler> {
        match &self.dispatchers[index] {
            Some(Process::Acting(stored)) => Some(stored),
            _ => None,
        }
    }

    /// The dispatchers that are in charge, each with its machine.
    pub(super) fn in_charge(&self) -> impl Iterator<Item = (usize, &StoredScheduler)> {
        let acting = (0..2).filter_map(|index| Some((index, self.acting(index)?)));
        acting.filter(|(_, stored)| stored.scheduler().epoch().is_some())
    }

    /// Has a station's gateway ask the dispatcher for something, and gives the request's id.
    pub(super) fn call(&mut self, station: usize, action: Action) -> String {
        self.last_call += 1;
        let (host, id) = (Host::Station(station), format!("call {}", self.last_call));
        let request = SchedulerRequest {
            id: id.clone(),
            time_s: self.clock_s(host),
            expires_s: Some(self.clock_s(host) + 5.0),
            action: Some(action),
        };
        self.calls.push((host, request));
        id
    }

    /// Gives a station's scheduler a request of its own gateway.
    pub(super) fn tell(&mut self, station: usize, action: Action) -> Kept {
        let request = SchedulerRequest {
            action: Some(action),
            ..SchedulerRequest::default()
        };
        self.with_station(station, |scheduler, clock_s| {
            scheduler.handle_request(clock_s, request)
        })
    }

    pub(super) fn send(&mut self, from: Host, to: impl IntoIterator<Item = Host>, packet: &Packet) {
        for to in to.into_iter().filter(|&to| to != from) {
            self.network.send(self.now_s, from, to, packet.clone());
        }
    }

    /// Lets a step of time pass, and delivers all that falls due in it.
    pub(super) fn step(&mut self) -> Kept {
        self.now_s += STEP_S;
        let is_beat = self.now_s % (2.0 * STEP_S) == 0.0;
        for index in 0..2 {
            self.with_dispatcher(index, |stored, clock_s| {
                stored.scheduler_mut().handle_timeout(clock_s)
            })?;
            if is_beat {
                self.tend_dispatcher(index);
            }
        }
        for (index, host) in STATIONS.into_iter().enumerate() {
            match self.stations[index].presence.clone().filter(|_| is_beat) {
                Some(presence) => {
                    self.send(
                        host,
                        DISPATCHERS,
                        &Packet::Team(TeamMessage::Presence(presence)),
                    );
                    self.send(host, [Host::Fleet], &Packet::Heartbeat);
                    self.tell(index, Action::PresentingForS(1.75))?;
                }
                None => self.with_station(index, Scheduler::handle_timeout)?,
            }
        }
        let mut calls = std::mem::take(&mut self.calls);
        calls.retain(|(host, call)| (self.clock_s(*host) - call.time_s).abs() < 5.0);
        for (host, call) in &calls {
            self.send(*host, DISPATCHERS, &Packet::Request(call.clone()));
        }
        self.calls = calls;
        self.fleet.advance(self.clock_s(Host::Fleet));
        let seen = self
            .fleet
            .mark_seen()
            .filter(|(_, changed)| *changed || is_beat);
        for rover_id in Vec::from_iter(seen.map(|(rover, _)| rover.id.clone())) {
            self.publish_rover(&rover_id);
        }
        while let Some((from, to, mut packet)) = self.network.receive(self.now_s) {
            if let Bug::Packet(spoil) = self.bug {
                spoil(to, &mut packet);
            }
            self.deliver(from, to, packet)?;
        }
        self.ledger.check_charge(self.in_charge().count())
    }

    fn tend_dispatcher(&mut self, index: usize) {
        let host = Host::Dispatcher(index);
        match &self.dispatchers[index] {
            Some(Process::Acting(stored)) if stored.scheduler().epoch().is_some() => {
                self.send(host, DISPATCHERS, &Packet::InCharge);
            }
            Some(Process::GivingWay(handover, until_s)) => match handover.page(0) {
                Some(page) if self.now_s < *until_s => {
                    self.send(host, DISPATCHERS, &Packet::Page(page))
                }
                page => {
                    self.ledger.note_handover(index, page.is_none());
                    self.kill(host);
                }
            },
            _ => {}
        }
    }

    fn publish_rover(&mut self, rover_id: &str) {
        let state = Packet::Rover(self.fleet.state(rover_id).unwrap().clone());
        self.send(Host::Fleet, Host::all(), &state);
    }

    fn deliver(&mut self, from: Host, to: Host, packet: Packet) -> Kept {
        match (to, packet) {
            (Host::Fleet, packet) => self.deliver_to_fleet(from, packet),
            (Host::Station(_), Packet::Reply(id)) => {
                self.calls.retain(|(_, call)| call.id != id);
                Ok(())
            }
            (Host::Station(index), packet) => {
                self.with_station(index, |it, clock_s| input(it, clock_s, packet))
            }
            (Host::Dispatcher(index), packet) => self.deliver_to_dispatcher(index, packet),
        }
    }

    fn deliver_to_fleet(&mut self, from: Host, packet: Packet) -> Kept {
        let clock_s = self.clock_s(Host::Fleet);
        match packet {
            Packet::Heartbeat => self
                .fleet
                .handle_gateway_heartbeat(clock_s, NAMES[from.index()]),
            Packet::Team(TeamMessage::Beat(beat)) => {
                self.fleet.handle_dispatcher_beat(clock_s, &beat)
            }
            Packet::Team(TeamMessage::Lease(lease)) if self.fleet.handle_lease(clock_s, &lease) => {
                self.publish_rover(&lease.rover_id);
            }
            Packet::Command(command) => {
                let accepted = self.fleet.counters().commands_accepted;
                let result = self.fleet.handle_command(clock_s, &command);
                let has_acted = self.fleet.counters().commands_accepted > accepted;
                let rover = self.fleet.state(&command.rover_id).unwrap();
                self.ledger
                    .note_order(&command, has_acted.then_some(rover), result.refusal)?;
                self.publish_rover(&command.rover_id);
            }
            _ => {}
        }
        Ok(())
    }

    fn deliver_to_dispatcher(&mut self, index: usize, packet: Packet) -> Kept {
        let (host, patience_s) = (Host::Dispatcher(index), self.now_s + HANDOVER_PATIENCE_S);
        let process = &mut self.dispatchers[index];
        match (process.take(), packet) {
            (Some(Process::Acting(stored)), Packet::InCharge)
                if stored.scheduler().epoch().is_none() =>
            {
                let handover = stored.give_way(self.starts << 32).unwrap();
                *process = Some(Process::GivingWay(Box::new(handover), patience_s));
                self.starts += 1;
            }
            (Some(Process::GivingWay(mut handover, _)), Packet::Receipt(receipt)) => {
                handover.handle_receipt(receipt).unwrap();
                *process = Some(Process::GivingWay(handover, patience_s));
            }
            (same, packet) => {
                *process = same;
                let mut receipt = None;
                self.with_dispatcher(index, |stored, clock_s| match packet {
                    Packet::Page(page) => receipt = stored.take_over(clock_s, page),
                    Packet::Request(call) if matches!(call.action, Some(Action::Submit(_))) => {
                        stored.submit(clock_s, vec![call]);
                    }
                    packet => input(stored.scheduler_mut(), clock_s, packet),
                })?;
                if let Some(receipt) = receipt {
                    self.send(host, DISPATCHERS, &Packet::Receipt(receipt));
                }
            }
        }
        Ok(())
    }

    fn with_station(&mut self, index: usize, input: impl FnOnce(&mut Scheduler, f64)) -> Kept {
        let (host, clock_s) = (Host::Station(index), self.clock_s(Host::Station(index)));
        let Station {
            scheduler: Some(scheduler),
            stored,
            ..
        } = &mut self.stations[index]
        else {
            return Ok(());
        };
        input(scheduler, clock_s);
        if stored.0 != scheduler.revision() {
            *stored = (scheduler.revision(), scheduler.snapshot());
        }
        while let Some(output) = scheduler.poll_output() {
            if let Output::Event(event) = output {
                self.ledger.note_station_event(index, event)?;
            }
        }
        if let Some(TeamMessage::Report(report)) = scheduler.poll_team() {
            self.ledger.note_report(index, &report);
            self.send(
                host,
                DISPATCHERS,
                &Packet::Team(TeamMessage::Report(report)),
            );
        }
        Ok(())
    }

    fn with_dispatcher(
        &mut self,
        index: usize,
        input: impl FnOnce(&mut StoredScheduler, f64),
    ) -> Kept {
        let (host, clock_s) = (
            Host::Dispatcher(index),
            self.clock_s(Host::Dispatcher(index)),
        );
        let Some(Process::Acting(stored)) = &mut self.dispatchers[index] else {
            return Ok(());
        };
        let revision = stored.scheduler().revision();
        input(stored, clock_s);
        stored.save();
        let scheduler = stored.scheduler_mut();
        if scheduler.revision() != revision && std::mem::take(&mut self.dies_after_storing) {
            // What it has stored has happened, whether or not it is ever told.
            while let Some(output) = scheduler.poll_output() {
                if let Output::Event(event) = output {
                    self.ledger.note_dispatcher_event(index, event)?;
                }
            }
            self.kill(host);
            return Ok(());
        }
        let outputs = Vec::from_iter(std::iter::from_fn(|| scheduler.poll_output()));
        let messages = Vec::from_iter(std::iter::from_fn(|| scheduler.poll_team()));
        for command in Vec::from_iter(std::iter::from_fn(|| scheduler.poll_command())) {
            self.send(host, [Host::Fleet], &Packet::Command(command));
        }
        for output in outputs {
            match output {
                Output::Event(event) => self.ledger.note_dispatcher_event(index, event)?,
                Output::Reply(reply) => {
                    self.send(host, STATIONS, &Packet::Reply(reply.request_id.clone()));
                    self.ledger.replies.insert(reply.request_id.clone(), reply);
                }
                Output::Onset(_) => {}
            }
        }
        for message in messages {
            self.route(index, message);
        }
        Ok(())
    }

    fn route(&mut self, index: usize, message: TeamMessage) {
        let from = Host::Dispatcher(index);
        match &message {
            TeamMessage::Assignments(list) => {
                self.ledger.note_assignments(index, list);
                let station = NAMES.iter().position(|name| *name == list.station).unwrap();
                if let Bug::AssignsTwice = self.bug {
                    let (next, mut copy) = ((station + 1) % 3, list.clone());
                    copy.station = NAMES[next].into();
                    self.send(
                        from,
                        [Host::Station(next)],
                        &Packet::Team(TeamMessage::Assignments(copy)),
                    );
                }
                self.send(from, [Host::Station(station)], &Packet::Team(message));
            }
            TeamMessage::Lease(_) => self.send(from, [Host::Fleet], &Packet::Team(message)),
            _ => self.send(from, Host::all(), &Packet::Team(message)),
        }
    }
}

fn input(scheduler: &mut Scheduler, clock_s: f64, packet: Packet) {
    match packet {
        Packet::Team(message) => scheduler.handle_team(clock_s, message),
        Packet::Rover(rover) => scheduler.handle_rover(clock_s, rover),
        Packet::Request(request) => scheduler.handle_request(clock_s, request),
        _ => {}
    }
}
