//! `grpc:URL`: a rule in another process. This crate has no sockets, so its caller connects.

use std::collections::{BTreeMap, BTreeSet};

use mindpace_wire::{DispatchPlan, DispatchView};

use super::{DispatchRule, RuleSettings, may_have, pooled::Pooled, wake_by};

/// A rule that asks to be woken sooner than this is woken after this.
const LEAST_SLEEP_S: f64 = 0.001;
/// A rule that asks to be woken in the past is woken after this.
const LATE_SLEEP_S: f64 = 0.1;

/// Gives a rule its parameters, and fails if it leaves requests waiting.
pub(super) struct Supervised {
    rule: Option<Box<dyn DispatchRule>>,
    parameters: BTreeMap<String, f64>,
    neglect_s: f64,
    yardstick: Pooled,
    /// When `pooled` would first have made an offer, since the rule's last.
    passed_over_s: Option<f64>,
}

impl Supervised {
    pub(super) fn new(rule: Option<Box<dyn DispatchRule>>, settings: &RuleSettings) -> Self {
        Self {
            rule,
            parameters: settings.parameters.clone(),
            neglect_s: settings.neglect_s,
            yardstick: Pooled::new(settings),
            passed_over_s: None,
        }
    }
}

impl DispatchRule for Supervised {
    fn propose(&mut self, view: &DispatchView) -> Result<DispatchPlan, String> {
        let now_s = view.time_s;
        let rule = self.rule.as_mut();
        let rule = rule.ok_or("rules in other processes cannot be reached from here")?;
        let mut plan = rule.propose(&DispatchView {
            parameters: self.parameters.clone(),
            ..view.clone()
        })?;
        plan.wake_s = plan.wake_s.map(|wake_s| match wake_s > now_s {
            true => wake_s.max(now_s + LEAST_SLEEP_S),
            false => now_s + LATE_SLEEP_S,
        });
        let is_neglectful = |since_s: f64| since_s + self.neglect_s <= now_s;
        if !plan.offers.is_empty() {
            self.passed_over_s = None;
        } else if self.passed_over_s.is_some_and(is_neglectful) {
            return Err("it leaves requests waiting while stations are free".into());
        } else if view.waiting.is_empty() {
            self.passed_over_s = None;
        } else {
            let pooled = self.yardstick.plan(view);
            if pooled.offers.len() > pooled.take_back_task_ids.len() {
                self.passed_over_s.get_or_insert(now_s);
            }
            let neglected_s = self.passed_over_s.map(|since_s| since_s + self.neglect_s);
            if let Some(wake_s) = neglected_s.or(pooled.wake_s) {
                wake_by(&mut plan, wake_s);
            }
        }
        Ok(plan)
    }
}

/// Says what is wrong with a plan that `view` does not allow.
pub fn check_plan(view: &DispatchView, plan: &DispatchPlan) -> Result<(), String> {
    if plan.wake_s.is_some_and(|wake_s| !wake_s.is_finite()) {
        return Err("its wake_s is not finite".into());
    }
    let mut loose = BTreeMap::from_iter(view.waiting.iter().map(|it| (it.task_id, it)));
    let held = view.stations.iter().flat_map(|station| &station.unanswered);
    let held = held.filter(|held| !held.pinned).flat_map(|it| &it.request);
    let held = BTreeMap::from_iter(held.map(|request| (request.task_id, request)));
    for id in BTreeSet::from_iter(&plan.take_back_task_ids) {
        let refusal = || format!("it took back task {id}, which is not unanswered or is pinned");
        loose.insert(*id, held.get(id).ok_or_else(refusal)?);
    }
    for offer in &plan.offers {
        let id = offer.task_id;
        let request = loose.remove(&id);
        let request =
            request.ok_or_else(|| format!("it offered task {id}, which does not wait"))?;
        let station = view.stations.iter().find(|it| it.station == offer.station);
        if !station.is_some_and(|station| may_have(station, request)) {
            return Err(format!(
                "it offered task {id} to a station that is unknown, unavailable or barred"
            ));
        }
    }
    Ok(())
}
