//! The actix actor around a role: timers, heartbeats and the restart after a panic.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{atomic::Ordering::Relaxed, mpsc::SyncSender},
    time::{Duration, Instant},
};

use actix::{Actor, ActorContext, AsyncContext, Handler, SpawnHandle};
use mindpace_wire::{Alarm, Heartbeat};

use super::{Context, Role, context::Delivery, mailbox::Letter};
use crate::{Failure, Node, telemetry};

const BEAT_PERIOD: Duration = Duration::from_millis(500);
/// A role that panics on every message would otherwise spin.
const RESTART_DELAY: Duration = Duration::from_millis(200);
/// Above the sum of the shares, which are the bounds that act.
const MAILBOX_CAPACITY: usize = 1 << 20;

type ActixContext<R> = actix::Context<RoleActor<R>>;

pub(super) struct RoleActor<R: Role> {
    /// Unique in the station.
    name: String,
    setup: R::Setup,
    /// The role, or why it is not running.
    role: Result<R, Outage>,
    cx: Context<R>,
    /// The site time that the timer is set for.
    timer: Option<(f64, SpawnHandle)>,
    last_beat: Instant,
    restarts: u32,
    is_leaving: bool,
}

struct Outage {
    since_s: f64,
    cause: String,
}

// The actor is never pinned in place: actix asks for Unpin only in order to move it.
impl<R: Role> Unpin for RoleActor<R> {}

/// Asks the role to stop, and is answered when it has.
pub(super) struct Close(pub(super) SyncSender<()>);

impl actix::Message for Close {
    type Result = ();
}

impl<R: Role> RoleActor<R> {
    /// Starts the role on the current actix system.
    pub(super) fn launch(
        node: Node,
        name: String,
        setup: R::Setup,
    ) -> Result<actix::Addr<Self>, Failure> {
        let mut actix = ActixContext::new();
        actix.set_mailbox_capacity(MAILBOX_CAPACITY);
        let mut cx = Context::new(node, actix.address().recipient());
        let role = R::start(&setup, &mut cx)?;
        Ok(actix.run(Self {
            name,
            setup,
            role: Ok(role),
            cx,
            timer: None,
            last_beat: Instant::now(),
            restarts: 0,
            is_leaving: false,
        }))
    }

    /// Runs one call of the role, and discards the role if it panics.
    fn guard(&mut self, actix: &mut ActixContext<R>, call: impl FnOnce(&mut R, &mut Context<R>)) {
        let Ok(role) = &mut self.role else { return };
        if catch_unwind(AssertUnwindSafe(|| call(role, &mut self.cx))).is_err() {
            self.discard(actix, "it panicked".into());
        }
    }

    fn discard(&mut self, actix: &mut ActixContext<R>, cause: String) {
        tracing::error!(role = self.name, cause, "restarting");
        self.cx.subscriptions.clear();
        self.cx.wake_s = None;
        let since_s = self
            .role
            .as_ref()
            .err()
            .map_or(self.cx.now_s(), |outage| outage.since_s);
        self.role = Err(Outage { since_s, cause });
        actix.run_later(RESTART_DELAY, Self::restart);
    }

    fn restart(&mut self, actix: &mut ActixContext<R>) {
        match catch_unwind(AssertUnwindSafe(|| R::start(&self.setup, &mut self.cx))) {
            Ok(Ok(role)) => {
                self.role = Ok(role);
                self.restarts += 1;
                self.cx.beat_wanted = true;
            }
            Ok(Err(error)) => self.discard(actix, error.to_string()),
            Err(_) => self.discard(actix, "it panicked while starting".into()),
        }
        self.settle(actix);
    }

    /// Does what is due. It follows each message too, since actix runs no timer while the mailbox
    /// has letters.
    fn settle(&mut self, actix: &mut ActixContext<R>) {
        let now_s = self.cx.now_s();
        if self.cx.wake_s.take_if(|wake_s| *wake_s <= now_s).is_some() {
            self.guard(actix, R::wake);
        }
        if self.cx.beat_wanted || self.last_beat.elapsed() >= BEAT_PERIOD {
            self.beat(actix);
        }
        if self.timer.map(|(time_s, _)| time_s) != self.cx.wake_s {
            self.set_timer(actix);
        }
    }

    fn set_timer(&mut self, actix: &mut ActixContext<R>) {
        if let Some((_, handle)) = self.timer.take() {
            actix.cancel_future(handle);
        }
        if let Some(wake_s) = self.cx.wake_s {
            let handle = actix.run_later(self.cx.node().clock.until(wake_s), |actor, actix| {
                actor.timer = None;
                actor.settle(actix);
            });
            self.timer = Some((wake_s, handle));
        }
    }

    fn beat(&mut self, actix: &mut ActixContext<R>) {
        self.cx.beat_wanted = false;
        self.last_beat = Instant::now();
        let losses = &self.cx.losses;
        let mut heartbeat = Heartbeat {
            node: self.name.clone(),
            role: R::NAME.into(),
            station: self.cx.keys().station().to_string(),
            time_s: self.cx.now_s(),
            counters: [
                ("mailbox_dropped".into(), losses.dropped.load(Relaxed)),
                ("undecodable".into(), losses.malformed.load(Relaxed)),
            ]
            .into(),
            clocks: self.cx.node().clock.estimate().into_iter().collect(),
            restarts: self.restarts,
            instance_id: self.cx.instance_id,
            running_for_s: self.cx.started.elapsed().as_secs_f64(),
            leaving: self.is_leaving,
            site_digest: self.cx.site_digest.clone(),
            ..Heartbeat::default()
        };
        self.guard(actix, |role, _| role.report(&mut heartbeat));
        if let Err(outage) = &self.role {
            heartbeat.alarms.push(Alarm {
                id: format!("restarting/{}", self.name),
                text: format!("The {} is restarting: {}", R::NAME, outage.cause),
                since_s: outage.since_s,
                ..Alarm::default()
            });
        }
        self.cx
            .publish(&self.cx.keys().health(&self.name), &heartbeat);
    }
}

impl<R: Role> Actor for RoleActor<R> {
    type Context = ActixContext<R>;

    fn started(&mut self, actix: &mut Self::Context) {
        actix.run_interval(BEAT_PERIOD, |actor, actix| {
            actor.cx.beat_wanted = actor.last_beat.elapsed() >= BEAT_PERIOD / 2;
            actor.settle(actix);
        });
        self.cx.beat_wanted = true;
        self.settle(actix);
    }
}

impl<R: Role> Handler<Letter<Delivery<R>>> for RoleActor<R> {
    type Result = ();

    fn handle(&mut self, letter: Letter<Delivery<R>>, actix: &mut Self::Context) {
        let span = match &letter.traceparent {
            Some(traceparent) => telemetry::continue_trace(R::NAME, traceparent),
            None => tracing::debug_span!("message", role = R::NAME),
        };
        span.in_scope(|| self.guard(actix, letter.deliver));
        self.settle(actix);
    }
}

impl<R: Role> Handler<Close> for RoleActor<R> {
    type Result = ();

    fn handle(&mut self, Close(done): Close, actix: &mut Self::Context) {
        self.guard(actix, R::stop);
        self.is_leaving = true;
        self.beat(actix);
        self.cx.subscriptions.clear();
        self.role = Err(Outage {
            since_s: self.cx.now_s(),
            cause: "it has stopped".into(),
        });
        actix.terminate();
        // Whoever asked may have given up waiting.
        done.try_send(()).ok();
    }
}
