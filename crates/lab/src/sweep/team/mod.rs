//! Dispatch rules compared over the simulated shifts of teams.

mod waits;

use std::sync::OnceLock;

use mindpace_fleet::roster;
use mindpace_pacing::Connect;
use mindpace_sim::{
    driver::{
        Stage,
        team::{TeamRecord, TeamShift},
    },
    operator::OperatorSettings,
    world,
};
use mindpace_tasks::rules::{ConnectRule, RuleName};
use mindpace_text::InvalidSetting;
use rayon::prelude::*;

pub use self::waits::{TeamMeans, TeamRow};
use super::{Axis, MAX_TASKS, Phase, Progress, grid};
use crate::{Error, Scenario};

/// Every wait of a sweep is held in memory, at eight bytes each.
const MAX_REQUESTS: usize = 100_000_000;

/// What a sweep is to run: every rule, at every point of the grid, for every team and seed.
#[derive(Clone)]
#[non_exhaustive]
pub struct TeamSweepPlan {
    /// What all shifts have in common. It needs a `[team]`, and `tasks.limit` is the number of
    /// requests in a shift.
    pub scenario: Scenario,
    /// The rules to compare. Without any, it is the scenario's.
    pub rules: Vec<RuleName>,
    /// Consecutive operators make a team. The last team is filled up with the first operators.
    pub operators: Vec<OperatorSettings>,
    /// The mean time between requests.
    pub gap_s: f64,
    /// The number of shifts that each team works in each condition.
    pub seeds: u32,
    /// The keys of the scenario to vary.
    pub axes: Vec<Axis>,
    /// Reaches `grpc:URL` policies.
    pub connect: Option<Connect>,
    /// Reaches `grpc:URL` rules.
    pub connect_rule: Option<ConnectRule>,
}

/// What came of a sweep of teams.
#[non_exhaustive]
pub struct TeamOutcome {
    /// The figures of each condition that ran to its end.
    pub means: TeamMeans,
    /// Why each other condition has none.
    pub failures: Vec<Error>,
}

/// One point of the grid, with a shift for each team.
struct Point {
    label: String,
    stage: Stage,
    shifts: Vec<TeamShift>,
}

impl TeamSweepPlan {
    /// Ten shifts of a team of the scenario's own operator, with a request every 8 s on average.
    pub fn new(mut scenario: Scenario) -> Self {
        scenario.tasks.limit.get_or_insert(300);
        Self {
            rules: Vec::new(),
            operators: vec![scenario.operator.clone()],
            scenario,
            gap_s: 8.0,
            seeds: 10,
            axes: Vec::new(),
            connect: None,
            connect_rule: None,
        }
    }

    /// Runs every shift. The result does not depend on the number of threads.
    pub fn run(&self, progress: &dyn Progress) -> Result<TeamOutcome, Error> {
        self.scenario.check()?;
        InvalidSetting::check("--gap", self.gap_s, 0.1..=600.0)?;
        let variants = grid::variants(&self.axes)?;
        let points = variants.iter().map(|variant| self.point(variant));
        let points = points.collect::<Result<Vec<Point>, _>>()?;
        let rules = match &self.rules[..] {
            [] => vec![None],
            rules => rules.iter().map(Some).collect(),
        };
        self.check_size(&points, rules.len())?;
        let teams: usize = points.iter().map(|point| point.shifts.len()).sum();
        progress.begin(Phase::Simulating, teams * rules.len() * self.seeds as usize);

        let (mut conditions, mut failures) = (Vec::new(), Vec::new());
        for (rule, point) in rules
            .iter()
            .flat_map(|&rule| points.iter().map(move |it| (rule, it)))
        {
            let rule = rule.unwrap_or(&point.shifts[0].team.dispatch);
            match self.run_condition(rule, point, progress) {
                Ok(records) => conditions.push((rule.to_string(), point.label.clone(), records)),
                Err(cause) => failures.push(Error::NoTeamFigures {
                    condition: format!("{rule} {}", point.label).trim().into(),
                    cause,
                }),
            }
        }
        let means = TeamMeans::of(conditions, self.operators.len(), self.seeds);
        Ok(TeamOutcome { means, failures })
    }

    fn point(&self, variant: &grid::Variant) -> Result<Point, Error> {
        let with = |operator: &OperatorSettings| {
            let mut scenario = self.scenario.clone();
            scenario.operator = operator.clone();
            variant.apply(scenario)
        };
        let operators = self.operators.iter().map(|it| Ok(with(it)?.operator));
        let operators = operators.collect::<Result<Vec<_>, Error>>()?;
        let scenario = variant.apply(self.scenario.clone())?;
        let team = scenario.team.as_ref().ok_or(Error::NoTeam)?;
        let dispatch = |scenario: &Scenario| scenario.team.as_ref().map(|it| it.dispatch.clone());
        if !self.rules.is_empty() && dispatch(&scenario) != dispatch(&self.scenario) {
            return Err(Error::RuleAsAxis);
        }
        if scenario.tasks.limit.is_none_or(|limit| limit > MAX_TASKS) {
            return Err(Error::TooManyTasks { most: MAX_TASKS });
        }
        let size = team.stations.len();
        let shift = |first: usize| {
            let members = operators.iter().cycle().skip(first).take(size);
            let mut shift = TeamShift::new(team.clone(), members.cloned().collect());
            (shift.pacing, shift.tasks) = (scenario.pacing.clone(), scenario.tasks.clone());
            (shift.connect, shift.connect_rule) = (self.connect.clone(), self.connect_rule.clone());
            // No two teams meet the same requests.
            shift.seed = scenario.seed.wrapping_add((first as u64) << 32);
            shift.gap_s = self.gap_s;
            shift
        };
        let (site, rovers) = (&scenario.site, &scenario.rovers);
        let ground = world::site(site, rovers, &scenario.world, scenario.seed);
        Ok(Point {
            label: variant.label(),
            stage: Stage::new(ground, roster(rovers, site)?, scenario.world.clone()),
            shifts: (0..operators.len()).step_by(size).map(shift).collect(),
        })
    }

    fn check_size(&self, points: &[Point], rules: usize) -> Result<(), Error> {
        let shifts = points.iter().flat_map(|point| &point.shifts);
        let each: usize = shifts.map(|it| it.tasks.limit.unwrap_or(0) as usize).sum();
        match each
            .saturating_mul(rules)
            .saturating_mul(self.seeds as usize)
        {
            0 => Err(Error::NoShifts),
            requests => {
                let key = "the number of requests in all shifts";
                Ok(InvalidSetting::check(key, requests, 1..=MAX_REQUESTS)?)
            }
        }
    }

    /// The records by team, then by seed, or why some shift has none.
    fn run_condition(
        &self,
        rule: &RuleName,
        point: &Point,
        progress: &dyn Progress,
    ) -> Result<Vec<TeamRecord>, String> {
        let (seeds, failure) = (self.seeds as usize, OnceLock::new());
        let run = |index: usize| {
            let mut shift = point.shifts[index / seeds].clone();
            shift.team.dispatch = rule.clone();
            shift.seed = shift.seed.wrapping_add((index % seeds) as u64);
            let outcome = failure.get().is_none().then(|| shift.run(&point.stage));
            progress.advance();
            outcome?
                .map_err(|error| failure.set(error.to_string()))
                .ok()
        };
        let shifts = (0..point.shifts.len() * seeds).into_par_iter();
        let records = shifts.with_max_len(1).filter_map(run).collect();
        failure.into_inner().map_or(Ok(records), Err)
    }
}
