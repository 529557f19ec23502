//! Runs every shift of a sweep, on all threads.

use std::{
    collections::BTreeSet,
    sync::OnceLock,
    time::{Duration, Instant},
};

use anyhow::ensure;
use mindpace_fleet::roster;
use mindpace_nodes::{Scenario, scheduler::remote};
use mindpace_pacing::{Connect, PacingSettings, PolicyName, SweepRun};
use mindpace_sim::{
    driver::{self, Record, Scores, Shift, Stage},
    operator::OperatorSettings,
    world,
};
use mindpace_wire::event::What;
use rayon::prelude::*;

use super::{
    Args, MAX_TASKS, grid,
    scoring::{Control, Scoring},
};
use crate::output::progress;

const MAX_SHIFTS: usize = 1_000_000;
/// Nobody waits for a policy in virtual time, so it gets this many times its live limit.
const VIRTUAL_PATIENCE: f64 = 10.0;

/// One point of the grid.
struct Point {
    label: String,
    stage: Stage,
    /// One for each operator.
    scenarios: Vec<Scenario>,
}

/// One row of the results: its shifts differ only in operator and seed.
struct Condition<'a> {
    policy: &'a PolicyName,
    point: &'a Point,
    control: Option<Control>,
    /// Why pacing fell back, in any one of its shifts.
    fallback: OnceLock<String>,
}

/// For each condition, the figures of its shifts: by operator, then by seed.
pub(super) fn run(
    args: &Args,
    scenario: &Scenario,
    operators: &[OperatorSettings],
) -> anyhow::Result<Vec<Vec<SweepRun>>> {
    let policies = match &args.policy[..] {
        [] => std::slice::from_ref(&scenario.pacing.policy),
        given => given,
    };
    let variants = grid::variants(&args.vary)?;
    let shifts_each = operators.len() * args.seeds as usize;
    let shifts = [policies.len(), variants.len(), 1 + args.control.len()]
        .into_iter()
        .fold(shifts_each, usize::saturating_mul);
    ensure!(
        shifts <= MAX_SHIFTS,
        "that is {shifts} shifts, and a sweep has at most {MAX_SHIFTS}: use fewer --seeds"
    );

    let points = variants
        .iter()
        .map(|variant| Point::new(variant, scenario, operators));
    let points = points.collect::<anyhow::Result<Vec<Point>>>()?;
    let mut conditions = Vec::new();
    for policy in policies {
        for point in &points {
            let controls = std::iter::once(None).chain(args.control.iter().copied().map(Some));
            conditions.extend(controls.map(|control| Condition {
                policy,
                point,
                control,
                fallback: OnceLock::new(),
            }));
        }
    }
    let scenarios = points.iter().flat_map(|point| &point.scenarios);
    let scoring = match args.eeg.eeg {
        Some(_) => Scoring::from_signals(scenarios, &args.eeg.recording.options())?,
        None => Scoring::OperatorModel,
    };
    let runtime = tokio::runtime::Builder::new_multi_thread()
        .worker_threads(1)
        .enable_all()
        .build()?;
    let timeout = Duration::from_secs_f64(VIRTUAL_PATIENCE * scenario.pacing.grpc.timeout_s);
    let connect = remote::connect(runtime.handle().clone(), timeout);

    let (bar, started) = (progress("Simulating", shifts as u64), Instant::now());
    let runs = (0..shifts).into_par_iter().with_max_len(1).map(|index| {
        let (condition, within) = (&conditions[index / shifts_each], index % shifts_each);
        let (operator, nth_seed) = (within / args.seeds as usize, within % args.seeds as usize);
        let run = condition.run(operator, nth_seed as u64, &scoring, &connect);
        bar.inc(1);
        run
    });
    let runs = runs.collect::<anyhow::Result<Vec<SweepRun>>>()?;
    bar.finish_and_clear();

    let simulated_s: f64 = runs.iter().map(|run| run.duration_s).sum();
    eprintln!(
        "{shifts} shifts, {simulated_s:.0} simulated seconds in {:.1} s",
        started.elapsed().as_secs_f64()
    );
    let by_condition = conditions.iter().zip(runs.chunks(shifts_each));
    let warnings: BTreeSet<String> = by_condition
        .flat_map(|(condition, runs)| condition.warnings(runs))
        .collect();
    warnings
        .iter()
        .for_each(|warning| eprintln!("warning: {warning}"));
    Ok(runs.chunks(shifts_each).map(<[_]>::to_vec).collect())
}

impl Point {
    fn new(
        variant: &grid::Variant,
        base: &Scenario,
        operators: &[OperatorSettings],
    ) -> anyhow::Result<Self> {
        let scenario = variant.apply(base.clone())?;
        ensure!(
            scenario.tasks.random,
            "tasks.random is false, and nothing submits tasks in virtual time: set it to true"
        );
        ensure!(
            scenario.tasks.limit <= Some(MAX_TASKS),
            "a simulated shift has at most {MAX_TASKS} tasks: lower tasks.limit"
        );
        let site = world::site(
            &scenario.site,
            &scenario.rovers,
            &scenario.world,
            scenario.seed,
        );
        let with = |operator: &OperatorSettings| {
            variant.apply(Scenario {
                operator: operator.clone(),
                ..base.clone()
            })
        };
        Ok(Self {
            label: variant.label(),
            stage: Stage::new(
                site,
                roster(&scenario.rovers, &scenario.site)?,
                scenario.world,
            ),
            scenarios: operators.iter().map(with).collect::<anyhow::Result<_>>()?,
        })
    }
}

impl Condition<'_> {
    fn run(
        &self,
        operator: usize,
        nth_seed: u64,
        scoring: &Scoring,
        connect: &Connect,
    ) -> anyhow::Result<SweepRun> {
        let scenario = &self.point.scenarios[operator];
        let seed = scenario.seed + nth_seed;
        let shift = Shift {
            pacing: PacingSettings {
                policy: self.policy.clone(),
                ..scenario.pacing.clone()
            },
            tasks: scenario.tasks.clone(),
            operator: scenario.operator.clone(),
            // Each operator has luck of their own.
            seed: seed
                .wrapping_mul(MAX_SHIFTS as u64)
                .wrapping_add(operator as u64),
            start_s: 0.0,
            until_s: None,
            connect: Some(connect.clone()),
        };
        let run = |scores| driver::run(&self.point.stage, &shift, scores, &mut ());
        let record = match self.control {
            None => run(scoring.scores(scenario, shift.seed)?)?,
            Some(Control::Shuffled) => run(Scores::Shuffled(run(
                scoring.scores(scenario, shift.seed)?
            )?))?,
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
        Ok(SweepRun {
            variant: labels.join(", "),
            seed,
            ..record.figures(&shift)
        })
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
