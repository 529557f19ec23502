//! `readiness`: a request goes to the operator who is likeliest to answer it at once, and moves on
//! as soon as another is much likelier to.

use std::collections::BTreeMap;

use mindpace_text::InvalidSetting;
use mindpace_wire::{DispatchOffer, DispatchPlan, DispatchRequest, DispatchStation, DispatchView};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Availability, DispatchRule, may_have, most_pressing_first, pooled::offer_urgent, wake_by,
};

/// Beliefs change with time alone, so the rule looks again this often while a request is open.
const REVIEW_S: f64 = 0.5;
/// A station that has had a request for this long, whatever the cause, will hardly answer it soon.
const STALLED_AFTER_S: f64 = 15.0;
const STALLED_CHANCE: f64 = 0.1;
/// An operator with a task in hand counts as having this chance of answering soon.
const BUSY_CHANCE: f64 = 0.4;

/// The settings of the rule `readiness`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ReadinessSettings {
    /// The share of an operator's idle time that side work is taken to fill, until it is learned.
    pub side_work_share: f64,
    /// A request moves on once another operator's chance of answering is higher by this much.
    pub move_margin: f64,
    /// A request stays with an operator for at least this long after it is shown.
    pub least_stay_s: f64,
}

impl Default for ReadinessSettings {
    fn default() -> Self {
        Self {
            side_work_share: 0.25,
            move_margin: 0.15,
            least_stay_s: 2.0,
        }
    }
}

impl ReadinessSettings {
    pub(super) fn validate(&self) -> Result<(), InvalidSetting> {
        for (key, value, range) in [
            ("side_work_share", self.side_work_share, 0.001..=0.95),
            ("move_margin", self.move_margin, 0.0..=1.0),
            ("least_stay_s", self.least_stay_s, 0.5..=86_400.0),
        ] {
            InvalidSetting::check(&format!("team.rule.readiness.{key}"), value, range)?;
        }
        Ok(())
    }
}

/// What is believed of one station's operator, and the view of it from which that follows.
struct Watched {
    availability: Availability,
    last: DispatchStation,
}

impl Watched {
    fn update(&mut self, station: &DispatchStation, now_s: f64) {
        let (availability, last) = (&mut self.availability, &self.last);
        if station.tasks_in_hand > last.tasks_in_hand
            || station.last_command_s != last.last_command_s
        {
            availability.note_action(now_s, station.tasks_in_hand > 0);
        } else if station.tasks_in_hand == 0 && last.tasks_in_hand > 0 {
            availability.note_empty_hands(now_s);
        }
        if station.unanswered.iter().any(|it| it.shown_s.is_some()) {
            availability.note_message(now_s);
        } else {
            availability.note_withdrawal(now_s);
        }
        if let Some(index) = station
            .workload
            .filter(|_| station.workload_s != last.workload_s)
        {
            availability.note_index(now_s, index);
        }
        self.last.clone_from(station);
    }
}

pub(super) struct Readiness {
    settings: ReadinessSettings,
    stations: BTreeMap<String, Watched>,
}

impl Readiness {
    pub(super) fn new(settings: &ReadinessSettings) -> Self {
        Self {
            settings: settings.clone(),
            stations: BTreeMap::new(),
        }
    }

    fn watch(&mut self, view: &DispatchView) {
        for station in &view.stations {
            if !station.available {
                // Whoever comes back may be another person.
                self.stations.remove(&station.station);
                continue;
            }
            let watched = self
                .stations
                .entry(station.station.clone())
                .or_insert_with(|| Watched {
                    availability: Availability::new(self.settings.side_work_share),
                    last: DispatchStation::default(),
                });
            watched.update(station, view.time_s);
        }
    }

    /// The chance that a station's operator answers soon the request that they have, or would get.
    fn chance(&self, station: &DispatchStation, now_s: f64) -> f64 {
        match self.stations.get(&station.station) {
            Some(_) if station.tasks_in_hand > 0 => BUSY_CHANCE,
            Some(watched) => watched.availability.answer_chance(now_s),
            None => 0.0,
        }
    }
}

impl DispatchRule for Readiness {
    fn propose(&mut self, view: &DispatchView) -> Result<DispatchPlan, String> {
        self.watch(view);
        let (now_s, settings, mut plan) = (view.time_s, &self.settings, DispatchPlan::default());
        // Each request, with its chance where it is if a station has it.
        let mut requests: Vec<(&DispatchRequest, Option<f64>)> =
            view.waiting.iter().map(|request| (request, None)).collect();
        let mut takers = Vec::new();
        for station in &view.stations {
            let chance = self.chance(station, now_s);
            for held in station.unanswered.iter().filter(|held| !held.pinned) {
                wake_by(&mut plan, now_s + REVIEW_S);
                let stayed_s = now_s - held.shown_s.unwrap_or(held.offered_s);
                let chance = if stayed_s > STALLED_AFTER_S {
                    chance.min(STALLED_CHANCE)
                } else {
                    chance
                };
                let request = held
                    .request
                    .as_ref()
                    .filter(|_| stayed_s >= settings.least_stay_s);
                requests.extend(request.map(|request| (request, Some(chance))));
            }
            match station.next_slot_s.filter(|&slot_s| slot_s > now_s) {
                _ if !station.unanswered.is_empty() => {}
                Some(slot_s) if !view.waiting.is_empty() => wake_by(&mut plan, slot_s),
                Some(_) => {}
                None => takers.push((station, chance)),
            }
        }
        takers.sort_by(|one, other| other.1.total_cmp(&one.1));
        requests.sort_by(|one, other| most_pressing_first(one.0, other.0));
        for (request, chance_there) in requests {
            let needed = chance_there.map_or(0.0, |chance| chance + settings.move_margin);
            let suits =
                |&(station, chance): &(_, f64)| may_have(station, request) && chance >= needed;
            let Some(index) = takers.iter().position(suits) else {
                wake_by(&mut plan, now_s + REVIEW_S);
                continue;
            };
            let (task_id, station) = (request.task_id, takers.remove(index).0.station.clone());
            plan.take_back_task_ids
                .extend(chance_there.map(|_| task_id));
            plan.offers.push(DispatchOffer { task_id, station });
        }
        offer_urgent(view, &mut plan);
        Ok(plan)
    }
}
