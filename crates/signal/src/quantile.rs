//! Medians and other quantiles.

/// Which value stands for a quantile that falls between two of the values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The lower of the two, as NumPy's `lower`.
    Lower,
    /// The higher of the two, as NumPy's `higher`.
    Higher,
    /// A point on the line between the two, as NumPy and R give by default.
    Linear,
    /// The smallest value that at least the share of all values do not exceed, as NumPy's
    /// `inverted_cdf`.
    NearestRank,
}

/// The quantile of `values` at a `share` from 0 to 1, or `None` if there are no values.
pub fn quantile(values: impl IntoIterator<Item = f64>, share: f64, method: Method) -> Option<f64> {
    let mut values = Vec::from_iter(values);
    let last = values.len().checked_sub(1)?;
    let place = share * last as f64;
    let index = match method {
        Method::Lower | Method::Linear => place,
        Method::Higher => place.ceil(),
        Method::NearestRank => (share * values.len() as f64).ceil() - 1.0,
    };
    let (_, &mut value, larger) =
        values.select_nth_unstable_by((index as usize).min(last), f64::total_cmp);
    if method != Method::Linear {
        return Some(value);
    }
    let next = larger.iter().copied().reduce(f64::min).unwrap_or(value);
    Some(value + place.fract() * (next - value))
}

/// The middle value, or the higher of the two in the middle. It is 0 if there are no values.
pub fn upper_median(values: impl IntoIterator<Item = f64>) -> f64 {
    quantile(values, 0.5, Method::Higher).unwrap_or(0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_method_picks_its_own_value_and_all_agree_at_the_ends() {
        let values = [40.0, 10.0, 30.0, 20.0];
        for (method, expected) in [
            (Method::Lower, [10.0, 10.0, 20.0, 30.0, 40.0]),
            (Method::Higher, [10.0, 20.0, 30.0, 40.0, 40.0]),
            (Method::Linear, [10.0, 17.5, 25.0, 36.25, 40.0]),
            (Method::NearestRank, [10.0, 10.0, 20.0, 40.0, 40.0]),
        ] {
            let found = [0.0, 0.25, 0.5, 0.875, 1.0].map(|share| quantile(values, share, method));
            assert_eq!(found, expected.map(Some), "{method:?}");
            assert_eq!(quantile([], 0.5, method), None);
        }
        assert_eq!((upper_median(values), upper_median([])), (30.0, 0.0));
    }
}
