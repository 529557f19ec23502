//! The requests of a team's shift. They follow from the seed alone, so every rule meets the same.

use mindpace_wire::{Circle, Point, RoverState, Submission, TaskKind};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::Exp1;

const STREAM: u64 = 44;
/// This share needs only the send command, and the rest a path.
const SHORT_SHARE: f64 = 1.0 / 3.0;

pub(super) struct Requests {
    left: u32,
    mean_gap_s: f64,
    next_s: f64,
    random: ChaCha8Rng,
}

impl Requests {
    pub(super) fn new(count: u32, mean_gap_s: f64, seed: u64) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        random.set_stream(STREAM);
        Self {
            left: count,
            mean_gap_s,
            next_s: mean_gap_s * random.sample::<f64, _>(Exp1),
            random,
        }
    }

    /// When the next one arrives, if any is left.
    pub(super) fn next_s(&self) -> Option<f64> {
        (self.left > 0).then_some(self.next_s)
    }

    /// Takes the next one, as a task for `rover`. A drive leads to the nearest landmark that the
    /// rover is not at.
    pub(super) fn take(&mut self, rover: &RoverState, landmarks: &[Circle]) -> Submission {
        self.left -= 1;
        self.next_s += self.mean_gap_s * self.random.sample::<f64, _>(Exp1);
        let from = rover.position.unwrap_or_default();
        let way_m = |landmark: &Circle| {
            let Point { x_m, y_m } = landmark.centre.unwrap_or_default();
            (x_m - from.x_m).hypot(y_m - from.y_m) - landmark.radius_m
        };
        let ways = (1..).zip(landmarks.iter().map(way_m));
        let nearest = (ways.filter(|way| way.1 > 0.0)).min_by(|a, b| a.1.total_cmp(&b.1));
        let (kind, landmark) = match (self.random.random_bool(SHORT_SHARE), nearest) {
            (false, Some((landmark, _))) => (TaskKind::GoToLandmark, landmark),
            _ => (TaskKind::SendMessage, 0),
        };
        Submission {
            kind: kind.into(),
            rover_id: rover.id.clone(),
            landmark,
            ..Submission::default()
        }
    }
}
