//! The `[operator]` table of a scenario, and files of operators.

use std::{collections::BTreeSet, path::Path};

use mindpace_text::{Error, InvalidSetting, Table};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const MAX_OPERATORS: usize = 10_000;
/// What spreadsheets call a row that is computed from the others.
const SUMMARY_ROWS: [&str; 6] = ["total", "totals", "grand total", "sum", "mean", "average"];

/// A simulated operator. The first five keys tell people apart. The others are the constants of
/// the reference model: change them only to see whether a result depends on them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct OperatorSettings {
    /// Names the operator in results.
    pub name: String,
    /// Multiplies every duration; below 1 is quick.
    pub pace: f64,
    /// How far a full P300 stands out from the background, in standard deviations of the score.
    pub dprime: f64,
    /// The chance of overlooking a message while fully engaged.
    pub lapse: f64,
    /// The share of the time spent distracted.
    pub distracted_share: f64,
    /// The chance of overlooking a message even at rest. At 1 the operator notices nothing.
    pub resting_lapse: f64,
    /// The share by which work slows when the operator is always busy.
    pub strain: f64,
    /// The mean length of a distraction.
    pub distraction_s: f64,
    /// Multiplies every duration during a distraction.
    pub distraction_slowdown: f64,
    /// The time in which engagement falls to 1/e after work, at a pace of 1.
    pub disengagement_s: f64,
    /// The share of the P300 that full engagement takes away.
    pub p300_suppression: f64,
    /// The σ of the lognormal spread of durations.
    pub spread: f64,
    /// The share of otherwise idle time that goes to work which the console cannot see.
    pub side_work_share: f64,
    /// The mean length of a piece of side work.
    pub side_work_s: f64,
    /// How far the modelled workload index stands out while the operator is occupied, in standard
    /// deviations.
    pub workload_dprime: f64,
    /// Each reading of that index is replaced by a random earlier one, and so tells nothing.
    pub workload_shuffled: bool,
}

impl Default for OperatorSettings {
    fn default() -> Self {
        Self {
            name: "simulated".into(),
            pace: 0.9,
            dprime: 2.2,
            lapse: 0.08,
            distracted_share: 0.1,
            resting_lapse: 0.0,
            strain: 0.5,
            distraction_s: 60.0,
            distraction_slowdown: 1.5,
            disengagement_s: 4.0,
            p300_suppression: 0.4,
            spread: 0.35,
            side_work_share: 0.0,
            side_work_s: 30.0,
            workload_dprime: 1.15,
            workload_shuffled: false,
        }
    }
}

impl OperatorSettings {
    /// Refuses values that are out of range.
    pub fn validate(&self) -> Result<(), InvalidSetting> {
        for (key, value, range) in [
            ("operator.pace", self.pace, 0.01..=100.0),
            ("operator.dprime", self.dprime, 0.0..=20.0),
            ("operator.lapse", self.lapse, 0.0..=1.0),
            (
                "operator.distracted_share",
                self.distracted_share,
                0.0..=1.0,
            ),
            ("operator.resting_lapse", self.resting_lapse, 0.0..=1.0),
            ("operator.strain", self.strain, 0.0..=10.0),
            ("operator.distraction_s", self.distraction_s, 1.0..=86_400.0),
            (
                "operator.distraction_slowdown",
                self.distraction_slowdown,
                1.0..=10.0,
            ),
            (
                "operator.disengagement_s",
                self.disengagement_s,
                0.01..=3600.0,
            ),
            (
                "operator.p300_suppression",
                self.p300_suppression,
                0.0..=1.0,
            ),
            ("operator.spread", self.spread, 0.0..=2.0),
            ("operator.side_work_share", self.side_work_share, 0.0..=0.95),
            ("operator.side_work_s", self.side_work_s, 1.0..=86_400.0),
            ("operator.workload_dprime", self.workload_dprime, 0.0..=20.0),
        ] {
            InvalidSetting::check(key, value, range)?;
        }
        Ok(())
    }

    /// Reads a CSV file with the columns `name`, `pace`, `dprime`, `lapse` and `distracted_share`,
    /// in any order. Each operator has the model's constants from `self`.
    pub fn load_table(&self, path: &Path) -> Result<Vec<Self>, Error> {
        type Field = fn(&mut OperatorSettings) -> &mut f64;
        let mut table = Table::open(path)?;
        let name = table.require("name")?;
        let numbers: [(usize, Field); 4] = [
            (table.require("pace")?, |operator| &mut operator.pace),
            (table.require("dprime")?, |operator| &mut operator.dprime),
            (table.require("lapse")?, |operator| &mut operator.lapse),
            (table.require("distracted_share")?, |operator| {
                &mut operator.distracted_share
            }),
        ];
        let (mut operators, mut names) = (Vec::new(), BTreeSet::new());
        while let Some(row) = table.next_row()? {
            let mut operator = Self {
                name: row.text(name).into(),
                ..self.clone()
            };
            if operator.name.is_empty() || !names.insert(operator.name.clone()) {
                return Err(row.error(name, "give each operator a name of their own"));
            }
            let word = operator.name.trim_end_matches(':').to_lowercase();
            if SUMMARY_ROWS.contains(&word.as_str()) {
                return Err(row.error(
                    name,
                    "this may sum up the other rows; delete it, or rename it if it is an operator",
                ));
            }
            if operators.len() == MAX_OPERATORS {
                return Err(row.error(
                    name,
                    &format!("a file holds at most {MAX_OPERATORS} operators"),
                ));
            }
            for (column, field) in numbers {
                *field(&mut operator) = row.number(column)?;
                operator
                    .validate()
                    .map_err(|error| row.error(column, &error.to_string()))?;
            }
            operators.push(operator);
        }
        if operators.iter().any(|operator| !operator.name.is_ascii()) {
            table.check_encoding()?;
        }
        if operators.is_empty() {
            return Err(Error::Invalid {
                origin: path.display().to_string(),
                line: None,
                problem: "it has no operators: add a row below the header".into(),
            });
        }
        Ok(operators)
    }
}
