//! Which one window presents messages.

use std::time::{Duration, Instant};

use mindpace_wire::ClaimPresenterRequest;

/// A window renews its claim every second; this long without, and another may have it.
const LEASE: Duration = Duration::from_secs(3);

/// Grants one window at a time the right to present messages.
#[derive(Default)]
pub struct Presenter {
    claim: Option<(String, Instant)>,
}

impl Presenter {
    /// The window whose claim still holds.
    pub(super) fn holder(&self, now: Instant) -> Option<&str> {
        let (id, renewed) = self.claim.as_ref()?;
        (now.duration_since(*renewed) < LEASE).then_some(id)
    }

    /// Whether no other window holds the claim.
    pub fn admits(&self, id: &str, now: Instant) -> bool {
        self.holder(now).is_none_or(|holder| holder == id)
    }

    /// Whether the window presents after this request.
    pub fn claim(&mut self, request: ClaimPresenterRequest, now: Instant) -> bool {
        let admitted = self.admits(&request.presenter_id, now);
        let granted = !request.release && (admitted || request.take_over);
        if granted {
            self.claim = Some((request.presenter_id, now));
        } else if admitted {
            self.claim = None;
        }
        granted
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exactly_one_window_presents() {
        let request = |id: &str, take_over, release| ClaimPresenterRequest {
            presenter_id: id.into(),
            take_over,
            release,
        };
        let (mut presenter, now) = (Presenter::default(), Instant::now());
        assert!(presenter.claim(request("a", false, false), now));
        assert!(!presenter.claim(request("b", false, false), now));
        assert!(!presenter.claim(request("b", false, true), now));
        assert_eq!(presenter.holder(now), Some("a"));
        assert!(presenter.claim(request("b", true, false), now));
        assert!(!presenter.admits("a", now));
        assert!(presenter.claim(request("a", false, false), now + LEASE));
        assert!(!presenter.claim(request("a", false, true), now + LEASE));
        assert_eq!(presenter.holder(now + LEASE), None);
    }
}
