//! Brings a vehicle to do what the fleet wants, by orders and instant actions.
//!
//! Each step compares the aim with the vehicle's latest state, and sends what is still missing.

use mindpace_wire::Point;

use super::{
    actions::{InstantActions, Kind},
    brake::Brake,
    order::{Order, Terms},
    pause::Pause,
    polling::Watch,
    state::{Progress, State},
};

const REPEAT_ORDER_S: f64 = 0.5;
/// An aim that has come no nearer for this long has failed.
const PATIENCE_S: f64 = 10.0;
/// An action that the vehicle says it is carrying out may take this long.
const LONGEST_ACTION_S: f64 = 60.0;
/// From this charge on, in per cent, a vehicle may finish `startCharging` and yet not charge.
const FULL_PERCENT: f64 = 90.0;

enum Aim {
    Rest,
    Charge,
    /// Waits until the vehicle has no order and is neither paused nor charging.
    Start(Vec<Point>),
    Drive {
        order: Box<Order>,
        sent_s: f64,
    },
}

pub(super) struct Dispatch {
    pub(super) actions: InstantActions,
    brake: Brake,
    has_pause_button: bool,
    aim: Aim,
    /// When the aim was set, and when it last came nearer.
    aimed_s: f64,
    progressed_s: f64,
    pub(super) waypoints_left: usize,
    /// It has carried out the last order to charge.
    pub(super) has_charged: bool,
    /// Why the last order failed.
    failure: Option<String>,
}

impl Dispatch {
    pub(super) fn new(actions: InstantActions, has_pause_button: bool) -> Self {
        Self {
            actions,
            brake: Brake::default(),
            has_pause_button,
            aim: Aim::Rest,
            aimed_s: f64::NEG_INFINITY,
            progressed_s: f64::NEG_INFINITY,
            waypoints_left: 0,
            has_charged: false,
            failure: None,
        }
    }

    pub(super) fn follow(&mut self, now_s: f64, waypoints: Vec<Point>) {
        self.waypoints_left = waypoints.len();
        self.actions.forget(Kind::StopCharging);
        self.take_order(now_s, Aim::Start(waypoints));
    }

    pub(super) fn charge(&mut self, now_s: f64) {
        self.has_charged = false;
        if !self.actions.is_open(Kind::StartCharging) {
            self.actions.forget(Kind::StartCharging);
        }
        self.take_order(now_s, Aim::Charge);
    }

    pub(super) fn halt(&mut self, now_s: f64) {
        (self.aim, self.aimed_s) = (Aim::Rest, now_s);
        self.brake.halt();
    }

    fn take_order(&mut self, now_s: f64, aim: Aim) {
        (self.aim, self.aimed_s, self.progressed_s) = (aim, now_s, now_s);
        self.failure = None;
        self.brake.release();
        if !self.has_pause_button && self.brake.pause == Pause::Foreign {
            self.brake.pause = Pause::Ours { since_s: now_s };
        }
    }

    pub(super) fn handle_state(&mut self, time_s: f64, state: &State) {
        self.actions.handle_state(time_s, state);
        self.brake.handle_state(time_s, state, &mut self.actions);
        if !state.is_automatic() {
            // A manual mode clears the vehicle's orders, and puts a person in charge of any pause.
            self.brake.order_in_flight = false;
            self.brake.pause.disown();
        }
    }

    pub(super) fn handle_outage(&mut self) {
        self.brake.pause.disown();
    }

    pub(super) fn failure(&self) -> Option<&String> {
        self.brake.failure.as_ref().or(self.failure.as_ref())
    }

    pub(super) fn is_paused_by_another(&self) -> bool {
        self.brake.pause == Pause::Foreign
    }

    pub(super) fn has_stopped(&self, state: &State) -> bool {
        let has_no_path = matches!(self.aim, Aim::Rest | Aim::Charge);
        has_no_path && self.brake.has_stopped(state, &self.actions)
    }

    pub(super) fn watch(&self, now_s: f64, state: &State) -> Watch {
        let is_stopping = !self.has_stopped(state) && now_s - self.aimed_s < LONGEST_ACTION_S;
        let is_resuming = self.brake.has_spent_pause(now_s, state)
            && !self
                .actions
                .has_been(Kind::StopPause, &Progress::Running, PATIENCE_S);
        match self.aim {
            Aim::Drive { .. } if !self.brake.order_in_flight => Watch::Driving,
            Aim::Rest if is_stopping || is_resuming => Watch::Waiting,
            Aim::Rest if state.driving => Watch::Driving,
            Aim::Rest => Watch::Resting,
            _ => Watch::Waiting,
        }
    }

    /// Takes the next step that the vehicle's latest state calls for. No order is sent without
    /// `terms`.
    pub(super) fn step(&mut self, now_s: f64, state: &State, terms: Option<&Terms>) {
        let outcome = match std::mem::replace(&mut self.aim, Aim::Rest) {
            _ if !state.is_automatic() => return,
            Aim::Rest => Ok(Aim::Rest),
            Aim::Charge => self.start_charging(now_s, state),
            Aim::Start(waypoints) => self.start(now_s, state, waypoints, terms),
            Aim::Drive { order, sent_s } => self.drive(now_s, state, order, sent_s),
        };
        match outcome {
            Ok(aim) => self.aim = aim,
            Err(why) => (self.failure, self.aimed_s) = (Some(why), now_s),
        }
        if let Aim::Rest = self.aim {
            self.brake.hold(now_s, state, &mut self.actions);
        }
    }

    fn keep_waiting(&mut self, now_s: f64, aim: Aim, complaint: &str) -> Result<Aim, String> {
        let is_running = [Kind::CancelOrder, Kind::StartCharging, Kind::StopCharging]
            .into_iter()
            .any(|kind| self.actions.progress(kind) == Some(&Progress::Running));
        if is_running && now_s - self.aimed_s < LONGEST_ACTION_S {
            self.progressed_s = now_s;
        }
        if now_s - self.progressed_s > PATIENCE_S {
            return Err(complaint.into());
        }
        Ok(aim)
    }

    /// Removes its order and then our pause, in that order, or it would drive on. True once it
    /// stands with neither.
    fn clear(&mut self, now_s: f64, state: &State, may_move: bool) -> Result<bool, String> {
        let (brake, actions) = (&mut self.brake, &mut self.actions);
        if brake.pause == Pause::Foreign {
            return Err("it was paused on the vehicle, and must be released there".into());
        }
        if brake.may_drive(state) {
            brake.cancel(now_s, state, actions);
            // It cancels only at a node. It has taken the cancel, so it drives no further than that.
            if brake.blocks_cancel(actions) {
                if !may_move {
                    return Err("it must reach a node to end its order: give it a path".into());
                }
                brake.lift_pause(now_s, actions);
            }
            return Ok(false);
        }
        brake.lift_pause(now_s, actions);
        Ok(brake.pause == Pause::Off && !brake.pause.is_coming(actions) && !state.driving)
    }

    fn start_charging(&mut self, now_s: f64, state: &State) -> Result<Aim, String> {
        let battery = &state.battery_state;
        let is_full = battery.battery_charge >= FULL_PERCENT
            && self.actions.progress(Kind::StartCharging) == Some(&Progress::Finished);
        if (battery.charging && !self.actions.is_open(Kind::StopCharging)) || is_full {
            self.has_charged = true;
            return Ok(Aim::Rest);
        }
        if let Some(why) = self.actions.failure(Kind::StartCharging) {
            return Err(format!("it failed to charge: {why}"));
        }
        if self.clear(now_s, state, false)? && !self.actions.is_open(Kind::StopCharging) {
            self.actions.request(now_s, Kind::StartCharging);
        }
        self.keep_waiting(now_s, Aim::Charge, "it does not start to charge")
    }

    fn start(
        &mut self,
        now_s: f64,
        state: &State,
        waypoints: Vec<Point>,
        terms: Option<&Terms>,
    ) -> Result<Aim, String> {
        let is_clear =
            self.clear(now_s, state, true)? && !self.actions.is_open(Kind::StartCharging);
        let is_charging = state.battery_state.charging;
        if is_clear && is_charging {
            if let Some(why) = self.actions.failure(Kind::StopCharging) {
                return Err(format!("it failed to stop charging: {why}"));
            }
            self.actions.request(now_s, Kind::StopCharging);
        }
        let Some(terms) = terms.filter(|_| is_clear && !is_charging) else {
            let complaint = "it does not get ready for a new order";
            return self.keep_waiting(now_s, Aim::Start(waypoints), complaint);
        };
        let position = state.motion.position().ok_or("it gives no position")?;
        let (id, map_id) = (self.actions.new_id(), position.map_id.clone());
        let order = Order::new(id, map_id, position.pose(), waypoints, terms.clone());
        // What became of these says nothing about this order.
        for kind in [
            Kind::StartPause,
            Kind::CancelOrder,
            Kind::StartCharging,
            Kind::StopCharging,
        ] {
            self.actions.forget(kind);
        }
        self.progressed_s = now_s;
        Ok(self.send(now_s, Box::new(order)))
    }

    fn drive(
        &mut self,
        now_s: f64,
        state: &State,
        mut order: Box<Order>,
        sent_s: f64,
    ) -> Result<Aim, String> {
        let has_update = order.handle_state(state);
        self.brake.order_in_flight = !has_update;
        if has_update || (order.was_taken() && state.driving) {
            self.progressed_s = now_s;
        }
        if order.was_taken() {
            self.waypoints_left = order.waypoints_left();
        }
        if has_update && self.waypoints_left == 0 && !state.has_nodes() {
            return Ok(Aim::Rest);
        }
        if self.brake.pause != Pause::Off {
            return Err("it was paused on the vehicle".into());
        }
        if order.was_dropped(state, has_update) {
            return Err("its order was ended on the vehicle".into());
        }
        let is_due = if has_update {
            order.extend(state)
        } else if let Some(why) = order.refusal(state) {
            self.brake.order_in_flight = false;
            return Err(format!("it refused the order: {why}"));
        } else if now_s - self.progressed_s > PATIENCE_S {
            return Err(match state.warning().as_str() {
                "" => "it does not confirm the order".into(),
                warning => format!("it does not confirm the order ({warning})"),
            });
        } else {
            now_s - sent_s >= REPEAT_ORDER_S
        };
        Ok(if is_due {
            self.send(now_s, order)
        } else {
            Aim::Drive { order, sent_s }
        })
    }

    fn send(&mut self, now_s: f64, order: Box<Order>) -> Aim {
        self.actions.outgoing.push(("order", order.message()));
        self.brake.order_in_flight = true;
        Aim::Drive {
            order,
            sent_s: now_s,
        }
    }
}
