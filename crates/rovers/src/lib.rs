//! Adapters for real rovers: ROS 2 over Zenoh, and VDA 5050 over MQTT.
//!
//! [`connect`] gives the [`Adapter`] through which a [`Fleet`](mindpace_fleet::Fleet) drives one
//! rover. Each protocol is a state machine with no sockets, and a task that carries its messages.
//! The rules of safety are the fleet's, so they are the same for every protocol.
//!
//! ```
//! use std::time::Instant;
//!
//! use mindpace_fleet::{RoverSettings, SiteSettings, roster, settings::Ros2Settings};
//! use mindpace_rovers::{Host, connect};
//!
//! # let bridge = std::net::TcpListener::bind("127.0.0.1:0")?.local_addr()?;
//! let scout = RoverSettings {
//!     ros2: Some(Ros2Settings {
//!         connect: format!("tcp/{bridge}"),
//!         goal: "goal_pose".into(),
//!         ..Ros2Settings::default()
//!     }),
//!     ..RoverSettings::default()
//! };
//! let roster = roster(&[scout], &SiteSettings::default())?;
//!
//! let runtime = tokio::runtime::Runtime::new()?;
//! let started = Instant::now();
//! let host = Host::new(runtime.handle().clone(), move || started.elapsed().as_secs_f64());
//!
//! // This returns at once, and the link keeps trying until the rover answers.
//! let adapter = connect(&roster[0], &host)?;
//! assert!(adapter.profile().navigates);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod error;
mod host;
mod link;
mod ros2;
mod vda5050;

use mindpace_fleet::{Adapter, RoverSpec, settings::Connection};

pub use error::ConnectError;
pub use host::Host;

/// Makes the adapter for a real rover, and starts to reach the rover in the background.
///
/// Only a fault in the settings, or in a file that they name, is an error here. A rover that is out
/// of reach is reported through the adapter's signals. Dropping the adapter waits up to a second
/// for its last stop to leave, so drop it before the host's runtime and outside of it.
pub fn connect(spec: &RoverSpec, host: &Host) -> Result<Box<dyn Adapter>, ConnectError> {
    Ok(match &spec.connection {
        Connection::Simulated => return Err(ConnectError::Simulated),
        Connection::Ros2(settings) => Box::new(ros2::Ros2Rover::connect(spec, settings, host)?),
        Connection::Vda5050(settings) => {
            Box::new(vda5050::Vda5050Rover::connect(spec, settings, host)?)
        }
    })
}
