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
