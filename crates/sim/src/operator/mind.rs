//! The operator's hidden state: utilisation, distraction, engagement and side work.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::{Exp1, StandardNormal};

use super::{OperatorSettings, side_work::SideWork, workload::WorkloadModel};

/// The time constant of utilisation (after Savla and Frazzoli, arXiv:0909.3651).
pub(super) const UTILISATION_S: f64 = 60.0;
/// Strain sets in above this utilisation.
const EASY_UTILISATION: f64 = 0.7;
/// A distracted operator is at least this engaged, with something else.
const DISTRACTED_ENGAGEMENT: f64 = 0.7;

/// The factor by which work slows at this utilisation.
pub(super) fn strain(settings: &OperatorSettings, utilisation: f64) -> f64 {
    let overload = (utilisation - EASY_UTILISATION).max(0.0) / (1.0 - EASY_UTILISATION);
    1.0 + settings.strain * overload
}

/// How much of the operator's mind is taken, from 0 to 1, this long after their last work.
pub(super) fn engagement(settings: &OperatorSettings, idle_s: f64, distracted: bool) -> f64 {
    let floor = if distracted {
        DISTRACTED_ENGAGEMENT
    } else {
        0.0
    };
    (-idle_s / (settings.disengagement_s * settings.pace))
        .exp()
        .max(floor)
}

pub(super) fn noticing_chance(settings: &OperatorSettings, engagement: f64) -> f64 {
    (1.0 - settings.resting_lapse) * (1.0 - settings.lapse * engagement)
}

pub(super) struct Mind {
    settings: OperatorSettings,
    time_s: f64,
    utilisation: f64,
    /// None while busy.
    idle_since_s: Option<f64>,
    distracted: bool,
    next_change_s: f64,
    // One stream for each, so that runs with one seed meet the same distractions.
    distractions: ChaCha8Rng,
    lapses: ChaCha8Rng,
    durations: ChaCha8Rng,
    side_work: SideWork,
    /// When the side work in hand ends.
    side_work_until_s: Option<f64>,
    workload: WorkloadModel,
}

impl Mind {
    pub(super) fn new(settings: &OperatorSettings, seed: u64, now_s: f64) -> Self {
        let stream = |number| {
            let mut random = ChaCha8Rng::seed_from_u64(seed);
            random.set_stream(number);
            random
        };
        let mut mind = Self {
            settings: settings.clone(),
            time_s: now_s,
            utilisation: 0.0,
            idle_since_s: Some(f64::NEG_INFINITY),
            distracted: false,
            next_change_s: now_s,
            distractions: stream(1),
            lapses: stream(2),
            durations: stream(3),
            side_work: SideWork::new(settings, stream(41), now_s),
            side_work_until_s: None,
            workload: WorkloadModel::new(settings, stream(42), stream(43)),
        };
        mind.plan_change();
        mind
    }

    fn plan_change(&mut self) {
        let OperatorSettings {
            distracted_share: share,
            distraction_s,
            ..
        } = self.settings;
        let mean_s = match self.distracted {
            true if share >= 1.0 => f64::INFINITY,
            true => distraction_s,
            false => distraction_s * (1.0 - share) / share,
        };
        self.next_change_s += mean_s * self.distractions.sample::<f64, _>(Exp1);
    }

    fn advance(&mut self, now_s: f64) {
        let busy = f64::from(self.idle_since_s.is_none());
        let kept = (-(now_s - self.time_s).max(0.0) / UTILISATION_S).exp();
        self.utilisation = busy + (self.utilisation - busy) * kept;
        self.time_s = now_s;
        while self.next_change_s <= now_s {
            self.distracted = !self.distracted;
            self.plan_change();
        }
    }

    /// Starts a piece of work, and returns how long it will take.
    pub(super) fn begin(&mut self, now_s: f64, median_s: f64) -> f64 {
        self.occupy(now_s);
        let settings = &self.settings;
        let slowdown = if self.distracted {
            settings.distraction_slowdown
        } else {
            1.0
        };
        let luck = (settings.spread * self.durations.sample::<f64, _>(StandardNormal)).exp();
        median_s * settings.pace * strain(settings, self.utilisation) * slowdown * luck
    }

    pub(super) fn rest(&mut self, now_s: f64) {
        if self.idle_since_s.is_none() {
            self.advance(now_s);
            self.idle_since_s = Some(now_s);
            self.workload.note_rest(now_s);
        }
    }

    fn occupy(&mut self, now_s: f64) {
        self.advance(now_s);
        if self.idle_since_s.take().is_some() {
            self.workload.note_work(now_s);
        }
    }

    /// Goes through the side work that began or ended up to `now_s`, and says whether any is in hand.
    pub(super) fn follow_side_work(&mut self, now_s: f64) -> bool {
        loop {
            if let Some(until_s) = self.side_work_until_s.take_if(|until_s| *until_s <= now_s) {
                self.rest(until_s);
            }
            if self.side_work_until_s.is_some() {
                return true;
            }
            let Some(piece) = self.side_work.poll(now_s) else {
                return false;
            };
            if self
                .idle_since_s
                .is_some_and(|since_s| since_s <= piece.start)
            {
                self.occupy(piece.start);
                self.side_work_until_s = Some(piece.end);
            }
        }
    }

    pub(super) fn side_work_until_s(&self) -> Option<f64> {
        self.side_work_until_s
    }

    pub(super) fn workload_dprime(&self) -> f64 {
        self.settings.workload_dprime
    }

    pub(super) fn read_workload(&mut self, now_s: f64) -> f64 {
        self.workload.read(now_s)
    }

    /// The gain of the P300 that a message evokes, or None if it goes unnoticed.
    pub(super) fn perceive(&mut self, now_s: f64) -> Option<f64> {
        self.advance(now_s);
        let settings = &self.settings;
        let idle_s = self
            .idle_since_s
            .map_or(0.0, |since_s| (now_s - since_s).max(0.0));
        let engagement = engagement(settings, idle_s, self.distracted);
        let chance = noticing_chance(settings, engagement);
        (self.lapses.random::<f64>() < chance)
            .then_some(1.0 - settings.p300_suppression * engagement)
    }
}
