//! Brings a vehicle to do what the fleet wants, by orders and instant actions.
//!
//! MQTT may lose any message, so each is repeated until the state shows it.

use mindpace_wire::Point;
use serde_json::{Value, json};

use super::{
    order::{Order, Terms},
    state::{Progress, State},
};

const REPEAT_S: f64 = 0.5;
/// An instant action that has not ended by now is forgotten, and made anew if still needed.
const ACTION_LIFE_S: f64 = 3.0;
/// An order that has not started, or an update that is not confirmed, by now has failed.
const ORDER_LIFE_S: f64 = 10.0;
const MAX_PENDING_ACTIONS: usize = 32;
/// Done twice, these do no more than once, so each repeat gets an id of its own. Repeats bunch up
/// in a stalled link, and vda-5050-lib 1.4 crashes on two waiting actions with one id.
const IDEMPOTENT: [&str; 4] = ["stopPause", "cancelOrder", "startCharging", "stopCharging"];
/// It is never repeated: a vehicle may suspend a second pause behind the first, and carry it out
/// in the middle of its next order. The cancel that follows it is what must arrive.
const PAUSE: &str = "startPause";

/// The last level of a topic, and a message without its header.
pub(super) type Message = (&'static str, Value);

enum Aim {
    Rest,
    Charge {
        since_s: f64,
    },
    /// Waits until the vehicle has no order and is neither paused nor charging.
    Start {
        waypoints: Vec<Point>,
        since_s: f64,
    },
    Drive {
        order: Order,
        since_s: f64,
        sent_s: f64,
    },
}

struct Instant {
    /// Each id that it was sent with.
    ids: Vec<String>,
    kind: String,
    since_s: f64,
    sent_s: f64,
}

pub(super) struct Dispatch {
    terms: Terms,
    /// Differs from one start to the next, so that a vehicle takes no id for an old one.
    id_prefix: String,
    ids: u64,
    aim: Aim,
    pending: Vec<Instant>,
    pub(super) outgoing: Vec<Message>,
    pub(super) waypoints_left: usize,
    /// Why the last order failed.
    pub(super) failure: Option<String>,
}

impl Dispatch {
    pub(super) fn new(terms: Terms, id_prefix: String) -> Self {
        Self {
            terms,
            id_prefix,
            ids: 0,
            aim: Aim::Rest,
            pending: Vec::new(),
            outgoing: Vec::new(),
            waypoints_left: 0,
            failure: None,
        }
    }

    pub(super) fn is_resting(&self) -> bool {
        matches!(self.aim, Aim::Rest)
    }

    pub(super) fn follow(&mut self, now_s: f64, waypoints: Vec<Point>) {
        (self.waypoints_left, self.failure) = (waypoints.len(), None);
        let aim = Aim::Start {
            waypoints,
            since_s: now_s,
        };
        if let Aim::Drive { .. } = std::mem::replace(&mut self.aim, aim) {
            self.request(now_s, "cancelOrder");
        }
    }

    pub(super) fn charge(&mut self, now_s: f64) {
        (self.aim, self.failure) = (Aim::Charge { since_s: now_s }, None);
    }

    pub(super) fn halt(&mut self, now_s: f64) {
        self.pending.retain(|action| action.kind != "stopPause");
        // Its order may be on the way, and so not yet in any state.
        if let Aim::Drive { .. } = std::mem::replace(&mut self.aim, Aim::Rest) {
            // A cancel alone lets a vehicle drive on to its next node; a pause stops it at once.
            self.request(now_s, PAUSE);
            self.request(now_s, "cancelOrder");
        }
    }

    /// Sends an instant action, and repeats it until it is seen.
    pub(super) fn request(&mut self, now_s: f64, kind: &str) {
        let id = self.send_once(kind);
        if self.pending.len() < MAX_PENDING_ACTIONS {
            self.pending.push(Instant {
                ids: vec![id],
                kind: kind.into(),
                since_s: now_s,
                sent_s: now_s,
            });
        }
    }

    /// Sends an instant action, and gives its id.
    pub(super) fn send_once(&mut self, kind: &str) -> String {
        let id = self.new_id();
        self.outgoing.push(instant_message(&id, kind, &self.terms));
        id
    }

    fn new_id(&mut self) -> String {
        self.ids += 1;
        format!("{}-{}", self.id_prefix, self.ids)
    }

    /// Takes the next step that the vehicle's latest state calls for.
    pub(super) fn step(&mut self, now_s: f64, state: &State) {
        self.repeat_actions(now_s, state);
        let outcome = match std::mem::replace(&mut self.aim, Aim::Rest) {
            Aim::Rest => {
                if state.has_order() && self.pending.is_empty() {
                    self.request(now_s, "cancelOrder");
                }
                Ok(Aim::Rest)
            }
            Aim::Charge { since_s } | Aim::Start { since_s, .. }
                if now_s - since_s > ORDER_LIFE_S =>
            {
                Err("it does not get ready for a new order".into())
            }
            Aim::Charge { .. } if self.make_ready(now_s, state, false) => {
                if !state.battery_state.charging {
                    self.request(now_s, "startCharging");
                }
                Ok(Aim::Rest)
            }
            Aim::Start { waypoints, .. } if self.make_ready(now_s, state, true) => {
                self.start(now_s, state, waypoints)
            }
            Aim::Drive {
                order,
                since_s,
                sent_s,
            } => self.drive(now_s, state, order, since_s, sent_s),
            waiting => Ok(waiting),
        };
        match outcome {
            Ok(aim) => self.aim = aim,
            Err(why) => self.failure = Some(why),
        }
    }

    fn repeat_actions(&mut self, now_s: f64, state: &State) {
        self.pending.retain_mut(|action| {
            let each = action.ids.iter().map(|id| state.progress(id));
            let progress = each.fold(Progress::Unseen, Progress::max);
            let is_alive = progress != Progress::Ended && now_s - action.since_s < ACTION_LIFE_S;
            let is_due = action.kind != PAUSE && now_s - action.sent_s >= REPEAT_S;
            if is_alive && is_due && progress == Progress::Unseen {
                let mut id = action.ids[0].clone();
                if IDEMPOTENT.contains(&action.kind.as_str()) {
                    id = format!("{id}-{}", action.ids.len());
                    action.ids.push(id.clone());
                }
                self.outgoing
                    .push(instant_message(&id, &action.kind, &self.terms));
                action.sent_s = now_s;
            }
            is_alive
        });
    }

    /// Removes one hindrance at a time. The order goes before the pause, or it would drive on.
    fn make_ready(&mut self, now_s: f64, state: &State, to_drive: bool) -> bool {
        let remedy = match () {
            () if !self.pending.is_empty() => return false,
            () if state.has_order() => "cancelOrder",
            () if state.is_paused() => "stopPause",
            () if state.battery_state.charging && to_drive => "stopCharging",
            () => return true,
        };
        self.request(now_s, remedy);
        false
    }

    fn start(&mut self, now_s: f64, state: &State, waypoints: Vec<Point>) -> Result<Aim, String> {
        let position = state
            .motion
            .agv_position
            .as_ref()
            .ok_or("it gives no position")?;
        let (id, map_id) = (self.new_id(), position.map_id.clone());
        let order = Order::new(id, map_id, position.pose().position, waypoints, &self.terms);
        self.outgoing.push(("order", order.message(&self.terms)));
        Ok(Aim::Drive {
            order,
            since_s: now_s,
            sent_s: now_s,
        })
    }

    fn drive(
        &mut self,
        now_s: f64,
        state: &State,
        mut order: Order,
        mut since_s: f64,
        mut sent_s: f64,
    ) -> Result<Aim, String> {
        let is_due = if order.is_confirmed_by(state) {
            since_s = now_s;
            let releases = order.advance(state);
            self.waypoints_left = order.waypoints_left();
            match () {
                () if self.waypoints_left == 0 => return Ok(Aim::Rest),
                () if state.is_paused() => return Err("it was paused on the vehicle".into()),
                () if !state.has_order() => return Err("its order was ended on the vehicle".into()),
                () => releases,
            }
        } else if let Some(error) = state.error_about(&order.id) {
            return Err(format!("it refused the order: {error}"));
        } else if now_s - since_s > ORDER_LIFE_S {
            return Err("it does not confirm the order".into());
        } else {
            now_s - sent_s >= REPEAT_S
        };
        if is_due {
            self.outgoing.push(("order", order.message(&self.terms)));
            sent_s = now_s;
        }
        Ok(Aim::Drive {
            order,
            since_s,
            sent_s,
        })
    }
}

fn instant_message(id: &str, kind: &str, terms: &Terms) -> Message {
    // It blocks nothing, so that no action waits behind another.
    let actions = json!([{ "actionId": id, "actionType": kind, "blockingType": "NONE", "actionParameters": [] }]);
    let mut message = json!({ "actions": actions });
    if terms.schema_spelling {
        message["instantActions"] = actions;
    }
    ("instantActions", message)
}
