//! The nodes of the whole site that were heard lately, and the conflicts among them.

use std::{collections::BTreeMap, time::Instant};

use mindpace_wire::{Alarm, Heartbeat};

use crate::{
    conflicts::{Heard, conflicts},
    limits::{MAX_LISTED, SILENCE},
};

#[derive(Default)]
pub(super) struct Census {
    /// By station, name and instance.
    nodes: BTreeMap<(String, String, u64), (Instant, Heartbeat)>,
    pub(super) alarms: Vec<Alarm>,
}

impl Census {
    pub(super) fn note(&mut self, beat: &Heartbeat, now: Instant) {
        let key = (beat.station.clone(), beat.node.clone(), beat.instance_id);
        if self.nodes.len() < MAX_LISTED || self.nodes.contains_key(&key) {
            self.nodes.insert(key, (now, beat.clone()));
        }
    }

    /// Forgets the nodes that fell silent, and brings the alarms up to date.
    pub(super) fn review(&mut self, station: &str, now: Instant) {
        self.nodes.retain(|_, (heard, _)| now - *heard < SILENCE);
        let nodes = self.nodes.values().map(|(heard, beat)| Heard {
            at_s: -(now - *heard).as_secs_f64(),
            beat,
        });
        let mut alarms = conflicts(station, &nodes.collect::<Vec<_>>());
        for alarm in &mut alarms {
            if let Some(earlier) = self.alarms.iter().find(|earlier| earlier.id == alarm.id) {
                alarm.since_s = earlier.since_s;
            }
        }
        self.alarms = alarms;
    }
}
