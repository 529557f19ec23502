//! The actor that copies the bus onto the board.

use std::{sync::Arc, time::Instant};

use mindpace_board::Board;
use mindpace_wire::{
    ANY, CameraImage, Event, Heartbeat, Presence, RoverState, ScoredEpoch, SessionState,
    SignalQuality, StationState, Traces, Workload,
};

use super::{lock, shared::Shared, supervision::Supervision};
use crate::{
    Failure,
    role::{Context, Handle, Role},
};

/// How often silence is looked for and stops are repeated, in real seconds.
const CHECK_PERIOD_S: f64 = 0.1;

pub(super) struct GatewayRole {
    shared: Arc<Shared>,
    supervision: Supervision,
}

impl Role for GatewayRole {
    const NAME: &'static str = "gateway";
    type Setup = Arc<Shared>;

    fn start(shared: &Arc<Shared>, cx: &mut Context<Self>) -> Result<Self, Failure> {
        let keys = cx.keys().clone();
        cx.subscribe(&keys.state())?;
        if shared.in_team {
            cx.subscribe(&keys.of_dispatcher().state())?;
        }
        cx.subscribe(&keys.event())?;
        cx.subscribe(&keys.session())?;
        cx.subscribe(&keys.presence(ANY))?;
        cx.subscribe(&keys.quality())?;
        cx.subscribe(&keys.traces())?;
        cx.subscribe(&keys.epoch())?;
        cx.subscribe(&keys.workload())?;
        cx.subscribe(&keys.site_health(ANY))?;
        cx.subscribe(&keys.rover_state(ANY))?;
        cx.subscribe(&keys.rover_camera(ANY))?;
        cx.site_digest.clone_from(&shared.site_digest);
        cx.wake_at(cx.now_s());
        Ok(Self {
            shared: Arc::clone(shared),
            supervision: Supervision::default(),
        })
    }

    fn wake(&mut self, cx: &mut Context<Self>) {
        self.shared.stops.send_due();
        super::people::tell(&self.shared);
        lock(&self.shared.board).mark_silent(Instant::now());
        let presents = lock(&self.shared.board).supervises(Instant::now());
        self.supervision.tell(presents, cx.node());
        cx.wake_at(cx.now_s() + CHECK_PERIOD_S * cx.node().clock.speed());
    }

    fn report(&mut self, heartbeat: &mut Heartbeat) {
        heartbeat.detail = format!("{} watching", self.shared.watchers());
        if self.shared.in_team {
            heartbeat.detail += super::IN_TEAM;
        }
        if !self.shared.has_eeg {
            heartbeat.detail += super::WITHOUT_EEG;
        }
        heartbeat
            .clocks
            .extend(lock(&self.shared.board).console_clock.clone());
    }
}

impl Handle<Heartbeat> for GatewayRole {
    fn handle(&mut self, heartbeat: Heartbeat, _: &mut Context<Self>) {
        let mut board = lock(&self.shared.board);
        let urgent = !heartbeat.alarms.is_empty() && board.is_concerned_by(&heartbeat);
        let absent = board.post_heartbeat(heartbeat, Instant::now());
        drop(board);
        for rover_id in absent {
            self.shared.stops.orders().forget(&rover_id);
        }
        if urgent {
            self.shared.hurry();
        }
    }
}

impl Handle<Presence> for GatewayRole {
    fn handle(&mut self, presence: Presence, _: &mut Context<Self>) {
        self.shared.people.hear(presence);
    }
}

impl Handle<RoverState> for GatewayRole {
    fn handle(&mut self, state: RoverState, _: &mut Context<Self>) {
        self.shared.stops.handle_state(&state);
        lock(&self.shared.board).post_rover(state, Instant::now());
    }
}

impl Handle<StationState> for GatewayRole {
    fn handle(&mut self, state: StationState, _: &mut Context<Self>) {
        if state.team.is_some() {
            return lock(&self.shared.board).post_dispatcher(state, Instant::now());
        }
        lock(&self.shared.board).post_station(state);
        self.shared.hurry();
    }
}

/// Messages that can wait for the next regular update.
macro_rules! post {
    ($($message:ty => $post:ident),*) => {$(
        impl Handle<$message> for GatewayRole {
            fn handle(&mut self, message: $message, _: &mut Context<Self>) {
                Board::$post(&mut lock(&self.shared.board), message);
            }
        }
    )*};
}

post!(
    Event => post_event,
    SessionState => post_session,
    CameraImage => post_camera,
    SignalQuality => post_quality,
    Traces => post_traces,
    Workload => post_workload,
    ScoredEpoch => post_epoch
);
