//! Opening and closing the Zenoh session.

use std::{sync::Arc, thread, time::Duration};

use serde_json::{Value, json};
use zenoh::Wait;

use super::{Bus, Links};
use crate::{Failure, security::bus_rules};

/// The largest message that a link accepts. A second of 256 channels at 5 kHz is 5 MB.
const MAX_MESSAGE_BYTES: usize = 8 << 20;
/// Zenoh works out its routes at most every 100 ms. If one node goes and another joins in between, as
/// when two restart together, it takes the new one for the old and never tells it who listens. Nobody
/// then hears that node. So each node waits this long before it connects.
const JOINING_DELAY_MS: u64 = 300;

/// Closes the session when dropped, so that no clone in an actor is the one that does.
pub(crate) struct Session(Bus);

impl Session {
    pub(crate) fn open(links: &Links) -> Result<Self, Failure> {
        let config = zenoh::Config::from_json5(&settings(links)?.to_string())
            .map_err(|error| format!("the bus cannot be set up: {error}"))?;
        if !links.connect.is_empty() {
            thread::sleep(Duration::from_millis(JOINING_DELAY_MS));
        }
        let session = zenoh::open(config)
            .wait()
            .map_err(|error| format!("the bus cannot be opened: {error}"))?;
        Ok(Self(Bus {
            session,
            declared: Arc::default(),
        }))
    }

    pub(crate) fn bus(&self) -> Bus {
        self.0.clone()
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        if let Err(error) = self.0.session.close().wait() {
            tracing::debug!(%error, "the bus did not close in good order");
        }
    }
}

fn settings(links: &Links) -> Result<Value, Failure> {
    let mut settings = json!({
        // Routers forward for each other, so any connected layout of nodes works, and a router
        // starts without waiting for its links.
        "mode": "router",
        "listen": { "endpoints": links.checked(&links.listen)? },
        "connect": {
            "endpoints": links.checked(&links.connect)?,
            "timeout_ms": -1,
            "exit_on_failure": false,
            "retry": { "period_init_ms": 100, "period_max_ms": 500, "period_increase_factor": 2 },
        },
        "scouting": { "delay": 0, "multicast": { "enabled": false }, "gossip": { "enabled": false } },
        "timestamping": { "enabled": false },
        "transport": {
            "unicast": { "open_timeout": 3000, "accept_timeout": 3000 },
            "link": {
                "tx": {
                    "lease": 4000,
                    "queue": {
                        "size": { "real_time": 4, "interactive_high": 8, "data_high": 16, "data_low": 16 },
                        // Microseconds. It rides out a receiver that waits for a core; a link
                        // that stays full drops at once from then on. A router waits as long, so
                        // much more would let one slow link hold back the others.
                        "congestion_control": { "drop": { "wait_before_drop": 50_000 } },
                    },
                },
                "rx": { "max_message_size": MAX_MESSAGE_BYTES },
            },
        },
    });
    if let Some(credentials) = &links.credentials {
        settings["transport"]["link"]["tls"] = credentials.bus_tls();
        if !links.listen.is_empty() {
            settings["access_control"] = bus_rules(&credentials.roster()?);
        }
    }
    Ok(settings)
}
