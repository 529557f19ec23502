//! Turns a path into an order that is released a little at a time.

use std::collections::VecDeque;

use mindpace_fleet::{between, distance_m};
use mindpace_wire::Point;
use serde_json::{Value, json};

use super::state::State;

/// Edges released beyond the last node passed. With two, the vehicle need not slow at a node.
const RELEASED_EDGES: usize = 2;
/// Edges shown beyond those, so that the vehicle can plan.
const HORIZON_EDGES: usize = 4;
/// A waypoint nearer than this to the node before it makes no edge.
const MIN_EDGE_M: f64 = 0.01;

/// What every order of one vehicle says alike.
pub(super) struct Terms {
    pub(super) release_m: f64,
    pub(super) deviation_m: f64,
    pub(super) max_speed_m_per_s: f64,
    pub(super) max_turn_rad_per_s: f64,
    /// Also spell keys as the 2.0 schemas do, where they differ from the standard's text.
    pub(super) schema_spelling: bool,
}

struct Node {
    place: Point,
    /// How many waypoints lie beyond it.
    waypoints_left: usize,
}

/// All places are in the vehicle's own frame.
pub(super) struct Order {
    pub(super) id: String,
    map_id: String,
    edge_m: f64,
    /// Made as they are needed, so that a long path costs no more than a short one.
    nodes: Vec<Node>,
    /// The waypoints that have no node yet.
    waypoints: VecDeque<Point>,
    update: u64,
    /// The first node of the present update, and its last released one.
    base: (usize, usize),
    passed: usize,
}

impl Order {
    pub(super) fn new(
        id: String,
        map_id: String,
        start: Point,
        waypoints: Vec<Point>,
        terms: &Terms,
    ) -> Self {
        let mut order = Self {
            id,
            map_id,
            edge_m: terms.release_m / RELEASED_EDGES as f64,
            nodes: vec![Node {
                place: start,
                waypoints_left: waypoints.len(),
            }],
            waypoints: waypoints.into(),
            update: 0,
            base: (0, 0),
            passed: 0,
        };
        order.base.1 = order.lay_out();
        order
    }

    /// Makes the nodes up to the horizon, and gives the last that may be released.
    fn lay_out(&mut self) -> usize {
        while self.nodes.len() <= self.passed + RELEASED_EDGES + HORIZON_EDGES {
            let (Some(last), Some(&goal)) = (self.nodes.last_mut(), self.waypoints.front()) else {
                break;
            };
            let leg_m = distance_m(last.place, goal);
            let edges = (leg_m / self.edge_m - 1e-9).ceil();
            if edges <= 1.0 {
                self.waypoints.pop_front();
            }
            let waypoints_left = self.waypoints.len();
            if leg_m < MIN_EDGE_M {
                last.waypoints_left = waypoints_left;
            } else {
                let place = between(last.place, goal, 1.0 / edges);
                self.nodes.push(Node {
                    place,
                    waypoints_left,
                });
            }
        }
        (self.passed + RELEASED_EDGES).min(self.nodes.len() - 1)
    }

    pub(super) fn waypoints_left(&self) -> usize {
        self.nodes[self.passed].waypoints_left
    }

    pub(super) fn is_confirmed_by(&self, state: &State) -> bool {
        state.order_id == self.id && state.order_update_id == self.update
    }

    /// Notes the vehicle's progress. True if that releases more, as a new update.
    pub(super) fn advance(&mut self, state: &State) -> bool {
        let passed =
            (self.passed..=self.base.1).find(|&node| self.node_id(node) == state.last_node_id);
        self.passed = passed.unwrap_or(self.passed);
        let end = self.lay_out();
        let releases = end > self.base.1;
        if releases {
            self.base = (self.base.1, end);
            self.update += 1;
        }
        releases
    }

    fn node_id(&self, node: usize) -> String {
        format!("{}.{node}", self.id)
    }

    /// The present update, without its header. It starts at the last node released before.
    pub(super) fn message(&self, terms: &Terms) -> Value {
        let (first, released) = self.base;
        let node = |index: usize| {
            let Point { x_m, y_m } = self.nodes[index].place;
            let mut position = json!({ "x": x_m, "y": y_m, "mapId": self.map_id, "allowedDeviationXY": terms.deviation_m });
            if terms.schema_spelling {
                position["allowedDeviationXy"] = terms.deviation_m.into();
            }
            json!({
                "nodeId": self.node_id(index),
                "sequenceId": 2 * index,
                "released": index <= released,
                "nodePosition": position,
                "actions": [],
            })
        };
        let edge = |end: usize| {
            json!({
                "edgeId": format!("{}.to{end}", self.id),
                "sequenceId": 2 * end - 1,
                "released": end <= released,
                "startNodeId": self.node_id(end - 1),
                "endNodeId": self.node_id(end),
                "maxSpeed": terms.max_speed_m_per_s,
                "maxRotationSpeed": terms.max_turn_rad_per_s,
                "actions": [],
            })
        };
        json!({
            "orderId": self.id,
            "orderUpdateId": self.update,
            "nodes": (first..self.nodes.len()).map(node).collect::<Value>(),
            "edges": (first + 1..self.nodes.len()).map(edge).collect::<Value>(),
        })
    }
}
