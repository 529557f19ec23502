//! Turns a path into an order that is released a little at a time.

use std::collections::VecDeque;

use mindpace_fleet::{Pose, between, distance_m};
use mindpace_wire::Point;
use serde_json::{Value, json};

use super::{
    factsheet::{DEVIATION, MAX_SPEED, MAX_TURN, OptionalFields, THETA},
    state::{Error, State},
};

/// Edges released beyond the last node passed. With two, the vehicle need not slow at a node.
const RELEASED_EDGES: usize = 2;
/// Edges shown beyond those, so that the vehicle can plan.
const HORIZON_EDGES: usize = 4;
/// A waypoint nearer than this to the node before it makes no edge.
const MIN_EDGE_M: f64 = 0.01;
const ROUNDING_M: f64 = 1e-6;

/// What every order of one vehicle says alike.
#[derive(Clone)]
pub(super) struct Terms {
    pub(super) release_m: f64,
    pub(super) deviation_m: f64,
    pub(super) max_speed_m_per_s: f64,
    pub(super) max_turn_rad_per_s: f64,
    pub(super) fields: OptionalFields,
}

impl Terms {
    /// A wider tolerance would leave no room for edges within `release_m`.
    fn deviation_m(&self) -> f64 {
        self.deviation_m.min(self.release_m / 4.0)
    }

    /// A vehicle may count a node as passed one deviation early, and stop one deviation late.
    fn edge_m(&self) -> f64 {
        (self.release_m - 2.0 * self.deviation_m()) / RELEASED_EDGES as f64
    }
}

struct Node {
    /// Its heading is that in which the vehicle arrives.
    pose: Pose,
    /// How many waypoints lie beyond it.
    waypoints_left: usize,
}

/// All places are in the vehicle's own frame.
pub(super) struct Order {
    id: String,
    map_id: String,
    terms: Terms,
    /// Made as they are needed, so that a long path costs no more than a short one.
    nodes: Vec<Node>,
    /// The waypoints that have no node yet.
    waypoints: VecDeque<Point>,
    update: u64,
    /// The first node of the present update, its last released one, and its last.
    first: usize,
    released: usize,
    last: usize,
    passed: usize,
    /// The vehicle has counted an update. Until then it is shown no horizon, because NVIDIA's Isaac
    /// client, which counts none, drives to nodes that are not released.
    knows_updates: bool,
    was_taken: bool,
    /// The errors that it had before the present update, which so cannot be its refusal.
    earlier_errors: Vec<Error>,
}

impl Order {
    pub(super) fn new(
        id: String,
        map_id: String,
        start: Pose,
        waypoints: Vec<Point>,
        terms: Terms,
    ) -> Self {
        let mut order = Self {
            id,
            map_id,
            terms,
            nodes: vec![Node {
                pose: start,
                waypoints_left: waypoints.len(),
            }],
            waypoints: waypoints.into(),
            update: 0,
            first: 0,
            released: 0,
            last: 0,
            passed: 0,
            knows_updates: false,
            was_taken: false,
            earlier_errors: Vec::new(),
        };
        order.lay_out();
        order.released = order.releasable(start.position);
        order.last = order.released;
        order
    }

    /// Makes the nodes up to the horizon.
    fn lay_out(&mut self) {
        while self.nodes.len() <= self.passed + RELEASED_EDGES + HORIZON_EDGES {
            let (Some(last), Some(&goal)) = (self.nodes.last_mut(), self.waypoints.front()) else {
                break;
            };
            let from = last.pose.position;
            let leg_m = distance_m(from, goal);
            let edges = (leg_m / self.terms.edge_m() - 1e-9).ceil();
            if edges <= 1.0 {
                self.waypoints.pop_front();
            }
            let waypoints_left = self.waypoints.len();
            if leg_m < MIN_EDGE_M {
                last.waypoints_left = waypoints_left;
            } else {
                self.nodes.push(Node {
                    pose: Pose::arriving(from, between(from, goal, 1.0 / edges)),
                    waypoints_left,
                });
            }
        }
    }

    /// The last node that a vehicle at `place` may be given. It decides for itself when it has
    /// passed a node, so the way is measured from where it is. The next node is always allowed.
    fn releasable(&self, mut place: Point) -> usize {
        let furthest = (self.passed + RELEASED_EDGES).min(self.nodes.len() - 1);
        let mut room_m = self.terms.release_m - self.terms.deviation_m() + ROUNDING_M;
        let is_within_reach = |&node: &usize| {
            let next = self.nodes[node].pose.position;
            room_m -= distance_m(std::mem::replace(&mut place, next), next);
            room_m >= 0.0 || node == self.passed + 1
        };
        let reached = (self.passed + 1..=furthest).take_while(is_within_reach);
        reached.last().unwrap_or(self.passed)
    }

    pub(super) fn waypoints_left(&self) -> usize {
        self.nodes[self.passed].waypoints_left
    }

    /// Whether the vehicle has ever shown this order.
    pub(super) fn was_taken(&self) -> bool {
        self.was_taken
    }

    /// Notes the vehicle's progress, and gives whether it has the present update.
    pub(super) fn handle_state(&mut self, state: &State) -> bool {
        if state.order_id != self.id {
            return false;
        }
        self.was_taken = true;
        let passed =
            (self.passed..=self.released).find(|&node| self.node_id(node) == state.last_node_id);
        self.passed = passed.unwrap_or(self.passed);
        let is_counted = state.order_update_id == self.update;
        self.knows_updates |= is_counted && self.update > 0;
        is_counted
            || self.passed == self.released
            || state.has_released(&self.node_id(self.released))
    }

    /// Whether the vehicle has given the order up, or taken another.
    pub(super) fn was_dropped(&self, state: &State, has_update: bool) -> bool {
        let is_replaced = self.was_taken && state.order_id != self.id;
        is_replaced || (has_update && !state.has_order() && self.passed < self.last)
    }

    /// Why the vehicle refused the present update, if it did.
    pub(super) fn refusal(&self, state: &State) -> Option<String> {
        let is_refusal = |error: &&Error| {
            error.refuses(&self.id, self.update) && !self.earlier_errors.contains(error)
        };
        state.errors.iter().find(is_refusal).map(Error::text)
    }

    /// Releases more, as a new update, if the vehicle has come far enough. True if it did.
    pub(super) fn extend(&mut self, state: &State) -> bool {
        self.lay_out();
        let Some(position) = state.motion.position() else {
            return false;
        };
        let end = self.releasable(position.pose().position);
        if end <= self.released {
            return false;
        }
        (self.first, self.released) = (self.released, end);
        self.last = if self.knows_updates {
            self.nodes.len() - 1
        } else {
            end
        };
        self.update += 1;
        self.earlier_errors.clone_from(&state.errors);
        true
    }

    fn node_id(&self, node: usize) -> String {
        format!("{}.{node}", self.id)
    }

    /// The present update, without its header. It starts at the last node released before.
    pub(super) fn message(&self) -> Value {
        let (terms, fields) = (&self.terms, &self.terms.fields);
        let node = |index: usize| {
            let pose = self.nodes[index].pose;
            let Point { x_m, y_m } = pose.position;
            let mut position = json!({ "x": x_m, "y": y_m, "mapId": self.map_id });
            fields.offer(&mut position, THETA, pose.heading_rad);
            fields.offer(&mut position, DEVIATION, terms.deviation_m());
            json!({
                "nodeId": self.node_id(index),
                "sequenceId": 2 * index,
                "released": index <= self.released,
                "nodePosition": position,
                "actions": [],
            })
        };
        let edge = |end: usize| {
            let mut edge = json!({
                "edgeId": format!("{}.to{end}", self.id),
                "sequenceId": 2 * end - 1,
                "released": end <= self.released,
                "startNodeId": self.node_id(end - 1),
                "endNodeId": self.node_id(end),
                "actions": [],
            });
            fields.offer(&mut edge, MAX_SPEED, terms.max_speed_m_per_s);
            fields.offer(&mut edge, MAX_TURN, terms.max_turn_rad_per_s);
            edge
        };
        json!({
            "orderId": self.id,
            "orderUpdateId": self.update,
            "nodes": (self.first..=self.last).map(node).collect::<Value>(),
            "edges": (self.first + 1..=self.last).map(edge).collect::<Value>(),
        })
    }
}
