//! A vehicle with no socket and no clock, for the tests here and in `tests/rovers`.
//!
//! It follows VDA 5050 2.1.0. Two variants add what the source of InOrbit's `vda5050_connector` and
//! of NVIDIA's `isaac_ros_vda5050_client` shows them to do otherwise.

use std::collections::VecDeque;

use serde_json::{Value, json};

const OWN_SPEED_M_PER_S: f64 = 1.0;
/// The keys of an order that every vehicle knows.
const MANDATORY: &str = "headerId timestamp version manufacturer serialNumber orderId orderUpdateId \
    nodes edges nodeId sequenceId released nodePosition x y mapId actions edgeId startNodeId endNodeId";

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Make {
    /// It reports on each change and every 30 s, and rejects the fields that it does not know.
    #[default]
    Standard,
    /// It drops an order without `theta`, reads either key for actions, and sends no factsheet.
    InOrbit,
    /// It reads only `instantActions`, ignores `released`, updates in mid-drive and `stateRequest`,
    /// never shows `paused`, and keeps its nodes after a cancel.
    Isaac,
}

#[derive(Default)]
pub(crate) struct StandIn {
    make: Make,
    /// The optional fields that it takes, and that a standard one lists in its factsheet.
    pub(crate) fields: Vec<&'static str>,
    pub(crate) cancels_at_nodes: bool,
    /// The types of the actions that fail.
    pub(crate) failing: Vec<&'static str>,
    /// The types of the next actions that never reach it.
    pub(crate) losing: Vec<&'static str>,
    pub(crate) visualization_period_s: Option<f64>,
    pub(crate) mode: &'static str,
    pub(crate) map_id: &'static str,
    /// By its button or by an action.
    pub(crate) paused: bool,
    /// A warning that names its order, whichever that is.
    pub(crate) remark: Option<&'static str>,
    pub(crate) place: (f64, f64),
    pub(crate) speed_m_per_s: f64,
    pub(crate) charging: bool,
    pub(crate) action_states: Vec<Value>,
    /// The types of all actions that it has read.
    pub(crate) actions: Vec<String>,
    /// All orders that it was sent.
    pub(crate) orders: Vec<Value>,
    order_id: String,
    update_id: u64,
    last_node_id: String,
    /// The nodes ahead, each with the speed of the edge that leads to it.
    nodes: VecDeque<(Value, f64)>,
    is_running: bool,
    /// A node that it has counted as passed, but not yet reached.
    rolling_to: Option<(f64, f64)>,
    cancel_id: Option<String>,
    errors: Vec<Value>,
    was_asked: bool,
    since_state_s: f64,
    since_visualization_s: f64,
    last_shown: Value,
    outgoing: Vec<(&'static str, Value)>,
}

fn place_of(node: &Value) -> (f64, f64) {
    let number = |key| node["nodePosition"][key].as_f64().expect("it is a number");
    (number("x"), number("y"))
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn text(value: &Value) -> String {
    value.as_str().expect("it is text").to_owned()
}

fn warning(kind: &str, key: &str, value: &str) -> Value {
    let references = json!([{ "referenceKey": key, "referenceValue": value }]);
    json!({ "errorType": kind, "errorLevel": "WARNING", "errorReferences": references })
}

impl StandIn {
    pub(crate) fn new(make: Make) -> Self {
        Self {
            make,
            fields: vec![
                "theta",
                "allowedDeviationXY",
                "maxSpeed",
                "maxRotationSpeed",
            ],
            visualization_period_s: (make == Make::InOrbit).then_some(1.0),
            mode: "AUTOMATIC",
            map_id: "hall",
            ..Self::default()
        }
    }

    pub(crate) fn count(&self, action_type: &str) -> usize {
        self.actions.iter().filter(|it| *it == action_type).count()
    }

    /// Another master control sends it along the x axis, with a node every 5 m.
    pub(crate) fn take_foreign_order(&mut self) {
        let node = |number: u32| {
            let position = json!({ "x": self.place.0 + 5.0 * f64::from(number), "y": 0.0 });
            let id = format!("n{number}");
            let node = json!({ "nodeId": id, "released": true, "nodePosition": position });
            (node, OWN_SPEED_M_PER_S)
        };
        self.nodes = (1..=4).map(node).collect();
        (self.order_id, self.update_id, self.is_running) = ("foreign".into(), 0, true);
    }

    pub(crate) fn receive(&mut self, topic: &str, message: &Value) {
        if topic == "order" {
            self.orders.push(message.clone());
            return self.receive_order(message);
        }
        let (standard, old) = (message.get("actions"), message.get("instantActions"));
        match (self.make, standard, old) {
            (Make::Standard | Make::InOrbit, Some(actions), None)
            | (Make::Isaac, None, Some(actions))
            | (Make::InOrbit, _, Some(actions)) => {
                for action in list(actions) {
                    self.receive_action(text(&action["actionId"]), &text(&action["actionType"]));
                }
            }
            _ if self.make == Make::Isaac => {
                self.errors.push(warning("validationError", "Error", ""))
            }
            _ => {}
        }
    }

    fn knows_every_key(&self, value: &Value) -> bool {
        let is_known =
            |key: &str| self.fields.contains(&key) || MANDATORY.split(' ').any(|it| it == key);
        match value {
            Value::Object(object) => object
                .iter()
                .all(|(key, value)| is_known(key) && self.knows_every_key(value)),
            _ => list(value).iter().all(|value| self.knows_every_key(value)),
        }
    }

    fn receive_order(&mut self, order: &Value) {
        let (id, nodes) = (text(&order["orderId"]), list(&order["nodes"]));
        let update_id = order["orderUpdateId"].as_u64().expect("it is a number");
        let lacks_theta = nodes.iter().any(|it| it["nodePosition"]["theta"].is_null());
        if self.make == Make::InOrbit && (lacks_theta || !self.knows_every_key(order)) {
            return;
        }
        if !self.knows_every_key(order) {
            return self.errors.push(warning("orderError", "orderId", &id));
        }
        let is_update = id == self.order_id && self.make != Make::Isaac;
        if is_update && update_id == self.update_id {
            return;
        }
        let mut base = self
            .nodes
            .iter()
            .filter(|(node, _)| node["released"] == true);
        let base_end = base.next_back().map(|(node, _)| text(&node["nodeId"]));
        let may_take = if is_update {
            let joint = base_end.unwrap_or_else(|| self.last_node_id.clone());
            update_id > self.update_id && nodes[0]["nodeId"] == joint.as_str()
        } else {
            !self.is_running
        };
        if !may_take {
            if self.make != Make::Isaac || id != self.order_id {
                self.errors
                    .push(warning("orderUpdateError", "orderId", &id));
            }
            return;
        }
        if is_update {
            self.nodes.retain(|(node, _)| node["released"] == true);
            self.update_id = update_id;
        } else {
            self.nodes.clear();
            self.action_states
                .retain(|it| it["actionStatus"] == "WAITING");
            (self.order_id, self.update_id) = (id, 0);
            self.last_node_id = text(&nodes[0]["nodeId"]);
        }
        let speed = |edge: &Value| edge["maxSpeed"].as_f64().unwrap_or(OWN_SPEED_M_PER_S);
        let speeds = list(&order["edges"]).iter().map(speed);
        self.nodes.extend(nodes[1..].iter().cloned().zip(speeds));
        self.is_running = !self.nodes.is_empty();
        self.errors.clear();
    }

    fn receive_action(&mut self, id: String, kind: &str) {
        if let Some(place) = self.losing.iter().position(|it| *it == kind) {
            self.losing.remove(place);
            return;
        }
        self.actions.push(kind.into());
        let is_isaac = self.make == Make::Isaac;
        let status = match kind {
            _ if self.failing.contains(&kind) => "FAILED",
            "stateRequest" if is_isaac => "WAITING",
            "startPause" if is_isaac && !self.is_running => "FAILED",
            "cancelOrder" if !self.is_running => {
                self.errors
                    .push(warning("noOrderToCancel", "actionId", &id));
                "FAILED"
            }
            "cancelOrder" => {
                self.cancel_id = Some(id.clone());
                "RUNNING"
            }
            _ => "FINISHED",
        };
        match (kind, status) {
            ("startPause" | "stopPause", "FINISHED") => self.paused = kind == "startPause",
            ("startCharging" | "stopCharging", "FINISHED") => {
                self.charging = kind == "startCharging"
            }
            ("stateRequest", "FINISHED") => self.was_asked = true,
            ("factsheetRequest", "FINISHED") => self.send_factsheet(),
            _ => {}
        }
        let mut state = json!({ "actionId": id, "actionStatus": status });
        if status == "FAILED" {
            state["resultDescription"] = "not possible".into();
        }
        self.action_states.push(state);
    }

    fn send_factsheet(&mut self) {
        let entry = |field: &&str| {
            let parent = match *field {
                "maxSpeed" | "maxRotationSpeed" => "edges",
                _ => "nodes.nodePosition",
            };
            json!({ "parameter": format!("order.{parent}.{field}"), "support": "SUPPORTED" })
        };
        let listed: Value = self.fields.iter().map(entry).collect();
        let factsheet = match self.make {
            Make::Standard => json!({ "protocolFeatures": { "optionalParameters": listed } }),
            Make::Isaac => json!({ "physicalParameters": { "speedMax": OWN_SPEED_M_PER_S } }),
            Make::InOrbit => return,
        };
        self.outgoing.push(("factsheet", factsheet));
    }

    /// Lets time pass, and gives what it publishes.
    pub(crate) fn step(&mut self, step_s: f64) -> Vec<(&'static str, Value)> {
        let has_passed_node = self.drive(step_s);
        let is_at_node = has_passed_node || self.next_node().is_none();
        if (is_at_node || !self.cancels_at_nodes)
            && let Some(id) = self.cancel_id.take()
        {
            (self.is_running, self.rolling_to, self.speed_m_per_s) = (false, None, 0.0);
            match self.make {
                Make::Isaac => self.paused = false,
                _ => self.nodes.clear(),
            }
            for state in &mut self.action_states {
                if state["actionId"] == id.as_str() {
                    state["actionStatus"] = "FINISHED".into();
                }
            }
        }
        self.publish(step_s);
        std::mem::take(&mut self.outgoing)
    }

    fn next_node(&self) -> Option<&(Value, f64)> {
        let may_go = |next: &&(Value, f64)| next.0["released"] == true || self.make == Make::Isaac;
        self.nodes
            .front()
            .filter(may_go)
            .filter(|_| self.is_running)
    }

    /// True if it passed a node, which it counts as soon as it is within the node's deviation.
    fn drive(&mut self, step_s: f64) -> bool {
        self.speed_m_per_s = 0.0;
        let next = self.next_node().cloned();
        let goal = next
            .as_ref()
            .map(|(node, _)| place_of(node))
            .or(self.rolling_to);
        let Some((x, y)) =
            goal.filter(|goal| !self.paused && (next.is_some() || *goal != self.place))
        else {
            return false;
        };
        self.speed_m_per_s = next.as_ref().map_or(OWN_SPEED_M_PER_S, |(_, speed)| *speed);
        let (dx, dy) = (x - self.place.0, y - self.place.1);
        let (way_m, step_m) = (dx.hypot(dy), self.speed_m_per_s * step_s);
        self.place = if way_m <= step_m {
            (x, y)
        } else {
            let share = step_m / way_m;
            (self.place.0 + share * dx, self.place.1 + share * dy)
        };
        let Some((node, _)) = next else {
            return false;
        };
        let deviation_m = node["nodePosition"]["allowedDeviationXY"].as_f64();
        // Isaac's client counts its last node only when Nav2 has arrived there.
        let is_early = self.make != Make::Isaac || self.nodes.len() > 1;
        let has_passed = way_m - step_m <= deviation_m.filter(|_| is_early).unwrap_or(0.0);
        if has_passed {
            self.nodes.pop_front();
            (self.last_node_id, self.rolling_to) = (text(&node["nodeId"]), Some((x, y)));
            self.is_running = !self.nodes.is_empty();
        }
        has_passed
    }

    fn publish(&mut self, step_s: f64) {
        let remark = self
            .remark
            .map(|kind| warning(kind, "orderId", &self.order_id));
        let node = |(node, _): &(Value, f64)| json!({ "nodeId": node["nodeId"], "released": node["released"] });
        let mut state = json!({
            "orderId": self.order_id,
            "orderUpdateId": self.update_id,
            "lastNodeId": self.last_node_id,
            "nodeStates": self.nodes.iter().map(node).collect::<Value>(),
            "edgeStates": [],
            "driving": self.speed_m_per_s > 0.0,
            "paused": self.paused && self.make != Make::Isaac,
            "actionStates": self.action_states.len(),
            "batteryState": { "batteryCharge": 60.0, "charging": self.charging },
            "operatingMode": self.mode,
            "errors": self.errors.iter().chain(&remark).cloned().collect::<Value>(),
            "safetyState": { "eStop": "NONE", "fieldViolation": false },
        });
        let shown = json!([state, self.is_running, self.map_id]);
        let has_ended = self.last_shown[1] == true && !self.is_running;
        let was_asked = std::mem::take(&mut self.was_asked);
        let is_due = match self.make {
            Make::Standard => self.since_state_s >= 30.0 || was_asked || shown != self.last_shown,
            Make::InOrbit => self.since_state_s >= 5.0 || was_asked,
            Make::Isaac => self.since_state_s >= 1.0 || has_ended,
        };
        self.last_shown = shown;
        self.since_state_s += step_s;
        self.since_visualization_s += step_s;

        let (x, y) = self.place;
        let position = json!({ "x": x, "y": y, "theta": 0.0, "mapId": self.map_id, "positionInitialized": true });
        let velocity = json!({ "vx": self.speed_m_per_s, "vy": 0.0 });
        if self
            .visualization_period_s
            .is_some_and(|it| self.since_visualization_s >= it)
        {
            self.since_visualization_s = 0.0;
            let motion = json!({ "agvPosition": position, "velocity": velocity });
            self.outgoing.push(("visualization", motion));
        }
        if is_due {
            self.since_state_s = 0.0;
            state["actionStates"] = self.action_states.clone().into();
            (state["agvPosition"], state["velocity"]) = (position, velocity);
            self.outgoing.push(("state", state));
        }
    }
}
