//! Policies compared over simulated shifts in virtual time, on all of rayon's threads.

mod grid;
mod means;
mod onlooker;
mod progress;
mod scoring;
pub mod team;
mod work;

use std::{collections::BTreeSet, sync::OnceLock};

use mindpace_eeg::OpenOptions;
use mindpace_fleet::{read_map, roster};
use mindpace_pacing::{Connect, PacingSettings, PolicyName, Sweep, SweepRun, policy_failure};
use mindpace_sim::{
    driver::{self, Record, Scores, Shift, Stage},
    operator::OperatorSettings,
    world,
};
use mindpace_tasks::{Autonomy, ListedJobs, TaskSettings};
use mindpace_wire::event::What;
use rayon::prelude::*;

pub use self::{
    grid::Axis,
    means::{Means, Row},
    progress::{Phase, Progress},
    scoring::Control,
};
use self::{onlooker::Onlooker, scoring::Scoring, work::ShiftWork};
use crate::{Error, Scenario};

/// The most tasks of one shift. Its events are held in memory, about 3 kB for each task.
pub const MAX_TASKS: u32 = 100_000;
/// The length of a run in Kirchner et al. 2016.
const DEFAULT_TASKS: u32 = 30;
const MAX_SHIFTS: usize = 1_000_000;

/// What a sweep is to run: every policy, at every point of the grid, for every operator and seed.
#[derive(Clone)]
#[non_exhaustive]
pub struct SweepPlan {
    /// What all shifts have in common. Its seed is the first one, and that of the terrain.
    pub scenario: Scenario,
    /// The policies to compare.
    pub policies: Vec<PolicyName>,
    /// The simulated operators.
    pub operators: Vec<OperatorSettings>,
    /// The number of shifts that each operator works in each condition.
    pub seeds: u32,
    /// The keys of the scenario to vary.
    pub axes: Vec<Axis>,
    /// Other verdicts, with which each condition is run as well.
    pub controls: Vec<Control>,
    /// If set, the scenario's EEG goes through the detector, and a recording is read with these
    /// options. Otherwise the operator model gives the scores.
    pub signals: Option<OpenOptions>,
    /// Reaches `grpc:URL` policies.
    pub connect: Option<Connect>,
}

/// What came of a sweep.
#[non_exhaustive]
pub struct Outcome {
    /// For each condition, the figures of its shifts: by operator, then by seed.
    pub conditions: Vec<Vec<SweepRun>>,
    /// An [`Error::PolicyFailed`] for each policy that could not answer in some shift. Such a
    /// policy has no conditions, since their figures would be the fallback's.
    pub failures: Vec<Error>,
    /// What a reader of the figures should know.
    pub warnings: BTreeSet<String>,
    /// Beside each of `conditions`, what else is known of its shifts.
    work: Vec<Vec<ShiftWork>>,
    scenario: Scenario,
    scores: String,
    operators: usize,
    seeds: u32,
}

impl Outcome {
    /// The mean figures of each condition.
    pub fn means(&self) -> Means {
        Means::of(
            &self.conditions,
            &self.work,
            self.scores.clone(),
            self.operators,
            self.seeds,
        )
    }

    /// Every shift's figures, as they are stored for a report.
    pub fn into_stored(self) -> Result<Sweep, Error> {
        Ok(Sweep {
            mindpace_sweep: Sweep::VERSION,
            scores: self.scores,
            scenario_toml: toml::to_string(&self.scenario)?,
            runs: self.conditions.into_iter().flatten().collect(),
        })
    }
}

/// One point of the grid.
struct Point {
    label: String,
    stage: Stage,
    /// One for each operator.
    scenarios: Vec<Scenario>,
    jobs: Option<ListedJobs>,
    /// The site time at which its shifts begin.
    start_s: f64,
}

/// One row of the results: its shifts differ only in operator and seed.
struct Condition<'a> {
    policy: &'a PolicyName,
    point: &'a Point,
    control: Option<Control>,
    /// Why pacing fell back, in any one of its shifts.
    fallback: OnceLock<String>,
    /// Why its policy could not answer, in any shift of any condition.
    failure: &'a OnceLock<String>,
}

impl SweepPlan {
    /// Ten shifts of the scenario's own operator under its own policy. If the scenario has neither
    /// a limit of tasks nor a job list, a shift has 30 tasks.
    pub fn new(mut scenario: Scenario) -> Self {
        if scenario.tasks.job_list.is_none() {
            scenario.tasks.limit.get_or_insert(DEFAULT_TASKS);
        }
        Self {
            policies: vec![scenario.pacing.policy.clone()],
            operators: vec![scenario.operator.clone()],
            scenario,
            seeds: 10,
            axes: Vec::new(),
            controls: Vec::new(),
            signals: None,
            connect: None,
        }
    }

    /// Runs every shift. The result does not depend on the number of threads.
    pub fn run(&self, progress: &dyn Progress) -> Result<Outcome, Error> {
        self.scenario.check()?;
        let variants = grid::variants(&self.axes)?;
        let seeds = self.seeds as usize;
        let shifts_each = self.operators.len().saturating_mul(seeds);
        let shifts = [self.policies.len(), variants.len(), 1 + self.controls.len()]
            .into_iter()
            .fold(shifts_each, usize::saturating_mul);
        if shifts == 0 {
            return Err(Error::NoShifts);
        }
        if shifts > MAX_SHIFTS {
            return Err(Error::TooManyShifts {
                shifts,
                most: MAX_SHIFTS,
            });
        }

        let points = variants
            .iter()
            .map(|variant| Point::new(variant, &self.scenario, &self.operators));
        let points = points.collect::<Result<Vec<Point>, _>>()?;
        let failures = vec![OnceLock::new(); self.policies.len()];
        let conditions = self.conditions(&points, &failures);
        let scenarios = points.iter().flat_map(|point| &point.scenarios);
        let scoring = match &self.signals {
            Some(options) => Scoring::from_signals(scenarios, options, progress)?,
            None => Scoring::OperatorModel,
        };

        progress.begin(Phase::Simulating, shifts);
        let runs = (0..shifts).into_par_iter().with_max_len(1).map(|index| {
            let (condition, within) = (&conditions[index / shifts_each], index % shifts_each);
            let (operator, nth_seed) = (within / seeds, (within % seeds) as u64);
            let run = condition.run(operator, nth_seed, &scoring, self.connect.as_ref());
            progress.advance();
            run
        });
        let runs = runs.collect::<Result<Vec<Option<(SweepRun, ShiftWork)>>, _>>()?;

        let (mut figures, mut work, mut warnings) = (Vec::new(), Vec::new(), BTreeSet::new());
        for (condition, runs) in conditions.iter().zip(runs.chunks(shifts_each)) {
            if condition.failure.get().is_none() {
                let (runs, done): (Vec<_>, Vec<_>) = runs.iter().flatten().cloned().unzip();
                warnings.extend(condition.warnings(&runs));
                work.push(done);
                figures.push(runs);
            }
        }
        let failed = self
            .policies
            .iter()
            .zip(&failures)
            .filter_map(|(policy, cause)| {
                Some(Error::PolicyFailed {
                    policy: policy.to_string(),
                    cause: cause.get()?.clone(),
                })
            });
        Ok(Outcome {
            conditions: figures,
            work,
            failures: failed.collect(),
            warnings,
            scenario: self.scenario.clone(),
            scores: scoring::describe(self.signals.as_ref().map(|_| &self.scenario.eeg.source)),
            operators: self.operators.len(),
            seeds: self.seeds,
        })
    }

    fn conditions<'a>(
        &'a self,
        points: &'a [Point],
        failures: &'a [OnceLock<String>],
    ) -> Vec<Condition<'a>> {
        let mut conditions = Vec::new();
        for (policy, failure) in self.policies.iter().zip(failures) {
            for point in points {
                let controls = std::iter::once(None).chain(self.controls.iter().copied().map(Some));
                conditions.extend(controls.map(|control| Condition {
                    policy,
                    point,
                    control,
                    fallback: OnceLock::new(),
                    failure,
                }));
            }
        }
        conditions
    }
}

impl Point {
    fn new(
        variant: &grid::Variant,
        base: &Scenario,
        operators: &[OperatorSettings],
    ) -> Result<Self, Error> {
        let scenario = variant.apply(base.clone())?;
        let has_jobs = scenario.tasks.job_list.is_some();
        if !scenario.tasks.random && !has_jobs {
            return Err(Error::NoTasks);
        }
        if scenario
            .tasks
            .limit
            .map_or(!has_jobs, |limit| limit > MAX_TASKS)
        {
            return Err(Error::TooManyTasks { most: MAX_TASKS });
        }
        let mut site = world::site(
            &scenario.site,
            &scenario.rovers,
            &scenario.world,
            scenario.seed,
        );
        // Only the router looks at the map, and only the autopilot and offered routes use that.
        if scenario.tasks.autonomy != Autonomy::Manual {
            site.map = scenario.site.map.as_ref().map(read_map).transpose()?;
        }
        let with = |operator: &OperatorSettings| {
            variant.apply(Scenario {
                operator: operator.clone(),
                ..base.clone()
            })
        };
        let (jobs, start_s) = work::job_list(&scenario, &site)?;
        Ok(Self {
            label: variant.label(),
            jobs,
            start_s,
            stage: Stage::new(
                site,
                roster(&scenario.rovers, &scenario.site)?,
                scenario.world,
            ),
            scenarios: operators.iter().map(with).collect::<Result<_, _>>()?,
        })
    }
}

impl Condition<'_> {
    /// One shift's figures, or `None` once the policy has failed.
    fn run(
        &self,
        operator: usize,
        nth_seed: u64,
        scoring: &Scoring,
        connect: Option<&Connect>,
    ) -> Result<Option<(SweepRun, ShiftWork)>, Error> {
        if self.failure.get().is_some() {
            return Ok(None);
        }
        let scenario = &self.point.scenarios[operator];
        let seed = scenario.seed + nth_seed;
        let shift = Shift {
            pacing: PacingSettings {
                policy: self.policy.clone(),
                ..scenario.pacing.clone()
            },
            tasks: TaskSettings {
                random: self.point.jobs.is_none(),
                jobs: self.point.jobs.clone(),
                ..scenario.tasks.clone()
            },
            operator: scenario.operator.clone(),
            // Each operator has luck of their own.
            seed: seed
                .wrapping_mul(MAX_SHIFTS as u64)
                .wrapping_add(operator as u64),
            start_s: self.point.start_s,
            until_s: None,
            connect: connect.cloned(),
        };
        let mut onlooker = Onlooker::default();
        let mut run = |scores| {
            onlooker = Onlooker::default();
            driver::run(&self.point.stage, &shift, scores, &mut onlooker).inspect(|record| {
                if let Some(cause) = policy_failure(&record.events) {
                    self.failure.get_or_init(|| cause.into());
                }
            })
        };
        let record = match self.control {
            None => run(scoring.scores(scenario, shift.seed)?)?,
            Some(Control::Shuffled) => {
                let plain = run(scoring.scores(scenario, shift.seed)?)?;
                run(Scores::Shuffled(plain))?
            }
            Some(Control::Perfect) => run(Scores::Perfect)?,
        };
        if let Some(reason) = first_fallback(&record) {
            self.fallback.get_or_init(|| reason.into());
        }
        let labels = [
            self.point.label.as_str(),
            self.control.map_or("", Control::label),
        ];
        let labels: Vec<&str> = labels
            .into_iter()
            .filter(|label| !label.is_empty())
            .collect();
        let run = SweepRun {
            variant: labels.join(", "),
            seed,
            ..record.figures(&shift)
        };
        let mut work = ShiftWork::of(&record, &shift);
        work.closest_approach_m = onlooker.distance_m;
        (work.operator_s, work.rovers_busy) = (onlooker.operator_s, onlooker.rovers_busy);
        Ok(Some((run, work)))
    }

    fn warnings(&self, runs: &[SweepRun]) -> impl Iterator<Item = String> {
        let (policy, scenario) = (self.policy, &self.point.scenarios[0]);
        let short = runs
            .iter()
            .filter(|run| Some(run.tasks_done) < scenario.tasks.limit)
            .count();
        let short = (short > 0).then(|| {
            format!(
                "{policy}: {short} of {} shifts were cut short, since no task got done any more",
                runs.len()
            )
        });
        let fallback = self
            .fallback
            .get()
            .map(|reason| format!("{policy} fell back to a fixed interval: {reason}"));
        [short, fallback, scenario.pacing.caution(policy)]
            .into_iter()
            .flatten()
    }
}

fn first_fallback(record: &Record) -> Option<&str> {
    record.events.iter().find_map(|event| match &event.what {
        Some(What::Decision(decision)) if decision.fallback => Some(decision.reason.as_str()),
        _ => None,
    })
}
