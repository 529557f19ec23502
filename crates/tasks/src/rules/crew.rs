//! The `[team.crew]` table of a scenario: the skills and areas that limit who gets what.
//!
//! It names no person, since every log of the site keeps the scenario.

use std::collections::BTreeSet;

use mindpace_text::InvalidSetting;
use mindpace_wire::{Presence, Task};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const MAX_CHOICES: usize = 100;
const MAX_NAME_CHARS: usize = 64;

/// What people choose from when they sign in.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct CrewSettings {
    /// Skills of people. A task that needs one goes only to someone who has signed in with it.
    pub skills: Vec<String>,
    /// Parts of the site. Someone who signs in for some areas gets no task of the others.
    pub areas: Vec<AreaSettings>,
    /// The stations at which a lead can sign in. Without any, a lead can at each.
    pub lead_stations: Vec<String>,
}

/// A part of the site. In its lists, a name that ends in `*` stands for all that begin alike.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct AreaSettings {
    /// What people call it.
    pub name: String,
    /// The names of its places.
    pub places: Vec<String>,
    /// The ids of its rovers.
    pub rovers: Vec<String>,
}

impl CrewSettings {
    /// Refuses names that are empty, long or repeated, and an area that holds nothing.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        check_names("team.crew.skills", self.skills.iter())?;
        check_names("team.crew.areas", self.areas.iter().map(|area| &area.name))?;
        self.areas.iter().try_for_each(|area| {
            let is_filled = !(area.places.is_empty() && area.rovers.is_empty());
            let allowed = "an area with places or rovers";
            InvalidSetting::unless(is_filled, "team.crew.areas", &area.name, allowed)
        })
    }

    /// Whether something that a task needs is a person's skill, and so not a rover's.
    pub fn is_skill(&self, need: &str) -> bool {
        self.skills.iter().any(|skill| is_same(skill, need))
    }

    /// Whether a lead can sign in at this station.
    pub fn admits_lead(&self, station: &str) -> bool {
        self.lead_stations.is_empty() || self.lead_stations.iter().any(|it| it == station)
    }
}

impl AreaSettings {
    fn holds(&self, task: &Task) -> bool {
        let is_among = |patterns: &[String], name: &str| {
            let name = folded(name);
            let fits = |pattern: &String| match pattern.strip_suffix('*') {
                Some(start) => name.starts_with(&start.trim_start().to_lowercase()),
                None => name == folded(pattern),
            };
            !name.is_empty() && patterns.iter().any(fits)
        };
        is_among(&self.places, &task.place) || is_among(&self.rovers, &task.rover_id)
    }
}

/// Whether the skills and areas of the person at a station let them have `task`. A simulated
/// operator, who never signs in, may have any.
pub fn may_take(crew: &CrewSettings, presence: &Presence, task: &Task) -> bool {
    if presence.person_id.is_empty() {
        return true;
    }
    let has = |need: &String| presence.skills.iter().any(|skill| is_same(skill, need));
    let is_skilled = (task.needs.iter()).all(|need| has(need) || !crew.is_skill(need));
    let mut areas = crew.areas.iter().filter(|area| area.holds(task)).peekable();
    is_skilled
        && (presence.areas.is_empty()
            || areas.peek().is_none()
            || areas.any(|area| presence.areas.contains(&area.name)))
}

fn check_names<'a>(
    key: &str,
    names: impl ExactSizeIterator<Item = &'a String>,
) -> Result<(), InvalidSetting> {
    InvalidSetting::check(&format!("the size of {key}"), names.len(), 0..=MAX_CHOICES)?;
    let mut seen = BTreeSet::new();
    for name in names {
        let fits = (1..=MAX_NAME_CHARS).contains(&name.trim().chars().count());
        let allowed = format!("a name of 1 to {MAX_NAME_CHARS} characters that is given once");
        InvalidSetting::unless(fits && seen.insert(folded(name)), key, name, &allowed)?;
    }
    Ok(())
}

fn folded(name: &str) -> String {
    name.trim().to_lowercase()
}

fn is_same(one: &str, other: &str) -> bool {
    folded(one) == folded(other)
}
