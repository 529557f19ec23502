//! Finds nodes that contradict each other: two of one name, two that drive one rover, or two that
//! were given different sites.

use std::collections::BTreeMap;

use mindpace_wire::{Alarm, Heartbeat, Site};
use prost::Message;
use sha2::{Digest, Sha256};

/// Two nodes ran at once if their lives overlap by more than a heartbeat can be late, in seconds.
const OVERLAP_S: f64 = 0.3;

/// Stands for what a scenario's `[site]` says about places, times and where rovers may go.
/// The ground that a simulation draws from its seed and the map's picture are left out.
pub fn site_digest(site: &Site) -> String {
    let mut outline = Site {
        landmarks: site.landmarks.clone(),
        lander: site.lander,
        boundary: site.boundary.clone(),
        keep_out: site.keep_out.clone(),
        places: site.places.clone(),
        time_zone: site.time_zone.clone(),
        ..Site::default()
    };
    outline.keep_out.sort_by_cached_key(Message::encode_to_vec);
    format!("{:.16x}", Sha256::digest(outline.encode_to_vec()))
}

/// A node's last heartbeat, and when it was heard on any one clock.
#[derive(Clone, Copy)]
pub struct Heard<'a> {
    /// When it was heard.
    pub at_s: f64,
    /// What it said.
    pub beat: &'a Heartbeat,
}

impl Heard<'_> {
    /// A node that was restarted does not run beside its earlier self.
    fn runs_beside(&self, other: &Heard) -> bool {
        let started_s = |node: &Heard| node.at_s - node.beat.running_for_s;
        self.at_s.min(other.at_s) - started_s(self).max(started_s(other)) > OVERLAP_S
    }

    fn name(&self) -> String {
        format!("{}/{}", self.beat.station, self.beat.node)
    }

    fn alarm(&self, id: String, text: String) -> Alarm {
        Alarm {
            id,
            text,
            since_s: self.beat.time_s,
            ..Alarm::default()
        }
    }
}

/// The conflicts that concern `station`, among nodes of the whole site.
pub fn conflicts(station: &str, nodes: &[Heard]) -> Vec<Alarm> {
    let running: Vec<Heard> = nodes
        .iter()
        .filter(|node| !node.beat.leaving)
        .copied()
        .collect();
    let mut alarms = twins(station, &running);
    alarms.extend(shared_rover(&running));
    alarms.extend(different_sites(&running));
    alarms
}

fn twins(station: &str, nodes: &[Heard]) -> Vec<Alarm> {
    let mut by_name = BTreeMap::new();
    let mut alarms = BTreeMap::new();
    // Two fleet nodes matter only if they share a rover, and then at every station.
    let own = |node: &&Heard| node.beat.station == station && node.beat.role != "fleet";
    for node in nodes.iter().filter(own) {
        let name = &node.beat.node;
        if by_name
            .insert(name, node)
            .is_some_and(|twin| twin.runs_beside(node))
        {
            let text = format!("Two {name} nodes run for station {station}: end one of them");
            alarms.insert(name, node.alarm(format!("twins/{}", node.name()), text));
        }
    }
    alarms.into_values().collect()
}

fn shared_rover(nodes: &[Heard]) -> Option<Alarm> {
    let mut drivers = BTreeMap::new();
    for node in nodes {
        for rover_id in &node.beat.rover_ids {
            if let Some(other) = drivers.insert(rover_id, node)
                && other.runs_beside(node)
            {
                let (first, second) = (other.name(), node.name());
                let text = format!(
                    "Two fleet nodes drive rover {rover_id}, {first} and {second}: end one of them"
                );
                return Some(node.alarm("twins/fleet".into(), text));
            }
        }
    }
    None
}

fn different_sites(nodes: &[Heard]) -> Option<Alarm> {
    let with_site = || {
        nodes
            .iter()
            .filter(|node| !node.beat.site_digest.is_empty())
    };
    // The fleet's site is the one that is enforced, so the others are measured against it.
    let first = with_site().min_by_key(|node| node.beat.role != "fleet")?;
    let differs =
        |node: &&Heard| node.beat.site_digest != first.beat.site_digest && node.runs_beside(first);
    let others: Vec<String> = with_site().filter(differs).map(Heard::name).collect();
    (!others.is_empty()).then(|| {
        let text = format!(
            "Nodes were given different sites: that of {} is not that of {}. Restart them with one scenario",
            few_of(&others),
            first.name()
        );
        first.alarm("different-sites".into(), text)
    })
}

/// Names the first few, and counts the rest.
pub fn few_of(names: &[String]) -> String {
    const NAMED: usize = 12;
    match names.split_at_checked(NAMED) {
        Some((named, rest @ [_, ..])) => format!("{} and {} more", named.join(", "), rest.len()),
        _ => names.join(", "),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(nodes: &[(f64, Heartbeat)]) -> Vec<String> {
        let nodes: Vec<Heard> = nodes
            .iter()
            .map(|(at_s, beat)| Heard { at_s: *at_s, beat })
            .collect();
        conflicts("a", &nodes)
            .into_iter()
            .map(|alarm| alarm.text)
            .collect()
    }

    fn fleet(running_for_s: f64, site_digest: &str) -> Heartbeat {
        Heartbeat {
            station: "b".into(),
            node: "fleet".into(),
            role: "fleet".into(),
            rover_ids: vec!["red".into()],
            site_digest: site_digest.into(),
            running_for_s,
            ..Heartbeat::default()
        }
    }

    #[test]
    fn a_node_that_is_restarted_with_a_new_site_is_no_conflict_with_its_earlier_self() {
        assert!(texts(&[(100.0, fleet(60.0, "old")), (101.0, fleet(0.9, "new"))]).is_empty());
        let both = texts(&[(101.0, fleet(61.0, "old")), (101.0, fleet(0.9, "new"))]);
        assert!(
            both[0].starts_with("Two fleet nodes drive rover red"),
            "{both:?}"
        );
        assert!(
            both[1].starts_with("Nodes were given different sites"),
            "{both:?}"
        );
    }
}
