//! The search for the most stations that are held.

/// The search ends once the answer is known to within this part of it.
const PRECISION: usize = 8;

/// Doubles from `first` until a load is not held, then halves the range between. Gives the largest
/// that was held, or 0 if `first` was not.
pub(super) fn search(
    first: usize,
    limit: usize,
    mut holds: impl FnMut(usize) -> anyhow::Result<bool>,
) -> anyhow::Result<usize> {
    let (mut held, mut failed, mut next) = (0, None, first);
    loop {
        if holds(next)? {
            held = next;
        } else {
            failed = Some(next);
        }
        next = match failed {
            None if held < limit => (2 * held).min(limit),
            Some(failed) if held > 0 && failed - held > (held / PRECISION).max(1) => {
                held.midpoint(failed)
            }
            _ => return Ok(held),
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_capacity_is_found_to_an_eighth_and_never_overstated() {
        for capacity in 0..1100_usize {
            let found = search(1, 1000, |stations| Ok(stations <= capacity)).unwrap();
            assert!(
                (found..=found + found / 8).contains(&capacity.min(1000)),
                "{found} for {capacity}"
            );
        }
    }
}
