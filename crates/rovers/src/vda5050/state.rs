//! What the fleet reads of a vehicle's messages. Fields that it does not use may be missing.

use mindpace_fleet::{Fault, Pose, point};
use serde::Deserialize;
use serde::de::IgnoredAny;

/// Text from a vehicle is cut to this length before it is passed on.
const MAX_TEXT_CHARS: usize = 200;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Connection {
    pub(super) connection_state: String,
}

/// The `visualization` message, and the same part of `state`.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Motion {
    pub(super) agv_position: Option<Position>,
    pub(super) velocity: Option<Velocity>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Position {
    x: f64,
    y: f64,
    theta: f64,
    pub(super) map_id: String,
    pub(super) position_initialized: bool,
}

#[derive(Deserialize)]
pub(super) struct Velocity {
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
    node_states: Vec<IgnoredAny>,
    edge_states: Vec<IgnoredAny>,
    action_states: Vec<ActionState>,
    pub(super) battery_state: Battery,
    paused: Option<bool>,
    operating_mode: String,
    errors: Vec<Error>,
    safety_state: Safety,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct ActionState {
    action_id: String,
    action_status: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Battery {
    /// In per cent.
    pub(super) battery_charge: f64,
    pub(super) charging: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Error {
    error_type: String,
    error_level: String,
    error_description: Option<String>,
    error_references: Option<Vec<Reference>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Reference {
    reference_value: serde_json::Value,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Safety {
    e_stop: String,
    field_violation: bool,
}

/// How far a vehicle is with an instant action.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Progress {
    Unseen,
    Running,
    Ended,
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

impl Velocity {
    /// Vehicles differ in the frame that they give it in, so only its size is taken.
    pub(super) fn speed_m_per_s(&self) -> f64 {
        self.vx.unwrap_or(0.0).hypot(self.vy.unwrap_or(0.0))
    }
}

impl Error {
    fn text(&self) -> String {
        shorten(self.error_description.as_ref().unwrap_or(&self.error_type))
    }
}

impl State {
    pub(super) fn has_order(&self) -> bool {
        !(self.node_states.is_empty() && self.edge_states.is_empty())
    }

    pub(super) fn is_paused(&self) -> bool {
        self.paused == Some(true)
    }

    /// The error that names this order or action.
    pub(super) fn error_about(&self, id: &str) -> Option<String> {
        let names_it = |error: &&Error| {
            error
                .error_references
                .iter()
                .flatten()
                .any(|it| it.reference_value == id)
        };
        self.errors.iter().find(names_it).map(Error::text)
    }

    pub(super) fn progress(&self, action_id: &str) -> Progress {
        let action = self
            .action_states
            .iter()
            .find(|action| action.action_id == action_id);
        match action.map(|action| action.action_status.as_str()) {
            Some("FINISHED" | "FAILED") => Progress::Ended,
            Some(_) => Progress::Running,
            None if self.error_about(action_id).is_some() => Progress::Ended,
            None => Progress::Unseen,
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
        } else if !["AUTOMATIC", "SEMIAUTOMATIC"].contains(&self.operating_mode.as_str()) {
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
