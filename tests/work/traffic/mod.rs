//! Thirty rovers that are kept apart work through job lists on `auto`, in virtual time.
//!
//! `MINDPACE_TRAFFIC_SITES` and `MINDPACE_TRAFFIC_JOBS` say on how many sites, and how many jobs.
//! `MINDPACE_TRAFFIC_FIRST_SITE` is the seed of the first site.

mod sites;

use std::fs;

use mindpace_fleet::{Fence, Fleet, roster};
use mindpace_lab::Scenario;
use mindpace_sim::{
    driver::{self, Scores, Shift, Stage, Tap},
    world,
};
use mindpace_tasks::ListedJobs;
use mindpace_wire::{HelpCause, Job, Keys, TaskEnding, Topic, event::What};

use self::sites::Layout;
use crate::common::{json, mindpace};

/// Looks at the fleet whenever its rovers report.
struct Inspector {
    fence: Fence,
    closest_m: Option<f64>,
    least_energy: f64,
    /// What every rover was doing then, to explain a failure.
    first_standoff: String,
}

impl Tap for Inspector {
    fn hear<M: prost::Message>(&mut self, _: f64, _: impl FnOnce(&Keys) -> Topic<M>, _: &M) {}

    fn see_fleet(&mut self, fleet: &Fleet) {
        // A rover that crosses a zone between two reports holds, with an alarm.
        assert_eq!(fleet.alarms().next(), None);
        self.closest_m = fleet.closest_approach_m();
        for rover in fleet.states() {
            if rover.standoff_since_s.is_some() && self.first_standoff.is_empty() {
                self.first_standoff = fleet.states().map(|it| format!("{it:?}\n")).collect();
            }
            self.least_energy = self.least_energy.min(rover.energy.unwrap_or(0.0));
            if let Some(position) = rover.position.filter(|_| rover.speed_m_per_s != 0.0) {
                assert!(self.fence.clearance_m(position) > 0.0, "{rover:?}");
            }
        }
    }
}

fn size(variable: &str, default: usize) -> usize {
    std::env::var(variable).map_or(default, |it| it.parse().expect("a size is a whole number"))
}

#[test]
fn thirty_rovers_do_every_job_apart_from_each_other_and_with_next_to_no_help() {
    let jobs = size("MINDPACE_TRAFFIC_JOBS", 150);
    let first = size("MINDPACE_TRAFFIC_FIRST_SITE", 0) as u64;
    for seed in first..first + size("MINDPACE_TRAFFIC_SITES", 5) as u64 {
        let mut layout = Layout::new(seed);
        let scenario = Scenario::parse(&layout.scenario(seed), "the test").unwrap();
        let site = world::site(&scenario.site, &scenario.rovers, &scenario.world, seed);
        let mut inspector = Inspector {
            fence: Fence::new(&site),
            closest_m: None,
            least_energy: 1.0,
            first_standoff: String::new(),
        };
        let job = |(number, place)| Job {
            name: format!("Job {number}"),
            place,
            ..Job::default()
        };
        let list = (1..).zip(layout.jobs(jobs)).map(job).collect();
        let mut shift = Shift {
            pacing: scenario.pacing,
            tasks: scenario.tasks,
            operator: scenario.operator,
            seed,
            start_s: 0.0,
            until_s: None,
            connect: None,
        };
        shift.tasks.jobs = Some(ListedJobs::new(list).ending_the_run());
        let rovers = roster(&scenario.rovers, &scenario.site).unwrap();
        let stage = Stage::new(site, rovers, scenario.world);
        let record = driver::run(&stage, &shift, Scores::Modelled, &mut inspector).unwrap();

        let (mut done, mut helped) = (0, Vec::new());
        for what in record.events.iter().flat_map(|event| &event.what) {
            match what {
                What::Ended(task) if !task.job_id.is_empty() => {
                    assert_eq!(task.ending(), TaskEnding::Done, "site {seed}: {task:?}");
                    done += 1;
                }
                What::Created(task) if task.help() != HelpCause::Unspecified => helped.push(task),
                What::Referred(task) if task.help() == HelpCause::Unspecified => helped.push(task),
                _ => {}
            }
        }
        let (closest_m, least_energy) = (inspector.closest_m.unwrap(), inspector.least_energy);
        println!(
            "site {seed}, {}: {done} jobs in {:.0} min, {} with help, {closest_m:.2} m at \
             the closest, {least_energy:.2} of a charge at the least",
            layout.kind,
            record.figures(&shift).duration_s / 60.0,
            helped.len()
        );
        assert!(
            100 * helped.len() <= jobs,
            "site {seed} first needed help with {:?}\n{}",
            &helped[..helped.len().min(3)],
            inspector.first_standoff
        );
        assert_eq!(done, jobs, "site {seed}");
        assert!(closest_m >= 1.0 && least_energy > 0.0, "site {seed}");
    }
}

#[test]
fn simulate_gives_the_closest_approach_with_a_radius_and_without() {
    let folder = tempfile::tempdir().unwrap();
    let mut layout = Layout::new(2);
    let rows = (1..).zip(layout.jobs(60));
    let rows: Vec<String> = rows
        .map(|(number, place)| format!("Job {number},{place}\n"))
        .collect();
    fs::write(
        folder.path().join("jobs.csv"),
        format!("name,place\n{}", rows.concat()),
    )
    .unwrap();
    let closest_m = |scenario: &str| {
        fs::write(folder.path().join("site.toml"), scenario).unwrap();
        let arguments = "simulate site.toml --job-list jobs.csv --seeds 1 --json".split(' ');
        let printed = json(mindpace(folder.path()).args(arguments));
        assert_eq!(printed["results"][0]["tasks_done"], 60.0);
        printed["results"][0]["closest_approach_m"]
            .as_f64()
            .unwrap()
    };
    let scenario = layout.scenario(2);
    assert!((1.0..2.0).contains(&closest_m(&scenario)));
    assert!(closest_m(&scenario.replace("30, radius_m = 0.5", "30")) < 0.5);
}
