//! Listens to a site for a moment, to tell what is running and how well.

use std::{
    collections::BTreeMap,
    sync::mpsc::sync_channel,
    time::{Duration, Instant},
};

use mindpace_board::{Heard as HeardNode, conflicts};
use mindpace_wire::{ANY, Heartbeat, RoverState, SignalQuality};

use crate::{Failure, Node};

/// How long to wait for the first heartbeat.
const JOINING_TIME: Duration = Duration::from_secs(5);
/// How long to listen after it: several heartbeats of each node.
const LISTENING_TIME: Duration = Duration::from_secs(2);

/// What was heard of a site.
#[derive(Default)]
pub struct Survey {
    /// By station and name. Two nodes that have one name are both listed.
    pub nodes: Vec<Surveyed>,
    /// The last state of each rover, by id.
    pub rovers: BTreeMap<String, RoverState>,
    /// The last word on the EEG of the listener's own station.
    pub quality: Option<SignalQuality>,
}

/// One node, as heard during a survey.
pub struct Surveyed {
    /// Its last heartbeat.
    pub heartbeat: Heartbeat,
    /// How fast each of its counters rose, per second of site time.
    pub rates: BTreeMap<String, f64>,
}

enum Heard {
    Heartbeat(Box<Heartbeat>),
    Rover(Box<RoverState>),
    Quality(SignalQuality),
}

impl Survey {
    /// Listens for a few seconds.
    pub fn take(node: &Node) -> Result<Self, Failure> {
        let (sender, messages) = sync_channel(8192);
        let [beats, rovers, qualities] = [sender.clone(), sender.clone(), sender];
        let (bus, keys) = (&node.bus, &node.keys);
        let _subscriptions = [
            bus.subscribe(&keys.site_health(ANY), move |beat| {
                drop(beats.try_send(Heard::Heartbeat(Box::new(beat))))
            })?,
            bus.subscribe(&keys.rover_state(ANY), move |state| {
                drop(rovers.try_send(Heard::Rover(Box::new(state))))
            })?,
            bus.subscribe(&keys.quality(), move |quality| {
                drop(qualities.try_send(Heard::Quality(quality)))
            })?,
        ];

        let mut survey = Self::default();
        let mut beats: BTreeMap<(String, String, u64), [Heartbeat; 2]> = BTreeMap::new();
        let mut end = Instant::now() + JOINING_TIME;
        while let Some(left) = end.checked_duration_since(Instant::now())
            && let Ok(heard) = messages.recv_timeout(left)
        {
            match heard {
                Heard::Rover(state) => drop(survey.rovers.insert(state.id.clone(), *state)),
                Heard::Quality(quality) => survey.quality = Some(quality),
                Heard::Heartbeat(beat) => {
                    let beat = *beat;
                    if beats.is_empty() {
                        end = Instant::now() + LISTENING_TIME;
                    }
                    let name = (beat.station.clone(), beat.node.clone(), beat.instance_id);
                    let [_, last] = beats
                        .entry(name)
                        .or_insert_with(|| [beat.clone(), beat.clone()]);
                    *last = beat;
                }
            }
        }
        let surveyed = |[first, last]: [Heartbeat; 2]| Surveyed {
            rates: rates(&first, &last),
            heartbeat: last,
        };
        survey.nodes = beats.into_values().map(surveyed).collect();
        Ok(survey)
    }

    /// A sentence on each way in which nodes contradict each other, as far as it concerns `station`:
    /// two have one name, two drive one rover, or they were given different sites.
    pub fn conflicts(&self, station: &str) -> Vec<String> {
        let nodes = self.nodes.iter().map(|node| HeardNode {
            at_s: node.heartbeat.time_s,
            beat: &node.heartbeat,
        });
        let alarms = conflicts(station, &nodes.collect::<Vec<_>>());
        alarms.into_iter().map(|alarm| alarm.text).collect()
    }
}

fn rates(first: &Heartbeat, last: &Heartbeat) -> BTreeMap<String, f64> {
    let span_s = last.time_s - first.time_s;
    let rate_of = |(name, total): (&String, &u64)| {
        let rise = total.checked_sub(*first.counters.get(name)?)?;
        (span_s > 0.0).then(|| (name.clone(), rise as f64 / span_s))
    };
    last.counters.iter().filter_map(rate_of).collect()
}
