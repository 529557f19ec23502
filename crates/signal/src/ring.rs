//! The recent past of a stream, from which epochs are cut.

/// Why an epoch cannot be cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Missing {
    /// Its end has not arrived.
    NotYet,
    /// Its start lies before the oldest sample that is kept.
    Gone,
}

/// The latest samples of a stream. Positions count samples from the first one pushed.
#[derive(Clone, Debug)]
pub struct Ring {
    n_channels: usize,
    capacity: u64,
    values: Vec<f32>,
    end: u64,
}

impl Ring {
    /// A ring that keeps `capacity` samples of each channel.
    pub fn new(n_channels: usize, capacity: usize) -> Self {
        let (n_channels, capacity) = (n_channels.max(1), capacity.max(1));
        Self {
            n_channels,
            capacity: capacity as u64,
            values: vec![0.0; n_channels * capacity],
            end: 0,
        }
    }

    /// The number of samples pushed.
    pub fn end(&self) -> u64 {
        self.end
    }

    /// Forgets everything. The next sample has position 0.
    pub fn clear(&mut self) {
        self.end = 0;
    }

    /// Appends whole samples.
    pub fn push(&mut self, samples: &[f32]) {
        for sample in samples.chunks_exact(self.n_channels) {
            let start = self.place(self.end);
            self.values[start..start + sample.len()].copy_from_slice(sample);
            self.end += 1;
        }
    }

    /// Replaces the contents of `out` with `n_samples` samples, `step` apart from position `start`.
    ///
    /// Between stored samples it takes the cubic through the nearest four, so it needs two samples
    /// past the last position. That is right to 1 % up to an eighth of the rate.
    pub fn cut(
        &self,
        start: f64,
        step: f64,
        n_samples: usize,
        out: &mut Vec<f32>,
    ) -> Result<(), Missing> {
        let oldest = self.end.saturating_sub(self.capacity);
        // The first sample stands in for the one before it. Overwritten samples have no stand-in.
        let earliest = if oldest == 0 {
            0.0
        } else {
            oldest as f64 + 1.0
        };
        if !(start >= earliest && step >= 0.0) {
            return Err(Missing::Gone);
        }
        let position = |index: usize| start + step * index as f64;
        if position(n_samples.saturating_sub(1)).floor() + 2.0 >= self.end as f64 {
            return Err(Missing::NotYet);
        }
        out.clear();
        for position in (0..n_samples).map(position) {
            let whole = position as u64;
            let [wa, wb, wc, wd] = lagrange_weights((position - whole as f64) as f32);
            let [a, b, c, d] = [whole.saturating_sub(1), whole, whole + 1, whole + 2]
                .map(|position| &self.values[self.place(position)..][..self.n_channels]);
            let neighbours = a.iter().zip(b).zip(c).zip(d);
            out.extend(neighbours.map(|(((a, b), c), d)| wa * a + wb * b + wc * c + wd * d));
        }
        Ok(())
    }

    fn place(&self, position: u64) -> usize {
        (position % self.capacity) as usize * self.n_channels
    }
}

/// The weights of the samples at -1, 0, 1 and 2 in the value at `t`.
fn lagrange_weights(t: f32) -> [f32; 4] {
    let [a, b, c, d] = [t + 1.0, t, t - 1.0, t - 2.0];
    [
        -b * c * d / 6.0,
        a * c * d / 2.0,
        -a * b * d / 2.0,
        a * b * c / 6.0,
    ]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wave(position: f64) -> [f32; 2] {
        [(0.3 * position).sin() as f32, position as f32]
    }

    fn filled(n_samples: u32) -> Ring {
        let mut ring = Ring::new(2, 50);
        (0..n_samples).for_each(|position| ring.push(&wave(position.into())));
        ring
    }

    #[test]
    fn an_epoch_starts_between_samples() {
        let mut epoch = Vec::new();
        filled(120).cut(80.37, 2.5, 12, &mut epoch).unwrap();
        let expected = (0..12).flat_map(|index| wave(80.37 + 2.5 * f64::from(index)));
        assert_eq!(epoch.len(), 24);
        assert!(
            epoch
                .iter()
                .zip(expected)
                .all(|(got, expected)| (got - expected).abs() < 1e-3)
        );
    }

    #[test]
    fn what_is_not_kept_is_never_made_up() {
        let cut = |ring: &Ring, start| ring.cut(start, 1.0, 10, &mut Vec::new());
        assert_eq!(cut(&filled(12), 0.0), Ok(()));
        assert_eq!(cut(&filled(11), 0.0), Err(Missing::NotYet));
        assert_eq!(cut(&filled(12), -0.1), Err(Missing::Gone));
        assert_eq!(cut(&filled(120), 70.5), Err(Missing::Gone));
        assert_eq!(cut(&filled(120), f64::NAN), Err(Missing::Gone));
        assert_eq!(cut(&filled(120), f64::INFINITY), Err(Missing::NotYet));
    }
}
