//! Dispatch rules: each looks at a team and proposes which station gets which request.
//!
//! ```
//! use mindpace_tasks::rules::{Dispatching, RuleSettings};
//! use mindpace_wire::{DispatchRequest, DispatchStation, DispatchView};
//!
//! let station = |name: &str, tasks_in_hand| DispatchStation {
//!     station: name.into(),
//!     available: true,
//!     tasks_in_hand,
//!     ..Default::default()
//! };
//! let view = DispatchView {
//!     waiting: vec![DispatchRequest { task_id: 7, ..Default::default() }],
//!     stations: vec![station("north", 1), station("south", 0)],
//!     ..Default::default()
//! };
//!
//! let mut dispatching = Dispatching::new(&"pooled".parse()?, &RuleSettings::default(), None);
//! assert_eq!(dispatching.plan(view).offers[0].station, "south");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod availability;
mod crew;
mod name;
mod own;
mod pooled;
mod readiness;
mod settings;
mod supervised;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use mindpace_wire::{DispatchPlan, DispatchRequest, DispatchStation, DispatchView};

pub use self::{
    availability::Availability,
    crew::{AreaSettings, CrewSettings, may_take},
    name::{RuleName, UnknownRule},
    settings::RuleSettings,
    supervised::check_plan,
};
use self::{name::Kind, own::Own, pooled::Pooled, supervised::Supervised};

/// A rule that has failed gets a view at least this often.
const RETRY_S: f64 = 1.0;

/// A rule for who gets which request. It proposes, and the dispatcher enforces who may.
pub trait DispatchRule: Send {
    /// Answers a view. An error says why the rule cannot, and puts `pooled` in charge until it
    /// answers again. A live dispatcher waits for this call, so it must return at once.
    fn propose(&mut self, view: &DispatchView) -> Result<DispatchPlan, String>;
}

/// Makes the rule that is served at a URL. A failure to connect shows when it proposes.
pub type ConnectRule = Arc<dyn Fn(&str) -> Box<dyn DispatchRule> + Send + Sync>;

/// The rule that is in charge of a team. It always has a plan, since `pooled` stands in for a rule
/// that fails.
pub struct Dispatching {
    rule: Box<dyn DispatchRule>,
    stand_in: Pooled,
    fallback: Option<String>,
}

impl Dispatching {
    /// The rule that `name` stands for, with validated settings.
    pub fn new(name: &RuleName, settings: &RuleSettings, connect: Option<&ConnectRule>) -> Self {
        let rule: Box<dyn DispatchRule> = match name.kind() {
            Kind::Own => Box::new(Own::default()),
            Kind::Pooled => Box::new(Pooled::new(settings)),
            Kind::Readiness => Box::new(readiness::Readiness::new(&settings.readiness)),
            Kind::Grpc(url) => {
                let rule = connect.map(|connect| connect(url));
                Box::new(Supervised::new(rule, settings))
            }
        };
        Self {
            rule,
            stand_in: Pooled::new(settings),
            fallback: None,
        }
    }

    /// What to do about `view`. Call it after every change, and at the plan's `wake_s`, which lies
    /// after the view's time.
    pub fn plan(&mut self, view: DispatchView) -> DispatchPlan {
        let proposed = self.rule.propose(&view);
        self.fallback = proposed.as_ref().err().cloned();
        proposed.unwrap_or_else(|_| {
            let mut plan = self.stand_in.plan(&view);
            wake_by(&mut plan, view.time_s + RETRY_S);
            plan
        })
    }

    /// Why `pooled` stands in for the rule, while it does.
    pub fn fallback(&self) -> Option<&str> {
        self.fallback.as_deref()
    }
}

fn wake_by(plan: &mut DispatchPlan, time_s: f64) {
    plan.wake_s = Some(plan.wake_s.map_or(time_s, |wake_s| wake_s.min(time_s)));
}

fn most_pressing_first(one: &DispatchRequest, other: &DispatchRequest) -> std::cmp::Ordering {
    (other.urgent.cmp(&one.urgent))
        .then(other.priority.total_cmp(&one.priority))
        .then(one.since_s.total_cmp(&other.since_s))
}

fn may_have(station: &DispatchStation, request: &DispatchRequest) -> bool {
    station.available && !request.barred_stations.contains(&station.station)
}
