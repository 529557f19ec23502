//! The flags that give a scenario a team.

use std::str::FromStr;

use anyhow::bail;
use mindpace_nodes::Scenario;
use mindpace_tasks::team::TeamSettings;
use mindpace_wire::Operator;

const MAX_COUNTED: usize = 200;

/// The stations that `--team` names. None stands for the scenario's, or the usual three.
#[derive(Clone)]
struct Stations(Option<Vec<String>>);

impl FromStr for Stations {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let names = match text.parse::<usize>() {
            _ if text.is_empty() => return Ok(Self(None)),
            Ok(count @ 1..=MAX_COUNTED) => {
                let further = (4..).map(|number| format!("station-{number}"));
                let usual = TeamSettings::default().stations.into_iter();
                usual.chain(further).take(count).collect()
            }
            Err(_) if text.contains(',') => {
                let names = text.split(',').map(str::trim).filter(|it| !it.is_empty());
                names.map(String::from).collect()
            }
            _ => {
                return Err(format!(
                    "give a number from 1 to {MAX_COUNTED}, or ids with commas as in north,south; a scenario goes before --team"
                ));
            }
        };
        Ok(Self(Some(names)))
    }
}

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Team")]
pub(crate) struct TeamFlags {
    /// Several stations share the work: how many, or their ids with commas [default: north,south,relief]
    #[arg(long, value_name = "STATIONS", num_args = 0..=1, default_missing_value = "")]
    team: Option<Stations>,
    /// A station of the team whose operator is simulated; can be repeated
    #[arg(long, value_name = "ID")]
    simulate: Vec<String>,
}

impl TeamFlags {
    /// Overrides the scenario. `chosen` is what `--operator` says, which holds for every station.
    /// Returns whether the flags made the team and left open who is simulated.
    pub(crate) fn apply(
        &self,
        scenario: &mut Scenario,
        chosen: Option<Operator>,
    ) -> anyhow::Result<bool> {
        let is_new = self.team.is_some() && scenario.team.is_none();
        if let Some(Stations(stations)) = &self.team {
            let team = scenario.team.get_or_insert_default();
            if let Some(stations) = stations {
                team.stations.clone_from(stations);
                team.simulated.retain(|it| stations.contains(it));
            }
        }
        match &mut scenario.team {
            None if !self.simulate.is_empty() => {
                bail!("--simulate needs a scenario with a [team], or --team")
            }
            Some(team) if chosen.is_some() || !self.simulate.is_empty() => {
                team.simulated.clone_from(&self.simulate);
                Ok(false)
            }
            _ => Ok(is_new),
        }
    }
}
