//! Draws from a distribution on the unit cube, by differential evolution Markov chains (ter Braak
//! 2006). The chains take their steps from the differences between each other, so they need no
//! tuning and follow parameters that depend on each other.

use rand::{Rng, SeedableRng, seq::index::sample};
use rand_chacha::ChaCha8Rng;

/// One step in this many is a whole difference, which can reach another mode.
const LEAP_EVERY: usize = 10;

/// Draws of each coordinate, in rising order. The same function always gives the same draws.
pub(super) fn draw(dimensions: usize, log_density: impl Fn(&[f64]) -> f64) -> Vec<Vec<f64>> {
    let (count, generations) = (2 * dimensions + 6, 110 * dimensions);
    let mut random = ChaCha8Rng::seed_from_u64(0);
    let mut chains = Vec::from_iter((0..count).map(|_| {
        let point = Vec::from_iter((0..dimensions).map(|_| random.random::<f64>()));
        (log_density(&point), point)
    }));
    let (warm_up, mut draws) = (generations / 3, vec![Vec::new(); dimensions]);
    for generation in 0..generations {
        if generation == warm_up / 2 {
            // A chain that is stranded far below the others would widen every interval.
            chains.sort_by(|a, b| b.0.total_cmp(&a.0));
            for index in count / 2..count {
                if chains[index].0 < chains[0].0 - 3.0 * dimensions as f64 {
                    chains[index] = chains[index - count / 2].clone();
                }
            }
        }
        let scale = match generation % LEAP_EVERY {
            0 => 1.0,
            _ => 2.38 / (2.0 * dimensions as f64).sqrt() * random.random_range(0.4..1.1),
        };
        for index in 0..count {
            let others = sample(&mut random, count - 1, 2);
            let [a, b] = [0, 1].map(|n| &chains[(index + 1 + others.index(n)) % count].1);
            let steps = a
                .iter()
                .zip(b)
                .map(|(a, b)| scale * (a - b) + random.random_range(-1e-4..1e-4));
            let point = Vec::from_iter(chains[index].1.iter().zip(steps).map(|(x, step)| x + step));
            if point.iter().all(|x| (0.0..=1.0).contains(x)) {
                let density = log_density(&point);
                if random.random::<f64>().ln() < density - chains[index].0 {
                    chains[index] = (density, point);
                }
            }
            if generation >= warm_up {
                draws
                    .iter_mut()
                    .zip(&chains[index].1)
                    .for_each(|(draws, x)| draws.push(*x));
            }
        }
    }
    draws
        .iter_mut()
        .for_each(|draws| draws.sort_by(f64::total_cmp));
    draws
}
