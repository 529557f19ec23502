//! The roster as Zenoh access rules, which a listening node applies to each of its links.

use serde_json::{Value, json};

use super::{Holder, Roster};

const EVERY_SITE: &str = "mindpace/v1/*";
/// A rover belongs to the site and to no station, so its heartbeats go under this one name.
const ON_BOARD_STATION: &str = "main";

/// Zenoh's `access_control` settings: hosts may do anything, rovers what [`rover_rules`] lists, and
/// any other certificate nothing.
pub(crate) fn bus_rules(roster: &Roster) -> Value {
    let (mut rules, mut subjects, mut policies) = (Vec::new(), Vec::new(), Vec::new());
    for (name, entry) in &roster.entries {
        let allowed = match entry.holder {
            Holder::Host => host_rules(),
            Holder::Rover => rover_rules(name),
            Holder::Token(_) => continue,
        };
        let ids: Vec<String> = (0..allowed.len())
            .map(|index| format!("{name}/{index}"))
            .collect();
        rules.extend(ids.iter().zip(allowed).map(|(id, rule)| {
            json!({
                "id": id,
                "permission": "allow",
                "flows": [rule.flow],
                "messages": rule.messages,
                "key_exprs": rule.keys,
            })
        }));
        subjects.push(json!({ "id": name, "cert_common_names": [entry.proof] }));
        policies.push(json!({ "subjects": [name], "rules": ids }));
    }
    json!({
        "enabled": true,
        "default_permission": "deny",
        "rules": rules,
        "subjects": subjects,
        "policies": policies,
    })
}

struct Rule {
    /// `ingress` is from the holder, and `egress` to it.
    flow: &'static str,
    messages: &'static [&'static str],
    keys: Vec<String>,
}

fn rule(flow: &'static str, messages: &'static [&'static str], keys: &[String]) -> Rule {
    Rule {
        flow,
        messages,
        keys: keys
            .iter()
            .map(|key| format!("{EVERY_SITE}/{key}"))
            .collect(),
    }
}

fn host_rules() -> Vec<Rule> {
    let messages = &[
        "put",
        "declare_subscriber",
        "query",
        "reply",
        "declare_queryable",
    ];
    ["ingress", "egress"]
        .map(|flow| Rule {
            flow,
            messages,
            keys: vec!["**".into()],
        })
        .into()
}

/// A rover tells its own state, and hears its own commands and answers, the time, and whether gateways live.
fn rover_rules(id: &str) -> Vec<Rule> {
    let tells = [
        format!("rover/{id}/state"),
        format!("rover/{id}/result"),
        format!("rover/{id}/camera"),
        format!("station/{ON_BOARD_STATION}/health/fleet-{id}"),
    ];
    let hears = [
        format!("rover/{id}/command"),
        format!("rover/{id}/answer"),
        format!("rover/{id}/lease"),
        "station/*/health/gateway".into(),
        "station/dispatcher/beat".into(),
    ];
    let clock = ["clock".into()];
    vec![
        rule("ingress", &["put"], &tells),
        rule("ingress", &["declare_subscriber"], &hears),
        rule("ingress", &["query"], &clock),
        rule("egress", &["put"], &hears),
        rule("egress", &["reply", "declare_queryable"], &clock),
        // It has to learn who listens in order to send them anything.
        rule("egress", &["declare_subscriber"], &["**".into()]),
    ]
}
