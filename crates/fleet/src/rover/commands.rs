//! Decides whether a command may act, and starts it.

use mindpace_wire::{
    DISPATCHER, GivenOrder, HandDrive, Point, RoverCommand, StopOutcome, order::Kind,
};

use super::{Mode, Rover, Rules, answers::Answer};
use crate::{
    Action, Fault, Velocity, distance_m, is_within,
    latch::DRIVE_ENDED,
    order::{MAX_LEG_M, MAX_WAYPOINTS, OLDER_THAN_A_STOP, can_move, kind_of},
};

/// An order that has been on its way for longer no longer says what the operator wants.
const ORDER_LIFE_S: f64 = 3.0;
/// Of the 0.5 s in which a hand-driven rover must stop, this leaves 0.15 s to brake.
const DEAD_MAN_S: f64 = 0.35;
/// An order from further in the future comes from a wrong clock, so its age is unknown.
const CLOCK_TOLERANCE_S: f64 = 0.5;
const MAX_ID_BYTES: usize = 256;

fn require(condition: bool, refusal: &str) -> Answer {
    if condition {
        Ok(())
    } else {
        Err(refusal.to_owned())
    }
}

impl Rover {
    /// Gives the answer, and what has come of the command if it is a stop.
    pub(crate) fn handle_command(
        &mut self,
        now_s: f64,
        command: &RoverCommand,
        rules: &Rules,
    ) -> (Answer, StopOutcome) {
        let (answer, moves) = match self.answers.recall(command) {
            Some(known) => {
                self.counters.commands_repeated += 1;
                (known.answer.clone(), known.moves)
            }
            None => (self.take(now_s, command, rules), self.moves),
        };
        match kind_of(&command.order) {
            Some(Kind::Stop(_)) => self.outcome_of_stop(moves),
            _ => (answer, StopOutcome::Unspecified),
        }
    }

    /// What has come of a stop that was taken after this many moving orders.
    fn outcome_of_stop(&self, moves: u64) -> (Answer, StopOutcome) {
        let unconfirmed = |why: String| (Err(why), StopOutcome::Unconfirmed);
        match self.mode {
            Mode::Left => unconfirmed("it has left the fleet".into()),
            _ if moves != self.moves => {
                (Err("it took a newer order".into()), StopOutcome::Replaced)
            }
            Mode::Lost => unconfirmed(format!("it is lost: {}", self.cause)),
            _ if self.stopping.is_braking() => (Ok(()), StopOutcome::Unconfirmed),
            _ => (Ok(()), StopOutcome::Confirmed),
        }
    }

    /// Acts on a command that has not come before.
    fn take(&mut self, now_s: f64, command: &RoverCommand, rules: &Rules) -> Answer {
        self.advance(now_s, rules);
        self.listen(now_s, rules);

        let has_id = (1..=MAX_ID_BYTES).contains(&command.id.len());
        let answer = match kind_of(&command.order) {
            _ if self.mode == Mode::Left => Err("it has left the fleet".into()),
            Some(Kind::Stop(_)) => self.stop(now_s, command, rules),
            _ if !has_id => Err(format!(
                "a command needs an id of 1 to {MAX_ID_BYTES} bytes"
            )),
            Some(order) => self.obey(now_s, command, order, rules),
            None => Err("the command holds no order that this version knows".into()),
        };
        match answer {
            Ok(()) => self.counters.commands_accepted += 1,
            Err(_) => self.counters.commands_refused += 1,
        }
        if has_id {
            self.answers.remember(command, answer.clone(), self.moves);
        }
        self.drive(now_s, rules);
        self.settle(now_s);
        answer
    }

    /// A stop acts whoever sent it and however old it is.
    fn stop(&mut self, now_s: f64, command: &RoverCommand, rules: &Rules) -> Answer {
        // `min` takes the present in place of NaN.
        self.barrier_s = self.barrier_s.max(command.issued_s.min(now_s));
        self.latch.close(now_s);
        self.stopping.begin(now_s);
        self.state.last_stop_s = Some(now_s);
        if self.mode == Mode::Lost {
            self.halt(now_s, Mode::Lost);
        } else {
            self.halt(now_s, Mode::Holding);
            self.cause = "it was told to stop".into();
            self.alarm.take_if(|_| self.fault.is_none());
        }
        // A simulated rover shows at once that it stands.
        self.listen(now_s, rules);
        Ok(())
    }

    fn obey(&mut self, now_s: f64, command: &RoverCommand, order: &Kind, rules: &Rules) -> Answer {
        let issued_s = command.issued_s.min(now_s);
        let is_hand_drive = matches!(order, Kind::HandDrive(_));
        if command.autopilot {
            let is_in_hand = matches!(self.mode, Mode::HandDriven { .. });
            require(!is_in_hand, "a person is driving it")?;
            require(command.began_s >= self.state.joined_s, OLDER_THAN_A_STOP)?;
        }
        let (life_s, given_s) = if is_hand_drive {
            let renewal = self
                .latch
                .renew(now_s, &command.station, command.began_s, issued_s);
            if renewal.ended {
                // To let go of a drive that has ended is no fault, and changes nothing.
                if !can_move(order) {
                    return Ok(());
                }
                self.admit(now_s, command, DEAD_MAN_S * rules.speed, rules)?;
                return Err(DRIVE_ENDED.into());
            }
            (DEAD_MAN_S * rules.speed, renewal.began_s)
        } else {
            let first_s = command.began_s.filter(|_| can_move(order));
            require(
                first_s.is_none() || first_s >= self.state.last_stop_s,
                OLDER_THAN_A_STOP,
            )?;
            let given_s = first_s.unwrap_or(issued_s).min(issued_s);
            (ORDER_LIFE_S * rules.speed, given_s)
        };
        self.admit(now_s, command, life_s, rules)?;
        match order {
            Kind::FollowPath(path) => self.follow(now_s, &path.waypoints, rules)?,
            Kind::HandDrive(drive) => self.hand_drive(now_s, drive, issued_s + life_s)?,
            Kind::Recharge(_) => self.recharge(now_s, rules)?,
            Kind::SendMessage(_) => self.send_message(now_s)?,
            Kind::Stop(_) => self.stop(now_s, command, rules)?,
        }
        // A message undoes nothing, so a drive that it overtook may still act.
        if !matches!(order, Kind::SendMessage(_)) {
            self.barrier_s = self.barrier_s.max(issued_s);
        }
        if can_move(order) {
            self.moves += 1;
            self.stopping.lift();
            self.state.last_moving_order_s = Some(given_s);
            if !is_hand_drive {
                self.latch.close(now_s);
            }
        }
        if self.mode != Mode::Holding && self.fault.is_none() {
            self.alarm = None;
        }
        self.note_giver(now_s, command, order);
        self.note_done();
        Ok(())
    }

    fn note_giver(&mut self, now_s: f64, command: &RoverCommand, order: &Kind) {
        let given = GivenOrder {
            station: command.station.clone(),
            task_id: self.task_of(command),
            person_id: command.person_id.clone(),
            taken_s: now_s,
            autopilot: command.autopilot,
        };
        match order {
            Kind::SendMessage(_) => self.open_message = Some(given.clone()),
            Kind::Recharge(_) => self.open_recharge = Some(given.clone()),
            Kind::FollowPath(_) | Kind::HandDrive(_) | Kind::Stop(_) => {}
        }
        self.state.last_order = Some(given);
        self.state.last_commanded_s = Some(now_s);
        self.state.controlling_station.clone_from(&command.station);
        (self.busy_s, self.is_free_at_rest) = (now_s, false);
        self.changed = true;
    }

    /// Shows an order to charge or to send a message once the rover has carried it out.
    pub(super) fn note_done(&mut self) {
        let (adapter, state) = (&self.adapter, &mut self.state);
        if let Some(given) = self
            .open_recharge
            .take_if(|_| adapter.has_done(Action::Recharge))
        {
            (state.last_recharge_s, state.last_recharge_order) = (Some(given.taken_s), Some(given));
            self.changed = true;
        }
        if let Some(given) = self
            .open_message
            .take_if(|_| adapter.has_done(Action::SendMessage))
        {
            (state.last_sent_message_s, state.last_send_order) = (Some(given.taken_s), Some(given));
            self.changed = true;
        }
    }

    /// The rules for every order but a stop.
    fn admit(&self, now_s: f64, command: &RoverCommand, life_s: f64, rules: &Rules) -> Answer {
        if self.mode == Mode::Lost {
            return Err(format!("it is lost: {}", self.cause));
        }
        let age_s = now_s - command.issued_s;
        require(
            age_s >= -CLOCK_TOLERANCE_S * rules.speed,
            "the order is dated in the future: check the sender's clock",
        )?;
        if age_s >= life_s {
            return Err(format!("the order expired: it was given {age_s:.2} s ago"));
        }
        require(
            command.issued_s >= self.barrier_s,
            "the order is older than a stop, another order or the rover's link: give it again",
        )?;
        require(
            (1..=MAX_ID_BYTES).contains(&command.station.len()),
            "the command names no station",
        )?;
        if let Some(team) = &rules.team {
            self.check_lease(now_s, command, team)?;
        }
        // A team's autopilot gives way to any person.
        let holder = &self.state.controlling_station;
        let gives_way = rules.team.is_some() && holder == DISPATCHER;
        if !holder.is_empty() && *holder != command.station && !gives_way {
            return Err(format!("station {holder} controls it"));
        }
        Ok(())
    }

    fn require_mobile(&self) -> Answer {
        match &self.fault {
            Some(Fault::Disabled(why)) => Err(format!("it cannot move: {why}")),
            _ => Ok(()),
        }
    }

    fn follow(&mut self, now_s: f64, waypoints: &[Point], rules: &Rules) -> Answer {
        require(
            self.profile.capabilities.follow_path,
            "it cannot follow a path",
        )?;
        self.require_mobile()?;
        if !(1..=MAX_WAYPOINTS).contains(&waypoints.len()) {
            return Err(format!("a path has 1 to {MAX_WAYPOINTS} waypoints"));
        }
        let leg_start = self.pose().position;
        let mut from = leg_start;
        for (number, &to) in (1..).zip(waypoints) {
            if !(0.0..=MAX_LEG_M).contains(&distance_m(from, to)) {
                return Err(format!(
                    "waypoint {number} is not within {MAX_LEG_M} m of the one before"
                ));
            }
            if let Some(barrier) = rules.fence.barrier(from, to) {
                return Err(format!("the way to waypoint {number} crosses {barrier}"));
            }
            from = to;
        }
        if self.is_guided() {
            self.ask_for_way(waypoints);
        } else if self.profile.navigates {
            self.adapter.act(now_s, Action::Navigate(waypoints));
        }
        waypoints.clone_into(&mut self.state.path);
        self.fault = None;
        self.mode = Mode::Following { leg_start };
        Ok(())
    }

    fn hand_drive(&mut self, now_s: f64, drive: &HandDrive, until_s: f64) -> Answer {
        require(
            self.profile.capabilities.hand_drive,
            "it cannot be driven by hand",
        )?;
        self.require_mobile()?;
        require(
            drive.forward.is_finite() && drive.turn.is_finite(),
            "forward and turn must be numbers from -1 to 1",
        )?;
        if self.mode == Mode::Holding && *drive == HandDrive::default() {
            return Ok(());
        }
        if self.is_under_way() && !matches!(self.mode, Mode::HandDriven { .. }) {
            if self.profile.navigates {
                self.adapter.act(now_s, Action::Halt);
            }
            self.drop_guidance();
        }
        let velocity = Velocity {
            forward_m_per_s: drive.forward.clamp(-1.0, 1.0) * self.spec.max_speed_m_per_s,
            turn_rad_per_s: drive.turn.clamp(-1.0, 1.0) * self.spec.max_turn_rad_per_s,
        };
        self.state.path.clear();
        self.mode = Mode::HandDriven { velocity, until_s };
        Ok(())
    }

    fn recharge(&mut self, now_s: f64, rules: &Rules) -> Answer {
        require(self.profile.capabilities.recharge, "it cannot recharge")?;
        let position = self.pose().position;
        let areas = &rules.charging_areas;
        require(
            areas.iter().any(|area| is_within(position, area)),
            match areas.len() {
                ..=1 => "it is not at the lander",
                _ => "it is not at the lander or a charger",
            },
        )?;
        self.halt(now_s, Mode::Idle);
        self.adapter.act(now_s, Action::Recharge);
        Ok(())
    }

    fn send_message(&mut self, now_s: f64) -> Answer {
        require(
            self.profile.capabilities.send_message,
            "it cannot send a message",
        )?;
        self.adapter.act(now_s, Action::SendMessage);
        Ok(())
    }
}
