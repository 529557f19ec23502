//! The rovers of one fleet node, and the stations that command them.

use std::collections::BTreeMap;

use mindpace_wire::{
    Alarm, CommandResult, DISPATCHER, DispatcherBeat, RoverCommand, RoverLease, RoverOutfit,
    RoverState, Site, StopOutcome, order::Kind,
};

use crate::{
    Adapter, Allegiance, Counters, RoverSpec,
    order::kind_of,
    rover::{Rover, Rules},
    traffic::Traffic,
};

/// A gateway beats twice a second, so this is four missed beats. In real seconds.
const STATION_SILENCE_S: f64 = 2.0;
/// Stations beyond this many at once are not watched.
const MAX_STATIONS: usize = 4096;

/// Rovers under the safety rules.
///
/// Give it commands, call [`Fleet::advance`], and take what changed with [`Fleet::drain_changes`].
pub struct Fleet {
    rules: Rules,
    outfits: Vec<RoverOutfit>,
    rovers: Vec<Rover>,
    /// Present if any of the site's outfits has a radius.
    traffic: Option<Box<Traffic>>,
    places: BTreeMap<String, usize>,
    /// When the gateway of each station was last heard; `None` once it has fallen silent.
    stations: BTreeMap<String, Option<f64>>,
}

impl Fleet {
    /// A fleet with no rovers yet. `speed` is site seconds per real second: deadlines on links are
    /// in real seconds, since a network gets no faster when a simulation does.
    pub fn new(site: &Site, speed: f64) -> Self {
        let has_traffic = site.outfits.iter().any(|it| it.radius_m.is_some());
        Self {
            traffic: has_traffic.then(|| Box::new(Traffic::new(site, speed))),
            rules: Rules::new(site, speed),
            outfits: site.outfits.clone(),
            rovers: Vec::new(),
            places: BTreeMap::new(),
            stations: BTreeMap::new(),
        }
    }

    /// Adds a rover, in place of any with its id. It takes no order that was issued before now.
    /// Its radius and skills are those that the site's `outfits` list for its id.
    pub fn join(&mut self, now_s: f64, spec: RoverSpec, adapter: Box<dyn Adapter>) {
        let place = *self
            .places
            .entry(spec.id.to_string())
            .or_insert(self.rovers.len());
        let outfit = self
            .outfits
            .iter()
            .find(|it| it.rover_id == spec.id.as_str());
        let rover = Rover::new(now_s, spec, outfit, adapter, &self.rules);
        match self.rovers.get_mut(place) {
            Some(earlier) => std::mem::replace(earlier, rover).leave(now_s),
            None => self.rovers.push(rover),
        }
        if let Some(traffic) = &mut self.traffic {
            traffic.enrol(place, &self.rovers[place]);
        }
    }

    /// Stops every rover and marks it as having left.
    pub fn disband(&mut self, now_s: f64) {
        self.rovers.iter_mut().for_each(|rover| rover.leave(now_s));
    }

    /// Carries a command out or refuses it. One that comes again does not act again.
    ///
    /// A stop's outcome is `Unconfirmed` until the rover reports that it stands still, and has a
    /// refusal beside it if the rover is out of reach. Repeat the command to ask how it stands.
    pub fn handle_command(&mut self, now_s: f64, command: &RoverCommand) -> CommandResult {
        if let Some(traffic) = &mut self.traffic {
            // A stop never waits for a way to be planned.
            if !matches!(kind_of(&command.order), Some(Kind::Stop(_))) {
                traffic.advance(now_s, &mut self.rovers, &self.rules);
            }
            traffic.note_change();
        }
        let (outcome, stop) = match self.places.get(&command.rover_id) {
            Some(&place) => self.rovers[place].handle_command(now_s, command, &self.rules),
            None => (
                Err(format!("there is no rover {:?}", command.rover_id)),
                StopOutcome::Unspecified,
            ),
        };
        // An order can get through while no heartbeat does, and must not then drive unwatched.
        if let (Ok(()), Some(heard_s)) = (&outcome, self.stations.get_mut(&command.station)) {
            heard_s.get_or_insert(now_s);
        }
        CommandResult {
            command_id: command.id.clone(),
            rover_id: command.rover_id.clone(),
            refusal: outcome.err().unwrap_or_default(),
            stop: stop.into(),
        }
    }

    /// Passes the answer to a rover's question on, if the rover is one of these.
    pub fn handle_answer(&mut self, now_s: f64, answer: &mindpace_wire::RoverAnswer) {
        if let Some(&place) = self.places.get(&answer.rover_id) {
            self.rovers[place].handle_answer(now_s, answer);
        }
    }

    /// Notes that the gateway of `station` is alive. Once it has been heard, its rovers hold when
    /// it falls silent.
    pub fn handle_gateway_heartbeat(&mut self, now_s: f64, station: &str) {
        if self.stations.len() >= MAX_STATIONS {
            self.stations.retain(|_, heard_s| heard_s.is_some());
        }
        if self.stations.len() < MAX_STATIONS || self.stations.contains_key(station) {
            self.stations.insert(station.to_owned(), Some(now_s));
        }
        // The rovers of a team's autopilot hold once nobody at all could stop them.
        if self.rules.team.is_some() {
            self.stations.insert(DISPATCHER.into(), Some(now_s));
        }
    }

    /// Makes its rovers part of a team, in which they vote for a dispatcher and heed its leases.
    pub fn join_team(&mut self, now_s: f64) {
        self.rules.team = Some(Allegiance::new(now_s, self.rules.speed));
    }

    /// Takes a dispatcher's beat, and puts the vote into each rover's state. A fleet that was not
    /// told of the team joins it now.
    pub fn handle_dispatcher_beat(&mut self, now_s: f64, beat: &DispatcherBeat) {
        let team = self.team(now_s);
        team.handle_beat(now_s, beat);
        let vote = team.vote();
        self.rovers
            .iter_mut()
            .for_each(|rover| rover.show_vote(vote));
    }

    /// Takes a dispatcher's word on who has a rover, unless it is of an epoch that is over or the rover
    /// has a later one. Returns whether it did.
    pub fn handle_lease(&mut self, now_s: f64, message: &RoverLease) -> bool {
        let (Some(&place), Some(lease)) = (self.places.get(&message.rover_id), &message.lease)
        else {
            return false;
        };
        self.team(now_s).admits(message.dispatcher_id, lease.epoch)
            && self.rovers[place].handle_lease(now_s, lease, &self.rules)
    }

    fn team(&mut self, now_s: f64) -> &mut Allegiance {
        let Rules { team, speed, .. } = &mut self.rules;
        team.get_or_insert_with(|| Allegiance::new(now_s, *speed))
    }

    /// Notes the state of a rover that another fleet node drives. If it states a radius, this
    /// fleet's rovers keep away from where it was last heard. Their own states are ignored.
    pub fn handle_other_rover(&mut self, now_s: f64, state: &RoverState) {
        if let Some(traffic) = &mut self.traffic
            && !self.places.contains_key(&state.id)
        {
            traffic.handle_foreign_rover(now_s, state);
        }
    }

    /// The site clock has jumped to `now_s`. No age means anything across that, so rovers hold.
    pub fn handle_clock_step(&mut self, now_s: f64) {
        self.stations
            .values_mut()
            .flatten()
            .for_each(|heard_s| *heard_s = now_s);
        self.rovers
            .iter_mut()
            .for_each(|rover| rover.restart_time(now_s));
        if let Some(traffic) = &mut self.traffic {
            traffic.restart_time(now_s);
        }
    }

    /// Brings every rover up to `now_s`. Simulated rovers make up each step that they missed, so
    /// their motion does not depend on how often this is called.
    pub fn advance(&mut self, now_s: f64) {
        if let Some(team) = &mut self.rules.team {
            team.set_time(now_s);
        }
        if let Some(traffic) = &mut self.traffic {
            // Without heartbeats, as in virtual time, no station is known to be dead.
            let mut stations = self.stations.values();
            traffic.set_supervised(self.stations.is_empty() || stations.any(Option::is_some));
            traffic.advance(now_s, &mut self.rovers, &self.rules);
        }
        for rover in &mut self.rovers {
            rover.advance(now_s, &self.rules);
        }
        let silence_s = STATION_SILENCE_S * self.rules.speed;
        for (station, heard_s) in &mut self.stations {
            if heard_s
                .take_if(|heard_s| now_s >= *heard_s + silence_s)
                .is_some()
            {
                for rover in &mut self.rovers {
                    // It may be making way for one of that station's rovers, which now hold.
                    rover.end_move_aside(now_s);
                    rover.lose_station(now_s, station);
                }
            }
        }
    }

    /// When [`Fleet::advance`] next has work, or `None` while nothing can change by itself.
    pub fn next_wake_s(&self) -> Option<f64> {
        let silence_s = STATION_SILENCE_S * self.rules.speed;
        let stations = self
            .stations
            .values()
            .flatten()
            .map(|heard_s| heard_s + silence_s);
        let wakes = self.rovers.iter().map(Rover::next_step_s).chain(stations);
        Some(wakes.fold(f64::INFINITY, f64::min)).filter(|wake_s| wake_s.is_finite())
    }

    /// Every rover, in the order of joining.
    pub fn states(&self) -> impl Iterator<Item = &RoverState> {
        self.rovers.iter().map(Rover::state)
    }

    /// The rover with this id.
    pub fn state(&self, rover_id: &str) -> Option<&RoverState> {
        Some(self.rovers[*self.places.get(rover_id)?].state())
    }

    /// Every rover, and whether it has changed since this or [`Fleet::drain_changes`] yielded it.
    pub fn mark_seen(&mut self) -> impl Iterator<Item = (&RoverState, bool)> {
        self.rovers.iter_mut().map(Rover::mark_seen)
    }

    /// The rovers whose state has changed since this last yielded them.
    pub fn drain_changes(&mut self) -> impl Iterator<Item = &RoverState> {
        self.mark_seen()
            .filter_map(|(state, changed)| changed.then_some(state))
    }

    /// One alarm for each rover that is lost, stuck or out of bounds, or was stopped by a safety rule,
    /// and one for each that is too close to another.
    pub fn alarms(&self) -> impl Iterator<Item = &Alarm> {
        let too_close = self.traffic.iter().flat_map(|traffic| traffic.alarms());
        self.rovers.iter().filter_map(Rover::alarm).chain(too_close)
    }

    /// The least distance that there has been between the centres of two rovers that state a
    /// radius, at any step of theirs. `None` unless there are two such rovers.
    pub fn closest_approach_m(&self) -> Option<f64> {
        self.traffic.as_ref()?.closest_approach_m()
    }

    /// Totals over all rovers.
    pub fn counters(&self) -> Counters {
        let each = self.rovers.iter().map(Rover::counters);
        each.fold(Counters::default(), |sum, one| Counters {
            commands_accepted: sum.commands_accepted + one.commands_accepted,
            commands_refused: sum.commands_refused + one.commands_refused,
            commands_repeated: sum.commands_repeated + one.commands_repeated,
            reports_refused: sum.reports_refused + one.reports_refused,
        })
    }
}
