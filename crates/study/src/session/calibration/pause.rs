//! Holds task messages back for a calibration, without lifting a pause that someone else asked for.

use std::sync::mpsc::{Receiver, sync_channel};

use mindpace_wire::{Event, Overrule, event::What};

use crate::session::{Error, Guide, Subscription};

pub(super) struct Pause {
    was_paused: bool,
    /// The numbers of the first pauses since it began, of which one is its own.
    pauses: Receiver<u64>,
    _subscription: Subscription,
}

impl Pause {
    pub(super) fn begin(guide: &mut Guide) -> Result<Self, Error> {
        let was_paused = guide.is_paused()?;
        let (sender, pauses) = sync_channel(16);
        // A scheduler that is restarted sends its last events again. Clocks differ by far less.
        let since_s = guide.station.now_s() - 0.1;
        let on_event = move |event: Event| {
            let is_pause = event.what == Some(What::Overruled(Overrule::Pause.into()));
            if is_pause && event.time_s >= since_s {
                sender.try_send(event.sequence).ok();
            }
        };
        let station = &guide.station;
        let subscription = station.subscribe(&station.keys.event(), on_event)?;
        guide.pause_pacing(true);
        Ok(Self {
            was_paused,
            pauses,
            _subscription: subscription,
        })
    }

    pub(super) fn end(self, guide: &mut Guide) {
        let mut pauses = self.pauses.try_iter();
        let first = pauses.next();
        if !self.was_paused && pauses.all(|other| Some(other) == first) {
            guide.pause_pacing(false);
        }
    }
}
