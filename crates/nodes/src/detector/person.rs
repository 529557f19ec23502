//! Keeps one person's model from scoring the next person who signs in at a station of a team.

use mindpace_decode::Model;
use mindpace_wire::{ModelUpdate, Presence};

/// The update that must come once `presence` has taken the station, if the model in force is not
/// for them. `in_force` is the last update, and `starting` the model that the detector began with.
pub(super) fn model_for(
    presence: &Presence,
    in_force: Option<&ModelUpdate>,
    starting: Option<&Model>,
) -> Option<ModelUpdate> {
    // A model of simulated EEG is nobody's own.
    let allowed = starting.filter(|model| !presence.follows_another || model.simulated());
    let model_json = allowed.map(Model::to_json).unwrap_or_default();
    let stays = match in_force {
        Some(update) if !update.person_id.is_empty() => update.person_id == presence.person_id,
        Some(update) => update.model_json == model_json,
        None => allowed.is_some() == starting.is_some(),
    };
    (!stays).then(|| ModelUpdate {
        id: rand::random_range(1..=u64::MAX),
        withdrawn: allowed.is_none(),
        model_json,
        ..ModelUpdate::default()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn promise_16_a_persons_model_is_withdrawn_when_anyone_else_has_the_station() {
        let theirs = ModelUpdate {
            person_id: "1".into(),
            model_json: "{}".into(),
            ..ModelUpdate::default()
        };
        let after = |person_id: &str, in_force| {
            let presence = Presence {
                person_id: person_id.into(),
                ..Presence::default()
            };
            model_for(&presence, in_force, None)
        };
        assert_eq!(after("1", Some(&theirs)), None);
        assert_eq!(after("2", None), None);
        for other in ["2", ""] {
            let update = after(other, Some(&theirs)).unwrap();
            assert!(update.withdrawn && update.model_json.is_empty() && update.id != 0);
        }
    }
}
