//! Keeps a station to one source of EEG, since the blocks of two would be mixed.

use std::{sync::mpsc::sync_channel, thread, time::Duration};

use mindpace_wire::{Heartbeat, Keys};

use crate::{
    Failure, Node,
    role::{Context, Role},
};

pub(super) const ROLE_NAME: &str = "acquisition";
/// Long enough to hear a node that beats twice a second.
const LISTENING_TIME: Duration = Duration::from_millis(800);

pub(super) fn refusal(keys: &Keys) -> String {
    format!(
        "station {} already has an acquisition node: end that one first, or give this one another --station",
        keys.station()
    )
}

/// Listens for a moment, and fails if the station has an acquisition node already.
pub(crate) fn require_no_rival(node: &Node) -> Result<(), Failure> {
    let (sender, beats) = sync_channel(64);
    let topic = node.keys.health(ROLE_NAME);
    let on_beat = move |beat: Heartbeat| {
        sender.try_send(beat.leaving).ok();
    };
    let _subscription = node.bus.subscribe(&topic, on_beat)?;
    thread::sleep(LISTENING_TIME);
    match beats.try_iter().last() {
        Some(false) => Err(refusal(&node.keys).into()),
        Some(true) | None => Ok(()),
    }
}

/// Whether `beat` is that of another acquisition node, which has run for longer and so stays.
pub(super) fn is_elder<R: Role>(beat: &Heartbeat, cx: &Context<R>) -> bool {
    // An older release does not say how long it has run, and would not give way.
    let ran_longer =
        beat.instance_id == 0 || beat.running_for_s > cx.started.elapsed().as_secs_f64();
    beat.instance_id != cx.instance_id && !beat.leaving && ran_longer
}
