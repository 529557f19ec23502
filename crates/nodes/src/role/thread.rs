//! A thread that runs roles.

use std::{sync::mpsc::sync_channel, thread, time::Duration};

use actix::{Recipient, System};

use super::{
    Role,
    actor::{Close, RoleActor},
};
use crate::{Failure, Node};

/// How long a role gets to empty its mailbox and stop.
const CLOSING_TIME: Duration = Duration::from_secs(10);

/// An actix system on a thread of its own, so that no other role's work delays its roles. Dropping
/// it stops them, the last one first, and waits until they have.
pub struct RoleThread {
    system: System,
    roles: Vec<Recipient<Close>>,
}

impl RoleThread {
    /// A thread with no role yet.
    pub fn new(name: &str) -> Result<Self, Failure> {
        let (started, system) = sync_channel(1);
        thread::Builder::new().name(name.into()).spawn(move || {
            let runner = System::new();
            started.send(System::current()).ok();
            runner.run()
        })?;
        Ok(Self {
            system: system.recv()?,
            roles: Vec::new(),
        })
    }

    /// A thread with one role, under the role's own name.
    pub fn with<R: Role>(node: &Node, setup: R::Setup) -> Result<Self, Failure> {
        let mut thread = Self::new(R::NAME)?;
        thread.start::<R>(node, R::NAME, setup)?;
        Ok(thread)
    }

    /// Starts a role, and returns once it has subscribed. `name` is unique in the node's station.
    pub fn start<R: Role>(
        &mut self,
        node: &Node,
        name: &str,
        setup: R::Setup,
    ) -> Result<(), Failure> {
        let (node, name) = (node.clone(), name.to_owned());
        let (started, address) = sync_channel(1);
        self.system.arbiter().spawn_fn(move || {
            started.send(RoleActor::<R>::launch(node, name, setup)).ok();
        });
        let address = address
            .recv()
            .map_err(|_| format!("the {} panicked while starting", R::NAME))??;
        self.roles.push(address.recipient());
        Ok(())
    }
}

impl Drop for RoleThread {
    fn drop(&mut self) {
        for role in self.roles.drain(..).rev() {
            let (done, stopped) = sync_channel(1);
            if role.try_send(Close(done)).is_ok() && stopped.recv_timeout(CLOSING_TIME).is_err() {
                tracing::warn!("a role did not stop in time");
            }
        }
        self.system.stop();
    }
}
