//! Onsets and responses as an LSL marker stream, for LabRecorder and the like.

use mindpace_eeg::run_labels;
use mindpace_wire::{Event, Keys, ShowingKind, event::What};

use super::lsl::{Lsl, Outlet};
use crate::{Failure, clock::Clock};

pub(super) struct MarkerOutlet {
    lsl: &'static Lsl,
    outlet: Outlet,
    /// The sequence number and time of the last event. A restarted scheduler repeats some.
    last: (u64, f64),
}

impl MarkerOutlet {
    pub(super) fn new(lsl: &'static Lsl, keys: &Keys) -> Result<Self, Failure> {
        let name = format!("mindpace-{}", keys.station());
        let outlet = lsl.marker_outlet(&name, &keys.station_root());
        let outlet = outlet
            .ok_or("liblsl cannot open a marker stream: set marker_outlet = false under [eeg]")?;
        Ok(Self {
            lsl,
            outlet,
            last: (0, f64::NEG_INFINITY),
        })
    }

    pub(super) fn handle_event(&mut self, event: &Event, clock: &Clock) {
        if event.sequence <= self.last.0 && event.time_s <= self.last.1 {
            return;
        }
        self.last = (event.sequence, event.time_s);
        let (label, time_s) = match &event.what {
            Some(What::Shown(showing)) => {
                let label = match showing.kind() {
                    ShowingKind::Repeat => run_labels::REPEAT,
                    ShowingKind::Warning => run_labels::WARNING,
                    // Whether it will be answered in time is not known yet.
                    ShowingKind::First | ShowingKind::Unspecified => run_labels::TARGET,
                };
                (label, showing.onset_s.unwrap_or(event.time_s))
            }
            Some(What::Selected(_) | What::Commanded(_)) => (run_labels::RESPONSE, event.time_s),
            _ => return,
        };
        self.outlet.push(label, self.lsl.time_at(time_s, clock));
    }
}
