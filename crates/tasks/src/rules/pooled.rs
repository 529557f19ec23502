//! `pooled`: a request goes to a station that is free, and moves on if it is not answered there.

use mindpace_text::InvalidSetting;
use mindpace_wire::{
    DispatchOffer, DispatchPlan, DispatchRequest, DispatchStation, DispatchView, UnansweredRequest,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{DispatchRule, RuleSettings, may_have, most_pressing_first, wake_by};

/// The waits of the rule `pooled`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct PooledSettings {
    /// A request that is unanswered for this long moves on, as soon as another station is free.
    pub take_back_s: f64,
    /// For this long after losing a request, a station gets only what no other is free for.
    pub avoid_s: f64,
    /// The rest between an operator's last command and their next request.
    pub pause_s: f64,
    /// A request that has waited this long, or is urgent, also goes to an operator with work in hand.
    pub patience_s: f64,
}

impl Default for PooledSettings {
    fn default() -> Self {
        Self {
            take_back_s: 4.0,
            avoid_s: 20.0,
            pause_s: 1.5,
            patience_s: 60.0,
        }
    }
}

impl PooledSettings {
    pub(super) fn validate(&self) -> Result<(), InvalidSetting> {
        for (key, value, least) in [
            ("team.rule.pooled.take_back_s", self.take_back_s, 0.5),
            ("team.rule.pooled.avoid_s", self.avoid_s, 0.0),
            ("team.rule.pooled.pause_s", self.pause_s, 0.0),
            ("team.rule.pooled.patience_s", self.patience_s, 0.0),
        ] {
            InvalidSetting::check(key, value, least..=86_400.0)?;
        }
        Ok(())
    }
}

pub(super) struct Pooled(PooledSettings);

/// A station that could take a request, and how well.
struct Taker<'a> {
    station: &'a DispatchStation,
    is_free: bool,
    is_avoided: bool,
}

impl Taker<'_> {
    /// Lower is better. Among equals the one who has rested longest goes first, which shares the work.
    fn rank(&self) -> (bool, bool, f64) {
        let DispatchStation {
            last_command_s,
            last_taken_back_s,
            ..
        } = *self.station;
        let times_s = last_command_s.into_iter().chain(last_taken_back_s);
        let rested_since_s = times_s.fold(f64::NEG_INFINITY, f64::max);
        (!self.is_free, self.is_avoided, rested_since_s)
    }
}

/// Tells whether moments have come, and asks for a view at the first that has not.
struct Moments {
    now_s: f64,
    plan: DispatchPlan,
}

impl Moments {
    fn has_come(&mut self, time_s: f64) -> bool {
        if time_s > self.now_s {
            wake_by(&mut self.plan, time_s);
        }
        time_s <= self.now_s
    }
}

impl Pooled {
    pub(super) fn new(settings: &RuleSettings) -> Self {
        Self(settings.pooled.clone())
    }

    pub(super) fn plan(&self, view: &DispatchView) -> DispatchPlan {
        let mut moments = Moments {
            now_s: view.time_s,
            plan: DispatchPlan::default(),
        };
        let mut requests = self.overdue(view, &mut moments);
        requests.extend(view.waiting.iter().map(|request| (request, false)));
        if requests.is_empty() {
            return moments.plan;
        }
        requests.sort_by(|one, other| most_pressing_first(one.0, other.0));
        let mut takers = self.takers(view, &mut moments);
        for (request, is_held) in requests {
            if takers.is_empty() {
                break;
            }
            let presses = request.urgent || moments.has_come(request.since_s + self.0.patience_s);
            let suits = |taker: &Taker| {
                may_have(taker.station, request)
                    && (taker.is_free || presses)
                    && !(is_held && taker.is_avoided)
            };
            if let Some(index) = takers.iter().position(suits) {
                let (task_id, plan) = (request.task_id, &mut moments.plan);
                let station = takers.remove(index).station.station.clone();
                plan.take_back_task_ids.extend(is_held.then_some(task_id));
                plan.offers.push(DispatchOffer { task_id, station });
            }
        }
        offer_urgent(view, &mut moments.plan);
        moments.plan
    }

    /// The requests that have gone unanswered for too long, each marked as held by a station.
    fn overdue<'a>(
        &self,
        view: &'a DispatchView,
        moments: &mut Moments,
    ) -> Vec<(&'a DispatchRequest, bool)> {
        let is_overdue = |held: &&UnansweredRequest| {
            let since_s = held.shown_s.unwrap_or(held.offered_s);
            !held.pinned && moments.has_come(since_s + self.0.take_back_s)
        };
        let held = view.stations.iter().flat_map(|station| &station.unanswered);
        let requests = held.filter(is_overdue).flat_map(|held| &held.request);
        requests.map(|request| (request, true)).collect()
    }

    /// The stations that await no answer, the best first.
    fn takers<'a>(&self, view: &'a DispatchView, moments: &mut Moments) -> Vec<Taker<'a>> {
        let mut takers = Vec::new();
        for station in &view.stations {
            if !station.available || !station.unanswered.is_empty() {
                continue;
            }
            let rested_s = station.last_command_s.map(|it| it + self.0.pause_s);
            let mut ready_s = station.next_slot_s.into_iter().chain(rested_s);
            // An operator who has acted since is back, whatever kept them.
            let lost_s = station.last_taken_back_s;
            let lost_s = lost_s.filter(|&lost_s| station.last_command_s < Some(lost_s));
            takers.push(Taker {
                station,
                is_free: station.tasks_in_hand == 0 && ready_s.all(|it| moments.has_come(it)),
                is_avoided: lost_s.is_some_and(|it| !moments.has_come(it + self.0.avoid_s)),
            });
        }
        takers.sort_by(|one, other| {
            let ((a, b, one_s), (c, d, other_s)) = (one.rank(), other.rank());
            (a, b).cmp(&(c, d)).then(one_s.total_cmp(&other_s))
        });
        takers
    }
}

/// Keeps an urgent request from waiting behind ordinary ones that have gone unanswered.
pub(super) fn offer_urgent(view: &DispatchView, plan: &mut DispatchPlan) {
    for request in view.waiting.iter().filter(|request| request.urgent) {
        let takes = |station: &&DispatchStation| {
            let mut held = station.unanswered.iter().flat_map(|held| &held.request);
            let concerns = |offer: &DispatchOffer| {
                offer.task_id == request.task_id || offer.station == station.station
            };
            may_have(station, request)
                && !held.any(|held| held.urgent)
                && !plan.offers.iter().any(concerns)
        };
        if let Some(station) = view.stations.iter().find(takes) {
            plan.offers.push(DispatchOffer {
                task_id: request.task_id,
                station: station.station.clone(),
            });
        }
    }
}

impl DispatchRule for Pooled {
    fn propose(&mut self, view: &DispatchView) -> Result<DispatchPlan, String> {
        Ok(self.plan(view))
    }
}
