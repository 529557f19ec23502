//! Puts a [`Fleet`] on the bus.

use std::time::Instant;

use mindpace_board::site_digest;
use mindpace_fleet::{Adapter, Fleet, RoverSpec, settings::Connection};
use mindpace_rovers::Host;
use mindpace_wire::{
    ANY, DispatcherBeat, Heartbeat, RoverAnswer, RoverCommand, RoverLease, RoverState, StopOutcome,
};

use super::setup::Setup;
use crate::{
    Failure, Node,
    role::{Context, Handle, Role},
};

/// How often a changing state is sent, in site seconds.
const STATE_PERIOD_S: f64 = 0.1;
/// In real seconds: however fast a simulation runs, states are sent no more often than this,
const MIN_STATE_PERIOD_S: f64 = 0.025;
/// and a resting rover's no less often than this.
const REST_PERIOD_S: f64 = 0.5;
/// The site clock has jumped if it is this many real seconds from where it should be.
const CLOCK_STEP_S: f64 = 0.5;

/// Takes commands for its rovers, drives them, and publishes their state.
pub struct FleetRole {
    fleet: Fleet,
    /// When each rover's state was last sent, in the fleet's order.
    sent_s: Vec<f64>,
    /// When the states are next looked at.
    publish_s: f64,
    /// The alarms of the last heartbeat, by id.
    announced: Vec<String>,
    /// The site clock's last reading, and when it was taken.
    reading: (f64, Instant),
}

fn connect(
    spec: &RoverSpec,
    simulate: &dyn Fn(&RoverSpec) -> Box<dyn Adapter>,
    node: &Node,
) -> Result<Box<dyn Adapter>, Failure> {
    Ok(match &spec.connection {
        Connection::Simulated => simulate(spec),
        _ if node.clock.speed() != 1.0 => {
            return Err("a real rover lives in real time: leave out --speed".into());
        }
        _ => mindpace_rovers::connect(spec, &host(node))?,
    })
}

/// Pictures go straight to the bus, since no rule needs them.
fn host(node: &Node) -> Host {
    let (clock, bus, keys) = (node.clock.clone(), node.bus.clone(), node.keys.clone());
    Host::new(node.runtime.clone(), move || clock.now_s())
        .on_picture(move |picture| bus.publish(&keys.rover_camera(&picture.rover_id), &picture))
}

impl Role for FleetRole {
    const NAME: &'static str = "fleet";
    type Setup = Setup;

    fn start(setup: &Setup, cx: &mut Context<Self>) -> Result<Self, Failure> {
        let simulate = setup.simulator();
        let mut fleet = Fleet::new(&setup.site, cx.node().clock.speed());
        for spec in &setup.roster {
            let adapter = connect(spec, &simulate, cx.node())
                .map_err(|error| format!("rover {}: {error}", spec.id))?;
            fleet.join(cx.now_s(), spec.clone(), adapter);
        }
        // A rover's certificate allows only its own key. Several rovers share one subscription,
        // since Zenoh compares each state that it routes with every rover key that has one.
        let commanded = match setup.roster.as_slice() {
            [only] => only.id.as_str(),
            _ => ANY,
        };
        cx.subscribe(&cx.keys().rover_command(commanded))?;
        cx.subscribe(&cx.keys().rover_answer(commanded))?;
        cx.subscribe(&cx.keys().site_health("gateway"))?;
        cx.subscribe(&cx.keys().dispatcher_beat())?;
        cx.subscribe(&cx.keys().rover_lease(commanded))?;
        if cx.node().in_team {
            fleet.join_team(cx.now_s());
        }
        if fleet.states().any(|state| state.radius_m.is_some()) {
            cx.subscribe(&cx.keys().rover_state(ANY))?;
        }
        cx.site_digest = site_digest(&setup.site);
        let now_s = cx.now_s();
        cx.wake_at(now_s);
        Ok(Self {
            fleet,
            sent_s: vec![f64::NEG_INFINITY; setup.roster.len()],
            publish_s: now_s,
            announced: Vec::new(),
            reading: (now_s, Instant::now()),
        })
    }

    fn wake(&mut self, cx: &mut Context<Self>) {
        let now_s = self.read_clock(cx);
        self.fleet.advance(now_s);
        let has_news = self
            .fleet
            .alarms()
            .map(|alarm| &alarm.id)
            .ne(&self.announced);
        if has_news {
            cx.beat_now();
        }
        if has_news || now_s >= self.publish_s {
            self.publish_states(now_s, cx);
        }
        // A fast simulation makes up its steps in batches, rather than wake for each.
        let soonest_s = now_s + MIN_STATE_PERIOD_S * (cx.node().clock.speed() - 1.0);
        let step_s = self.fleet.next_wake_s().unwrap_or(f64::INFINITY);
        cx.wake_at(step_s.max(soonest_s).min(self.publish_s));
    }

    fn report(&mut self, heartbeat: &mut Heartbeat) {
        let simulated = self.fleet.states().filter(|state| state.simulated).count();
        heartbeat.detail = format!(
            "{} real and {simulated} simulated rovers",
            self.sent_s.len() - simulated
        );
        heartbeat.rover_ids = self.fleet.states().map(|state| state.id.clone()).collect();
        heartbeat.alarms.extend(self.fleet.alarms().cloned());
        self.announced = self.fleet.alarms().map(|alarm| alarm.id.clone()).collect();
        let counters = self.fleet.counters();
        heartbeat.counters.extend([
            ("commands_accepted".into(), counters.commands_accepted),
            ("commands_refused".into(), counters.commands_refused),
            ("commands_repeated".into(), counters.commands_repeated),
            ("reports_refused".into(), counters.reports_refused),
        ]);
    }

    fn stop(&mut self, cx: &mut Context<Self>) {
        let now_s = self.read_clock(cx);
        self.fleet.disband(now_s);
        self.fleet
            .states()
            .for_each(|state| publish(state, now_s, cx));
    }
}

impl FleetRole {
    fn read_clock(&mut self, cx: &Context<Self>) -> f64 {
        // The site clock is read between two instants, so that a pause here looks like no jump.
        let (before, now_s, after) = (Instant::now(), cx.now_s(), Instant::now());
        let (last_s, then) = std::mem::replace(&mut self.reading, (now_s, before));
        let passed_s = (now_s - last_s) / cx.node().clock.speed();
        let most_s = (after - then).as_secs_f64() + CLOCK_STEP_S;
        if !(-CLOCK_STEP_S..=most_s).contains(&passed_s) {
            self.fleet.handle_clock_step(now_s);
            self.sent_s.fill(f64::NEG_INFINITY);
            self.publish_s = now_s;
        }
        now_s
    }

    fn publish_states(&mut self, now_s: f64, cx: &Context<Self>) {
        let speed = cx.node().clock.speed();
        let period_s = STATE_PERIOD_S.max(MIN_STATE_PERIOD_S * speed);
        for ((state, changed), sent_s) in self.fleet.mark_seen().zip(&mut self.sent_s) {
            if changed || now_s + period_s > *sent_s + REST_PERIOD_S * speed {
                publish(state, now_s, cx);
                *sent_s = now_s;
            }
        }
        // Counted from the end, so that on a slow machine commands get their turn between rounds.
        self.publish_s = cx.now_s() + period_s;
    }
}

fn publish(state: &RoverState, now_s: f64, cx: &Context<FleetRole>) {
    let mut state = state.clone();
    if state.simulated {
        // It takes no steps while it rests, but is no less alive.
        state.time_s = now_s;
    }
    cx.publish(&cx.keys().rover_state(&state.id), &state);
}

impl Handle<RoverCommand> for FleetRole {
    fn handle(&mut self, command: RoverCommand, cx: &mut Context<Self>) {
        let now_s = self.read_clock(cx);
        let result = self.fleet.handle_command(now_s, &command);
        // A rover that is unknown here may be another fleet node's, which then answers.
        if let Some(state) = self.fleet.state(&command.rover_id) {
            publish(state, now_s, cx);
            // An older gateway would take any answer without a refusal for a rover that stands.
            let is_braking = result.stop() == StopOutcome::Unconfirmed && result.refusal.is_empty();
            if !is_braking {
                cx.publish(&cx.keys().rover_result(&state.id), &result);
            }
        }
        cx.wake_at(now_s);
    }
}

impl Handle<RoverAnswer> for FleetRole {
    fn handle(&mut self, answer: RoverAnswer, cx: &mut Context<Self>) {
        let now_s = self.read_clock(cx);
        self.fleet.handle_answer(now_s, &answer);
        cx.wake_at(now_s);
    }
}

impl Handle<DispatcherBeat> for FleetRole {
    fn handle(&mut self, beat: DispatcherBeat, cx: &mut Context<Self>) {
        let now_s = self.read_clock(cx);
        self.fleet.handle_dispatcher_beat(now_s, &beat);
    }
}

impl Handle<RoverLease> for FleetRole {
    fn handle(&mut self, lease: RoverLease, cx: &mut Context<Self>) {
        let now_s = self.read_clock(cx);
        // The dispatcher waits for the state. It answers one that lacks the lease with the lease, so
        // none is sent for a lease that is passed over.
        if self.fleet.handle_lease(now_s, &lease)
            && let Some(state) = self.fleet.state(&lease.rover_id)
        {
            publish(state, now_s, cx);
        }
        cx.wake_at(now_s);
    }
}

impl Handle<RoverState> for FleetRole {
    fn handle(&mut self, state: RoverState, cx: &mut Context<Self>) {
        self.fleet.handle_other_rover(cx.now_s(), &state);
    }
}

impl Handle<Heartbeat> for FleetRole {
    fn handle(&mut self, gateway: Heartbeat, cx: &mut Context<Self>) {
        let now_s = self.read_clock(cx);
        self.fleet.handle_gateway_heartbeat(now_s, &gateway.station);
        cx.wake_at(now_s);
    }
}
