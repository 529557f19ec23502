//! Vehicles that speak VDA 5050 2.x over MQTT. The fleet is their master control.

mod actions;
mod brake;
mod dispatch;
mod factsheet;
mod mqtt;
mod order;
mod pause;
mod polling;
mod state;
#[cfg(test)]
mod tests;
mod vehicle;

use std::collections::BTreeMap;

use chrono::{SecondsFormat, Utc};
use mindpace_fleet::{Action, Adapter, Profile, RoverSpec, Signal, settings::Vda5050Settings};
use mindpace_wire::Capabilities;

use self::{
    mqtt::{Broker, Incoming, Publication},
    vehicle::Vehicle,
};
use crate::{ConnectError, Host, link::Link};

/// Why a connection ended or a message was refused. It is only ever shown, in an alarm.
type Failure = Box<dyn std::error::Error + Send + Sync>;

pub(super) struct Vda5050Rover {
    link: Link<Incoming, Publication>,
    settings: Vda5050Settings,
    vehicle: Vehicle,
    /// The standard counts the messages of each topic apart.
    header_ids: BTreeMap<&'static str, u32>,
}

impl Vda5050Rover {
    pub(super) fn connect(
        spec: &RoverSpec,
        settings: &Vda5050Settings,
        host: &Host,
    ) -> Result<Self, ConnectError> {
        let id_prefix = format!("mindpace-{:08x}", rand::random::<u32>());
        let broker = Broker::new(settings, &id_prefix)?;
        Ok(Self {
            link: Link::spawn(host, |inbox, outbox| broker.run(inbox, outbox)),
            settings: settings.clone(),
            vehicle: Vehicle::new(spec, settings, id_prefix),
            header_ids: BTreeMap::new(),
        })
    }

    fn flush(&mut self) {
        for (topic, mut message) in self.vehicle.take_outgoing() {
            let header_id = self.header_ids.entry(topic).or_default();
            message["headerId"] = (*header_id).into();
            *header_id = header_id.wrapping_add(1);
            message["timestamp"] = Utc::now()
                .to_rfc3339_opts(SecondsFormat::Millis, true)
                .into();
            message["version"] = self.settings.version.as_str().into();
            message["manufacturer"] = self.settings.manufacturer.as_str().into();
            message["serialNumber"] = self.settings.serial_number.as_str().into();
            self.link.send((topic, message.to_string()));
        }
    }
}

impl Adapter for Vda5050Rover {
    fn profile(&self) -> Profile {
        Profile {
            capabilities: Capabilities {
                follow_path: true,
                recharge: self.settings.recharge,
                send_message: self.settings.send_message_action.is_some(),
                ..Capabilities::default()
            },
            navigates: true,
            simulated: false,
        }
    }

    fn poll_signal(&mut self, now_s: f64) -> Option<Signal> {
        while let Some((time_s, incoming)) = self.link.receive() {
            if let Some(signal) = self.vehicle.handle(time_s, incoming) {
                return Some(signal);
            }
        }
        self.vehicle.tick(now_s);
        self.flush();
        None
    }

    fn act(&mut self, now_s: f64, action: Action<'_>) {
        self.vehicle.act(now_s, action);
        self.flush();
    }

    fn waypoints_left(&self) -> usize {
        self.vehicle.waypoints_left()
    }

    fn confirms_halt(&self) -> bool {
        self.vehicle.confirms_halt()
    }

    fn has_done(&self, action: Action<'_>) -> bool {
        self.vehicle.has_done(action)
    }

    fn silence_allowed_s(&self) -> f64 {
        self.vehicle.silence_allowed_s()
    }
}
