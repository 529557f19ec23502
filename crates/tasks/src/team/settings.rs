//! The `[team]` table of a scenario, and what a dispatcher or a station is told besides.

use std::{collections::BTreeSet, fmt};

use mindpace_text::InvalidSetting;
use mindpace_wire::{DISPATCHER, Id};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::rules::{ConnectRule, CrewSettings, RuleName, RuleSettings};

/// Four times the largest team that was measured.
const MAX_STATIONS: usize = 200;

/// Several stations that share the site's tasks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct TeamSettings {
    /// The ids of the stations.
    pub stations: Vec<String>,
    /// Those of them whose operator is simulated at the start.
    pub simulated: Vec<String>,
    /// Who gets which request: `pooled`, `own` or `grpc:URL`.
    #[schemars(with = "String")]
    pub dispatch: RuleName,
    /// A station loses a rover, and its task, once that has waited this long for the operator.
    pub lease_s: f64,
    /// The parameters of the dispatch rules.
    pub rule: RuleSettings,
    /// The skills and areas that limit who gets what.
    pub crew: CrewSettings,
}

impl Default for TeamSettings {
    fn default() -> Self {
        Self {
            stations: ["north", "south", "relief"].map(String::from).into(),
            simulated: Vec::new(),
            dispatch: RuleName::default(),
            lease_s: 300.0,
            rule: RuleSettings::default(),
            crew: CrewSettings::default(),
        }
    }
}

impl TeamSettings {
    /// A team of these stations, with the default settings.
    pub fn of(stations: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            stations: stations.into_iter().map(Into::into).collect(),
            ..Self::default()
        }
    }

    /// Refuses values that are out of range, and stations that are repeated or unknown.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        let count = self.stations.len();
        InvalidSetting::check("the size of team.stations", count, 1..=MAX_STATIONS)?;
        let mut seen = BTreeSet::new();
        for station in &self.stations {
            // A station names a folder, and some file systems take `North` for `north`.
            let folded = station.to_lowercase();
            let fits = station.parse::<Id>().is_ok() && folded != DISPATCHER && seen.insert(folded);
            let allowed =
                "an id of letters, digits, '-' and '_' that is given once, and not `dispatcher`";
            InvalidSetting::unless(fits, "team.stations", station, allowed)?;
        }
        for (key, stations) in [
            ("team.simulated", &self.simulated),
            ("team.crew.lead_stations", &self.crew.lead_stations),
        ] {
            if let Some(unknown) = stations.iter().find(|station| !self.has_station(station)) {
                return Err(InvalidSetting::new(key, unknown, "one of team.stations"));
            }
        }
        InvalidSetting::check("team.lease_s", self.lease_s, 5.0..=86_400.0)?;
        self.rule.validate()?;
        self.crew.validate()
    }

    /// Whether this station belongs to the team.
    pub fn has_station(&self, station: &str) -> bool {
        self.stations.iter().any(|listed| listed == station)
    }
}

/// What makes a task book part of a team: the dispatcher's if its station is
/// [`DISPATCHER`], and else that of one of the stations.
#[derive(Clone)]
pub struct TeamSetup {
    pub(super) settings: TeamSettings,
    pub(super) rover_count: usize,
    pub(super) speed: f64,
    pub(super) instance_id: u64,
    /// Another dispatcher may exist.
    pub(super) is_contested: bool,
    pub(super) connect: Option<ConnectRule>,
}

impl TeamSetup {
    /// How many stations it has.
    pub(crate) fn size(&self) -> usize {
        self.settings.stations.len()
    }

    /// A team with validated settings, whose scenario lists this many rovers. Its dispatcher takes
    /// itself for the only one, as it is within one process, and so is in charge at once.
    pub fn new(settings: &TeamSettings, rover_count: usize) -> Self {
        Self {
            settings: settings.clone(),
            rover_count,
            speed: 1.0,
            instance_id: 1,
            is_contested: false,
            connect: None,
        }
    }

    /// Sets the site seconds per real second. Beats and timeouts are in real seconds, since a network
    /// gets no faster when a simulation does.
    pub fn with_speed(self, speed: f64) -> Self {
        Self { speed, ..self }
    }

    /// Tells this start of a dispatcher or a station's scheduler from every other, which one that
    /// can be restarted needs. Draw `instance_id` at random.
    pub fn with_instance_id(self, instance_id: u64) -> Self {
        Self {
            instance_id: instance_id.max(1),
            ..self
        }
    }

    /// The same, where other dispatchers may exist. One is then in charge only while it has the votes.
    pub fn contested(self, instance_id: u64) -> Self {
        Self {
            is_contested: true,
            ..self.with_instance_id(instance_id)
        }
    }

    /// Gives the way to `grpc:URL` rules. Without it they fail, and `pooled` stands in.
    pub fn with_rule_connector(self, connect: ConnectRule) -> Self {
        Self {
            connect: Some(connect),
            ..self
        }
    }

    /// The scenario's `[team]`.
    pub fn settings(&self) -> &TeamSettings {
        &self.settings
    }
}

impl fmt::Debug for TeamSetup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut setup = f.debug_struct("TeamSetup");
        setup
            .field("settings", &self.settings)
            .finish_non_exhaustive()
    }
}

/// Two are equal if they describe the same team.
impl PartialEq for TeamSetup {
    fn eq(&self, other: &Self) -> bool {
        (&self.settings, self.rover_count) == (&other.settings, other.rover_count)
    }
}
