//! Keeps a held key from undoing a stop.
//!
//! A hand drive is a stream of renewals, each of which looks like a fresh order. The latch knows
//! which drive a renewal belongs to, and lets through only drives that began after it last closed.

use std::collections::VecDeque;

/// A sender that does not say when its drive began starts a new one after this many real seconds
/// without a renewal.
const NEW_DRIVE_AFTER_S: f64 = 0.5;
/// Far more than the windows that can hold a key for one rover at once.
const REMEMBERED: usize = 64;

pub(crate) const DRIVE_ENDED: &str =
    "a stop, a hold or another order ended this hand drive: let go, and begin again";

struct Drive {
    sender: String,
    /// When its sender says that it began. It names the drive, whatever the sender's clock is worth.
    claimed_s: Option<f64>,
    began_s: f64,
    renewed_s: f64,
    ended: bool,
}

/// The hand drives of one rover.
pub(crate) struct Latch {
    /// Site seconds per real second.
    speed: f64,
    closed_s: f64,
    /// The most recently renewed comes first.
    drives: VecDeque<Drive>,
}

/// The drive that a renewal belongs to.
pub(crate) struct Renewal {
    pub(crate) began_s: f64,
    pub(crate) ended: bool,
}

impl Latch {
    /// A latch that refuses drives which began before `closed_s`.
    pub(crate) fn new(closed_s: f64, speed: f64) -> Self {
        Self {
            speed,
            closed_s,
            drives: VecDeque::new(),
        }
    }

    /// Ends every drive that has begun.
    pub(crate) fn close(&mut self, now_s: f64) {
        self.closed_s = now_s;
        for drive in &mut self.drives {
            drive.ended = true;
            drive.renewed_s = drive.renewed_s.min(now_s);
        }
    }

    /// Notes a renewal. Call it for those that are refused too, since they show that the key is held.
    pub(crate) fn renew(
        &mut self,
        now_s: f64,
        sender: &str,
        claimed_s: Option<f64>,
        issued_s: f64,
    ) -> Renewal {
        // `min` takes the present in place of NaN, and of times from before the clock stepped back.
        let issued_s = issued_s.min(now_s);
        let claimed_s = claimed_s.filter(|claimed_s| claimed_s.is_finite());
        self.closed_s = self.closed_s.min(now_s);
        let known = self
            .drives
            .iter()
            .position(|drive| drive.sender == sender && drive.claimed_s == claimed_s);
        let goes_on = |drive: &Drive| {
            claimed_s.is_some() || issued_s - drive.renewed_s < NEW_DRIVE_AFTER_S * self.speed
        };
        let known = known.and_then(|index| self.drives.remove(index));
        let mut drive = known.filter(goes_on).unwrap_or_else(|| {
            let began_s = claimed_s.unwrap_or(issued_s).min(now_s);
            Drive {
                sender: sender.to_owned(),
                claimed_s,
                began_s,
                renewed_s: issued_s,
                ended: began_s < self.closed_s,
            }
        });
        drive.renewed_s = drive.renewed_s.min(now_s).max(issued_s);
        let renewal = Renewal {
            began_s: drive.began_s,
            ended: drive.ended,
        };
        self.drives.truncate(REMEMBERED - 1);
        self.drives.push_front(drive);
        renewal
    }
}
