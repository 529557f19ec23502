//! Signing in and out at a station of a team. The gateway is the authority on who is there, so it
//! works without a dispatcher.

use std::{
    sync::{Mutex, OnceLock},
    time::{Duration, Instant},
};

use mindpace_board::{Seat, SeatRefusal};
use mindpace_runlog::people::Register;
use mindpace_tasks::rules::CrewSettings;
use mindpace_wire::{
    Crew, Overrule, Presence, SetPresenceRequest, SignIn, scheduler_request::Action,
    set_presence_request::Change,
};
use tonic::Status;

use super::{
    lock,
    requests::{PendingRequests, fresh_id},
    shared::Shared,
};
use crate::Node;

/// With the gateway's checks 0.1 s apart, the presence goes out twice a second.
const REPEAT_AFTER: Duration = Duration::from_millis(450);

/// The people of the team. It is empty at a station that works alone.
#[derive(Default)]
pub(super) struct People(OnceLock<Seated>);

struct Seated {
    node: Node,
    register: Register,
    seat: Mutex<Seat>,
    /// The presence that was last published, and when.
    told: Mutex<Option<(Presence, Instant)>>,
}

impl People {
    /// Lets people sign in, and gives each the id that `register` keeps for their name.
    pub(super) fn admit(&self, node: &Node, settings: &CrewSettings, register: Register) {
        let station = node.keys.station().as_str();
        let choices = Crew {
            skills: settings.skills.clone(),
            areas: settings.areas.iter().map(|it| it.name.clone()).collect(),
            admits_lead: settings.admits_lead(station),
            ..Crew::default()
        };
        self.0.get_or_init(|| Seated {
            node: node.clone(),
            register,
            seat: Mutex::new(Seat::new(station, choices, node.clock.now_s())),
            told: Mutex::default(),
        });
    }

    pub(super) fn hear(&self, presence: Presence) {
        if let Some(seated) = self.0.get() {
            lock(&seated.seat).hear(presence, Instant::now());
        }
    }
}

/// Tells the board, the rovers' orders and the site who is at the station, if that is due.
pub(super) fn tell(shared: &Shared) {
    let Some(Seated {
        node, seat, told, ..
    }) = shared.people.0.get()
    else {
        return;
    };
    // It is held throughout, so that an earlier presence is never told after a later one.
    let mut told = lock(told);
    let crew = lock(seat).crew(Instant::now());
    let Some(own) = crew.presences.first().cloned() else {
        return;
    };
    lock(&shared.board).post_crew(crew);
    let is_fresh = |(last, at): &(Presence, Instant)| *last == own && at.elapsed() < REPEAT_AFTER;
    if !told.as_ref().is_some_and(is_fresh) {
        shared.stops.orders().set_person(&own.person_id);
        node.bus.publish(&node.keys.presence(&own.station), &own);
        *told = Some((own, Instant::now()));
    }
}

/// Carries out a call to sign in, take a break or sign out.
pub(super) async fn set_presence(
    shared: &Shared,
    requests: &PendingRequests,
    call: SetPresenceRequest,
) -> Result<Presence, Status> {
    let alone = || Status::failed_precondition("this station is not part of a team");
    let seated = shared.people.0.get().ok_or_else(alone)?;
    let before = lock(&seated.seat).presence().clone();
    let now_s = || seated.node.clock.now_s();
    let outcome = match call.change {
        Some(Change::SignIn(form)) => {
            let id = seated.enter(&form).await?;
            lock(&seated.seat).sign_in(form, &id, now_s())
        }
        Some(Change::SignOut(_)) => lock(&seated.seat).sign_out(&call.person_id, now_s()),
        Some(Change::OnBreak(on)) => lock(&seated.seat).set_break(&call.person_id, on, now_s()),
        None => return Err(Status::invalid_argument("change is missing")),
    };
    outcome.map_err(refused)?;
    let after = lock(&seated.seat).presence().clone();
    tell(shared);
    shared.hurry();
    let has_been_used = before.follows_another || !before.person_id.is_empty();
    if after.person_id != before.person_id && has_been_used {
        restart_pacing(shared, requests).await;
    }
    Ok(after)
}

impl Seated {
    /// The id of the person who has filled in `form`.
    async fn enter(&self, form: &SignIn) -> Result<String, Status> {
        lock(&self.seat).check(form).map_err(refused)?;
        let (register, name) = (self.register.clone(), form.name.clone());
        let entered = self
            .node
            .runtime
            .spawn_blocking(move || register.enter(&name));
        let failed = |cause: String| Status::internal(format!("the name cannot be kept: {cause}"));
        let entry = entered.await.map_err(|error| failed(error.to_string()))?;
        let entry = entry.map_err(|error| failed(error.to_string()))?;
        Ok(entry.person().id().to_string())
    }
}

/// Has the policy forget what it learned of the last person, and lifts a pause that they left.
async fn restart_pacing(shared: &Shared, requests: &PendingRequests) {
    let known = lock(&shared.board)
        .station()
        .map(|it| (it.policy.clone(), it.paused));
    let Some((policy, paused)) = known else {
        return;
    };
    let resumption = paused.then_some(Action::Overrule(Overrule::Resume.into()));
    for action in [Action::SwitchPolicy(policy)].into_iter().chain(resumption) {
        if let Err(refusal) = requests.request(fresh_id(), action).await {
            return tracing::warn!(%refusal, "pacing goes on as it was for the last person");
        }
    }
}

fn refused(refusal: SeatRefusal) -> Status {
    match refusal {
        SeatRefusal::Name | SeatRefusal::UnknownChoice(_) => {
            Status::invalid_argument(refusal.to_string())
        }
        _ => Status::failed_precondition(refusal.to_string()),
    }
}
