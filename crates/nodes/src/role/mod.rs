//! Runs a role as a supervised actix actor, with bounded mailboxes, a wake-up timer, a tracing
//! span around each message, and a heartbeat.

mod actor;
mod context;
mod mailbox;
#[cfg(test)]
mod tests;
mod thread;

use mindpace_wire::Heartbeat;

pub use context::{Context, Sender};
pub use thread::RoleThread;

use crate::Failure;

/// One part of the system. After a panic its value is thrown away, with its subscriptions, and
/// [`Role::start`] makes a new one.
pub trait Role: Sized + 'static {
    /// Names it in heartbeats, logs and traces.
    const NAME: &'static str;

    /// All that it needs to start, and to start again.
    type Setup: Send + 'static;

    /// Makes the role and subscribes to what it needs.
    fn start(setup: &Self::Setup, cx: &mut Context<Self>) -> Result<Self, Failure>;

    /// The time given to [`Context::wake_at`] has come.
    fn wake(&mut self, _cx: &mut Context<Self>) {}

    /// Adds its detail, counters, alarms and clocks to a heartbeat that is about to be sent.
    fn report(&mut self, _heartbeat: &mut Heartbeat) {}

    /// The process is closing. The messages that were in its mailbox have been handled, and the
    /// bus is still open.
    fn stop(&mut self, _cx: &mut Context<Self>) {}
}

/// A role that takes messages of type `M`, from the bus or from a [`Sender`].
pub trait Handle<M>: Role {
    /// Acts on one message.
    fn handle(&mut self, message: M, cx: &mut Context<Self>);
}
