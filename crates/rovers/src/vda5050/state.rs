//! What the fleet reads of a vehicle's messages. Fields that it does not use may be missing.

use mindpace_fleet::{Fault, Pose, point};
use serde::Deserialize;
use serde::de::IgnoredAny;

/// Text from a vehicle is cut to this length before it is passed on.
const MAX_TEXT_CHARS: usize = 200;
/// The types of error with which the standard has a vehicle refuse an order.
const REFUSALS: [&str; 4] = [
    "validationError",
    "orderError",
    "orderUpdateError",
    "noRouteError",
];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Connection {
    pub(super) connection_state: String,
}

/// The `visualization` message, and the same part of `state`.
#[derive(Clone, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Motion {
    pub(super) agv_position: Option<Position>,
    velocity: Option<Velocity>,
}

#[derive(Clone, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Position {
    x: f64,
    y: f64,
    theta: f64,
    pub(super) map_id: String,
    position_initialized: bool,
}

#[derive(Clone, Deserialize)]
struct Velocity {
    vx: Option<f64>,
    vy: Option<f64>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct State {
    #[serde(flatten)]
    pub(super) motion: Motion,
    pub(super) order_id: String,
    pub(super) order_update_id: u64,
    pub(super) last_node_id: String,
    node_states: Vec<NodeState>,
    edge_states: Vec<IgnoredAny>,
    action_states: Vec<ActionState>,
    pub(super) battery_state: Battery,
    #[serde(default)]
    pub(super) driving: bool,
    pub(super) paused: Option<bool>,
    operating_mode: String,
    pub(super) errors: Vec<Error>,
    safety_state: Safety,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct NodeState {
    node_id: String,
    released: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct ActionState {
    action_id: String,
    action_status: String,
    result_description: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Battery {
    /// In per cent.
    pub(super) battery_charge: f64,
    pub(super) charging: bool,
}

#[derive(Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Error {
    error_type: String,
    error_level: String,
    error_description: Option<String>,
    error_references: Option<Vec<Reference>>,
}

#[derive(Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Reference {
    #[serde(default)]
    reference_key: String,
    reference_value: serde_json::Value,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Safety {
    e_stop: String,
    field_violation: bool,
}

/// How far a vehicle is with an instant action. Of several tries, the greatest counts.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Progress {
    Unseen,
    Failed(String),
    Running,
    Finished,
}

pub(super) fn shorten(text: &str) -> String {
    text.chars().take(MAX_TEXT_CHARS).collect()
}

impl Position {
    pub(super) fn pose(&self) -> Pose {
        Pose {
            position: point(self.x, self.y),
            heading_rad: self.theta,
        }
    }
}

impl Motion {
    /// Its position, if it knows it.
    pub(super) fn position(&self) -> Option<&Position> {
        let position = self.agv_position.as_ref()?;
        position.position_initialized.then_some(position)
    }

    /// Vehicles differ in the frame that they give their velocity in, so only its size is taken.
    pub(super) fn speed_m_per_s(&self) -> f64 {
        self.velocity.as_ref().map_or(0.0, |velocity| {
            velocity.vx.unwrap_or(0.0).hypot(velocity.vy.unwrap_or(0.0))
        })
    }
}

impl Progress {
    pub(super) fn has_ended(&self) -> bool {
        matches!(self, Self::Failed(_) | Self::Finished)
    }
}

impl Error {
    pub(super) fn text(&self) -> String {
        let description = self.error_description.as_ref().filter(|it| !it.is_empty());
        shorten(description.unwrap_or(&self.error_type))
    }

    fn references(&self) -> impl Iterator<Item = &Reference> {
        self.error_references.iter().flatten()
    }

    /// Whether it is the refusal of this update of this order, and no mere remark about the order.
    pub(super) fn refuses(&self, order_id: &str, update: u64) -> bool {
        // Our nodes and edges are named `ORDER.…`, and a refusal may name only one of those.
        let names_order = |reference: &Reference| {
            let name = reference.reference_value.as_str().unwrap_or_default();
            name.split('.').next() == Some(order_id)
        };
        let names_another_update = |reference: &Reference| {
            let value = &reference.reference_value;
            matches!(
                reference.reference_key.as_str(),
                "orderUpdateId" | "order_update_id"
            ) && value.as_u64().or_else(|| value.as_str()?.parse().ok()) != Some(update)
        };
        REFUSALS.contains(&self.error_type.as_str())
            && self.references().any(names_order)
            && !self.references().any(names_another_update)
    }
}

impl State {
    pub(super) fn has_order(&self) -> bool {
        self.has_nodes() || !self.edge_states.is_empty()
    }

    pub(super) fn has_nodes(&self) -> bool {
        !self.node_states.is_empty()
    }

    pub(super) fn has_released(&self, node_id: &str) -> bool {
        let mut nodes = self.node_states.iter();
        nodes.any(|node| node.released && node.node_id == node_id)
    }

    /// Whether it is under a master control. In any other mode it must be sent nothing.
    pub(super) fn is_automatic(&self) -> bool {
        matches!(self.operating_mode.as_str(), "AUTOMATIC" | "SEMIAUTOMATIC")
    }

    fn action(&self, action_id: &str) -> Option<&ActionState> {
        let mut actions = self.action_states.iter();
        actions.find(|action| action.action_id == action_id)
    }

    pub(super) fn lists_action(&self, action_id: &str) -> bool {
        self.action(action_id).is_some()
    }

    pub(super) fn listed_actions(&self) -> usize {
        self.action_states.len()
    }

    /// How many actions whose ids begin like this have not ended.
    pub(super) fn open_actions(&self, id_prefix: &str) -> usize {
        let is_open = |action: &&ActionState| {
            !matches!(action.action_status.as_str(), "FINISHED" | "FAILED")
                && action.action_id.starts_with(id_prefix)
        };
        self.action_states.iter().filter(is_open).count()
    }

    pub(super) fn progress(&self, action_id: &str) -> Progress {
        let names_it =
            |error: &&Error| error.references().any(|it| it.reference_value == action_id);
        let error = self.errors.iter().find(names_it).map(Error::text);
        let Some(action) = self.action(action_id) else {
            return error.map_or(Progress::Unseen, Progress::Failed);
        };
        match action.action_status.as_str() {
            "FINISHED" => Progress::Finished,
            "FAILED" => {
                let result = action.result_description.as_deref();
                let why = error.or(result.filter(|it| !it.is_empty()).map(shorten));
                Progress::Failed(why.unwrap_or_else(|| "it gives no reason".into()))
            }
            _ => Progress::Running,
        }
    }

    /// What keeps the vehicle from taking orders.
    pub(super) fn fault(&self) -> Option<Fault> {
        let why = if self.safety_state.e_stop != "NONE" {
            "its emergency stop is active".into()
        } else if let Some(error) = self
            .errors
            .iter()
            .find(|error| error.error_level == "FATAL")
        {
            error.text()
        } else if !self.is_automatic() {
            format!("its operating mode is {}", shorten(&self.operating_mode))
        } else {
            return None;
        };
        Some(Fault::Disabled(why))
    }

    pub(super) fn warning(&self) -> String {
        if self.safety_state.field_violation {
            return "something is in its protective field".into();
        }
        // A cancel that crosses the end of an order is no trouble.
        let mut troubles = self
            .errors
            .iter()
            .filter(|error| error.error_type != "noOrderToCancel");
        troubles.next_back().map(Error::text).unwrap_or_default()
    }
}
