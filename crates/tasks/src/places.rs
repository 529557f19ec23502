//! The named places that tasks lead to.
//!
//! A step names a place by its number, which is quick to look up, and the task keeps the name,
//! which still means the same place after the scenario has changed.

use std::collections::BTreeMap;

use mindpace_wire::{Site, Task, TaskOrigin, TaskStep, task_step::Kind};

use crate::{Refusal, kinds::folded, steps::numbered_place};

/// The number of each place, by its name.
pub(crate) struct PlaceNumbers(BTreeMap<String, u32>);

fn reach(number: u32) -> TaskStep {
    TaskStep {
        kind: Some(Kind::ReachPlace(number)),
    }
}

impl PlaceNumbers {
    pub(crate) fn new(site: &Site) -> Self {
        let names = site.places.iter().map(|place| folded(&place.name));
        Self(names.zip(1..).collect())
    }

    /// Makes a task lead to the place of this name: in place of a landmark that was to be chosen,
    /// or of the lander if the place is a charger, or else before its other steps.
    pub(crate) fn lead_to(&self, task: &mut Task, name: &str, site: &Site) -> Result<(), Refusal> {
        let number = self.0.get(&folded(name)).copied().unwrap_or(0);
        let place = numbered_place(number, site).ok_or(Refusal::UnknownPlace(name.into()))?;
        task.place.clone_from(&place.name);
        let mut is_used = false;
        for index in 0..task.steps.len() {
            let following = task.steps.get(index + 1).and_then(|step| step.kind);
            let gives_way = match task.steps[index].kind {
                Some(Kind::ReachLandmark(0)) => true,
                Some(Kind::ReachLander(_)) => {
                    place.charger && matches!(following, Some(Kind::Recharge(_)))
                }
                _ => false,
            };
            if gives_way {
                (task.steps[index], is_used) = (reach(number), true);
            }
        }
        if !is_used {
            task.steps.insert(0, reach(number));
        }
        Ok(())
    }

    /// Gives a stored task's steps the numbers that their places have on this site. A place that is
    /// gone gets 0, and a charger that was only chosen for the task is chosen anew.
    pub(crate) fn renumber(&self, task: &mut Task) {
        let number = self.0.get(&folded(&task.place)).copied().unwrap_or(0);
        let is_routine = task.origin() == TaskOrigin::LowEnergy;
        for index in 0..task.steps.len() {
            let following = task.steps.get(index + 1).and_then(|step| step.kind);
            let recharges = matches!(following, Some(Kind::Recharge(_)));
            if let Some(Kind::ReachPlace(_)) = task.steps[index].kind {
                task.steps[index] = reach(number);
                if recharges && (index > 0 || number == 0 || is_routine) {
                    task.steps[index].kind = Some(Kind::ReachLander(true));
                    task.steps_done = task.steps_done.min(index as u32);
                }
            }
        }
    }
}
