//! The tasks that a station makes by itself: drawn at random, or raised by low energy.

use std::collections::BTreeMap;

use mindpace_wire::{Activity, RoverState, Site, Task, task_step};
use rand::{
    SeedableRng,
    seq::{IndexedRandom, SliceRandom},
};
use rand_chacha::ChaCha8Rng;

use crate::{
    kinds::{Kind, Kinds},
    steps::{can_do, check_places, is_at, is_drive, place_of, recharges},
};

/// Keeps the random numbers for tasks apart from those that pacing takes from the same seed.
const TASK_STREAMS: u64 = 1 << 56;
/// After a recharge task has ended, low energy raises no other for this long: a cancelled one would
/// come back at once, and a charge takes a while to show.
const RECHARGE_REST_S: f64 = 60.0;

/// Draws random tasks.
pub(crate) struct RandomTasks {
    seed: u64,
}

impl RandomTasks {
    /// Stations that `share` a fleet often have one scenario, and so one seed. Each but `main`
    /// mixes its id in, or all would draw the same tasks.
    pub(crate) fn new(seed: u64, station: &str, share: bool) -> Self {
        let mixed_in = if share && station != "main" {
            station
        } else {
            ""
        };
        let mix = |seed: u64, byte| seed.wrapping_mul(257).wrapping_add(u64::from(byte));
        Self {
            seed: mixed_in.bytes().fold(seed, mix),
        }
    }

    /// A task for one of the `free` rovers, if any can be given one. The kinds that some of them can
    /// be given are equally likely. The draw depends only on the seed and on how many tasks were
    /// `created`, so runs with one seed get the same tasks whatever their policy, and a restart has
    /// no generator to restore.
    pub(crate) fn draw(
        &self,
        created: u64,
        kinds: &Kinds,
        free: &[&RoverState],
        site: &Site,
    ) -> Option<Task> {
        let mut random = ChaCha8Rng::seed_from_u64(self.seed);
        random.set_stream(TASK_STREAMS | created);
        let mut kinds: Vec<&Kind> = kinds.iter().filter(|kind| kind.is_random()).collect();
        kinds.shuffle(&mut random);
        kinds.into_iter().find_map(|kind| {
            // Rovers at the lander leave first. Otherwise all would gather there, and none would be
            // left to call back for a recharge.
            let from_lander = free.iter().any(|rover| leaves_lander(rover, kind, site));
            let rovers = free
                .iter()
                .filter(|rover| !from_lander || leaves_lander(rover, kind, site));
            let choices = rovers.flat_map(|&rover| {
                landmarks_for(rover, kind, site).map(move |landmark| (rover, landmark))
            });
            let &(rover, landmark) = choices.collect::<Vec<_>>().choose(&mut random)?;
            Some(kind.task(&rover.id, landmark))
        })
    }
}

/// Whether a rover rests at the lander, and a task of this kind would take it away.
fn leaves_lander(rover: &RoverState, kind: &Kind, site: &Site) -> bool {
    let first = kind.steps(0).next().and_then(|step| step.kind);
    matches!(first, Some(task_step::Kind::ReachLandmark(_)))
        && site.lander.is_some_and(|lander| is_at(rover, &lander))
        && rover.activity() == Activity::Idle
        && landmarks_for(rover, kind, site).next().is_some()
}

/// The landmark's number for each task of a kind that a rover could be given, or 0 where the kind
/// takes none. No rover is sent to where it stands.
fn landmarks_for(rover: &RoverState, kind: &Kind, site: &Site) -> impl Iterator<Item = u32> {
    let numbers = if kind.takes_landmark() {
        1..=site.landmarks.len() as u32
    } else {
        0..=0
    };
    numbers.filter(move |&number| {
        let steps = kind.steps(number);
        let first_drive = steps.clone().next().filter(|&step| is_drive(step));
        let first_place = first_drive.and_then(|step| place_of(step, site));
        can_do(rover, steps.clone())
            && check_places(steps, site).is_ok()
            && first_place.is_none_or(|place| !is_at(rover, place))
    })
}

/// Notices the rovers that need a recharge task.
pub(crate) struct EnergyWatch {
    low_energy: f64,
    recharge_ended_s: BTreeMap<String, f64>,
    /// By rover, since when it has needed a task that another station may raise first.
    needed_since_s: BTreeMap<String, f64>,
}

impl EnergyWatch {
    pub(crate) fn new(low_energy: f64) -> Self {
        Self {
            low_energy,
            recharge_ended_s: BTreeMap::new(),
            needed_since_s: BTreeMap::new(),
        }
    }

    /// Whether a rover is low on energy, and nothing has lately been done about that.
    pub(crate) fn needs_recharge(&self, rover: &RoverState, now_s: f64) -> bool {
        rover.energy.is_some_and(|energy| energy < self.low_energy)
            && rover.activity() != Activity::Charging
            && !self.is_resting(&rover.id, now_s)
    }

    /// Whether a rover's last recharge task has ended too lately for it to get another.
    pub(crate) fn is_resting(&self, rover_id: &str, now_s: f64) -> bool {
        let ended_s = self.recharge_ended_s.get(rover_id);
        ended_s.is_some_and(|ended_s| (now_s - ended_s).abs() < RECHARGE_REST_S)
    }

    /// Whether to raise a rover's task now. `turn_s` is how long it must have needed one for that,
    /// and is absent while it needs none.
    pub(crate) fn is_due(&mut self, rover_id: &str, turn_s: Option<f64>, now_s: f64) -> bool {
        let since_s = self.needed_since_s.remove(rover_id).unwrap_or(now_s);
        let is_due = turn_s.is_some_and(|turn_s| (now_s - since_s).abs() >= turn_s);
        if turn_s.is_some() && !is_due {
            self.needed_since_s.insert(rover_id.into(), since_s);
        }
        is_due
    }

    pub(crate) fn note_ended(&mut self, task: &Task, now_s: f64) {
        if recharges(task) {
            self.recharge_ended_s.insert(task.rover_id.clone(), now_s);
        }
    }
}
